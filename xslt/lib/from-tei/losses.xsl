<?xml version="1.0" encoding="UTF-8"?>
<!--
  Says what a target cannot hold, by subtraction (base/leftovers.xsl). The rules in lib/losses claim what every writer
  gets through the score, and what carries nothing. A writer claims more by naming the features that it holds, and by
  rules of its own. All else in the transcript is reported. The rules get three tunnel parameters:

    format    the name of the target, whose own xenoData goes back to it
    held      the names of the features that the target has a place for
    wholly    true if a feature is held with all that is in it; else each detail of it needs a rule
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../losses/features.xsl"/>
  <xsl:include href="../losses/header.xsl"/>
  <xsl:include href="../losses/tiers.xsl"/>
  <xsl:include href="../losses/body.xsl"/>

  <xd:doc><xd:desc>For a writer of your own: reports all that its format cannot hold, as our writers do. $written are
    the tiers of ts:score that it writes, and $held the names of the features that it has a place for, which
    docs/reference/score.md lists.</xd:desc></xd:doc>
  <xsl:function name="ts:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="written" as="element(ts:tier)*"/>
    <xsl:param name="held" as="xs:string*"/>
    <xsl:variable name="score" as="element(ts:score)" select="if ($written) then $written[1]/.. else ts:score($tei)"/>
    <xsl:for-each select="$held[not(. = $lib:feature-names)]">
      <xsl:sequence select="ts:fail('bad-stylesheet', 'ts:report-losses knows no feature ' || lib:quoted(.)
        || '. The features are: ' || string-join($lib:feature-names, ', ') || '.', ())"/>
    </xsl:for-each>
    <xsl:sequence select="ts:loss('lost-tier', 'The target has no place for a tier; it is left out.',
      $score/ts:tier[ts:annotation][not(@id = $written/@id)])"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="format" select="''" tunnel="yes"/>
      <xsl:with-param name="held" select="$held" tunnel="yes"/>
      <xsl:with-param name="wholly" select="true()" tunnel="yes"/>
    </xsl:call-template>
  </xsl:function>

  <!-- Few rules read the $score. But handing it over has it made, so that its own losses are reported, and first. -->
  <xsl:function name="lib:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="held" as="xs:string*"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="score" select="$score" tunnel="yes"/>
      <xsl:with-param name="format" select="$format" tunnel="yes"/>
      <xsl:with-param name="held" select="$held" tunnel="yes"/>
    </xsl:call-template>
  </xsl:function>

  <!-- A writer whose rules need further tunnel parameters calls this template itself. -->
  <xsl:template name="lib:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="xs:string" tunnel="yes"/>
    <xsl:variable name="leftovers" as="map(*)*">
      <xsl:apply-templates select="$tei" mode="lib:subtract"/>
    </xsl:variable>
    <xsl:sequence select="lib:check-rendering($tei), lib:report-orphans($tei, $format)"/>
    <xsl:sequence select="lib:report-leftovers($leftovers)"/>
  </xsl:template>

  <!-- What is lost of the talk is said before what is lost of the header. -->
  <xsl:template match="tei:TEI" mode="lib:subtract" priority="-2">
    <xsl:apply-templates select="node() except tei:teiHeader, @*, tei:teiHeader" mode="#current"/>
  </xsl:template>

  <!-- An id is of use only to the pointers that name it, and each of these is accounted for where it stands. -->
  <xsl:template match="tei:*/@xml:id" mode="lib:subtract" priority="-2"/>

  <!-- xenoData names what it is about by ids, which a filter or an edit may have changed. -->
  <xsl:function name="lib:report-orphans" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="orphans" as="element()*" select="
      lib:kept($tei, $format)[starts-with(@ref, '#')][empty(id(lib:target(@ref)))]"/>
    <xsl:sequence select="ts:warn('orphaned-entry', 'An entry in xenoData is about an id that the transcript does not
      have, and is left out. To rename ids so that references follow, declare the function ts:id.',
      $orphans ! (name() || ' about ' || @ref))"/>
  </xsl:function>

</xsl:stylesheet>
