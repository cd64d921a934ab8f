<?xml version="1.0" encoding="UTF-8"?>
<!-- A new writer that shows the score as it is. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/lib/writer.xsl"/>

  <xsl:output method="xml" encoding="UTF-8"/>

  <xsl:template match="/">
    <xsl:variable name="score" as="element(ts:score)" select="ts:score(ts:prepared(.))"/>
    <xsl:copy-of select="$score"/>
  </xsl:template>

</xsl:stylesheet>
