<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves a speaker out, and puts italics between asterisks. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/srt/to-tei.xsl"/>

  <xsl:template match="part[@speaker = 'Ben']" mode="ts:from-subtitles"/>

  <xsl:template match="styled[@name = 'i']" mode="ts:from-subtitles">
    <xsl:text>*{.}*</xsl:text>
  </xsl:template>

</xsl:stylesheet>
