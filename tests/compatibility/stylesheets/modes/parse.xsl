<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps one utterance from being parsed. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/conventions/parse.xsl"/>

  <xsl:template match="tei:u[contains(., 'Leiter')]" mode="ts:parse">
    <xsl:copy-of select="."/>
  </xsl:template>

</xsl:stylesheet>
