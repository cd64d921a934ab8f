<?xml version="1.0" encoding="UTF-8"?>
<!--
  Transcriber to ISO 24624 TEI. What one speaker says between two Syncs is an utterance, and a section is a div.

    java -jar saxon-he.jar -catalog:../../catalog.xml -xsl:to-tei.xsl -s:talk.trs -o:talk.xml

  Saxon needs -catalog: with our catalog.xml for the DTD that the file names. The Python driver needs nothing.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="read-ids.xsl"/>
  <xsl:include href="read-turns.xsl"/>
  <xsl:include href="read-events.xsl"/>
  <xsl:include href="read-stretches.xsl"/>
  <xsl:include href="read-backgrounds.xsl"/>
  <xsl:include href="read-xenodata.xsl"/>
  <xsl:include href="read-leftovers.xsl"/>

  <xd:doc><xd:desc>Turns the speakers, sections, text and events of a Transcriber file into TEI. A rule that returns
    nothing leaves an event out.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-transcriber" on-no-match="deep-skip"/>

  <xsl:template match="/" as="node()+">
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <xsl:apply-templates select="lib:expect-root(., QName('', 'Trans'), 'a Transcriber file')" mode="trs:score"/>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:mode name="trs:score" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="Trans" mode="trs:score" as="element(ts:score)">
    <xsl:variable name="trans" as="element(Trans)" select="."/>
    <xsl:variable name="outline" as="document-node()" select="trs:outline(.)"/>
    <xsl:sequence select="lib:report-leftovers(lib:leftovers(.))"/>
    <ts:score format="transcriber" speakers="declared">
      <xsl:apply-templates select="@scribe | @audio_filename | Speakers/Speaker | Episode/(@* | Section)"
        mode="ts:from-transcriber"/>
      <xsl:for-each select="trs:speakers(root())[not(. = $trans/Speakers/Speaker/@id)]">
        <xsl:sequence select="ts:warn('missing-speaker', 'A speaker is not declared, and has been added.', .)"/>
        <person n="{.}"><xsl:attribute name="xml:id" select="trs:person-ids(root($trans))(.)"/></person>
      </xsl:for-each>
      <xsl:call-template name="trs:xenodata">
        <xsl:with-param name="outline" select="$outline"/>
      </xsl:call-template>
      <xsl:for-each select="trs:timeline(root())?seconds">
        <ts:point id="T{position()}" time="{.}"/>
      </xsl:for-each>
      <xsl:sequence select="
        if (.//Event/@extent = map:keys($trs:brackets)) then trs:with-stretches(trs:speech-tiers(., $outline))
        else trs:speech-tiers(., $outline)"/>
      <xsl:call-template name="trs:background-tier"/>
    </ts:score>
  </xsl:template>

  <!-- A tier for each speaker, and one for the speaker '' if some speech is nobody's or there would be no tier. -->
  <xsl:function name="trs:speech-tiers" as="element(ts:tier)+">
    <xsl:param name="trans" as="element(Trans)"/>
    <xsl:param name="outline" as="document-node()"/>
    <xsl:variable name="speakers" as="xs:string*" select="trs:speakers(root($trans))"/>
    <xsl:variable name="needs-nobody" as="xs:boolean" select="key('trs:speech', '', $outline) or empty($speakers)"/>
    <xsl:for-each select="if ($needs-nobody) then ($speakers, '') else $speakers">
      <xsl:variable name="speaker" as="xs:string" select="."/>
      <xsl:variable name="names" as="xs:string*" select="$trans/Speakers/Speaker[@id = $speaker]/@name, $speaker"/>
      <ts:tier id="tier{position()}" role="speech" name="{($names[. ne ''], 'speech')[1]}">
        <xsl:if test="$speaker">
          <xsl:attribute name="speaker" select="trs:person-ids(root($trans))($speaker)"/>
        </xsl:if>
        <xsl:if test="$trans/@xml:lang">
          <xsl:attribute name="language" select="$trans/@xml:lang"/>
        </xsl:if>
        <xsl:sequence select="key('trs:speech', $speaker, $outline) ! ts:annotation"/>
      </ts:tier>
    </xsl:for-each>
  </xsl:function>

  <xsl:key name="trs:speech" match="speech" use="@by"/>

  <xsl:template match="@scribe[string()]" mode="ts:from-transcriber" as="element(tei:author)">
    <author>{.}</author>
  </xsl:template>

  <xsl:template match="@audio_filename[string()]" mode="ts:from-transcriber" as="element(tei:media)">
    <media><xsl:sequence select="lib:media-attributes(., ())"/></media>
  </xsl:template>

  <xsl:template match="Episode/@*[string()]" mode="ts:from-transcriber" priority="1" as="element(tei:note)">
    <note type="property" n="{name()}">{.}</note>
  </xsl:template>

  <xsl:template match="Speaker[trs:is-declaration(.)]" mode="ts:from-transcriber" as="element(tei:person)">
    <person n="{(@name[normalize-space()], @id)[1]}">
      <xsl:attribute name="xml:id" select="trs:person-ids(root())(@id)"/>
      <xsl:if test="@type = ('male', 'female')">
        <xsl:attribute name="sex" select="if (@type eq 'male') then 1 else 2"/>
      </xsl:if>
    </person>
  </xsl:template>

  <xsl:template match="Episode/Section[@startTime and @endTime]" mode="ts:from-transcriber" as="element(ts:division)">
    <xsl:variable name="topic" as="element(Topic)?" select="(../../Topics/Topic[@id = current()/@topic])[1]"/>
    <ts:division id="{trs:section-id(.)}" type="{lib:token((@type[string()], 'report')[1])}">
      <xsl:attribute name="xml:id" select="trs:section-id(.)"/>
      <xsl:if test="$topic">
        <head>{$topic/@desc}</head>
      </xsl:if>
    </ts:division>
  </xsl:template>

</xsl:stylesheet>
