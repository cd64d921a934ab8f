<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes MAF in TEI (5.4, 6.5): tokens as w and pc, word-forms as span, lemmas as entry, libraries in standOff.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:in.maf -o:out.xml

  An attribute that TEI has no name for becomes a feature in an fs of the type "maf.attributes". A span holds
  that fs itself. Other elements point to it with @ana, so that the text consists of the tokens alone.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lattice/chart.xsl"/>
  <xsl:include href="../../variants/core.xsl"/>
  <xsl:include href="attributes.xsl"/>
  <xsl:include href="features.xsl"/>
  <xsl:include href="entries.xsl"/>
  <xsl:include href="written.xsl"/>

  <xd:doc><xd:desc>Writes the elements of MAF as TEI.</xd:desc></xd:doc>
  <xsl:mode name="ts:write" on-no-match="fail"/>

  <xsl:variable name="maf:variant" as="xs:string" select="'maf-tei'"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="maf" as="element(maf)" select="lattice:separated(.)"/>
    <xsl:sequence select="lib:report-leftovers(lib:leftovers($maf)), lib:line(0)"/>
    <TEI n="{$maf:variant}">
      <xsl:variable name="parts" as="element()*">
        <teiHeader>
          <fileDesc>
            <titleStmt><title>Morpho-syntactic annotation (ISO 24611)</title></titleStmt>
            <publicationStmt><p>Unpublished</p></publicationStmt>
            <sourceDesc><p n="tei-spoken-format-1">Converted by tei-spoken.</p></sourceDesc>
          </fileDesc>
          <xsl:call-template name="maf:declarations">
            <xsl:with-param name="maf" select="$maf"/>
          </xsl:call-template>
        </teiHeader>
        <xsl:where-populated>
          <standOff>
            <xsl:apply-templates select="$maf/tagset" mode="ts:write"/>
            <xsl:for-each select="maf:describable($maf)[maf:unnamed(.)]">
              <xsl:sequence select="maf:description('attributes', maf:unnamed(.), maf:description-id(.))"/>
            </xsl:for-each>
          </standOff>
        </xsl:where-populated>
      </xsl:variable>
      <xsl:sequence select="$parts ! lib:indented(., 1), $maf:line"/>
      <text>
        <xsl:sequence select="maf:attributes($maf)"/>
        <body>
          <xsl:call-template name="maf:primary-text">
            <xsl:with-param name="maf" select="$maf"/>
          </xsl:call-template>
          <xsl:call-template name="maf:body">
            <xsl:with-param name="maf" select="$maf"/>
          </xsl:call-template>
        </body>
      </text>
      <xsl:sequence select="lib:line(0)"/>
    </TEI>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <!-- Inline tokens need none. -->
  <xsl:template name="maf:primary-text" as="element()?">
    <xsl:param name="maf" as="element(maf)"/>
  </xsl:template>

  <!-- Writes each node on a line of its own. -->
  <xsl:mode name="maf:lines" on-no-match="fail"/>

  <xsl:template match="node()" mode="maf:lines" as="node()*">
    <xsl:sequence select="$maf:inner-line"/>
    <xsl:apply-templates select="." mode="ts:write"/>
  </xsl:template>

  <xsl:template match="token" mode="ts:write" as="element()">
    <xsl:element name="{maf:token-name(.)}">
      <xsl:sequence select="maf:attributes(.)"/>
      <xsl:value-of select="."/>
    </xsl:element>
  </xsl:template>

  <xsl:function name="maf:token-name" as="xs:string">
    <xsl:param name="token" as="element(token)"/>
    <xsl:sequence select="if (matches($token, '^\p{P}+$')) then 'pc' else 'w'"/>
  </xsl:function>

  <xsl:template match="wordForm" mode="ts:write" as="element(tei:span)">
    <span type="wordForm"><xsl:call-template name="maf:analysis"/></span>
  </xsl:template>

  <xsl:template match="wfAlt" mode="ts:write" as="element(tei:spanGrp)">
    <spanGrp type="wfAlt">
      <xsl:sequence select="maf:attributes(.)"/>
      <xsl:apply-templates select="* | comment()" mode="maf:lines"/>
    </spanGrp>
  </xsl:template>

  <xsl:template match="fsm | transition" mode="ts:write" as="element(tei:seg)">
    <seg type="{local-name()}">
      <xsl:sequence select="maf:attributes(.)"/>
      <xsl:apply-templates select="* | comment()" mode="maf:lines"/>
    </seg>
  </xsl:template>

  <xsl:template match="comment()" mode="ts:write" as="comment()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="*" mode="ts:write" as="empty-sequence()">
    <xsl:sequence select="
      ts:loss('maf-element', 'This variant of MAF has no place for the element ' || name() || '.', .)"/>
  </xsl:template>

</xsl:stylesheet>
