<?xml version="1.0" encoding="UTF-8"?>
<!--
  Divides a turn into segments at each Sync, and a segment into the parts of its speakers at each Who. The result is an
  outline, in which times and speakers are pointers:

    <Section startTime="#T1" endTime="#T2" ref="#section1">
      <Turn speaker="#SPK1 #SPK2" startTime="#T1" endTime="#T2">
        <segment time="#T1">
          <part nb="1" of="#a1.1.1"><speech by="spk1"><ts:annotation id="a1.1.1" …>yes</ts:annotation></speech></part>
          <part nb="2"/>
          <background time="#T2"/>
        </segment>
      </Turn>
    </Section>

  The annotations go to the tiers, and xenoData keeps the rest. A "background" marks where a Background stood: before or
  after a part, or within it and before its words.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="trs:outline" as="document-node()">
    <xsl:param name="trans" as="element(Trans)"/>
    <xsl:document>
      <xsl:iterate select="$trans//Section">
        <xsl:param name="turns-before" as="xs:integer" select="0"/>
        <xsl:apply-templates select="." mode="trs:outline">
          <xsl:with-param name="turns-before" select="$turns-before"/>
          <xsl:with-param name="trs:numbers" select="trs:timeline(root())?numbers" tunnel="yes"/>
        </xsl:apply-templates>
        <xsl:next-iteration>
          <xsl:with-param name="turns-before" select="$turns-before + count(Turn)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:document>
  </xsl:function>

  <xsl:mode name="trs:outline" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="Section" mode="trs:outline">
    <xsl:param name="turns-before" as="xs:integer"/>
    <Section>
      <xsl:apply-templates select="@* except @type" mode="#current"/>
      <xsl:attribute name="ref" select="'#' || trs:section-id(.)"/>
      <xsl:apply-templates select="Turn" mode="#current">
        <xsl:with-param name="turns-before" select="$turns-before"/>
        <xsl:with-param name="trs:section" select="trs:section-id(.)" tunnel="yes"/>
      </xsl:apply-templates>
    </Section>
  </xsl:template>

  <xsl:template match="Turn" mode="trs:outline">
    <xsl:param name="turns-before" as="xs:integer"/>
    <xsl:param name="trs:numbers" as="map(*)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="'a' || $turns-before + position()"/>
    <Turn>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:for-each-group select="node()[self::* or self::text()[normalize-space()]]" group-starting-with="Sync">
        <xsl:variable name="start" as="xs:integer"
          select="map:get($trs:numbers, (self::Sync/@time, ../@startTime)[1])"/>
        <xsl:variable name="nodes" as="node()*" select="current-group()[not(self::Sync)]"/>
        <xsl:variable name="backgrounds" as="element(Background)*" select="trs:leading-backgrounds($nodes)"/>
        <segment>
          <xsl:if test="self::Sync">
            <xsl:attribute name="time" select="'#T' || $start"/>
          </xsl:if>
          <xsl:apply-templates select="$backgrounds" mode="#current"/>
          <xsl:call-template name="trs:parts">
            <xsl:with-param name="nodes" select="subsequence($nodes, count($backgrounds) + 1)"/>
            <xsl:with-param name="segment-id" select="$id || '.' || position()"/>
            <xsl:with-param name="start" select="$start"/>
            <xsl:with-param name="end"
              select="map:get($trs:numbers, (following-sibling::Sync[1]/@time, ../@endTime)[1])"/>
          </xsl:call-template>
        </segment>
      </xsl:for-each-group>
    </Turn>
  </xsl:template>

  <!-- $start and $end are the numbers of the segment's points. A part without content is no utterance. -->
  <xsl:template name="trs:parts">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="segment-id" as="xs:string"/>
    <xsl:param name="start" as="xs:integer"/>
    <xsl:param name="end" as="xs:integer"/>
    <xsl:param name="trs:section" as="xs:string" tunnel="yes"/>
    <xsl:for-each-group select="$nodes" group-starting-with="Who">
      <xsl:variable name="nb" as="xs:double" select="number((self::Who/@nb, 1)[1])"/>
      <xsl:variable name="speaker" as="xs:string?" select="tokenize(../@speaker)[position() eq $nb]"/>
      <xsl:if test="self::Who and not($speaker)">
        <xsl:sequence select="ts:warn('missing-speaker', 'A Who names a speaker that its turn does not have.', .)"/>
      </xsl:if>
      <xsl:if test="$end lt $start">
        <xsl:sequence
          select="ts:warn('reversed-segment', 'A segment ends before it starts, and is given no length.', ..)"/>
      </xsl:if>
      <xsl:variable name="members" as="node()*" select="current-group()[not(self::Who)]"/>
      <xsl:variable name="marks" as="element(Background)*"
        select="if ($members[self::Background]) then trs:marks($members, $start, $end) else ()"/>
      <xsl:variable name="content" as="node()*" select="if ($marks) then $members except $marks else $members"/>
      <xsl:variable name="id" as="xs:string" select="$segment-id || '.' || position()"/>
      <part>
        <xsl:sequence select="self::Who/@nb"/>
        <xsl:if test="$content">
          <xsl:attribute name="of" select="'#' || $id"/>
          <speech by="{$speaker}">
            <ts:annotation id="{$id}" start="T{$start}" end="T{max(($start, $end))}" division="{$trs:section}">
              <xsl:sequence select="lib:line-of((self::*, preceding-sibling::*[1], ..)[1])"/>
              <xsl:apply-templates select="$content" mode="trs:content"/>
            </ts:annotation>
          </speech>
        </xsl:if>
        <xsl:apply-templates select="$marks[not(. >> $content[1])]" mode="trs:outline"/>
      </part>
      <xsl:apply-templates select="$marks[. >> $content[1]]" mode="trs:outline"/>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="Background" mode="trs:outline" as="element(background)">
    <background time="#{trs:point-id(@time)}"/>
  </xsl:template>

  <xsl:template match="@*" mode="trs:outline">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="@startTime | @endTime" mode="trs:outline">
    <xsl:param name="trs:numbers" as="map(*)" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="'#T' || map:get($trs:numbers, .)"/>
  </xsl:template>

  <xsl:template match="Turn/@speaker" mode="trs:outline">
    <xsl:attribute name="speaker" select="trs:person-pointers(., root())"/>
  </xsl:template>

  <!-- Our pointers take this name. -->
  <xsl:template match="Turn/@ref" mode="trs:outline"/>

</xsl:stylesheet>
