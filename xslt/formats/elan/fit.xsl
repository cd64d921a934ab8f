<?xml version="1.0" encoding="UTF-8"?>
<!--
  Rebuilds a score from another tool so that it keeps ELAN's rules: whole milliseconds from 0, no annotation
  without length, no overlap in a tier, dependent annotations inside their parents, and slots shared only
  within a time subdivision.

  A placed annotation is an interval (lib/from-tei/intervals.xsl) in milliseconds, with its "lane", its "parent" id
  if it has one, and the "owner" whose slots it uses.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="elan:latest" as="xs:integer" select="4294967294"/>

  <!-- A score from ELAN needs nothing done, unless a tier map or an edit has changed it. -->
  <xsl:function name="elan:fits" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="lib:origin($tei) = 'elan'
      and empty($score/ts:tier[@parent-source][not(lib:is-symbolic(.))])
      and empty($score/ts:point/@time[starts-with(., '-') or string-length(substring-after(., '.')) gt 3])
      and not(xs:decimal($score/ts:point[@time][last()]/@time) * 1000 gt $elan:latest)"/>
  </xsl:function>

  <xsl:function name="elan:fitted" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="keeps-ids" as="xs:boolean"/>
    <!-- ELAN numbers annotations a1, a2 and so on. Its own ids stay, as xenoData refers to them. -->
    <xsl:variable name="ids" as="map(xs:string, xs:string)" select="map:merge($score/ts:tier/ts:annotation
      ! map:entry(string(@id), if ($keeps-ids) then string(@id) else 'a' || position()))"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)"
      select="lib:intervals($score, lib:estimated-times($score, $times))"/>
    <xsl:variable name="layers" as="map(xs:string, map(*))" select="fold-left(lib:parents-first($score/ts:tier), map {},
      function ($done, $tier) {
        map:put($done, string($tier/@id), elan:layer($tier, $intervals($tier/@id), $tier/@parent ! $done(.)))})"/>
    <xsl:variable name="aligned" as="map(*)*" select="$score/ts:tier ! $layers(@id)[not(?symbolic)]?placed"/>
    <xsl:variable name="slots" as="array(*)*">
      <xsl:for-each-group select="$aligned ! ([?start, elan:slot(., ?start)], [?end, elan:slot(., ?end)])"
        group-by="?2">
        <xsl:sort select="?1"/>
        <xsl:sequence select="."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="prefix" as="xs:string"
      select="lib:free-name('ts', $ids?*[starts-with(., 'ts')] ! replace(., '[0-9]+$', ''))"/>
    <xsl:variable name="slot-ids" as="map(xs:string, xs:string)"
      select="map:merge($slots ! map:entry(?2, $prefix || position()))"/>
    <xsl:variable name="fitted" as="document-node()">
      <xsl:document>
        <ts:score>
          <xsl:for-each select="$slots">
            <ts:point id="{$prefix}{position()}" time="{?1 * 0.001}"/>
          </xsl:for-each>
          <xsl:sequence select="$score/ts:tier ! elan:lane-tiers(., $layers(@id), $ids, $slot-ids)"/>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="rounded" as="map(xs:string, xs:boolean)" select="
      map:merge($score/ts:point[@time][round($times(@id), 3) ne $times(@id)] ! map:entry(string(@id), true()))"/>
    <xsl:variable name="exact" as="map(*)*" select="$score/ts:tier[not($layers(@id)?symbolic)] ! $intervals(@id)"/>
    <xsl:sequence select="
      lib:report-estimates($exact),
      ts:warn('rounded-time', 'ELAN counts whole milliseconds; times have been rounded.',
        $exact[$rounded(?start-point) or $rounded(?end-point)]?annotation),
      ts:loss('time-out-of-range',
        'ELAN has no times below 0 or above 49 days; an annotation has been moved to that limit.',
        $exact[?start lt 0 or ?end * 1000 gt $elan:latest]?annotation),
      ts:warn('widened-annotation', 'ELAN has no annotations without length; each now lasts a millisecond.',
        $exact[elan:milliseconds(?start) eq elan:milliseconds(?end)]?annotation),
      lib:report-overlaps($score/ts:tier ! $layers(@id)?placed[?lane gt 1]?annotation),
      ts:loss('lost-hierarchy',
        'ELAN needs each dependent annotation inside one parent annotation; a tier that has others is independent.',
        $score/ts:tier[@parent][not(@parent-source = 'guessed')][not($layers(@id)?relation)]),
      ts:loss('lost-relation', 'A time subdivision has gaps, and has become an inclusion.',
        $score/ts:tier[@relation = 'time-subdivision'][$layers(@id)?relation = 'inclusion']),
      $fitted/*"/>
  </xsl:function>

  <xsl:function name="elan:milliseconds" as="xs:integer">
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:sequence select="if ($time lt 0) then 0 else min((xs:integer(round($time * 1000)), $elan:latest))"/>
  </xsl:function>

  <xsl:function name="elan:slot" as="xs:string">
    <xsl:param name="placed" as="map(*)"/>
    <xsl:param name="time" as="xs:integer"/>
    <xsl:sequence select="$placed?owner || ' ' || $time"/>
  </xsl:function>

  <!-- One tier: its "placed" annotations, the "relation" that it can keep, and whether that is "symbolic". -->
  <xsl:function name="elan:layer" as="map(*)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="parent" as="map(*)?"/>
    <xsl:choose>
      <xsl:when test="lib:is-symbolic($tier)">
        <xsl:variable name="lanes" as="map(*)"
          select="map:merge($parent?placed ! map:entry(string(?annotation/@id), ?lane))"/>
        <xsl:sequence select="map {'symbolic': true(), 'relation': string($tier/@relation),
          'placed': $tier/ts:annotation ! map {'annotation': ., 'lane': ($lanes(@parent), 1)[1]}}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="lanes" as="array(*)" select="lib:lanes($intervals ! map {'annotation': ?annotation,
          'start': elan:milliseconds(?start), 'end': max((elan:milliseconds(?end), elan:milliseconds(?start) + 1))})"/>
        <xsl:variable name="nested" as="map(*)*" select="
          if (exists($parent[not(?symbolic)]) and array:size($lanes) eq 1) then elan:nested($lanes?1, $parent?placed)
          else ()"/>
        <xsl:variable name="fits" as="xs:boolean"
          select="exists($parent[not(?symbolic)]) and count($nested) eq count($intervals)"/>
        <xsl:variable name="tiles" as="xs:boolean"
          select="$fits and $tier/@relation = 'time-subdivision' and elan:tiles($nested)"/>
        <xsl:sequence select="map {'symbolic': false(),
          'relation': if ($tiles) then 'time-subdivision' else 'inclusion'[$fits],
          'placed': if ($fits)
            then $nested ! elan:placed(., ?parent?lane, if ($tiles) then ?parent?owner else ?annotation/@id)
            else for $lane in 1 to array:size($lanes) return $lanes($lane) ! elan:placed(., $lane, ?annotation/@id)}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="elan:placed" as="map(*)">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="lane" as="xs:integer"/>
    <xsl:param name="owner" as="xs:string"/>
    <xsl:sequence select="
      $interval ! map {'annotation': ?annotation, 'start': ?start, 'end': ?end, 'lane': $lane, 'owner': $owner}"/>
  </xsl:function>

  <!-- Those of the intervals that lie in a parent, each with that "parent". -->
  <xsl:function name="elan:nested" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="parents" as="map(*)*"/>
    <xsl:iterate select="sort(($parents, $intervals), (), function ($interval) {$interval?start})">
      <xsl:param name="open" as="map(*)*" select="()"/>
      <xsl:variable name="this" as="map(*)" select="."/>
      <xsl:sequence select="$open[empty($this?lane)][?end ge $this?end][1] ! map:put($this, 'parent', .)"/>
      <xsl:next-iteration>
        <xsl:with-param name="open" select="if (exists(?lane)) then ($open[?end gt $this?start], .) else $open"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Parts that lie in their parents and do not overlap leave no gap exactly when they are as long as these. -->
  <xsl:function name="elan:tiles" as="xs:boolean">
    <xsl:param name="nested" as="map(*)*"/>
    <xsl:sequence select="sum($nested ! (?end - ?start))
      eq sum(map:merge($nested?parent ! map:entry(string(?annotation/@id), ?end - ?start))?*)"/>
  </xsl:function>

  <xsl:function name="elan:lane-tiers" as="element(ts:tier)+">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="layer" as="map(*)"/>
    <xsl:param name="ids" as="map(xs:string, xs:string)"/>
    <xsl:param name="slot-ids" as="map(xs:string, xs:string)"/>
    <xsl:for-each-group select="map {'lane': 1}, $layer?placed" group-by="?lane">
      <xsl:sort select="?lane"/>
      <xsl:variable name="suffix" as="xs:string?" select="('-lane' || ?lane)[current()?lane gt 1]"/>
      <ts:tier>
        <xsl:sequence select="$tier/(@* except (@parent, @relation))"/>
        <xsl:attribute name="id" select="$tier/@id || $suffix"/>
        <xsl:attribute name="name" select="lib:lane-name($tier/@name, ?lane)"/>
        <xsl:if test="$layer?relation">
          <xsl:attribute name="parent" select="$tier/@parent || $suffix"/>
          <xsl:attribute name="relation" select="$layer?relation"/>
        </xsl:if>
        <xsl:for-each select="current-group()[?annotation]">
          <xsl:choose>
            <xsl:when test="$layer?symbolic">
              <ts:annotation id="{$ids(?annotation/@id)}"
                parent="{$ids(?annotation/@parent)}">{?annotation}</ts:annotation>
            </xsl:when>
            <xsl:otherwise>
              <ts:annotation id="{$ids(?annotation/@id)}"
                start="{$slot-ids(elan:slot(., ?start))}"
                end="{$slot-ids(elan:slot(., ?end))}">{?annotation}</ts:annotation>
            </xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
