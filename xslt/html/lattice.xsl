<?xml version="1.0" encoding="UTF-8"?>
<!--
  A lattice as SVG. States stand in a row, each as far left as its edges allow. Each edge is a labelled line in the
  first lane that is free between its states, so that no label hides another.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.w3.org/2000/svg"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="html:lane-height" as="xs:integer" select="36"/>

  <xsl:function name="html:lattice" as="element()">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:variable name="edges" as="map(*)*"
      select="sort(ud:lattice-edges($fsm) ! html:labelled(.), (), function ($edge) {$edge?from, $edge?to})"/>
    <xsl:variable name="xs" as="map(xs:integer, xs:integer)" select="fold-left($edges, map {},
      function ($known, $edge) {
        let $x := ($known($edge?from), 8)[1]
        return map:put($known, $edge?from, $x) => map:put($edge?to, max(($known($edge?to), $x + $edge?width)))})"/>
    <xsl:variable name="drawn" as="map(*)*">
      <xsl:iterate select="sort($edges, (), function ($edge) {$xs($edge?from), $xs($edge?to)})">
        <xsl:param name="ends" as="xs:integer*" select="()"/>
        <xsl:variable name="left" as="xs:integer" select="$xs(?from)"/>
        <xsl:variable name="lane" as="xs:integer"
          select="($ends ! (if (. le $left) then position() else ()), count($ends) + 1)[1]"/>
        <xsl:sequence select="map:put(., 'y', $lane * $html:lane-height - 16)"/>
        <xsl:next-iteration>
          <xsl:with-param name="ends" select="insert-before(remove($ends, $lane), $lane, $xs(?to))"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <!-- A state lies in the lane of the highest edge that reaches it. -->
    <xsl:variable name="ys" as="map(xs:integer, xs:integer)"
      select="map:merge(sort($drawn, (), function ($edge) {$edge?y}) ! (map:entry(?to, ?y), map:entry(?from, ?y)))"/>
    <svg width="{max((0, $xs?*)) + 8}" height="{max((0, $drawn?y)) + 20}" role="img"
      aria-label="A lattice with {count($edges)} transitions">
      <xsl:for-each select="$drawn">
        <xsl:variable name="left" as="xs:integer" select="$xs(?from)"/>
        <xsl:variable name="right" as="xs:integer" select="$xs(?to)"/>
        <g>
          <title>{?details}</title>
          <path d="M{$left} {$ys(?from)}C{$left + 12} {$ys(?from)} {$left + 6} {?y} {$left + 20} {?y}H{$right
            - 20}C{$right - 6} {?y} {$right - 12} {$ys(?to)} {$right} {$ys(?to)}"/>
          <text x="{($left + $right) idiv 2}" y="{?y - 4}">{?upper}</text>
          <text x="{($left + $right) idiv 2}" y="{?y + 12}" class="lower">{?lower}</text>
        </g>
      </xsl:for-each>
      <xsl:for-each select="sort(map:keys($xs))">
        <circle cx="{$xs(.)}" cy="{$ys(.)}" r="4"/>
      </xsl:for-each>
    </svg>
  </xsl:function>

  <!-- The width is an estimate, since no font can be measured here. -->
  <xsl:function name="html:labelled" as="map(*)">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:variable name="lines" as="array(*)*" select="$edge?word-form ! html:lines(.)"/>
    <xsl:variable name="upper" as="xs:string" select="(ud:edge-form($edge)[.], 'ε')[1]"/>
    <xsl:variable name="scores" as="xs:string*"
      select="$edge?transition/(@* except (@source, @target)) ! (local-name() || '=' || .)"/>
    <xsl:variable name="lower" as="xs:string"
      select="string-join(($lines[?1 = ('lemma', 'pos')]?2, $scores[matches(., '^[al]=')]), ' ')"/>
    <xsl:sequence select="map:merge(
      ($edge,
        map {'upper': $upper, 'lower': $lower, 'details': string-join(($upper, $lines?2, $scores), '&#10;'),
          'width': 44 + max(
            (string-length($lower) * 6, sum(string-to-codepoints($upper) ! (if (. ge 11904) then 15 else 8))))}))"/>
  </xsl:function>

</xsl:stylesheet>
