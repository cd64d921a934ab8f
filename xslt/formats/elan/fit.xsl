<?xml version="1.0" encoding="UTF-8"?>
<!--
  Rebuilds a score from another tool so that it keeps ELAN's rules. place.xsl decides where each annotation stands;
  this module makes the time slots and the tiers, and reports what has changed.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A score from ELAN needs nothing done, unless a tier map or an edit has changed it. -->
  <xsl:function name="elan:fits" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="lib:origin($tei) = 'elan'
      and empty($score/ts:tier[@parent-source][not(lib:is-symbolic(.))])
      and elan:has-elan-times($score)"/>
  </xsl:function>

  <!-- Whether all times are whole milliseconds within ELAN's range. -->
  <xsl:function name="elan:has-elan-times" as="xs:boolean">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="
      empty($score/ts:point/@time[starts-with(., '-') or string-length(substring-after(., '.')) gt 3])
      and not(xs:decimal($score/ts:point[@time][last()]/@time) * 1000 gt $elan:latest)"/>
  </xsl:function>

  <xsl:function name="elan:fitted" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="from-elan" as="xs:boolean"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($score)"/>
    <xsl:variable name="placements" as="map(xs:string, map(*))" select="elan:placements($score, $intervals)"/>
    <xsl:variable name="aligned" as="element(ts:tier)*" select="$score/ts:tier[not(lib:is-symbolic(.))]"/>
    <xsl:variable name="slots" as="map(*)*" select="elan:slots($aligned ! $placements(@id)?annotations)"/>
    <!-- ELAN numbers annotations a1, a2 and so on. Its own ids stay, as xenoData refers to them. -->
    <xsl:variable name="annotation-ids" as="map(xs:string, xs:string)" select="map:merge(
      $score/ts:tier/ts:annotation ! map:entry(string(@id), if ($from-elan) then string(@id) else 'a' || position()))"/>
    <xsl:variable name="prefix" as="xs:string"
      select="lib:free-name('ts', $annotation-ids?*[starts-with(., 'ts')] ! replace(., '[0-9]+$', ''))"/>
    <xsl:variable name="slot-ids" as="map(xs:string, xs:string)"
      select="map:merge($slots ! map:entry(?key, $prefix || position()))"/>
    <xsl:variable name="fitted" as="document-node()">
      <xsl:document>
        <ts:score>
          <xsl:for-each select="$slots">
            <ts:point id="{$slot-ids(?key)}" time="{?time * 0.001}"/>
          </xsl:for-each>
          <xsl:apply-templates select="$score/ts:tier" mode="elan:fit">
            <xsl:with-param name="placements" select="$placements"/>
            <xsl:with-param name="annotation-ids" select="$annotation-ids" tunnel="yes"/>
            <xsl:with-param name="slot-ids" select="$slot-ids" tunnel="yes"/>
          </xsl:apply-templates>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="elan:report-times($score, $aligned ! $intervals(@id))"/>
    <xsl:sequence select="elan:report-placements($score, $placements)"/>
    <xsl:sequence select="$fitted/ts:score"/>
  </xsl:function>

  <!-- The time slots of placed annotations, in time order. A slot is a map of its "key" and its "time". -->
  <xsl:function name="elan:slots" as="map(*)*">
    <xsl:param name="placed" as="map(*)*"/>
    <xsl:for-each-group group-by="?key" select="$placed ! (
      map {'key': elan:slot-key(?owner, ?start), 'time': ?start},
      map {'key': elan:slot-key(?owner, ?end), 'time': ?end})">
      <xsl:sort select="?time"/>
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Annotations that share a slot move together, so two boundaries share one only if they have the same owner. -->
  <xsl:function name="elan:slot-key" as="xs:string">
    <xsl:param name="owner" as="xs:string"/>
    <xsl:param name="time" as="xs:integer"/>
    <xsl:sequence select="$owner || ' ' || $time"/>
  </xsl:function>

  <xsl:mode name="elan:fit" on-no-match="fail"/>

  <!-- Each lane in use becomes a tier, and so does the first in any case. -->
  <xsl:template match="ts:tier" mode="elan:fit" as="element(ts:tier)+">
    <xsl:param name="placements" as="map(xs:string, map(*))"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="."/>
    <xsl:variable name="placement" as="map(*)" select="$placements(@id)"/>
    <xsl:for-each-group select="map {'lane': 1}, $placement?annotations" group-by="?lane">
      <xsl:sort select="?lane"/>
      <xsl:variable name="suffix" as="xs:string" select="if (?lane eq 1) then '' else '-lane' || ?lane"/>
      <ts:tier>
        <xsl:sequence select="$tier/(@* except (@parent, @relation))"/>
        <xsl:attribute name="id" select="$tier/@id || $suffix"/>
        <xsl:attribute name="name" select="lib:lane-name($tier/@name, ?lane)"/>
        <xsl:if test="$placement?relation">
          <xsl:attribute name="parent" select="$tier/@parent || $suffix"/>
          <xsl:attribute name="relation" select="$placement?relation"/>
        </xsl:if>
        <xsl:for-each select="current-group()">
          <xsl:apply-templates select="?annotation" mode="#current">
            <xsl:with-param name="placed" select="."/>
          </xsl:apply-templates>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="ts:tier[lib:is-symbolic(.)]/ts:annotation" mode="elan:fit">
    <xsl:param name="annotation-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <ts:annotation id="{$annotation-ids(@id)}" parent="{$annotation-ids(@parent)}">
      <xsl:sequence select="@language, text()"/>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="elan:fit">
    <xsl:param name="placed" as="map(*)"/>
    <xsl:param name="annotation-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="slot-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <ts:annotation id="{$annotation-ids(@id)}" start="{$slot-ids(elan:slot-key($placed?owner, $placed?start))}"
      end="{$slot-ids(elan:slot-key($placed?owner, $placed?end))}">
      <xsl:sequence select="@language, text()"/>
    </ts:annotation>
  </xsl:template>

  <!-- $intervals are those of the tiers with times, before any rounding. -->
  <xsl:function name="elan:report-times" as="empty-sequence()">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
    <xsl:variable name="rounded" as="map(xs:string, xs:boolean)" select="
      map:merge($score/ts:point[@time][round($times(@id), 3) ne $times(@id)] ! map:entry(string(@id), true()))"/>
    <xsl:sequence select="lib:report-estimates($intervals)"/>
    <xsl:sequence select="ts:warn('rounded-time', 'ELAN counts whole milliseconds; times have been rounded.',
      $intervals[$rounded(?start-point) or $rounded(?end-point)]?annotation)"/>
    <xsl:sequence select="ts:loss('time-out-of-range',
      'ELAN has no times below 0 or above 49 days; an annotation has been moved to that limit.',
      $intervals[?start lt 0 or ?end * 1000 gt $elan:latest]?annotation)"/>
    <xsl:sequence select="ts:warn('widened-annotation',
      'ELAN has no annotations without length; each now lasts a millisecond.',
      $intervals[elan:milliseconds(?start) eq elan:milliseconds(?end)]?annotation)"/>
  </xsl:function>

  <xsl:function name="elan:report-placements" as="empty-sequence()">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="placements" as="map(xs:string, map(*))"/>
    <xsl:sequence select="lib:report-overlaps($score/ts:tier ! $placements(@id)?annotations[?lane gt 1]?annotation)"/>
    <xsl:sequence select="ts:loss('lost-hierarchy',
      'ELAN needs each dependent annotation inside one parent annotation; a tier that has others is independent.',
      $score/ts:tier[@parent][not(@parent-source = 'guessed')][not($placements(@id)?relation)])"/>
    <xsl:sequence select="ts:loss('lost-relation', 'A time subdivision has gaps, and has become an inclusion.',
      $score/ts:tier[@relation = 'time-subdivision'][$placements(@id)?relation = 'inclusion'])"/>
  </xsl:function>

</xsl:stylesheet>
