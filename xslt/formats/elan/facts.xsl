<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of an ELAN file, for tei/compare.xsl. See lib/facts.xsl.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>

  <xsl:key name="elan:annotation" match="ALIGNABLE_ANNOTATION | REF_ANNOTATION" use="@ANNOTATION_ID"/>
  <xsl:key name="elan:slot" match="/*/TIME_ORDER/TIME_SLOT" use="@TIME_SLOT_ID"/>

  <!--
    What to call each slot, by id. An untimed slot is counted from the time at which its chain of annotations begins.
    Its place in TIME_ORDER depends on other tiers, and names it only if no such chain leads to it.
  -->
  <xsl:function name="elan:slot-names" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="file" as="document-node()"/>
    <xsl:variable name="listed" as="map(xs:string, xs:string)" select="
      lib:point-names($file/*/TIME_ORDER/TIME_SLOT, function ($slot) {$slot/@TIME_SLOT_ID}, elan:slot-time#1)"/>
    <xsl:variable name="chained" as="map(xs:string, xs:string)*" select="
      map:for-each(elan:chained-slots($file), function ($id, $at) {map:entry($id, $at?time || '+' || $at?steps)})"/>
    <xsl:sequence select="map:merge(($chained, $listed))"/>
  </xsl:function>

  <!-- For each untimed slot that a chain leads to: the "time" at which that begins, and the "steps" from there. -->
  <xsl:function name="elan:chained-slots" as="map(xs:string, map(*))">
    <xsl:param name="file" as="document-node()"/>
    <xsl:iterate select="
      $file/*/TIER//ALIGNABLE_ANNOTATION[key('elan:slot', @TIME_SLOT_REF2)[1][not(string(@TIME_VALUE))]]">
      <xsl:param name="chained" as="map(xs:string, map(*))" select="map {}"/>
      <xsl:on-completion select="$chained"/>
      <xsl:variable name="time" as="xs:string?" select="key('elan:slot', @TIME_SLOT_REF1)[1] ! elan:slot-time(.)"/>
      <xsl:variable name="start" as="map(*)?"
        select="if ($time) then map {'time': $time, 'steps': 0} else $chained(string(@TIME_SLOT_REF1))"/>
      <xsl:if test="exists($start) and not(map:contains($chained, @TIME_SLOT_REF2))">
        <xsl:next-iteration>
          <xsl:with-param name="chained"
            select="map:put($chained, string(@TIME_SLOT_REF2), map {'time': $start?time, 'steps': $start?steps + 1})"/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="elan:slot-time" as="xs:string">
    <xsl:param name="slot" as="element(TIME_SLOT)"/>
    <xsl:sequence select="lib:fact-time($slot/@TIME_VALUE, 0.001)"/>
  </xsl:function>

  <xsl:template match="/" as="element(ts:facts)">
    <xsl:sequence select="lib:facts(lib:expect-root(., QName('', 'ANNOTATION_DOCUMENT'), 'an ELAN file'), 'elan')"/>
  </xsl:template>

  <!-- Generated ids, their counter, and the link to the schema. -->
  <xsl:template mode="ts:facts" match="(ALIGNABLE_ANNOTATION | REF_ANNOTATION)/@ANNOTATION_ID
    | TIME_SLOT/@TIME_SLOT_ID | /*/@*:noNamespaceSchemaLocation
    | HEADER/PROPERTY[@NAME = 'lastUsedAnnotationId'][. castable as xs:integer or . = ''][not(* or @*[2])]"/>

  <!-- An empty reference names nothing. -->
  <xsl:template match="TIER/@*[. = ''][name() = ('PARENT_REF', 'LANG_REF', 'DEFAULT_LOCALE', 'EXT_REF')]"
    mode="ts:facts" priority="1"/>

  <!-- The rules below say these in other words. -->
  <xsl:template mode="ts:facts" match="TIER/@TIER_ID | TIME_SLOT/@TIME_VALUE
    | ALIGNABLE_ANNOTATION/@TIME_SLOT_REF1 | ALIGNABLE_ANNOTATION/@TIME_SLOT_REF2
    | REF_ANNOTATION/@ANNOTATION_REF | REF_ANNOTATION/@PREVIOUS_ANNOTATION"/>

  <xsl:template match="/*/TIME_ORDER" mode="ts:facts">
    <xsl:sequence select="lib:timeline-facts(elan:slot-names(/), TIME_SLOT/string(@TIME_SLOT_ID),
      ../TIER//ALIGNABLE_ANNOTATION ! (@TIME_SLOT_REF1, @TIME_SLOT_REF2))"/>
    <xsl:apply-templates select="*[not(self::TIME_SLOT) or node() or @* except (@TIME_SLOT_ID, @TIME_VALUE)]"
      mode="#current"/>
    <xsl:if test="@* or text()[normalize-space()]">
      <xsl:copy><xsl:apply-templates select="@*, text()" mode="#current"/></xsl:copy>
    </xsl:if>
  </xsl:template>

  <xsl:template match="TIME_SLOT" mode="lib:fact-key">
    <xsl:sequence select="lib:fact-key(elan:slot-names(/)(string(@TIME_SLOT_ID)))"/>
  </xsl:template>

  <xsl:template match="MEDIA_DESCRIPTOR | LINKED_FILE_DESCRIPTOR | LOCALE | CONSTRAINT" mode="lib:fact-key">
    <xsl:sequence select="lib:fact-key((@MEDIA_URL, @LINK_URL, @LANGUAGE_CODE, @STEREOTYPE)[1])"/>
  </xsl:template>

  <xsl:template match="/*/TIER" mode="ts:facts">
    <ts:tier ts:key="{@TIER_ID}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </ts:tier>
  </xsl:template>

  <xsl:template match="TIER/@PARTICIPANT" mode="ts:facts">
    <xsl:attribute name="speaker" select="."/>
  </xsl:template>

  <xsl:template match="TIER/@PARENT_REF" mode="ts:facts">
    <xsl:attribute name="parent" select="."/>
  </xsl:template>

  <xsl:template match="TIER/@LINGUISTIC_TYPE_REF" mode="ts:facts">
    <xsl:attribute name="type" select="."/>
  </xsl:template>

  <xsl:template match="TIER/ANNOTATION[not(@* or text()[normalize-space()])][*]" mode="ts:facts">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="ALIGNABLE_ANNOTATION | REF_ANNOTATION" mode="ts:facts">
    <xsl:variable name="value" as="element()?" select="ANNOTATION_VALUE[1]"/>
    <xsl:variable name="others" as="node()*" select="node() except $value[not(@* or *)]"/>
    <ts:annotation ts:id="{@ANNOTATION_ID}">
      <xsl:apply-templates select="." mode="elan:position"/>
      <xsl:apply-templates select="@*, $others" mode="#current"/>
      <xsl:value-of select="$value/text()"/>
    </ts:annotation>
  </xsl:template>

  <xsl:mode name="elan:position" on-no-match="fail"/>

  <xsl:template match="ALIGNABLE_ANNOTATION" mode="elan:position" as="attribute()+">
    <xsl:sequence select="lib:fact-times(elan:slot-names(/), @TIME_SLOT_REF1, @TIME_SLOT_REF2)"/>
  </xsl:template>

  <!-- PREVIOUS_ANNOTATION is a fact only where the order of the file does not imply it. -->
  <xsl:template match="REF_ANNOTATION" mode="elan:position" as="attribute()+">
    <xsl:variable name="implied" as="xs:string?"
      select="(../preceding-sibling::*[1]/*[@ANNOTATION_REF = current()/@ANNOTATION_REF]/@ANNOTATION_ID)[1]"/>
    <xsl:attribute name="ts:parent" select="@ANNOTATION_REF"/>
    <xsl:if test="string(@PREVIOUS_ANNOTATION) ne string($implied)">
      <xsl:attribute name="previous"
        select="(key('elan:annotation', @PREVIOUS_ANNOTATION)/string(ANNOTATION_VALUE[1]), 'none')[1]"/>
    </xsl:if>
  </xsl:template>

  <!-- A link names annotations by their generated ids, and other links by theirs. -->
  <xsl:template match="CROSS_REF_LINK/@REF1 | CROSS_REF_LINK/@REF2 | GROUP_REF_LINK/@REFS" mode="ts:facts">
    <xsl:variable name="file" as="document-node()" select="/"/>
    <xsl:attribute name="{name()}" separator=", "
      select="tokenize(.) ! (key('elan:annotation', ., $file) ! elan:annotation-name(.), .)[1]"/>
  </xsl:template>

  <xsl:function name="elan:annotation-name" as="xs:string">
    <xsl:param name="annotation" as="element()"/>
    <xsl:value-of>{$annotation/ancestor::TIER/@TIER_ID} no. <xsl:number select="$annotation/.."/></xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
