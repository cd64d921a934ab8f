<?xml version="1.0" encoding="UTF-8"?>
<!--
  The first paths through a document: one on each line, with tabs between its items.

    java -jar saxon-he.jar -xsl:paths.xsl -s:in.maf limit=5
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="labels.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>Whether the paths lead through the "word-forms" or through the "tokens".</xd:desc></xd:doc>
  <xsl:param name="level" as="xs:string" select="'word-forms'"/>

  <xd:doc><xd:desc>The greatest number of paths that are listed.</xd:desc></xd:doc>
  <xsl:param name="limit" as="xs:integer" select="10"/>

  <xsl:template match="/">
    <xsl:variable name="edges" as="map(*)*" select="lattice:level(lattice:chart(.), $level)"/>
    <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by($edges, 'from')"/>
    <xsl:variable name="counts" as="map(*)" select="lattice:path-counts($edges, $limit)"/>
    <xsl:if test="$limit lt 0">
      <xsl:sequence select="ts:fail('bad-parameter', 'The number of paths cannot be negative.', ())"/>
    </xsl:if>
    <xsl:for-each select="1 to min(($limit, $counts(0)))">
      <xsl:text>{lattice:reading(lattice:path($leaving, $counts, 0, . - 1))}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
