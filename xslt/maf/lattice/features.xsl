<?xml version="1.0" encoding="UTF-8"?>
<!-- The features of a word-form as one string, the same for compact tags (7.3) and full feature structures (7.2). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lattice:features" as="xs:string">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="members" as="xs:string*">
      <xsl:apply-templates select="$word-form/@tag, $word-form/*:fs" mode="lattice:members"/>
    </xsl:variable>
    <xsl:sequence select="lattice:set($members, ' ')"/>
  </xsl:function>

  <!-- A feature or a value as one string. -->
  <xsl:function name="lattice:feature" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="lattice:feature"/>
  </xsl:function>

  <xsl:mode name="lattice:feature" on-no-match="fail"/>

  <xsl:template match="*:f" mode="lattice:feature" as="xs:string">
    <xsl:variable name="values" as="xs:string*">
      <xsl:apply-templates select="@fVal, *" mode="#current"/>
      <xsl:if test="not(*) and normalize-space()">
        <xsl:sequence select="lattice:literal(.)"/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="lattice:atom(@name) || '=' || string-join($values, ' ')"/>
  </xsl:template>

  <xsl:template match="*:symbol" mode="lattice:feature" as="xs:string">
    <xsl:sequence select="lattice:atom(@value)"/>
  </xsl:template>

  <xsl:template match="*:string" mode="lattice:feature" as="xs:string">
    <xsl:sequence select="lattice:literal(.)"/>
  </xsl:template>

  <xsl:template match="*:binary" mode="lattice:feature" as="xs:string">
    <xsl:sequence select="if (@value = ('1', 'true')) then '+' else '-'"/>
  </xsl:template>

  <xsl:template match="*:fs" mode="lattice:feature" as="xs:string">
    <xsl:variable name="members" as="xs:string*">
      <xsl:apply-templates select="." mode="lattice:members"/>
    </xsl:variable>
    <xsl:sequence select="'[' || lattice:set($members, ' ') || ']'"/>
  </xsl:template>

  <xsl:template match="*:vAlt" mode="lattice:feature" as="xs:string">
    <xsl:variable name="values" as="xs:string*">
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:variable>
    <xsl:sequence select="'(' || lattice:set($values, '|') || ')'"/>
  </xsl:template>

  <xsl:template match="*" mode="lattice:feature" as="xs:string">
    <xsl:variable name="attributes" as="xs:string*" select="(@* except @xml:id) ! (name() || '=' || lattice:atom(.))"/>
    <xsl:variable name="values" as="xs:string*">
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:variable>
    <xsl:variable name="ordered" as="xs:string*" select="if (@org = ('set', 'bag')) then sort($values) else $values"/>
    <xsl:sequence select="local-name() || '(' || string-join((sort($attributes), $ordered), ' ') || ')'"/>
  </xsl:template>

  <!-- What a node adds to the structure that it is in, or that points to it: an fs adds its own members. -->
  <xsl:mode name="lattice:members" on-no-match="fail"/>

  <xsl:template match="*:fs" mode="lattice:members" as="xs:string*">
    <xsl:sequence select="@type ! (':' || lattice:atom(.))"/>
    <xsl:apply-templates select="@feats, *:f" mode="#current"/>
  </xsl:template>

  <xsl:template match="*" mode="lattice:members" as="xs:string">
    <xsl:apply-templates select="." mode="lattice:feature"/>
  </xsl:template>

  <!-- A pointer to nothing, or to one of the definitions that are being expanded, stands for itself. -->
  <xsl:template match="@tag | @feats | @fVal" mode="lattice:feature lattice:members" as="xs:string*">
    <xsl:param name="expanding" as="element()*" tunnel="yes"/>
    <xsl:param name="external" as="document-node()?" select="maf:external-tagset(root())" tunnel="yes"/>
    <xsl:variable name="list" as="attribute()" select="."/>
    <xsl:for-each select="maf:pointers(.)">
      <xsl:variable name="definition" as="element()?" select="maf:definition(., $list, $external) except $expanding"/>
      <xsl:apply-templates select="$definition" mode="#current">
        <xsl:with-param name="expanding" select="$expanding, $definition" tunnel="yes"/>
        <xsl:with-param name="external" select="$external" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:if test="not($definition)">
        <xsl:sequence select="'#' || lib:target(.)"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="lattice:set" as="xs:string">
    <xsl:param name="members" as="xs:string*"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:sequence select="string-join(sort(distinct-values($members)), $separator)"/>
  </xsl:function>

  <!-- A name or a symbol, in single quotation marks unless it is one plain word. -->
  <xsl:function name="lattice:atom" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="if (matches($text, '^\w[\w._-]*$')) then $text else lattice:enclosed($text, '''')"/>
  </xsl:function>

  <xsl:function name="lattice:literal" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="lattice:enclosed($text, '&quot;')"/>
  </xsl:function>

  <xsl:function name="lattice:enclosed" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="mark" as="xs:string"/>
    <xsl:sequence select="$mark || replace($text, $mark, '$0$0') || $mark"/>
  </xsl:function>

</xsl:stylesheet>
