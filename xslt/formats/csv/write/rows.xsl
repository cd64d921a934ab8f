<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the score to the rows of a table that was read. A row is a map of its "entries", and perhaps its number "n". An
  entry is a map of its "id" and "layer", its "annotation" or else its "text" and any "token", and its "start" and "end"
  in seconds as far as the transcript gives them.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- As an array, so that the memory of what only this needs is free again. -->
  <xsl:function name="csv:rows" as="array(map(*))">
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="score" as="element(ts:score)" select="$layout?score"/>
    <xsl:variable name="annotations" as="element(ts:annotation)*"
      select="$layout?heads ! lib:in-source-order(., $layout?tei)"/>
    <xsl:variable name="is-by-tiers" as="xs:boolean" select="$layout?table/@order = 'tiers'"/>
    <xsl:variable name="entries" as="map(*)*"
      select="csv:entries(if ($is-by-tiers) then $annotations else csv:by-start($annotations, $score), $layout)"/>
    <xsl:variable name="rows" as="map(*)*"
      select="if ($is-by-tiers) then $entries ! map {'entries': .} else csv:kept-rows($entries, $layout)"/>
    <xsl:sequence select="csv:report-times($entries, $layout)"/>
    <xsl:sequence
      select="array {if ($layout?table/@shape = 'tokens') then $rows ! csv:token-rows(., $layout) else $rows}"/>
  </xsl:function>

  <xsl:function name="csv:entries" as="map(*)*">
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="csv:given-times($layout?score)"/>
    <xsl:for-each select="$annotations">
      <xsl:variable name="interval" as="map(*)" select="lib:interval(.)"/>
      <xsl:sequence select="map {'id': string(@id), 'layer': $layout?layers(../@id), 'annotation': .,
        'start': $interval?start-point ! $times(.), 'end': $interval?end-point ! $times(.)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The rows that xenoData lists. An annotation in none of them gets a row after the one before it in time. -->
  <xsl:function name="csv:kept-rows" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="kept" as="element(row)*" select="lib:kept($layout?tei, 'csv')[self::row]"/>
    <xsl:variable name="by-id" as="map(xs:string, map(*))" select="map:merge($entries ! map:entry(?id, .))"/>
    <xsl:variable name="first-rows" as="map(xs:string, element(row))"
      select="map:merge(for $row in $kept return lib:targets($row/@ref) ! map:entry(., $row))"/>
    <xsl:variable name="added" as="map(xs:string, map(*)*)">
      <xsl:map>
        <xsl:for-each-group select="map {'id': ''}, $entries" group-starting-with=".[map:contains($first-rows, ?id)]">
          <xsl:map-entry key="?id" select="tail(current-group())"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="$added('') ! map {'entries': .}"/>
    <xsl:for-each select="$kept">
      <xsl:variable name="row" as="element(row)" select="."/>
      <xsl:variable name="layers" as="xs:integer*" select="tokenize(@layers) ! csv:count(.)"/>
      <xsl:variable name="members" as="map(*)*" select="lib:targets(@ref) ! (
        let $n := position() return $by-id(.) ! map:put(., 'layer', ($layers[$n], ?layer)[1]))"/>
      <xsl:for-each-group select="$members" group-by="csv:shared-cells(., $layout)" composite="yes">
        <xsl:sequence select="map {'entries': current-group(), 'n': lib:number($row/@n)}"/>
      </xsl:for-each-group>
      <xsl:sequence
        select="$members[$first-rows(?id) is $row] ! $added(?id) ! map {'entries': ., 'n': lib:number($row/@n)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Annotations can stay in one row only while they agree in the cells that they share. -->
  <xsl:function name="csv:shared-cells" as="xs:string+">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="roles" as="xs:string*" select="$layout?columns[not(@layer)]/@role"/>
    <xsl:sequence select="if ($roles = 'start') then string($entry?start) else ''"/>
    <xsl:sequence select="if ($roles = ('end', 'duration')) then string($entry?end) else ''"/>
    <xsl:sequence select="if ($roles = 'speaker') then string($entry?annotation/../@speaker) else ''"/>
  </xsl:function>

</xsl:stylesheet>
