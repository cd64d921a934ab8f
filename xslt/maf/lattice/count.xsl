<?xml version="1.0" encoding="UTF-8"?>
<!--
  The exact number of paths through a document.

    java -jar saxon-he.jar -xsl:count.xsl -s:in.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="chart.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>Whether the paths lead through the "word-forms" or through the "tokens".</xd:desc></xd:doc>
  <xsl:param name="level" as="xs:string" select="'word-forms'"/>

  <xsl:template match="/" as="text()">
    <xsl:text>{lattice:path-count(lattice:level(lattice:chart(.), $level))}&#10;</xsl:text>
  </xsl:template>

</xsl:stylesheet>
