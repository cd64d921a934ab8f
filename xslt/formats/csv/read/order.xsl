<?xml version="1.0" encoding="UTF-8"?>
<!-- The entries of xenoData (keep.xsl) that say which annotations share a row, and which ones an id names. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- "tiers" if the rows go tier by tier, "time" if they go by their starts, and else "rows". -->
  <xsl:function name="csv:order" as="xs:string">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:param name="tiers" as="map(*)*"/>
    <xsl:param name="placed" as="map(*)"/>
    <xsl:variable name="by-tiers" as="map(*)*" select="$tiers?entries"/>
    <xsl:choose>
      <xsl:when test="$sheet?is-mixed or $sheet?shape ne 'tokens' and $sheet?columns/@layer != '1'">rows</xsl:when>
      <xsl:when test="$sheet?shape eq 'matches'">rows</xsl:when>
      <xsl:when test="exists($tiers?parents) and csv:follow-rows($by-tiers)">tiers</xsl:when>
      <xsl:when test="exists($tiers?parents) or exists($by-tiers[?end lt ?start])">rows</xsl:when>
      <xsl:when
        test="$sheet?columns ! @role = ('tier', 'annotator') and csv:follow-rows($by-tiers)">tiers</xsl:when>
      <xsl:when test="csv:follow-rows(csv:by-points($by-tiers, $placed?further))">time</xsl:when>
      <xsl:when test="csv:follow-rows($by-tiers)">tiers</xsl:when>
      <xsl:otherwise>rows</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- In the order of the points at which they start. -->
  <xsl:function name="csv:by-points" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="further" as="map(*)*"/>
    <xsl:variable name="places" as="map(xs:string, xs:decimal+)"
      select="map:merge($further ! map:entry(?id, (?after, position())))"/>
    <xsl:sequence select="sort($entries, (), function ($entry) {
      if (map:contains($places, string($entry?from))) then $places($entry?from) else $entry?start})"/>
  </xsl:function>

  <!-- Where the rows of several texts are mixed, each has its number. -->
  <xsl:function name="csv:rows" as="element(row)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="places" as="map(*)*" select="for $entry in $entries return
      (map {'row': csv:row-number($entry), 'layer': $entry?layer?n}, $entry?further-rows)
      ! map:put(., 'id', $entry?id)"/>
    <xsl:for-each-group select="$places" group-by="?row">
      <xsl:sort select="?row"/>
      <row ref="{current-group() ! ('#' || ?id)}">
        <xsl:where-populated>
          <xsl:attribute name="layers" select="if ($sheet?shape eq 'matches') then current-group()?layer else ()"/>
          <xsl:attribute name="n" select="if ($sheet?is-mixed) then ?row else ()"/>
        </xsl:where-populated>
      </row>
    </xsl:for-each-group>
  </xsl:function>

  <!-- For each tier, the one that most of its ids point into. An annotation is named where times could not find it. -->
  <xsl:function name="csv:links" as="element(link)*">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="tiers" as="map(*)*"/>
    <xsl:variable name="by-id" as="map(xs:string, map(*))" select="
      map:merge(for $tier in $tiers return $tier?entries ! map:entry(?id, map:put(., 'tier', $tier?id)))"/>
    <xsl:for-each select="$tiers[empty(?parents) or $column/@role = 'utterance-id']">
      <xsl:variable name="tier" as="map(*)" select="."/>
      <xsl:variable name="usual" as="xs:string?"
        select="csv:commonest(?entries ! $by-id(csv:cell(?row, $column))?tier)"/>
      <xsl:if test="$usual">
        <link ref="#{?id}" column="{$column/@n}" to="#{$usual}"/>
      </xsl:if>
      <xsl:for-each select="if ($usual) then ?entries else ()">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:variable name="id" as="xs:string" select="csv:cell(?row, $column)"/>
        <xsl:variable name="target" as="map(*)?" select="$by-id($id)[?tier eq $usual]"/>
        <xsl:variable name="is-found" as="xs:boolean" select="
          if ($usual eq $tier?id) then $id eq ?id
          else if (exists($tier?parents)) then $id eq csv:cell($by-id($tier?parents[$n])?row, $column)
          else $target?start le ?start and ?start lt ?end and ?end le $target?end"/>
        <xsl:if test="not($is-found)">
          <link ref="#{?id}" column="{$column/@n}" to="{$id[.] ! ('#' || .)}"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
