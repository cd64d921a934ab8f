<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves ambiguous word-forms out, and adds a token. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/maf/formats/maf-tei/to-maf.xsl"/>

  <xsl:template match="tei:spanGrp[@type = 'wfAlt']" mode="ts:read"/>

  <xsl:template match="tei:w[. = 'off']" mode="ts:read">
    <xsl:next-match/>
    <token xmlns="http://www.iso.org/ns/MAF" join="left">!</token>
  </xsl:template>

</xsl:stylesheet>
