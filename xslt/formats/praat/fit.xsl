<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fits the score to Praat's rules: intervals have a length and fill their tier, and points strictly increase.
  The result is the tree that parse.xsl describes.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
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
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:estimated-times($score)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($score)"/>
    <xsl:variable name="tiers" as="map(*)*"
      select="$score/ts:tier ! praat:timed-tier(., $intervals(@id), $tei, $times)"/>
    <xsl:variable name="kept" as="element()*"
      select="lib:kept($tei, 'praat')[id(lib:target(@ref))/self::tei:taxonomy]"/>
    <xsl:variable name="xmin" as="xs:decimal"
      select="praat:grid-start($tiers, praat:kept-times($kept/@xmin, $times), $times?*)"/>
    <xsl:variable name="last" as="xs:decimal?"
      select="praat:grid-end($tiers, praat:kept-times($kept/@xmax, $times), $times?*)"/>
    <xsl:variable name="xmax" as="xs:decimal" select="if (number($last) gt number($xmin)) then $last else $xmin + 1"/>
    <TextGrid xmin="{$xmin}" xmax="{$xmax}">
      <xsl:sequence select="lib:report-estimates($tiers?intervals)"/>
      <xsl:for-each select="$tiers">
        <xsl:variable name="from" as="xs:decimal" select="min((head((?xmin, $xmin)), head(?intervals)?start))"/>
        <xsl:variable name="to" as="xs:decimal" select="max((head((?xmax, $xmax)), ?intervals?end))"/>
        <xsl:variable name="has-length" as="xs:boolean" select="number($from) lt number($to)"/>
        <xsl:call-template name="praat:tiers">
          <xsl:with-param name="tier" select="?tier"/>
          <xsl:with-param name="intervals" select="praat:snapped(?intervals)"/>
          <xsl:with-param name="boundaries" select="?boundaries"/>
          <xsl:with-param name="from-praat" select="lib:origin($tei) = 'praat'"/>
          <xsl:with-param name="xmin" select="if ($has-length) then $from else $xmin" tunnel="yes"/>
          <xsl:with-param name="xmax" select="if ($has-length) then $to else $xmax" tunnel="yes"/>
        </xsl:call-template>
      </xsl:for-each>
    </TextGrid>
  </xsl:function>

  <!--
    A map of a "tier" and its "intervals", with the seconds that xenoData has for it, if any: its "xmin", its "xmax"
    and the "boundaries" between unlabelled intervals.
  -->
  <xsl:function name="praat:timed-tier" as="map(*)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'praat', $tier/@id)"/>
    <xsl:sequence select="map {
      'tier': $tier, 'intervals': $intervals,
      'xmin': praat:kept-times($kept/@xmin, $times),
      'xmax': praat:kept-times($kept/@xmax, $times),
      'boundaries': praat:kept-times($kept/@points, $times)}"/>
  </xsl:function>

  <!-- A pointer to a point that is gone gives nothing. -->
  <xsl:function name="praat:kept-times" as="xs:decimal*">
    <xsl:param name="pointers" as="attribute()*"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:sequence select="$pointers ! tokenize(.) ! $times(lib:target(.))"/>
  </xsl:function>

  <!-- A grid with a kept start or end grows only for annotations that their tier's own extent does not cover. -->
  <xsl:function name="praat:grid-start" as="xs:decimal">
    <xsl:param name="tiers" as="map(*)*"/>
    <xsl:param name="kept" as="xs:decimal*"/>
    <xsl:param name="timeline" as="xs:decimal*"/>
    <xsl:variable name="uncovered" as="xs:decimal*"
      select="for $tier in $tiers return head($tier?intervals)?start[not(. >= $tier?xmin)]"/>
    <xsl:sequence select="min((if (exists($kept)) then $kept else (0, $timeline), $uncovered))"/>
  </xsl:function>

  <xsl:function name="praat:grid-end" as="xs:decimal?">
    <xsl:param name="tiers" as="map(*)*"/>
    <xsl:param name="kept" as="xs:decimal*"/>
    <xsl:param name="timeline" as="xs:decimal*"/>
    <xsl:variable name="uncovered" as="xs:decimal*"
      select="for $tier in $tiers return max($tier?intervals?end)[not($tier?xmax >= .)]"/>
    <xsl:sequence select="max((if (exists($kept)) then $kept else $timeline, $uncovered))"/>
  </xsl:function>

  <!-- Praat reads times as doubles. Those that it could not tell apart become one, or it would drop an interval. -->
  <xsl:function name="praat:snapped" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:variable name="entries" as="map(xs:decimal, xs:decimal)*">
      <xsl:for-each-group select="$intervals ! (?start, ?end)" group-by="number(.)">
        <xsl:sequence select="current-group()[. ne current()] ! map:entry(., current())"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="replacements" as="map(xs:decimal, xs:decimal)" select="map:merge($entries)"/>
    <xsl:sequence select="
      if (empty($entries)) then $intervals
      else $intervals ! (.
        => map:put('start', ($replacements(?start), ?start)[1])
        => map:put('end', ($replacements(?end), ?end)[1]))"/>
  </xsl:function>

</xsl:stylesheet>
