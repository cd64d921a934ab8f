<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to ELAN (.eaf). A file that came from ELAN keeps its version; any other is written as 3.0.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.eaf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="stereotypes.xsl"/>
  <xsl:include href="vocabularies.xsl"/>
  <xsl:include href="fit.xsl"/>
  <xsl:include href="write-header.xsl"/>
  <xsl:include href="write-declarations.xsl"/>
  <xsl:include href="restore.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Turns the points, tiers and annotations of the score into EAF elements.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-elan" on-no-match="fail"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="unfitted" as="element(ts:score)" select="lib:score($tei, 'segments')"/>
    <xsl:variable name="score" as="element(ts:score)"
      select="if (elan:fits($tei, $unfitted)) then $unfitted
        else elan:fitted($unfitted, lib:times($unfitted), lib:origin($tei) = 'elan')"/>
    <xsl:variable name="plan" as="map(*)" select="elan:plan($tei, $score)"/>
    <xsl:sequence select="lib:report-losses($tei, $unfitted, 'elan', ('author', 'date', 'properties', 'media',
      'media-offset', 'speakers', 'hierarchy', 'tier-types', 'annotators',
      ('licence', 'languages', 'tier-languages')[$plan?multilingual]))"/>
    <xsl:text>&#10;</xsl:text>
    <ANNOTATION_DOCUMENT>
      <xsl:sequence select="elan:root-attributes($tei), lib:indented(elan:header($plan), 1), lib:line(1)"/>
      <TIME_ORDER>
        <xsl:apply-templates select="$score/ts:point" mode="ts:to-elan"/>
        <xsl:sequence select="lib:line(1)"/>
      </TIME_ORDER>
      <xsl:apply-templates select="$score/ts:tier" mode="ts:to-elan">
        <xsl:with-param name="plan" select="$plan" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:sequence select="lib:indented(elan:declarations($plan), 1), lib:line(0)"/>
    </ANNOTATION_DOCUMENT>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="ts:point" mode="ts:to-elan">
    <xsl:text>&#10;    </xsl:text>
    <TIME_SLOT TIME_SLOT_ID="{@id}">
      <xsl:if test="@time">
        <xsl:attribute name="TIME_VALUE" select="xs:decimal(@time) * 1000"/>
      </xsl:if>
    </TIME_SLOT>
  </xsl:template>

  <xsl:template match="ts:tier" mode="ts:to-elan">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="lib:line(1)"/>
    <TIER TIER_ID="{$plan?names(@id)}" LINGUISTIC_TYPE_REF="{$plan?types(@id)}">
      <xsl:apply-templates select="lib:kept($plan?tei, 'elan', @id)[self::TIER]/(@* except @ref)" mode="elan:restore"/>
      <xsl:if test="@parent">
        <xsl:attribute name="PARENT_REF" select="$plan?names(@parent)"/>
      </xsl:if>
      <!-- A speaker that was guessed from an ELAN tier's name is not that file's PARTICIPANT. -->
      <xsl:if test="@speaker-name and not(@speaker-source = 'guessed' and lib:origin($plan?tei) = 'elan')">
        <xsl:attribute name="PARTICIPANT" select="@speaker-name"/>
      </xsl:if>
      <xsl:if test="@annotator">
        <xsl:attribute name="ANNOTATOR" select="@annotator"/>
      </xsl:if>
      <xsl:if test="@language[string()] and $plan?multilingual">
        <xsl:attribute name="LANG_REF" select="$plan?languages(@language)"/>
      </xsl:if>
      <xsl:apply-templates select="if (lib:origin($plan?tei) = 'elan') then lib:in-source-order(., $plan?tei) else *"
        mode="#current">
        <xsl:with-param name="previous" select="elan:previous(.)" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:sequence select="lib:line(1)[current()/*]"/>
    </TIER>
  </xsl:template>

  <xsl:template match="ts:annotation[@start]" mode="ts:to-elan">
    <xsl:text>&#10;    </xsl:text>
    <ANNOTATION>
      <xsl:text>&#10;      </xsl:text>
      <ALIGNABLE_ANNOTATION ANNOTATION_ID="{@id}" TIME_SLOT_REF1="{@start}" TIME_SLOT_REF2="{@end}">
        <xsl:call-template name="elan:value"/>
      </ALIGNABLE_ANNOTATION>
      <xsl:text>&#10;    </xsl:text>
    </ANNOTATION>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="ts:to-elan">
    <xsl:param name="previous" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:text>&#10;    </xsl:text>
    <ANNOTATION>
      <xsl:text>&#10;      </xsl:text>
      <REF_ANNOTATION ANNOTATION_ID="{@id}" ANNOTATION_REF="{@parent}">
        <xsl:for-each select="$previous(@id)">
          <xsl:attribute name="PREVIOUS_ANNOTATION" select="."/>
        </xsl:for-each>
        <xsl:call-template name="elan:value"/>
      </REF_ANNOTATION>
      <xsl:text>&#10;    </xsl:text>
    </ANNOTATION>
  </xsl:template>

  <xsl:template name="elan:value" as="node()+">
    <xsl:context-item as="element(ts:annotation)" use="required"/>
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:if test="$plan?detailed">
      <xsl:apply-templates select="lib:kept($plan?tei, 'elan', @id)[self::ANNOTATION][1]/(@* except (@ref, @deviates))"
        mode="elan:restore">
        <xsl:with-param name="annotation" select="." tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:if>
    <xsl:text>&#10;        </xsl:text>
    <ANNOTATION_VALUE>{.}</ANNOTATION_VALUE>
    <xsl:text>&#10;      </xsl:text>
  </xsl:template>

  <!-- For each later part of a subdivision, the id of the part before it. -->
  <xsl:function name="elan:previous" as="map(xs:string, xs:string)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:map>
      <xsl:for-each-group select="$tier[@relation = 'subdivision']/ts:annotation" group-by="@parent">
        <xsl:sequence select="for-each-pair(tail(current-group()), current-group(),
          function ($part, $before) {map:entry(string($part/@id), string($before/@id))})"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
