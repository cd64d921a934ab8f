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
  <xsl:include href="../../lib/base/morphemes.xsl"/>
  <xsl:include href="../../lib/from-tei/speaker-codes.xsl"/>
  <xsl:include href="../../lib/partitur/boundaries.xsl"/>
  <xsl:include href="../../lib/partitur/room.xsl"/>
  <xsl:include href="../../lib/partitur/rows.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="cut.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="timeline.xsl"/>
  <xsl:include href="fit.xsl"/>
  <xsl:include href="rows.xsl"/>
  <xsl:include href="write-ids.xsl"/>
  <xsl:include href="write-head.xsl"/>
  <xsl:include href="write-tiers.xsl"/>
  <xsl:include href="write-events.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Turns the TEI header's parts, and the points, tiers and annotations of the score, into the
    elements of a basic transcription.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-exmaralda" on-no-match="fail"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.) => lib:with-implied-tiers()"/>
    <xsl:variable name="score" as="element(ts:score)" select="exb:score($tei)"/>
    <xsl:variable name="fitted" as="element(ts:score)" select="exb:fitted($score, lib:origin($tei) = 'exmaralda')"/>
    <xsl:variable name="rows" as="map(xs:string, map(*)+)" select="exb:rows($tei, $fitted)"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'exmaralda', $exb:features)"/>
    <xsl:text>&#10;</xsl:text>
    <xsl:call-template name="exb:transcription">
      <xsl:with-param name="score" select="$fitted"/>
      <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
      <xsl:with-param name="places" select="exb:point-places($fitted)" tunnel="yes"/>
      <xsl:with-param name="rows" select="$rows" tunnel="yes"/>
      <xsl:with-param name="ids" select="exb:ids($tei, $fitted)" tunnel="yes"/>
      <xsl:with-param name="has-details" select="exb:has-details($tei)" tunnel="yes"/>
      <xsl:with-param name="plan" select="exb:for-overriding-rules($tei, $fitted)" tunnel="yes"/>
    </xsl:call-template>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <!-- A transcript from EXMARaLDA goes back to its own events, unless its words have since been annotated. -->
  <xsl:function name="exb:score" as="element(ts:score)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="own" as="element(ts:score)?" select="$tei[lib:origin(.) = 'exmaralda'] ! lib:score(., 'all')"/>
    <xsl:sequence select="
      if (not($own)) then exb:with-room(lib:score($tei, 'none'))
      else if ($own/ts:tier/@derived) then lib:score($tei, 'none')
      else $own"/>
  </xsl:function>

  <!-- A time that the transcript does not give is marked as the editor marks those that it has interpolated. -->
  <xsl:function name="exb:with-room" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="roomy" as="element(ts:score)" select="lib:with-room-for-words($score)"/>
    <xsl:variable name="given" as="map(xs:decimal, xs:boolean)"
      select="map:merge($score/ts:point/@time ! map:entry(xs:decimal(.), true()))"/>
    <xsl:variable name="points" as="element(ts:point)*">
      <xsl:for-each select="$roomy/ts:point">
        <xsl:copy>
          <xsl:sequence select="@*"/>
          <xsl:if test="@time and not($given(xs:decimal(@time)))">
            <xsl:attribute name="type" select="'intp'"/>
          </xsl:if>
        </xsl:copy>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="if ($roomy is $score) then $score else lib:rebuilt($roomy, ($points, $roomy/ts:tier))"/>
  </xsl:function>

  <xsl:template name="exb:transcription" as="element(basic-transcription)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'exmaralda')"/>
    <xsl:variable name="head" as="element(head)">
      <xsl:call-template name="exb:head">
        <xsl:with-param name="persons" select="exb:persons($tei, $score)"/>
      </xsl:call-template>
    </xsl:variable>
    <basic-transcription>
      <xsl:sequence select="$kept[self::basic-transcription]/@Id, lib:indented($head, 1), lib:line(1)"/>
      <basic-body>
        <xsl:sequence select="lib:line(2)"/>
        <common-timeline>
          <xsl:apply-templates select="$score/ts:point" mode="ts:to-exmaralda">
            <xsl:with-param name="marks" tunnel="yes"
              select="map:merge($kept[self::tli] ! map:entry(string(lib:target(@ref)), .))"/>
          </xsl:apply-templates>
          <xsl:sequence select="lib:line(2)"/>
        </common-timeline>
        <xsl:apply-templates select="$score/ts:tier" mode="ts:to-exmaralda"/>
        <xsl:sequence select="lib:line(1)"/>
      </basic-body>
      <xsl:sequence select="lib:indented($kept[self::tierformat-table][1], 1), lib:line(0)"/>
    </basic-transcription>
  </xsl:template>

  <xsl:template match="ts:point" mode="ts:to-exmaralda">
    <xsl:param name="marks" as="map(xs:string, element(tli))" tunnel="yes"/>
    <xsl:text>&#10;      </xsl:text>
    <tli>
      <xsl:copy-of select="@id, @time, @type,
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

  <!-- A user's rule in ts:to-exmaralda may ask for the tunnel parameter "plan", which has these values in one map. -->
  <xsl:function name="exb:for-overriding-rules" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:map>
      <xsl:map-entry key="'tei'" select="$tei"/>
      <xsl:map-entry key="'places'" select="exb:point-places($score)"/>
      <xsl:map-entry key="'ids'" select="exb:ids($tei, $score)"/>
      <xsl:map-entry key="'taken'" select="exb:ids($tei, $score)?*"/>
      <xsl:map-entry key="'detailed'" select="exb:has-details($tei)"/>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
