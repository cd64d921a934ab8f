<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of a table, for tei/compare.xsl. See lib/facts.xsl. The columns are found as the reader finds them, but
  every cell is then taken as it stands. Only a time is a number of seconds, whatever its spelling.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>
  <xsl:include href="sheet/sheet.xsl"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="sheet" as="map(*)" select="csv:sheet(ts:source-text())"/>
    <xsl:variable name="layers" as="map(*)+"
      select="csv:layer-numbers($sheet?columns) ! csv:layer-facts(csv:columns-of($sheet?columns, .))"/>
    <xsl:variable name="entries" as="map(*)*" select="for $row in $sheet?rows return
      let $filled := $layers[some $column in ?own satisfies csv:at($row, $column)]
      return (if (exists($filled)) then $filled else $layers[1])
      ! map {'row': $row, 'layer': ., 'tier': csv:tier-of($row, .)}"/>
    <ts:facts ts:origin="csv">
      <xsl:for-each select="$sheet?above[not(lib:is-empty-row(.))]">
        <title ts:key="{position()}">{normalize-space(string-join(?cells, ' '))}</title>
      </xsl:for-each>
      <xsl:for-each select="$sheet?header?cells">
        <column ts:key="{position()}">{.}</column>
      </xsl:for-each>
      <xsl:for-each-group select="$entries" group-by="?tier">
        <ts:tier ts:key="{?tier}">
          <xsl:sequence select="current-group() ! csv:annotation-fact(?row, ?layer)"/>
        </ts:tier>
      </xsl:for-each-group>
    </ts:facts>
  </xsl:template>

  <xsl:function name="csv:layer-facts" as="map(*)">
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:variable name="text" as="element(column)?" select="$columns[@role = 'text'][1]"/>
    <xsl:variable name="start" as="element(column)?" select="$columns[@role = 'start'][1]"/>
    <xsl:variable name="end" as="element(column)?" select="$columns[@role = 'end'][1]"/>
    <xsl:variable name="owner" as="element(column)?"
      select="($columns[@role = 'tier'], $columns[@role = ('speaker', 'annotator')])[1]"/>
    <xsl:sequence select="map {'text': $text, 'start': $start, 'end': $end, 'owner': $owner, 'own': $columns[@layer],
      'name': $columns[@layer][1] ! csv:label(($text, .)[1]),
      'others': $columns[not(. intersect ($text, $start, $end, $owner))]}"/>
  </xsl:function>

  <xsl:function name="csv:tier-of" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="layer" as="map(*)"/>
    <xsl:sequence
      select="(string-join(($layer?name, normalize-space(csv:at($row, $layer?owner)))[.], '@')[.], 'text')[1]"/>
  </xsl:function>

  <xsl:function name="csv:annotation-fact" as="element(ts:annotation)">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="layer" as="map(*)"/>
    <ts:annotation>
      <xsl:for-each select="($layer?start, $layer?end, $layer?others)[csv:at($row, .)]">
        <xsl:variable name="cell" as="xs:string" select="csv:at($row, .)"/>
        <xsl:variable name="seconds" as="xs:decimal?"
          select="if (@role = $csv:time-roles) then csv:seconds-in($cell, .) else ()"/>
        <xsl:variable name="is-boundary" as="xs:boolean"
          select="exists($seconds) and . intersect ($layer?start, $layer?end)"/>
        <xsl:attribute name="{if ($is-boundary) then 'ts:' || @role else 'column-' || @n}"
          select="($seconds, $cell)[1]"/>
      </xsl:for-each>
      <xsl:value-of select="csv:at($row, $layer?text)"/>
    </ts:annotation>
  </xsl:function>

</xsl:stylesheet>
