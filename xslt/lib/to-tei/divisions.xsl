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
    <xsl:context-item as="element(ts:score)" use="required"/>
    <xsl:param name="openers" as="element(ts:annotation)*"/>
    <xsl:variable name="first-leaf" as="xs:string?" select="(ts:division/descendant-or-self::ts:division
      [not(ts:division)]/@id)[1]"/>
    <xsl:apply-templates select="ts:division" mode="lib:division">
      <xsl:with-param name="openers-by-division" tunnel="yes"
        select="if (exists($first-leaf)) then lib:by-division($openers, $first-leaf, lib:times(.)) else map {}"/>
    </xsl:apply-templates>
    <xsl:call-template name="lib:blocks">
      <xsl:with-param name="openers" select="ts:aside, if (exists($first-leaf)) then () else $openers"/>
    </xsl:call-template>
  </xsl:template>

  <!-- An annotation that names no division goes with the one before it. -->
  <xsl:function name="lib:by-division" as="map(xs:string, element(ts:annotation)+)">
    <xsl:param name="openers" as="element(ts:annotation)*"/>
    <xsl:param name="first-division" as="xs:string"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="inherited" as="map(xs:string, xs:string)">
      <xsl:map>
        <xsl:if test="$openers[not(@division)]">
          <xsl:for-each-group select="sort($openers, (), function ($opener) {$times($opener/@start)})"
            group-starting-with="*[@division]">
            <xsl:variable name="division" as="xs:string" select="(@division, $first-division)[1]"/>
            <xsl:sequence select="current-group()[not(@division)] ! map {generate-id(): $division}"/>
          </xsl:for-each-group>
        </xsl:if>
      </xsl:map>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each-group select="$openers" group-by="if (@division) then @division else $inherited(generate-id())">
        <xsl:map-entry key="string(current-grouping-key())" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:mode name="lib:division" on-no-match="fail"/>

  <xsl:template match="ts:division" mode="lib:division">
    <xsl:param name="openers-by-division" as="map(xs:string, element(ts:annotation)+)" tunnel="yes"/>
    <xsl:sequence select="lib:line(3)"/>
    <div>
      <xsl:copy-of select="@* except @id, tei:*" copy-namespaces="no"/>
      <xsl:apply-templates select="ts:division" mode="#current"/>
      <xsl:call-template name="lib:blocks">
        <xsl:with-param name="openers" select="ts:aside, @id ! $openers-by-division(.)"/>
      </xsl:call-template>
      <xsl:sequence select="lib:line(3)"/>
    </div>
  </xsl:template>

</xsl:stylesheet>
