<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes MAF in TEI (5.4, 6.5): tokens as w and pc, word-forms as span, libraries in standOff.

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
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lattice/chart.xsl"/>
  <xsl:include href="../../variants/core.xsl"/>
  <xsl:include href="features.xsl"/>

  <xd:doc><xd:desc>Writes the elements of MAF.</xd:desc></xd:doc>
  <xsl:mode name="ts:write" on-no-match="fail"/>

  <xsl:variable name="maf:variant" as="xs:string" select="'maf-tei'"/>

  <!-- The attributes that this variant has names for. -->
  <xsl:variable name="maf:names" as="map(xs:string, map(xs:string, xs:string))" select="map {
    'token': map {'xml:id': 'xml:id', 'join': 'join', 'form': 'norm'},
    'wordForm': map {'xml:id': 'xml:id', 'tokens': 'target', 'tag': 'ana', 'entry': 'corresp'}}"/>

  <xsl:variable name="maf:source" as="element(maf)" select="lattice:separated(/)"/>
  <xsl:variable name="maf:described" as="element()*"
    select="$maf:source/(. | token | wfAlt | fsm | fsm/transition/(. | token | wfAlt))[maf:unnamed(.)]"/>
  <xsl:variable name="maf:descriptions" as="map(xs:string, xs:string)"
    select="map:merge($maf:described ! map:entry(generate-id(), 'maf.attributes.' || position()))"/>

  <xsl:template match="/" as="node()+">
    <xsl:sequence select="lib:line(0)"/>
    <TEI n="{$maf:variant}">
      <xsl:variable name="parts" as="element()*">
        <teiHeader>
          <fileDesc>
            <titleStmt><title>Morpho-syntactic annotation (ISO 24611)</title></titleStmt>
            <publicationStmt><p>Unpublished</p></publicationStmt>
            <sourceDesc><p n="tei-spoken-format-1">Converted by tei-spoken.</p></sourceDesc>
          </fileDesc>
          <xsl:call-template name="maf:declarations"/>
        </teiHeader>
        <xsl:where-populated>
          <standOff>
            <xsl:apply-templates select="$maf:source/tagset" mode="ts:write"/>
            <xsl:for-each select="$maf:described">
              <xsl:sequence select="maf:description('attributes', maf:unnamed(.), $maf:descriptions(generate-id()))"/>
            </xsl:for-each>
          </standOff>
        </xsl:where-populated>
      </xsl:variable>
      <xsl:sequence select="$parts ! lib:indented(., 1), $maf:line"/>
      <text>
        <xsl:sequence select="maf:attributes($maf:source)"/>
        <body>
          <xsl:call-template name="maf:primary-text"/>
          <p>
            <xsl:apply-templates select="$maf:source/(* except tagset | comment())" mode="maf:lines"/>
            <xsl:sequence select="$maf:line"/>
          </p>
        </body>
      </text>
      <xsl:sequence select="lib:line(0)"/>
    </TEI>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:template name="maf:primary-text" as="element()?"/>

  <xsl:mode name="maf:lines" on-no-match="fail"/>
  <xsl:variable name="maf:item-line" as="text()" select="lib:line(2)"/>

  <xsl:template match="node()" mode="maf:lines" as="node()*">
    <xsl:sequence select="$maf:item-line"/>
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
    <span type="wordForm">
      <xsl:sequence select="maf:attributes(.), maf:unnamed(.)[1] ! maf:description('attributes', maf:unnamed(..), ())"/>
      <xsl:apply-templates select="* | comment()" mode="#current"/>
    </span>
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

  <xsl:function name="maf:attributes" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:for-each select="$element/@*">
      <xsl:variable name="name" as="xs:string?" select="$maf:names(local-name($element)) ! .(name(current()))"/>
      <xsl:if test="$name">
        <xsl:attribute name="{$name}" select="."/>
      </xsl:if>
    </xsl:for-each>
    <xsl:for-each select="$element[not(self::wordForm)] ! $maf:descriptions(generate-id())">
      <xsl:attribute name="ana" select="'#' || ."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="maf:unnamed" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="names" as="map(*)" select="($maf:names(local-name($element)), map {})[1]"/>
    <xsl:sequence select="$element/@*[not(map:contains($names, name()))]"/>
  </xsl:function>

</xsl:stylesheet>
