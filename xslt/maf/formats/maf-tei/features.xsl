<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes tagsets and feature structures, which are the same in MAF and TEI but for their namespace. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:dcr="http://www.isocat.org/ns/dcr"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tagset" mode="ts:write" as="node()*">
    <xsl:sequence select="maf:description('tagset', @*, ())"/>
    <xsl:apply-templates select="* except fsd" mode="#current"/>
  </xsl:template>

  <xsl:template match="dcs" mode="ts:write" as="element(tei:fs)">
    <xsl:sequence select="maf:description('dcs', @*, ())"/>
  </xsl:template>

  <xsl:template name="maf:declarations" as="element()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:where-populated>
      <encodingDesc>
        <xsl:for-each select="$maf/tagset/fsd[*]">
          <fsdDecl>
            <xsl:sequence select="@xml:id"/>
            <xsl:apply-templates select="*" mode="ts:write"/>
          </fsdDecl>
        </xsl:for-each>
      </encodingDesc>
    </xsl:where-populated>
  </xsl:template>

  <xsl:template mode="ts:write" priority="0" as="element()"
    match="fLib | fvLib | fs | f | symbol | string | binary | numeric | default | vAlt | vColl | vMerge | vNot | vLabel
      | fsd//*">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*" mode="maf:feature-attribute"/>
      <xsl:apply-templates select="*" mode="#current"/>
      <xsl:if test="not(*)">{.}</xsl:if>
    </xsl:element>
  </xsl:template>

  <xsl:mode name="maf:feature-attribute" on-no-match="shallow-copy"/>

  <!-- TEI has the links to data categories in no namespace. -->
  <xsl:template match="@dcr:datcat | @dcr:valueDatcat" mode="maf:feature-attribute" as="attribute()">
    <xsl:attribute name="{local-name()}" select="."/>
  </xsl:template>

  <xsl:function name="maf:own-description" as="element(tei:fs)?">
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:sequence select="if ($attributes) then maf:description('attributes', $attributes, ()) else ()"/>
  </xsl:function>

  <!-- Attributes as features. That of another namespace has the namespace in @n. -->
  <xsl:function name="maf:description" as="element(tei:fs)">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="id" as="xs:string?"/>
    <fs type="maf.{$kind}">
      <xsl:if test="$id">
        <xsl:attribute name="xml:id" select="$id"/>
      </xsl:if>
      <xsl:for-each select="$attributes">
        <f name="{name()}">
          <xsl:if test="namespace-uri()">
            <xsl:attribute name="n" select="namespace-uri()"/>
          </xsl:if>
          <string>{.}</string>
        </f>
      </xsl:for-each>
    </fs>
  </xsl:function>

</xsl:stylesheet>
