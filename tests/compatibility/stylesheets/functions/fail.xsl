<?xml version="1.0" encoding="UTF-8"?>
<!-- Refuses a file that has a tier without a speaker. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>

  <xsl:template match="TIER[not(@PARTICIPANT)]" mode="ts:from-elan">
    <xsl:sequence select="ts:fail('own-error', 'Every tier needs a speaker.', .)"/>
    <xsl:next-match/>
  </xsl:template>

</xsl:stylesheet>
