<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies what xenoData has kept, as far as its references still resolve. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="elan:restore" on-no-match="shallow-copy"/>

  <xsl:template match="@LANG_REF" mode="elan:restore" as="attribute()?">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:attribute name="LANG_REF" select="$plan?languages(.)"/>
  </xsl:template>

  <xsl:template match="@EXT_REF" mode="elan:restore" as="attribute()?">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="
      elan:if-declared(., tokenize(.)[1] and (every $id in tokenize(.) satisfies $plan?external($id)))"/>
  </xsl:template>

  <xsl:template match="@CONTROLLED_VOCABULARY_REF" mode="elan:restore" as="attribute()?">
    <xsl:sequence select="elan:if-declared(., . = lib:kept(/*, 'elan')/@CV_ID)"/>
  </xsl:template>

  <xsl:template match="@LEXICON_REF" mode="elan:restore" as="attribute()?">
    <xsl:sequence select="elan:if-declared(., . = lib:kept(/*, 'elan')/@LEX_REF_ID)"/>
  </xsl:template>

  <xsl:template match="@CONSTRAINTS" mode="elan:restore" as="attribute()?">
    <xsl:sequence select="elan:if-declared(., . = ($elan:stereotypes/@name, lib:kept(/*, 'elan')/@STEREOTYPE))"/>
  </xsl:template>

  <xsl:template match="@DEFAULT_LOCALE" mode="elan:restore" as="attribute()?">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="elan:if-declared(., elan:is-locale(., $plan))"/>
  </xsl:template>

  <xsl:function name="elan:is-locale" as="xs:boolean">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="lib:is-id($code) and not(elan:is-taken($code, $plan?tei, $plan?score))"/>
  </xsl:function>

  <xsl:function name="elan:if-declared" as="attribute()?">
    <xsl:param name="reference" as="attribute()"/>
    <xsl:param name="declared" as="xs:boolean"/>
    <xsl:sequence select="
      $reference[$declared],
      ts:warn('dropped-reference',
        'A ' || name($reference) || ' names something that is not declared, and is left out.',
        lib:quoted($reference)[not($declared)])"/>
  </xsl:function>

  <!-- ELAN shows the entry's value in place of the annotation's, which would hide an edit. -->
  <xsl:template match="ANNOTATION[not(@deviates)]/@CVE_REF" mode="elan:restore" as="attribute()?">
    <xsl:param name="annotation" as="element(ts:annotation)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="elan:agrees-with-entry($annotation, ., $annotation/../@type)">
        <xsl:sequence select="."/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="
          elan:entries-for($annotation/../@type, key('elan:entry-with-value', string($annotation)))[1]">
          <xsl:attribute name="CVE_REF" select="@CVE_ID"/>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:key name="elan:link" match="REF_LINK_SET/*" use="@REF_LINK_ID"/>

  <xsl:template match="CROSS_REF_LINK | GROUP_REF_LINK" mode="elan:restore" as="element()?">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:variable name="ids" as="xs:string*" select="tokenize(@ref) ! lib:target(.)"/>
    <xsl:variable name="whole" as="xs:boolean" select="elan:resolves(., $plan?score, ())"/>
    <xsl:copy select=".[$whole]">
      <xsl:apply-templates select="@* except @ref" mode="#current"/>
      <xsl:if test="self::CROSS_REF_LINK">
        <xsl:attribute name="REF1" select="$ids[1]"/>
        <xsl:attribute name="REF2" select="$ids[last()]"/>
      </xsl:if>
      <xsl:if test="self::GROUP_REF_LINK">
        <xsl:attribute name="REFS" select="$ids"/>
      </xsl:if>
      <xsl:sequence select="text()"/>
    </xsl:copy>
    <xsl:sequence select="ts:loss('dropped-link',
      'A reference link names an annotation that is not there, and is left out.', .[not($whole)])"/>
  </xsl:template>

  <!-- A link may name other links, in a circle too. -->
  <xsl:function name="elan:resolves" as="xs:boolean">
    <xsl:param name="links" as="element()*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="seen" as="element()*"/>
    <xsl:variable name="others" as="xs:string*"
      select="$links ! tokenize(@ref) ! lib:target(.)[not(key('lib:identified', ., $score))]"/>
    <xsl:sequence select="empty($links) or (every $link in $links satisfies normalize-space($link/@ref))
      and (every $id in $others satisfies key('elan:link', $id, root($links[1])))
      and elan:resolves(key('elan:link', $others, root($links[1])) except ($seen, $links), $score, ($seen, $links))"/>
  </xsl:function>

</xsl:stylesheet>
