<?xml version="1.0" encoding="UTF-8"?>
<!--
  ELAN (.eaf, versions 2.x and 3.0) to ISO 24624 TEI.

    java -jar saxon-he.jar -xsl:to-tei.xsl -s:talk.eaf -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="stereotypes.xsl"/>
  <xsl:include href="vocabularies.xsl"/>
  <xsl:include href="read-header.xsl"/>

  <xd:doc><xd:desc>Turns the elements of an EAF file into those of a score. A rule that returns nothing leaves
    a tier or an annotation out.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-elan" on-no-match="fail"/>

  <xsl:key name="elan:tier" match="/*/TIER" use="string(@TIER_ID)"/>

  <xsl:template match="/" as="node()+">
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score">
        <xsl:apply-templates select="lib:expect-root(., QName('', 'ANNOTATION_DOCUMENT'), 'an ELAN file')"
          mode="ts:from-elan"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="/ANNOTATION_DOCUMENT" mode="ts:from-elan">
    <ts:score format="elan">
      <xsl:apply-templates select="@AUTHOR, @DATE, *" mode="#current"/>
      <xsl:sequence select="elan:settings(.)"/>
    </ts:score>
  </xsl:template>

  <xsl:template match="TIME_ORDER" mode="ts:from-elan">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <!-- Each slot stays a point of its own, since ELAN moves annotations together exactly when they share one. -->
  <xsl:template match="TIME_ORDER/TIME_SLOT" mode="ts:from-elan">
    <ts:point id="{@TIME_SLOT_ID}">
      <xsl:choose>
        <xsl:when test="@TIME_VALUE castable as xs:unsignedInt">
          <xsl:attribute name="time" select="xs:integer(@TIME_VALUE) * 0.001"/>
        </xsl:when>
        <xsl:when test="exists(lib:number(@TIME_VALUE))">
          <xsl:attribute name="time" select="lib:number(@TIME_VALUE) * 0.001"/>
        </xsl:when>
        <xsl:when test="@TIME_VALUE">
          <xsl:sequence select="
            ts:warn('bad-time', 'The value of a time slot is not a number; the slot has no time.', .)"/>
        </xsl:when>
      </xsl:choose>
    </ts:point>
  </xsl:template>

  <xsl:template match="/*/TIER" mode="ts:from-elan">
    <xsl:variable name="relation" as="xs:string?" select="elan:relation(.)"/>
    <xsl:variable name="annotations" as="element()*" select="elan:annotations(.)"/>
    <xsl:variable name="unchained" as="xs:boolean"
      select="$relation = 'subdivision' and not(elan:is-chained($annotations))"/>
    <ts:tier id="{lib:numbered-tier(.)}" name="{@TIER_ID}">
      <xsl:apply-templates select="@*[string()]" mode="#current"/>
      <xsl:if test="$relation">
        <xsl:attribute name="relation" select="$relation"/>
      </xsl:if>
      <xsl:if test="key('elan:type', @LINGUISTIC_TYPE_REF)/@CONTROLLED_VOCABULARY_REF">
        <xsl:attribute name="coded" select="true()"/>
      </xsl:if>
      <xsl:if test="$unchained">
        <xsl:attribute name="order" select="$annotations/@ANNOTATION_ID"/>
      </xsl:if>
      <xsl:apply-templates select="if ($unchained) then elan:chained($annotations) else $annotations" mode="#current"/>
      <xsl:apply-templates select="* except ANNOTATION" mode="#current"/>
    </ts:tier>
  </xsl:template>

  <xsl:template match="TIER/@PARTICIPANT" mode="ts:from-elan">
    <xsl:attribute name="speaker-name" select="."/>
  </xsl:template>

  <xsl:template match="TIER/@PARENT_REF" mode="ts:from-elan">
    <xsl:attribute name="parent" select="key('elan:tier', .)[1] ! lib:numbered-tier(.)"/>
  </xsl:template>

  <xsl:template match="TIER/@LINGUISTIC_TYPE_REF" mode="ts:from-elan">
    <xsl:attribute name="type" select="."/>
  </xsl:template>

  <xsl:template match="TIER/@LANG_REF" mode="ts:from-elan">
    <xsl:attribute name="language" select="."/>
  </xsl:template>

  <xsl:template match="TIER/@ANNOTATOR" mode="ts:from-elan">
    <xsl:attribute name="annotator" select="."/>
  </xsl:template>

  <!-- The first is the tier's name; elan:settings keeps the others. -->
  <xsl:template match="TIER/@TIER_ID | TIER/@DEFAULT_LOCALE | TIER/@EXT_REF" mode="ts:from-elan"/>

  <xsl:template match="ALIGNABLE_ANNOTATION" mode="ts:from-elan">
    <ts:annotation id="{@ANNOTATION_ID}" start="{@TIME_SLOT_REF1}"
      end="{@TIME_SLOT_REF2}">{ANNOTATION_VALUE}</ts:annotation>
  </xsl:template>

  <xsl:template match="REF_ANNOTATION" mode="ts:from-elan">
    <ts:annotation id="{@ANNOTATION_ID}" parent="{@ANNOTATION_REF}">{ANNOTATION_VALUE}</ts:annotation>
  </xsl:template>

  <xsl:template match="* | @*" mode="ts:from-elan" priority="-1">
    <xsl:sequence select="
      ts:loss('unknown-markup', 'The EAF format has no ' || name() || ' in this place; it is left out.', .)"/>
  </xsl:template>

  <!-- Some exporters put one ANNOTATION inside another. -->
  <xsl:function name="elan:annotations" as="element()*" cache="yes">
    <xsl:param name="parent" as="element()"/>
    <xsl:sequence select="$parent/ANNOTATION/* ! (
      if (self::ANNOTATION) then descendant::*[self::ALIGNABLE_ANNOTATION | self::REF_ANNOTATION] else .)"/>
  </xsl:function>

  <!-- The tier's type gives its relation, unless its annotations are of the other kind. -->
  <xsl:function name="elan:relation" as="xs:string?">
    <xsl:param name="tier" as="element(TIER)"/>
    <xsl:variable name="declared" as="xs:string?"
      select="elan:relation-of($tier/key('elan:type', @LINGUISTIC_TYPE_REF)[1]/@CONSTRAINTS)"/>
    <xsl:variable name="symbolic" as="xs:boolean" select="$declared = ('association', 'subdivision')"/>
    <xsl:sequence select="$tier ! (
      if (ANNOTATION/REF_ANNOTATION and not(ANNOTATION/ALIGNABLE_ANNOTATION))
      then if ($symbolic) then $declared
      else if (ANNOTATION/*/@PREVIOUS_ANNOTATION) then 'subdivision'
      else 'association'
      else if (not(@PARENT_REF[string()])) then ()
      else if (not($declared) or $symbolic and ANNOTATION/ALIGNABLE_ANNOTATION and not(ANNOTATION/REF_ANNOTATION))
      then 'inclusion'
      else $declared)"/>
  </xsl:function>

  <!-- The parts of a subdivision are ordered by PREVIOUS_ANNOTATION. ELAN itself writes them in that order. -->
  <xsl:function name="elan:is-chained" as="xs:boolean">
    <xsl:param name="annotations" as="element()*"/>
    <xsl:sequence select="
      not($annotations[1]/@PREVIOUS_ANNOTATION) and empty(for-each-pair($annotations, tail($annotations),
        function ($before, $part) {
          $part[
            if (@PREVIOUS_ANNOTATION) then not(@PREVIOUS_ANNOTATION = $before/@ANNOTATION_ID)
            else @ANNOTATION_REF = $before/@ANNOTATION_REF]}))"/>
  </xsl:function>

  <xsl:function name="elan:chained" as="element()*">
    <xsl:param name="annotations" as="element()*"/>
    <xsl:for-each-group select="$annotations" group-by="string(@ANNOTATION_REF)">
      <xsl:variable name="after" as="map(xs:string, element())"
        select="map:merge(current-group() ! map:entry(string(@PREVIOUS_ANNOTATION), .))"/>
      <xsl:variable name="chain" as="element()*">
        <xsl:iterate select="current-group()">
          <xsl:param name="part" as="element()?" select="$after('')"/>
          <xsl:sequence select="$part"/>
          <xsl:next-iteration>
            <xsl:with-param name="part" select="$part/@ANNOTATION_ID ! $after(.)"/>
          </xsl:next-iteration>
        </xsl:iterate>
      </xsl:variable>
      <xsl:sequence select="
        if (empty(current-group() except $chain)) then $chain
        else (current-group(), ts:warn('broken-chain', 'The parts of a subdivision do not name each other in one
          chain; they keep the order of the file.', .))"/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
