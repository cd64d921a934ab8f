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
  <xsl:include href="references.xsl"/>
  <xsl:include href="write-voices.xsl"/>
  <xsl:include href="written.xsl"/>

  <xd:doc><xd:desc>Whether times within an utterance, such as those of words, are written as WebVTT
    timestamps.</xd:desc></xd:doc>
  <xsl:param name="vtt-timestamps" as="xs:boolean" select="true()"/>

  <xd:doc><xd:desc>Writes the text and the styles of an annotation as WebVTT cue text.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-vtt" on-no-match="shallow-skip"/>

  <xsl:template match="/">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="cues" as="map(*)*" select="cue:cues($tei, $score, 'vtt', map {})"/>
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = 'vtt'"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'vtt')"/>
    <xsl:variable name="names" as="map(xs:string, xs:string)" select="
      map:merge(map:for-each(cue:speakers($score), function ($tier, $name) {map:entry($tier, vtt:escaped($name))}))"/>
    <xsl:variable name="readings" as="map(xs:string, element(ts:annotation)+)" select="vtt:readings($score)"/>
    <xsl:variable name="timestamps" as="map(xs:string, xs:integer)"
      select="if ($vtt-timestamps) then cue:point-times($score) else map {}"/>
    <xsl:variable name="notes" as="element(tei:note)*"
      select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[not(@type = 'property')]"/>
    <xsl:variable name="blocks" as="map(xs:string, element()+)"
      select="vtt:blocks-by-cue(($notes, $kept[self::block]), $cues, $native)"/>
    <!-- A source that named its speakers in labels gets labels again, and any other gets voices. -->
    <xsl:variable name="has-labels" as="xs:boolean" select="exists($kept[@label])"/>
    <xsl:text>{cue:lines('WEBVTT' || $kept[self::header][1])}</xsl:text>
    <xsl:call-template name="cue:write">
      <xsl:with-param name="cues" select="$cues"/>
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="format" select="'vtt'"/>
      <xsl:with-param name="labels" select="if ($has-labels) then $names else map {}"/>
      <xsl:with-param name="voices" select="if ($has-labels) then () else $names" tunnel="yes"/>
      <xsl:with-param name="blocks" select="$blocks" tunnel="yes"/>
      <xsl:with-param name="native" select="$native" tunnel="yes"/>
      <xsl:with-param name="timestamps" select="$timestamps" tunnel="yes"/>
      <xsl:with-param name="readings" select="$readings" tunnel="yes"/>
      <xsl:with-param name="spellings" select="$kept[self::reference]/@name ! ('&amp;' || . || ';')" tunnel="yes"/>
    </xsl:call-template>
    <xsl:apply-templates select="$blocks('')" mode="ts:to-vtt"/>
    <xsl:sequence select="cue:report-losses($tei, $score, 'vtt', 'comments')"/>
    <xsl:sequence select="vtt:report($cues, $timestamps, $notes, $readings)"/>
  </xsl:template>

  <xsl:template name="cue:block">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="blocks" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:param name="spellings" as="xs:string*" tunnel="yes"/>
    <xsl:apply-templates select="?id ! $blocks(.)" mode="ts:to-vtt"/>
    <xsl:text>&#10;{?kept/@id ! (. || '&#10;')}</xsl:text>
    <xsl:if test="?kept/@numbered">{position()}&#10;</xsl:if>
    <xsl:text>{lib:clock(?start, '.'), '-->', lib:clock(?end, '.'), ?kept/@settings}&#10;</xsl:text>
    <xsl:text>{cue:lines(fold-left($spellings, $text, vtt:respelled#2))}</xsl:text>
  </xsl:template>

  <!-- The readings of ruby, by the id of their utterance. -->
  <xsl:function name="vtt:readings" as="map(xs:string, element(ts:annotation)+)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:map>
      <xsl:for-each-group select="cue:ruby-tiers($score)/ts:annotation" group-by="@parent">
        <xsl:map-entry key="string(current-grouping-key())" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!--
    Notes, styles and regions, by the id of the cue that they precede; under '' those that end the file. Only if they
    came from WebVTT does @n give their order, and does a note without a target belong at the end.
  -->
  <xsl:function name="vtt:blocks-by-cue" as="map(xs:string, element()+)">
    <xsl:param name="blocks" as="element()*"/>
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:variable name="ids" as="map(xs:string, xs:string)" select="
      if ($blocks/@target) then map:merge($cues ! head(?annotation) ! map:entry('#' || @id, string(@id))) else map {}"/>
    <xsl:variable name="first-id" as="xs:string" select="string(head($cues?annotation)/@id)"/>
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
    <xsl:param name="readings" as="map(xs:string, element(ts:annotation)+)"/>
    <xsl:variable name="with-lost-anchors" as="element(ts:annotation)*" select="
      for $cue in $cues[?annotation/tei:anchor] ! cue:in-milliseconds(.)
      return $cue?annotation[tei:anchor[not(vtt:is-within($timestamps(@synch), $cue))]]"/>
    <xsl:sequence select="cue:report-styles($cues?annotation ! cue:tag[not(@closes or vtt:is-tag(.))])"/>
    <xsl:sequence select="ts:loss('lost-anchors',
      'A point within an utterance is left out: it has no time or lies outside the cue, or vtt-timestamps is false.',
      $with-lost-anchors)"/>
    <xsl:sequence select="ts:loss('lost-annotation', 'A reading has no empty rt tag to stand in, and is left out.',
      $cues?annotation ! subsequence($readings(@id), count(cue:tag[vtt:awaits-reading(.)]) + 1))"/>
    <xsl:sequence select="ts:loss('reserved-text',
      'A WebVTT note can hold neither an arrow nor an empty line; it is written with one hyphen, or without the line.',
      $notes[matches(., '-->|\n\n')])"/>
  </xsl:function>

</xsl:stylesheet>
