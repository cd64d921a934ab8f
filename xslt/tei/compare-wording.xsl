<?xml version="1.0" encoding="UTF-8"?>
<!--
  A difference, as a sentence and as data:

    <ts:difference change="changed" kind="annotation" tier="Lea" start="0.42" end="1.9" property="value"
      old="Fähre" new="Ferse">tier "Lea", 0.42–1.9 s: changed "Fähre" to "Ferse"</ts:difference>
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:changed" as="element(ts:difference)">
    <xsl:param name="fact" as="element()"/>
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="old" as="xs:string?"/>
    <xsl:param name="new" as="xs:string?"/>
    <xsl:sequence select="lib:difference('changed', $fact, map {'property': $property, 'old': $old, 'new': $new},
      lib:whereabouts($fact), (
        if (empty($old)) then 'added' else if (empty($new)) then 'removed' else 'changed',
        $property[. ne 'value'], string-join(($old, $new) ! lib:literal(.), ' to '),
        $fact[self::ts:annotation][$property ne 'value'] ! ('of ' || lib:literal(lib:own-text(.)))))"/>
  </xsl:function>

  <xsl:function name="lib:added-or-removed" as="element(ts:difference)">
    <xsl:param name="fact" as="element()"/>
    <xsl:variable name="change" as="xs:string" select="if (lib:is-old($fact)) then 'removed' else 'added'"/>
    <xsl:sequence select="lib:difference($change, $fact,
      map {if (lib:is-old($fact)) then 'old' else 'new': string(($fact[self::ts:*]/@ts:key, lib:gist($fact))[1])},
      lib:whereabouts(if ($fact/self::ts:annotation) then $fact else $fact/..), ($change, lib:described($fact)))"/>
  </xsl:function>

  <xsl:function name="lib:moved" as="element(ts:difference)">
    <xsl:param name="old" as="element(ts:annotation)"/>
    <xsl:param name="new" as="element(ts:annotation)"/>
    <xsl:variable name="in-time" as="xs:boolean" select="lib:span($old) ne lib:span($new)"/>
    <xsl:variable name="places" as="xs:string+"
      select="($old, $new) ! (if ($in-time) then lib:label(.) else string(../@ts:key))"/>
    <xsl:sequence select="lib:difference('moved', $old,
      map {'property': if ($in-time) then 'time' else 'tier', 'old': $places[1], 'new': $places[2]},
      lib:whereabouts($old), ('moved', lib:described($old), 'to', lib:label(if ($in-time) then $new else $new/..)))"/>
  </xsl:function>

  <xsl:function name="lib:reordered" as="element(ts:difference)">
    <xsl:param name="fact" as="element()"/>
    <xsl:sequence select="lib:difference('reordered', $fact, map {},
      lib:whereabouts(if ($fact/self::ts:annotation) then $fact else $fact/..),
      ('changed the order:', if ($fact/self::ts:annotation) then lib:described($fact) else lib:label($fact),
        'comes earlier'))"/>
  </xsl:function>

  <xsl:function name="lib:difference" as="element(ts:difference)">
    <xsl:param name="change" as="xs:string"/>
    <xsl:param name="fact" as="element()"/>
    <xsl:param name="details" as="map(xs:string, xs:string?)"/>
    <xsl:param name="where" as="xs:string"/>
    <xsl:param name="words" as="xs:string+"/>
    <xsl:variable name="owner" as="element()?"
      select="$fact/ancestor-or-self::ts:*[parent::*][not(self::ts:point)][1]"/>
    <ts:difference change="{$change}" kind="{($owner/local-name(), 'metadata')[1]}">
      <xsl:for-each select="$fact/ancestor-or-self::ts:tier">
        <xsl:attribute name="tier" select="@ts:key"/>
      </xsl:for-each>
      <xsl:for-each select="$owner/self::ts:annotation/lib:aligned(.)">
        <xsl:attribute name="start" select="@ts:start"/>
        <xsl:attribute name="end" select="@ts:end"/>
      </xsl:for-each>
      <xsl:for-each select="('property', 'old', 'new')[exists($details(.))]">
        <xsl:attribute name="{.}" select="$details(.)"/>
      </xsl:for-each>
      <xsl:text>{$where}: {$words}</xsl:text>
    </ts:difference>
  </xsl:function>

  <xsl:function name="lib:whereabouts" as="xs:string">
    <xsl:param name="fact" as="element()"/>
    <xsl:sequence select="(string-join($fact/ancestor-or-self::*[parent::*] ! lib:label(.), ', ')[.], 'file')[1]"/>
  </xsl:function>

  <xsl:function name="lib:label" as="xs:string">
    <xsl:param name="fact" as="element()"/>
    <xsl:sequence select="$fact ! (
      if (self::ts:annotation)
      then (lib:aligned(.) ! (string-join(distinct-values((@ts:start, @ts:end)), '–') || ' s'), 'no time')[1]
      else if (self::ts:point) then 'point at ' || @ts:key || ' s'
      else string-join((local-name(), @ts:key ! lib:literal(.)), ' '))"/>
  </xsl:function>

  <xsl:function name="lib:described" as="xs:string">
    <xsl:param name="fact" as="element()"/>
    <xsl:sequence select="$fact ! (
      if (self::ts:annotation) then lib:literal(lib:own-text(.))
      else if (self::ts:tier)
      then lib:label(.) || ' with ' || count(ts:annotation) || ' annotation' || 's'[count($fact/ts:annotation) ne 1]
      else string-join((lib:label(.), lib:gist(.)[.][not($fact/self::ts:*)] ! ('(' || . || ')')), ' '))"/>
  </xsl:function>

  <!-- The beginning of what an element says. -->
  <xsl:function name="lib:gist" as="xs:string">
    <xsl:param name="fact" as="element()"/>
    <xsl:variable name="all" as="xs:string" select="normalize-space(string-join(subsequence(
      $fact/descendant-or-self::*/(lib:properties(.)[not(. = ../@ts:key)] | text()), 1, 8), ' '))"/>
    <xsl:sequence select="if ($fact/self::ts:annotation) then lib:own-text($fact)
      else substring($all, 1, 80) || '…'[string-length($all) gt 80]"/>
  </xsl:function>

  <!-- A value in full and on one line: white space may be the very difference. -->
  <xsl:function name="lib:literal" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="
      '&quot;' || $value => replace('\n', '\\n') => replace('\r', '\\r') => replace('\t', '\\t') || '&quot;'"/>
  </xsl:function>

</xsl:stylesheet>
