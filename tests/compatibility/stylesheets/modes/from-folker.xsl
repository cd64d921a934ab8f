<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves a speaker's contributions out, and takes a noise for a vocal event. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/folker/to-tei.xsl"/>

  <xsl:template match="contribution[@speaker-reference = 'BEN']" mode="ts:from-folker"/>

  <xsl:template match="non-phonological[@description = 'hustet']" mode="ts:from-folker">
    <tei:vocal><tei:desc>coughs</tei:desc></tei:vocal>
  </xsl:template>

</xsl:stylesheet>
