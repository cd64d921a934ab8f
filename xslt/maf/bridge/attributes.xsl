<?xml version="1.0" encoding="UTF-8"?>
<!-- Which features of a word-form span can be attributes of its token. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Those of the features that w has attributes for, as these attributes. -->
  <xsl:function name="bridge:token-attributes" as="attribute()*">
    <xsl:param name="features" as="element(f)*"/>
    <xsl:for-each-group select="$features" group-by="bridge:attribute-name(.)">
      <xsl:attribute name="{current-grouping-key()}" separator="|">
        <xsl:for-each select="current-group()">
          <xsl:sequence select="
            if (@name = ('form', 'lemma', 'pos', 'msd')) then bridge:value(.)
            else ud:name-in-feats(@name) || '=' || bridge:value(.)"/>
        </xsl:for-each>
      </xsl:attribute>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    Only a string or a symbol with nothing further about it fits in an attribute or a span. Of others this is empty.
  -->
  <xsl:function name="bridge:value" as="xs:string">
    <xsl:param name="feature" as="element(f)"/>
    <xsl:variable name="is-simple" as="xs:boolean"
      select="count($feature/*) eq 1 and not($feature/(., *)/@* except ($feature/@name, $feature/*/@value))"/>
    <xsl:sequence select="if ($is-simple) then string($feature/(symbol/@value, string)) else ''"/>
  </xsl:function>

  <xsl:function name="bridge:attribute-name" as="xs:string?">
    <xsl:param name="feature" as="element(f)"/>
    <xsl:apply-templates select="$feature[bridge:value(.)]" mode="bridge:attribute-name"/>
  </xsl:function>

  <xsl:mode name="bridge:attribute-name" on-no-match="deep-skip"/>

  <xsl:template match="f[@name = 'form']" mode="bridge:attribute-name" priority="1">norm</xsl:template>

  <xsl:template match="f[@name = ('lemma', 'pos')]" mode="bridge:attribute-name" priority="1">{@name}</xsl:template>

  <xsl:template match="f[@name = 'msd'][not(../f[not(@name = ($lib:word-form-features, 'msd'))])]"
    mode="bridge:attribute-name" priority="1">msd</xsl:template>

  <xsl:template match="f[not(@name = ($lib:word-form-features, 'msd'))][symbol[not(contains(@value, '|'))]]"
    mode="bridge:attribute-name">msd</xsl:template>

</xsl:stylesheet>
