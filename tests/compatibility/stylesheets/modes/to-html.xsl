<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves the translations out of the page, and adds a line to each tier. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/html/transcript.xsl"/>

  <xsl:template match="ts:tier[@type = 'translation']/ts:annotation" mode="ts:to-html"/>

  <xsl:template match="ts:tier" mode="ts:to-html">
    <xsl:next-match/>
    <small>{@name} has {count(ts:annotation)}</small>
  </xsl:template>

</xsl:stylesheet>
