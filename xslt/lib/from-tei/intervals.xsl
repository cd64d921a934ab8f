<?xml version="1.0" encoding="UTF-8"?>
<!--
  Annotations as stretches of time, for targets without references between annotations. An interval is a map:

    annotation                the ts:annotation, whose string value is the text
    start, end                seconds
    start-point, end-point    the ids of its points; absent for a boundary inside a subdivided annotation
    estimated                 true if start or end is not a time that the transcript gives
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Gives a writer a start and an end for every annotation. The result maps the id of each tier to its
    intervals in time order. An interval is a map with "annotation", with "start" and "end" in seconds, and with
    "estimated", which is true if the transcript does not give those times. The parts of a subdivision share their
    parent's time evenly.</xd:desc></xd:doc>
  <xsl:function name="ts:intervals" as="map(xs:string, map(*)*)" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="lib:intervals($score, lib:estimated-times($score))"/>
  </xsl:function>

  <xsl:function name="lib:intervals" as="map(xs:string, map(*)*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="untimed" as="map(xs:string, xs:boolean)" select="lib:untimed-points($score)"/>
    <xsl:iterate select="lib:parents-first($score/ts:tier)">
      <xsl:param name="by-tier" as="map(xs:string, map(*)*)" select="map {}"/>
      <xsl:on-completion select="$by-tier"/>
      <xsl:variable name="intervals" as="map(*)*" select="
        if (lib:is-symbolic(.)) then lib:shares(., $by-tier(@parent), $times, $untimed)
        else ts:annotation ! lib:interval(., $times, $untimed)"/>
      <xsl:next-iteration>
        <xsl:with-param name="by-tier"
          select="map:put($by-tier, string(@id), sort($intervals, (), function ($interval) {$interval?start}))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="lib:untimed-points" as="map(xs:string, xs:boolean)" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="map:merge($score/ts:point[not(@time)] ! map:entry(string(@id), true()))"/>
  </xsl:function>

  <!-- For a writer that takes one at a time. It is spared the memory of all, unless an annotation has no points. -->
  <xsl:function name="lib:interval" as="map(*)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:variable name="score" as="element(ts:score)" select="$annotation/../.."/>
    <xsl:sequence select="
      if (lib:is-symbolic($annotation/..)) then lib:intervals-by-id($annotation/..)($annotation/@id)
      else lib:interval($annotation, lib:estimated-times($score), lib:untimed-points($score))"/>
  </xsl:function>

  <xsl:function name="lib:intervals-by-id" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="map:merge(ts:intervals($tier/..)($tier/@id) ! map:entry(string(?annotation/@id), .))"/>
  </xsl:function>

  <xsl:function name="lib:interval" as="map(*)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="untimed" as="map(xs:string, xs:boolean)"/>
    <xsl:variable name="start-point" as="xs:string" select="string($annotation/@start)"/>
    <xsl:variable name="end-point" as="xs:string" select="string($annotation/@end)"/>
    <xsl:variable name="start" as="xs:decimal" select="$times($start-point)"/>
    <xsl:variable name="end" as="xs:decimal" select="$times($end-point)"/>
    <xsl:sequence select="map {
      'annotation': $annotation,
      'start': $start,
      'end': if ($end lt $start) then $start else $end,
      'start-point': $start-point,
      'end-point': $end-point,
      'estimated': exists(($untimed($start-point), $untimed($end-point)))}"/>
  </xsl:function>

  <!-- The annotations that name one parent share its time evenly. That parent may lie in the wrong tier. -->
  <xsl:function name="lib:shares" as="map(*)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="parent-intervals" as="map(*)*"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="untimed" as="map(xs:string, xs:boolean)"/>
    <xsl:variable name="parents" as="map(xs:string, map(*))"
      select="map:merge($parent-intervals ! map:entry(string(?annotation/@id), .))"/>
    <xsl:for-each-group select="$tier/ts:annotation" group-by="@parent">
      <xsl:variable name="parent" as="map(*)" select="
        if (map:contains($parents, @parent)) then $parents(@parent)
        else lib:interval(lib:named-parent(.), $times, $untimed)"/>
      <xsl:variable name="parts" as="xs:integer" select="count(current-group())"/>
      <xsl:sequence select="
        if ($parts eq 1) then map:put($parent, 'annotation', .)
        else current-group() ! lib:share(., position(), $parts, $parent)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lib:share" as="map(*)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="part" as="xs:integer"/>
    <xsl:param name="parts" as="xs:integer"/>
    <xsl:param name="whole" as="map(*)"/>
    <xsl:map>
      <xsl:map-entry key="'annotation'" select="$annotation"/>
      <xsl:map-entry key="'start'" select="lib:between($whole?start, $whole?end, $part - 1, $parts)"/>
      <xsl:map-entry key="'end'" select="lib:between($whole?start, $whole?end, $part, $parts)"/>
      <xsl:map-entry key="'start-point'" select="if ($part eq 1) then $whole?start-point else ()"/>
      <xsl:map-entry key="'end-point'" select="if ($part eq $parts) then $whole?end-point else ()"/>
      <xsl:map-entry key="'estimated'" select="true()"/>
    </xsl:map>
  </xsl:function>

  <!--
    Improves on lib:times for time subdivisions: their untimed boundaries divide the parent evenly, as ELAN
    shows them, wherever other tiers' points happen to fall. The result need not follow the timeline's order.
  -->
  <xsl:function name="lib:estimated-times" as="map(xs:string, xs:decimal)" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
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

</xsl:stylesheet>
