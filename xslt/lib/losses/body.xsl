<?xml version="1.0" encoding="UTF-8"?>
<!--
  What becomes of the timeline and the body. These rules claim what ts:score reads. What stands inside an utterance, a
  span or an event goes through ts:render, whose own rules say what it expresses.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="TEI/text | TEI/text/body | TEI/text/timeline" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template match="TEI/* | TEI/text/* | body/* | div/* | annotationBlock/*" mode="lib:subtract" priority="-7">
    <xsl:call-template name="lib:detail"><xsl:with-param name="of" select="'asides'"/></xsl:call-template>
  </xsl:template>

  <!-- A point's time is written with what stands at it. A point at which nothing stands says nothing. -->
  <xsl:template match="timeline/when" mode="lib:subtract" priority="-2">
    <xsl:apply-templates select="@*, *" mode="#current"/>
  </xsl:template>

  <xsl:template match="timeline/@unit | when/@interval | when/@since" mode="lib:subtract" priority="-2"/>

  <!-- The blocks in a section are written even where the section is not. -->
  <xsl:template match="div" mode="lib:subtract" priority="-2">
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:if test="not($held = 'divisions')">
      <xsl:sequence select="lib:lost-feature(., 'divisions')"/>
    </xsl:if>
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template match="div/head | div/@*" mode="lib:subtract" priority="-3">
    <xsl:call-template name="lib:detail"><xsl:with-param name="of" select="'divisions'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="annotationBlock | annotationBlock/spanGrp" mode="lib:subtract" priority="-2">
    <xsl:apply-templates select="@*, node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="annotationBlock/u | spanGrp/span" mode="lib:subtract" priority="-2">
    <xsl:apply-templates select="@*, *" mode="#current"/>
  </xsl:template>

  <!-- An event of a tier, with the description that is its text. -->
  <xsl:template mode="lib:subtract" priority="-2" match="
    (body | div)/*[@start][@ana][lib:is-event(.)] | annotationBlock/*[lib:is-event(.)]
    | (body | div | annotationBlock)/*[lib:is-event(.)]/desc">
    <xsl:apply-templates select="@*, *" mode="#current"/>
  </xsl:template>

  <xsl:function name="lib:is-event" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="local-name($element) = ('vocal', 'kinesic', 'incident', 'pause', 'gap', 'writing')"/>
  </xsl:function>

  <!-- Where an annotation lies, and in which tier. -->
  <xsl:template mode="lib:subtract" priority="-2" match="
    annotationBlock/@start | annotationBlock/@end | annotationBlock/@ana | spanGrp/@ana
    | spanGrp/span/@from | spanGrp/span/@to | spanGrp/span[not(@from)]/@target"/>

  <xsl:template mode="lib:subtract" priority="-3" match="
    (body | div | annotationBlock)/*/@start | (body | div | annotationBlock)/*/@end
    | (body | div | annotationBlock)/*/@ana[lib:is-tier(lib:pointed-at(.))]
    | u[lib:is-tier(lib:pointed-at(@ana))]/@corresp"/>

  <!-- These repeat what the tier says, and go where that goes. Any other value is left over. -->
  <xsl:template match="(body | div | annotationBlock)/*/@who[. = lib:tier-facts(..)?who]" mode="lib:subtract"
    priority="-3"/>

  <xsl:template match="annotationBlock/*/@xml:lang[. = lib:tier-facts(..)?language]" mode="lib:subtract" priority="-3"/>

  <xsl:template match="(body | div | annotationBlock)/*[not(self::div)]/@type[. = lib:tier-facts(..)?types]"
    mode="lib:subtract" priority="-3"/>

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
    <xsl:sequence select="($facts(string($layer/@ana)), $facts(string($layer/../@ana)))[1]"/>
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
      <xsl:variable name="fate" as="xs:string"
        select="if (normalize-space()) then 'is written as plain text' else 'is left out'"/>
      <xsl:sequence select="lib:leftover(., 'lost-markup', $fate)"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:if>
  </xsl:template>

  <!-- The score has a segment for each stretch between anchors. -->
  <xsl:template match="(u | span)//anchor[@synch]" mode="lib:subtract" priority="-5">
    <xsl:apply-templates select="@* except @synch" mode="#current"/>
  </xsl:template>

</xsl:stylesheet>
