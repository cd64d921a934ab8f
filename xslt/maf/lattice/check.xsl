<?xml version="1.0" encoding="UTF-8"?>
<!--
  Reports every cycle, dead or unreachable state, dangling pointer and breach of 8.3.2 as a message of the level
  "error", without stopping, and writes their number. The condition of 8.3.2 is tested if there is no other fault.

    java -jar saxon-he.jar -xsl:check.xsl -s:in.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="chart.xsl"/>
  <xsl:include href="condition.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/" as="text()">
    <xsl:variable name="faults" as="map(*)*" select="lattice:all-faults(maf:root(.))"/>
    <xsl:sequence select="$faults ! lib:report('error', ?code, ?text, ?places)"/>
    <xsl:text>{count($faults?places)}&#10;</xsl:text>
  </xsl:template>

  <xsl:function name="lattice:all-faults" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="structural" as="map(*)*" select="lattice:faults($maf)"/>
    <xsl:sequence select="$structural"/>
    <xsl:if test="empty($structural)">
      <xsl:variable name="breaches" as="element(wordForm)*" select="lattice:breaches(lattice:chart($maf/..))"/>
      <xsl:sequence select="lattice:fault('no-token-path',
        'A path through this word-form covers tokens that lie on no one path of tokens (ISO 24611, 8.3.2).',
        lattice:originals($breaches, $maf))"/>
    </xsl:if>
  </xsl:function>

  <!-- A chart may be of a copy with its tokens separated, and a place has to be in the user's file. -->
  <xsl:function name="lattice:originals" as="element(wordForm)*">
    <xsl:param name="copies" as="element(wordForm)*"/>
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="wanted" as="map(*)" select="map:merge($copies ! map:entry(generate-id(), true()))"/>
    <xsl:sequence select="for-each-pair($copies[1]/root()//wordForm, $maf//wordForm,
      function ($copy, $original) {if ($wanted(generate-id($copy))) then $original else ()})"/>
  </xsl:function>

</xsl:stylesheet>
