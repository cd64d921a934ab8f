<?xml version="1.0" encoding="UTF-8"?>
<!--
  Utterances without blocks: bare, or pointed to from blocks in standOff (5.4). Normalising is the inverse of both.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:arrange="urn:tei-spoken:private:arrange"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="arrange:stand-off" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:apply-templates select="$tei" mode="arrange:stand-off"/>
  </xsl:function>

  <xsl:mode name="arrange:stand-off" on-no-match="shallow-copy"/>

  <xsl:template match="tei:TEI" mode="arrange:stand-off">
    <xsl:variable name="blocks" as="element()*" select="tei:text//tei:annotationBlock[tei:spanGrp]"/>
    <xsl:variable name="stand-off" as="element(tei:standOff)?">
      <xsl:if test="$blocks">
        <standOff>
          <listAnnotation>
            <xsl:for-each select="$blocks">
              <xsl:copy>
                <xsl:sequence select="@*"/>
                <xsl:if test="tei:u/@xml:id">
                  <xsl:attribute name="corresp" select="'#' || (tei:u/@xml:id)[last()]"/>
                </xsl:if>
                <xsl:sequence select="tei:spanGrp"/>
              </xsl:copy>
            </xsl:for-each>
          </listAnnotation>
        </standOff>
      </xsl:if>
    </xsl:variable>
    <xsl:call-template name="lib:extend">
      <xsl:with-param name="last" select="lib:indented($stand-off, 1)"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="tei:text//tei:annotationBlock" mode="arrange:stand-off">
    <xsl:apply-templates select="*" mode="arrange:unwrap"/>
  </xsl:template>

  <!-- A block that leaves nothing behind takes its line with it. -->
  <xsl:template mode="arrange:stand-off" match="tei:text//text()[lib:is-layout(.)]
    [following-sibling::*[1]/self::tei:annotationBlock[not(* except tei:spanGrp)]]"/>

  <xsl:template mode="arrange:bare"
    match="tei:text//text()[lib:is-layout(.)][following-sibling::*[1]/self::tei:annotationBlock[not(*)]]"/>

  <!-- TEI refuses a body that has only events. -->
  <xsl:template match="tei:TEI/tei:text/tei:body[not(.//tei:u or tei:div)]" mode="arrange:stand-off arrange:bare">
    <xsl:call-template name="lib:extend">
      <xsl:with-param name="last" as="element(tei:div)"><div/></xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="arrange:bare" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:apply-templates select="$tei" mode="arrange:bare">
      <xsl:with-param name="block-numbers" tunnel="yes"
        select="map:merge($tei/tei:text//tei:annotationBlock ! map:entry(generate-id(), position()))"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="arrange:bare" on-no-match="shallow-copy"/>

  <!-- Outside a block a span may not point to times (5.3), so it points to anchors that stand for them. -->
  <xsl:template match="tei:text//tei:annotationBlock" mode="arrange:bare">
    <xsl:param name="block-numbers" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:variable name="id-prefix" as="xs:string" select="'block' || $block-numbers(generate-id()) || '.'"/>
    <xsl:variable name="annotations" as="element()*">
      <xsl:for-each select="distinct-values(tei:spanGrp//(@from | @to)[arrange:points-to-time(.)])">
        <anchor synch="{.}"><xsl:attribute name="xml:id" select="$id-prefix || lib:target(.)"/></anchor>
      </xsl:for-each>
      <xsl:apply-templates select="tei:spanGrp" mode="arrange:to-anchors">
        <xsl:with-param name="id-prefix" select="$id-prefix" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:apply-templates select="*" mode="arrange:unwrap"/>
    <xsl:sequence select="lib:indented($annotations, 3)"/>
  </xsl:template>

  <xsl:function name="arrange:points-to-time" as="xs:boolean">
    <xsl:param name="pointer" as="attribute()"/>
    <xsl:sequence select="exists($pointer/id(lib:target(.))/self::tei:when)"/>
  </xsl:function>

  <xsl:mode name="arrange:to-anchors" on-no-match="shallow-copy"/>

  <xsl:template match="@from[arrange:points-to-time(.)] | @to[arrange:points-to-time(.)]" mode="arrange:to-anchors"
    as="attribute()">
    <xsl:param name="id-prefix" as="xs:string" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="'#' || $id-prefix || lib:target(.)"/>
  </xsl:template>

  <!-- The utterance and the events of a block take on its speaker, times and tier. -->
  <xsl:mode name="arrange:unwrap" on-no-match="fail"/>

  <xsl:template match="*" mode="arrange:unwrap" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:sequence select="../(@who, @start, @end, @ana), @*, node()"/>
    </xsl:element>
  </xsl:template>

  <!-- Outside an utterance, a vocal or kinesic needs a speaker (6.3.2). -->
  <xsl:template match="(tei:vocal | tei:kinesic)[not(@who or ../@who)]" mode="arrange:unwrap" as="element()">
    <incident>
      <xsl:sequence select="../(@start, @end, @ana), @*, node()"/>
    </incident>
  </xsl:template>

  <xsl:template match="tei:spanGrp" mode="arrange:unwrap"/>

</xsl:stylesheet>
