<?xml version="1.0" encoding="UTF-8"?>
<!--
  The word-forms of a transcript's tokens. They come from word-form spans (ISO 24611, 6.5), as merge.xsl writes them;
  or else from the token's attributes and from spans at it (ISO 24624, 5.3 and 6.1.2).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The spans of an utterance's block that annotate tokens, by the id of the token at which each is written. -->
  <xsl:function name="bridge:annotations" as="map(xs:string, element()+)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="groups" as="element(tei:spanGrp)*" select="$u/../tei:spanGrp[@ana or @type = 'wordForm']"/>
    <xsl:variable name="placed" as="array(*)*">
      <xsl:for-each select="$groups[not(@type = 'wordForm')]/tei:span">
        <xsl:variable name="tokens" as="element()*" select="bridge:span-tokens(.)"/>
        <xsl:sequence select="
          [$tokens[1]/@xml:id, .][$tokens and (not($tokens[2]) or current()/../@type = ('lemma', 'pos', 'norm'))]"/>
      </xsl:for-each>
      <!-- The spans of one alternative or lattice stay together, and those without a token follow the span before. -->
      <xsl:for-each-group select="$groups[@type = 'wordForm']/tei:span"
        group-starting-with="tei:span[@target or not(@from = ../../tei:u/concat('#', @xml:id))]
          [not(@n) or not(tokenize(@n)[1] = tokenize(preceding-sibling::*[1]/@n)[1])]">
        <xsl:variable name="token" as="element()?"
          select="((current-group()/bridge:span-tokens(.))[1], bridge:tokens($u)[1])[1]"/>
        <xsl:sequence select="current-group() ! [$token/@xml:id, .]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each-group select="$placed" group-by="?1 ! string()">
        <xsl:map-entry key="current-grouping-key()" select="current-group()?2"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="bridge:span-tokens" as="element()*">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="ends" as="element()*"
      select="(tokenize($span/@target), $span/@from, $span/@to) ! id(lib:target(.), $span)[bridge:is-token(.)]"/>
    <xsl:sequence select="
      if ($span/@target or not($ends[2]) or $ends[1] is $ends[2]) then $ends/.
      else bridge:tokens($ends[1]/ancestor::tei:u)[not(. &lt;&lt; $ends[1] or . >> $ends[2])]"/>
  </xsl:function>

  <xsl:template name="bridge:word-forms" as="element()*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="layers" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:param name="items" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="bridge:id(., $ids)"/>
    <xsl:variable name="spans" as="element()*" select="$layers($id)"/>
    <xsl:variable name="word-forms" as="element()*" select="$spans[../@type = 'wordForm']"/>
    <xsl:variable name="attributes" as="attribute()*" select="(@norm, @lemma, @pos, @msd)[string()]"/>
    <xsl:for-each-group select="$word-forms" group-adjacent="(tokenize(@n)[1], generate-id())[1]">
      <xsl:variable name="states" as="array(*)*"
        select="current-group() ! array {tail(tokenize(@n))}[array:size(.) eq 2]"/>
      <xsl:variable name="forms" as="element(wordForm)+"
        select="current-group() ! bridge:from-span(., $attributes[count($word-forms) eq 1], $ids)"/>
      <xsl:choose>
        <xsl:when test="count($states) eq count($forms)">
          <fsm init="{($states?1[not(. = $states?2)])[1]}" final="{($states?2[not(. = $states?1)])[1]}">
            <xsl:for-each select="$states">
              <xsl:variable name="i" as="xs:integer" select="position()"/>
              <transition source="{?1}" target="{?2}"><xsl:sequence select="$forms[$i]"/></transition>
            </xsl:for-each>
          </fsm>
        </xsl:when>
        <xsl:when test="@n">
          <wfAlt><xsl:sequence select="$forms"/></wfAlt>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="$forms"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
    <xsl:sequence select="
      if ($word-forms)
      then ts:loss('lost-annotation', 'A token has word-forms and other annotations; only the former are kept.',
        $spans except $word-forms)
      else if ($items($id)) then $items($id)
      else if ($spans or $attributes) then bridge:from-layers($id, $attributes, $spans, $ids)
      else ()"/>
  </xsl:template>

  <!-- Several spans of one tier at a token are alternatives, and the spans within a span are words in a row. -->
  <xsl:function name="bridge:from-layers" as="element()*">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:param name="ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="tiers" as="array(*)*">
      <xsl:for-each-group select="$spans" group-by="string(../@type)">
        <xsl:sequence select="[current-grouping-key(), current-group()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="tokens" as="xs:string+"
      select="distinct-values(($id, $spans/bridge:span-tokens(.) ! bridge:id(., $ids)))"/>
    <xsl:variable name="readings" as="array(element(wordForm))+" select="
      for $reading in 1 to max((1, $tiers ! count(?2)))
      return let $values := $tiers ! [?1, (?2[$reading], ?2[1])[1] ! (if (tei:span) then tei:span else .) ! string()]
      return array {
        for $word in 1 to max((1, $values ! count(?2)))
        return bridge:word-form($tokens, (
          $attributes[$word eq 1][not(name() = $tiers?1)] ! bridge:feature(name(), .),
          $values[?2[$word]] ! bridge:feature(?1, ?2[$word])), ())}"/>
    <xsl:choose>
      <xsl:when test="count($readings) eq 1">
        <xsl:sequence select="$readings?*"/>
      </xsl:when>
      <xsl:when test="count($readings?*) eq count($readings)">
        <wfAlt><xsl:sequence select="$readings?*"/></wfAlt>
      </xsl:when>
      <xsl:otherwise>
        <fsm init="S0" final="S1">
          <xsl:sequence select="$readings ! bridge:transitions(?*, 'S0', 'S1', 'R' || position() || '.')"/>
        </fsm>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- An attribute or tier as features. @msd is several, if it is written as UD writes them. -->
  <xsl:function name="bridge:feature" as="element(f)*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:for-each select="
      if ($name eq 'msd' and matches($value || '|', '^([A-Za-z][\w.\[\]]*=[^|]+\|)+$'))
      then tokenize($value, '\|') ! [replace(substring-before(., '='), '\[(.*)\]$', '.$1'), substring-after(., '=')]
      else [if ($name eq 'norm') then 'form' else $name, $value]">
      <f name="{replace(replace(?1, '[^A-Za-z0-9_.-]', '_'), '^([^A-Za-z_])', '_$1')}">
        <xsl:choose>
          <xsl:when test="lib:token(?2) eq ?2"><symbol value="{?2}"/></xsl:when>
          <xsl:otherwise><string>{?2}</string></xsl:otherwise>
        </xsl:choose>
      </f>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="bridge:from-span" as="element(wordForm)">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="features" as="element(f)*">
      <xsl:sequence select="
        $attributes[not(name() = $span/tei:fs/tei:f/@name or name() eq 'norm' and $span/tei:fs/tei:f/@name = 'form')]
          ! bridge:feature(name(), .)"/>
      <xsl:apply-templates select="($span/tei:fs, tokenize($span/@ana) ! id(lib:target(.), $span)[self::tei:fs])/tei:f"
        mode="bridge:as-maf"/>
    </xsl:variable>
    <xsl:sequence select="bridge:word-form(bridge:span-tokens($span) ! bridge:id(., $ids), $features,
      $span/tei:span ! bridge:from-span(., (), $ids))"/>
  </xsl:function>

  <!-- TEI has as features what MAF has as attributes. -->
  <xsl:function name="bridge:word-form" as="element(wordForm)">
    <xsl:param name="tokens" as="xs:string*"/>
    <xsl:param name="features" as="element(f)*"/>
    <xsl:param name="parts" as="element(wordForm)*"/>
    <xsl:variable name="names" as="xs:string+" select="'form', 'lemma', 'entry', 'tag'"/>
    <wordForm>
      <xsl:if test="exists($tokens)">
        <xsl:attribute name="tokens" select="$tokens ! ('#' || .)"/>
      </xsl:if>
      <xsl:for-each select="$features[@name = $names]">
        <xsl:attribute name="{@name}" select="(*/@value, .)[1]"/>
      </xsl:for-each>
      <xsl:sequence select="$parts"/>
      <xsl:where-populated>
        <fs><xsl:sequence select="$features[not(@name = $names)]"/></fs>
      </xsl:where-populated>
    </wordForm>
  </xsl:function>

  <xsl:mode name="bridge:as-maf" on-no-match="shallow-copy"/>

  <xsl:template match="tei:*" mode="bridge:as-maf" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@* except @xml:id, if (*) then * else text()" mode="#current"/>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
