<?xml version="1.0" encoding="UTF-8"?>
<!--
  A lattice as SVG. States stand in a row, each as far left as its edges allow. Each edge is a labelled line in the
  first lane that is free between its states, so that no label hides another.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.w3.org/2000/svg"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="html:lane-height" as="xs:integer" select="36"/>
  <xsl:variable name="html:margin" as="xs:integer" select="8"/>

  <xsl:function name="html:lattice" as="element()">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:variable name="labelled" as="map(*)*"
      select="sort(ud:lattice-edges($fsm) ! html:labelled(.), (), function ($edge) {$edge?from, $edge?to})"/>
    <xsl:variable name="x-of" as="map(xs:integer, xs:integer)" select="html:x-of-states($labelled)"/>
    <xsl:variable name="edges" as="map(*)*" select="html:in-lanes($labelled, $x-of)"/>
    <xsl:variable name="y-of" as="map(xs:integer, xs:integer)" select="html:y-of-states($edges)"/>
    <svg width="{max((0, $x-of?*)) + $html:margin}" height="{max((0, $edges?y)) + 20}" role="img"
      aria-label="A lattice with {count($edges)} transitions">
      <xsl:sequence select="$edges ! html:edge(., $x-of, $y-of)"/>
      <xsl:for-each select="sort(map:keys($x-of))">
        <circle cx="{$x-of(.)}" cy="{$y-of(.)}" r="4"/>
      </xsl:for-each>
    </svg>
  </xsl:function>

  <!--
    An edge (see ud:lattice-edges) with further fields:

      upper, lower    the labels above and below its line
      details         all that is known of it, for a tooltip
      width           the room that the labels need; an estimate, since no font can be measured here
  -->
  <xsl:function name="html:labelled" as="map(*)">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:variable name="lines" as="element()*" select="$edge?word-form ! html:lines(.)"/>
    <xsl:variable name="weights" as="attribute()*" select="$edge?transition/(@* except (@source, @target))"/>
    <xsl:variable name="upper" as="xs:string" select="(ud:edge-form($edge)[. ne ''], 'ε')[1]"/>
    <xsl:variable name="lower" as="xs:string" select="
      string-join(($lines[@class = ('lemma', 'pos')], html:settings($weights[local-name() = ('a', 'l')])), ' ')"/>
    <xsl:variable name="details" as="xs:string"
      select="string-join(($upper, $lines, html:settings($weights)), '&#10;')"/>
    <!-- From U+2E80 on, where the scripts of East Asia begin, characters are about twice as wide. -->
    <xsl:variable name="upper-width" as="xs:integer"
      select="sum(string-to-codepoints($upper) ! (if (. ge 11904) then 15 else 8))"/>
    <xsl:variable name="width" as="xs:integer" select="44 + max(($upper-width, string-length($lower) * 6))"/>
    <xsl:sequence select="
      map:merge(($edge, map {'upper': $upper, 'lower': $lower, 'details': $details, 'width': $width}))"/>
  </xsl:function>

  <xsl:function name="html:settings" as="xs:string*">
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:sequence select="$attributes ! (local-name() || '=' || .)"/>
  </xsl:function>

  <!-- The edges come in the order of their states, so a state has its place before any edge leaves it. -->
  <xsl:function name="html:x-of-states" as="map(xs:integer, xs:integer)">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:iterate select="$edges">
      <xsl:param name="x-of" as="map(xs:integer, xs:integer)" select="map {}"/>
      <xsl:on-completion select="$x-of"/>
      <xsl:variable name="left" as="xs:integer" select="($x-of(?from), $html:margin)[1]"/>
      <xsl:variable name="right" as="xs:integer" select="max(($x-of(?to), $left + ?width))"/>
      <xsl:next-iteration>
        <xsl:with-param name="x-of" select="$x-of => map:put(?from, $left) => map:put(?to, $right)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The edges from left to right, each with the "y" of its lane. -->
  <xsl:function name="html:in-lanes" as="map(*)*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:param name="x-of" as="map(xs:integer, xs:integer)"/>
    <xsl:iterate select="sort($edges, (), function ($edge) {$x-of($edge?from), $x-of($edge?to)})">
      <xsl:param name="lane-ends" as="xs:integer*" select="()"/>
      <xsl:variable name="left" as="xs:integer" select="$x-of(?from)"/>
      <xsl:variable name="free-lanes" as="xs:integer*" select="index-of($lane-ends ! (. le $left), true())"/>
      <xsl:variable name="lane" as="xs:integer" select="($free-lanes, count($lane-ends) + 1)[1]"/>
      <xsl:sequence select="map:put(., 'y', $lane * $html:lane-height - 16)"/>
      <xsl:next-iteration>
        <xsl:with-param name="lane-ends" select="$lane-ends => remove($lane) => insert-before($lane, $x-of(?to))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- A state lies in the lane of the highest edge that touches it. -->
  <xsl:function name="html:y-of-states" as="map(xs:integer, xs:integer)">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:map>
      <xsl:for-each-group select="$edges" group-by="?from, ?to">
        <xsl:map-entry key="current-grouping-key()" select="min(current-group()?y)"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="html:edge" as="element()">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:param name="x-of" as="map(xs:integer, xs:integer)"/>
    <xsl:param name="y-of" as="map(xs:integer, xs:integer)"/>
    <xsl:variable name="left" as="xs:integer" select="$x-of($edge?from)"/>
    <xsl:variable name="right" as="xs:integer" select="$x-of($edge?to)"/>
    <xsl:variable name="middle" as="xs:integer" select="($left + $right) idiv 2"/>
    <xsl:variable name="left-y" as="xs:integer" select="$y-of($edge?from)"/>
    <xsl:variable name="right-y" as="xs:integer" select="$y-of($edge?to)"/>
    <xsl:variable name="y" as="xs:integer" select="$edge?y"/>
    <g>
      <title>{$edge?details}</title>
      <!-- From the first state a curve into the lane, a line along it, and a curve to the second state. -->
      <path>
        <xsl:attribute name="d">
          <xsl:text>M{$left, $left-y}</xsl:text>
          <xsl:text>C{$left + 12, $left-y} {$left + 6, $y} {$left + 20, $y}</xsl:text>
          <xsl:text>H{$right - 20}</xsl:text>
          <xsl:text>C{$right - 6, $y} {$right - 12, $right-y} {$right, $right-y}</xsl:text>
        </xsl:attribute>
      </path>
      <text x="{$middle}" y="{$y - 4}">{$edge?upper}</text>
      <text x="{$middle}" y="{$y + 12}" class="lower">{$edge?lower}</text>
    </g>
  </xsl:function>

</xsl:stylesheet>
