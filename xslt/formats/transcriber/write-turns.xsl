<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fills an outline of sections, turns and segments. The rules get these tunnel parameters:

    trs:times            the seconds of each point, by its id
    trs:annotations      the utterances and events of the score, by their ids
    trs:speaker-codes    Transcriber's id for each person, by the person's id
    trs:backgrounds      the Background elements to share out among the segments
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="Section" mode="ts:to-transcriber" as="node()+">
    <xsl:variable name="div" as="element()?" select="@ref/id(lib:target(.))"/>
    <Section type="{($div/@type[. = ('nontrans', 'filler')], 'report')[1]}">
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:sequence select="$trs:line"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </Section>
    <xsl:sequence select="$trs:line"/>
  </xsl:template>

  <xsl:template match="Turn" mode="ts:to-transcriber" as="node()+">
    <Turn>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:sequence select="$trs:line"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </Turn>
    <xsl:sequence select="$trs:line"/>
  </xsl:template>

  <xsl:template match="@*" mode="ts:to-transcriber" as="attribute()">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- This is our pointer to the div, and no attribute of Transcriber's. -->
  <xsl:template match="@ref" mode="ts:to-transcriber" as="empty-sequence()"/>

  <xsl:template match="@startTime | @endTime" mode="ts:to-transcriber" as="attribute()">
    <xsl:param name="trs:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="trs:seconds(., $trs:times)"/>
  </xsl:template>

  <xsl:template match="@speaker" mode="ts:to-transcriber" as="attribute()">
    <xsl:param name="trs:speaker-codes" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="speaker" select="tokenize(.) ! $trs:speaker-codes(lib:target(.))"/>
  </xsl:template>

  <xsl:template match="segment" mode="ts:to-transcriber" as="node()*">
    <xsl:param name="trs:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:param name="trs:annotations" as="map(xs:string, element(ts:annotation))" tunnel="yes"/>
    <xsl:param name="trs:backgrounds" as="element(Background)*" tunnel="yes"/>
    <xsl:if test="@time">
      <Sync time="{trs:seconds(@time, $trs:times)}"/>
      <xsl:sequence select="$trs:line"/>
    </xsl:if>
    <xsl:for-each select="part">
      <xsl:if test="@nb">
        <Who nb="{@nb}"/>
        <xsl:sequence select="$trs:line"/>
      </xsl:if>
      <xsl:sequence select="trs:with-events(string(if (@of) then $trs:annotations(lib:target(@of)) else .))"/>
    </xsl:for-each>
    <xsl:for-each select="$trs:backgrounds[trs:belongs-to(., current(), $trs:times)]">
      <xsl:sequence select="., $trs:line"/>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
