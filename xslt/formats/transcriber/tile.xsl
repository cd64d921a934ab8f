<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes an outline whose turns tile the recording. A segment runs from any boundary of an utterance to the next, so an
  utterance that another overlaps is cut, and its words are shared out by time. Segment n lies between the boundaries
  n and n + 1.

  What an utterance or event gives to one segment is a piece: a map of the number of that "segment", the "text" and,
  for speech, the id of the "speaker" or ''.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="trs:tiled-section" as="element(Section)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="by-tier" as="map(xs:string, map(*)*)" select="ts:intervals($score)"/>
    <xsl:variable name="speech" as="map(*)*" select="trs:turn-tiers($score)[@role eq 'speech'] ! $by-tier(@id)"/>
    <xsl:variable name="events" as="map(*)*" select="trs:turn-tiers($score)[@role ne 'speech'] ! $by-tier(@id)"/>
    <xsl:variable name="boundaries" as="array(xs:decimal)" select="trs:boundaries($speech, $events)"/>
    <xsl:variable name="pieces" as="map(*)*">
      <xsl:sequence select="trs:speech-pieces($speech, $boundaries)"/>
      <xsl:sequence select="trs:event-pieces($events, $boundaries)"/>
      <xsl:sequence select="lib:report-estimates($speech)"/>
    </xsl:variable>
    <xsl:variable name="outline" as="document-node()">
      <xsl:document>
        <Section startTime="{array:head($boundaries)}" endTime="{$boundaries(array:size($boundaries))}">
          <xsl:sequence select="trs:turns($pieces, $boundaries)"/>
        </Section>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$outline/Section"/>
  </xsl:function>

  <!-- A recording starts at zero, and has a length even if nothing in it has. -->
  <xsl:function name="trs:boundaries" as="array(xs:decimal)">
    <xsl:param name="speech" as="map(*)*"/>
    <xsl:param name="events" as="map(*)*"/>
    <xsl:variable name="last" as="xs:decimal?" select="max(($speech, $events)?end)"/>
    <xsl:variable name="end" as="xs:decimal" select="if ($last gt 0) then $last else 1"/>
    <xsl:sequence select="array {sort(distinct-values((0, $speech?start, $speech?end, $end)))}"/>
  </xsl:function>

  <xsl:function name="trs:speech-pieces" as="map(*)*">
    <xsl:param name="speech" as="map(*)*"/>
    <xsl:param name="boundaries" as="array(xs:decimal)"/>
    <xsl:variable name="numbers" as="map(xs:decimal, xs:integer)"
      select="map:merge($boundaries?* ! map:entry(., position()))"/>
    <xsl:for-each select="$speech">
      <xsl:variable name="utterance" as="map(*)" select="."/>
      <xsl:variable name="speaker" as="xs:string" select="string(?annotation/../@speaker)"/>
      <xsl:variable name="first" as="xs:integer" select="min(($numbers(?start), array:size($boundaries) - 1))"/>
      <xsl:variable name="last" as="xs:integer" select="$numbers(?end) - 1"/>
      <xsl:choose>
        <xsl:when test="$last le $first">
          <xsl:sequence select="map {'segment': $first, 'speaker': $speaker, 'text': string(?annotation)}"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="words" as="xs:string*" select="trs:words(?annotation)"/>
          <xsl:sequence select="ts:warn('utterance-cut',
            'An utterance is cut where another overlaps it, and its words are shared out by time.', ?annotation)"/>
          <xsl:for-each select="$first to $last">
            <xsl:variable name="share" as="xs:string"
              select="trs:share($words, $utterance, $boundaries(.), $boundaries(. + 1))"/>
            <xsl:sequence select="map {'segment': ., 'speaker': $speaker, 'text': $share}"/>
          </xsl:for-each>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!-- The words that fall between two times, if all words of the utterance take equally long. -->
  <xsl:function name="trs:share" as="xs:string">
    <xsl:param name="words" as="xs:string*"/>
    <xsl:param name="utterance" as="map(*)"/>
    <xsl:param name="from" as="xs:decimal"/>
    <xsl:param name="to" as="xs:decimal"/>
    <xsl:variable name="duration" as="xs:decimal" select="$utterance?end - $utterance?start"/>
    <xsl:variable name="before" as="xs:decimal"
      select="round(($from - $utterance?start) div $duration * count($words))"/>
    <xsl:variable name="until" as="xs:decimal"
      select="round(($to - $utterance?start) div $duration * count($words))"/>
    <xsl:sequence select="string-join(subsequence($words, $before + 1, $until - $before), ' ')"/>
  </xsl:function>

  <!-- An event goes in the segment where it begins. Sorted among the boundaries, it follows that segment's start. -->
  <xsl:function name="trs:event-pieces" as="map(*)*">
    <xsl:param name="events" as="map(*)*"/>
    <xsl:param name="boundaries" as="array(xs:decimal)"/>
    <xsl:variable name="in-order" as="map(*)*"
      select="sort(($boundaries?* ! map {'start': .}, $events), (), function ($each) {$each?start})"/>
    <xsl:for-each-group select="$in-order" group-starting-with=".[empty(?annotation)]">
      <xsl:variable name="segment" as="xs:integer" select="min((position(), array:size($boundaries) - 1))"/>
      <xsl:for-each select="current-group()?annotation">
        <xsl:sequence select="ts:loss('lost-event-times',
          'An event has no times or speaker of its own, and stands in the segment where it begins.', .)"/>
        <xsl:sequence select="map {'segment': $segment, 'text': trs:encoded('Event', 'noise', 'instantaneous', .)}"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A turn lasts as long as the same people speak. -->
  <xsl:function name="trs:turns" as="element(Turn)+">
    <xsl:param name="pieces" as="map(*)*"/>
    <xsl:param name="boundaries" as="array(xs:decimal)"/>
    <xsl:variable name="by-segment" as="map(xs:integer, map(*)*)"
      select="map:merge($pieces ! map:entry(?segment, .), map {'duplicates': 'combine'})"/>
    <xsl:for-each-group select="1 to array:size($boundaries) - 1" composite="yes"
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

  <!-- A part for each speaker of the turn. What has no speaker joins the first. -->
  <xsl:function name="trs:parts" as="element(part)*">
    <xsl:param name="pieces" as="map(*)*"/>
    <xsl:param name="speakers" as="xs:string*"/>
    <xsl:if test="exists($speakers)">
      <xsl:sequence select="ts:loss('lost-speakers',
        'Speech without a speaker joins that of a speaker at the same time.', $pieces[?speaker = '']?text)"/>
    </xsl:if>
    <xsl:for-each-group select="$pieces" group-by="(?speaker ! index-of($speakers, .), 1)[1]">
      <xsl:sort select="current-grouping-key()"/>
      <part>
        <xsl:if test="count($speakers) gt 1">
          <xsl:attribute name="nb" select="current-grouping-key()"/>
        </xsl:if>
        <xsl:value-of select="current-group()?text"/>
      </part>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
