<?xml version="1.0" encoding="UTF-8"?>
<!-- Graphs as taggers and recognisers write them. An edge is a map with the states "from" and "to", and a "line". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../lattice/graph.xsl"/>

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
        <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by($edges, 'from')"/>
        <xsl:variable name="entering" as="map(*)" select="lattice:edges-by($edges, 'to')"/>
        <xsl:variable name="reached" as="map(*)"
          select="lattice:reachable($first, function ($state) {$leaving($state)?to}, count($edges))"/>
        <xsl:variable name="reaching" as="map(*)"
          select="lattice:reachable($last, function ($state) {$entering($state)?from}, count($edges))"/>
        <xsl:sequence select="$edges[$reached(?from) and $reaching(?to)]"/>
        <xsl:sequence select="ts:loss('lost-dead-end',
          'An edge lies on no path from the first state to the last, and is left out.',
          $edges[not($reached(?from) and $reaching(?to))] ! map {'line': ?line})"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!--
    The states in an order in which every edge runs forwards, and otherwise by the numbers in their names.
    States on a cycle, and those after it, are missing.
  -->
  <xsl:function name="ud:ordered-states" as="xs:string*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:variable name="after" as="map(*)" select="lattice:edges-by($edges, 'from')"/>
    <xsl:variable name="before" as="map(*)" select="lattice:edges-by($edges, 'to')"/>
    <xsl:variable name="states" as="xs:string*" select="distinct-values(($edges?from, $edges?to))"/>
    <xsl:iterate select="$states">
      <xsl:param name="ready" as="xs:string*" select="$states[not(map:contains($before, .))]"/>
      <xsl:param name="waiting" as="map(*)" select="map:merge(map:for-each($before, function ($state, $entering) {
        map:entry($state, count(distinct-values($entering?from)))}))"/>
      <xsl:variable name="state" as="xs:string?"
        select="if ($ready[2]) then sort($ready, (), function ($name) {string-length($name), $name})[1] else $ready"/>
      <xsl:variable name="next" as="xs:string*" select="distinct-values($state ! $after(.)?to)"/>
      <xsl:sequence select="$state"/>
      <xsl:next-iteration>
        <xsl:with-param name="ready" select="$ready[. ne $state], $next[$waiting(.) eq 1]"/>
        <xsl:with-param name="waiting"
          select="fold-left($next, $waiting, function ($all, $each) {map:put($all, $each, $all($each) - 1)})"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
