<?xml version="1.0" encoding="UTF-8"?>
<!--
  Our table goes tier by tier, and its times say how the tiers interleave. Where they cannot, the rows follow the talk:
  each turn in its place, and below it what depends on it.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A single speaker's rows need no other order if ids tie the dependent ones to them. -->
  <xsl:function name="csv:needs-talk-order" as="xs:boolean">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="has-ids" as="xs:boolean"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier[not(@parent)][ts:annotation]"/>
    <xsl:sequence select="$score/ts:point[not(@time)] and ($tiers[2] or not($has-ids))
      and (some $annotation in $tiers/ts:annotation satisfies csv:is-adrift($annotation))"/>
  </xsl:function>

  <!-- Whether neither a time nor the row above in its tier says where an annotation begins. -->
  <xsl:function name="csv:is-adrift" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:variable name="start" as="element(ts:point)" select="lib:point($annotation/@start)"/>
    <xsl:variable name="continues" as="xs:boolean" select="$annotation/(@start = preceding-sibling::*[1]/@end)"/>
    <!-- Where stamps close the turns, only the first has no start. -->
    <xsl:variable name="opens" as="xs:boolean"
      select="empty($start/preceding-sibling::ts:point) and lib:point($annotation/@end)/@time"/>
    <xsl:sequence select="not($start/@time or $continues or $opens)"/>
  </xsl:function>

  <!-- $lines has one for each of the score's intervals, tier by tier. -->
  <xsl:function name="csv:in-talk-order" as="text()*">
    <xsl:param name="lines" as="text()*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($score)"/>
    <xsl:variable name="aligned" as="element(ts:annotation)*"
      select="lib:parents-first($score/ts:tier)[not(lib:is-symbolic(.))] ! ts:annotation"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)"
      select="lib:position-by-id(csv:by-start($aligned, $score) ! csv:family(.))"/>
    <xsl:variable name="line-places" as="xs:integer*"
      select="$score/ts:tier ! $intervals(@id) ! $places(?annotation/@id)"/>
    <xsl:perform-sort select="$lines">
      <xsl:sort select="subsequence($line-places, position(), 1)"/>
    </xsl:perform-sort>
  </xsl:function>

  <!-- Of two annotations that start at one time, the first is that whose point comes first. -->
  <xsl:function name="csv:by-start" as="element(ts:annotation)*">
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="ranks" as="map(xs:string, xs:integer)" select="lib:position-by-id($score/ts:point)"/>
    <xsl:sequence select="
      sort($annotations, (), function ($each) {lib:interval($each) ! (?start, ?start-point ! $ranks(.))})"/>
  </xsl:function>

  <xsl:function name="csv:family" as="element(ts:annotation)+">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="$annotation, $annotation/key('lib:dependents', @id) ! csv:family(.)"/>
  </xsl:function>

</xsl:stylesheet>
