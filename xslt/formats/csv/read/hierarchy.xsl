<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tiers that name a parent tier. Each gains the id of that "parent" and a "relation". If its annotations have no times
  but their parents', it also gains their "parents": an id for each entry.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:with-hierarchy" as="map(*)*">
    <xsl:param name="tiers" as="map(*)*"/>
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="column" as="element(column)?" select="$sheet?columns[@role = 'parent-id'][1]"/>
    <!-- A tier without annotations has no row, but others may depend on it. -->
    <xsl:variable name="all" as="map(*)*" select="$tiers, distinct-values($tiers?parent-name[.])[not(. = $tiers?name)]
      ! map {'id': 'tier' || count($tiers) + position(), 'name': ., 'speaker': '', 'layer': $tiers[1]?layer}"/>
    <xsl:variable name="by-name" as="map(xs:string, map(*)+)"
      select="map:merge($all ! map:entry(?name, .), map {'duplicates': 'combine'})"/>
    <!-- Rows that neither have all their times nor go tier by tier stand below those that they depend on. -->
    <xsl:variable name="is-talk" as="xs:boolean" select="exists($tiers[not(?parent-name)][not(csv:are-timed(?entries))])
      and not(csv:follow-rows($tiers?entries))"/>
    <xsl:variable name="linked" as="map(*)*">
      <xsl:for-each select="$all">
        <xsl:variable name="tier" as="map(*)" select="."/>
        <xsl:variable name="named" as="map(*)*" select="?parent-name[.] ! $by-name(.)"/>
        <xsl:variable name="others" as="map(*)*" select="$named[?id ne $tier?id]"/>
        <xsl:variable name="parent" as="map(*)?" select="($others[?speaker eq $tier?speaker], $others, $named)[1]"/>
        <xsl:variable name="parents" as="xs:string*"
          select="$parent ! csv:parents($tier?entries, ?entries, $column, $is-talk)"/>
        <xsl:sequence select="map:merge((., map {'parent': $parent?id, 'parents': $parents,
          'has-timed-parent': exists($parent) and csv:are-timed($parent?entries)}))"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="by-id" as="map(xs:string, map(*))" select="map:merge($linked ! map:entry(?id, .))"/>
    <!-- Times that merely coincide with the parent's have to stay if a tier below has times of its own. -->
    <xsl:variable name="above-timed" as="xs:string*"
      select="$linked[?parent][empty(?parents)] ! tail(csv:lineage(?id, $by-id))"/>
    <xsl:variable name="settled" as="map(*)*">
      <xsl:for-each select="$linked">
        <xsl:variable name="is-circular" as="xs:boolean"
          select="exists($by-id(csv:lineage(?id, $by-id)[last()])?parent)"/>
        <xsl:variable name="keeps-times" as="xs:boolean"
          select="$is-circular or ?id = $above-timed and csv:are-timed(?entries)"/>
        <xsl:variable name="tier" as="map(*)" select="if ($keeps-times) then map:remove(., 'parents') else ."/>
        <xsl:sequence select="map:put($tier, 'relation', csv:relation($tier))"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="ts:warn('unknown-parent', 'The table does not show which annotation of the parent tier a row
      without times belongs to. Such rows keep only their order.',
      $settled[?relation = 'inclusion'][not(?has-timed-parent)]?entries[empty(?start) or empty(?end)]
      ! map {'line': xs:integer(?row/@line)})"/>
    <xsl:sequence select="$settled"/>
  </xsl:function>

  <xsl:function name="csv:lineage" as="xs:string+">
    <xsl:param name="ids" as="xs:string+"/>
    <xsl:param name="by-id" as="map(xs:string, map(*))"/>
    <xsl:variable name="next" as="xs:string?" select="$by-id($ids[last()])?parent[not(. = $ids)]"/>
    <xsl:sequence select="if ($next) then csv:lineage(($ids, $next), $by-id) else $ids"/>
  </xsl:function>

  <xsl:function name="csv:relation" as="xs:string?">
    <xsl:param name="tier" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="not($tier?parent)"/>
      <xsl:when test="exists($tier?parents) and lib:all-distinct($tier?parents)">association</xsl:when>
      <xsl:when test="exists($tier?parents)">subdivision</xsl:when>
      <xsl:when test="$tier?has-timed-parent and not(csv:are-timed($tier?entries))">time-subdivision</xsl:when>
      <xsl:otherwise>inclusion</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The id of each entry's parent, or nothing unless all of them have one and just its times. -->
  <xsl:function name="csv:parents" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="candidates" as="map(*)*"/>
    <xsl:param name="column" as="element(column)?"/>
    <xsl:param name="is-talk" as="xs:boolean"/>
    <xsl:variable name="ids" as="xs:string*" select="
      if ($column) then $entries ! csv:cell(?row, $column)
      else if ($is-talk) then csv:parents-above($entries, $candidates)
      else csv:parents-by-times($entries, $candidates)"/>
    <xsl:variable name="by-id" as="map(xs:string, map(*))" select="map:merge($candidates ! map:entry(?id, .))"/>
    <xsl:variable name="fits" as="xs:boolean*">
      <xsl:for-each-group select="$entries" group-by="subsequence($ids, position(), 1)">
        <xsl:variable name="parts" as="map(*)+" select="current-group()"/>
        <xsl:variable name="parent" as="map(*)?" select="$by-id(current-grouping-key())"/>
        <xsl:sequence select="exists($parent) and csv:extent($parts) eq csv:extent($parent)
          and empty((tail($parts)?start, tail(reverse($parts))?end))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="if (count($ids) eq count($entries) and not($fits = false())) then $ids else ()"/>
  </xsl:function>

  <xsl:function name="csv:parents-above" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="candidates" as="map(*)*"/>
    <xsl:variable name="ids" as="map(xs:string, xs:boolean)" select="map:merge($candidates ! map:entry(?id, true()))"/>
    <xsl:for-each-group select="sort(($candidates, $entries), (), csv:row-number#1)"
      group-starting-with=".[map:contains($ids, ?id)]">
      <xsl:sequence select="tail(current-group()) ! current()?id"/>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    A run reaches from one time to the next. It divides one parent, or has an annotation for each in a run of them.
  -->
  <xsl:function name="csv:parents-by-times" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="candidates" as="map(*)*"/>
    <xsl:variable name="runs" as="map(xs:string, xs:string+)"
      select="map:merge(csv:runs($candidates) ! map:entry(csv:extent(?*), ?*?id))"/>
    <xsl:for-each select="csv:runs($entries)">
      <xsl:variable name="ids" as="xs:string*" select="$runs(csv:extent(?*))"/>
      <xsl:sequence
        select="if (count($ids) eq 1) then ?* ! $ids else if (count($ids) eq array:size(.)) then $ids else ()"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:runs" as="array(map(*))*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:for-each-group select="$entries" group-ending-with=".[exists(?end)]">
      <xsl:for-each-group select="current-group()" group-starting-with=".[exists(?start)]">
        <xsl:sequence select="array {current-group()}"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="csv:extent" as="xs:string">
    <xsl:param name="entries" as="map(*)+"/>
    <xsl:sequence select="$entries[1]?start || ' ' || $entries[last()]?end"/>
  </xsl:function>

</xsl:stylesheet>
