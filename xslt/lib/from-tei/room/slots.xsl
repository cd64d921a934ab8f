<?xml version="1.0" encoding="UTF-8"?>
<!--
  Room for annotations that have no length, or only estimated times. In a target that allows no overlap within a tier,
  they would push their neighbours into a further one. Instead they go into the tier's own gaps or, where there is
  none, take a millisecond each from a neighbour. Annotations that truly overlap are left as they are.

  A slot is a map of an "annotation", the "start" and "end" that it is to get, and those that it "had", as such a map.
  "parts" is the number of milliseconds that it needs.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:room="urn:tei-spoken:private:room"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="parts.xsl"/>
  <xsl:include href="score.xsl"/>

  <xsl:variable name="room:least-length" as="xs:decimal" select="0.001"/>

  <xsl:function name="lib:with-room" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
    <xsl:variable name="may-lack-room" as="xs:boolean" select="$score/ts:point[not(@time)]
      or $score/ts:tier/ts:annotation[@start][$times(@end) - $times(@start) lt $room:least-length]"/>
    <xsl:variable name="moved" as="map(*)*"
      select="if ($may-lack-room) then room:slots($score)[room:has-moved(.)] else ()"/>
    <xsl:sequence select="if (exists($moved)) then room:with-slots($score, $moved) else $score"/>
  </xsl:function>

  <xsl:function name="room:has-moved" as="xs:boolean">
    <xsl:param name="slot" as="map(*)"/>
    <xsl:sequence select="$slot?start ne $slot?had?start or $slot?end ne $slot?had?end"/>
  </xsl:function>

  <xsl:function name="room:moved-to" as="map(*)">
    <xsl:param name="slot" as="map(*)"/>
    <xsl:param name="start" as="xs:decimal"/>
    <xsl:param name="end" as="xs:decimal"/>
    <xsl:sequence select="$slot => map:put('start', $start) => map:put('end', $end)"/>
  </xsl:function>

  <!-- The slots of all tiers that have times. A tier follows its parent before it makes room for its own. -->
  <xsl:function name="room:slots" as="map(*)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:estimated-times($score)"/>
    <xsl:iterate select="lib:parents-first($score/ts:tier[not(lib:is-symbolic(.))][not(@unit = 'point')])">
      <xsl:param name="by-tier" as="map(xs:string, map(*)*)" select="map {}"/>
      <xsl:on-completion select="$by-tier?*"/>
      <xsl:variable name="parents" as="map(*)*" select="lib:aligned-ancestor(.) ! $by-tier(@id)"/>
      <xsl:variable name="below" as="map(*)" select="room:instants-below(., $times)"/>
      <xsl:variable name="slots" as="map(*)*" select="ts:annotation ! room:with-parts(room:slot(., $times), $below)"/>
      <xsl:variable name="is-of-instants" as="xs:boolean" select="every $slot in $slots
        satisfies $slot?start eq $slot?end and $slot?has-start and $slot?has-end"/>
      <xsl:variable name="moved" as="map(*)*" select="$parents[room:has-moved(.)]"/>
      <xsl:variable name="following" as="map(*)*" select="
        sort(if (exists($moved)) then room:following($slots, $moved) else $slots, (), function ($slot) {$slot?start})"/>
      <xsl:next-iteration>
        <xsl:with-param name="by-tier" select="
          map:put($by-tier, string(@id), if ($is-of-instants) then $following else room:fitted($following, $parents))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- "has-start" and "has-end" say whether the transcript gives these times. -->
  <xsl:function name="room:slot" as="map(*)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="start" as="xs:decimal" select="$times($annotation/@start)"/>
    <xsl:variable name="end" as="xs:decimal" select="max(($start, $times($annotation/@end)))"/>
    <xsl:sequence select="map {
      'annotation': $annotation, 'start': $start, 'end': $end, 'had': map {'start': $start, 'end': $end},
      'has-start': exists(lib:point($annotation/@start)/@time), 'has-end': exists(lib:point($annotation/@end)/@time)}"/>
  </xsl:function>

  <xsl:function name="room:is-short" as="xs:boolean">
    <xsl:param name="slot" as="map(*)"/>
    <xsl:sequence select="$slot?end - $slot?start lt $room:least-length"/>
  </xsl:function>

  <xsl:function name="room:is-fixed" as="xs:boolean">
    <xsl:param name="slot" as="map(*)"/>
    <xsl:sequence select="$slot?has-start and $slot?has-end and not(room:is-short($slot))"/>
  </xsl:function>

  <!-- The slots, which are in time order, with room for each that lacks it. -->
  <xsl:function name="room:fitted" as="map(*)*">
    <xsl:param name="slots" as="map(*)*"/>
    <xsl:param name="parents" as="map(*)*"/>
    <xsl:variable name="runs" as="map(*)*">
      <xsl:for-each-group select="room:with-verdicts($slots)" group-ending-with=".[not(?lacks-room)]">
        <xsl:sequence select="
          map {'lacking': current-group()[?lacks-room], 'next': current-group()[not(?lacks-room)]}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <!-- A slot is held back until it is known whether the run after it needs some of its time. -->
    <xsl:iterate select="$runs">
      <xsl:param name="previous" as="map(*)?" select="()"/>
      <xsl:on-completion select="$previous"/>
      <xsl:variable name="placed" as="map(*)+" select="
        if (exists(?lacking)) then room:placed($previous, ?lacking, ?next, $parents) else ($previous, ?next)"/>
      <xsl:sequence select="$placed[position() lt last()]"/>
      <xsl:next-iteration>
        <xsl:with-param name="previous" select="$placed[last()]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Adds to each slot whether it "lacks-room", and how far the slots before it that have room "reach". -->
  <xsl:function name="room:with-verdicts" as="map(*)*">
    <xsl:param name="slots" as="map(*)*"/>
    <xsl:variable name="limited" as="map(*)*">
      <xsl:for-each-group select="$slots" group-ending-with=".[room:is-fixed(.)]">
        <xsl:variable name="limit" as="xs:decimal?" select="current-group()[last()][room:is-fixed(.)]?start"/>
        <xsl:sequence select="current-group() ! map:put(., 'limit', $limit)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:iterate select="$limited">
      <xsl:param name="reach" as="xs:decimal?" select="()"/>
      <xsl:param name="known-reach" as="xs:decimal?" select="()"/>
      <xsl:variable name="truly-overlaps" as="xs:boolean"
        select="?has-start and ?start lt $known-reach or ?has-end and ?end gt ?limit"/>
      <xsl:variable name="lacks-room" as="xs:boolean"
        select="not(room:is-fixed(.) or $truly-overlaps) and (room:is-short(.) or ?start lt $reach or ?end gt ?limit)"/>
      <xsl:sequence select=". => map:put('lacks-room', $lacks-room) => map:put('reach', $reach)"/>
      <xsl:next-iteration>
        <xsl:with-param name="reach" select="if ($lacks-room) then $reach else max(($reach, ?end))"/>
        <xsl:with-param name="known-reach" select="if (?has-end) then max(($known-reach, ?end)) else $known-reach"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The run shares a stretch as near as can be to where it was. The result has its neighbours too. -->
  <xsl:function name="room:placed" as="map(*)+">
    <xsl:param name="previous" as="map(*)?"/>
    <xsl:param name="run" as="map(*)+"/>
    <xsl:param name="next" as="map(*)?"/>
    <xsl:param name="parents" as="map(*)*"/>
    <xsl:variable name="need" as="xs:decimal" select="sum($run?parts) * $room:least-length"/>
    <xsl:variable name="from" as="xs:decimal" select="$run[1]?start"/>
    <xsl:variable name="to" as="xs:decimal" select="max($run?end)"/>
    <xsl:variable name="gap" as="map(*)" select="room:gap($run, $next, $parents)"/>
    <xsl:variable name="inside" as="map(*)"
      select="map {'start': max(($from, $gap?start)), 'end': min(($to, $gap?end))}"/>
    <xsl:variable name="length" as="xs:decimal" select="min((max(($need, $to - $from)), $gap?end - $gap?start))"/>
    <xsl:choose>
      <xsl:when test="$inside?end - $inside?start ge $need">
        <xsl:sequence select="$previous, room:shared($run, $inside?start, $inside?end), $next"/>
      </xsl:when>
      <xsl:when test="$length ge $need">
        <xsl:variable name="start" as="xs:decimal" select="min(($inside?start, $gap?end - $length))"/>
        <xsl:sequence select="$previous, room:shared($run, $start, $start + $length), $next"/>
      </xsl:when>
      <xsl:when test="$previous?end ge $gap?start and $previous?start + $need lt $gap?end and not($gap?opens-parent)">
        <xsl:variable name="start" as="xs:decimal" select="$gap?end - $need"/>
        <xsl:sequence select="
          room:moved-to($previous, $previous?start, $start), room:shared($run, $start, $gap?end), $next"/>
      </xsl:when>
      <xsl:when test="$gap?start + $need lt $next?end">
        <xsl:variable name="end" as="xs:decimal" select="$gap?start + $need"/>
        <xsl:sequence select="$previous, room:shared($run, $gap?start, $end)"/>
        <xsl:sequence select="room:moved-to($next, max(($end, $next?start)), $next?end)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$previous, $run, $next"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The free stretch round a run, within a parent. At the boundary of two parents, it is the one with more room. -->
  <xsl:function name="room:gap" as="map(*)">
    <xsl:param name="run" as="map(*)+"/>
    <xsl:param name="next" as="map(*)?"/>
    <xsl:param name="parents" as="map(*)*"/>
    <xsl:variable name="start" as="xs:decimal" select="($run[1]?reach, min((0, $run[1]?start)))[1]"/>
    <xsl:variable name="end" as="xs:decimal"
      select="($next?start, max(($start, $run?end)) + count($run) * $untimed-step)[1]"/>
    <xsl:variable name="last" as="xs:integer" select="room:last-begun($parents, $run[1]?start, 0, count($parents))"/>
    <xsl:variable name="gaps" as="map(*)*" select="subsequence($parents, $last - 1, 2)[?end ge max($run?end)]
      ! map {'start': max(($start, ?start)), 'end': min(($end, ?end)), 'opens-parent': ?start ge $start}"/>
    <xsl:sequence select="
      (sort($gaps, (), function ($gap) {$gap?start - $gap?end}), map {'start': $start, 'end': $end})[1]"/>
  </xsl:function>

  <!--
    The number of the last of the slots that has begun at a time. It lies between $low, which may be 0, and $high.
  -->
  <xsl:function name="room:last-begun" as="xs:integer">
    <xsl:param name="slots" as="map(*)*"/>
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:param name="low" as="xs:integer"/>
    <xsl:param name="high" as="xs:integer"/>
    <xsl:variable name="middle" as="xs:integer" select="($low + $high + 1) idiv 2"/>
    <xsl:sequence select="
      if ($low eq $high) then $low
      else if ($slots[$middle]?start le $time) then room:last-begun($slots, $time, $middle, $high)
      else room:last-begun($slots, $time, $low, $middle - 1)"/>
  </xsl:function>

</xsl:stylesheet>
