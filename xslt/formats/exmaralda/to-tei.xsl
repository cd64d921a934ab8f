<?xml version="1.0" encoding="UTF-8"?>
<!--
  EXMARaLDA basic transcription (.exb) to ISO 24624 TEI.

    java -jar saxon-he.jar -xsl:to-tei.xsl -s:talk.exb -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="read-head.xsl"/>
  <xsl:include href="read-tiers.xsl"/>
  <xsl:include href="read-tokens.xsl"/>
  <xsl:include href="read-settings.xsl"/>
  <xsl:include href="read-leftovers.xsl"/>

  <xd:doc><xd:desc>Turns the elements of a basic transcription into those of a score. A rule that returns
    nothing leaves a tier or an event out.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-exmaralda" on-no-match="fail"/>

  <xsl:template match="/" as="node()+">
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score">
        <xsl:apply-templates mode="ts:from-exmaralda"
          select="lib:expect-root(., QName('', 'basic-transcription'), 'an EXMARaLDA basic transcription')"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="document-node()[segmented-transcription]">
    <xsl:sequence select="ts:fail('wrong-format', 'This is an EXMARaLDA segmented transcription (.exs), which is
      generated for searching. Convert the basic transcription (.exb) that it was made from.', *)"/>
  </xsl:template>

  <xsl:template match="document-node()[Corpus]">
    <xsl:sequence select="ts:fail('wrong-format', 'This is an EXMARaLDA Coma file (.coma), which describes a corpus and
      holds no transcript. Convert the basic transcriptions (.exb) that it lists, or their folder.', *)"/>
  </xsl:template>

  <xsl:template match="/basic-transcription" mode="ts:from-exmaralda">
    <xsl:variable name="items" as="element(tli)*" select="basic-body/common-timeline/tli"/>
    <xsl:variable name="ascending" as="xs:boolean" select="lib:ascending($items ! lib:number(@time))"/>
    <xsl:variable name="timeline" as="element(tli)*" select="if ($ascending) then $items else exb:sorted($items)"/>
    <xsl:variable name="parts" as="item()*">
      <xsl:apply-templates select="* except basic-body, basic-body/(* except (common-timeline, tier))" mode="#current"/>
      <xsl:apply-templates select="basic-body/tier" mode="#current">
        <xsl:with-param name="places" select="lib:position-by-id($timeline)" tunnel="yes"/>
        <xsl:with-param name="ascending" select="$ascending" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:sequence select="exb:undeclared-speakers(.), exb:settings(.)"/>
    </xsl:variable>
    <ts:score format="exmaralda" speakers="declared">
      <xsl:apply-templates select="$timeline, basic-body/common-timeline/*[not(self::tli)]" mode="#current"/>
      <xsl:sequence select="$parts[not(exb:is-setting(.))], exb:by-kind($parts[exb:is-setting(.)])"/>
      <xsl:sequence select="lib:report-unread(.)"/>
    </ts:score>
  </xsl:template>

  <!-- TEI wants time to run forwards (5.1). An item without a time stays behind the one that it followed. -->
  <xsl:function name="exb:sorted" as="element(tli)*">
    <xsl:param name="items" as="element(tli)*"/>
    <xsl:variable name="timed" as="element(tli)*" select="$items[exists(lib:number(@time))]"/>
    <xsl:variable name="early" as="element(tli)*" select="for-each-pair($timed, tail($timed),
      function ($before, $item) {$item[lib:number(@time) lt lib:number($before/@time)]})"/>
    <xsl:sequence select="ts:warn('unsorted-timeline',
      'The timeline items are not in the order of their times; they have been sorted.', $early)"/>
    <xsl:for-each-group select="$items" group-starting-with="*[exists(lib:number(@time))]">
      <xsl:sort select="lib:number(@time)"/>
      <xsl:sequence select="current-group()"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template match="common-timeline/tli" mode="ts:from-exmaralda">
    <xsl:variable name="time" as="xs:decimal?" select="lib:number(@time)"/>
    <ts:point id="{@id}">
      <xsl:choose>
        <xsl:when test="exists($time)">
          <xsl:attribute name="time" select="$time"/>
        </xsl:when>
        <xsl:when test="normalize-space(@time)">
          <xsl:sequence select="
            ts:warn('bad-time', 'The time of a timeline item is not a number; it has no time.', .)"/>
        </xsl:when>
      </xsl:choose>
    </ts:point>
  </xsl:template>

  <xsl:template match="/*/tierformat-table[1]" mode="ts:from-exmaralda">
    <xsl:sequence select="lib:keep('exmaralda', 'formats', 'EXMARaLDA''s fonts and colours', .)"/>
  </xsl:template>

</xsl:stylesheet>
