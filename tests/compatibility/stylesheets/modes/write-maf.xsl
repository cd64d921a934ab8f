<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes lemmas in capitals, and leaves pronunciations out. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:maf="http://www.iso.org/ns/MAF"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/maf/formats/maf/from-maf.xsl"/>

  <xsl:template match="maf:wordForm/@lemma" mode="ts:write">
    <xsl:attribute name="lemma" select="upper-case(.)"/>
  </xsl:template>

  <xsl:template match="maf:token/@phonetic" mode="ts:write"/>

</xsl:stylesheet>
