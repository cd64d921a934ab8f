<?xml version="1.0" encoding="UTF-8"?>
<!--
  Keeps the head of a FOLKER file, and the attributes that TEI has no place for. An entry has the name of FOLKER's
  element, and points at what that has become. These attributes are ours:
    implied-level    the level of a contribution that names none
    repeats-time     the element had @time, with the time that the timeline gives
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="folker:xenodata" as="element(tei:xenoData)*">
    <xsl:param name="root" as="element(folker-transcription)"/>
    <xsl:variable name="subjects" as="element()*" select="
      $root/contribution ! (., descendant::*[folker:has-entry(.)]),
      $root/speakers/speaker[@speaker-id][@*[2]], $root[@*]"/>
    <!-- One tree for all the entries, as a tree for each would take many times the memory. -->
    <xsl:variable name="all" as="element(entries)">
      <entries><xsl:apply-templates select="$subjects" mode="folker:entry"/></entries>
    </xsl:variable>
    <!-- Nobody misses a parse level or an id in another format, so entries with no more than those have no label. -->
    <xsl:variable name="labelled" as="element()*"
      select="$all/*[@*[not(name() = ('ref', 'parse-level', 'implied-level', 'repeats-time', 'id'))]]"/>
    <xsl:sequence select="lib:keep('folker', 'levels', (), ($all/* except $labelled, folker:order($root)))"/>
    <xsl:sequence select="lib:keep('folker', 'attributes', 'FOLKER''s head and further attributes',
      ($labelled, $root/head[1][* or @* or normalize-space()]))"/>
  </xsl:function>

  <!-- The writer sorts contributions by their start, and then by speaker. Any other order is kept. -->
  <xsl:function name="folker:order" as="element(order)?">
    <xsl:param name="root" as="element(folker-transcription)"/>
    <xsl:variable name="points" as="map(*)" select="folker:timeline(root($root))?numbers"/>
    <xsl:variable name="all" as="element(contribution)*" select="$root/contribution"/>
    <xsl:if test="for-each-pair($all, tail($all), folker:is-sorted(?, ?, $points)) = false()">
      <order of="{$all ! ('#' || folker:id(.))}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="folker:is-sorted" as="xs:boolean">
    <xsl:param name="first" as="element(contribution)"/>
    <xsl:param name="second" as="element(contribution)"/>
    <xsl:param name="points" as="map(*)"/>
    <xsl:variable name="start" as="xs:integer?" select="$points(string($first/@start-reference))"/>
    <xsl:variable name="next-start" as="xs:integer?" select="$points(string($second/@start-reference))"/>
    <xsl:sequence select="$start lt $next-start or $start eq $next-start and $first/@speaker-reference
      and not(folker:speaker-number($first/@speaker-reference) gt folker:speaker-number($second/@speaker-reference))"/>
  </xsl:function>

  <xsl:function name="folker:own-time" as="xs:decimal?">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="timeline" as="map(*)" select="folker:timeline(root($element))"/>
    <xsl:variable name="reference" as="xs:string"
      select="string(($element/@start-reference, $element/@timepoint-reference)[1])"/>
    <xsl:sequence select="$timeline?numbers($reference) ! $timeline?times(.)"/>
  </xsl:function>

  <!-- The parts of a contribution that have an element in TEI, and so can have an entry. -->
  <xsl:variable name="folker:parts" as="xs:string+" select="
    'w', 'time', 'pause', 'breathe', 'non-phonological', 'unintelligible', 'uncertain', 'alternative', 'p',
    'hesitation', 'false-start', 'overlap', 'line', 'stress', 'lengthening', 'boundary', 'latching', 'comment'"/>

  <!-- Whether a part of a contribution needs an entry. -->
  <xsl:function name="folker:has-entry" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="further" as="attribute()*">
      <xsl:apply-templates select="$element/@*" mode="folker:further"/>
    </xsl:variable>
    <xsl:sequence select="$element/self::w[folker:is-gap(.)] or $further and name($element) = $folker:parts"/>
  </xsl:function>

  <xsl:mode name="folker:entry" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="folker-transcription" mode="folker:entry" as="element()">
    <xsl:copy><xsl:sequence select="@*"/></xsl:copy>
  </xsl:template>

  <xsl:template match="contribution" mode="folker:entry">
    <contribution ref="#{folker:id(.)}">
      <xsl:apply-templates select="@* except (@speaker-reference, @start-reference, @end-reference)"
        mode="folker:further"/>
      <xsl:if test="not(@parse-level)">
        <xsl:attribute name="implied-level" select="if (folker:is-parsed(.)) then 2 else if (unparsed) then 1 else 0"/>
      </xsl:if>
    </contribution>
  </xsl:template>

  <xsl:template match="*" mode="folker:entry">
    <xsl:copy>
      <xsl:attribute name="ref">#<xsl:apply-templates select="." mode="folker:subject"/></xsl:attribute>
      <xsl:apply-templates select="@*" mode="folker:further"/>
    </xsl:copy>
  </xsl:template>

  <!-- The id of what an element has become. -->
  <xsl:mode name="folker:subject" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="*" mode="folker:subject">{folker:id(.)}</xsl:template>

  <xsl:template match="speaker" mode="folker:subject">SPK{folker:speaker-number(@speaker-id)}</xsl:template>

  <xsl:template match="line[folker:final-boundary(.)]" mode="folker:subject">
    <xsl:value-of select="folker:id(folker:final-boundary(.))"/>
  </xsl:template>

  <xsl:template match="contribution[folker:is-event(.)]/*" mode="folker:subject" priority="1">
    <xsl:value-of select="folker:id(..)"/>
  </xsl:template>

  <xsl:mode name="folker:further" on-no-match="shallow-copy"/>

  <!-- These stand in the markup. read-leftovers.xsl reports the values that it has no place for. -->
  <xsl:template mode="folker:further" as="empty-sequence()" match="
    @ref | speaker/@speaker-id | time/@timepoint-reference | w/@transition[. eq 'assimilated']"/>

  <xsl:template match="w/@*[name() = ('n', 'lemma', 'pos')][not(folker:is-gap(..))]" mode="folker:further"
    as="empty-sequence()"/>

  <xsl:template mode="folker:further" as="empty-sequence()" match="
    pause/@duration[map:contains($folker:pauses, .) or . eq 'unspecified' or lib:number(.) ge 0] | breathe/@type
    | breathe/@length | non-phonological/@description | unintelligible/@length | overlap/@position"/>

  <xsl:template mode="folker:further" as="empty-sequence()" match="
    stress/@type | lengthening/@degree | boundary/@movement | boundary/@type[. eq 'final']
    | boundary/@latching[. eq 'yes'] | comment/@position
    | comment[@position = 'start' or not(folker:partner(.))]/@description"/>

  <xsl:template mode="folker:further" as="attribute()" match="
    contribution/@time[lib:number(.) eq folker:own-time(..)] | time/@time[lib:number(.) eq folker:own-time(..)]">
    <xsl:attribute name="repeats-time" select="true()"/>
  </xsl:template>

</xsl:stylesheet>
