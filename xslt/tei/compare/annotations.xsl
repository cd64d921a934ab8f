<?xml version="1.0" encoding="UTF-8"?>
<!-- Annotations that were added, removed, moved or changed. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:compare="urn:tei-spoken:private:compare"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="compare:annotation" match="ts:annotation" use="@ts:id"/>

  <!-- Tier by tier, and in time order within each. -->
  <xsl:template name="compare:annotations" as="element(ts:difference)*">
    <xsl:param name="tier-pairs" as="map(*)*"/>
    <!-- A tier and its partner have one number, whatever their names. -->
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="map:merge(
      $tier-pairs ! (let $number := position() return (?old, ?new) ! map:entry(generate-id(), $number)))"/>
    <xsl:variable name="tier-number" as="function(element()) as xs:integer"
      select="function ($annotation) {$numbers(generate-id($annotation/..))}"/>
    <xsl:variable name="pairs" as="map(*)*"
      select="compare:annotation-pairs($tier-pairs?old/ts:annotation, $tier-pairs?new/ts:annotation, $tier-number)"/>
    <xsl:variable name="partners" as="map(xs:string, element())"
      select="map:merge($pairs[?old and ?new] ! map:entry(generate-id(?old), ?new))"/>
    <!--
      Annotations of one time, such as the words of an utterance, are told apart by their text alone. Once one of
      them has changed, a difference in order or parent may only mean that two equal words were mixed up.
    -->
    <xsl:variable name="changed-times" as="map(xs:string, xs:boolean)" select="
      map:merge($pairs[?moved or not(?old eq ?new)] ! (?old, ?new) ! map:entry(compare:time-key(.), true()))"/>
    <xsl:for-each-group select="$pairs" group-by="$tier-number((?old, ?new)[1])">
      <xsl:sort select="current-grouping-key()"/>
      <xsl:variable name="tier-pair" as="map(*)" select="$tier-pairs[current-grouping-key()]"/>
      <xsl:variable name="certain" as="map(*)*"
        select="current-group()[?old][not($changed-times(compare:time-key(?old)))]"/>
      <xsl:perform-sort>
        <xsl:sort select="number(substring-before(@start || '+', '+'))"/>
        <!-- That a whole tier has come or gone is said once, of the tier. -->
        <xsl:apply-templates mode="compare:pair"
          select="if ($tier-pair?old and $tier-pair?new) then current-group() else current-group()[?old and ?new]"/>
        <xsl:apply-templates select="$certain" mode="compare:parents">
          <xsl:with-param name="partners" select="$partners"/>
        </xsl:apply-templates>
        <xsl:sequence select="compare:out-of-order($certain) ! compare:reordered(?old)"/>
      </xsl:perform-sort>
    </xsl:for-each-group>
  </xsl:template>

  <!-- The keys go from the surest to the weakest. A pair has "moved" if its two differ in time or tier. -->
  <xsl:function name="compare:annotation-pairs" as="map(*)*">
    <xsl:param name="old" as="element(ts:annotation)*"/>
    <xsl:param name="new" as="element(ts:annotation)*"/>
    <xsl:param name="tier-number" as="function(element()) as xs:integer"/>
    <xsl:variable name="place" as="function(element()) as xs:string"
      select="function ($it) {$tier-number($it) || compare:time-key($it)}"/>
    <xsl:variable name="keys" as="function(*)+">
      <xsl:sequence select="function ($it) {$place($it) || compare:parent($it) || '&#9;' || $it}"/>
      <xsl:sequence select="function ($it) {$place($it) || compare:own-text($it)}"/>
      <xsl:sequence select="$place"/>
      <xsl:sequence select="function ($it) {compare:time-key($it) || compare:own-text($it)}"/>
      <xsl:sequence select="function ($it) {
        $tier-number($it) || '&#9;' || compare:timed($it)/@ts:start || '&#9;' || compare:own-text($it)}"/>
      <xsl:sequence select="function ($it) {$tier-number($it) || '&#9;' || compare:own-text($it)}"/>
    </xsl:variable>
    <xsl:for-each select="compare:pairs($old, $new, $keys)">
      <xsl:sequence select="if (?old and ?new) then map:put(., 'moved', $place(?old) ne $place(?new)) else ."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match=".[?moved]" mode="compare:pair" priority="2" as="element(ts:difference)+">
    <xsl:sequence select="compare:moved(?old, ?new)"/>
    <xsl:next-match/>
  </xsl:template>

  <xsl:mode name="compare:parents" on-no-match="fail"/>

  <!-- Between formats, that one has references and the other has none is said once, of the tier. -->
  <xsl:template match="." mode="compare:parents" as="element(ts:difference)?">
    <xsl:param name="partners" as="map(xs:string, element())"/>
    <xsl:param name="same-origin" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="before" as="element()?" select="compare:parent(?old)"/>
    <xsl:variable name="after" as="element()?" select="compare:parent(?new)"/>
    <xsl:if test="if ($before and $after) then not($partners(generate-id($before)) is $after)
      else $same-origin and ($before or $after)">
      <xsl:sequence select="compare:changed(?old, 'parent', $before, $after)"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="compare:parent" as="element(ts:annotation)?">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="$annotation/@ts:parent/key('compare:annotation', .)[1]"/>
  </xsl:function>

  <!-- The annotation, or its nearest ancestor that has times. A circle of references has none. -->
  <xsl:function name="compare:timed" as="element(ts:annotation)?">
    <xsl:param name="lineage" as="element(ts:annotation)+"/>
    <xsl:sequence select="head($lineage) ! (
      if (@ts:start) then . else (compare:parent(.) except $lineage) ! compare:timed((., $lineage)))"/>
  </xsl:function>

  <!-- A string that annotations share if they have the same times. -->
  <xsl:function name="compare:time-key" as="xs:string">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="compare:timed($annotation) ! ('&#9;' || @ts:start || '&#9;' || @ts:end) || '&#9;'"/>
  </xsl:function>

</xsl:stylesheet>
