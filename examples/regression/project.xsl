<?xml version="1.0" encoding="UTF-8"?>
<!-- The stylesheet under test: it leaves the tier of noises out. -->
<xsl:stylesheet version="3.0" xmlns:ts="urn:tei-spoken" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>
  <xsl:template match="TIER[@TIER_ID = 'noises']" mode="ts:from-elan"/>
</xsl:stylesheet>
