<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to FOLKER. An utterance is written at parse level 1, which FOLKER parses itself, unless it was
  read at another or has tokens with lemmas, parts of speech or normal forms. Those give OrthoNormal's attributes.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.flk
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/from-tei/speaker-codes.xsl"/>
  <xsl:include href="write-contributions.xsl"/>
  <xsl:include href="write-markup.xsl"/>
  <xsl:include href="write-analysis.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Writes the markup in an utterance as that of the parse levels 2 and 3.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-folker" on-no-match="text-only-copy"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'folker')"/>
    <xsl:variable name="persons" as="element(tei:person)*" select="lib:persons($tei)"/>
    <xsl:variable name="codes" as="map(xs:string, xs:string)"
      select="lib:speaker-codes($persons, $persons ! folker:wanted-code(.))"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:estimated-times($score, lib:times($score))"/>
    <xsl:variable name="intervals" as="map(*)*" select="folker:intervals($score, $times)"/>
    <xsl:variable name="timeline" as="xs:decimal+"
      select="folker:timeline(($times?*, $intervals?start, $intervals?end))"/>
    <xsl:variable name="timepoint-ids" as="map(xs:decimal, xs:string)"
      select="map:merge($timeline ! map:entry(., 'TLI_' || position() - 1))"/>
    <xsl:sequence select="folker:report-losses($tei, $score)"/>
    <xsl:sequence select="
      ts:warn('speaker-renamed', 'The code of a speaker must be an XML name.', $persons[@n ne $codes(@xml:id)])"/>
    <xsl:sequence select="lib:report-estimates($intervals), lib:line(0)"/>
    <folker-transcription>
      <xsl:sequence select="$kept[self::folker-transcription]/@*, lib:line(1)"/>
      <head><xsl:copy-of select="$kept[self::head]/(@*, node())" copy-namespaces="no"/></head>
      <xsl:variable name="lists" as="element()+">
        <speakers><xsl:sequence select="$persons ! folker:speaker(., $codes(@xml:id))"/></speakers>
        <recording path="{lib:media($tei)[1] ! lib:location(@url)}"/>
        <timeline>
          <xsl:for-each select="$timeline">
            <timepoint timepoint-id="{$timepoint-ids(.)}" absolute-time="{.}"/>
          </xsl:for-each>
        </timeline>
      </xsl:variable>
      <xsl:apply-templates select="$lists" mode="lib:indent">
        <xsl:with-param name="depth" select="1"/>
      </xsl:apply-templates>
      <xsl:call-template name="folker:contributions">
        <xsl:with-param name="tei" select="$tei"/>
        <xsl:with-param name="intervals" select="$intervals"/>
        <xsl:with-param name="codes" select="$codes"/>
        <xsl:with-param name="folker:times" select="$times" tunnel="yes"/>
        <xsl:with-param name="folker:timepoint-ids" select="$timepoint-ids" tunnel="yes"/>
        <xsl:with-param name="folker:word-tiers" select="folker:word-tiers($score)" tunnel="yes"/>
      </xsl:call-template>
      <xsl:sequence select="lib:line(0)"/>
    </folker-transcription>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <!-- The utterances and events of all tiers, in time order. -->
  <xsl:function name="folker:intervals" as="map(*)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="by-tier" as="map(xs:string, map(*)*)" select="lib:intervals($score, $times)"/>
    <xsl:perform-sort select="$score/ts:tier[@role ne 'annotation'] ! $by-tier(@id)">
      <xsl:sort select="?start"/>
    </xsl:perform-sort>
  </xsl:function>

  <!-- FOLKER needs two points at least. -->
  <xsl:function name="folker:timeline" as="xs:decimal+">
    <xsl:param name="times" as="xs:decimal*"/>
    <xsl:variable name="distinct" as="xs:decimal*" select="distinct-values($times)"/>
    <xsl:sequence select="sort(if (count($distinct) ge 2) then $distinct else distinct-values(($distinct, 0, 1)))"/>
  </xsl:function>

  <!-- A code is an XML id, so it must be a name, and not that of a timepoint. -->
  <xsl:function name="folker:wanted-code" as="xs:string">
    <xsl:param name="person" as="element(tei:person)"/>
    <xsl:variable name="label" as="xs:string" select="string(($person/@n[string()], $person/@xml:id)[1])"/>
    <xsl:sequence select="$label => replace('[\C:]', '_') => replace('^(\I|TLI_)', '_$1')"/>
  </xsl:function>

  <!-- A label that could not be the code serves as the name of a speaker who has no other. -->
  <xsl:function name="folker:speaker" as="element(speaker)">
    <xsl:param name="person" as="element(tei:person)"/>
    <xsl:param name="code" as="xs:string"/>
    <speaker speaker-id="{$code}">
      <name>{($person/tei:persName[1]/normalize-space(), $person/@n[. ne $code])[1]}</name>
    </speaker>
  </xsl:function>

  <xsl:function name="folker:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="features" as="xs:string+">
      <xsl:sequence select="'media', 'speakers', 'silent-speakers'"/>
      <xsl:if test="lib:origin($tei) = 'folker'">
        <xsl:sequence select="'speaker-details', 'convention', 'hierarchy', 'tier-types'"/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="lib:report-losses($tei, $score, 'folker', $features)"/>
    <xsl:sequence
      select="ts:loss('lost-media', 'The target has a place for one recording only.', tail(lib:media($tei)))"/>
    <xsl:sequence select="ts:loss('lost-tier', 'The target has no place for a tier of annotations.',
      $score/ts:tier[@role eq 'annotation'][not(@derived)] except folker:word-tiers($score))"/>
    <xsl:sequence select="ts:loss('lost-tier-names', 'The target knows speakers, but not the names of tiers.',
      $score/ts:tier[@role ne 'annotation'][not(@name = (@speaker-name, 'events', 'speech'))])"/>
  </xsl:function>

</xsl:stylesheet>
