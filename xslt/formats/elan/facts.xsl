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

  <!--
    An untimed slot is counted from the time at which its chain of annotations begins. Its place in TIME_ORDER
    depends on other tiers, and names it only if no such chain leads to it.
  -->
  <xsl:variable name="elan:slots" as="map(xs:string, xs:string)">
    <xsl:variable name="listed" as="map(xs:string, xs:string)" select="lib:point-names(/*/TIME_ORDER/TIME_SLOT,
      function ($slot) {$slot/@TIME_SLOT_ID}, function ($slot) {lib:fact-time($slot/@TIME_VALUE, 0.001)})"/>
    <xsl:iterate select="/*/TIER//ALIGNABLE_ANNOTATION[contains($listed(string(@TIME_SLOT_REF2)), '+')]">
      <xsl:param name="chained" as="map(xs:string, xs:string)" select="map {}"/>
      <xsl:on-completion select="map:merge(($chained, $listed))"/>
      <xsl:variable name="start" as="xs:string*"
        select="string(@TIME_SLOT_REF1) ! ($chained(.), $listed(.)[not(contains(., '+'))]) => tokenize('\+')"/>
      <xsl:next-iteration>
        <xsl:with-param name="chained" select="
          if (empty($start) or map:contains($chained, @TIME_SLOT_REF2)) then $chained
          else map:put($chained, string(@TIME_SLOT_REF2), $start[1] || '+' || number(($start[2], 0)[1]) + 1)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:variable>

  <xsl:template match="/" as="element(ts:facts)">
    <xsl:sequence select="lib:facts(lib:expect-root(., QName('', 'ANNOTATION_DOCUMENT'), 'an ELAN file'), 'elan')"/>
  </xsl:template>

  <!-- Generated ids, their counter, the link to the schema, and what the rules below say in other words. -->
  <xsl:template mode="ts:facts" match="PROPERTY[@NAME = 'lastUsedAnnotationId'] | TIER/@TIER_ID | @ANNOTATION_ID
    | @TIME_SLOT_ID | @TIME_VALUE | ALIGNABLE_ANNOTATION/@TIME_SLOT_REF1 | ALIGNABLE_ANNOTATION/@TIME_SLOT_REF2
    | REF_ANNOTATION/@ANNOTATION_REF | REF_ANNOTATION/@PREVIOUS_ANNOTATION | /*/@*:noNamespaceSchemaLocation"/>

  <xsl:template match="TIME_ORDER" mode="ts:facts">
    <xsl:sequence select="lib:timeline-facts($elan:slots, TIME_SLOT/string(@TIME_SLOT_ID),
      ../TIER//ALIGNABLE_ANNOTATION ! (@TIME_SLOT_REF1, @TIME_SLOT_REF2))"/>
    <xsl:apply-templates select="*[not(self::TIME_SLOT) or node() or @* except (@TIME_SLOT_ID, @TIME_VALUE)]"
      mode="#current"/>
  </xsl:template>

  <xsl:template match="TIME_SLOT" mode="lib:fact-key">
    <xsl:sequence select="lib:fact-key($elan:slots(string(@TIME_SLOT_ID)))"/>
  </xsl:template>

  <xsl:template match="MEDIA_DESCRIPTOR | LINKED_FILE_DESCRIPTOR | LOCALE | CONSTRAINT" mode="lib:fact-key">
    <xsl:sequence select="lib:fact-key((@MEDIA_URL, @LINK_URL, @LANGUAGE_CODE, @STEREOTYPE)[1])"/>
  </xsl:template>

  <xsl:template match="/*/TIER" mode="ts:facts">
    <ts:tier ts:key="{@TIER_ID}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </ts:tier>
  </xsl:template>

  <xsl:template match="TIER/@PARTICIPANT | TIER/@PARENT_REF | TIER/@LINGUISTIC_TYPE_REF" mode="ts:facts">
    <xsl:attribute
      name="{map {'PARTICIPANT': 'speaker', 'PARENT_REF': 'parent', 'LINGUISTIC_TYPE_REF': 'type'}(name())}"
      select="."/>
  </xsl:template>

  <xsl:template match="ANNOTATION[not(@*)]" mode="ts:facts">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="ALIGNABLE_ANNOTATION | REF_ANNOTATION" mode="ts:facts">
    <ts:annotation ts:id="{@ANNOTATION_ID}">
      <xsl:apply-templates select="." mode="elan:position"/>
      <xsl:apply-templates select="@*, ANNOTATION_VALUE/(@* | *), node()[not(self::ANNOTATION_VALUE)]" mode="#current"/>
      <xsl:value-of select="ANNOTATION_VALUE/text()"/>
    </ts:annotation>
  </xsl:template>

  <xsl:mode name="elan:position" on-no-match="fail"/>

  <xsl:template match="ALIGNABLE_ANNOTATION" mode="elan:position" as="attribute()+">
    <xsl:sequence select="lib:fact-times($elan:slots, @TIME_SLOT_REF1, @TIME_SLOT_REF2)"/>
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
    <xsl:attribute name="{name()}" separator=", " select="tokenize(.) ! (key('elan:annotation', ., $file)
      ! (ancestor::TIER/@TIER_ID || ' no. ' || elan:number(..)), .)[1]"/>
  </xsl:template>

  <xsl:function name="elan:number" as="xs:string">
    <xsl:param name="annotation" as="element()"/>
    <xsl:number select="$annotation"/>
  </xsl:function>

</xsl:stylesheet>
