<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to Transcriber.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.trs

  An outline of sections, turns, segments and parts, as read-turns.xsl shows it, says what goes where. The one that
  was kept is used while it fits the utterances; otherwise tile.xsl makes one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/from-tei/speaker-codes.xsl"/>
  <xsl:include href="../../lib/render/wording.xsl"/>
  <xsl:include href="outline.xsl"/>
  <xsl:include href="tile.xsl"/>
  <xsl:include href="cut.xsl"/>
  <xsl:include href="write-header.xsl"/>
  <xsl:include href="write-turns.xsl"/>
  <xsl:include href="write-events.xsl"/>
  <xsl:include href="write-backgrounds.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no" use-character-maps="trs:doctype"/>

  <!-- Transcriber knows its files by a DOCTYPE on one line. For doctype-system, Saxon writes two. -->
  <xsl:character-map name="trs:doctype">
    <xsl:output-character character="&#xFDEF;" string='&lt;!DOCTYPE Trans SYSTEM "trans-14.dtd">'/>
  </xsl:character-map>

  <xd:doc><xd:desc>Writes the speakers and topics of a Transcriber file, and its sections, turns and segments from an
    outline of these.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-transcriber" on-no-match="fail"/>

  <xsl:variable name="trs:line" as="text()" select="lib:line(0)"/>

  <xsl:template match="/">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'transcriber')"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:estimated-times($score)"/>
    <xsl:variable name="annotations" as="map(xs:string, element(ts:annotation))"
      select="map:merge(trs:turn-tiers($score)/ts:annotation ! map:entry(string(@id), .))"/>
    <xsl:variable name="fits" as="xs:boolean"
      select="trs:fits($kept[self::Section], $annotations, $times, trs:speaker-codes($tei))"/>
    <xsl:variable name="outline" as="element(Section)+"
      select="if ($fits) then $kept[self::Section] else trs:tiled-sections($score, trs:from-zero($times), $tei)"/>
    <xsl:sequence select="trs:report-losses($tei, $score, $outline, $times)"/>
    <xsl:text>&#10;&#xFDEF;&#10;</xsl:text>
    <Trans>
      <xsl:sequence select="trs:header($tei, $score), $trs:line"/>
      <Episode>
        <xsl:sequence select="trs:episode-attributes($tei), $trs:line"/>
        <xsl:call-template name="trs:sections">
          <xsl:with-param name="outline" select="$outline"/>
          <xsl:with-param name="trs:backgrounds" tunnel="yes"
            select="trs:backgrounds($score, $kept[self::Background])"/>
          <xsl:with-param name="trs:tei" select="$tei" tunnel="yes"/>
          <xsl:with-param name="trs:times" select="$times" tunnel="yes"/>
          <xsl:with-param name="trs:annotations" select="$annotations" tunnel="yes"/>
          <xsl:with-param name="trs:speaker-codes" select="trs:speaker-codes($tei)" tunnel="yes"/>
        </xsl:call-template>
      </Episode>
      <xsl:sequence select="$trs:line"/>
    </Trans>
    <xsl:sequence select="$trs:line"/>
  </xsl:template>

  <!-- The tiers whose annotations stand in turns. -->
  <xsl:function name="trs:turn-tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="$score/ts:tier[@role ne 'annotation'][not(@type = 'background')]"/>
  </xsl:function>

</xsl:stylesheet>
