<?xml version="1.0" encoding="UTF-8"?>
<!-- A project's spelling of pauses in the TextGrids that it gives to an aligner, whatever the convention. -->
<xsl:stylesheet version="3.0" xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/praat/from-tei.xsl"/>

  <xsl:template match="tei:pause" mode="ts:render">&lt;sil></xsl:template>

</xsl:stylesheet>
