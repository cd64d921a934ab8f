<?xml version="1.0" encoding="UTF-8"?>
<!-- The times of an outline, and whether the one in xenoData still fits the transcript. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A kept outline points at the timeline, and one from tile.xsl has the seconds themselves. -->
  <xsl:function name="trs:seconds" as="xs:decimal?">
    <xsl:param name="time" as="xs:string?"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:sequence
      select="if (starts-with($time, '#')) then map:get($times, substring($time, 2)) else lib:number($time)"/>
  </xsl:function>

  <xsl:function name="trs:segment-start" as="attribute()?">
    <xsl:param name="segment" as="element(segment)"/>
    <xsl:sequence select="if ($segment/@time) then $segment/@time else $segment/../@startTime"/>
  </xsl:function>

  <xsl:function name="trs:segment-end" as="attribute()?">
    <xsl:param name="segment" as="element(segment)"/>
    <xsl:variable name="next" as="attribute(time)?" select="$segment/following-sibling::*[1]/@time"/>
    <xsl:sequence select="if ($next) then $next else $segment/../@endTime"/>
  </xsl:function>

  <!-- Whether the outline has every utterance, with its speaker and times, and no point or person that is gone. -->
  <xsl:function name="trs:fits" as="xs:boolean">
    <xsl:param name="sections" as="element(Section)*"/>
    <xsl:param name="annotations" as="map(xs:string, element(ts:annotation))"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="speaker-codes" as="map(xs:string, xs:string)"/>
    <xsl:variable name="turns" as="element(Turn)*" select="$sections/Turn"/>
    <xsl:variable name="parts" as="element(part)*" select="$turns/segment/part[@of]"/>
    <xsl:variable name="has-its-points" as="xs:boolean" select="
      every $time in distinct-values(($sections, $turns) ! (@startTime, @endTime, segment/@time) ! string())
      satisfies exists(trs:seconds($time, $times))"/>
    <xsl:variable name="has-its-speakers" as="xs:boolean" select="
      every $speaker in distinct-values($turns ! @speaker) ! tokenize(.)
      satisfies map:contains($speaker-codes, lib:target($speaker))"/>
    <xsl:sequence select="
      exists($sections) and count($parts) eq map:size($annotations) and $has-its-points and $has-its-speakers
      and (every $part in $parts satisfies trs:is-in-place($annotations(lib:target($part/@of)), $part, $times))"/>
  </xsl:function>

  <xsl:function name="trs:is-in-place" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)?"/>
    <xsl:param name="part" as="element(part)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="nb" as="xs:double" select="number(($part/@nb, 1)[1])"/>
    <xsl:variable name="speaker" as="xs:string?"
      select="lib:target(tokenize($part/../../@speaker)[position() eq $nb])"/>
    <xsl:sequence select="exists($annotation) and string($annotation/../@speaker) eq string($speaker)
      and (trs:has-points-of($annotation, $part/..) or trs:has-times-of($annotation, $part/.., $times))"/>
  </xsl:function>

  <!-- Unless the TEI has been edited, this spares comparing times. -->
  <xsl:function name="trs:has-points-of" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)?"/>
    <xsl:param name="segment" as="element(segment)"/>
    <xsl:sequence select="
      '#' || $annotation/@start = trs:segment-start($segment) and '#' || $annotation/@end = trs:segment-end($segment)"/>
  </xsl:function>

  <!-- The reader gives no length to a segment that ends before it starts. -->
  <xsl:function name="trs:has-times-of" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)?"/>
    <xsl:param name="segment" as="element(segment)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="start" as="xs:decimal?" select="trs:seconds(trs:segment-start($segment), $times)"/>
    <xsl:variable name="end" as="xs:decimal?" select="trs:seconds(trs:segment-end($segment), $times)"/>
    <xsl:sequence select="$times(string($annotation/@start)) = $start
      and $times(string($annotation/@end)) = (if ($end lt $start) then $start else $end)"/>
  </xsl:function>

</xsl:stylesheet>
