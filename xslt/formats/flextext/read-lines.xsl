<?xml version="1.0" encoding="UTF-8"?>
<!--
  The lines of the interlinear text on which values stand. A line is a map of its "items", of the "type" and "language"
  that they share, of which "occurrence" of these they are in their units, and of a "name" that joins the three.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="flex:lines" as="map(*)*">
    <xsl:param name="units" as="element()*"/>
    <xsl:for-each-group select="$units ! flex:values(.)" group-by="@type || '|' || @lang">
      <xsl:sequence select="flex:lines-by-occurrence(current-group())"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Saxon 11 gives a map in an inner xsl:for-each-group the outer group, so this is a function of its own. -->
  <xsl:function name="flex:lines-by-occurrence" as="map(*)+">
    <xsl:param name="items" as="element(item)+"/>
    <!-- Few units have a line twice, so most items need no counting. -->
    <xsl:variable name="repeats" as="xs:boolean" select="count($items/..) lt count($items)"/>
    <xsl:for-each-group select="$items" group-by="if ($repeats) then flex:occurrence(.) else 1">
      <xsl:sequence select="map {'name': flex:line(.), 'type': string(@type), 'language': string(@lang),
        'occurrence': current-grouping-key(), 'items': current-group()}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The name of the line on which a value stands. -->
  <xsl:function name="flex:line" as="xs:string">
    <xsl:param name="item" as="element(item)"/>
    <xsl:sequence select="$item/@type || '|' || $item/@lang || '|' || flex:occurrence($item)"/>
  </xsl:function>

  <xsl:function name="flex:occurrence" as="xs:integer">
    <xsl:param name="item" as="element(item)"/>
    <xsl:variable name="earlier" as="element(item)*"
      select="$item/preceding-sibling::item[string(@type) eq string($item/@type)]
        [string(@lang) eq string($item/@lang)]"/>
    <xsl:sequence select="if ($earlier) then count($earlier except flex:baseline($item/..)) + 1 else 1"/>
  </xsl:function>

  <!-- The lines of a level in FLEx's order of types, and then as they first occur. -->
  <xsl:function name="flex:line-numbers" as="map(xs:string, xs:integer)" cache="yes">
    <xsl:param name="text" as="element(interlinear-text)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:map>
      <xsl:for-each select="flex:lines(flex:alike($text, $level) ! head(?units))">
        <xsl:sort select="flex:rank($level, ?type)"/>
        <xsl:map-entry key="?name" select="position()"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
