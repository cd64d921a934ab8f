<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of an ANVIL file, for diff and roundtrip; see lib/facts.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>

  <xsl:template match="/" as="element(ts:facts)">
    <ts:facts ts:origin="anvil">
      <xsl:apply-templates select="*/(@*, */*)" mode="ts:facts"/>
    </ts:facts>
  </xsl:template>

  <xsl:template match="track" mode="ts:facts" as="element(ts:tier)">
    <ts:tier ts:key="{@name}"><xsl:apply-templates select="@* except @name, *" mode="#current"/></ts:tier>
  </xsl:template>

  <xsl:template match="track[starts-with(@type, 'primary')]/el" mode="ts:facts" as="element(ts:annotation)">
    <ts:annotation ts:start="{lib:number((@start, @time)[1])}" ts:end="{lib:number((@end, @time)[1])}">
      <xsl:apply-templates select="@* except (@start, @end, @time), * except attribute[not(*)]" mode="#current"/>
      <xsl:value-of select="sort(attribute[not(*)] ! (@name || ': ' || .))" separator="; "/>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="el-group/el/@start" mode="ts:facts" as="attribute()">
    <xsl:attribute name="start" select="lib:number(.)"/>
  </xsl:template>

</xsl:stylesheet>
