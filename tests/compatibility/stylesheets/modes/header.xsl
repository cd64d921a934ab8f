<?xml version="1.0" encoding="UTF-8"?>
<!-- Replaces a part of the header, and renames tiers there. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>

  <xsl:template match="tei:publicationStmt" mode="ts:header">
    <tei:publicationStmt><tei:authority>The Orchard Archive</tei:authority></tei:publicationStmt>
  </xsl:template>

  <xsl:template match="tei:category/@n" mode="ts:header">
    <xsl:attribute name="n" select="replace(., '(.*): English', 'ft@$1')"/>
  </xsl:template>

</xsl:stylesheet>
