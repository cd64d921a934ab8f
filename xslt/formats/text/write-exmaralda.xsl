<?xml version="1.0" encoding="UTF-8"?>
<!-- What only Simple EXMARaLDA has (lib/turns/simple-exmaralda.xsl): actions, overlaps and comments. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:txt="urn:tei-spoken:private:text"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Further entries of the page (from-tei.xsl):

      actions, comments    by the id of the utterance that they go with
      within-turns         the ids of both, as the keys of a map
      overlaps             the number of each, by the ids of its two points with a space between them
  -->
  <xsl:function name="txt:exmaralda-parts" as="map(*)?">
    <xsl:param name="page" as="map(*)"/>
    <xsl:if test="$page?dialect/@name = 'exmaralda'">
      <xsl:variable name="speech" as="element(ts:tier)*" select="$page?tiers[@role = 'speech']"/>
      <xsl:variable name="actions" as="map(*)"
        select="txt:companions($speech, $page?tiers[@role ne 'speech'][@speaker], $page)"/>
      <xsl:variable name="comments" as="map(*)"
        select="txt:companions($speech, txt:comment-tiers($page?score), $page)"/>
      <xsl:sequence select="map {'actions': $actions, 'comments': $comments, 'overlaps': txt:overlaps($speech, $page),
        'within-turns': map:merge(($actions?*, $comments?*) ! map:entry(string(@id), true()))}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="txt:comment-tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="$score/ts:tier[@role = 'annotation']
      [@type = 'comments' or lib:tier-kinds($score)(@id) = 'translation']"/>
  </xsl:function>

  <!-- For each utterance, the first annotation of $tiers that has its speaker and its points. -->
  <xsl:function name="txt:companions" as="map(xs:string, element(ts:annotation))">
    <xsl:param name="speech" as="element(ts:tier)*"/>
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="by-tier" as="map(*)" select="ts:intervals($page?score)"/>
    <xsl:map>
      <xsl:for-each-group select="(($speech, $tiers) ! $by-tier(@id))[normalize-space(?annotation)]" composite="yes"
        group-by="string(lib:speaker(?annotation/..)), string(?start-point), string(?end-point)">
        <xsl:variable name="other" as="element()?" select="current-group()?annotation[../@role ne 'speech'][1]"/>
        <xsl:if test="$other and ?annotation/../@role eq 'speech'">
          <xsl:map-entry key="string(?annotation/@id)" select="$other"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- An overlap is a stretch between two points that several speakers have. -->
  <xsl:function name="txt:overlaps" as="map(xs:string, xs:string)">
    <xsl:param name="speech" as="element(ts:tier)*"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="kept" as="map(xs:string, xs:string)" select="map:merge(
      lib:kept($page?tei, 'text')[self::overlap]
      ! map:entry(lib:target(@ref) || ' ' || lib:target(@to), string(@n)))"/>
    <xsl:variable name="further" as="xs:string*">
      <xsl:for-each-group select="$speech ! distinct-values(ts:annotation ! txt:stretches(.))" group-by=".">
        <xsl:sort select="$page?ranks(substring-before(., ' '))"/>
        <xsl:sequence select="if (exists(current-group()[2]) and not(map:contains($kept, .))) then . else ()"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="highest" as="xs:integer" select="max((0, $kept?*[. castable as xs:integer] ! xs:integer(.)))"/>
    <xsl:sequence select="map:merge(($kept, $further ! map:entry(., string($highest + position()))))"/>
  </xsl:function>

  <xsl:function name="txt:stretches" as="xs:string*" cache="yes">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:for-each select="lib:stretches($annotation/node())[normalize-space(?text)][$annotation/@start]">
      <xsl:sequence select="(?start, $annotation/@start)[1] || ' ' || (?end, $annotation/@end)[1]"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The end of the overlap that ends at a point of an utterance, and the start of the one that starts there. -->
  <xsl:function name="txt:overlap-marks" as="xs:string">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="point" as="xs:string"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="overlaps" as="xs:string*" select="txt:stretches($annotation)[$page?overlaps(.)]"/>
    <xsl:sequence select="string-join(($overlaps[ends-with(., ' ' || $point)] ! ('>' || $page?overlaps(.) || '>'),
      $overlaps[starts-with(., $point || ' ')] ! '&lt;'))"/>
  </xsl:function>

  <xsl:function name="txt:with-exmaralda-parts" as="xs:string">
    <xsl:param name="words" as="xs:string"/>
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="exists($page?overlaps) and $annotation/../@role = 'speech'">
        <xsl:variable name="anchored" as="xs:string*" select="$annotation/tei:anchor ! lib:target(@synch)"/>
        <xsl:variable name="ends" as="xs:string*" select="($annotation/@start, $annotation/@end)
          ! (if (. = $anchored) then '' else txt:overlap-marks($annotation, ., $page))"/>
        <xsl:variable name="marked" as="xs:string" select="$ends[1] || $words || $ends[2]"/>
        <xsl:value-of separator=" ">
          <xsl:sequence select="$page?actions($annotation/@id) ! ('[' || normalize-space() || ']')"/>
          <!-- The events of the Partitur-Editor end in a space. -->
          <xsl:sequence select="
            if ($page?is-typed) then $marked[.] else normalize-space(replace($marked, '(\s+)(>[0-9]+>)', '$2$1'))"/>
          <xsl:sequence select="$page?comments($annotation/@id) ! ('{' || normalize-space() || '}')"/>
        </xsl:value-of>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$words"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
