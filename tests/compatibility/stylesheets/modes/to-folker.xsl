<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves breathing out, and writes every measured pause in an utterance as a short one. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/folker/from-tei.xsl"/>

  <xsl:template match="tei:vocal" mode="ts:to-folker"/>

  <xsl:template match="tei:u//tei:pause[@dur]" mode="ts:to-folker">
    <pause duration="short"/>
  </xsl:template>

</xsl:stylesheet>
