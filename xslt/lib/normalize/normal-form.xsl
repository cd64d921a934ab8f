<?xml version="1.0" encoding="UTF-8"?>
<!--
  Whether TEI is in the form that docs/reference/tei.md describes. Every writer asks, so the tests are cheap ones.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:is-ours" as="xs:boolean" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="exists(lib:origin($tei))"/>
  </xsl:function>

  <xsl:function name="norm:is-normal" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="
      norm:is-ours($tei) and $tei/parent::document-node()
      and norm:has-normal-timeline($tei) and norm:has-normal-body($tei)
      and lib:all-distinct(if ($norm:checks-all-ids) then $tei//@xml:id else $tei/text/body//u ! @xml:id)"/>
  </xsl:function>

  <!--
    An utterance's id shows that a block was copied. A writer's score mends any other, which only TEI must not have.
  -->
  <xsl:variable name="norm:checks-all-ids" as="xs:boolean" select="false()"/>

  <!-- One timeline, on which all times are seconds since one origin. -->
  <xsl:function name="norm:has-normal-timeline" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="timeline" as="element()?" select="($tei/text/timeline)[1]"/>
    <xsl:variable name="bases" as="xs:string*" select="distinct-values($timeline/when/@since) ! string()"/>
    <xsl:variable name="origin" as="element()?" select="id(lib:target($bases[1]), $tei)[1]"/>
    <xsl:sequence select="
      count($tei//timeline) eq 1 and $timeline/@unit = 's' and not($timeline/@interval)
      and count($bases) eq count($origin/self::when) and not($origin/@interval)
      and not($timeline/when/@unit or $timeline/when/@synch)
      and not($timeline/when[not(@since)][@interval or @absolute] except $origin)"/>
  </xsl:function>

  <xsl:function name="norm:has-normal-body" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="speakers" as="map(xs:string, xs:string)"
      select="map:merge(lib:categories($tei) ! map:entry('#' || @xml:id, string(lib:tier-speakers(.)[1])))"/>
    <xsl:variable name="strays" as="element()*">
      <xsl:apply-templates select="$tei/text/body/*" mode="norm:strays">
        <xsl:with-param name="speakers" select="$speakers"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="
      $tei/text/body and empty($strays) and not($tei/text/body//shift[not(@synch)][not(ancestor::span)])
      and not($tei/standOff/(. | listAnnotation)/*[norm:is-of-talk(.)])"/>
  </xsl:function>

  <!-- Finds what has no tier, no points, or another speaker than its tier. $speakers are those of the tiers. -->
  <xsl:mode name="norm:strays" on-no-match="deep-skip"/>

  <xsl:template match="div" mode="norm:strays" as="element()*">
    <xsl:param name="speakers" as="map(xs:string, xs:string)"/>
    <xsl:apply-templates select="*" mode="#current">
      <xsl:with-param name="speakers" select="$speakers"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="annotationBlock" mode="norm:strays" as="element()*">
    <xsl:param name="speakers" as="map(xs:string, xs:string)"/>
    <xsl:if test="* and not(norm:is-in-place(., $speakers))">
      <xsl:sequence select="."/>
    </xsl:if>
    <xsl:sequence select="u[@who or @start or @end or position() gt 1]"/>
    <xsl:sequence select="spanGrp[@who or not(map:contains($speakers, string(@ana)) or @subtype = 'notation')]"/>
    <xsl:sequence select="spanGrp/span[@who or not(@from and @to or @target)]"/>
    <xsl:sequence select="*[not(self::u or self::spanGrp or lib:is-event(.) and norm:is-in-place(., $speakers))]"/>
  </xsl:template>

  <xsl:template match="*[lib:is-event(.)]" mode="norm:strays" priority="-1" as="element()?">
    <xsl:param name="speakers" as="map(xs:string, xs:string)"/>
    <xsl:if test="not(norm:is-in-place(., $speakers))">
      <xsl:sequence select="."/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*[norm:is-of-talk(.) or .//u]" mode="norm:strays" priority="-2" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:function name="norm:is-in-place" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="speakers" as="map(xs:string, xs:string)"/>
    <xsl:variable name="speaker" as="xs:string?" select="$speakers(string($element/@ana))"/>
    <xsl:sequence select="
      exists($speaker) and not($element/@who ne $speaker)
      and starts-with($element/@start, '#') and starts-with($element/@end, '#')"/>
  </xsl:function>

  <!-- Drafts of the standard had other names for the block, and another namespace. -->
  <xsl:function name="norm:is-block" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="local-name($element) = ('annotationBlock', 'annotationGrp', 'annotatedU')"/>
  </xsl:function>

  <xsl:function name="norm:is-of-talk" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      $element ! (self::u or self::span or self::spanGrp or lib:is-event(.) or norm:is-block(.))"/>
  </xsl:function>

</xsl:stylesheet>
