<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fills an outline of sections, turns and segments. The rules get these tunnel parameters:

    trs:tei              the transcript
    trs:times            the seconds of each point, by its id
    trs:annotations      the utterances and events of the score, by their ids
    trs:speaker-codes    Transcriber's id for each person, by the person's id
    trs:backgrounds      the changes of background
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="trs:section-types" as="xs:string+" select="'report', 'nontrans', 'filler'"/>

  <xsl:template match="Section" mode="ts:to-transcriber">
    <xsl:param name="trs:tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:variable name="div" as="element(tei:div)?" select="trs:division(., $trs:tei)"/>
    <Section type="{($div/@type[. = $trs:section-types], 'report')[1]}">
      <xsl:if test="not(@topic) and $div/tei:head">
        <xsl:attribute name="topic" select="trs:topic-id($div, ())"/>
      </xsl:if>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:sequence select="$trs:line"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </Section>
    <xsl:sequence select="$trs:line"/>
  </xsl:template>

  <!-- A kept section points at its div. One from tile.xsl has the number of its div in the body. -->
  <xsl:function name="trs:division" as="element(tei:div)?">
    <xsl:param name="section" as="element(Section)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      if (starts-with($section/@ref, '#')) then id(lib:target($section/@ref), $tei)/self::tei:div
      else $section/@ref ! subsequence($tei/tei:text/tei:body/tei:div, ., 1)"/>
  </xsl:function>

  <!-- A topic goes with the head of its section. A reference to none that was declared stays as it is. -->
  <xsl:template match="Section/@topic" mode="ts:to-transcriber" as="attribute()?">
    <xsl:param name="trs:tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:variable name="div" as="element(tei:div)?" select="trs:division(.., $trs:tei)"/>
    <xsl:choose>
      <xsl:when test="$div/tei:head">
        <xsl:attribute name="topic" select="trs:topic-id($div, .)"/>
      </xsl:when>
      <xsl:when test="not($div and . = trs:topic-ids($trs:tei)?*)">
        <xsl:sequence select="."/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="Turn" mode="ts:to-transcriber">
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

  <xsl:template match="segment" mode="ts:to-transcriber">
    <xsl:param name="trs:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:if test="@time">
      <Sync time="{trs:seconds(@time, $trs:times)}"/>
      <xsl:sequence select="$trs:line"/>
    </xsl:if>
    <xsl:apply-templates select="*" mode="trs:content"/>
  </xsl:template>

  <!-- What a segment holds. Each text and each element has a line of its own, as Transcriber saves them. -->
  <xsl:mode name="trs:content" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="part" mode="trs:content">
    <xsl:param name="trs:annotations" as="map(xs:string, element(ts:annotation))" tunnel="yes"/>
    <xsl:variable name="nodes" as="node()*"
      select="if (@of or background) then (background, @of ! $trs:annotations(lib:target(.))/node()) else node()"/>
    <xsl:if test="@nb">
      <Who nb="{@nb}"/>
      <xsl:sequence select="$trs:line"/>
    </xsl:if>
    <xsl:for-each-group select="$nodes[not(self::tei:anchor) or @type = 'background']"
      group-adjacent=". instance of text()">
      <xsl:choose>
        <xsl:when test="not(current-grouping-key())">
          <xsl:apply-templates select="current-group()" mode="#current"/>
        </xsl:when>
        <xsl:when test="current-group()[normalize-space()]">{string-join(current-group())}&#10;</xsl:when>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="trs:*" mode="trs:content" as="node()+">
    <xsl:element name="{local-name()}">
      <xsl:attribute name="desc" select="."/>
      <xsl:sequence select="@*"/>
    </xsl:element>
    <xsl:sequence select="$trs:line"/>
  </xsl:template>

  <!-- The place of a change of background, which write-backgrounds.xsl fills. -->
  <xsl:template match="background | tei:anchor" mode="trs:content" priority="1" as="element(trs:place)?">
    <xsl:param name="trs:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:param name="trs:backgrounds" as="element(Background)*" tunnel="yes"/>
    <xsl:if test="$trs:backgrounds">
      <trs:place time="{trs:seconds((@time, @synch), $trs:times)}"/>
    </xsl:if>
  </xsl:template>

  <!-- A user's rule in ts:render may give any element. Its text is written. -->
  <xsl:template match="*" mode="trs:content" as="text()">{.}&#10;</xsl:template>

</xsl:stylesheet>
