<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fits the score to Praat's rules: intervals have a length and fill their tier, and points strictly increase.
  The result is the tree that parse.xsl describes.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="praat:grid" as="element(TextGrid)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="point-times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:estimated-times($score, $point-times)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="lib:intervals($score, $times)"/>
    <xsl:variable name="kept" as="function(xs:string, xs:string) as xs:decimal*" select="function ($id, $name) {
      lib:kept($tei, 'praat', $id)/@*[name() eq $name] ! tokenize(.) ! $times(substring(., 2))}"/>
    <!-- The grid grows only for annotations that their tier's own extent does not cover. -->
    <xsl:variable name="start" as="xs:decimal" select="min((
      if (exists($kept('tiers', 'xmin'))) then $kept('tiers', 'xmin') else (0, $times?*),
      for $id in $score/ts:tier/@id return $intervals($id)[1]?start[not(. >= $kept($id, 'xmin'))]))"/>
    <xsl:variable name="last" as="xs:decimal?" select="max((
      if (exists($kept('tiers', 'xmax'))) then $kept('tiers', 'xmax') else $times?*,
      for $id in $score/ts:tier/@id return max($intervals($id)?end)[not($kept($id, 'xmax') >= .)]))"/>
    <xsl:variable name="end" as="xs:decimal" select="($last[number(.) gt number($start)], $start + 1)[1]"/>
    <TextGrid xmin="{$start}" xmax="{$end}">
      <xsl:sequence select="lib:report-estimates($score/ts:tier ! $intervals(@id))"/>
      <xsl:for-each select="$score/ts:tier">
        <xsl:variable name="own" as="map(*)*" select="$intervals(@id)"/>
        <xsl:variable name="from" as="xs:decimal" select="min((($kept(@id, 'xmin'), $start)[1], $own[1]?start))"/>
        <xsl:variable name="to" as="xs:decimal" select="max((($kept(@id, 'xmax'), $end)[1], $own?end))"/>
        <xsl:call-template name="praat:tiers">
          <xsl:with-param name="intervals" select="praat:snapped($own)"/>
          <xsl:with-param name="extent"
            select="if (number($from) lt number($to)) then ($from, $to) else ($start, $end)"/>
          <xsl:with-param name="boundaries" select="$kept(@id, 'points')"/>
          <xsl:with-param name="from-praat" select="lib:origin($tei) = 'praat'"/>
        </xsl:call-template>
      </xsl:for-each>
    </TextGrid>
  </xsl:function>

  <!-- Praat reads times as doubles. Those that it could not tell apart become one, or it would drop an interval. -->
  <xsl:function name="praat:snapped" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:variable name="times" as="xs:decimal*" select="$intervals ! (?start, ?end)"/>
    <xsl:variable name="same" as="map(xs:decimal, xs:decimal)">
      <xsl:map>
        <xsl:for-each-group select="$times" group-by="number(.)">
          <xsl:variable name="first" as="xs:decimal" select="."/>
          <xsl:sequence select="
            distinct-values(current-group()[. ne $first] ! string()) ! map:entry(xs:decimal(.), $first)"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="if (map:size($same) eq 0) then $intervals else $intervals
      ! (. => map:put('start', ($same(?start), ?start)[1]) => map:put('end', ($same(?end), ?end)[1]))"/>
  </xsl:function>

  <!-- One tier of the score, and further ones for what overlaps or is not of the tier's kind. -->
  <xsl:template name="praat:tiers" as="element(tier)+">
    <xsl:context-item as="element(ts:tier)" use="required"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="extent" as="xs:decimal+"/>
    <xsl:param name="boundaries" as="xs:decimal*"/>
    <xsl:param name="from-praat" as="xs:boolean"/>
    <xsl:variable name="name" as="xs:string" select="@name"/>
    <xsl:variable name="lasting" as="map(*)*" select="$intervals[?start lt ?end]"/>
    <xsl:variable name="instants" as="map(*)*" select="$intervals[?start eq ?end]"/>
    <xsl:variable name="unlabelled" as="map(*)*" select="$lasting[not(string(?annotation))]"/>
    <xsl:variable name="is-points" as="xs:boolean"
      select="@unit = 'point' or not($from-praat) and exists($instants) and empty($lasting)"/>
    <xsl:variable name="point-lanes" as="array(*)*" select="praat:lanes($instants)"/>
    <xsl:variable name="interval-lanes" as="array(*)*" select="praat:lanes($lasting[string(?annotation)])"/>
    <xsl:variable name="own-lanes" as="array(*)*" select="if ($is-points) then $point-lanes else $interval-lanes"/>
    <xsl:variable name="other-lanes" as="array(*)*" select="if ($is-points) then $interval-lanes else $point-lanes"/>
    <xsl:variable name="cuts" as="xs:decimal*" select="$boundaries, $unlabelled ! (?start, ?end)"/>
    <xsl:sequence select="
      ts:loss('lost-empty-annotation', 'To Praat an interval without a label is a gap; an empty annotation leaves only
        its boundaries.', $unlabelled?annotation),
      lib:report-overlaps((tail($point-lanes), tail($interval-lanes))?1?annotation),
      ts:warn('mixed-tier', 'A Praat tier has either intervals or points; annotations of the other kind went to a
        further tier, whose name ends in (2), (3) and so on.', $other-lanes?1?annotation)"/>
    <xsl:for-each select="$own-lanes, [()][empty($own-lanes)], $other-lanes">
      <xsl:variable name="points" as="xs:boolean"
        select="if (empty(?1)) then $is-points else ?1[1] ! (?start eq ?end)"/>
      <tier class="{if ($points) then 'TextTier' else 'IntervalTier'}" name="{lib:lane-name($name, position())}"
        xmin="{$extent[1]}" xmax="{$extent[2]}">
        <xsl:choose>
          <xsl:when test="$points">
            <xsl:for-each select="?1">
              <point xmin="{?start}" xmax="{?start}">{?annotation}</point>
            </xsl:for-each>
          </xsl:when>
          <xsl:otherwise>
            <xsl:call-template name="praat:tiles">
              <xsl:with-param name="labelled" select="?1"/>
              <xsl:with-param name="extent" select="$extent"/>
              <xsl:with-param name="cuts"
                select="if (position() eq 1) then $cuts[. gt $extent[1] and . lt $extent[2]] else ()"/>
            </xsl:call-template>
          </xsl:otherwise>
        </xsl:choose>
      </tier>
    </xsl:for-each>
  </xsl:template>

  <!-- The lanes that hold anything, each as the one member of an array. -->
  <xsl:function name="praat:lanes" as="array(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:variable name="lanes" as="array(*)" select="lib:lanes($intervals)"/>
    <xsl:sequence select="if (empty($intervals)) then () else (1 to array:size($lanes)) ! [$lanes(.)]"/>
  </xsl:function>

  <!-- The labelled intervals, and unlabelled ones for the gaps. A cut divides a gap, and means nothing elsewhere. -->
  <xsl:template name="praat:tiles" as="element(interval)+">
    <xsl:param name="labelled" as="map(*)*"/>
    <xsl:param name="extent" as="xs:decimal+"/>
    <xsl:param name="cuts" as="xs:decimal*"/>
    <xsl:variable name="stops" as="map(*)*" select="if (empty($cuts)) then $labelled
      else sort(($labelled, $cuts ! map {'start': .}), (), function ($stop) {number($stop?start), empty($stop?end)})"/>
    <xsl:iterate select="$stops, map {'start': $extent[2]}">
      <xsl:param name="reached" as="xs:decimal" select="$extent[1]"/>
      <xsl:variable name="gap" as="xs:boolean" select="?start gt $reached and number(?start) gt number($reached)"/>
      <xsl:if test="$gap">
        <interval xmin="{$reached}" xmax="{?start}"/>
      </xsl:if>
      <xsl:if test="exists(?end)">
        <interval xmin="{?start}" xmax="{?end}">{?annotation}</interval>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="if (exists(?end)) then ?end else if ($gap) then ?start else $reached"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:template>

</xsl:stylesheet>
