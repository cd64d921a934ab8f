<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes an outline whose turns tile the recording. A segment runs from any boundary of an utterance to the next, so an
  utterance that another overlaps is cut (cut.xsl). Segment n lies between the boundaries n and n + 1.

  What an utterance or event gives to one segment is a piece: a map of the number of that "segment", the nodes of its
  "content", and the id of a person: for speech the "speaker" or '', and for an event its "actor".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="trs:tiled-sections" as="element(Section)+">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="by-tier" as="map(xs:string, map(*)*)" select="lib:intervals($score, $times)"/>
    <xsl:variable name="speech" as="map(*)*" select="trs:turn-tiers($score)[@role eq 'speech'] ! $by-tier(@id)"/>
    <xsl:variable name="events" as="map(*)*" select="trs:turn-tiers($score)[@role ne 'speech'] ! $by-tier(@id)"/>
    <xsl:variable name="openings" as="map(xs:decimal, xs:integer)" select="trs:openings($tei, $times)"/>
    <xsl:variable name="boundaries" as="array(xs:decimal)"
      select="trs:boundaries($speech, $events, $times, map:keys($openings))"/>
    <xsl:variable name="pieces" as="map(*)*">
      <xsl:sequence select="trs:speech-pieces($speech, $boundaries, $times)"/>
      <xsl:sequence select="trs:event-pieces($events, $boundaries)"/>
      <xsl:sequence select="lib:report-estimates($speech)"/>
      <xsl:sequence select="ts:loss('time-out-of-range',
        'Transcriber has no times before zero; such a time is now zero.', $score/ts:point[starts-with(@time, '-')])"/>
    </xsl:variable>
    <xsl:variable name="by-segment" as="map(xs:integer, map(*)*)"
      select="map:merge($pieces ! map:entry(?segment, .), map {'duplicates': 'combine'})"/>
    <xsl:variable name="outline" as="document-node()">
      <xsl:document>
        <xsl:for-each-group select="1 to array:size($boundaries) - 1"
          group-starting-with=".[map:contains($openings, $boundaries(.))]">
          <Section startTime="{$boundaries(.)}" endTime="{$boundaries(current-group()[last()] + 1)}">
            <xsl:if test="$openings($boundaries(.)) gt 0">
              <xsl:attribute name="ref" select="$openings($boundaries(.))"/>
            </xsl:if>
            <xsl:sequence select="trs:turns(current-group(), $by-segment, $boundaries)"/>
          </Section>
        </xsl:for-each-group>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$outline/Section"/>
  </xsl:function>

  <xsl:function name="trs:from-zero" as="map(xs:string, xs:decimal)">
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:sequence select="
      if (min($times?*) lt 0) then map:merge(map:keys($times) ! map:entry(., max(($times(.), 0)))) else $times"/>
  </xsl:function>

  <!--
    By the time at which a section opens, the number of its div in the body, or 0 for the blocks between two divs. The
    first section opens with the recording.
  -->
  <xsl:function name="trs:openings" as="map(xs:decimal, xs:integer)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="sections" as="map(*)*">
      <xsl:for-each-group select="$tei/tei:text/tei:body[tei:div]/*[self::tei:div or @start]"
        group-adjacent="if (self::tei:div) then count(preceding-sibling::tei:div) + 1 else 0">
        <xsl:variable name="starts" as="attribute()*"
          select="current-group() ! (., self::tei:div/lib:parts(.))/@start"/>
        <xsl:sequence
          select="min($starts ! trs:seconds(., $times)) ! map {'start': ., 'number': current-grouping-key()}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="first" as="xs:decimal?" select="min($sections?start)"/>
    <xsl:sequence select="map:merge($sections ! map:entry(if (?start eq $first) then 0 else ?start, ?number))"/>
  </xsl:function>

  <!-- A recording starts at zero, and has a length even if nothing in it has. -->
  <xsl:function name="trs:boundaries" as="array(xs:decimal)">
    <xsl:param name="speech" as="map(*)*"/>
    <xsl:param name="events" as="map(*)*"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="openings" as="xs:decimal*"/>
    <xsl:variable name="last" as="xs:decimal?" select="max(($speech, $events)?end)"/>
    <xsl:variable name="end" as="xs:decimal" select="if ($last gt 0) then $last else 1"/>
    <xsl:variable name="syncs" as="xs:decimal*"
      select="$speech?annotation[tei:anchor][trs:has-syncs(.)] ! trs:anchor-times(., $times)"/>
    <xsl:sequence select="array {sort(distinct-values((0, $speech?start, $speech?end, $syncs, $openings, $end)))}"/>
  </xsl:function>

  <xsl:function name="trs:speech-pieces" as="map(*)*">
    <xsl:param name="speech" as="map(*)*"/>
    <xsl:param name="boundaries" as="array(xs:decimal)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="numbers" as="map(xs:decimal, xs:integer)"
      select="map:merge($boundaries?* ! map:entry(., position()))"/>
    <xsl:for-each select="$speech">
      <xsl:variable name="speaker" as="xs:string" select="string(?annotation/../@speaker)"/>
      <xsl:variable name="first" as="xs:integer" select="min(($numbers(?start), array:size($boundaries) - 1))"/>
      <xsl:variable name="last" as="xs:integer" select="$numbers(?end) - 1"/>
      <xsl:choose>
        <xsl:when test="$last le $first">
          <xsl:sequence select="map {'segment': $first, 'speaker': $speaker, 'content': ?annotation/node()}"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="own-cuts" as="xs:integer*"
            select="distinct-values(trs:anchor-times(?annotation, $times) ! $numbers(.))[. gt $first and . le $last]"/>
          <xsl:if test="count($own-cuts) lt $last - $first">
            <xsl:sequence select="ts:warn('utterance-cut',
              'An utterance is cut where another overlaps it, and its words are shared out by time.', ?annotation)"/>
          </xsl:if>
          <xsl:sequence select="trs:cut(., $first, $last, $boundaries, $times) ! map:put(., 'speaker', $speaker)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!-- An event goes in the segment where it begins. Sorted among the boundaries, it follows that segment's start. -->
  <xsl:function name="trs:event-pieces" as="map(*)*">
    <xsl:param name="events" as="map(*)*"/>
    <xsl:param name="boundaries" as="array(xs:decimal)"/>
    <xsl:variable name="in-order" as="map(*)*"
      select="sort(($boundaries?* ! map {'start': .}, $events), (), function ($each) {$each?start})"/>
    <xsl:sequence select="ts:loss('lost-event-times',
      'An event has no times or speaker of its own, and stands in the segment where it begins.', $events?annotation)"/>
    <xsl:for-each-group select="$in-order" group-starting-with=".[empty(?annotation)]">
      <xsl:variable name="segment" as="xs:integer" select="min((position(), array:size($boundaries) - 1))"/>
      <xsl:for-each select="current-group()?annotation">
        <!-- The double brackets of a convention only say that this is an event. -->
        <xsl:variable name="event" as="element()" select="trs:event(replace(., '^\s*\(\((.*)\)\)\s*$', '$1'), (), ())"/>
        <xsl:sequence select="map {'segment': $segment, 'actor': ../@speaker ! string(), 'content': $event}"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A turn lasts as long as the same people speak. -->
  <xsl:function name="trs:turns" as="element(Turn)+">
    <xsl:param name="segments" as="xs:integer+"/>
    <xsl:param name="by-segment" as="map(xs:integer, map(*)*)"/>
    <xsl:param name="boundaries" as="array(xs:decimal)"/>
    <xsl:for-each-group select="$segments" composite="yes"
      group-adjacent="distinct-values($by-segment(.)?speaker[. ne ''])">
      <xsl:variable name="speakers" as="xs:string*" select="current-grouping-key()"/>
      <Turn startTime="{$boundaries(.)}" endTime="{$boundaries(current-group()[last()] + 1)}">
        <xsl:if test="exists($speakers)">
          <xsl:attribute name="speaker" select="$speakers ! ('#' || .)"/>
        </xsl:if>
        <xsl:for-each select="current-group()">
          <segment time="{$boundaries(.)}"><xsl:sequence select="trs:parts($by-segment(.), $speakers)"/></segment>
        </xsl:for-each>
      </Turn>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A part for each speaker of the turn. What belongs to none of them joins the first. -->
  <xsl:function name="trs:parts" as="element(part)*">
    <xsl:param name="pieces" as="map(*)*"/>
    <xsl:param name="speakers" as="xs:string*"/>
    <xsl:if test="exists($speakers)">
      <xsl:sequence select="ts:loss('lost-speakers',
        'Speech without a speaker joins that of a speaker at the same time.',
        $pieces[?speaker = ''] ! string-join(?content))"/>
    </xsl:if>
    <xsl:for-each-group select="$pieces" group-by="((?speaker, ?actor) ! index-of($speakers, .), 1)[1]">
      <xsl:sort select="current-grouping-key()"/>
      <part>
        <xsl:if test="count($speakers) gt 1">
          <xsl:attribute name="nb" select="current-grouping-key()"/>
        </xsl:if>
        <xsl:sequence select="?content, tail(current-group()) ! (lib:text(' '), ?content)"/>
      </part>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
