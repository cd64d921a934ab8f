<?xml version="1.0" encoding="UTF-8"?>
<!--
  What becomes of the timeline and the body. These rules claim what ts:score reads. What stands inside an utterance, a
  span or an event goes through ts:render, whose own rules say what it expresses.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="TEI/text | TEI/text/body" mode="lib:subtract" priority="-2">
    <xsl:apply-templates select="@*, *, text()[normalize-space()]" mode="#current"/>
  </xsl:template>

  <xsl:template match="TEI/* | TEI/text/* | body/* | div/* | annotationBlock/*" mode="lib:subtract" priority="-7">
    <xsl:call-template name="lib:detail"><xsl:with-param name="of" select="'asides'"/></xsl:call-template>
  </xsl:template>

  <!-- A point's time is written with what stands at it. A point at which nothing stands says nothing. -->
  <xsl:template match="TEI/text/timeline" mode="lib:subtract" priority="-2">
    <xsl:apply-templates mode="#current" select="
      @* except @unit, when ! (@* except (@xml:id, @interval, @since), *), * except when, text()[normalize-space()]"/>
  </xsl:template>

  <!-- The blocks in a section are written even where the section is not. Its attributes go with it. -->
  <xsl:template match="div" mode="lib:subtract" priority="-2">
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:if test="not($held = 'divisions')">
      <xsl:sequence select="lib:lost-feature(., 'divisions')"/>
    </xsl:if>
    <xsl:apply-templates select="if ($held = 'divisions') then @* else (), *, text()[normalize-space()]"
      mode="#current"/>
  </xsl:template>

  <!-- TEICORPO puts the whole body in one div, which says no more than when that starts and ends. -->
  <xsl:template match="body/div[@subtype = 'd0'][count(../*) eq 1]" mode="lib:subtract" priority="6">
    <xsl:variable name="bounds" as="element(head)*"
      select="head[not(text()[normalize-space()] or *[not(@type = ('start', 'end'))])]"/>
    <xsl:apply-templates select="@* except (@type, @subtype), node() except $bounds" mode="#current"/>
  </xsl:template>

  <xsl:template match="div/head | div/@*" mode="lib:subtract" priority="-3">
    <xsl:call-template name="lib:detail"><xsl:with-param name="of" select="'divisions'"/></xsl:call-template>
  </xsl:template>

  <!--
    The attributes that say where an annotation lies, and in which tier, are claimed with their element. So are those
    that repeat what the tier says, and go where that goes. A rule for each would take longer than the rest of a writer.
  -->
  <xsl:template match="annotationBlock" mode="lib:subtract" priority="-2">
    <xsl:apply-templates mode="#current"
      select="@* except (@xml:id, @start, @end, @ana, @who[. = lib:tier-facts(..)?who]), *, text()[normalize-space()]"/>
  </xsl:template>

  <xsl:template match="annotationBlock/spanGrp" mode="lib:subtract" priority="-2">
    <xsl:apply-templates select="@* except (@ana, lib:repeated-facts(.)), *, text()[normalize-space()]"
      mode="#current"/>
  </xsl:template>

  <xsl:template match="spanGrp/span" mode="lib:subtract" priority="-2">
    <xsl:apply-templates select="@* except (@xml:id, @from, @to), *" mode="#current"/>
  </xsl:template>

  <xsl:template match="spanGrp/span[not(@from)]/@target" mode="lib:subtract" priority="-2"/>

  <!-- An utterance, or an event of a tier with the description that is its text. -->
  <xsl:template mode="lib:subtract" priority="-2" match="
    annotationBlock/u | annotationBlock/*[lib:is-event(.)]
    | body/*[@start][@ana][lib:is-event(.)] | div/*[@start][@ana][lib:is-event(.)]">
    <xsl:variable name="further" as="attribute()*" select="@* except @xml:id"/>
    <xsl:apply-templates select="if ($further) then $further except lib:placing(.) else (), *" mode="#current"/>
  </xsl:template>

  <xsl:template match="body//desc[lib:is-event(..)][not(ancestor::u or ancestor::span)]" mode="lib:subtract"
    priority="-2">
    <xsl:apply-templates select="@*, *" mode="#current"/>
  </xsl:template>

  <!-- The renderer's rule for a pause of a tier, and a writer's own rules, come to these one by one. -->
  <xsl:template mode="lib:subtract" priority="-3" match="
    @start[lib:is-placing(.)] | @end[lib:is-placing(.)] | @ana[lib:is-placing(.)] | @corresp[lib:is-placing(.)]
    | @who[lib:is-placing(.)] | @xml:lang[lib:is-placing(.)] | @type[lib:is-placing(.)]
    | spanGrp/span/@from | spanGrp/span/@to"/>

  <xsl:function name="lib:is-placing" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:variable name="layer" as="element()?"
      select="$attribute/parent::*[parent::body or parent::div or parent::annotationBlock][not(self::div)]"/>
    <xsl:sequence select="exists($attribute intersect $layer ! lib:placing(.))"/>
  </xsl:function>

  <xsl:function name="lib:placing" as="attribute()*">
    <xsl:param name="layer" as="element()"/>
    <xsl:sequence select="$layer/@start, $layer/@end, lib:repeated-facts($layer)"/>
    <xsl:if test="$layer/@ana[map:contains(lib:facts-by-tier(root()), .)]">
      <xsl:sequence select="$layer/@ana, $layer/self::u/@corresp"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:repeated-facts" as="attribute()*">
    <xsl:param name="layer" as="element()"/>
    <xsl:sequence select="$layer/@who[. = lib:tier-facts(..)?who]"/>
    <xsl:sequence select="$layer/@xml:lang[. = lib:tier-facts(..)?language]"/>
    <xsl:sequence select="$layer/@type[. = lib:tier-facts(..)?types]"/>
  </xsl:function>

  <xsl:function name="lib:pointed-at" as="element()?">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:sequence select="$pointer/id(lib:target(.))[1]"/>
  </xsl:function>

  <xsl:function name="lib:is-tier" as="xs:boolean">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="$element/parent::taxonomy/@xml:id = 'tiers'"/>
  </xsl:function>

  <xsl:function name="lib:tier-facts" as="map(*)?">
    <xsl:param name="layer" as="element()"/>
    <xsl:variable name="facts" as="map(xs:string, map(*))" select="lib:facts-by-tier(root($layer))"/>
    <xsl:variable name="own" as="map(*)?" select="$facts(string($layer/@ana))"/>
    <xsl:sequence select="if (exists($own)) then $own else $facts(string($layer/../@ana))"/>
  </xsl:function>

  <!-- By the pointer to a tier: the values of "who", "language" and "types" that its elements may repeat. -->
  <xsl:function name="lib:facts-by-tier" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:map>
      <xsl:for-each-group select="lib:categories($root/descendant-or-self::TEI[1])" group-by="'#' || @xml:id">
        <xsl:map-entry key="current-grouping-key()" select="map {
          'who': lib:tier-speakers(.)[1],
          'language': lib:language-tag(lib:tier-term(., 'language')),
          'types': (lib:tier-term(., 'type'), string(@n)) ! (., lib:token(.))}"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- Where ts:render has no rule for an element, its text is written. -->
  <xsl:template match="u//* | span//* | body//desc//* | body//writing//*" mode="lib:subtract" priority="-6">
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:if test="not($held = 'markup')">
      <xsl:sequence select="lib:as-plain-text(.)"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="lib:as-plain-text" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="lib:leftover($element, 'lost-markup',
      if (normalize-space($element)) then 'is written as plain text' else 'is left out')"/>
  </xsl:function>

  <!-- The score has a segment for each stretch between anchors. -->
  <xsl:template match="u//anchor[@synch] | span//anchor[@synch]" mode="lib:subtract" priority="-5">
    <xsl:apply-templates select="@* except @synch" mode="#current"/>
  </xsl:template>

  <!-- A span that takes its times from its parent has segments only between two anchors. -->
  <xsl:template match="spanGrp/span/anchor[@synch][count(..//anchor) eq 1][not(lib:pointed-at(../@from)/self::when)]"
    mode="lib:subtract" priority="-4">
    <xsl:sequence select="lib:leftover(., 'lost-anchor', 'is the only one in a span without times, and is left out')"/>
  </xsl:template>

</xsl:stylesheet>
