<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to an EXMARaLDA basic transcription (.exb).

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.exb
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="fit.xsl"/>
  <xsl:include href="write-head.xsl"/>
  <xsl:include href="write-tiers.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Turns the TEI header's parts, and the points, tiers and annotations of the score, into the
    elements of a basic transcription.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-exmaralda" on-no-match="fail"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'all')"/>
    <xsl:variable name="fitted" as="map(*)"
      select="exb:fitted($score, lib:times($score), lib:origin($tei) = 'exmaralda')"/>
    <xsl:variable name="plan" as="map(*)" select="exb:plan($tei, $fitted?score, $fitted?places)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'exmaralda')"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'exmaralda', ('title', 'properties', 'comments', 'media',
      'project', 'convention', 'speakers', 'speaker-details', 'silent-speakers', 'hierarchy', 'tier-types'))"/>
    <xsl:text>&#10;</xsl:text>
    <basic-transcription>
      <xsl:sequence select="$kept[self::basic-transcription]/@Id, lib:indented(exb:head($plan), 1), lib:line(1)"/>
      <basic-body>
        <xsl:sequence select="lib:line(2)"/>
        <common-timeline>
          <xsl:apply-templates select="$fitted?score/ts:point" mode="ts:to-exmaralda">
            <xsl:with-param name="marks" tunnel="yes"
              select="map:merge($kept[self::tli] ! map:entry(substring(@ref, 2), .))"/>
          </xsl:apply-templates>
          <xsl:sequence select="lib:line(2)"/>
        </common-timeline>
        <xsl:apply-templates select="$fitted?score/ts:tier" mode="ts:to-exmaralda">
          <xsl:with-param name="plan" select="$plan" tunnel="yes"/>
        </xsl:apply-templates>
        <xsl:sequence select="lib:line(1)"/>
      </basic-body>
      <xsl:sequence select="lib:indented($kept[self::tierformat-table][1], 1), lib:line(0)"/>
    </basic-transcription>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="ts:point" mode="ts:to-exmaralda">
    <xsl:param name="marks" as="map(xs:string, element(tli))" tunnel="yes"/>
    <xsl:text>&#10;      </xsl:text>
    <tli>
      <xsl:copy-of select="@id, @time,
        $marks(@id) ! (exb:allowed(@type, ('unsp', 'user', 'appl', 'intp', 'othr')), @bookmark)"/>
    </tli>
  </xsl:template>

  <!-- An attribute from xenoData, if the DTD allows its value. -->
  <xsl:function name="exb:allowed" as="attribute()?">
    <xsl:param name="attribute" as="attribute()?"/>
    <xsl:param name="values" as="xs:string+"/>
    <xsl:sequence select="$attribute ! (if (. = $values) then .
      else ts:loss('lost-settings', 'EXMARaLDA has no ' || name() || ' ' || lib:quoted(.) || '.', .))"/>
  </xsl:function>

  <!-- What the rules share. In this format points, speakers and tiers draw on one set of ids. -->
  <xsl:function name="exb:plan" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="persons" as="element(tei:person)*" select="lib:persons($tei)"/>
    <xsl:variable name="wanted" as="xs:string*" select="
      $persons ! (let $n := position() return (exb:kept-id($tei, @xml:id), @xml:id, 'SPK' || $n - 1)[1]),
      for $i in 1 to count($score/ts:tier) return (exb:kept-id($tei, $score/ts:tier[$i]/@id), 'TIE' || $i - 1)[1]"/>
    <xsl:variable name="ids" as="xs:string*" select="lib:distinct-names(
      $wanted ! (if (map:contains($places, .)) then lib:free-name(., map:keys($places)) else .))"/>
    <xsl:sequence select="map {
      'tei': $tei,
      'places': $places,
      'ids': map:merge(for-each-pair(($persons ! exb:person-key(.), $score/ts:tier ! string(@id)), $ids, map:entry#2)),
      'taken': $ids,
      'detailed': exists(lib:kept($tei, 'exmaralda')[self::event])}"/>
  </xsl:function>

  <xsl:function name="exb:kept-id" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:sequence select="($id ! lib:kept($tei, 'exmaralda', .)/@id)[matches(., '^\i\c*$')][not(contains(., ':'))][1]"/>
  </xsl:function>

  <xsl:function name="exb:person-key" as="xs:string">
    <xsl:param name="person" as="element(tei:person)"/>
    <xsl:sequence select="($person/@xml:id, path($person))[1]"/>
  </xsl:function>

</xsl:stylesheet>
