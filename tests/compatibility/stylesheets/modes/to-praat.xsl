<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a label for silence into empty intervals, and spells points in small letters. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/praat/from-tei.xsl"/>

  <xsl:template match="interval[not(text())]" mode="ts:to-praat">
    <xsl:text>{@xmin} {@xmax} "sil"&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="tier[@class = 'TextTier']/point" mode="ts:to-praat">
    <xsl:text>{@xmin} "{lower-case(.)}"&#10;</xsl:text>
  </xsl:template>

</xsl:stylesheet>
