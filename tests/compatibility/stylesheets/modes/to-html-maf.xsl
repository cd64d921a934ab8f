<?xml version="1.0" encoding="UTF-8"?>
<!-- Links each word-form to a dictionary. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:maf="http://www.iso.org/ns/MAF"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/html/maf.xsl"/>

  <xsl:template match="maf:wordForm[@lemma]" mode="ts:to-html">
    <xsl:next-match/>
    <a href="dictionary/{encode-for-uri(@lemma)}">entry</a>
  </xsl:template>

</xsl:stylesheet>
