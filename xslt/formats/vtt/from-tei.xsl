<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to WebVTT.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.vtt
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/subtitles/writer.xsl"/>
  <xsl:include href="write-voices.xsl"/>

  <xd:doc><xd:desc>Whether times within an utterance, such as those of words, are written as WebVTT
    timestamps.</xd:desc></xd:doc>
  <xsl:param name="vtt-timestamps" as="xs:boolean" select="true()"/>

  <xd:doc><xd:desc>Writes the text and the styles of an annotation as WebVTT cue text.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-vtt" on-no-match="shallow-skip"/>

  <xsl:template match="/" as="text()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="cues" as="map(*)*" select="cue:cues($tei, $score, 'vtt')"/>
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = 'vtt'"/>
    <xsl:variable name="speakers" as="map(xs:string, xs:string)" select="cue:speakers($score)"/>
    <xsl:variable name="timestamps" as="map(xs:string, xs:integer)" select="vtt:timestamps($score)"/>
    <xsl:variable name="notes" as="element(tei:note)*"
      select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[not(@type = 'property')]"/>
    <xsl:variable name="blocks" as="map(xs:string, element()+)"
      select="vtt:blocks-by-cue(($notes, lib:kept($tei, 'vtt')[self::block]), $cues, $native)"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'vtt', ('speakers', 'comments', 'styles'))"/>
    <xsl:sequence select="vtt:report($cues, $timestamps, $notes)"/>
    <xsl:text>{cue:lines('WEBVTT' || lib:kept($tei, 'vtt')[self::header][1])}</xsl:text>
    <xsl:for-each select="$cues">
      <xsl:apply-templates select="$blocks(?id)" mode="ts:to-vtt"/>
      <xsl:call-template name="vtt:cue">
        <xsl:with-param name="cue" select="." tunnel="yes"/>
        <xsl:with-param name="number" select="position()"/>
        <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
        <xsl:with-param name="native" select="$native" tunnel="yes"/>
        <xsl:with-param name="speakers" select="$speakers" tunnel="yes"/>
        <xsl:with-param name="timestamps" select="$timestamps" tunnel="yes"/>
      </xsl:call-template>
    </xsl:for-each>
    <xsl:apply-templates select="$blocks('')" mode="ts:to-vtt"/>
  </xsl:template>

  <!-- The milliseconds of each point that may be written as a timestamp, by the pointer to it. -->
  <xsl:function name="vtt:timestamps" as="map(xs:string, xs:integer)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="points" as="element(ts:point)*"
      select="if ($vtt-timestamps) then $score/ts:point[@time] else ()"/>
    <xsl:sequence select="map:merge($points ! map:entry('#' || @id, cue:milliseconds(xs:decimal(@time))))"/>
  </xsl:function>

  <xsl:template name="vtt:cue" as="text()+">
    <xsl:param name="cue" as="map(*)" tunnel="yes"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'vtt', $cue?id)"/>
    <xsl:variable name="text" as="xs:string">
      <xsl:value-of><xsl:apply-templates select="$cue?parts" mode="vtt:voice"/></xsl:value-of>
    </xsl:variable>
    <xsl:text>&#10;{$kept/@id ! (. || '&#10;')}</xsl:text>
    <xsl:if test="$kept/@numbered">{$number}&#10;</xsl:if>
    <xsl:text>{lib:clock($cue?start, '.'), '-->', lib:clock($cue?end, '.'), $kept/@settings}&#10;</xsl:text>
    <xsl:text>{cue:lines($text)}</xsl:text>
  </xsl:template>

  <!--
    Notes, styles and regions, by the id of the cue that they precede; under '' those that end the file. Only if they
    came from WebVTT does @n give their order, and does a note without a target belong at the end.
  -->
  <xsl:function name="vtt:blocks-by-cue" as="map(xs:string, element()+)">
    <xsl:param name="blocks" as="element()*"/>
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:variable name="ids" as="map(xs:string, xs:string)" select="map:merge($cues ! map:entry('#' || ?id, ?id))"/>
    <xsl:variable name="first-id" as="xs:string" select="string($cues[1]?id)"/>
    <xsl:variable name="ordered" as="element()*"
      select="if ($native) then sort($blocks, (), function ($block) {$block/@n ! number()}) else $blocks"/>
    <xsl:map>
      <xsl:for-each-group select="$ordered"
        group-by="if ($native and self::tei:note[not(@target)]) then '' else ($ids(string(@target)), $first-id)[1]">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:template match="block" mode="ts:to-vtt" as="text()">
    <xsl:text>&#10;{cue:lines(.)}</xsl:text>
  </xsl:template>

  <xsl:template match="tei:note" mode="ts:to-vtt" as="text()">
    <xsl:variable name="separator" as="xs:string" select="if (@rend = 'block' or . = '') then '&#10;' else ' '"/>
    <xsl:text>&#10;{cue:lines('NOTE' || $separator || replace(., '-+->', '->'))}</xsl:text>
  </xsl:template>

  <xsl:function name="vtt:report" as="empty-sequence()">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="timestamps" as="map(xs:string, xs:integer)"/>
    <xsl:param name="notes" as="element(tei:note)*"/>
    <xsl:variable name="with-lost-anchors" as="element(ts:annotation)*"
      select="for $cue in $cues return $cue?parts[tei:anchor[not(vtt:is-within($timestamps(@synch), $cue))]]"/>
    <xsl:sequence select="cue:report-styles($cues?parts ! cue:tag[not(@closes or vtt:is-tag(.))])"/>
    <xsl:sequence select="ts:loss('lost-anchors',
      'A point within an utterance is left out: it has no time or lies outside the cue, or vtt-timestamps is false.',
      $with-lost-anchors)"/>
    <xsl:sequence select="ts:loss('reserved-text',
      'A WebVTT note can hold neither an arrow nor an empty line; it is written with one hyphen, or without the line.',
      $notes[matches(., '-->|\n\n')])"/>
  </xsl:function>

</xsl:stylesheet>
