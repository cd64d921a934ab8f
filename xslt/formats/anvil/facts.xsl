<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of an ANVIL file, for diff and roundtrip; see lib/facts.xsl. An element's values are known by their names,
  so their order is no fact.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>
  <xsl:include href="../../lib/indentation.xsl"/>

  <xsl:template match="/" as="element(ts:facts)">
    <xsl:sequence select="lib:facts(*, 'anvil')"/>
  </xsl:template>

  <!-- Tiers stand at the top of the facts. -->
  <xsl:template match="/*/body" mode="ts:facts" as="element()*">
    <xsl:where-populated>
      <body><xsl:apply-templates select="node() except track" mode="#current"/></body>
    </xsl:where-populated>
    <xsl:if test="@*">
      <body><xsl:apply-templates select="@*" mode="#current"/></body>
    </xsl:if>
    <xsl:apply-templates select="track" mode="#current"/>
  </xsl:template>

  <xsl:template match="/*/head" mode="ts:facts" as="element()*">
    <xsl:if test="@* or text()[normalize-space()]">
      <head><xsl:apply-templates select="@*, text()" mode="#current"/></head>
    </xsl:if>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="track" mode="ts:facts" as="element(ts:tier)">
    <ts:tier ts:key="{@name}"><xsl:apply-templates select="@* except @name, node()" mode="#current"/></ts:tier>
  </xsl:template>

  <xsl:template match="track[starts-with(@type, 'primary')]/el" mode="ts:facts" as="element(ts:annotation)">
    <xsl:variable name="times" as="attribute()*" select="(@start, @time)[1], (@end, @time)[1]"/>
    <ts:annotation ts:start="{lib:number($times[1])}" ts:end="{lib:number($times[2])}">
      <xsl:apply-templates select="@* except $times" mode="#current"/>
      <xsl:call-template name="anvil:values"/>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="el" mode="ts:facts" as="element(el)">
    <el ts:key="{@index}">
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:call-template name="anvil:values"/>
    </el>
  </xsl:template>

  <xsl:template name="anvil:values" as="node()*">
    <xsl:context-item as="element(el)" use="required"/>
    <xsl:variable name="plain" as="element(attribute)*" select="attribute[not(* or @* except @name)]"/>
    <xsl:apply-templates select="* except $plain, text()[normalize-space()]" mode="ts:facts"/>
    <xsl:value-of select="sort($plain ! (@name || ': ' || lib:unindented(.)))" separator="; "/>
  </xsl:template>

  <xsl:template mode="ts:facts" as="text()" match="
    attribute/text()[normalize-space()] | comment/text()[normalize-space()] | info/text()[normalize-space()]">
    <xsl:value-of select="lib:unindented(.)"/>
  </xsl:template>

  <xsl:template match="el/@start | el/@end | el/@time" mode="ts:facts" as="attribute()">
    <xsl:attribute name="{name()}" select="lib:fact-time(., 1)"/>
  </xsl:template>

</xsl:stylesheet>
