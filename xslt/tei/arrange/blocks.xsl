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
    <xsl:variable name="blocks" as="element()*" select="$tei/tei:text//tei:annotationBlock"/>
    <xsl:variable name="annotations" as="element()?">
      <xsl:where-populated>
        <standOff>
          <xsl:where-populated>
            <listAnnotation>
              <xsl:for-each select="$blocks[tei:spanGrp]">
                <xsl:copy>
                  <xsl:sequence select="@*, tei:u/@xml:id ! arrange:attribute('corresp', '#' || .), tei:spanGrp"/>
                </xsl:copy>
              </xsl:for-each>
            </listAnnotation>
          </xsl:where-populated>
        </standOff>
      </xsl:where-populated>
    </xsl:variable>
    <xsl:sequence select="arrange:changed($tei, (
      map:entry(generate-id($tei), map {'last': lib:indented($annotations, 1)}),
      arrange:keeping-body($tei),
      $blocks ! map:entry(generate-id(), map {'instead': arrange:unwrapped(.)})))"/>
  </xsl:function>

  <!-- Outside a block a span may not point to times (5.3), so it points to anchors that stand for them. -->
  <xsl:function name="arrange:bare" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="changes" as="map(*)*">
      <xsl:for-each select="$tei/tei:text//tei:annotationBlock">
        <xsl:variable name="prefix" as="xs:string" select="'block' || position() || '.'"/>
        <xsl:variable name="content" as="element()*">
          <xsl:for-each select="distinct-values(tei:spanGrp//(@from | @to)[id(lib:target(.))/self::tei:when])">
            <anchor synch="{.}"><xsl:attribute name="xml:id" select="$prefix || lib:target(.)"/></anchor>
          </xsl:for-each>
          <xsl:apply-templates select="tei:spanGrp" mode="arrange:to-anchors">
            <xsl:with-param name="prefix" select="$prefix" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:variable>
        <xsl:map-entry key="generate-id()" select="map {'instead': (arrange:unwrapped(.), lib:indented($content, 3))}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="arrange:changed($tei, (arrange:keeping-body($tei), $changes))"/>
  </xsl:function>

  <xsl:mode name="arrange:to-anchors" on-no-match="shallow-copy"/>

  <xsl:template match="@*[name() = ('from', 'to')][id(lib:target(.))/self::tei:when]" mode="arrange:to-anchors"
    as="attribute()">
    <xsl:param name="prefix" as="xs:string" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="'#' || $prefix || lib:target(.)"/>
  </xsl:template>

  <!--
    The utterance and events of a block, with its speaker, times and tier. One that names no speaker is an incident.
  -->
  <xsl:function name="arrange:unwrapped" as="element()*">
    <xsl:param name="block" as="element(tei:annotationBlock)"/>
    <xsl:for-each select="$block/(* except tei:spanGrp)">
      <xsl:element name="{if ((self::tei:vocal or self::tei:kinesic) and not(@who or ../@who)) then 'incident'
        else local-name()}">
        <xsl:sequence select="../(@who, @start, @end, @ana), @*, node()"/>
      </xsl:element>
    </xsl:for-each>
  </xsl:function>

  <!-- TEI refuses a body that has only events. -->
  <xsl:function name="arrange:keeping-body" as="map(xs:string, map(*))?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="filler" as="element()"><div/></xsl:variable>
    <xsl:sequence select="
      $tei/tei:text/tei:body[not(.//tei:u or tei:div)] ! map:entry(generate-id(), map {'last': $filler})"/>
  </xsl:function>

</xsl:stylesheet>
