<?xml version="1.0" encoding="UTF-8"?>
<!--
  Puts the rebuilt timeline and body back in the frame of the original, which is the tunnel parameter "tei". Each
  element that the library has made gets back what the score had no place for.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="norm:frame" on-no-match="deep-copy"/>

  <xsl:template match="TEI" mode="norm:frame" as="element(TEI)">
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:variable name="header" as="element(teiHeader)">
      <xsl:apply-templates select="teiHeader" mode="#current"/>
    </xsl:variable>
    <xsl:variable name="resources" as="element()*">
      <xsl:apply-templates select="$tei/(* except (teiHeader, text, idno, TEI))" mode="norm:copy"/>
    </xsl:variable>
    <xsl:copy>
      <xsl:apply-templates mode="norm:copy"
        select="$tei/(@* except @*:schemaLocation), ($tei/ancestor-or-self::*/@xml:lang)[last()]"/>
      <xsl:sequence select="lib:indented($header, 1), lib:line(1)"/>
      <xsl:apply-templates select="text" mode="#current"/>
      <xsl:sequence select="lib:indented($resources, 1), lib:line(0)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="text" mode="norm:frame" as="element(text)">
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:variable name="blocks" as="element()*" select="norm:carriers($tei) ! norm:opened-block(.)"/>
    <xsl:variable name="asides" as="map(*)*" select="norm:all-runs(norm:bodies($tei)) ! norm:asides(.)[?before]"/>
    <xsl:copy>
      <xsl:apply-templates select="$tei/text/@*, $tei/text/front" mode="norm:copy"/>
      <xsl:apply-templates mode="#current">
        <xsl:with-param name="originals" tunnel="yes"
          select="map:merge((norm:carriers($tei), $blocks) ! map:entry(norm:id(.), .))"/>
        <xsl:with-param name="asides" tunnel="yes"
          select="map:merge($asides ! map:entry(norm:id(?before), ?asides), map {'duplicates': 'combine'})"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$tei/text/(* except (front, body, group))" mode="norm:copy"/>
    </xsl:copy>
  </xsl:template>

  <!-- What is said of one of several timelines does not hold for the one that they become. -->
  <xsl:template match="timeline" mode="norm:frame" as="element(timeline)">
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:variable name="original" as="element()?" select="($tei//timeline)[last() eq 1]"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="$original/@xml:id" mode="norm:copy"/>
      <xsl:sequence select="$original ! norm:further(.), node()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="body" mode="norm:frame" as="element(body)">
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:copy>
      <xsl:apply-templates select="$tei/text/body/@*, $tei/text/body/head" mode="norm:copy"/>
      <xsl:call-template name="norm:blocks"/>
      <xsl:sequence select="lib:line(2)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="div" mode="norm:frame" as="element(div)">
    <xsl:copy>
      <xsl:sequence select="@*, head"/>
      <xsl:call-template name="norm:blocks"/>
      <xsl:sequence select="lib:line(3)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template name="norm:blocks" as="node()*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:param name="originals" as="map(xs:string, element())" tunnel="yes"/>
    <xsl:param name="asides" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:variable name="parts" as="element()*" select="* except head"/>
    <xsl:for-each select="if (norm:is-ours($tei)) then norm:in-order($parts, $originals) else $parts">
      <xsl:for-each select="norm:members(.)/@xml:id ! $asides(string())">
        <xsl:sequence select="lib:line(3)"/>
        <xsl:apply-templates select="." mode="norm:copy"/>
      </xsl:for-each>
      <xsl:sequence select="lib:line(3)"/>
      <xsl:apply-templates select="." mode="norm:frame"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="norm:members" as="element()*">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="if ($part/self::annotationBlock) then $part/(* | spanGrp/span) else $part"/>
  </xsl:function>

  <!--
    The library has put the blocks in the order of their times. A format such as CHAT has an order of its own, so ours
    stays if the blocks that are as they were have changed places.
  -->
  <xsl:function name="norm:in-order" as="element()*">
    <xsl:param name="parts" as="element()*"/>
    <xsl:param name="originals" as="map(xs:string, element())"/>
    <xsl:variable name="first" as="function(element()) as element()?"
      select="function ($part) {(norm:members($part)/@xml:id ! $originals(string()))[1]}"/>
    <xsl:variable name="unchanged" as="element()*" select="
      for $part in $parts
      return $first($part)/ancestor-or-self::*[@start][last()][@ana = $part/@ana][not(ancestor::standOff)]"/>
    <xsl:sequence select="
      if (lib:ascending($unchanged ! norm:place(.))) then $parts
      else sort($parts, (), function ($part) {($first($part) ! norm:place(.), xs:double('INF'))[1]})"/>
  </xsl:function>

  <xsl:template match="annotationBlock" mode="norm:frame" as="element(annotationBlock)">
    <xsl:param name="originals" as="map(xs:string, element())" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="$originals(string(@xml:id)) ! norm:further(.), @*"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <!-- The spans of a tier may come from several groups, and those of one group may have gone to several blocks. -->
  <xsl:template match="spanGrp[@ana][not(norm:is-passenger(.))]" mode="norm:frame" as="node()+">
    <xsl:param name="originals" as="map(xs:string, element())" tunnel="yes"/>
    <xsl:variable name="group" as="element(spanGrp)" select="."/>
    <xsl:for-each-group select="span"
      group-adjacent="generate-id($originals(string(@xml:id))/parent::spanGrp[norm:says-more(.)])">
      <xsl:variable name="original" as="element()?" select="$originals(string(@xml:id))/parent::spanGrp"/>
      <xsl:variable name="first" as="element()?"
        select="$original[current-group()/@xml:id = span[1] ! norm:id(.)]"/>
      <xsl:sequence select="if (position() gt 1) then lib:line(4) else ()"/>
      <spanGrp>
        <xsl:sequence select="$group/@*, $original ! norm:further(.)"/>
        <xsl:apply-templates select="$first/@xml:id, $first/(* except (span, spanGrp))" mode="norm:copy"/>
        <xsl:sequence select="current-group() ! (lib:line(5), .), lib:line(4)"/>
      </spanGrp>
    </xsl:for-each-group>
    <xsl:sequence select="if (span) then () else ."/>
  </xsl:template>

  <xsl:function name="norm:says-more" as="xs:boolean" cache="yes">
    <xsl:param name="group" as="element(spanGrp)"/>
    <xsl:sequence select="exists(($group/@xml:id, norm:further($group), $group/*[1][not(self::span)]))"/>
  </xsl:function>

</xsl:stylesheet>
