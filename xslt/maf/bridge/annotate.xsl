<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes the word-forms of a MAF document into a transcript, as spans with feature structures (ISO 24611, 6.5), on a new
  tier below each speech tier. Ambiguity stays in @n: the spans of one wfAlt share a name, and those of a lattice
  follow it with their two states. @subtype="sentence" marks the first word-form of each of the tagger's sentences.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Where a token's lemma, part of speech, features and normal form go: "spans", or "attributes" of w.
    What attributes cannot hold, such as ambiguity, stays in spans.</xd:desc></xd:doc>
  <xsl:param name="token-annotations" as="xs:string" select="'spans'"/>

  <!-- $matches has, for the generate-id() of a MAF token, the transcript's tokens that it stands for. -->
  <xsl:function name="bridge:annotated" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:param name="matches" as="map(xs:string, element()+)"/>
    <xsl:if test="not($token-annotations = ('spans', 'attributes'))">
      <xsl:sequence select="
        ts:fail('bad-parameter', 'The parameter &quot;token-annotations&quot; is spans or attributes.', ())"/>
    </xsl:if>
    <xsl:variable name="words" as="map(*)*"
      select="bridge:placed-words($maf, $matches, (bridge:utterances($tei) ! bridge:tokens(.))[1])"/>
    <xsl:variable name="by-token" as="map(xs:string, map(*)+)"
      select="bridge:indexed($words, function ($word) {$word?tokens})"/>
    <xsl:variable name="inline" as="map(xs:string, map(*))" select="map:merge($words[$token-annotations eq 'attributes']
      [empty(?n) and count(?tokens) eq 1 and not(?word-form/wordForm)][count($by-token(generate-id(?tokens))) eq 1]
      ! map:entry(generate-id(?tokens), .))"/>
    <xsl:variable name="spans" as="map(*)*" select="$words ! (
      if (count(?tokens) eq 1 and map:contains($inline, generate-id(?tokens)))
      then map:put(., 'features', ?features[not(bridge:attribute-name(.))])[exists(?features)] else .)"/>
    <xsl:variable name="old" as="element(tei:category)*"
      select="lib:categories($tei)[tei:catDesc/tei:term[@type = 'type'] = 'wordForm']"/>
    <xsl:sequence select="
      ts:warn('word-forms-replaced', 'The transcript had word-forms; the new ones take their place.', $old),
      ts:loss('lost-word-form', 'A word-form is on a token that the transcript does not have, and is left out.',
        $maf/(. | wfAlt | fsm/transition/(. | wfAlt))/wordForm except $words?word-form),
      ts:inform('tagset-dropped', 'Tags are written out in full, and the tagset is left out.', $maf/tagset)"/>
    <xsl:apply-templates select="$tei" mode="bridge:annotate">
      <xsl:with-param name="ids" select="bridge:new-ids($tei)" tunnel="yes"/>
      <xsl:with-param name="matches" select="$matches" tunnel="yes"/>
      <xsl:with-param name="inline" select="$inline" tunnel="yes"/>
      <xsl:with-param name="spans" select="bridge:indexed($spans, function ($word) {$word?utterance})" tunnel="yes"/>
      <xsl:with-param name="tiers" select="distinct-values($spans?utterance/bridge:tier-of(.))" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:function name="bridge:indexed" as="map(xs:string, map(*)+)">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="nodes" as="function(map(*)) as element()*"/>
    <xsl:map>
      <xsl:for-each-group select="$words" group-by="$nodes(.) ! generate-id()">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="bridge:tier-of" as="xs:string">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="substring(($u/@ana, $u/../@ana)[1], 2)"/>
  </xsl:function>

  <!-- Each outermost word-form, with its "tokens" and "utterance" in the transcript, its "features", and its "n". -->
  <xsl:function name="bridge:placed-words" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:param name="matches" as="map(xs:string, element()+)"/>
    <xsl:param name="first" as="element()?"/>
    <xsl:iterate select="$maf/(wordForm | wfAlt | fsm) ! bridge:links(., position())">
      <xsl:param name="utterance" as="element(tei:u)?" select="$first/ancestor::tei:u"/>
      <xsl:param name="opened" as="element(token)?" select="()"/>
      <xsl:variable name="own" as="element(token)*" select="ud:tokens-of(?word-form)"/>
      <xsl:variable name="tokens" as="element()*" select="$own/$matches(generate-id())"/>
      <xsl:variable name="opener" as="element(token)?" select="$own[1][@ts:sentence] except $opened"/>
      <xsl:variable name="here" as="element(tei:u)?" select="($tokens[1]/ancestor::tei:u, $utterance)[1]"/>
      <xsl:sequence select="map:merge((., map {'tokens': $tokens, 'utterance': $here, 'opens': exists($opener),
        'features': bridge:features(?word-form, $tokens)}))[$here and ($tokens or not($own))]"/>
      <xsl:next-iteration>
        <xsl:with-param name="utterance" select="$here"/>
        <xsl:with-param name="opened" select="($opener, $opened)[1]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- A lattice is cut at each state that all its paths pass, so that no part of it is longer than need be. -->
  <xsl:function name="bridge:links" as="map(*)*">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:choose>
      <xsl:when test="$link/self::fsm">
        <xsl:variable name="edges" as="map(*)*"
          select="sort(ud:lattice-edges($link)[?word-form], (), function ($edge) {$edge?from})"/>
        <xsl:variable name="parts" as="map(*)*">
          <xsl:iterate select="$edges">
            <xsl:param name="part" as="xs:integer" select="0"/>
            <xsl:param name="reach" as="xs:integer" select="0"/>
            <xsl:variable name="own" as="xs:integer" select="if (?from ge $reach) then ?from else $part"/>
            <xsl:sequence select="map:put(., 'part', $own)"/>
            <xsl:next-iteration>
              <xsl:with-param name="part" select="$own"/>
              <xsl:with-param name="reach" select="max(($reach, ?to))"/>
            </xsl:next-iteration>
          </xsl:iterate>
        </xsl:variable>
        <xsl:for-each-group select="$parts" group-adjacent="?part">
          <xsl:variable name="name" as="xs:string" select="'L' || $number || '.' || position()"/>
          <xsl:variable name="parallel" as="xs:boolean"
            select="count(distinct-values(current-group()?('from', 'to'))) eq 2"/>
          <xsl:sequence select="current-group() ! map {'word-form': ?word-form,
            'n': if (last() eq 1) then () else if ($parallel) then $name else $name || ' S' || ?from || ' S' || ?to}"/>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$link/(self::wordForm | self::wfAlt/wordForm)
          ! map {'word-form': ., 'n': ('L' || $number)[$link/self::wfAlt]}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Where the tagger drew other tokens, the word-form keeps its own spelling as its form. -->
  <xsl:function name="bridge:features" as="element(tei:f)*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:param name="tokens" as="element()*"/>
    <xsl:variable name="spelling" as="xs:string"
      select="string-join(ud:tokens-of($word-form) ! ud:token-text(.), ' ')"/>
    <xsl:for-each select="
      ['form',
        ($word-form/@form,
          $spelling[.][bridge:letters(.) ne bridge:letters(string-join($tokens ! bridge:text(.)))])[1]],
      ['lemma', $word-form/@lemma], ['entry', $word-form/@entry],
      ['tag',
        string-join(tokenize($word-form/@tag)[not(key('ud:identified', lib:target(.), root($word-form)))], ' ')[.]]">
      <xsl:if test="exists(?2)">
        <f name="{?1}"><string>{?2}</string></f>
      </xsl:if>
    </xsl:for-each>
    <xsl:apply-templates mode="bridge:as-tei" select="
      (ud:named($word-form/@tag), $word-form/fs) ! (if (self::fs) then (ud:named(@feats), f) else .)[self::f]">
      <xsl:with-param name="depth" select="16" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- What counts when two spellings are compared. -->
  <xsl:function name="bridge:letters" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="translate(normalize-unicode($text, 'NFD'), ' &#9;&#10;&#13;&#xA0;', '')"/>
  </xsl:function>

  <xsl:mode name="bridge:as-tei" on-no-match="shallow-copy"/>

  <!-- The depth is limited, as pointers may form a circle. -->
  <xsl:template match="*" mode="bridge:as-tei" as="element()?">
    <xsl:param name="depth" as="xs:integer" tunnel="yes"/>
    <xsl:if test="$depth gt 0">
      <xsl:element name="{local-name()}">
        <xsl:apply-templates mode="#current" select="
          @* except (@xml:id, @fVal, @feats), ud:named(@fVal), ud:named(@feats), if (*) then * else text()">
          <xsl:with-param name="depth" select="$depth - 1" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <!-- The attribute of w that can hold a feature. -->
  <xsl:function name="bridge:attribute-name" as="xs:string?">
    <xsl:param name="feature" as="element(tei:f)"/>
    <xsl:sequence select="$feature[(tei:string | tei:symbol) and string((*/@value, .)[1])] ! (
      if (@name = 'form') then 'norm'
      else if (@name = ('lemma', 'pos')) then string(@name)
      else 'msd'[$feature/tei:symbol[not(contains(@value, '|'))] and not($feature/@name = 'xpos')])"/>
  </xsl:function>

  <xsl:mode name="bridge:annotate" on-no-match="shallow-copy"/>

  <xsl:template match="tei:w | tei:pc" mode="bridge:annotate" as="element()">
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="inline" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each select="$ids(generate-id())">
        <xsl:attribute name="xml:id" select="."/>
      </xsl:for-each>
      <xsl:for-each-group select="$inline(generate-id())?features" group-by="bridge:attribute-name(.)">
        <xsl:attribute name="{current-grouping-key()}" separator="|" select="current-group()
          ! ((replace(@name, '^([A-Z][^.]*)\.([a-z0-9]+)$', '$1[$2]') || '=')[current-grouping-key() eq 'msd']
            || (*/@value, .)[1])"/>
      </xsl:for-each-group>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="tei:annotationBlock" mode="bridge:annotate" as="element(tei:annotationBlock)">
    <xsl:param name="spans" as="map(xs:string, map(*)+)" tunnel="yes"/>
    <xsl:variable name="own" as="map(*)*" select="$spans(generate-id(tei:u[1]))"/>
    <xsl:variable name="closing" as="text()?" select="node()[last()][self::text()]"/>
    <xsl:copy>
      <xsl:apply-templates select="@*, node() except $closing" mode="#current"/>
      <xsl:if test="exists($own)">
        <xsl:sequence select="lib:line(4)"/>
        <spanGrp type="wordForm" ana="#{bridge:tier-of(tei:u[1])}-word-forms">
          <xsl:for-each select="$own">
            <xsl:text>&#10;          </xsl:text>
            <xsl:call-template name="bridge:span"/>
          </xsl:for-each>
          <xsl:sequence select="lib:line(4)"/>
        </spanGrp>
      </xsl:if>
      <xsl:sequence select="$closing"/>
    </xsl:copy>
  </xsl:template>

  <!-- A word-form without tokens points at its utterance. -->
  <xsl:template name="bridge:span" as="element(tei:span)">
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="matches" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:variable name="word" as="map(*)" select="."/>
    <span>
      <xsl:where-populated>
        <xsl:attribute name="target" select="?tokens ! ('#' || bridge:id(., $ids))"/>
        <xsl:attribute name="from" select="$word[empty(?tokens)]?utterance/@xml:id ! ('#' || .)"/>
        <xsl:attribute name="to" select="$word[empty(?tokens)]?utterance/@xml:id ! ('#' || .)"/>
        <xsl:attribute name="n" select="?n"/>
        <xsl:attribute name="subtype" select="'sentence'[$word?opens]"/>
        <fs><xsl:sequence select="?features"/></fs>
      </xsl:where-populated>
      <xsl:for-each select="?word-form/wordForm ! (
        let $tokens := ud:tokens-of(.)/$matches(generate-id())
        return map {'word-form': ., 'tokens': $tokens, 'utterance': $word?utterance,
          'features': bridge:features(., $tokens)})">
        <xsl:call-template name="bridge:span"/>
      </xsl:for-each>
    </span>
  </xsl:template>

  <xsl:template match="tei:taxonomy[@xml:id = 'tiers']/tei:category" mode="bridge:annotate">
    <xsl:param name="tiers" as="xs:string*" tunnel="yes"/>
    <xsl:variable name="tier" as="element(ts:tier)">
      <ts:tier id="{@xml:id}-word-forms" name="{@n} (word-forms)" role="annotation" relation="token" type="wordForm"
        parent="{@xml:id}"/>
    </xsl:variable>
    <xsl:sequence select="., lib:indented(lib:taxonomy($tier[current()/@xml:id = $tiers])/tei:category, 5)"/>
  </xsl:template>

  <xsl:template mode="bridge:annotate" priority="1" as="empty-sequence()" match="
    tei:spanGrp[@type = 'wordForm'] | tei:category[tei:catDesc/tei:term[@type = 'type'] = 'wordForm']
    | text()[following-sibling::node()[1]
      [self::tei:spanGrp/@type = 'wordForm' or tei:catDesc/tei:term[@type = 'type'] = 'wordForm']]"/>

</xsl:stylesheet>
