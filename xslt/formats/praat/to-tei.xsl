<?xml version="1.0" encoding="UTF-8"?>
<!--
  Praat TextGrid (long, short or chronological, in UTF-8) to ISO 24624 TEI.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=talk.TextGrid -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="records.xsl"/>
  <xsl:include href="parse.xsl"/>
  <xsl:include href="parse-tiers.xsl"/>
  <xsl:include href="places.xsl"/>
  <xsl:include href="repair.xsl"/>
  <xsl:include href="read-xenodata.xsl"/>

  <xd:doc><xd:desc>Turns a TextGrid into the score. Your rules match the elements "TextGrid", "tier", "interval" and
    "point", in no namespace. A tier has @name, and an interval or point has @xmin, @xmax and its label as
    text.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-praat" on-no-match="fail"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:sequence select="lib:report-controls($praat:text)"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <xsl:apply-templates select="praat:repaired(praat:parsed())" mode="ts:from-praat"/>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="TextGrid" mode="ts:from-praat">
    <xsl:variable name="times" as="xs:string*" select="descendant-or-self::* ! (string(@xmin), string(@xmax))"/>
    <!-- A grid without tiers may lack its own times too. -->
    <xsl:variable name="ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids(distinct-values($times)[.] ! xs:decimal(.))"/>
    <ts:score format="praat" hierarchy="none">
      <xsl:if test="string(@xmax)">
        <xsl:sequence select="praat:xenodata(., $ids)"/>
      </xsl:if>
      <xsl:call-template name="ts:points">
        <xsl:with-param name="ids" select="$ids"/>
      </xsl:call-template>
      <xsl:apply-templates select="tier" mode="#current">
        <xsl:with-param name="ids" select="$ids" tunnel="yes"/>
      </xsl:apply-templates>
    </ts:score>
  </xsl:template>

  <xsl:template match="tier" mode="ts:from-praat">
    <ts:tier id="{lib:numbered-tier(.)}" name="{@name}">
      <xsl:sequence select="@line"/>
      <!-- Points mark tones and other instants, so they are not speech by default. -->
      <xsl:if test="@class eq 'TextTier'">
        <xsl:attribute name="unit" select="'point'"/>
        <xsl:attribute name="coded" select="'true'"/>
      </xsl:if>
      <xsl:apply-templates select="*" mode="#current">
        <xsl:with-param name="prefix" select="'a' || count(preceding-sibling::tier) + 1 || '.'" tunnel="yes"/>
      </xsl:apply-templates>
    </ts:tier>
  </xsl:template>

  <!-- An unlabelled interval is the gap between two annotations. -->
  <xsl:template match="interval[not(text())]" mode="ts:from-praat" as="empty-sequence()"/>

  <xsl:template match="interval | point" mode="ts:from-praat">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:param name="prefix" as="xs:string" tunnel="yes"/>
    <ts:annotation id="{$prefix}{position()}" start="{$ids(xs:decimal(@xmin))}" end="{$ids(xs:decimal(@xmax))}">
      <xsl:sequence select="@line, text()"/>
    </ts:annotation>
  </xsl:template>

</xsl:stylesheet>
