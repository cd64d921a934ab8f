<?xml version="1.0" encoding="UTF-8"?>
<!--
  A difference, as a sentence and as data:

    <ts:difference change="changed" kind="annotation" tier="Lea" start="0.42" end="1.9" property="value"
      old="Fähre" new="Ferse">tier "Lea", 0.42–1.9 s: changed "Fähre" to "Ferse"</ts:difference>
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:compare="urn:tei-spoken:private:compare"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="compare:changed" as="element(ts:difference)">
    <xsl:param name="fact" as="element()"/>
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="old" as="xs:string?"/>
    <xsl:param name="new" as="xs:string?"/>
    <xsl:variable name="verb" as="xs:string"
      select="if (empty($old)) then 'added' else if (empty($new)) then 'removed' else 'changed'"/>
    <xsl:variable name="values" as="xs:string" select="string-join(($old, $new) ! compare:literal(.), ' to ')"/>
    <ts:difference change="changed">
      <xsl:sequence select="compare:location($fact)"/>
      <xsl:attribute name="property" select="$property"/>
      <xsl:if test="exists($old)">
        <xsl:attribute name="old" select="$old"/>
      </xsl:if>
      <xsl:if test="exists($new)">
        <xsl:attribute name="new" select="$new"/>
      </xsl:if>
      <xsl:text>{compare:whereabouts($fact)}: {$verb, $property[. ne 'value'], $values}</xsl:text>
      <xsl:if test="$fact/self::ts:annotation and $property ne 'value'"> of {compare:quotation($fact)}</xsl:if>
    </ts:difference>
  </xsl:function>

  <!-- A fact without a partner. -->
  <xsl:template match="." mode="compare:pair" as="element(ts:difference)">
    <xsl:variable name="fact" as="element()" select="?old, ?new"/>
    <xsl:variable name="change" as="xs:string" select="if (?old) then 'removed' else 'added'"/>
    <ts:difference change="{$change}">
      <xsl:sequence select="compare:location($fact)"/>
      <xsl:attribute name="{if (?old) then 'old' else 'new'}">
        <xsl:apply-templates select="$fact" mode="compare:gist"/>
      </xsl:attribute>
      <xsl:text>{compare:surroundings($fact)}: {$change} </xsl:text>
      <xsl:apply-templates select="$fact" mode="compare:description"/>
    </ts:difference>
  </xsl:template>

  <!-- An annotation that has other times or, if not, is on another tier. -->
  <xsl:function name="compare:moved" as="element(ts:difference)">
    <xsl:param name="old" as="element(ts:annotation)"/>
    <xsl:param name="new" as="element(ts:annotation)"/>
    <xsl:variable name="in-time" as="xs:boolean" select="compare:time-key($old) ne compare:time-key($new)"/>
    <xsl:variable name="destination" as="xs:string" select="compare:label(if ($in-time) then $new else $new/..)"/>
    <ts:difference change="moved">
      <xsl:sequence select="compare:location($old)"/>
      <xsl:attribute name="property" select="if ($in-time) then 'time' else 'tier'"/>
      <xsl:attribute name="old" select="if ($in-time) then compare:label($old) else $old/../@ts:key"/>
      <xsl:attribute name="new" select="if ($in-time) then compare:label($new) else $new/../@ts:key"/>
      <xsl:text>{compare:whereabouts($old)}: moved {compare:quotation($old)} to {$destination}</xsl:text>
    </ts:difference>
  </xsl:function>

  <xsl:function name="compare:reordered" as="element(ts:difference)">
    <xsl:param name="fact" as="element()"/>
    <xsl:variable name="name" as="xs:string"
      select="if ($fact/self::ts:annotation) then compare:quotation($fact) else compare:label($fact)"/>
    <ts:difference change="reordered">
      <xsl:sequence select="compare:location($fact)"/>
      <xsl:text>{compare:surroundings($fact)}: changed the order: {$name} comes earlier</xsl:text>
    </ts:difference>
  </xsl:function>

  <!-- The kind of thing that a fact is or belongs to, with its tier and its times if it has them. -->
  <xsl:function name="compare:location" as="attribute()+">
    <xsl:param name="fact" as="element()"/>
    <xsl:variable name="owner" as="element()?"
      select="$fact/ancestor-or-self::ts:*[parent::*][not(self::ts:point)][1]"/>
    <xsl:variable name="tier" as="element()?" select="$fact/ancestor-or-self::ts:tier[1]"/>
    <xsl:variable name="timed" as="element()?" select="$owner/self::ts:annotation/compare:timed(.)"/>
    <xsl:attribute name="kind" select="if ($owner) then local-name($owner) else 'metadata'"/>
    <xsl:if test="$tier">
      <xsl:attribute name="tier" select="$tier/@ts:key"/>
    </xsl:if>
    <xsl:if test="$timed">
      <xsl:attribute name="start" select="$timed/@ts:start"/>
      <xsl:attribute name="end" select="$timed/@ts:end"/>
    </xsl:if>
  </xsl:function>

  <!-- The labels of a fact and of all that it is in, from the outside in. -->
  <xsl:function name="compare:whereabouts" as="xs:string">
    <xsl:param name="fact" as="element()"/>
    <xsl:variable name="labels" as="xs:string*" select="$fact/ancestor-or-self::*[parent::*] ! compare:label(.)"/>
    <xsl:sequence select="if (exists($labels)) then string-join($labels, ', ') else 'file'"/>
  </xsl:function>

  <!-- The same for a sentence that names the fact itself. An annotation's label is its time, and so still belongs. -->
  <xsl:function name="compare:surroundings" as="xs:string">
    <xsl:param name="fact" as="element()"/>
    <xsl:sequence select="compare:whereabouts(if ($fact/self::ts:annotation) then $fact else $fact/..)"/>
  </xsl:function>

  <xsl:function name="compare:label" as="xs:string">
    <xsl:param name="fact" as="element()"/>
    <xsl:apply-templates select="$fact" mode="compare:label"/>
  </xsl:function>

  <!-- What tells a fact from its siblings. -->
  <xsl:mode name="compare:label" on-no-match="fail"/>

  <xsl:template match="ts:annotation[compare:timed(.)]" mode="compare:label">
    <xsl:text>{string-join(distinct-values(compare:timed(.) ! (@ts:start, @ts:end)), '–')} s</xsl:text>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="compare:label">no time</xsl:template>

  <xsl:template match="ts:point" mode="compare:label">point at {@ts:key} s</xsl:template>

  <xsl:template match="*" mode="compare:label">{local-name(), @ts:key ! compare:literal(.)}</xsl:template>

  <!-- What a sentence says has been added or removed. -->
  <xsl:mode name="compare:description" on-no-match="fail"/>

  <xsl:template match="ts:annotation" mode="compare:description">{compare:quotation(.)}</xsl:template>

  <xsl:template match="ts:tier" mode="compare:description">
    <xsl:variable name="count" as="xs:integer" select="count(ts:annotation)"/>
    <xsl:text>{compare:label(.)} with {$count} {if ($count eq 1) then 'annotation' else 'annotations'}</xsl:text>
  </xsl:template>

  <xsl:template match="ts:*" mode="compare:description">{compare:label(.)}</xsl:template>

  <xsl:template match="*" mode="compare:description">
    <xsl:variable name="gist" as="xs:string">
      <xsl:apply-templates select="." mode="compare:gist"/>
    </xsl:variable>
    <xsl:text>{compare:label(.)}</xsl:text>
    <xsl:if test="$gist"> ({$gist})</xsl:if>
  </xsl:template>

  <!-- A fact in short: its name, or the beginning of what it says. -->
  <xsl:mode name="compare:gist" on-no-match="fail"/>

  <xsl:template match="ts:*[@ts:key]" mode="compare:gist" as="xs:string">
    <xsl:sequence select="string(@ts:key)"/>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="compare:gist" as="xs:string">
    <xsl:sequence select="compare:own-text(.)"/>
  </xsl:template>

  <xsl:template match="*" mode="compare:gist" as="xs:string">
    <xsl:param name="by-notation" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="values" as="node()*"
      select="descendant-or-self::*/(compare:properties(., $by-notation)[not(. = ../@ts:key)] | text())"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space(string-join(subsequence($values, 1, 8), ' '))"/>
    <xsl:sequence select="if (string-length($text) gt 80) then substring($text, 1, 80) || '…' else $text"/>
  </xsl:template>

  <xsl:function name="compare:quotation" as="xs:string">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="compare:literal(compare:own-text($annotation))"/>
  </xsl:function>

  <!-- A value in full and on one line: white space may be the very difference. -->
  <xsl:function name="compare:literal" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:text>"{$value => replace('\n', '\\n') => replace('\r', '\\r') => replace('\t', '\\t')}"</xsl:text>
  </xsl:function>

</xsl:stylesheet>
