<?xml version="1.0" encoding="UTF-8"?>
<!-- Each carrier as an annotation of the score. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="*" mode="norm:score" as="element(ts:annotation)">
    <xsl:param name="divisions" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="links" as="map(*)" select="norm:links(.)"/>
    <xsl:variable name="tokens" as="xs:string*" select="$links?tokens ! norm:pointer(.)"/>
    <ts:annotation id="{norm:id(.)}">
      <xsl:where-populated>
        <xsl:attribute name="start" select="$links?start?id"/>
        <xsl:attribute name="end" select="$links?end?id"/>
        <xsl:attribute name="parent" select="$links?parent ! norm:id(.)"/>
        <xsl:attribute name="division" select="(ancestor-or-self::* ! $divisions(generate-id()))[last()]"/>
        <xsl:attribute name="block" select="norm:opened-block(.) ! norm:id(.)"/>
      </xsl:where-populated>
      <xsl:choose>
        <xsl:when test="empty($tokens)"/>
        <xsl:when test="norm:lists-tokens(.)">
          <xsl:attribute name="target" select="$tokens"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:attribute name="from" select="$tokens[1]"/>
          <xsl:attribute name="to" select="$tokens[last()]"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:apply-templates select="." mode="norm:value"/>
    </ts:annotation>
  </xsl:template>

  <!-- A word-form lists its tokens, as in MAF. Any other span reaches from one to another (5.3). -->
  <xsl:function name="norm:lists-tokens" as="xs:boolean">
    <xsl:param name="span" as="element()"/>
    <xsl:sequence select="$span/@target and ($span/@type, $span/../@type) = 'wordForm'"/>
  </xsl:function>

  <!-- The block that a carrier opens, if that has more to say than a speaker, times and a tier. -->
  <xsl:function name="norm:opened-block" as="element()?" cache="yes">
    <xsl:param name="carrier" as="element()"/>
    <xsl:for-each select="norm:block($carrier)[@xml:id or norm:further(.)]">
      <xsl:variable name="layers" as="element()*" select="*[@ana = current()/@ana], norm:subject(.), spanGrp"/>
      <xsl:if test="($layers[1]/span, $layers)[1] is $carrier">
        <xsl:sequence select="."/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- The attributes and content of a carrier's annotation. -->
  <xsl:mode name="norm:value" on-no-match="fail"/>

  <xsl:template match="u | span" mode="norm:value" priority="1">
    <xsl:apply-templates select="@*" mode="norm:further"/>
    <xsl:apply-templates select="." mode="norm:content"/>
    <xsl:for-each select="key('norm:passengers', generate-id())">
      <spanGrp><xsl:apply-templates select="@*, node()" mode="norm:copy"/></spanGrp>
    </xsl:for-each>
  </xsl:template>

  <!-- A plain event is given as its text, so that a tier map can give its tier another role. -->
  <xsl:template match="*[desc[not(* or @*)]][count(node()) eq 1][not(norm:further(.))]
    [norm:declared-tier(.) ! lib:tier-term(., 'role') = local-name()]" mode="norm:value" as="text()">
    <xsl:value-of select="desc"/>
  </xsl:template>

  <xsl:template match="*" mode="norm:value" as="element()">
    <xsl:element name="{local-name()}" namespace="http://www.tei-c.org/ns/1.0">
      <xsl:apply-templates select="@*" mode="norm:further"/>
      <xsl:apply-templates select="." mode="norm:content"/>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
