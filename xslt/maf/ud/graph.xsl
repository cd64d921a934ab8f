<?xml version="1.0" encoding="UTF-8"?>
<!-- Graphs as taggers and recognisers write them. An edge is a map with the states "from" and "to", and a "line". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The edges that lie on a path from the first state to the last. MAF allows no others. -->
  <xsl:function name="ud:on-paths" as="map(*)*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:param name="first" as="xs:anyAtomicType?"/>
    <xsl:param name="last" as="xs:anyAtomicType?"/>
    <xsl:choose>
      <xsl:when test="every $edge in $edges satisfies $edge?from eq $first and $edge?to eq $last">
        <xsl:sequence select="$edges"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="reached" as="map(*)" select="ud:reached($edges, $first, 'from', 'to')"/>
        <xsl:variable name="reaching" as="map(*)" select="ud:reached($edges, $last, 'to', 'from')"/>
        <xsl:sequence select="$edges[$reached(?from) and $reaching(?to)],
          ts:loss('lost-dead-end', 'An edge lies on no path from the first state to the last, and is left out.',
            $edges[not($reached(?from) and $reaching(?to))] ! map {'line': ?line})"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="ud:reached" as="map(xs:anyAtomicType, xs:boolean)">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:param name="start" as="xs:anyAtomicType"/>
    <xsl:param name="near" as="xs:string"/>
    <xsl:param name="far" as="xs:string"/>
    <xsl:variable name="next" as="map(*)" select="ud:neighbours($edges, $near, $far)"/>
    <xsl:iterate select="$edges">
      <xsl:param name="reached" as="map(*)" select="map {$start: true()}"/>
      <xsl:param name="latest" as="xs:anyAtomicType*" select="$start"/>
      <xsl:on-completion select="$reached"/>
      <xsl:variable name="new" as="xs:anyAtomicType*" select="distinct-values($latest ! $next(.))[not($reached(.))]"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="fold-left($new, $reached, map:put(?, ?, true()))"/>
        <xsl:with-param name="latest" select="$new"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="ud:neighbours" as="map(xs:anyAtomicType, xs:anyAtomicType+)">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:param name="near" as="xs:string"/>
    <xsl:param name="far" as="xs:string"/>
    <xsl:map>
      <xsl:for-each-group select="$edges" group-by=".($near)">
        <xsl:map-entry key="current-grouping-key()" select="distinct-values(current-group() ! .($far))"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!--
    The states in an order in which every edge runs forwards, and otherwise by the numbers in their names.
    States on a cycle, and those after it, are missing.
  -->
  <xsl:function name="ud:ordered-states" as="xs:string*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:variable name="after" as="map(*)" select="ud:neighbours($edges, 'from', 'to')"/>
    <xsl:variable name="before" as="map(*)" select="ud:neighbours($edges, 'to', 'from')"/>
    <xsl:variable name="states" as="xs:string*" select="distinct-values(($edges?from, $edges?to))"/>
    <xsl:iterate select="$states">
      <xsl:param name="ready" as="xs:string*" select="$states[not(map:contains($before, .))]"/>
      <xsl:param name="waiting" as="map(*)" select="map:merge(map:for-each($before, function ($state, $from) {map:entry($state, count($from))}))"/>
      <xsl:variable name="state" as="xs:string?"
        select="if ($ready[2]) then sort($ready, (), function ($name) {string-length($name), $name})[1] else $ready"/>
      <xsl:variable name="next" as="xs:string*" select="$state ! $after(.)"/>
      <xsl:sequence select="$state"/>
      <xsl:next-iteration>
        <xsl:with-param name="ready" select="$ready[. ne $state], $next[$waiting(.) eq 1]"/>
        <xsl:with-param name="waiting" select="fold-left($next, $waiting, function ($all, $each) {map:put($all, $each, $all($each) - 1)})"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
