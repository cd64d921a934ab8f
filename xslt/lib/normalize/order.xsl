<?xml version="1.0" encoding="UTF-8"?>
<!--
  All the points in one order. Each gets a place, which is a number. The points of the timeline, and those with a time,
  have whole numbers. The others get fractions between these, as the text mentions them:

  A chain is a map of the "points" of one part, in the order that they must have, and of whether the text "moves-on"
  with it, as it does with an utterance and not with a span.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:points" as="map(*)*" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="chains" as="map(*)*" select="norm:chains($tei)"/>
    <xsl:variable name="declared" as="map(*)*" select="norm:whens($tei) ! norm:point(.)"/>
    <xsl:variable name="fixed" as="map(*)*" select="norm:fixed-points($declared, $chains?points)"/>
    <xsl:variable name="places" as="map(xs:string, xs:decimal)" select="norm:all-places($chains, $fixed)"/>
    <xsl:for-each-group select="$fixed, $chains?points" group-by="?id">
      <xsl:sort select="$places(?id)"/>
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="norm:positions" as="map(xs:string, xs:integer)" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="map:merge(norm:points($tei) ! map:entry(?id, position()))"/>
  </xsl:function>

  <xsl:function name="norm:chains" as="map(*)*" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:apply-templates select="norm:all-parts($tei)" mode="norm:chain"/>
  </xsl:function>

  <xsl:mode name="norm:chain" on-no-match="deep-skip"/>

  <!-- An utterance that overlaps this one by an unknown amount (TEI Guidelines 8.3.1) starts before its end. -->
  <xsl:template match="*[norm:is-carrier(.)]" mode="norm:chain" as="map(*)?">
    <xsl:variable name="links" as="map(*)" select="norm:links(.)"/>
    <xsl:variable name="points" as="map(*)*" select="
      $links?start, .[*] ! norm:inner-points(.)?point, norm:next(.)[@trans = 'overlap'] ! norm:start(.), $links?end"/>
    <xsl:if test="exists($points)">
      <xsl:sequence select="map {'points': $points, 'moves-on': not(self::span)}"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="anchor[norm:is-aligned(.)] | shift" mode="norm:chain" priority="1" as="map(*)?">
    <xsl:variable name="inner" as="map(*)?">
      <xsl:apply-templates select="." mode="norm:inner-points"/>
    </xsl:variable>
    <xsl:sequence select="$inner ! map {'points': ?point, 'moves-on': true()}"/>
  </xsl:template>

  <!--
    The points with whole numbers, in order. An untimed when stays behind the timed one before it. But if the timed
    ones are not in order, its place among them says nothing, and the text decides.
  -->
  <xsl:function name="norm:fixed-points" as="map(*)*">
    <xsl:param name="declared" as="map(*)*"/>
    <xsl:param name="mentioned" as="map(*)*"/>
    <xsl:variable name="loose" as="map(xs:string, xs:boolean)" select="
      map:merge(if (lib:ascending($declared?time)) then () else $mentioned[empty(?time)] ! map:entry(?id, true()))"/>
    <xsl:variable name="written" as="map(*)*">
      <xsl:for-each-group select="$mentioned[exists(?time) and empty(?rank)]" group-by="?id">
        <xsl:sequence select="."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each-group select="$declared[not($loose(?id))], $written" group-starting-with=".[exists(?time)]">
      <xsl:sort select="?time"/>
      <xsl:sort select="?rank"/>
      <xsl:sequence select="current-group()"/>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    Goes through the text. It has "reached" the latest end so far, or the last one if it has gone back in time. Parts
    without any place follow that, but stay before the next part that has a place, so that the text keeps its order.
  -->
  <xsl:function name="norm:all-places" as="map(xs:string, xs:decimal)">
    <xsl:param name="chains" as="map(*)*"/>
    <xsl:param name="fixed" as="map(*)*"/>
    <xsl:variable name="whole" as="map(xs:string, xs:decimal)" select="map:merge($fixed ! map:entry(?id, position()))"/>
    <xsl:iterate select="norm:with-next-starts($chains, $whole)">
      <xsl:param name="places" as="map(*)" select="$whole"/>
      <xsl:param name="started" as="xs:decimal" select="0"/>
      <xsl:param name="reached" as="xs:decimal" select="max((0, $fixed[?time = 0] ! $whole(?id)))"/>
      <xsl:param name="mentions" as="xs:integer" select="0"/>
      <xsl:on-completion select="$places"/>
      <xsl:variable name="placed" as="xs:decimal*" select="?points ! $places(?id)"/>
      <xsl:variable name="limit" as="xs:decimal?" select="if (empty($placed)) then ?next-start[. gt $started] else ()"/>
      <xsl:variable name="now" as="map(*)" select="
        if (count($placed) eq count(?points)) then $places
        else norm:with-chain($places, ?points, $reached, $limit, $mentions)"/>
      <xsl:variable name="start" as="xs:decimal" select="$now(?points[1]?id)"/>
      <xsl:variable name="end" as="xs:decimal" select="$now(?points[last()]?id)"/>
      <xsl:next-iteration>
        <xsl:with-param name="places" select="$now"/>
        <xsl:with-param name="mentions" select="$mentions + count(?points)"/>
        <xsl:with-param name="started" select="if (?moves-on) then $start else $started"/>
        <xsl:with-param name="reached" select="
          if (not(?moves-on)) then $reached else if ($start lt $started) then $end else max(($reached, $end))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Adds to each chain the "next-start": the place of the next part that starts at a whole number. -->
  <xsl:function name="norm:with-next-starts" as="map(*)*">
    <xsl:param name="chains" as="map(*)*"/>
    <xsl:param name="whole" as="map(*)"/>
    <xsl:for-each-group select="$chains" group-ending-with=".[?moves-on and map:contains($whole, ?points[1]?id)]">
      <xsl:variable name="start" as="xs:decimal?" select="current-group()[last()][?moves-on] ! $whole(?points[1]?id)"/>
      <xsl:sequence select="current-group() ! map:put(., 'next-start', $start)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- So small that the fractions of all the points of a transcript stay below 1. -->
  <xsl:variable name="norm:step" as="xs:decimal" select="0.00000001"/>

  <!--
    Places the new points of a chain. Each comes after the one before it, and after all others that have been put behind
    the same whole number. If that is too late for the next point that has a place, it comes just before that.
  -->
  <xsl:function name="norm:with-chain" as="map(*)">
    <xsl:param name="places" as="map(*)"/>
    <xsl:param name="points" as="map(*)+"/>
    <xsl:param name="reached" as="xs:decimal"/>
    <xsl:param name="limit" as="xs:decimal?"/>
    <xsl:param name="mentions" as="xs:integer"/>
    <xsl:variable name="steps" as="map(*)+">
      <xsl:for-each-group select="$points" group-ending-with=".[map:contains($places, ?id)]">
        <xsl:variable name="next" as="xs:decimal?" select="($places(current-group()[last()]?id), $limit)[1]"/>
        <xsl:sequence select="current-group() ! map {'id': ?id, 'limit': $next}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:iterate select="$steps">
      <xsl:param name="all" as="map(*)" select="$places"/>
      <xsl:param name="before" as="xs:decimal" select="$reached"/>
      <xsl:on-completion select="$all"/>
      <xsl:variable name="fraction" as="xs:decimal" select="($mentions + position()) * $norm:step"/>
      <xsl:variable name="free" as="xs:decimal"
        select="max((floor($before) + $fraction, $before + $norm:step * $norm:step))"/>
      <xsl:variable name="place" as="xs:decimal" select="
        if (map:contains($all, ?id)) then $all(?id)
        else if ($free ge ?limit) then ?limit - (1 - $fraction) * $norm:step
        else $free"/>
      <xsl:next-iteration>
        <xsl:with-param name="all" select="map:put($all, ?id, $place)"/>
        <xsl:with-param name="before" select="$place"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
