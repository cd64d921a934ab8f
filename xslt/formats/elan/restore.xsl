<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies what xenoData has kept, as far as its references still resolve. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="elan:restore" on-no-match="shallow-copy"/>

  <xsl:template match="@LANG_REF" mode="elan:restore" as="attribute()">
    <xsl:param name="language-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="LANG_REF" select="$language-ids(.)"/>
  </xsl:template>

  <xsl:template match="@EXT_REF | @CONTROLLED_VOCABULARY_REF | @LEXICON_REF | @CONSTRAINTS | @DEFAULT_LOCALE"
    mode="elan:restore" as="attribute()?">
    <xsl:variable name="declared" as="xs:boolean">
      <xsl:apply-templates select="." mode="elan:is-declared"/>
    </xsl:variable>
    <xsl:sequence select="
      if ($declared) then .
      else ts:warn('dropped-reference', 'A ' || name() || ' names something that is not declared, and is left out.',
        lib:quoted(.))"/>
  </xsl:template>

  <!-- Whether the file will declare what a reference names. -->
  <xsl:mode name="elan:is-declared" on-no-match="fail"/>

  <xsl:template match="@EXT_REF" mode="elan:is-declared" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:sequence select="
      normalize-space() and (every $id in tokenize(.) satisfies map:contains(elan:external-ids($tei), $id))"/>
  </xsl:template>

  <xsl:template match="@CONTROLLED_VOCABULARY_REF" mode="elan:is-declared" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:sequence select=". = lib:kept($tei, 'elan')/@CV_ID"/>
  </xsl:template>

  <xsl:template match="@LEXICON_REF" mode="elan:is-declared" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:sequence select=". = lib:kept($tei, 'elan')/@LEX_REF_ID"/>
  </xsl:template>

  <xsl:template match="@CONSTRAINTS" mode="elan:is-declared" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:sequence select=". = ($elan:stereotypes/@name, lib:kept($tei, 'elan')/@STEREOTYPE)"/>
  </xsl:template>

  <xsl:template match="@DEFAULT_LOCALE" mode="elan:is-declared" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="score" as="element(ts:score)" tunnel="yes"/>
    <xsl:sequence select="elan:is-locale(., $tei, $score)"/>
  </xsl:template>

  <!-- The set of the ids of external references. -->
  <xsl:function name="elan:external-ids" as="map(xs:string, xs:boolean)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence
      select="map:merge(lib:kept($tei, 'elan')[self::EXTERNAL_REF] ! map:entry(string(@EXT_REF_ID), true()))"/>
  </xsl:function>

  <!-- ELAN shows the entry's value in place of the annotation's, which would hide an edit. -->
  <xsl:template match="ANNOTATION[not(@deviates)]/@CVE_REF" mode="elan:restore" as="attribute()?">
    <xsl:param name="annotation" as="element(ts:annotation)" tunnel="yes"/>
    <xsl:variable name="type" as="xs:string?" select="$annotation/../@type"/>
    <xsl:variable name="entry-id" as="attribute()?" select="
      if (elan:agrees-with-entry($annotation, ., $type)) then .
      else elan:entries-for($type, key('elan:entry-with-value', string($annotation)))[1]/@CVE_ID"/>
    <xsl:if test="$entry-id">
      <xsl:attribute name="CVE_REF" select="$entry-id"/>
    </xsl:if>
  </xsl:template>

  <xsl:key name="elan:link" match="REF_LINK_SET/*" use="@REF_LINK_ID"/>

  <xsl:template match="CROSS_REF_LINK | GROUP_REF_LINK" mode="elan:restore" as="element()?">
    <xsl:param name="score" as="element(ts:score)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="elan:resolves(., $score, ())">
        <xsl:copy>
          <xsl:apply-templates select="@* except @ref, @ref, text()" mode="#current"/>
        </xsl:copy>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          ts:loss('dropped-link', 'A reference link names an annotation that is not there, and is left out.', .)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="CROSS_REF_LINK/@ref" mode="elan:restore" as="attribute()+">
    <xsl:attribute name="REF1" select="elan:linked-ids(..)[1]"/>
    <xsl:attribute name="REF2" select="elan:linked-ids(..)[last()]"/>
  </xsl:template>

  <xsl:template match="GROUP_REF_LINK/@ref" mode="elan:restore" as="attribute()">
    <xsl:attribute name="REFS" select="elan:linked-ids(..)"/>
  </xsl:template>

  <xsl:function name="elan:linked-ids" as="xs:string*">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="tokenize($link/@ref) ! lib:target(.)"/>
  </xsl:function>

  <!-- A link may name other links, in a circle too. Those $seen have been checked already. -->
  <xsl:function name="elan:resolves" as="xs:boolean">
    <xsl:param name="links" as="element()+"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="seen" as="element()*"/>
    <xsl:variable name="document" as="node()" select="root($links[1])"/>
    <xsl:variable name="link-ids" as="xs:string*"
      select="$links ! elan:linked-ids(.)[not(key('lib:identified', ., $score))]"/>
    <xsl:variable name="further" as="element()*"
      select="key('elan:link', $link-ids, $document) except ($seen, $links)"/>
    <xsl:sequence select="(every $link in $links satisfies normalize-space($link/@ref))
      and (every $id in $link-ids satisfies key('elan:link', $id, $document))
      and (empty($further) or elan:resolves($further, $score, ($seen, $links)))"/>
  </xsl:function>

</xsl:stylesheet>
