<?xml version="1.0" encoding="UTF-8"?>
<!--
  Annotations that were added, removed, moved or changed.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="lib:fact" match="ts:annotation" use="@ts:id"/>

  <xsl:function name="lib:annotation-differences" as="element(ts:difference)*">
    <xsl:param name="tiers" as="map(*)*"/>
    <!-- A tier and its partner have one number, whatever their names. -->
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="map:merge(
      $tiers ! (let $number := position() return (?old, ?new) ! map:entry(generate-id(), $number)))"/>
    <xsl:variable name="tier" as="function(element()) as xs:integer"
      select="function ($annotation) {$numbers(generate-id($annotation/..))}"/>
    <xsl:variable name="pairs" as="map(*)*"
      select="lib:paired($lib:old/ts:tier/ts:annotation, $lib:new/ts:tier/ts:annotation, (
        function ($it) {$tier($it) || lib:span($it) || lib:parent-fact($it) || '&#9;' || $it},
        function ($it) {$tier($it) || lib:span($it) || lib:own-text($it)},
        function ($it) {$tier($it) || lib:span($it)},
        function ($it) {lib:span($it) || lib:own-text($it)},
        function ($it) {$tier($it) || '&#9;' || lib:aligned($it)/@ts:start || '&#9;' || lib:own-text($it)},
        function ($it) {$tier($it) || '&#9;' || lib:own-text($it)}))"/>
    <xsl:variable name="partners" as="map(xs:string, element())"
      select="map:merge($pairs[?old and ?new] ! map:entry(generate-id(?old), ?new))"/>
    <!--
      Annotations of one time, such as the words of an utterance, are told apart by their text alone. Once one of
      them has changed, a difference in order or parent may only mean that two equal words were mixed up.
    -->
    <xsl:variable name="unsettled" as="map(xs:string, xs:boolean)" select="map:merge(
      $pairs[not(?old eq ?new and lib:span(?old) eq lib:span(?new) and $tier(?old) eq $tier(?new))]
      ! (?old, ?new) ! map:entry(lib:span(.), true()))"/>
    <xsl:for-each-group select="$pairs" group-by="$tier((?old, ?new)[1])">
      <xsl:sort select="current-grouping-key()"/>
      <xsl:variable name="in-both" as="xs:boolean" select="$tiers[current-grouping-key()] ! (?old and ?new)"/>
      <xsl:variable name="settled" as="map(*)*" select="current-group()[?old][not($unsettled(lib:span(?old)))]"/>
      <xsl:variable name="differences" as="element(ts:difference)*">
        <xsl:sequence select="current-group() ! (
          if (?old and ?new) then (
            if (lib:span(?old) eq lib:span(?new) and $tier(?old) eq $tier(?new)) then () else lib:moved(?old, ?new),
            lib:content-differences(?old, ?new))
          else (?old, ?new)[$in-both] ! lib:added-or-removed(.))"/>
        <xsl:sequence select="$settled ! lib:parent-difference(?old, ?new, $partners)"/>
        <xsl:sequence select="lib:out-of-order($settled) ! lib:reordered(?old)"/>
      </xsl:variable>
      <xsl:perform-sort select="$differences">
        <xsl:sort select="number(substring-before(@start || '+', '+'))"/>
      </xsl:perform-sort>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Between formats, that one has references and the other has none is said once, of the tier. -->
  <xsl:function name="lib:parent-difference" as="element(ts:difference)?">
    <xsl:param name="old" as="element(ts:annotation)"/>
    <xsl:param name="new" as="element(ts:annotation)"/>
    <xsl:param name="partners" as="map(xs:string, element())"/>
    <xsl:variable name="before" as="element()?" select="lib:parent-fact($old)"/>
    <xsl:variable name="after" as="element()?" select="lib:parent-fact($new)"/>
    <xsl:if test="if ($before and $after) then not($partners(generate-id($before)) is $after)
      else $lib:same-origin and ($before or $after)">
      <xsl:sequence select="lib:changed($old, 'parent', $before, $after)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:parent-fact" as="element(ts:annotation)?">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="$annotation/@ts:parent/key('lib:fact', .)[1]"/>
  </xsl:function>

  <!-- The annotation, or its nearest ancestor that has times. A circle of references has none. -->
  <xsl:function name="lib:aligned" as="element(ts:annotation)?">
    <xsl:param name="lineage" as="element(ts:annotation)+"/>
    <xsl:sequence select="head($lineage) ! (
      if (@ts:start) then . else (lib:parent-fact(.) except $lineage) ! lib:aligned((., $lineage)))"/>
  </xsl:function>

  <xsl:function name="lib:span" as="xs:string">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="string(lib:aligned($annotation) ! ('&#9;' || @ts:start || '&#9;' || @ts:end)) || '&#9;'"/>
  </xsl:function>

</xsl:stylesheet>
