<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to Transcriber.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.trs

  An outline of sections, turns, segments and parts, as read-xenodata.xsl shows it, says what goes where. The one that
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
  <xsl:include href="outline.xsl"/>
  <xsl:include href="tile.xsl"/>
  <xsl:include href="write-turns.xsl"/>
  <xsl:include href="write-events.xsl"/>
  <xsl:include href="write-backgrounds.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no" doctype-system="trans-14.dtd"/>

  <xd:doc><xd:desc>Writes speakers, topics, and an outline of sections, turns and segments.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-transcriber" on-no-match="fail"/>

  <xsl:variable name="trs:line" as="text()" select="lib:line(0)"/>

  <!-- The only metadata fields that Transcriber has. -->
  <xsl:variable name="trs:episode-attributes" as="xs:string+" select="'program', 'air_date'"/>

  <xsl:variable name="trs:speaker-types" as="map(xs:string, xs:string)"
    select="map {'1': 'male', 'm': 'male', '2': 'female', 'f': 'female'}"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'segments')"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'transcriber')"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
    <xsl:variable name="annotations" as="map(xs:string, element(ts:annotation))"
      select="map:merge(trs:turn-tiers($score)/ts:annotation ! map:entry(string(@id), .))"/>
    <xsl:variable name="fits" as="xs:boolean"
      select="trs:fits($kept[self::Section], $annotations, $times, trs:speaker-codes($tei))"/>
    <xsl:sequence select="trs:report-losses($tei, $score, $fits)"/>
    <Trans>
      <xsl:sequence select="$kept[self::Trans]/@*"/>
      <xsl:apply-templates select="$tei" mode="trs:header"/>
      <xsl:sequence select="$trs:line"/>
      <Episode>
        <xsl:sequence select="$kept[self::Episode]/@*"/>
        <xsl:for-each select="trs:properties($tei)[@n = $trs:episode-attributes]">
          <xsl:attribute name="{@n}" select="."/>
        </xsl:for-each>
        <xsl:sequence select="$trs:line"/>
        <xsl:apply-templates select="if ($fits) then $kept[self::Section] else trs:tiled-section($score)"
          mode="ts:to-transcriber">
          <xsl:with-param name="trs:times" select="$times" tunnel="yes"/>
          <xsl:with-param name="trs:annotations" select="$annotations" tunnel="yes"/>
          <xsl:with-param name="trs:speaker-codes" select="trs:speaker-codes($tei)" tunnel="yes"/>
          <xsl:with-param name="trs:backgrounds" select="trs:backgrounds($score, $kept[self::Background])"
            tunnel="yes"/>
        </xsl:apply-templates>
      </Episode>
      <xsl:sequence select="$trs:line"/>
    </Trans>
    <xsl:sequence select="$trs:line"/>
  </xsl:template>

  <!-- What Trans has before its Episode. -->
  <xsl:mode name="trs:header" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="tei:TEI" mode="trs:header" as="node()*">
    <xsl:variable name="authors" as="element(tei:author)*"
      select="tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:author"/>
    <xsl:variable name="recording" as="element()?" select="lib:media(.)[1]"/>
    <xsl:variable name="lists" as="element()*">
      <xsl:where-populated>
        <Topics>
          <xsl:apply-templates select="lib:kept(., 'transcriber')[self::Topic]" mode="ts:to-transcriber"/>
        </Topics>
        <Speakers><xsl:apply-templates select="lib:persons(.)" mode="ts:to-transcriber"/></Speakers>
      </xsl:where-populated>
    </xsl:variable>
    <xsl:if test="$authors">
      <xsl:attribute name="scribe" select="$authors" separator=", "/>
    </xsl:if>
    <xsl:if test="$recording">
      <xsl:attribute name="audio_filename" select="lib:location($recording/@url)"/>
    </xsl:if>
    <xsl:sequence select="lib:indented($lists, 0)"/>
  </xsl:template>

  <!-- A head that has been edited renames the topic of its section. -->
  <xsl:template match="Topic" mode="ts:to-transcriber" as="element(Topic)">
    <xsl:variable name="sections" as="element()*"
      select="lib:kept(ancestor::tei:TEI[1], 'transcriber')[@topic = current()/@id]"/>
    <xsl:variable name="heads" as="xs:string*"
      select="$sections/id(lib:target(@ref))/tei:head ! lib:rendered-text(.//text())"/>
    <Topic id="{@id}" desc="{($heads[. ne current()/@desc], @desc)[1]}"/>
  </xsl:template>

  <xsl:template match="tei:person" mode="ts:to-transcriber" as="element(Speaker)">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ancestor::tei:TEI[1]"/>
    <xsl:variable name="type" as="xs:string?" select="$trs:speaker-types(lower-case(@sex))"/>
    <Speaker id="{trs:speaker-codes($tei)(@xml:id)}" name="{@n}">
      <xsl:sequence select="lib:kept($tei, 'transcriber', @xml:id)/(@* except (@ref, @id))"/>
      <xsl:if test="$type">
        <xsl:attribute name="type" select="$type"/>
      </xsl:if>
    </Speaker>
  </xsl:template>

  <!-- A speaker who came from Transcriber has the same code as there. -->
  <xsl:function name="trs:speaker-codes" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="persons" as="element(tei:person)*" select="lib:persons($tei)"/>
    <xsl:variable name="wanted" as="xs:string*"
      select="$persons ! (lib:kept($tei, 'transcriber', @xml:id)/@id, 'spk' || position())[1]"/>
    <xsl:sequence select="lib:speaker-codes($persons, $wanted)"/>
  </xsl:function>

  <!-- The tiers whose annotations stand in turns. -->
  <xsl:function name="trs:turn-tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="$score/ts:tier[@role ne 'annotation'][not(@type = 'background')]"/>
  </xsl:function>

  <xsl:function name="trs:properties" as="element(tei:note)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[@type = 'property']"/>
  </xsl:function>

  <xsl:function name="trs:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="outline-fits" as="xs:boolean"/>
    <xsl:variable name="features" as="xs:string+">
      <xsl:sequence select="'author', 'media', 'speakers', 'silent-speakers', 'properties'"/>
      <xsl:if test="$outline-fits">
        <xsl:sequence select="'divisions', 'speaker-details', 'tier-types', 'tier-languages'"/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="lib:report-losses($tei, $score, 'transcriber', $features)"/>
    <xsl:sequence select="ts:loss('lost-properties', 'The target has no place for named metadata fields.',
      trs:properties($tei)[not(@n = $trs:episode-attributes)])"/>
    <xsl:sequence
      select="ts:loss('lost-media', 'The target has a place for one recording only.', tail(lib:media($tei)))"/>
    <xsl:sequence select="ts:loss('lost-tier', 'The target has no place for a tier of annotations.',
      $score/ts:tier[@role eq 'annotation'][not(@derived)])"/>
    <xsl:if test="not($outline-fits)">
      <xsl:sequence select="ts:loss('lost-tier-names', 'The target knows speakers, but not the names of tiers.',
        trs:turn-tiers($score)[not(@name = @speaker-name)])"/>
      <xsl:sequence select="ts:loss('lost-settings',
        'The utterances no longer fit the turns that the file had, so these are made anew.',
        lib:kept($tei, 'transcriber')[self::Section])"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
