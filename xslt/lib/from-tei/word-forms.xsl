<?xml version="1.0" encoding="UTF-8"?>
<!-- The spans that stand for MAF's word-forms, as a tier for each of their features. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Where a token has several word-forms, in a row or as alternatives, a tier of these comes between. -->
  <xsl:function name="lib:word-form-tiers" as="element(ts:tier)*">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:param name="token-tier" as="xs:string"/>
    <xsl:param name="under-tokens" as="map(*)*"/>
    <xsl:variable name="one-per-token" as="xs:boolean" select="lib:all-distinct($under-tokens?token)"/>
    <xsl:if test="not($one-per-token)">
      <xsl:call-template name="lib:value-tier">
        <xsl:with-param name="speech" select="$speech"/>
        <xsl:with-param name="id" select="$id"/>
        <xsl:with-param name="name" select="$speech/@n || ' (word-forms)'"/>
        <xsl:with-param name="type" select="'word-form'"/>
        <xsl:with-param name="parent" select="$token-tier"/>
        <xsl:with-param name="values" select="$under-tokens ! map {'parent': ?token, 'text': lib:spelling(?span)}"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:variable name="values" as="map(*)*">
      <xsl:for-each select="$under-tokens">
        <xsl:variable name="parent" as="xs:string?" select="if ($one-per-token) then ?token
          else $id || '.' || position()"/>
        <xsl:sequence select="
          lib:word-form-values(?span)[$one-per-token or ?feature ne 'form'] ! map:put(., 'parent', $parent)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each-group select="$values" group-by="?feature">
      <xsl:call-template name="lib:value-tier">
        <xsl:with-param name="speech" select="$speech"/>
        <xsl:with-param name="id" select="$id || '-' || ?feature"/>
        <xsl:with-param name="type" select="?feature"/>
        <xsl:with-param name="parent" select="if ($one-per-token) then $token-tier else $id"/>
        <xsl:with-param name="values" select="current-group()"/>
      </xsl:call-template>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A word-form's own form, or else its tokens. -->
  <xsl:function name="lib:spelling" as="xs:string">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="form" as="element()?" select="($span/tei:fs/tei:f[@name = 'form'])[1]"/>
    <xsl:variable name="tokens" as="element()*" select="tokenize($span/@target) ! id(lib:target(.), $span)"/>
    <xsl:sequence select="string-join((if ($form) then $form else $tokens) ! lib:rendered-text(.//text()), ' ')"/>
  </xsl:function>

  <!-- What a word-form says, as maps of a "feature" and its "text". -->
  <xsl:function name="lib:word-form-values" as="map(*)*">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:sequence select="lib:feature-values($span/tei:fs/tei:f) ! map {'feature': ?name, 'text': ?text}"/>
    <xsl:sequence select="$span/@n ! map {'feature': 'ambiguity', 'text': string()}"/>
  </xsl:function>

</xsl:stylesheet>
