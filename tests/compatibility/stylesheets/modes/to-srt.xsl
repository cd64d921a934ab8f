<?xml version="1.0" encoding="UTF-8"?>
<!-- Colours one speaker's cues, and writes all text in capitals. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/srt/from-tei.xsl"/>

  <xsl:template match="ts:tier[@speaker-name = 'Ben']/ts:annotation" mode="ts:to-srt">
    <xsl:text>&lt;font color="green"></xsl:text>
    <xsl:next-match/>
    <xsl:text>&lt;/font></xsl:text>
  </xsl:template>

  <xsl:template match="text()" mode="ts:to-srt">{upper-case(.)}</xsl:template>

</xsl:stylesheet>
