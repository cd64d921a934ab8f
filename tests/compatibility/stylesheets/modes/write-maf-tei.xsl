<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives each token its length, and leaves lattices out. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:maf="http://www.iso.org/ns/MAF"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/maf/formats/maf-tei/from-maf.xsl"/>

  <xsl:template match="maf:token" mode="ts:write">
    <tei:w n="{string-length()} letters">
      <xsl:copy-of select="@xml:id, text()"/>
    </tei:w>
  </xsl:template>

  <xsl:template match="maf:fsm" mode="ts:write"/>

</xsl:stylesheet>
