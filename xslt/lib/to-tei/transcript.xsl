<?xml version="1.0" encoding="UTF-8"?>
<!-- From a score to ISO 24624 TEI. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../tiers/map.xsl"/>
  <xsl:include href="../tiers/defaults.xsl"/>
  <xsl:include href="header.xsl"/>
  <xsl:include href="blocks.xsl"/>
  <xsl:include href="divisions.xsl"/>
  <xsl:include href="order.xsl"/>

  <xd:doc><xd:desc>Writes a score as ISO 24624 TEI. It repairs what is broken, applies the tier map and
    the default roles, and groups the annotations in blocks.</xd:desc></xd:doc>
  <xsl:template name="ts:transcript" as="node()+">
    <xsl:param name="score" as="document-node(element(ts:score))"/>
    <xsl:if test="not($score/ts:score/ts:tier)">
      <xsl:sequence select="ts:fail('no-tiers', 'The file has no tiers, so there is nothing to convert.', ())"/>
    </xsl:if>
    <xsl:variable name="repaired" as="element(ts:score)" select="lib:repaired($score/ts:score)"/>
    <xsl:variable name="tiers" as="element(ts:score)" select="lib:tier-list($repaired)"/>
    <xsl:text>&#10;</xsl:text>
    <TEI>
      <xsl:variable name="header" as="element(tei:teiHeader)">
        <xsl:call-template name="lib:header">
          <xsl:with-param name="format" select="$repaired/@format"/>
          <xsl:with-param name="tiers" select="$tiers/ts:tier"/>
          <xsl:with-param name="parts"
            select="$repaired/tei:*, $tiers/tei:person, lib:keep-order($repaired, lib:times($repaired))"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:apply-templates select="$header" mode="lib:indent">
        <xsl:with-param name="depth" select="1"/>
      </xsl:apply-templates>
      <xsl:sequence select="lib:line(1)"/>
      <text>
        <xsl:sequence select="lib:line(2)"/>
        <xsl:apply-templates select="$repaired" mode="lib:timeline"/>
        <xsl:sequence select="lib:line(2)"/>
        <xsl:call-template name="lib:body">
          <xsl:with-param name="score" select="$repaired"/>
          <xsl:with-param name="times" select="lib:times($repaired)"/>
          <xsl:with-param name="tiers" select="$tiers"/>
        </xsl:call-template>
        <xsl:sequence select="lib:line(1)"/>
      </text>
      <xsl:text>&#10;</xsl:text>
    </TEI>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <!-- The tiers without their annotations, each with its role and speaker, and any persons that this adds. -->
  <xsl:function name="lib:tier-list" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="$score
      => lib:mapped-tiers()
      => lib:with-evidence($score)
      => lib:default-roles()
      => lib:default-links()
      => lib:possible-roles($score)
      => lib:with-persons($score)"/>
  </xsl:function>

  <!-- Times count from an origin of our own (5.1). It comes first unless the recording has negative times. -->
  <xsl:mode name="lib:timeline" on-no-match="fail"/>

  <xsl:template match="ts:score" mode="lib:timeline" as="element(tei:timeline)">
    <xsl:variable name="origin" as="xs:string" select="lib:free-name('T0', lib:ids-like(., 'T0'))"/>
    <xsl:variable name="since" as="xs:string" select="'#' || $origin"/>
    <xsl:variable name="negative" as="element(ts:point)?" select="ts:point[starts-with(@time, '-')][last()]"/>
    <timeline unit="s">
      <xsl:if test="not($negative)">
        <xsl:text>&#10;      </xsl:text>
        <when><xsl:attribute name="xml:id" select="$origin"/></when>
      </xsl:if>
      <xsl:for-each select="ts:point">
        <xsl:text>&#10;      </xsl:text>
        <when>
          <xsl:attribute name="xml:id" select="@id"/>
          <xsl:if test="@time">
            <xsl:attribute name="interval" select="@time"/>
            <xsl:attribute name="since" select="$since"/>
          </xsl:if>
        </when>
        <xsl:if test=". is $negative">
          <xsl:text>&#10;      </xsl:text>
          <when><xsl:attribute name="xml:id" select="$origin"/></when>
        </xsl:if>
      </xsl:for-each>
      <xsl:sequence select="lib:line(2)"/>
    </timeline>
  </xsl:template>

</xsl:stylesheet>
