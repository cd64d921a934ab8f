<?xml version="1.0" encoding="UTF-8"?>
<!--
  The tiers of a text. Each speaker has one for the baselines of each level, and below it one for each type, language
  and occurrence of a value. They have the names that ELAN gives them, such as "Lea_morph-gls-en".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="flex:tiers">
    <xsl:param name="text" as="element(interlinear-text)" tunnel="yes"/>
    <xsl:variable name="phrases" as="element()*" select="flex:units($text, 'phrase')"/>
    <xsl:for-each-group select="$phrases" group-by="string(@speaker)">
      <xsl:call-template name="flex:level-tiers">
        <xsl:with-param name="units" select="current-group()"/>
        <xsl:with-param name="speaker" select="current-grouping-key()" tunnel="yes"/>
        <xsl:with-param name="suffix" select="if (position() eq 1) then '' else string(position())" tunnel="yes"/>
      </xsl:call-template>
    </xsl:for-each-group>
    <!-- A text that is yet to be typed must not cost the file. -->
    <xsl:if test="empty($phrases)">
      <ts:tier id="phrase" name="phrase-txt" role="speech" kind="utterance" type="phrase"/>
    </xsl:if>
  </xsl:template>

  <xsl:variable name="flex:levels" as="element(level)+">
    <level type="phrase" role="speech" kind="utterance"/>
    <level type="word" role="annotation" kind="word" relation="subdivision"/>
    <level type="morph" role="annotation" kind="morpheme" relation="subdivision"/>
  </xsl:variable>

  <!-- The tiers for one speaker's $units of the first of the $levels, and those of the levels below. -->
  <xsl:template name="flex:level-tiers">
    <xsl:param name="units" as="element()+"/>
    <xsl:param name="levels" as="element(level)+" select="$flex:levels"/>
    <xsl:param name="text" as="element(interlinear-text)" tunnel="yes"/>
    <xsl:param name="suffix" as="xs:string" tunnel="yes"/>
    <xsl:variable name="level" as="xs:string" select="head($levels)/@type"/>
    <xsl:variable name="parts" as="element()*" select="$units ! flex:parts(.)"/>
    <xsl:variable name="lines" as="map(*)*" select="flex:lines($units)"/>
    <ts:tier id="{$level}{$suffix}">
      <xsl:call-template name="flex:tier-names">
        <xsl:with-param name="label" select="$level || '-txt'"/>
        <xsl:with-param name="language" select="flex:usual-language($text, $level)"/>
      </xsl:call-template>
      <xsl:sequence select="head($levels)/@*"/>
      <xsl:if test="$level ne 'phrase'">
        <xsl:attribute name="parent" select="$flex:level-above($level) || $suffix"/>
      </xsl:if>
      <xsl:apply-templates select="$units" mode="flex:annotation"/>
    </ts:tier>
    <xsl:call-template name="flex:value-tiers">
      <xsl:with-param name="lines" select="$lines[flex:precedes-parts(., $level)]"/>
      <xsl:with-param name="level" select="$level"/>
    </xsl:call-template>
    <xsl:if test="$parts">
      <xsl:call-template name="flex:level-tiers">
        <xsl:with-param name="units" select="$parts"/>
        <xsl:with-param name="levels" select="tail($levels)"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:call-template name="flex:value-tiers">
      <xsl:with-param name="lines" select="$lines[not(flex:precedes-parts(., $level))]"/>
      <xsl:with-param name="level" select="$level"/>
    </xsl:call-template>
    <xsl:if test="$level eq 'morph' and $units[@type]">
      <ts:tier id="morph{$suffix}-type" role="annotation" kind="none" type="morph-type" parent="morph{$suffix}"
        relation="association">
        <xsl:call-template name="flex:tier-names">
          <xsl:with-param name="label" select="'morph-type'"/>
        </xsl:call-template>
        <xsl:for-each select="$units[@type]">
          <ts:annotation id="{flex:id(.)}-type" parent="{flex:id(.)}">{@type}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:if>
  </xsl:template>

  <!-- The tiers have the order of FLEx's lines, in which a translation comes below the words. -->
  <xsl:function name="flex:precedes-parts" as="xs:boolean">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:sequence select="
      flex:rank($level, $line?type) lt flex:rank($level, if ($level eq 'phrase') then 'words' else 'morphemes')"/>
  </xsl:function>

  <xsl:template name="flex:value-tiers">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="text" as="element(interlinear-text)" tunnel="yes"/>
    <xsl:param name="suffix" as="xs:string" tunnel="yes"/>
    <xsl:variable name="parent" as="xs:string" select="$level || $suffix"/>
    <xsl:variable name="ids" as="map(xs:string, xs:string)" select="flex:ids(root($text))"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="flex:line-numbers($text, $level)"/>
    <xsl:for-each select="$lines">
      <xsl:sort select="$numbers(?name)"/>
      <xsl:variable name="number" as="xs:integer" select="$numbers(?name)"/>
      <xsl:variable name="type" as="xs:string" select="$level || '-' || ?type"/>
      <ts:tier id="{$parent}-{$number}" role="annotation" kind="{($lib:kinds-of-items($type), 'none')[1]}"
        type="{$type}" parent="{$parent}" relation="association">
        <xsl:call-template name="flex:tier-names">
          <xsl:with-param name="label" select="$type"/>
          <xsl:with-param name="language" select="?language"/>
          <xsl:with-param name="occurrence" select="?occurrence"/>
        </xsl:call-template>
        <xsl:for-each select="?items">
          <xsl:variable name="unit" as="xs:string" select="$ids(generate-id(..))"/>
          <ts:annotation id="{$unit}-{$number}" parent="{$unit}">{flex:text(.)}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="flex:tier-names" as="attribute()+">
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="language" as="xs:string?" select="()"/>
    <xsl:param name="occurrence" as="xs:integer" select="1"/>
    <xsl:param name="speaker" as="xs:string" tunnel="yes"/>
    <xsl:variable name="name" as="xs:string"
      select="string-join(($label, $language[. ne ''], $occurrence[. gt 1]), '-')"/>
    <xsl:attribute name="name" select="$speaker[. ne ''], $name" separator="_"/>
    <xsl:where-populated>
      <xsl:attribute name="speaker-name" select="$speaker"/>
      <xsl:attribute name="language" select="$language"/>
    </xsl:where-populated>
  </xsl:template>

  <xsl:mode name="flex:annotation" on-no-match="fail"/>

  <!-- $points has the "from" and "to" of each phrase, by its id. -->
  <xsl:template match="phrases/*" mode="flex:annotation">
    <xsl:param name="points" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:variable name="place" as="map(*)" select="$points(flex:id(.))"/>
    <ts:annotation id="{flex:id(.)}" start="{$place?from}" end="{$place?to}" division="{flex:id(../..)}">
      <xsl:sequence select="lib:line-of(.)"/>
      <xsl:value-of select="
        if (flex:baseline(.)) then flex:text(flex:baseline(.))
        else flex:joined(flex:parts(.) ! flex:text(flex:baseline(.)))"/>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="words/word | morph" mode="flex:annotation">
    <ts:annotation id="{flex:id(.)}" parent="{flex:id(../..)}">{flex:text(flex:baseline(.))}</ts:annotation>
  </xsl:template>

</xsl:stylesheet>
