<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes the word-forms of a MAF document into a transcript, as spans with feature structures (ISO 24611, 6.5), on a new
  tier below each speech tier. Ambiguity stays in @n: the spans of one wfAlt share a name, and those of a lattice
  follow it with their two states. @subtype="sentence" marks the first word-form of each of the tagger's sentences.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="placing.xsl"/>
  <xsl:include href="tei-features.xsl"/>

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
    <xsl:variable name="first-token" as="element()?" select="head(bridge:utterances($tei) ! bridge:tokens(.))"/>
    <xsl:variable name="words" as="map(*)*" select="bridge:placed-words($maf, $matches, $first-token/ancestor::tei:u)"/>
    <xsl:variable name="inline" as="map(xs:string, map(*))"
      select="if ($token-annotations eq 'attributes') then bridge:inline-words($words) else map {}"/>
    <xsl:variable name="spans" as="map(*)*" select="$words ! bridge:left-for-span(., $inline)"/>
    <xsl:variable name="by-utterance" as="map(xs:string, map(*)+)">
      <xsl:map>
        <xsl:for-each-group select="$spans" group-by="generate-id(?utterance)">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="ts:warn('word-forms-replaced',
      'The transcript had word-forms; the new ones take their place.',
      lib:categories($tei)[bridge:holds-word-forms(.)])"/>
    <xsl:sequence select="ts:loss('lost-word-form',
      'A word-form is on a token that the transcript does not have, and is left out.',
      $maf/(. | wfAlt | fsm/transition/(. | wfAlt))/wordForm except $words?word-form)"/>
    <xsl:sequence select="
      ts:inform('tagset-dropped', 'Tags are written out in full, and the tagset is left out.', $maf/tagset)"/>
    <xsl:apply-templates select="$tei" mode="bridge:annotate">
      <xsl:with-param name="new-ids" select="bridge:new-ids($tei)" tunnel="yes"/>
      <xsl:with-param name="matches" select="$matches" tunnel="yes"/>
      <xsl:with-param name="inline" select="$inline" tunnel="yes"/>
      <xsl:with-param name="spans" select="$by-utterance" tunnel="yes"/>
      <xsl:with-param name="tiers" select="distinct-values($spans?utterance/bridge:tier-of(.))" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- The words that attributes can hold, by their token's generate-id(): simple, unambiguous, and alone on it. -->
  <xsl:function name="bridge:inline-words" as="map(xs:string, map(*))">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:map>
      <xsl:for-each-group select="$words" group-by="?tokens ! generate-id()">
        <xsl:if test="count(current-group()) eq 1 and count(?tokens) eq 1 and empty(?n) and not(?word-form/wordForm)">
          <xsl:map-entry key="current-grouping-key()" select="."/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A word without the features that its token takes as attributes; or nothing, if it takes them all. -->
  <xsl:function name="bridge:left-for-span" as="map(*)?">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="inline" as="map(xs:string, map(*))"/>
    <xsl:sequence select="
      if (not(map:contains($inline, generate-id($word?tokens[1])))) then $word
      else map:put($word, 'features', $word?features[not(bridge:attribute-name(.))])[exists(?features)]"/>
  </xsl:function>

  <xsl:function name="bridge:tier-of" as="xs:string">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="string(lib:target(($u/@ana, $u/../@ana)[1]))"/>
  </xsl:function>

  <!-- Whether a node is a group of word-form spans, or the category of their tier. -->
  <xsl:function name="bridge:holds-word-forms" as="xs:boolean">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="$node/(self::tei:spanGrp/@type, tei:catDesc/tei:term[@type = 'type']) = 'wordForm'"/>
  </xsl:function>

  <xsl:mode name="bridge:annotate" on-no-match="shallow-copy"/>

  <xsl:template match="tei:w | tei:pc" mode="bridge:annotate" as="element()">
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="inline" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:where-populated>
        <xsl:attribute name="xml:id" select="$new-ids(generate-id())"/>
      </xsl:where-populated>
      <xsl:sequence select="bridge:token-attributes($inline(generate-id())?features)"/>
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
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="matches" as="map(xs:string, element()+)" tunnel="yes"/>
    <span>
      <xsl:choose>
        <xsl:when test="?tokens">
          <xsl:attribute name="target" select="?tokens ! ('#' || bridge:id(., $new-ids))"/>
        </xsl:when>
        <xsl:when test="?utterance/@xml:id">
          <xsl:attribute name="from" select="'#' || ?utterance/@xml:id"/>
          <xsl:attribute name="to" select="'#' || ?utterance/@xml:id"/>
        </xsl:when>
      </xsl:choose>
      <xsl:if test="?n">
        <xsl:attribute name="n" select="?n"/>
      </xsl:if>
      <xsl:if test="?opens">
        <xsl:attribute name="subtype" select="'sentence'"/>
      </xsl:if>
      <xsl:if test="?features">
        <fs><xsl:sequence select="?features"/></fs>
      </xsl:if>
      <xsl:for-each select="bridge:placed-parts(., $matches)">
        <xsl:call-template name="bridge:span"/>
      </xsl:for-each>
    </span>
  </xsl:template>

  <xsl:template match="tei:taxonomy[@xml:id = 'tiers']/tei:category" mode="bridge:annotate">
    <xsl:param name="tiers" as="xs:string*" tunnel="yes"/>
    <xsl:sequence select="."/>
    <xsl:if test="@xml:id = $tiers">
      <xsl:variable name="tier" as="element(ts:tier)">
        <ts:tier id="{@xml:id}-word-forms" name="{@n} (word-forms)" role="annotation" relation="token" type="wordForm"
          parent="{@xml:id}"/>
      </xsl:variable>
      <xsl:sequence select="lib:indented(lib:taxonomy($tier)/tei:category, 5)"/>
    </xsl:if>
  </xsl:template>

  <!-- The word-forms that the transcript had go, and so do the line breaks in front of them. -->
  <xsl:template mode="bridge:annotate" priority="1" as="empty-sequence()" match="
    (tei:spanGrp | tei:category)[bridge:holds-word-forms(.)]
    | text()[bridge:holds-word-forms(following-sibling::node()[1])]"/>

</xsl:stylesheet>
