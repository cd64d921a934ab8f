<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the text of cues in capitals, and leaves notes out. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/vtt/from-tei.xsl"/>

  <xsl:template match="text()" mode="ts:to-vtt">{upper-case(.)}</xsl:template>

  <xsl:template match="tei:note" mode="ts:to-vtt"/>

</xsl:stylesheet>
