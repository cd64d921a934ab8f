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
  <xsl:include href="../../lib/from-tei/room/slots.xsl"/>
  <xsl:include href="stereotypes.xsl"/>
  <xsl:include href="vocabularies.xsl"/>
  <xsl:include href="place.xsl"/>
  <xsl:include href="fit.xsl"/>
  <xsl:include href="write-utterances.xsl"/>
  <xsl:include href="write-names.xsl"/>
  <xsl:include href="write-header.xsl"/>
  <xsl:include href="write-declarations.xsl"/>
  <xsl:include href="write-languages.xsl"/>
  <xsl:include href="restore.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Turns the points, tiers and annotations of the score into EAF elements.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-elan" on-no-match="fail"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)
      => elan:with-whole-utterances()
      => lib:with-implied-tiers(('shift', 'notation', 'note', 'writing', 'event', 'aside'))"/>
    <xsl:variable name="unfitted" as="element(ts:score)"
      select="lib:score($tei, 'segments') => elan:with-languages($tei)"/>
    <xsl:variable name="score" as="element(ts:score)" select="
      if (elan:fits($tei, $unfitted)) then $unfitted
      else if (lib:origin($tei) = 'elan') then elan:fitted($unfitted, true())
      else elan:fitted(lib:with-room($unfitted), false())"/>
    <xsl:sequence select="elan:report-renamed($tei, $score)"/>
    <xsl:sequence select="lib:report-losses($tei, $unfitted, 'elan', elan:features($tei))"/>
    <xsl:text>&#10;</xsl:text>
    <xsl:call-template name="elan:document">
      <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
      <xsl:with-param name="score" select="$score" tunnel="yes"/>
      <xsl:with-param name="tier-names" select="elan:tier-names($score)" tunnel="yes"/>
      <xsl:with-param name="type-names" select="elan:type-names($tei, $score)" tunnel="yes"/>
      <xsl:with-param name="language-ids" select="elan:language-ids($tei, $score)" tunnel="yes"/>
      <xsl:with-param name="has-details" select="elan:has-details($tei)" tunnel="yes"/>
      <xsl:with-param name="plan" select="elan:for-overriding-rules($tei, $score)" tunnel="yes"/>
    </xsl:call-template>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <xsl:template name="elan:document">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="score" as="element(ts:score)" tunnel="yes"/>
    <ANNOTATION_DOCUMENT>
      <xsl:sequence select="elan:root-attributes($tei), lib:indented(elan:header($tei, $score), 1), lib:line(1)"/>
      <TIME_ORDER>
        <xsl:apply-templates select="$score/ts:point" mode="ts:to-elan"/>
        <xsl:sequence select="lib:line(1)"/>
      </TIME_ORDER>
      <xsl:apply-templates select="$score/ts:tier" mode="ts:to-elan"/>
      <xsl:variable name="declarations" as="element()*">
        <xsl:call-template name="elan:declarations"/>
      </xsl:variable>
      <xsl:sequence select="lib:indented($declarations, 1), lib:line(0)"/>
    </ANNOTATION_DOCUMENT>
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
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="tier-names" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="type-names" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="language-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="from-elan" as="xs:boolean" select="lib:origin($tei) = 'elan'"/>
    <xsl:sequence select="lib:line(1)"/>
    <TIER TIER_ID="{$tier-names(@id)}" LINGUISTIC_TYPE_REF="{$type-names(@id)}">
      <xsl:apply-templates select="lib:kept($tei, 'elan', @id)[self::TIER]/(@* except @ref)" mode="elan:restore"/>
      <xsl:if test="@parent">
        <xsl:attribute name="PARENT_REF" select="$tier-names(@parent)"/>
      </xsl:if>
      <!-- A speaker that was guessed from an ELAN tier's name is not that file's PARTICIPANT. -->
      <xsl:if test="@speaker-name and not(@speaker-source = 'guessed' and $from-elan)">
        <xsl:attribute name="PARTICIPANT" select="@speaker-name"/>
      </xsl:if>
      <xsl:if test="@annotator">
        <xsl:attribute name="ANNOTATOR" select="@annotator"/>
      </xsl:if>
      <xsl:if test="string(@language) and elan:is-multilingual($tei)">
        <xsl:attribute name="LANG_REF" select="$language-ids(@language)"/>
      </xsl:if>
      <xsl:apply-templates select="if ($from-elan) then lib:in-source-order(., $tei) else *" mode="#current">
        <xsl:with-param name="previous" select="elan:previous(.)" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:if test="*">
        <xsl:sequence select="lib:line(1)"/>
      </xsl:if>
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
        <xsl:if test="map:contains($previous, @id)">
          <xsl:attribute name="PREVIOUS_ANNOTATION" select="$previous(@id)"/>
        </xsl:if>
        <xsl:call-template name="elan:value"/>
      </REF_ANNOTATION>
      <xsl:text>&#10;    </xsl:text>
    </ANNOTATION>
  </xsl:template>

  <xsl:template name="elan:value">
    <xsl:context-item as="element(ts:annotation)" use="required"/>
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="has-details" as="xs:boolean" tunnel="yes"/>
    <xsl:param name="language-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:if test="$has-details">
      <xsl:apply-templates select="lib:kept($tei, 'elan', @id)[self::ANNOTATION][1]/(@* except (@ref, @deviates))"
        mode="elan:restore">
        <xsl:with-param name="annotation" select="." tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:if>
    <xsl:if test="@language">
      <xsl:attribute name="LANG_REF" select="$language-ids(@language)"/>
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

  <!-- Whether xenoData says anything of single annotations. Most files are spared a look-up for each. -->
  <xsl:function name="elan:has-details" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="exists(lib:kept($tei, 'elan')[self::ANNOTATION])"/>
  </xsl:function>

  <!-- A user's rule in ts:to-elan may ask for the tunnel parameter "plan", which has all these values in one map. -->
  <xsl:function name="elan:for-overriding-rules" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:map>
      <xsl:map-entry key="'tei'" select="$tei"/>
      <xsl:map-entry key="'score'" select="$score"/>
      <xsl:map-entry key="'names'" select="elan:tier-names($score)"/>
      <xsl:map-entry key="'types'" select="elan:type-names($tei, $score)"/>
      <xsl:map-entry key="'languages'" select="elan:language-ids($tei, $score)"/>
      <xsl:map-entry key="'detailed'" select="elan:has-details($tei)"/>
      <xsl:map-entry key="'multilingual'" select="elan:is-multilingual($tei)"/>
      <xsl:map-entry key="'external'" select="elan:external-ids($tei)"/>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
