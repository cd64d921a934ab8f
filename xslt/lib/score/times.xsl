<?xml version="1.0" encoding="UTF-8"?>
<!-- Times and points. A time is xs:decimal seconds; a ts:point has an id, a place in the order, and perhaps a time. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Where a target needs times and no later point has one, points follow each other at this
    many seconds.</xd:desc></xd:doc>
  <xsl:param name="untimed-step" as="xs:decimal" select="1"/>

  <!-- A number as tools write it, exponent or decimal comma included. Nothing if it is not a number. -->
  <xsl:function name="lib:number" as="xs:decimal?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="$text castable as xs:decimal">
        <xsl:sequence select="xs:decimal($text)"/>
      </xsl:when>
      <xsl:when test="matches($text, '^\s*[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?0*[0-9]{1,2})?\s*$')">
        <!-- Not by way of xs:double, which would turn 1e-05 into a long fraction. -->
        <xsl:variable name="parts" as="xs:string+" select="tokenize(translate($text, ',', '.'), '[eE]')"/>
        <xsl:variable name="exponent" as="xs:integer" select="xs:integer(($parts[2], 0)[1])"/>
        <xsl:variable name="zeros" as="xs:string" select="string-join((2 to abs($exponent)) ! '0')"/>
        <xsl:sequence select="xs:decimal($parts[1]) * xs:decimal(
          if ($exponent eq 0) then '1' else if ($exponent gt 0) then '10' || $zeros else '0.' || $zeros || '1')"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- A time without which the file cannot be read. -->
  <xsl:function name="lib:seconds" as="xs:decimal?">
    <xsl:param name="time" as="attribute()?"/>
    <xsl:variable name="seconds" as="xs:decimal?" select="lib:number($time)"/>
    <xsl:sequence select="if (exists($seconds) or not($time)) then $seconds
      else ts:fail('bad-time', 'The time ' || lib:quoted($time) || ' is not a number of seconds.', $time/..)"/>
  </xsl:function>

  <!-- The time of the when that a pointer in TEI of our form names. -->
  <xsl:function name="lib:time-at" as="xs:decimal?">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:sequence select="$pointer/id(lib:target(.)) ! lib:number(@interval)"/>
  </xsl:function>

  <xd:doc><xd:desc>For a reader whose format has times and no timeline: a map from each of the times to the id of its
    point.</xd:desc></xd:doc>
  <xsl:function name="ts:point-ids" as="map(xs:decimal, xs:string)">
    <xsl:param name="times" as="xs:decimal*"/>
    <xsl:sequence select="map:merge(sort(distinct-values($times)) ! map:entry(., 'T' || position()))"/>
  </xsl:function>

  <xd:doc><xd:desc>Gives the points of a score. Its parameter "ids" takes the result of
    ts:point-ids.</xd:desc></xd:doc>
  <xsl:template name="ts:points" as="element(ts:point)*">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:for-each select="sort(map:keys($ids))">
      <ts:point id="{$ids(.)}" time="{.}"/>
    </xsl:for-each>
  </xsl:template>

  <!-- The time of every point, by id. An untimed point gets an estimate that keeps its place in the order. -->
  <xsl:function name="lib:times" as="map(xs:string, xs:decimal)" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="points" as="element(ts:point)*" select="$score/ts:point"/>
    <xsl:choose>
      <xsl:when test="$points[not(@time)]">
        <xsl:variable name="times" as="xs:decimal*" select="lib:interpolated($points ! (xs:decimal(@time), '')[1])"/>
        <xsl:sequence select="map:merge($points ! (let $i := position() return map:entry(string(@id), $times[$i])))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map:merge($points ! map:entry(string(@id), xs:decimal(@time)))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Takes times, with '' for each that is unknown, and spaces the unknown ones evenly between their neighbours. -->
  <xsl:function name="lib:interpolated" as="xs:decimal*">
    <xsl:param name="times" as="xs:anyAtomicType*"/>
    <xsl:variable name="known" as="xs:integer*"
      select="$times ! (if (. instance of xs:decimal) then position() else ())"/>
    <xsl:sequence select="for-each-pair((0, $known), ($known, count($times) + 1),
      function ($left as xs:integer, $right as xs:integer) {
      let $from := $times[$left], $to := $times[$right], $steps := $right - $left
      return ((1 to $steps - 1) ! (
          if (exists($from) and exists($to)) then lib:between($from, $to, ., $steps)
          else if (exists($from)) then $from + . * $untimed-step
          else if (exists($to)) then lib:between(min((0, $to)), $to, . - 1, $steps - 1)
          else (. - 1) * $untimed-step),
        $to)
      })"/>
  </xsl:function>

  <!-- The time after $step of $steps equal steps, to the microsecond. -->
  <xsl:function name="lib:between" as="xs:decimal">
    <xsl:param name="from" as="xs:decimal"/>
    <xsl:param name="to" as="xs:decimal"/>
    <xsl:param name="step" as="xs:integer"/>
    <xsl:param name="steps" as="xs:integer"/>
    <xsl:sequence select="
      if ($step eq $steps) then $to else $from + (($to - $from) * $step * 1000000 idiv $steps) * 0.000001"/>
  </xsl:function>

  <xsl:function name="lib:ascending" as="xs:boolean">
    <xsl:param name="values" as="xs:decimal*"/>
    <xsl:sequence select="deep-equal($values, sort($values))"/>
  </xsl:function>

  <!--
    Sorts annotations into the annotations of a tier that contain them in time. The result has the contents
    of each container, in time order, under its id, and what fits in none under ''.

    One sweep is enough even where containers overlap: if any that has begun holds an annotation,
    the one that reaches furthest does.
  -->
  <xsl:function name="lib:contents" as="map(xs:string, element(ts:annotation)+)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="placed" as="array(*)*">
      <xsl:iterate select="sort(($tier/ts:annotation, $annotations), (), function ($a) {$times($a/@start)})">
        <xsl:param name="latest" as="xs:string" select="''"/>
        <xsl:param name="latest-end" as="xs:decimal?" select="()"/>
        <xsl:param name="furthest" as="xs:string" select="''"/>
        <xsl:param name="furthest-end" as="xs:decimal?" select="()"/>
        <xsl:variable name="end" as="xs:decimal" select="$times(@end)"/>
        <xsl:choose>
          <xsl:when test=".. is $tier">
            <xsl:next-iteration>
              <xsl:with-param name="latest" select="string(@id)"/>
              <xsl:with-param name="latest-end" select="$end"/>
              <xsl:with-param name="furthest" select="if ($end lt $furthest-end) then $furthest else string(@id)"/>
              <xsl:with-param name="furthest-end" select="if ($end lt $furthest-end) then $furthest-end else $end"/>
            </xsl:next-iteration>
          </xsl:when>
          <xsl:otherwise>
            <xsl:sequence select="
              [if ($end le $latest-end) then $latest else if ($end le $furthest-end) then $furthest else '', .]"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:iterate>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each-group select="$placed[exists($annotations)]" group-by="?1">
        <xsl:map-entry key="current-grouping-key()" select="current-group() ! ?2"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A dependent tier's annotations by the id of their parent, and those that have none under ''. -->
  <xsl:function name="lib:by-parent" as="map(xs:string, element(ts:annotation)+)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="parent" as="element(ts:tier)" select="lib:parent-tier($tier)"/>
    <xsl:choose>
      <xsl:when test="lib:is-symbolic($tier) or lib:is-symbolic($parent)">
        <xsl:map>
          <xsl:for-each-group select="$tier/ts:annotation" group-by="string(lib:named-parent(.)[.. is $parent]/@id)">
            <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
          </xsl:for-each-group>
        </xsl:map>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:contents($parent, $tier/ts:annotation, $times)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
