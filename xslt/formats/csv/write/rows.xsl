<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the score to the rows of a table that was read. A row is a map of its "entries", and perhaps its number "n". An
  entry is a map of its "id", "text", "layer" and "tier", its "annotation" or "token", and its "start" and "end" in
  seconds as far as the transcript gives them.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:rows" as="map(*)*">
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="score" as="element(ts:score)" select="$layout?score"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)"
      select="map:merge($score/ts:point ! map:entry(string(@id), position()))"/>
    <xsl:variable name="by-tiers" as="map(*)*" select="csv:entries($layout)"/>
    <xsl:variable name="by-time" as="map(*)*" select="
      sort($by-tiers, (), function ($entry) {$entry?interval ! (?start, ?start-point ! $positions(.))})"/>
    <xsl:variable name="rows" as="map(*)*" select="
      if ($layout?table/@order = 'tiers') then $by-tiers ! map {'entries': .} else csv:kept-rows($by-time, $layout)"/>
    <xsl:sequence select="csv:report-times($by-tiers, $layout)"/>
    <xsl:sequence select="if ($layout?table/@shape = 'tokens') then $rows ! csv:token-rows(., $layout) else $rows"/>
  </xsl:function>

  <!-- Tier by tier, in the order of the source. -->
  <xsl:function name="csv:entries" as="map(*)*">
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="score" as="element(ts:score)" select="$layout?score"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="csv:intervals($score)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)"
      select="map:merge($score/ts:point[@time] ! map:entry(string(@id), xs:decimal(@time)))"/>
    <xsl:for-each select="$layout?heads">
      <xsl:variable name="tier" as="element(ts:tier)" select="."/>
      <xsl:variable name="layer" as="xs:integer" select="$layout?layers(@id)"/>
      <xsl:variable name="by-id" as="map(xs:string, map(*))"
        select="map:merge($intervals(@id) ! map:entry(string(?annotation/@id), .))"/>
      <xsl:for-each select="lib:in-source-order(., $layout?tei)">
        <xsl:variable name="interval" as="map(*)" select="$by-id(@id)"/>
        <xsl:sequence select="map {'id': string(@id), 'text': string(), 'layer': $layer, 'tier': $tier, 'annotation': .,
          'start': $interval?start-point ! $times(.), 'end': $interval?end-point ! $times(.), 'interval': $interval}"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:intervals" as="map(xs:string, map(*)*)" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="ts:intervals($score)"/>
  </xsl:function>

  <!--
    The rows that xenoData lists. An annotation in none of them gets a row after the one that is before it in time.
  -->
  <xsl:function name="csv:kept-rows" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="kept" as="element(row)*" select="lib:kept($layout?tei, 'csv')[self::row]"/>
    <xsl:variable name="by-id" as="map(xs:string, map(*))" select="map:merge($entries ! map:entry(?id, .))"/>
    <xsl:variable name="first-rows" as="map(xs:string, element(row))"
      select="map:merge(for $row in $kept return csv:ids($row/@ref) ! map:entry(., $row))"/>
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
      <xsl:variable name="members" as="map(*)*" select="csv:ids(@ref) ! (
        let $n := position() return $by-id(.) ! map:put(., 'layer', ($layers[$n], ?layer)[1]))"/>
      <xsl:for-each-group select="$members" group-by="csv:shared-cells(., $layout)">
        <xsl:sequence select="map {'entries': current-group(), 'n': lib:number($row/@n)}"/>
      </xsl:for-each-group>
      <xsl:sequence
        select="$members[$first-rows(?id) is $row] ! $added(?id) ! map {'entries': ., 'n': lib:number($row/@n)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Annotations can stay in one row only while they agree in the cells that they share. -->
  <xsl:function name="csv:shared-cells" as="xs:string">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="roles" as="xs:string*" select="$layout?columns[not(@layer)]/@role"/>
    <xsl:sequence select="string-join((
      if ($roles = 'start') then $entry?start else (), '', if ($roles = ('end', 'duration')) then $entry?end
      else (), '',
      if ($roles = 'speaker') then $entry?tier/@speaker else ()), ' ')"/>
  </xsl:function>

</xsl:stylesheet>
