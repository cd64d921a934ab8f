<?xml version="1.0" encoding="UTF-8"?>
<!--
  Decides where each annotation of another tool can stand in ELAN: in whole milliseconds from 0, with a length, without
  overlap in its tier, and inside its parent. The placement of a tier is a map:

    relation      to its parent tier, if it can keep one
    annotations   its placed annotations

  A placed annotation is a map too. The last three entries are absent if the tier is symbolic.

    annotation    the ts:annotation
    lane          1, or the number of the further tier to which an overlap has moved it
    start, end    milliseconds
    owner         the id of the annotation whose time slots it uses: its own, or that of the one that it subdivides
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="elan:latest" as="xs:integer" select="4294967294"/>

  <!-- The placement of each tier, by its id. $intervals are those of ts:intervals. -->
  <xsl:function name="elan:placements" as="map(xs:string, map(*))">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:iterate select="lib:parents-first($score/ts:tier)">
      <xsl:param name="placements" as="map(xs:string, map(*))" select="map {}"/>
      <xsl:on-completion select="$placements"/>
      <xsl:variable name="placement" as="map(*)">
        <xsl:apply-templates select="." mode="elan:placement">
          <xsl:with-param name="intervals" select="$intervals(@id)"/>
          <xsl:with-param name="parents" select="@parent ! $placements(.)?annotations"/>
        </xsl:apply-templates>
      </xsl:variable>
      <xsl:next-iteration>
        <xsl:with-param name="placements" select="map:put($placements, string(@id), $placement)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- A rule gets the tier's $intervals, and the placed annotations of its parent tier as $parents. -->
  <xsl:mode name="elan:placement" on-no-match="fail"/>

  <!-- An annotation without times follows its parent into whichever lane. -->
  <xsl:template match="ts:tier[lib:is-symbolic(.)]" mode="elan:placement" priority="2" as="map(*)">
    <xsl:param name="parents" as="map(*)*"/>
    <xsl:variable name="lanes" as="map(xs:string, xs:integer)"
      select="map:merge($parents ! map:entry(string(?annotation/@id), ?lane))"/>
    <xsl:sequence select="map {
      'relation': string(@relation),
      'annotations': ts:annotation ! map {'annotation': ., 'lane': ($lanes(@parent), 1)[1]}}"/>
  </xsl:template>

  <!-- A tier with times keeps its parent only if each annotation lies in one of the parent's, and none overlap. -->
  <xsl:template match="ts:tier[lib:parent-tier(.)[not(lib:is-symbolic(.))]]" mode="elan:placement" priority="1"
    as="map(*)">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="parents" as="map(*)*"/>
    <xsl:variable name="lanes" as="array(map(*)*)" select="elan:lanes($intervals)"/>
    <xsl:variable name="nested" as="map(*)*"
      select="if (array:size($lanes) eq 1) then elan:nested(array:head($lanes), $parents) else ()"/>
    <xsl:choose>
      <xsl:when test="count($nested) ne count($intervals)">
        <xsl:sequence select="elan:independent($lanes)"/>
      </xsl:when>
      <xsl:when test="@relation = 'time-subdivision' and elan:fill-their-parents($nested)">
        <xsl:sequence select="map {
          'relation': 'time-subdivision',
          'annotations': $nested ! elan:placed(?interval, ?parent?lane, ?parent?owner)}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map {
          'relation': 'inclusion',
          'annotations': $nested ! elan:placed(?interval, ?parent?lane, ?interval?annotation/@id)}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="ts:tier" mode="elan:placement" as="map(*)">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:sequence select="elan:independent(elan:lanes($intervals))"/>
  </xsl:template>

  <xsl:function name="elan:independent" as="map(*)">
    <xsl:param name="lanes" as="array(map(*)*)"/>
    <xsl:sequence select="map {
      'annotations': for $lane in 1 to array:size($lanes)
        return $lanes($lane) ! elan:placed(., $lane, ?annotation/@id)}"/>
  </xsl:function>

  <xsl:function name="elan:placed" as="map(*)">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="lane" as="xs:integer"/>
    <xsl:param name="owner" as="xs:string"/>
    <xsl:sequence select="
      $interval ! map {'annotation': ?annotation, 'start': ?start, 'end': ?end, 'lane': $lane, 'owner': $owner}"/>
  </xsl:function>

  <!-- Intervals in lanes, with their times in milliseconds. Each lasts at least one. -->
  <xsl:function name="elan:lanes" as="array(map(*)*)">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:variable name="rounded" as="map(*)*">
      <xsl:for-each select="$intervals">
        <xsl:variable name="start" as="xs:integer" select="elan:milliseconds(?start)"/>
        <xsl:sequence
          select="map {'annotation': ?annotation, 'start': $start, 'end': max((elan:milliseconds(?end), $start + 1))}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:lanes($rounded)"/>
  </xsl:function>

  <xsl:function name="elan:milliseconds" as="xs:integer">
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:sequence select="if ($time lt 0) then 0 else min((xs:integer(round($time * 1000)), $elan:latest))"/>
  </xsl:function>

  <!--
    For each of the intervals that lies in a placed annotation, a map of that "interval" and that "parent". One sweep
    goes through both in time order, with the parents that are still open. Only these have a lane as yet.
  -->
  <xsl:function name="elan:nested" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="parents" as="map(*)*"/>
    <xsl:iterate select="sort(($parents, $intervals), (), function ($interval) {$interval?start})">
      <xsl:param name="open" as="map(*)*" select="()"/>
      <xsl:variable name="this" as="map(*)" select="."/>
      <xsl:choose>
        <xsl:when test="exists(?lane)">
          <xsl:next-iteration>
            <xsl:with-param name="open" select="$open[?end gt $this?start], $this"/>
          </xsl:next-iteration>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="$open[?end ge $this?end][1] ! map {'interval': $this, 'parent': .}"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <!-- Parts that lie in their parents and do not overlap leave no gap exactly when they are as long as these. -->
  <xsl:function name="elan:fill-their-parents" as="xs:boolean">
    <xsl:param name="nested" as="map(*)*"/>
    <xsl:variable name="parent-lengths" as="map(xs:string, xs:integer)"
      select="map:merge($nested?parent ! map:entry(string(?annotation/@id), ?end - ?start))"/>
    <xsl:sequence select="sum($nested?interval ! (?end - ?start)) eq sum($parent-lengths?*)"/>
  </xsl:function>

</xsl:stylesheet>
