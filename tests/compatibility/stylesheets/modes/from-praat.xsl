<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves a tier and an interval out, and makes annotations of the score itself. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/praat/to-tei.xsl"/>

  <xsl:template match="tier[@name = 'Ben']" mode="ts:from-praat"/>

  <xsl:template match="interval[. = 'Hol die Leiter.']" mode="ts:from-praat"/>

  <xsl:template match="tier[@class = 'TextTier']/point" mode="ts:from-praat">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:param name="prefix" as="xs:string" tunnel="yes"/>
    <ts:annotation id="{$prefix}{position()}" start="{$ids(xs:decimal(@xmin))}" end="{$ids(xs:decimal(@xmax))}"
      >{.} at {@xmin}</ts:annotation>
  </xsl:template>

</xsl:stylesheet>
