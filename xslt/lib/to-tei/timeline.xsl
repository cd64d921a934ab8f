<?xml version="1.0" encoding="UTF-8"?>
<!-- The timeline (5.1). Times count from an origin of our own. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Makes the "when" of the timeline for a ts:point of the score.</xd:desc></xd:doc>
  <xsl:mode name="ts:point" on-no-match="fail"/>

  <!-- The origin comes first, unless the recording has negative times. -->
  <xsl:template name="lib:timeline" as="element(tei:timeline)">
    <xsl:context-item as="element(ts:score)" use="required"/>
    <xsl:variable name="origin" as="element(ts:point)">
      <ts:point id="{lib:free-name('T0', lib:ids-like(., 'T0'))}"/>
    </xsl:variable>
    <xsl:variable name="since" as="xs:string" select="'#' || $origin/@id"/>
    <xsl:variable name="before-origin" as="xs:integer"
      select="count(ts:point[starts-with(@time, '-')][last()]/(., preceding-sibling::ts:point))"/>
    <timeline unit="s">
      <xsl:for-each select="insert-before(ts:point, $before-origin + 1, $origin)">
        <xsl:text>&#10;      </xsl:text>
        <xsl:apply-templates select="." mode="ts:point">
          <xsl:with-param name="lib:since" select="$since" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:for-each>
      <xsl:sequence select="lib:line(2)"/>
    </timeline>
  </xsl:template>

  <xsl:template match="ts:point" mode="ts:point">
    <xsl:param name="lib:since" as="xs:string" select="'#T0'" tunnel="yes"/>
    <when>
      <xsl:attribute name="xml:id" select="@id"/>
      <xsl:if test="@time">
        <xsl:attribute name="interval" select="@time"/>
        <xsl:attribute name="since" select="$lib:since"/>
      </xsl:if>
      <xsl:if test="@*[3] or not(@time)">
        <xsl:sequence select="@* except (@id, @time, @line)"/>
      </xsl:if>
    </when>
  </xsl:template>

</xsl:stylesheet>
