<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes each utterance or event as a contribution, at the parse level that suits it. These tunnel parameters reach
  the rules of ts:to-folker too:

    folker:times            the seconds of each point of the score, by its id
    folker:timepoint-ids    the id of FOLKER's timepoint, by its seconds
    folker:word-tiers       the tiers that give OrthoNormal's attributes
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="folker:contributions" as="node()*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="codes" as="map(xs:string, xs:string)"/>
    <xsl:param name="folker:timepoint-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:param name="folker:word-tiers" as="element(ts:tier)*" tunnel="yes"/>
    <xsl:for-each select="$intervals">
      <xsl:variable name="annotation" as="element(ts:annotation)" select="?annotation"/>
      <xsl:variable name="element" as="element()?" select="id($annotation/@id, $tei)"/>
      <xsl:variable name="kept" as="element()?" select="lib:kept($tei, 'folker', $annotation/@id)[1]"/>
      <xsl:variable name="level" as="xs:integer"
        select="folker:parse-level($element, $kept/@parse-level, $folker:word-tiers)"/>
      <xsl:variable name="start" as="xs:string" select="$folker:timepoint-ids(?start)"/>
      <xsl:variable name="end" as="xs:string" select="$folker:timepoint-ids(?end)"/>
      <xsl:if test="$level lt 2 and folker:is-analysed($element, $folker:word-tiers)">
        <xsl:sequence select="ts:loss('lost-annotation',
          'An utterance has text that is no cGAT, so the annotations of its words have no place.', $element)"/>
      </xsl:if>
      <xsl:text>&#10;  </xsl:text>
      <contribution>
        <xsl:if test="$annotation/../@speaker">
          <xsl:attribute name="speaker-reference" select="$codes($annotation/../@speaker)"/>
        </xsl:if>
        <xsl:attribute name="start-reference" select="$start"/>
        <xsl:attribute name="end-reference" select="$end"/>
        <xsl:sequence select="$kept/@*[not(self::attribute(ref))]"/>
        <xsl:attribute name="parse-level" select="$level"/>
        <xsl:choose>
          <xsl:when test="$level eq 0">
            <xsl:apply-templates select="$annotation" mode="folker:segments">
              <xsl:with-param name="start" select="$start"/>
              <xsl:with-param name="end" select="$end"/>
            </xsl:apply-templates>
          </xsl:when>
          <xsl:when test="$level eq 1">
            <xsl:apply-templates select="$annotation" mode="folker:unparsed"/>
          </xsl:when>
          <xsl:otherwise>
            <xsl:apply-templates select="$element" mode="folker:parsed"/>
          </xsl:otherwise>
        </xsl:choose>
      </contribution>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="folker:parse-level" as="xs:integer">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="kept-level" as="xs:string?"/>
    <xsl:param name="word-tiers" as="element(ts:tier)*"/>
    <xsl:variable name="needs-markup" as="xs:boolean"
      select="$kept-level = ('2', '3') or folker:is-analysed($element, $word-tiers)"/>
    <xsl:choose>
      <xsl:when test="$needs-markup and $element and folker:is-all-markup($element)">
        <xsl:sequence select="if ($kept-level = '3' or folker:has-prosody($element)) then 3 else 2"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="if ($kept-level = '0') then 0 else 1"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The levels 2 and 3 have no place for text between the words. -->
  <xsl:function name="folker:is-all-markup" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="every $text in $element//text()[normalize-space()]
      satisfies $text/(ancestor::tei:w or parent::tei:pc or parent::tei:desc or parent::tei:note)"/>
  </xsl:function>

  <xsl:function name="folker:has-prosody" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element//tei:seg/@type = ('intonation-phrase', 'accentuated', 'lengthened')"/>
  </xsl:function>

  <!-- Level 0: the text from each anchor to the next. $start and $end are the contribution's timepoints. -->
  <xsl:mode name="folker:segments" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="ts:annotation" mode="folker:segments" as="element(segment)*">
    <xsl:param name="start" as="xs:string"/>
    <xsl:param name="end" as="xs:string"/>
    <xsl:param name="folker:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:param name="folker:timepoint-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:for-each-group select="node()" group-starting-with="tei:anchor">
      <xsl:variable name="from" as="xs:string?"
        select="folker:timepoint-id(self::tei:anchor, $folker:times, $folker:timepoint-ids)"/>
      <xsl:variable name="to" as="xs:string?"
        select="folker:timepoint-id(following-sibling::tei:anchor[1], $folker:times, $folker:timepoint-ids)"/>
      <xsl:where-populated>
        <segment start-reference="{($from, $start)[1]}" end-reference="{($to, $end)[1]}"
          >{string-join(current-group())}</segment>
      </xsl:where-populated>
    </xsl:for-each-group>
  </xsl:template>

  <!-- Level 1: the text, with times in it. -->
  <xsl:mode name="folker:unparsed" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="ts:annotation" mode="folker:unparsed" as="element(unparsed)">
    <unparsed><xsl:apply-templates mode="ts:to-folker"/></unparsed>
  </xsl:template>

  <xsl:template match="ts:tier[@role ne 'speech']/ts:annotation[not(starts-with(., '('))]" mode="folker:unparsed"
    as="element(unparsed)">
    <unparsed>(({.}))</unparsed>
  </xsl:template>

  <!-- Levels 2 and 3: the markup of the TEI, which the score does not have. -->
  <xsl:mode name="folker:parsed" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="tei:u" mode="folker:parsed" as="item()*">
    <xsl:apply-templates select="*" mode="ts:to-folker"/>
  </xsl:template>

  <xsl:template match="*" mode="folker:parsed" as="item()*">
    <xsl:apply-templates select="." mode="ts:to-folker"/>
  </xsl:template>

  <xsl:function name="folker:timepoint-id" as="xs:string?">
    <xsl:param name="anchor" as="element(tei:anchor)?"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="timepoint-ids" as="map(xs:decimal, xs:string)"/>
    <xsl:sequence select="lib:target($anchor/@synch) ! $times(.) ! $timepoint-ids(.)"/>
  </xsl:function>

</xsl:stylesheet>
