<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the TEI forms leave over of MAF. Every attribute has a place, by its name or in a description, and ts:write
  reports the elements that it has no rule for.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="*" mode="lib:subtract" priority="0"/>

  <xsl:template mode="lib:subtract" priority="1"
    match="maf | tagset | wordForm | wfAlt | fsm | transition | (fLib | fvLib | fs | f | vAlt | vColl | vMerge)[*]">
    <xsl:apply-templates select="*, text()[normalize-space()]" mode="#current"/>
  </xsl:template>

  <xsl:template match="token | dcs" mode="lib:subtract" priority="1" as="map(*)*">
    <xsl:sequence select="* ! lib:leftover(., 'maf-element', 'is left out')"/>
    <xsl:apply-templates select="self::dcs/text()" mode="#current"/>
  </xsl:template>

  <xsl:template match="fsd" mode="lib:subtract" priority="1">
    <xsl:apply-templates select="@* except @xml:id, text()" mode="#current"/>
  </xsl:template>

</xsl:stylesheet>
