<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of an HTK lattice, for diff and roundtrip: its header, and its links with their words, times and scores.
  The numbers of nodes and links are generated ids; a word counts the same on a node and on the links that end there.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:slf="urn:tei-spoken:slf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:import href="../../../lib/facts.xsl"/>
  <xsl:include href="fields.xsl"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="lines" as="map(*)*" select="slf:lines(ts:source-text())?fields"/>
    <xsl:variable name="nodes" as="map(*)" select="map:merge($lines[exists(?I)] ! map:entry(?I, .))"/>
    <xsl:variable name="links" as="map(*)*" select="$lines[exists(?J)]"/>
    <xsl:variable name="entered" as="map(*)" select="map:merge($links ! map:entry(string(?E), true()))"/>
    <xsl:variable name="header" as="map(*)" select="map:merge(($lines[empty((?I, ?J))], map {'VERSION': '1.0'}))"/>
    <!-- A word on a node at which no link ends counts as a link to that node. -->
    <xsl:variable name="opening" as="map(*)*"
      select="$lines[exists(?I) and ?W != '!NULL'][not($entered(?I))] ! map {'E': ?I}"/>
    <ts:facts ts:origin="slf">
      <xsl:sequence select="slf:facts($header, ('N', 'L', 'start', 'end'))"/>
      <xsl:for-each select="$opening, $links">
        <xsl:variable name="end" as="map(*)?" select="?E ! $nodes(.)"/>
        <link ts:key="{(?W, $end?W, '!NULL')[1]}" start="{?S ! $nodes(.)?t}" end="{$end?t}">
          <xsl:sequence select="slf:facts(map:merge((., $end)), ('I', 'J', 'S', 'E', 'W', 't'))"/>
        </link>
      </xsl:for-each>
    </ts:facts>
  </xsl:template>

  <xsl:function name="slf:facts" as="attribute()*">
    <xsl:param name="fields" as="map(*)"/>
    <xsl:param name="ignored" as="xs:string*"/>
    <xsl:for-each select="map:keys($fields)[not(. = $ignored)]">
      <xsl:attribute name="{.}" select="$fields(.)"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
