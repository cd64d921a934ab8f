<?xml version="1.0" encoding="UTF-8"?>
<!-- Warns of one tier, and of nothing where there are no places. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>

  <xsl:template match="TIER[not(@PARTICIPANT)]" mode="ts:from-elan">
    <xsl:sequence select="ts:warn('own-warning', 'A tier has no speaker.', .),
      ts:warn('own-silence', 'No places give no message.', ())"/>
    <xsl:next-match/>
  </xsl:template>

</xsl:stylesheet>
