<?xml version="1.0" encoding="UTF-8"?>
<!--
  Annotations as stretches of time, for targets without references between annotations. An interval is a map:

    annotation                the ts:annotation, whose string value is the text
    start, end                seconds
    start-point, end-point    the ids of its points; absent for a boundary inside a subdivided annotation
    estimated                 true if start or end is not a time that the transcript gives
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The annotations of each tier as intervals in time order, by tier id. Untimed points are
    estimated, and the parts of a subdivision share their parent's time evenly.</xd:desc></xd:doc>
  <xsl:function name="ts:intervals" as="map(xs:string, map(*)*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="lib:intervals($score, lib:estimated-times($score, lib:times($score)))"/>
  </xsl:function>

  <xsl:function name="lib:intervals" as="map(xs:string, map(*)*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="untimed" as="map(xs:string, xs:boolean)"
      select="map:merge($score/ts:point[not(@time)] ! map:entry(string(@id), true()))"/>
    <xsl:variable name="interval" as="function(element(ts:annotation)) as map(*)" select="function ($annotation) {
      let $from := string($annotation/@start), $to := string($annotation/@end), $start := $times($from),
        $end := $times($to)
      return map {'annotation': $annotation, 'start': $start, 'end': if ($end lt $start) then $start else $end,
        'start-point': $from, 'end-point': $to, 'estimated': exists(($untimed($from), $untimed($to)))}}"/>
    <xsl:sequence select="fold-left(lib:parents-first($score/ts:tier), map {}, function ($done, $tier) {
      map:put($done, string($tier/@id), sort(
        if (lib:is-symbolic($tier)) then lib:shares($tier, $done($tier/@parent), $interval)
        else $tier/ts:annotation ! $interval(.),
        (), function ($each) {$each?start}))
      })"/>
  </xsl:function>

  <xsl:function name="lib:shares" as="map(*)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="parent-intervals" as="map(*)*"/>
    <xsl:param name="interval" as="function(element(ts:annotation)) as map(*)"/>
    <xsl:variable name="parents" as="map(xs:string, map(*))"
      select="map:merge($parent-intervals ! map:entry(string(?annotation/@id), .))"/>
    <xsl:for-each-group select="$tier/ts:annotation" group-by="@parent">
      <xsl:variable name="parent" as="map(*)"
        select="if (map:contains($parents, @parent)) then $parents(@parent) else $interval(lib:named-parent(.))"/>
      <xsl:variable name="parts" as="xs:integer" select="count(current-group())"/>
      <xsl:sequence select="if ($parts eq 1) then map:put($parent, 'annotation', .) else current-group() ! map {
        'annotation': .,
        'start': lib:between($parent?start, $parent?end, position() - 1, $parts),
        'end': lib:between($parent?start, $parent?end, position(), $parts),
        'start-point': if (position() eq 1) then $parent?start-point else (),
        'end-point': if (position() eq $parts) then $parent?end-point else (),
        'estimated': true()}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    Improves on lib:times for time subdivisions: their untimed boundaries divide the parent evenly, as ELAN
    shows them, wherever other tiers' points happen to fall. The result need not follow the timeline's order.
  -->
  <xsl:function name="lib:estimated-times" as="map(xs:string, xs:decimal)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:iterate select="lib:parents-first($score[ts:point[not(@time)]]/ts:tier[@relation = 'time-subdivision'])">
      <xsl:param name="estimates" as="map(xs:string, xs:decimal)" select="$times"/>
      <xsl:on-completion select="$estimates"/>
      <xsl:variable name="contents" as="map(*)" select="lib:contents(lib:aligned-ancestor(.), ts:annotation, $times)"/>
      <xsl:next-iteration>
        <xsl:with-param name="estimates" select="map:merge(($estimates,
          map:keys($contents)[.] ! lib:even-boundaries($contents(.), $estimates)), map {'duplicates': 'use-last'})"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="lib:even-boundaries" as="map(xs:string, xs:decimal)*">
    <xsl:param name="parts" as="element(ts:annotation)+"/>
    <xsl:param name="estimates" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="points" as="element(ts:point)+" select="($parts[1]/@start, $parts ! @end) ! lib:point(.)"/>
    <xsl:if test="deep-equal(data(tail($parts) ! @start), data($parts[position() lt last()] ! @end))">
      <xsl:sequence select="for-each-pair($points,
        lib:interpolated($points ! (if (@time or position() = (1, last())) then $estimates(@id) else '')),
        function ($point, $time) {map:entry(string($point/@id), $time)})"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:aligned-ancestor" as="element(ts:tier)?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="tail(lib:lineage($tier))[not(lib:is-symbolic(.))][1]"/>
  </xsl:function>

  <xsl:function name="lib:report-estimates" as="empty-sequence()">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:sequence select="ts:warn('estimated-time', 'The target needs a time that the transcript does not give;
      such boundaries are evenly spaced.', $intervals[?estimated]?annotation)"/>
  </xsl:function>

  <!--
    Deals intervals in time order out to as few lanes as keep each free of overlaps. There is always a first
    lane. Two intervals with one start count as overlapping, even if they have no length.
  -->
  <xsl:function name="lib:lanes" as="array(map(*)*)">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:variable name="numbers" as="xs:integer*">
      <xsl:iterate select="$intervals">
        <xsl:param name="last" as="map(*)*" select="()"/>
        <xsl:variable name="start" as="xs:decimal" select="?start"/>
        <xsl:variable name="lane" as="xs:integer"
          select="($last ! (if (?end le $start and ?start lt $start) then position() else ()), count($last) + 1)[1]"/>
        <xsl:sequence select="$lane"/>
        <xsl:next-iteration>
          <xsl:with-param name="last"
            select="if (empty($last[2]) and $lane eq 1) then . else insert-before(remove($last, $lane), $lane, .)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:variable name="lanes" as="array(*)*">
      <xsl:for-each-group select="$intervals" group-by="let $i := position() return $numbers[$i]">
        <xsl:sequence select="[current-group()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="if (exists($lanes)) then array:join($lanes) else [()]"/>
  </xsl:function>

  <xsl:function name="lib:lane-name" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="lane" as="xs:integer"/>
    <xsl:sequence select="$name || (' (' || $lane || ')')[$lane gt 1]"/>
  </xsl:function>

  <xsl:function name="lib:report-overlaps" as="empty-sequence()">
    <xsl:param name="moved" as="element(ts:annotation)*"/>
    <xsl:sequence select="ts:warn('overlap-moved', 'The target allows no overlap within a tier; an annotation went to
      a further tier, whose name ends in (2), (3) and so on.', $moved)"/>
  </xsl:function>

</xsl:stylesheet>
