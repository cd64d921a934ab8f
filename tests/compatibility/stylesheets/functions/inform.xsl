<?xml version="1.0" encoding="UTF-8"?>
<!-- Says how many annotations a tier has. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>

  <xsl:template match="TIER[@TIER_ID = 'Ida']" mode="ts:from-elan">
    <xsl:sequence select="ts:inform('own-info', 'An annotation was seen.', ANNOTATION)"/>
    <xsl:next-match/>
  </xsl:template>

</xsl:stylesheet>
