<?xml version="1.0" encoding="UTF-8"?>
<!--
  What follows from the room that slots.xsl has made: dependent annotations move along, and the score gets points.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:room="urn:tei-spoken:private:room"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The slots of a tier, each within its parent as that has been moved. Only moved $parents are given. -->
  <xsl:function name="room:following" as="map(*)*">
    <xsl:param name="slots" as="map(*)*"/>
    <xsl:param name="parents" as="map(*)+"/>
    <xsl:variable name="moved" as="map(*)+" select="sort($parents, (), function ($parent) {$parent?had?start})"/>
    <xsl:variable name="old" as="map(*)*" select="$moved?had"/>
    <xsl:variable name="by-extent" as="map(xs:string, map(*)+)"
      select="map:merge($moved ! map:entry(room:extent(?had), .), map {'duplicates': 'combine'})"/>
    <xsl:for-each-group select="$slots" group-by="room:extent(?had)">
      <xsl:variable name="wholes" as="map(*)*" select="$by-extent(current-grouping-key())"/>
      <xsl:variable name="twins" as="map(*)*"
        select="if (count(current-group()) gt count($wholes)) then $wholes ! room:parts(.) else $wholes"/>
      <xsl:variable name="last" as="xs:integer" select="room:last-begun($old, ?start, 0, count($old))"/>
      <xsl:variable name="parent" as="map(*)?" select="
        subsequence($moved, $last - 1, 2)[?had?end ge current()?end][?had?start lt ?had?end][last()]"/>
      <xsl:for-each select="current-group()">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <!-- An instant that comes after those of the moved instants is not in the parent before them. -->
        <xsl:sequence select="
          if (exists($twins[$i])) then room:moved-to(., $twins[$i]?start, $twins[$i]?end)
          else if (exists($twins) and ?start eq ?end) then room:moved-to(., max($twins?end), max($twins?end))
          else if (exists($parent)) then room:moved-to(., room:carried(?start, $parent), room:carried(?end, $parent))
          else ."/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="room:extent" as="xs:string">
    <xsl:param name="slot" as="map(*)"/>
    <xsl:sequence select="$slot?start || ' ' || $slot?end"/>
  </xsl:function>

  <!-- A time within a parent that has only given up an edge stays. One within an estimate keeps its proportion. -->
  <xsl:function name="room:carried" as="xs:decimal">
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:param name="parent" as="map(*)"/>
    <xsl:variable name="share" as="xs:decimal"
      select="($time - $parent?had?start) div ($parent?had?end - $parent?had?start)"/>
    <xsl:variable name="wanted" as="xs:decimal" select="
      if ($parent?has-start and $parent?has-end) then $time
      else round($parent?start + $share * ($parent?end - $parent?start), 6)"/>
    <xsl:sequence select="min((max(($wanted, $parent?start)), $parent?end))"/>
  </xsl:function>

  <!-- New points would shift the estimates of the untimed ones round them, so these are made final. -->
  <xsl:function name="room:with-slots" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="moved" as="map(*)+"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:estimated-times($score)"/>
    <xsl:variable name="old" as="map(xs:decimal, xs:string)"
      select="map:merge($score/ts:point ! map:entry($times(@id), string(@id)))"/>
    <xsl:variable name="prefix" as="xs:string"
      select="lib:free-name('room', lib:ids-like($score, 'room') ! tokenize(., '\.')[1])"/>
    <xsl:variable name="new" as="map(xs:decimal, xs:string)" select="map:merge(
      distinct-values($moved ! (?start, ?end))[not(map:contains($old, .))]
      ! map:entry(., $prefix || '.' || position()))"/>
    <xsl:variable name="points" as="element(ts:point)*">
      <xsl:for-each select="$score/ts:point"><ts:point id="{@id}" time="{$times(@id)}"/></xsl:for-each>
      <xsl:for-each select="map:keys($new)"><ts:point id="{$new(.)}" time="{.}"/></xsl:for-each>
    </xsl:variable>
    <xsl:variable name="tiers" as="element(ts:tier)*">
      <xsl:apply-templates select="$score/ts:tier" mode="room:with-slots">
        <xsl:with-param name="slots" select="map:merge($moved ! map:entry(generate-id(?annotation), .))" tunnel="yes"/>
        <xsl:with-param name="ids" select="map:merge(($old, $new))" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="lib:report-estimates($score/ts:tier/ts:annotation[(@start, @end) ! lib:point(.)[not(@time)]]
      ! map {'annotation': ., 'estimated': true()})"/>
    <xsl:sequence select="ts:warn('instant-widened', 'An annotation has no length. It gets a millisecond, from a gap or
      from its neighbour, so that it can stay in its tier.',
      $moved[?has-start and ?has-end][room:is-short(?had)]?annotation/.)"/>
    <xsl:sequence select="
      lib:rebuilt($score, (sort($points, (), function ($point) {xs:decimal($point/@time)}), $tiers))"/>
  </xsl:function>

  <xsl:mode name="room:with-slots" on-no-match="shallow-copy"/>

  <xsl:template match="ts:annotation/@start | ts:annotation/@end" mode="room:with-slots" as="attribute()">
    <xsl:param name="slots" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="time" as="xs:decimal?" select="$slots(generate-id(..)) ! map:get(., name(current()))"/>
    <xsl:attribute name="{name()}" select="if (exists($time)) then $ids($time) else ."/>
  </xsl:template>

</xsl:stylesheet>
