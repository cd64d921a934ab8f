<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to HTK's Standard Lattice Format: one lattice, with the words on the links.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:talk.maf -o:talk.slf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:slf="urn:tei-spoken:slf"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../common/root.xsl"/>
  <xsl:include href="../../ud/columns.xsl"/>
  <xsl:include href="../../ud/graph.xsl"/>
  <xsl:include href="../../ud/edges.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/" as="text()">
    <xsl:variable name="maf" as="element(maf)" select="maf:root(.)"/>
    <xsl:variable name="edges" as="map(*)*" select="ud:edges($maf)"/>
    <xsl:variable name="header" as="attribute()*" select="$maf/fsm[@slf:*][1]/@slf:*"/>
    <xsl:variable name="last" as="xs:integer" select="max((0, $edges?to))"/>
    <!-- A node has the fields that the first link to end there has for its end, or else a link that starts there. -->
    <xsl:variable name="nodes" as="map(xs:integer, xs:string*)" select="map:merge((
      $edges ! map:entry(?to, slf:fields(?transition/@slf:*, 'end-')),
      $edges ! map:entry(?from, slf:fields(?transition/@slf:*, 'start-'))))"/>
    <xsl:variable name="leftovers" as="map(*)*">
      <xsl:apply-templates select="$maf" mode="lib:subtract">
        <xsl:with-param name="written" select="map:merge($edges?tokens ! map:entry(generate-id(), true()))"
          tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="lib:report-leftovers($leftovers)"/>
    <xsl:value-of>
      <xsl:text>VERSION={($header/self::attribute(slf:VERSION), '1.0')[1]}&#10;</xsl:text>
      <xsl:for-each select="slf:fields($header[not(self::attribute(slf:VERSION))], '')">{.}&#10;</xsl:for-each>
      <xsl:text>start=0&#10;end={$last}&#10;N={$last + 1} L={count($edges)}&#10;</xsl:text>
      <xsl:for-each select="0 to $last">
        <xsl:text>I={., $nodes(.)}&#10;</xsl:text>
      </xsl:for-each>
      <xsl:for-each select="$edges">
        <xsl:variable name="word" as="xs:string" select="(ud:edge-form(.)[. ne ''], ?word-form/@lemma, '!NULL')[1]"/>
        <xsl:variable name="own" as="attribute()*"
          select="?transition/@slf:*[not(matches(local-name(), '^(start|end)-'))]"/>
        <xsl:text>J={position() - 1} S={?from} E={?to} W={slf:escaped($word), slf:fields($own, '')}&#10;</xsl:text>
      </xsl:for-each>
    </xsl:value-of>
  </xsl:template>

  <xsl:function name="slf:fields" as="xs:string*">
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:sequence select="$attributes[starts-with(local-name(), $prefix)]
      ! (substring-after(local-name(), $prefix) || '=' || slf:escaped(.))"/>
  </xsl:function>

  <!-- HTK takes a leading apostrophe for a quotation mark. -->
  <xsl:function name="slf:escaped" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="escaped" as="xs:string"
      select="replace(translate($value, '&#9;&#10;&#13;', '   '), '[\\&quot;]|^''', '\\$0')"/>
    <xsl:sequence select="if (contains($escaped, ' ')) then '&quot;' || $escaped || '&quot;' else $escaped"/>
  </xsl:function>

</xsl:stylesheet>
