<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes a list of changes to a transcript in one pass. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:arrange="urn:tei-spoken:private:arrange"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    $changes says, by generate-id(), what to put "instead" of an
    element, which "attributes" it has, and what goes "first" and "last" in it.
  -->
  <xsl:function name="arrange:changed" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="changes" as="map(xs:string, map(*))*"/>
    <xsl:apply-templates select="$tei" mode="arrange:change">
      <xsl:with-param name="changes" select="map:merge($changes)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="arrange:change" on-no-match="shallow-copy"/>

  <xsl:template match="*" mode="arrange:change">
    <xsl:param name="changes" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:variable name="change" as="map(*)" select="($changes(generate-id()), map {})[1]"/>
    <xsl:variable name="closing" as="text()?"
      select="node()[last()][self::text()][contains(., '&#10;')][not(normalize-space())]"/>
    <xsl:sequence select="$change?instead"/>
    <xsl:copy select=".[not(map:contains($change, 'instead'))]">
      <xsl:sequence select="if (map:contains($change, 'attributes')) then $change?attributes else @*, $change?first"/>
      <xsl:apply-templates select="node() except $closing" mode="#current"/>
      <xsl:sequence select="$change?last, $closing"/>
    </xsl:copy>
  </xsl:template>

  <!-- An element that goes takes its line with it. -->
  <xsl:template match="text()[contains(., '&#10;')][not(normalize-space())][not(ancestor::tei:u)]"
    mode="arrange:change">
    <xsl:param name="changes" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:sequence select="
      .[not($changes(generate-id(following-sibling::*[1])) ! (map:contains(., 'instead') and empty(?instead)))]"/>
  </xsl:template>

  <xsl:function name="arrange:removal" as="map(xs:string, map(*))*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:sequence select="$elements ! map:entry(generate-id(), map {'instead': ()})"/>
  </xsl:function>

  <!-- Removes spans, and the groups and tiers that this leaves empty. -->
  <xsl:function name="arrange:span-removal" as="map(xs:string, map(*))*">
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:variable name="gone" as="map(*)" select="map:merge(arrange:removal($spans))"/>
    <xsl:variable name="groups" as="element()*"
      select="$spans/..[every $span in tei:span satisfies map:contains($gone, generate-id($span))]"/>
    <xsl:variable name="left" as="xs:string*"
      select="distinct-values((root($spans[1])//tei:spanGrp except $groups)/@ana)"/>
    <xsl:sequence select="$gone, arrange:removal(($groups, $groups/@ana[not(. = $left)]/id(lib:target(.))))"/>
  </xsl:function>

  <!--
    Adds spans to the blocks of their utterances, on a tier for each "type". An entry also has a "u" and a "span".
  -->
  <xsl:function name="arrange:span-addition" as="map(xs:string, map(*))*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="relation" as="xs:string"/>
    <xsl:variable name="tiers" as="element(ts:tier)*">
      <xsl:for-each-group select="$entries" group-by="arrange:tier-id(.)">
        <xsl:variable name="parent" as="element()" select="?u/id(lib:tier-id(.))"/>
        <ts:tier id="{current-grouping-key()}" name="{$parent/@n} ({?type})" role="annotation" relation="{$relation}"
          type="{?type}"
          parent="{$parent/@xml:id}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="lib:categories($tei)/.. ! map:entry(generate-id(),
      map {'last': lib:indented(lib:taxonomy($tiers[not(id(@id, $tei))])/tei:category, 5)})"/>
    <xsl:for-each-group select="$entries" group-by="generate-id(?u/..)">
      <xsl:variable name="groups" as="element()+">
        <xsl:for-each-group select="current-group()" group-by="?type">
          <spanGrp xmlns="http://www.tei-c.org/ns/1.0" type="{?type}" ana="#{arrange:tier-id(.)}">
            <xsl:sequence select="current-group()?span"/>
          </spanGrp>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:map-entry key="current-grouping-key()" select="map {'last': lib:indented($groups, 4)}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="arrange:tier-id" as="xs:string">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:sequence select="lib:tier-id($entry?u) || '-' || $entry?type"/>
  </xsl:function>

</xsl:stylesheet>
