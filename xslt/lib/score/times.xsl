<?xml version="1.0" encoding="UTF-8"?>
<!-- Times and points. A time is xs:decimal seconds; a ts:point has an id, a place in the order, and perhaps a time. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The seconds between time points that have no time and are followed by none that has one, for a target
    that needs times.</xd:desc></xd:doc>
  <xsl:param name="untimed-step" as="xs:decimal" select="1"/>

  <xd:doc><xd:desc>Makes time points for a reader whose format has times but no timeline. The result maps each of the
    times to the id of its point. Use these ids in your annotations, and give the map to the template
    ts:points.</xd:desc></xd:doc>
  <xsl:function name="ts:point-ids" as="map(xs:decimal, xs:string)">
    <xsl:param name="times" as="xs:decimal*"/>
    <xsl:sequence select="map:merge(sort(distinct-values($times)) ! map:entry(., 'T' || position()))"/>
  </xsl:function>

  <xd:doc><xd:desc>Gives the ts:point elements of a score, one for each time. Its parameter "ids" takes the result of
    ts:point-ids.</xd:desc></xd:doc>
  <xsl:template name="ts:points" as="element(ts:point)*">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:for-each select="sort(map:keys($ids))">
      <ts:point id="{$ids(.)}" time="{.}"/>
    </xsl:for-each>
  </xsl:template>

  <!-- As ts:points, with the ids of points that have no time, each under the time that it follows. -->
  <xsl:function name="lib:partly-timed-points" as="element(ts:point)*">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:param name="untimed" as="map(xs:decimal, xs:string*)*"/>
    <xsl:variable name="untimed-after" as="map(xs:decimal, xs:string*)"
      select="map:merge($untimed, map {'duplicates': 'combine'})"/>
    <xsl:for-each select="sort(distinct-values((map:keys($ids), map:keys($untimed-after))))">
      <xsl:if test="map:contains($ids, .)">
        <ts:point id="{$ids(.)}" time="{.}"/>
      </xsl:if>
      <xsl:for-each select="$untimed-after(.)">
        <ts:point id="{.}"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <!--
    Stamps in text or tables are so coarse that turns share a time, and only the order of their points tells which came
    first. This has the position of each point by its id, and is empty for a transcript of any other $origin.
  -->
  <xsl:function name="lib:turn-ranks" as="map(xs:string, xs:integer)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="origin" as="xs:string?"/>
    <xsl:sequence select="lib:position-by-id($score[$origin = ('text', 'docx', 'csv')]/ts:point)"/>
  </xsl:function>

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

  <!-- The start and the end of each annotation of a tier in turn, as far as their points exist. -->
  <xsl:function name="lib:boundaries" as="xs:decimal*" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($tier/..)"/>
    <xsl:sequence select="$tier/ts:annotation ! ($times(string(@start)), $times(string(@end)))"/>
  </xsl:function>

  <!-- Whether each annotation ends before the next begins. Most tiers are so, which spares them several tests. -->
  <xsl:function name="lib:is-in-a-row" as="xs:boolean" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:ascending(lib:boundaries($tier))"/>
  </xsl:function>

  <!-- Takes times, with '' for each that is unknown, and spaces the unknown ones evenly between their neighbours. -->
  <xsl:function name="lib:interpolated" as="xs:decimal*">
    <xsl:param name="times" as="xs:anyAtomicType*"/>
    <xsl:variable name="known" as="xs:integer*"
      select="$times ! (if (. instance of xs:decimal) then position() else ())"/>
    <!-- Without the types, Saxon takes $times[$left] for a filter, and goes through all the times. -->
    <xsl:sequence select="for-each-pair((0, $known), ($known, count($times) + 1),
      function ($left as xs:integer, $right as xs:integer) {
        lib:estimates($times[$left], $times[$right], $right - $left), $times[$right]
      })"/>
  </xsl:function>

  <!-- The times between two known ones that are $steps apart. At an end of the timeline, one is missing. -->
  <xsl:function name="lib:estimates" as="xs:decimal*">
    <xsl:param name="from" as="xs:decimal?"/>
    <xsl:param name="to" as="xs:decimal?"/>
    <xsl:param name="steps" as="xs:integer"/>
    <xsl:sequence select="
      for $step in 1 to $steps - 1
      return
        if (exists($from) and exists($to)) then lib:between($from, $to, $step, $steps)
        else if (exists($from)) then $from + $step * $untimed-step
        else if (exists($to)) then lib:between(min((0, $to)), $to, $step - 1, $steps - 1)
        else ($step - 1) * $untimed-step"/>
  </xsl:function>

</xsl:stylesheet>
