<?xml version="1.0" encoding="UTF-8"?>
<!-- A new writer of a table with a row for each interval, and a column for each of its entries. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/lib/writer.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/">
    <xsl:variable name="score" as="element(ts:score)" select="ts:score(ts:prepared(.))"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($score)"/>
    <xsl:for-each select="$score/ts:tier ! $intervals(@id)">
      <xsl:text>{?annotation/../@name}|{?annotation}|{?start}|{?end}|</xsl:text>
      <xsl:text>{?start-point}|{?end-point}|{?estimated}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
