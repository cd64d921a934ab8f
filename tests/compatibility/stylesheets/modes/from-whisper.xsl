<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves an unlikely segment out, and marks doubtful words. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/whisper/to-tei.xsl"/>

  <xsl:template match="segment[value[@key = 'avg_logprob'] &lt; -1]" mode="ts:from-whisper"/>

  <xsl:template match="word[@confidence &lt; 0.5]" mode="ts:from-whisper">
    <xsl:next-match/>
    <xsl:text>[{@text}?]</xsl:text>
  </xsl:template>

</xsl:stylesheet>
