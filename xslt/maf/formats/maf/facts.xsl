<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of a MAF document, for diff and roundtrip: all of it but comments and layout. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:import href="../../../lib/facts.xsl"/>

  <xsl:template match="/" as="element(ts:facts)">
    <ts:facts ts:origin="maf">
      <xsl:apply-templates select="*/(@*, node())" mode="ts:facts"/>
    </ts:facts>
  </xsl:template>

  <!-- In facts, our namespace is for bookkeeping; in MAF it holds content. -->
  <xsl:template match="@ts:*" mode="ts:facts" as="attribute()">
    <xsl:attribute name="ts-{local-name()}" select="."/>
  </xsl:template>

</xsl:stylesheet>
