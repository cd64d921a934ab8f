<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves a track out, and takes the coder for the author. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/anvil/to-tei.xsl"/>

  <xsl:template match="track[@name = 'acts']" mode="ts:from-anvil"/>

  <xsl:template match="info[@key = 'coder']" mode="ts:from-anvil">
    <tei:author>{.} (coder)</tei:author>
  </xsl:template>

</xsl:stylesheet>
