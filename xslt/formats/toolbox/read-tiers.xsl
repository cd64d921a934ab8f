<?xml version="1.0" encoding="UTF-8"?>
<!-- From the records of a text to its tiers. Each speaker has a tier for each marker, such as "ge@Lea". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="toolbox:tiers">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:param name="scheme" as="map(*)" tunnel="yes"/>
    <xsl:variable name="names" as="map(xs:string, xs:string)" select="toolbox:speech-names($scheme)"/>
    <xsl:variable name="tiers" as="map(*)*">
      <xsl:for-each-group select="$records" group-by="?speaker">
        <xsl:sequence select="toolbox:speaker-tiers(current-group(), $names, $scheme)
          ! map:put(., 'speaker', current-grouping-key())"/>
      </xsl:for-each-group>
      <xsl:on-empty select="map:put(toolbox:speaker-tiers((), $names, $scheme), 'speaker', '')"/>
    </xsl:variable>
    <xsl:variable name="ids" as="map(xs:string, xs:string)"
      select="map:merge($tiers ! map:entry(?name || ' ' || ?speaker, 'tier' || position()))"/>
    <xsl:for-each select="$tiers">
      <ts:tier id="tier{position()}" name="{?name}{?speaker[.] ! ('@' || .)}" type="{?type}" lib:short-name="{?name}"
        role="{if (?parent) then 'annotation' else 'speech'}">
        <xsl:where-populated>
          <xsl:attribute name="speaker-name" select="?speaker"/>
          <xsl:attribute name="kind" select="?kind"/>
          <xsl:attribute name="parent" select="$ids(?parent || ' ' || ?speaker)"/>
          <xsl:attribute name="relation" select="?relation"/>
        </xsl:where-populated>
        <xsl:for-each select="?records">
          <ts:annotation id="{?id}" start="{?from}" end="{?to}" line="{?line}">{?text}</ts:annotation>
        </xsl:for-each>
        <xsl:for-each select="?values">
          <ts:annotation id="{?id}" parent="{?parent}">{?text}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each>
  </xsl:template>

  <!-- As a rule one line is both the utterance and its words, and one of the two tiers needs a name of ours. -->
  <xsl:function name="toolbox:speech-names" as="map(xs:string, xs:string)">
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="declared" as="map(*)" select="toolbox:declared($scheme?words)"/>
    <xsl:choose>
      <xsl:when test="exists($scheme?utterance) or $declared?is-by-map and $declared?kind = 'word'">
        <xsl:sequence select="map {
          'utterance': head(($scheme?utterance, lib:free-name('ut', $scheme?markers))), 'words': $scheme?words}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map {'utterance': $scheme?words, 'words': lib:free-name('wd', $scheme?markers)}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Each is a map of its "name", "type" and "kind", and "records" or else "values", "parent" and "relation". -->
  <xsl:function name="toolbox:speaker-tiers" as="map(*)+">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:param name="names" as="map(xs:string, xs:string)"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="has-words" as="xs:boolean"
      select="exists(($scheme?utterance, $scheme?morphemes, $scheme?levels?*)) or $names?words eq $scheme?words"/>
    <xsl:variable name="types" as="map(xs:string, xs:string)" select="map:merge(
      $toolbox:made-types ! map:entry(., if ($names(.) = ($scheme?words, $scheme?utterance)) then $names(.) else .))"/>
    <xsl:variable name="aligned" as="map(xs:string, map(*)*)">
      <xsl:map>
        <xsl:for-each-group select="$records?lines" group-by="string(?field/@marker)">
          <xsl:map-entry key="current-grouping-key()" select="current-group()?annotations"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="
      map {'name': $names?utterance, 'type': $types?utterance, 'kind': 'utterance', 'records': $records}"/>
    <xsl:if test="$has-words">
      <xsl:sequence select="
        toolbox:tier($names?words, $names?utterance, 'word', $records?words) ! map:put(., 'type', $types?words)"/>
    </xsl:if>
    <xsl:sequence select="toolbox:value-tiers($aligned, 'word', $names?words, $scheme)"/>
    <xsl:sequence select="$scheme?morphemes ! toolbox:tier(., $names?words, 'morpheme', $aligned(.))"/>
    <xsl:sequence select="$scheme?morphemes ! toolbox:value-tiers($aligned, 'morpheme', ., $scheme)"/>
    <xsl:for-each-group select="$records ! toolbox:free-values(.)" group-by="?marker">
      <xsl:variable name="is-stray" as="xs:boolean" select="$scheme?purposes(?marker) = ('aligned', 'utterance')"/>
      <xsl:variable name="kind" as="xs:string?" select="
        if (map:contains($scheme?purposes, ?marker) or toolbox:is-analysis(?marker)) then 'none'
        else if (?marker = $scheme?record) then 'reference'
        else toolbox:kind(?marker)"/>
      <xsl:sequence select="
        toolbox:tier(?marker || (if ($is-stray) then ' (line)' else ''), $names?utterance, $kind, current-group())
        => map:put('type', ?marker)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="toolbox:free-values" as="map(*)*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:sequence select="$record?entries[?holds eq 'value'][?field/text()] ! map {
      'id': $record?id || '.f' || position(), 'parent': $record?id, 'marker': ?marker, 'text': toolbox:value(?field)}"/>
  </xsl:function>

  <!-- Beside a line of glosses, one with an unknown marker is not taken for more of them. -->
  <xsl:function name="toolbox:value-tiers" as="map(*)*">
    <xsl:param name="aligned" as="map(xs:string, map(*)*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="parent" as="xs:string"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="unknown" as="xs:string?"
      select="if ($scheme?analyses ! toolbox:kind(.) = 'gloss') then 'none' else ()"/>
    <xsl:for-each select="$scheme?analyses[$scheme?levels(.) eq $level]">
      <xsl:variable name="kind" as="xs:string?" select="head((toolbox:kind(.)[. ne 'morpheme'], $unknown))"/>
      <xsl:sequence select="toolbox:tier(., $parent, $kind, $aligned(.))"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Each of the $values is a map of its "id", its "parent" and its "text". Without any, there is no tier. -->
  <xsl:function name="toolbox:tier" as="map(*)?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="parent" as="xs:string"/>
    <xsl:param name="kind" as="xs:string?"/>
    <xsl:param name="values" as="map(*)*"/>
    <xsl:variable name="has-parts" as="xs:boolean"
      select="$kind = ('word', 'morpheme') or not(lib:all-distinct($values?parent))"/>
    <xsl:if test="exists($values)">
      <xsl:sequence select="map {'name': $name, 'type': $name, 'kind': $kind, 'values': $values,
        'parent': $parent, 'relation': if ($has-parts) then 'subdivision' else 'association'}"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
