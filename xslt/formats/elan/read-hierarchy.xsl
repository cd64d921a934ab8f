<?xml version="1.0" encoding="UTF-8"?>
<!-- How a tier of an EAF file depends on its parent, and in what order its annotations stand. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Some exporters put one ANNOTATION inside another. -->
  <xsl:function name="elan:annotations" as="element()*" cache="yes">
    <xsl:param name="tier" as="element(TIER)"/>
    <xsl:sequence select="$tier/ANNOTATION/* ! (
      if (self::ANNOTATION) then descendant::*[self::ALIGNABLE_ANNOTATION | self::REF_ANNOTATION] else .)"/>
  </xsl:function>

  <!-- The tier's type gives its relation, unless its annotations are of the other kind. -->
  <xsl:function name="elan:relation" as="xs:string?" cache="yes">
    <xsl:param name="tier" as="element(TIER)"/>
    <xsl:apply-templates select="$tier" mode="elan:relation">
      <xsl:with-param name="declared"
        select="elan:relation-of($tier/key('elan:type', @LINGUISTIC_TYPE_REF)[1]/@CONSTRAINTS)"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="elan:relation" on-no-match="fail"/>

  <xsl:template match="TIER[ANNOTATION/REF_ANNOTATION][not(ANNOTATION/ALIGNABLE_ANNOTATION)]" mode="elan:relation"
    priority="3" as="xs:string">
    <xsl:param name="declared" as="xs:string?"/>
    <xsl:sequence select="
      if ($declared = $elan:symbolic-relations) then $declared
      else if (ANNOTATION/*/@PREVIOUS_ANNOTATION) then 'subdivision'
      else 'association'"/>
  </xsl:template>

  <xsl:template match="TIER[not(string(@PARENT_REF))]" mode="elan:relation" priority="2" as="empty-sequence()"/>

  <xsl:template match="TIER[ANNOTATION/ALIGNABLE_ANNOTATION][not(ANNOTATION/REF_ANNOTATION)]" mode="elan:relation"
    priority="1" as="xs:string">
    <xsl:param name="declared" as="xs:string?"/>
    <xsl:sequence select="($declared[not(. = $elan:symbolic-relations)], 'inclusion')[1]"/>
  </xsl:template>

  <!-- The tier is empty, or has annotations of both kinds. -->
  <xsl:template match="TIER" mode="elan:relation" as="xs:string">
    <xsl:param name="declared" as="xs:string?"/>
    <xsl:sequence select="($declared, 'inclusion')[1]"/>
  </xsl:template>

  <!-- The parts of a subdivision are ordered by PREVIOUS_ANNOTATION. ELAN itself writes them in that order. -->
  <xsl:function name="elan:is-unchained" as="xs:boolean">
    <xsl:param name="tier" as="element(TIER)"/>
    <xsl:variable name="parts" as="element()*" select="elan:annotations($tier)"/>
    <xsl:sequence select="elan:relation($tier) = 'subdivision'
      and ($parts[1]/@PREVIOUS_ANNOTATION or exists(for-each-pair($parts, tail($parts), elan:misplaced-part#2)))"/>
  </xsl:function>

  <!-- The second of two neighbours, if it names another part than the first, or none though they share a parent. -->
  <xsl:function name="elan:misplaced-part" as="element()?">
    <xsl:param name="before" as="element()"/>
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="$part[
      if (@PREVIOUS_ANNOTATION) then not(@PREVIOUS_ANNOTATION = $before/@ANNOTATION_ID)
      else @ANNOTATION_REF = $before/@ANNOTATION_REF]"/>
  </xsl:function>

  <!-- The parts of each parent in the order of their chain or, if that is broken, of the file. -->
  <xsl:function name="elan:chained" as="element()*">
    <xsl:param name="parts" as="element()*"/>
    <xsl:for-each-group select="$parts" group-by="string(@ANNOTATION_REF)">
      <xsl:variable name="chain" as="element()*" select="elan:chain(current-group())"/>
      <xsl:sequence select="if (current-group() except $chain) then current-group() else $chain"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="elan:report-broken-chains" as="empty-sequence()">
    <xsl:param name="parts" as="element()*"/>
    <xsl:for-each-group select="$parts" group-by="string(@ANNOTATION_REF)">
      <xsl:if test="current-group() except elan:chain(current-group())">
        <xsl:sequence select="ts:warn('broken-chain',
          'The parts of a subdivision do not name each other in one chain; they keep the order of the file.', .)"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The parts of one parent that can be reached from the one that names no previous part. -->
  <xsl:function name="elan:chain" as="element()*">
    <xsl:param name="parts" as="element()+"/>
    <xsl:variable name="after" as="map(xs:string, element())"
      select="map:merge($parts ! map:entry(string(@PREVIOUS_ANNOTATION), .))"/>
    <xsl:iterate select="$parts">
      <xsl:param name="part" as="element()?" select="$after('')"/>
      <xsl:sequence select="$part"/>
      <xsl:next-iteration>
        <xsl:with-param name="part" select="$part/@ANNOTATION_ID ! $after(.)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
