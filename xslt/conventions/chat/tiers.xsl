<?xml version="1.0" encoding="UTF-8"?>
<!--
  Attaches the items of CHAT's %mor, %gra and %wor to the tokens of their utterance. The span of the line stays, and
  each item in it becomes a span of its own (5.3) that points to its token. So the line still reads as it did.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="align.xsl"/>

  <xsl:template mode="ts:parse"
    match="tei:annotationBlock[tei:spanGrp/@type = ('mor', 'gra', 'wor')][count(tei:u) eq 1][parse:is-raw(tei:u)]">
    <xsl:param name="parse:transcript" as="node()" select="root()" tunnel="yes"/>
    <xsl:variable name="parsed" as="node()*"><xsl:next-match/></xsl:variable>
    <xsl:choose>
      <xsl:when test="parse:table($parse:transcript)?name eq 'chat'">
        <xsl:apply-templates select="$parsed" mode="parse:attach">
          <xsl:with-param name="alignments" select="parse:alignments($parsed, tei:u)" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$parsed"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:mode name="parse:attach" on-no-match="deep-copy"/>

  <xsl:template match="tei:annotationBlock | tei:spanGrp[@type = ('mor', 'gra', 'wor')]" mode="parse:attach">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="tei:span" mode="parse:attach">
    <xsl:param name="alignments" as="map(*)*" tunnel="yes"/>
    <xsl:variable name="items" as="map(*)*" select="$alignments[?line is current()]?items"/>
    <xsl:choose>
      <xsl:when test="$items?tokens">
        <xsl:copy>
          <xsl:sequence select="@*"/>
          <xsl:attribute name="subtype" select="'items'"/>
          <xsl:apply-templates select="$items" mode="parse:item"/>
        </xsl:copy>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="."/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:mode name="parse:item" on-no-match="fail"/>

  <xsl:template match=".[exists(?tokens)]" mode="parse:item">
    <xsl:variable name="tokens" as="element()+" select="?tokens"/>
    <xsl:value-of select="?space"/>
    <span from="#{$tokens[1]/@xml:id}" to="#{$tokens[last()]/@xml:id}">
      <xsl:sequence select="?content"/>
    </span>
  </xsl:template>

  <xsl:template match="." mode="parse:item">
    <xsl:value-of select="?space"/>
    <xsl:sequence select="?content"/>
  </xsl:template>

</xsl:stylesheet>
