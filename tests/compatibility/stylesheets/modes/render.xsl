<?xml version="1.0" encoding="UTF-8"?>
<!-- Spells the events and notes within an utterance in a project's own way. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/elan/from-tei.xsl"/>

  <xsl:template match="tei:u//tei:incident" mode="ts:render">
    <xsl:text>#{tei:desc}#</xsl:text>
  </xsl:template>

  <xsl:template match="tei:u//tei:note" mode="ts:render"/>

</xsl:stylesheet>
