<?xml version="1.0" encoding="UTF-8"?>
<!--
  Sections (5.7), and whatever else stands between blocks.

  A ts:division of the score becomes a div, with its attributes and head; it holds either further divisions, or the
  blocks of the annotations that name its @id in their @division. A ts:aside holds an element, such as a note, that
  goes before the blocks that begin at its @start.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="lib:divided" as="node()*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="openers" as="element(ts:annotation)*"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:variable name="leaves" as="xs:string*" select="$score//ts:division[not(ts:division)]/@id"/>
    <xsl:variable name="members" as="map(xs:string, element()+)">
      <xsl:map>
        <!-- An annotation that names no division goes with the one before it. -->
        <xsl:variable name="runs" as="array(*)*">
          <xsl:for-each-group select="sort($openers[exists($leaves)], (), function ($a) {$times($a/@start)})"
            group-starting-with="*[@division]">
            <xsl:sequence select="[(@division, $leaves)[1], current-group()]"/>
          </xsl:for-each-group>
        </xsl:variable>
        <xsl:for-each-group select="$runs" group-by="string(?1)">
          <xsl:map-entry key="current-grouping-key()" select="current-group()?2"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:apply-templates select="$score/ts:division" mode="lib:division">
      <xsl:with-param name="members" select="$members" tunnel="yes"/>
    </xsl:apply-templates>
    <xsl:if test="empty($leaves) or $score/ts:aside">
      <xsl:call-template name="lib:blocks">
        <xsl:with-param name="openers" select="$score/ts:aside, $openers[empty($leaves)]"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:mode name="lib:division" on-no-match="fail"/>

  <xsl:template match="ts:division" mode="lib:division">
    <xsl:param name="members" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:sequence select="lib:line(3)"/>
    <div>
      <xsl:copy-of select="@* except @id, tei:*" copy-namespaces="no"/>
      <xsl:apply-templates select="ts:division" mode="#current"/>
      <xsl:call-template name="lib:blocks">
        <xsl:with-param name="openers" select="ts:aside, @id ! $members(.)"/>
      </xsl:call-template>
      <xsl:sequence select="lib:line(3)"/>
    </div>
  </xsl:template>

</xsl:stylesheet>
