<?xml version="1.0" encoding="UTF-8"?>
<!--
  The order of annotations within a tier. Blocks stand in time order, which is nearly always the order of
  the source. Where it may not be, xenoData lists the tier's ids, and lib:in-source-order restores it.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:keep-order" as="element(tei:xenoData)?">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="irregular" as="element(ts:tier)*"
      select="$score/ts:tier[@order or not(lib:is-regular(.))]"/>
    <xsl:variable name="entries" as="element()*">
      <xsl:for-each select="$irregular/(. | lib:descendant-tiers(.))[ts:annotation[2]]">
        <order ref="#{@id}" ids="{if (@order) then @order else ts:annotation/@id}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:keep('tei-spoken', 'order', (), $entries)"/>
  </xsl:function>

  <!-- Whether each annotation follows the one before: in time, or in the order of their parents. -->
  <xsl:function name="lib:is-regular" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:apply-templates select="$tier" mode="lib:is-regular"/>
  </xsl:function>

  <xsl:mode name="lib:is-regular" on-no-match="fail"/>

  <xsl:template match="ts:tier[lib:is-symbolic(.)][lib:mirrors-its-parent(.)]" mode="lib:is-regular" priority="1"
    as="xs:boolean">
    <xsl:sequence select="true()"/>
  </xsl:template>

  <xsl:template match="ts:tier[lib:is-symbolic(.)]" mode="lib:is-regular" as="xs:boolean">
    <xsl:variable name="positions" as="xs:integer*" select="lib:parent-positions(.)"/>
    <xsl:sequence select="count($positions) eq count(ts:annotation) and lib:ascending($positions)"/>
  </xsl:template>

  <xsl:template match="ts:tier" mode="lib:is-regular" as="xs:boolean">
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times(..)"/>
    <xsl:sequence select="lib:is-in-a-row(.) or empty(ts:annotation[
      let $next := following-sibling::*[1]/@start return $next and $next ne @end and $times($next) lt $times(@end)])"/>
  </xsl:template>

</xsl:stylesheet>
