<?xml version="1.0" encoding="UTF-8"?>
<!-- Tokens and word-forms as people read them: each on one line, and without tabs. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="chart.xsl"/>
  <xsl:include href="features.xsl"/>
  <xsl:include href="../variants/core.xsl"/>
  <xsl:include href="../tagset/definitions.xsl"/>

  <!-- A word-form is its tokens, and what is said of them in braces: rose{rise pos=verb}. -->
  <xsl:function name="lattice:label" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="surface" as="xs:string" select="lattice:surface($item)"/>
    <xsl:variable name="analysis" as="xs:string" select="lattice:analysis($item)"/>
    <xsl:sequence select="if ($analysis) then $surface || '{' || $analysis || '}' else ($surface[.], '∅')[1]"/>
  </xsl:function>

  <xsl:function name="lattice:surface" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="parts" as="xs:string*">
      <xsl:apply-templates select="$item" mode="lattice:surface"/>
    </xsl:variable>
    <xsl:sequence select="normalize-space(string-join($parts, ' '))"/>
  </xsl:function>

  <xsl:mode name="lattice:surface" on-no-match="fail"/>

  <xsl:template match="wordForm | wfAlt" mode="lattice:surface" as="xs:string*">
    <xsl:variable name="item" as="element()" select="."/>
    <xsl:for-each select="distinct-values(lattice:covered(.))">
      <xsl:variable name="home" as="node()?"
        select="if (lattice:is-external(.)) then maf:library(substring-before(., '#'), $item) else root($item)"/>
      <xsl:variable name="id" as="xs:string" select="tokenize(., '#')[last()]"/>
      <xsl:variable name="token" as="element(token)*" select="$home ! key('maf:token', '#' || $id, .)"/>
      <xsl:apply-templates select="$token" mode="#current"/>
      <xsl:if test="not($token)">
        <xsl:sequence select="."/>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="token[normalize-space()]" mode="lattice:surface" as="xs:string">
    <xsl:sequence select="string()"/>
  </xsl:template>

  <!-- A stand-off token whose text we were not given shows its form, or else its offsets. -->
  <xsl:template match="token" mode="lattice:surface" as="xs:string?">
    <xsl:sequence select="(@form, @from ! ('[' || . || ':' || ../@to || ']'))[1]"/>
  </xsl:template>

  <!-- Only a word-form has one. -->
  <xsl:function name="lattice:analysis" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="parts" as="xs:string*">
      <xsl:for-each select="$item/self::wordForm">
        <xsl:sequence select="@lemma, @form ! ('form:' || .), @entry ! ('&lt;' || . || '>')"/>
        <xsl:sequence select="lattice:features(.), wordForm ! lattice:label(.)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="normalize-space(string-join($parts, ' '))"/>
  </xsl:function>

  <xsl:function name="lattice:reading" as="xs:string">
    <xsl:param name="path" as="map(*)*"/>
    <xsl:sequence select="string-join($path ! lattice:label(?item), '&#9;')"/>
  </xsl:function>

</xsl:stylesheet>
