<?xml version="1.0" encoding="UTF-8"?>
<!--
  Directed graphs, knowing nothing of MAF. An edge is a map with the states "from" and "to".
  Every walk is an xsl:iterate, so that no size of graph meets a limit on recursion.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- For each state, the edges that have it at this end. -->
  <xsl:function name="lattice:edges-by" as="map(xs:anyAtomicType, map(*)+)">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:param name="end" as="xs:string"/>
    <xsl:map>
      <xsl:for-each-group select="$edges" group-by=".($end)">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- The states in an order in which every edge runs forwards. Those on a cycle, and after one, are missing. -->
  <xsl:function name="lattice:topological-order" as="xs:anyAtomicType*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by($edges, 'from')"/>
    <xsl:variable name="entering" as="map(*)" select="lattice:edges-by($edges, 'to')"/>
    <xsl:iterate select="0 to count($edges)">
      <xsl:param name="ready" as="xs:anyAtomicType*" select="distinct-values($edges?from)[empty($entering(.))]"/>
      <xsl:param name="waiting" as="map(*)" select="map {}"/>
      <xsl:variable name="next" as="xs:anyAtomicType*" select="$ready ! $leaving(.)?to"/>
      <xsl:variable name="left" as="map(*)" select="fold-left($next, $waiting, function ($counts, $state) {
        map:put($counts, $state, (if (map:contains($counts, $state)) then $counts($state)
          else count($entering($state))) - 1)})"/>
      <xsl:sequence select="$ready"/>
      <xsl:if test="exists($ready)">
        <xsl:next-iteration>
          <xsl:with-param name="ready" select="distinct-values($next)[$left(.) eq 0]"/>
          <xsl:with-param name="waiting" select="$left"/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!-- The states that $next leads to from $start in at most $steps steps, $start included. -->
  <xsl:function name="lattice:reachable" as="map(xs:anyAtomicType, xs:boolean)">
    <xsl:param name="start" as="xs:anyAtomicType"/>
    <xsl:param name="next" as="function(xs:anyAtomicType) as xs:anyAtomicType*"/>
    <xsl:param name="steps" as="xs:integer"/>
    <xsl:iterate select="1 to $steps">
      <xsl:param name="reached" as="map(*)" select="map {$start: true()}"/>
      <xsl:param name="latest" as="xs:anyAtomicType*" select="$start"/>
      <xsl:on-completion select="$reached"/>
      <xsl:variable name="new" as="xs:anyAtomicType*" select="distinct-values($latest ! $next(.))[not($reached(.))]"/>
      <xsl:choose>
        <xsl:when test="empty($new)">
          <xsl:break select="$reached"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:next-iteration>
            <xsl:with-param name="reached" select="fold-left($new, $reached, map:put(?, ?, true()))"/>
            <xsl:with-param name="latest" select="$new"/>
          </xsl:next-iteration>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <!-- The edges that lie on a cycle, or between two. -->
  <xsl:function name="lattice:cyclic" as="map(*)*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:variable name="free" as="map(*)" select="map:merge((lattice:topological-order($edges),
      lattice:topological-order($edges ! map {'from': ?to, 'to': ?from})) ! map:entry(., true()))"/>
    <xsl:sequence select="$edges[not($free(?from) or $free(?to))]"/>
  </xsl:function>

  <!--
    The functions below take a lattice: its states are 0 to n, every edge runs upwards and lies on a path from 0 to n,
    and the edges are sorted by "from".
  -->
  <xsl:function name="lattice:final" as="xs:integer">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:sequence select="($edges[last()]?to, 0)[1]"/>
  </xsl:function>

  <!-- For each edge, the last state at or before it that no edge passes over. -->
  <xsl:function name="lattice:stretch-starts" as="xs:integer*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:iterate select="$edges">
      <xsl:param name="start" as="xs:integer" select="0"/>
      <xsl:param name="furthest" as="xs:integer" select="0"/>
      <xsl:variable name="to" as="xs:integer" select="?to"/>
      <xsl:variable name="own" as="xs:integer" select="if (?from ge $furthest) then ?from else $start"/>
      <xsl:sequence select="$own"/>
      <xsl:next-iteration>
        <xsl:with-param name="start" select="$own"/>
        <xsl:with-param name="furthest" select="if ($to gt $furthest) then $to else $furthest"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The edges, cut at each such state. A stretch is a map with that state as its "start", and its "edges". -->
  <xsl:function name="lattice:stretches" as="map(*)*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:variable name="starts" as="xs:integer*" select="lattice:stretch-starts($edges)"/>
    <xsl:for-each-group select="$edges" group-adjacent="let $n := position() return $starts[$n]">
      <xsl:sequence select="map {'start': current-grouping-key(), 'edges': current-group()}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- For each state, the number of paths from it to the last, counted no higher than any $ceiling. -->
  <xsl:function name="lattice:path-counts" as="map(xs:integer, xs:integer)">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:param name="ceiling" as="xs:integer?"/>
    <xsl:iterate select="reverse($edges)">
      <xsl:param name="counts" as="map(*)" select="map {lattice:final($edges): 1}"/>
      <xsl:on-completion select="$counts"/>
      <xsl:next-iteration>
        <xsl:with-param name="counts"
          select="map:put($counts, ?from, min(($counts(?to) + ($counts(?from), 0)[1], $ceiling)))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Stretch by stretch, so that only one long number is held at a time. -->
  <xsl:function name="lattice:path-count" as="xs:integer">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:variable name="ambiguous" as="map(*)*" select="lattice:stretches($edges)[count(?edges) gt 1]"/>
    <xsl:variable name="factors" as="xs:integer*" select="$ambiguous ! lattice:path-counts(?edges, ())(?start)"/>
    <xsl:sequence select="fold-left($factors, 1, function ($product, $factor) {$product * $factor})"/>
  </xsl:function>

  <!-- The path of this rank, from 0, among those that lead from $start to the end. No other path is built. -->
  <xsl:function name="lattice:path" as="map(*)*">
    <xsl:param name="leaving" as="map(*)"/>
    <xsl:param name="counts" as="map(*)"/>
    <xsl:param name="start" as="xs:integer"/>
    <xsl:param name="rank" as="xs:integer"/>
    <xsl:iterate select="1 to map:size($leaving)">
      <xsl:param name="state" as="xs:integer?" select="$start"/>
      <xsl:param name="skip" as="xs:integer?" select="$rank"/>
      <xsl:variable name="choice" as="map(*)?">
        <xsl:iterate select="$state ! $leaving(.)">
          <xsl:param name="rest" as="xs:integer?" select="$skip"/>
          <xsl:choose>
            <xsl:when test="$rest lt $counts(?to)">
              <xsl:break select="map {'edge': ., 'skip': $rest}"/>
            </xsl:when>
            <xsl:otherwise>
              <xsl:next-iteration><xsl:with-param name="rest" select="$rest - $counts(?to)"/></xsl:next-iteration>
            </xsl:otherwise>
          </xsl:choose>
        </xsl:iterate>
      </xsl:variable>
      <xsl:sequence select="$choice?edge"/>
      <xsl:next-iteration>
        <xsl:with-param name="state" select="$choice?edge?to"/>
        <xsl:with-param name="skip" select="$choice?skip"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
