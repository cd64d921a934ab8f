<?xml version="1.0" encoding="UTF-8"?>
<!-- The content of an utterance, span or event as a tool shows it: text, with the anchors still in their places. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Renders the content of an utterance, span or event. A rule returns text nodes, and the
    tei:anchor elements among them.</xd:desc></xd:doc>
  <xsl:mode name="ts:render" on-no-match="text-only-copy"/>

  <xsl:function name="lib:rendered" as="node()*">
    <xsl:param name="carrier" as="element()"/>
    <xsl:choose>
      <xsl:when test="$carrier/* or $carrier/self::tei:pause">
        <xsl:apply-templates select="$carrier" mode="lib:content"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$carrier/text()"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Chooses how a whole utterance, span or event is rendered. -->
  <xsl:mode name="lib:content" on-no-match="fail"/>

  <xsl:template match="*" mode="lib:content" as="node()*">
    <xsl:apply-templates select="(if (tei:desc) then tei:desc else .)/node()" mode="ts:render"/>
  </xsl:template>

  <xsl:template match="tei:pause" mode="lib:content" as="node()*">
    <xsl:apply-templates select="." mode="ts:render"/>
  </xsl:template>

  <xsl:template match="tei:anchor[@synch]" mode="ts:render" as="element(tei:anchor)">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:pause" mode="ts:render" as="text()">
    <xsl:text>{(@rend, '(' || (@dur ! replace(., '^PT|S$', ''), '.')[1] || ')')[1]}</xsl:text>
  </xsl:template>

  <xsl:template match="tei:vocal | tei:kinesic | tei:incident" mode="ts:render" as="text()">
    <xsl:text>{(@rend, '((' || normalize-space() || '))')[1]}</xsl:text>
  </xsl:template>

</xsl:stylesheet>
