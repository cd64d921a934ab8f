<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to a Toolbox text in UTF-8. Words from another tool's tiers need words/words.xsl first.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:story.xml -o:story.txt

  own-records.xsl and other-records.xsl give a text as a map of its "records", and of the markers for its "words", its
  "utterance" and its "aligned" lines. A record is a map:

    id, place, speaker, start, end, text
    values    maps of a "marker" and a "text"
    words     maps of the "text", the "cells" by marker, and the "parts", which are such maps for the morphemes
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/losses/one-link.xsl"/>
  <xsl:include href="../../lib/words/interlinear.xsl"/>
  <xsl:include href="spaces.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="times.xsl"/>
  <xsl:include href="columns.xsl"/>
  <xsl:include href="own-records.xsl"/>
  <xsl:include href="other-records.xsl"/>
  <xsl:include href="other-markers.xsl"/>
  <xsl:include href="write-bundles.xsl"/>
  <xsl:include href="write-fields.xsl"/>
  <xsl:include href="write-header.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>Writes each element "field", which has its @marker and its text, as a line.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-toolbox" on-no-match="fail"/>

  <xsl:template match="/" as="text()*">
    <xsl:variable name="teis" as="element(tei:TEI)+" select="lib:prepared-texts(.) ! lib:with-implied-tiers(.)"/>
    <xsl:variable name="texts" as="map(*)+" select="toolbox:with-titles($teis ! toolbox:text(.))"/>
    <xsl:variable name="fields" as="document-node()">
      <xsl:document>
        <xsl:sequence select="toolbox:top-fields(head($texts))"/>
        <xsl:sequence select="$texts ! toolbox:text-fields(., position() eq 1)"/>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="toolbox:report-records($texts?records)"/>
    <xsl:for-each select="$fields/field">
      <xsl:if test="toolbox:follows-gap(., head($texts)?database)">
        <xsl:text>&#10;</xsl:text>
      </xsl:if>
      <xsl:apply-templates select="." mode="ts:to-toolbox"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field" mode="ts:to-toolbox">\{@marker}{if (string()) then ' ' else ''}{.}&#10;</xsl:template>

  <xsl:template match="field[@marker = '']" mode="ts:to-toolbox">{.}&#10;</xsl:template>

  <!-- Toolbox leaves an empty line before a text, before a record and after a bundle. -->
  <xsl:function name="toolbox:follows-gap" as="xs:boolean">
    <xsl:param name="field" as="element(field)"/>
    <xsl:param name="database" as="element(database)"/>
    <xsl:variable name="previous" as="element(field)?" select="$field/preceding-sibling::*[1]"/>
    <xsl:sequence select="exists($previous) and (
      $field/@marker = ($database/@text, $database/@record, '')
      or $previous/@holds = 'aligned' and $field/@holds != 'aligned'
      or $field/@holds = 'url' and not($previous/@holds = $toolbox:media-markers?*))"/>
  </xsl:function>

  <xsl:function name="toolbox:text" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="score" as="element(ts:score)?"
      select="if (lib:origin($tei) = 'toolbox') then lib:score($tei, 'segments') else ()"/>
    <xsl:variable name="is-own" as="xs:boolean" select="exists($score) and toolbox:has-own-shape($score)"/>
    <xsl:variable name="text" as="map(*)"
      select="if ($is-own) then toolbox:own-text($tei, $score) else toolbox:other-text($tei)"/>
    <xsl:variable name="kept" as="element()*" select="if ($is-own) then lib:kept($tei, 'toolbox') else ()"/>
    <xsl:variable name="order" as="map(*)"
      select="map:merge($kept[self::order] ! tokenize(@ref) ! map:entry(lib:target(.), position()))"/>
    <xsl:variable name="records" as="map(*)*"
      select="sort($text?records, (), function ($record) {($order($record?id), map:size($order) + 1)[1]})"/>
    <xsl:variable name="held" as="xs:string*" select="
      'title', 'properties', 'comments', 'media', 'media-offset', 'speakers', 'hierarchy',
      if ($is-own) then 'tier-types' else ()"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="format" select="'toolbox'" tunnel="yes"/>
      <xsl:with-param name="held" select="$held" tunnel="yes"/>
    </xsl:call-template>
    <xsl:sequence select="map:merge((
      map {'tei': $tei, 'is-own': $is-own, 'records': $records ! map:put(., 'number', position())},
      toolbox:header($tei, $kept), $text))"/>
  </xsl:function>

  <xsl:function name="toolbox:text-fields" as="element(field)*">
    <xsl:param name="text" as="map(*)"/>
    <xsl:param name="is-first" as="xs:boolean"/>
    <xsl:variable name="records" as="map(*)*" select="$text?records"/>
    <xsl:sequence select="toolbox:head-fields($text, $is-first)"/>
    <xsl:sequence select="$records ! toolbox:record-fields(., subsequence($records, position() + 1, 1), $text)"/>
    <xsl:sequence select="toolbox:media-fields($text)"/>
  </xsl:function>

  <xsl:function name="toolbox:report-records" as="empty-sequence()">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:sequence select="ts:loss('lost-line-break', 'Toolbox takes a line break for a space.',
      $records[matches(?text, '[\r\n]') or ?values?text ! matches(., '[^\n]\n[^\n]|\r') = true()]?place)"/>
    <xsl:sequence select="ts:loss('respelled-item', 'A word or morpheme cannot be empty or have a space; it is written
      as *** or with _.', $records[?words ! (., ?parts)?text ! matches(normalize-space(), '^$| ') = true()]?place)"/>
  </xsl:function>

  <xsl:template match="tei:u//tei:anchor[lib:anchor-point(.)] | tei:span//tei:anchor[@synch]" mode="lib:subtract"
    priority="7" as="map(*)">
    <xsl:sequence select="
      lib:leftover((@synch, @corresp)[1], 'lost-times', 'is left out, as a record has no times within it')"/>
  </xsl:template>

</xsl:stylesheet>
