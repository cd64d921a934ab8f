<?xml version="1.0" encoding="UTF-8"?>
<!-- Reports a loss at a node, at a string and at a line. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>

  <xsl:template match="TIER[not(@PARTICIPANT)]" mode="ts:from-elan">
    <xsl:sequence select="ts:loss('own-loss', 'The sound of the wind is lost.',
      (., 'the gate', map {'line': 7, 'text': 'the hedge'}, map {'line': 9}))"/>
    <xsl:next-match/>
  </xsl:template>

</xsl:stylesheet>
