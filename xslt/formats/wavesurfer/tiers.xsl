<?xml version="1.0" encoding="UTF-8"?>
<!-- From lists of labels (parse.xsl) to the points and tiers of the score. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A label without times has points of its own, after the last time before it in the file. -->
  <xsl:function name="lab:points" as="element(ts:point)*">
    <xsl:param name="labels" as="element(label)*"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="untimed" as="map(xs:decimal, xs:string*)*">
      <xsl:for-each-group select="$labels" group-starting-with="label[@start]">
        <xsl:if test="current-group()[not(@start)]">
          <xsl:map-entry key="xs:decimal((@end, -1)[1])"
            select="current-group()[not(@start)] ! (lab:start-point(., $ids), lab:end-point(., $ids))"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="lib:partly-timed-points($ids, $untimed)"/>
  </xsl:function>

  <xsl:function name="lab:start-point" as="xs:string">
    <xsl:param name="label" as="element(label)"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:sequence select="if ($label/@start) then $ids(xs:decimal($label/@start)) else $label/@id || '.start'"/>
  </xsl:function>

  <xsl:function name="lab:end-point" as="xs:string">
    <xsl:param name="label" as="element(label)"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:sequence select="if ($label/@end) then $ids(xs:decimal($label/@end)) else $label/@id || '.end'"/>
  </xsl:function>

  <xsl:template match="list" mode="ts:from-wavesurfer">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:sequence select="
      for $level in 1 to lab:top-level(.) return (lab:level-tier(., $level, $ids), lab:likelihood-tier(., $level))"/>
  </xsl:template>

  <!-- The top level has the longest stretches, such as words, and is taken for the speech. -->
  <xsl:function name="lab:level-tier" as="element(ts:tier)">
    <xsl:param name="list" as="element(list)"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="top-level" as="xs:integer" select="lab:top-level($list)"/>
    <ts:tier id="{lab:tier-id($list, $level)}" name="{lab:tier-name($list, $level)}" line="{$list/@line}"
      role="{if ($level eq $top-level) then 'speech' else 'annotation'}">
      <xsl:if test="$level lt $top-level">
        <!-- Without times, blocks do not keep the order of the lines. -->
        <xsl:if test="$list/label[not(@start)]">
          <xsl:attribute name="order" select="$list/label[name[$level]] ! lab:annotation-id(., $level)"/>
        </xsl:if>
        <xsl:attribute name="parent" select="lab:tier-id($list, $top-level)"/>
        <xsl:attribute name="parent-source" select="'guessed'"/>
        <xsl:attribute name="relation" select="'inclusion'"/>
      </xsl:if>
      <!-- A name lasts until the next on its level. -->
      <xsl:for-each-group select="$list/label" group-starting-with="label[name[$level]]">
        <xsl:if test="name[$level]">
          <ts:annotation id="{lab:annotation-id(., $level)}" line="{@line}" start="{lab:start-point(., $ids)}"
            end="{lab:end-point(current-group()[last()], $ids)}">{name[$level]}</ts:annotation>
        </xsl:if>
      </xsl:for-each-group>
    </ts:tier>
  </xsl:function>

  <!-- The numbers that HTK gives after the names of a level. The tier has HTK's word for them in its name and type. -->
  <xsl:function name="lab:likelihood-tier" as="element(ts:tier)?">
    <xsl:param name="list" as="element(list)"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:variable name="labels" as="element(label)*" select="$list/label[name[$level]/@score]"/>
    <xsl:variable name="parent-tier" as="xs:string" select="lab:tier-id($list, $level)"/>
    <xsl:if test="$labels">
      <ts:tier id="{$parent-tier}-score" name="{lab:tier-name($list, $level)}: score" role="annotation" type="score"
        line="{$list/@line}" parent="{$parent-tier}" relation="association">
        <xsl:for-each select="$labels">
          <xsl:variable name="parent" as="xs:string" select="lab:annotation-id(., $level)"/>
          <ts:annotation id="{$parent}-score" parent="{$parent}" line="{@line}">{name[$level]/@score}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lab:top-level" as="xs:integer" cache="yes">
    <xsl:param name="list" as="element(list)"/>
    <xsl:sequence select="max((1, $list/label ! count(name)))"/>
  </xsl:function>

  <xsl:function name="lab:tier-id" as="xs:string">
    <xsl:param name="list" as="element(list)"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:sequence select="replace($list/@id, '^l', 'tier') || lab:suffix('.', $level)"/>
  </xsl:function>

  <xsl:function name="lab:annotation-id" as="xs:string">
    <xsl:param name="label" as="element(label)"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:sequence select="$label/@id || lab:suffix('.', $level)"/>
  </xsl:function>

  <xsl:function name="lab:tier-name" as="xs:string">
    <xsl:param name="list" as="element(list)"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:variable name="timit-name" as="xs:string?"
      select="map {'phn': 'phones', 'wrd': 'words'}(lab:source-extension())"/>
    <xsl:sequence select="($list/@pattern, $timit-name, 'labels')[1]
      || lab:suffix(': alternative ', $list/@alternative) || lab:suffix(': level ', $level)"/>
  </xsl:function>

</xsl:stylesheet>
