<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves a tier out, and writes the recording, the points and one tier's events itself. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/exmaralda/from-tei.xsl"/>

  <xsl:template match="ts:tier[@role = 'incident']" mode="ts:to-exmaralda"/>

  <xsl:template match="tei:media" mode="ts:to-exmaralda">
    <referenced-file url="audio/{@url}"/>
  </xsl:template>

  <xsl:template match="ts:point[@time]" mode="ts:to-exmaralda">
    <tli id="{@id}" time="{@time}" bookmark="at {@time}"/>
  </xsl:template>

  <xsl:template match="ts:tier[@type = 'en']/ts:annotation" mode="ts:to-exmaralda">
    <event start="{@start}" end="{@end}">{upper-case(.)}</event>
  </xsl:template>

</xsl:stylesheet>
