<?xml version="1.0" encoding="UTF-8"?>
<!--
  Cuts utterances into cues that a viewer can read: at the ends of sentences, else at pauses and commas, else wherever a
  cue is full. A cue (cues.xsl) of a cut utterance has a new annotation as its part, and the old one as its "whole".
  All but the first say that it "is-continued". The work is done in milliseconds.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="words.xsl"/>
  <xsl:include href="breaks.xsl"/>
  <xsl:include href="wrapping.xsl"/>

  <xd:doc><xd:desc>The most characters on a line of a subtitle; 0 for no limit. Cues that come from subtitles are never
    cut.</xd:desc></xd:doc>
  <xsl:param name="subtitle-width" as="xs:integer" select="42"/>

  <xd:doc><xd:desc>The most lines of a subtitle; 0 for no limit.</xd:desc></xd:doc>
  <xsl:param name="subtitle-lines" as="xs:integer" select="2"/>

  <xd:doc><xd:desc>The most seconds for which a subtitle is shown. With 0 there is no limit, and an utterance is not cut
    at its pauses either.</xd:desc></xd:doc>
  <xsl:param name="subtitle-seconds" as="xs:decimal" select="7"/>

  <xsl:variable name="cue:width" as="xs:integer" select="cue:limit('subtitle-width', $subtitle-width)"/>
  <xsl:variable name="cue:most-lines" as="xs:integer" select="cue:limit('subtitle-lines', $subtitle-lines)"/>
  <xsl:variable name="cue:longest" as="xs:integer" select="cue:limit('subtitle-seconds', $subtitle-seconds * 1000)"/>

  <!-- In milliseconds: a pause that always ends a cue, one that invites an end, and the least time to read a cue. -->
  <xsl:variable name="cue:long-pause" as="xs:integer" select="if ($subtitle-seconds eq 0) then $cue:longest else 1500"/>
  <xsl:variable name="cue:short-pause" as="xs:integer" select="300"/>
  <xsl:variable name="cue:shortest" as="xs:integer" select="800"/>

  <xsl:function name="cue:limit" as="xs:integer">
    <xsl:param name="parameter" as="xs:string"/>
    <xsl:param name="value" as="xs:decimal"/>
    <xsl:sequence select="
      if ($value lt 0) then ts:fail('bad-parameter', 'The parameter ' || $parameter || ' cannot be negative.', ())
      else if ($value eq 0) then 1000000000000
      else xs:integer(ceiling($value))"/>
  </xsl:function>

  <!-- Takes cues in time order. $label-widths says by tier id how much of its first line a cue's label would take. -->
  <xsl:function name="cue:cut" as="map(*)*">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="times" as="map(xs:string, xs:integer)"/>
    <xsl:param name="label-widths" as="map(xs:string, xs:integer)"/>
    <xsl:iterate select="$cues ! cue:in-milliseconds(.)">
      <xsl:param name="reached" as="xs:integer" select="0"/>
      <xsl:param name="floor-holder" as="xs:string" select="''"/>
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="tier" as="xs:string" select="?annotation/../@id"/>
      <xsl:variable name="is-overlapped" as="xs:boolean"
        select="?start lt $reached or $cues[$i + 1] ! cue:milliseconds(?start) &lt; ?end"/>
      <!-- A name may stand on any cue where speakers overlap, and on the second of a monologue. -->
      <xsl:variable name="names-all" as="xs:boolean"
        select="$is-overlapped or $i le 2 and map:size($label-widths) eq 1"/>
      <xsl:variable name="label" as="map(*)" select="map {'width': ($label-widths($tier), 0)[1], 'on-all': $names-all,
        'on-first': $names-all or $tier ne $floor-holder}"/>
      <xsl:sequence select="
        if (cue:fits(., $label)) then $cues[$i] else cue:pieces(., cue:words(., $times), $label)"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="max(($reached, ?end))"/>
        <xsl:with-param name="floor-holder" select="if ($is-overlapped) then '' else $tier"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Line breaks that the transcript has are kept if they make lines that fit. Anchors may show a long pause. -->
  <xsl:function name="cue:fits" as="xs:boolean">
    <xsl:param name="cue" as="map(*)"/>
    <xsl:param name="label" as="map(*)"/>
    <xsl:variable name="lengths" as="xs:integer*" select="tokenize($cue?annotation, '[\r\n]') ! string-length()"/>
    <xsl:sequence select="
      $cue?end - $cue?start le (if ($cue?annotation/tei:anchor) then $cue:long-pause else $cue:longest)
      and count($lengths) le $cue:most-lines and max((head($lengths) + $label?width, $lengths)) le $cue:width"/>
  </xsl:function>

  <xsl:function name="cue:pieces" as="map(*)+">
    <xsl:param name="cue" as="map(*)"/>
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="label" as="map(*)"/>
    <xsl:iterate select="1 to count($words) - 1">
      <xsl:param name="first" as="xs:integer" select="1"/>
      <xsl:param name="open" as="element(cue:tag)*" select="()"/>
      <xsl:if test=". eq $first">
        <!-- Words that look like a label get the true one before them. -->
        <xsl:variable name="has-label" as="xs:boolean" select="
          $label?on-all or $first eq 1 and $label?on-first
          or matches(string-join(subsequence($words, $first, 12)?text), '[:：]|^[-–—>]')"/>
        <xsl:variable name="indent" as="xs:integer" select="if ($has-label) then $label?width else 0"/>
        <xsl:variable name="last" as="xs:integer" select="cue:last-word($words, $first, $indent)"/>
        <xsl:variable name="own" as="map(*)+" select="subsequence($words, $first, $last - $first + 1)"/>
        <xsl:variable name="still-open" as="element(cue:tag)*" select="cue:open-tags($open, $own ! (?gap, ?nodes))"/>
        <xsl:variable name="content" as="node()*">
          <xsl:sequence select="if ($first eq 1) then head($words)?gap[@synch] else ()"/>
          <xsl:sequence select="cue:open-tags($open, head($own)?gap)"/>
          <xsl:sequence select="cue:wrapped($own, $indent), reverse($still-open) ! cue:end-tag(.)"/>
          <xsl:sequence select="$words[$last + 1][not(?nodes)]?gap[@synch]"/>
        </xsl:variable>
        <xsl:sequence select="cue:piece($cue, $own, $content)"/>
        <xsl:next-iteration>
          <xsl:with-param name="first" select="$last + 1"/>
          <xsl:with-param name="open" select="$still-open"/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!-- The part has a tier around it, as the rules of the modes ts:to-srt and ts:to-vtt expect. -->
  <xsl:function name="cue:piece" as="map(*)">
    <xsl:param name="cue" as="map(*)"/>
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:variable name="whole" as="element(ts:annotation)" select="$cue?annotation"/>
    <xsl:variable name="tier" as="element(ts:tier)">
      <ts:tier>
        <xsl:sequence select="$whole/../@*"/>
        <ts:annotation><xsl:sequence select="$whole/@*, $content"/></ts:annotation>
      </ts:tier>
    </xsl:variable>
    <xsl:variable name="start" as="xs:integer" select="head($words)?start"/>
    <xsl:variable name="end" as="xs:integer" select="max(($start, $words[last()]?end))"/>
    <xsl:sequence select="map {
      'annotation': $tier/ts:annotation, 'whole': $whole, 'is-continued': head($words)?from gt 1,
      'start': $start * 0.001, 'end': min(($end, $start + $cue:longest)) * 0.001,
      'is-estimated': not($words[last()]?is-timed), 'is-shortened': $end - $start gt $cue:longest}"/>
  </xsl:function>

  <xsl:function name="cue:report-cuts" as="empty-sequence()">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:variable name="pieces" as="map(*)*" select="$cues[exists(?whole)]"/>
    <xsl:sequence select="ts:inform('cut-into-cues',
      'An annotation is broken into lines or cues that a viewer can read. The parameters subtitle-width, subtitle-lines
        and subtitle-seconds set the limits.',
      $pieces[normalize-space(?annotation) ne normalize-space(?whole) or contains(?annotation, '&#10;')]?whole/.)"/>
    <xsl:sequence select="ts:warn('estimated-time',
      'An annotation is cut between words that have no times; the time is estimated from the length of the text.',
      $pieces[?is-estimated]?whole/.)"/>
    <xsl:sequence select="ts:loss('lost-times',
      'A single word lasts longer than the parameter subtitle-seconds allows; its cue ends early.',
      $pieces[?is-shortened]?whole)"/>
  </xsl:function>

</xsl:stylesheet>
