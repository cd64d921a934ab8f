<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a TEI transcript holds: its speakers, recordings and tiers, and how long it is. What the defaults
  made up, and the source does not say, is marked as guessed.

    java -jar saxon-he.jar -xsl:inspect.xsl -s:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="ts:score($tei)"/>
    <xsl:variable name="summary" as="element(ts:summary)">
      <ts:summary title="{normalize-space($tei/tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:title[1])}">
        <xsl:if test="$score/ts:point/@time">
          <xsl:attribute name="duration" select="max($score/ts:point/@time ! xs:decimal(.))"/>
        </xsl:if>
        <xsl:apply-templates select="lib:media($tei), lib:persons($tei), $score/ts:tier[not(@derived)]"
          mode="lib:summary"/>
      </ts:summary>
    </xsl:variable>
    <xsl:sequence select="lib:indented($summary, 0), lib:line(0)"/>
  </xsl:template>

  <xsl:mode name="lib:summary" on-no-match="fail"/>

  <xsl:template match="tei:media" mode="lib:summary" as="element(ts:media)">
    <ts:media location="{lib:portable-location(.)}"/>
  </xsl:template>

  <xsl:template match="tei:person" mode="lib:summary" as="element(ts:speaker)">
    <ts:speaker name="{(@n, @xml:id)[1]}" guessed="{@evidence = 'conjecture'}"/>
  </xsl:template>

  <xsl:template match="ts:tier" mode="lib:summary" as="element(ts:tier)">
    <xsl:variable name="speaker-tier" as="element(ts:tier)?" select="lib:lineage(.)[@speaker][1]"/>
    <xsl:variable name="guessed" as="xs:string*">
      <xsl:if test="$speaker-tier/@speaker-source = 'guessed'">speaker</xsl:if>
      <xsl:if test="@parent-source = 'guessed'">parent</xsl:if>
    </xsl:variable>
    <ts:tier name="{@name}" annotations="{count(ts:annotation)}" guessed="{$guessed}">
      <xsl:sequence select="@role, @type, @relation"/>
      <xsl:if test="$speaker-tier">
        <xsl:attribute name="speaker" select="$speaker-tier/@speaker-name"/>
      </xsl:if>
      <xsl:if test="@parent">
        <xsl:attribute name="parent" select="lib:parent-tier(.)/@name"/>
      </xsl:if>
    </ts:tier>
  </xsl:template>

</xsl:stylesheet>
