<?xml version="1.0" encoding="UTF-8"?>
<!--
  Where a carrier lies. Its links are a map of those of these entries that apply:

    start, end    its points
    host          the carrier that it stands with, if it has points of its own
    parent        the carrier that it annotates, if it has none
    tokens        the parts of that parent that it annotates
    dangling      true if one of its pointers leads nowhere
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:links" as="map(*)" cache="yes">
    <xsl:param name="carrier" as="element()"/>
    <xsl:apply-templates select="$carrier" mode="norm:links"/>
  </xsl:function>

  <xsl:mode name="norm:links" on-no-match="fail"/>

  <xsl:template match="*" mode="norm:links" as="map(*)">
    <xsl:sequence select="map {'start': norm:start(.), 'end': norm:end(.)}"/>
  </xsl:template>

  <!-- In our TEI, speech may depend on a tier of reference numbers. -->
  <xsl:template match="u[@corresp][norm:declared-tier(.) ! lib:tier-term(., 'relation') = 'association']"
    mode="norm:links" as="map(*)">
    <xsl:sequence select="map {'parent': norm:targets(@corresp)[1]}"/>
  </xsl:template>

  <xsl:template match="span[norm:annotated(.)]" mode="norm:links" priority="6" as="map(*)">
    <xsl:variable name="carriers" as="element()+" select="norm:annotated(.)"/>
    <xsl:variable name="ends" as="element()*" select="norm:ends(.)[not(self::when)]"/>
    <xsl:sequence select="
      if ($ends[ancestor::u][not(self::anchor)]) then map {'parent': $carriers[1], 'tokens': $ends}
      else if (count($carriers) eq 1) then map {'parent': $carriers}
      else map {'start': norm:outer-start($carriers[1]), 'end': norm:outer-end($carriers[last()]),
        'host': norm:host(.)}"/>
  </xsl:template>

  <!-- A span over times. An end that is missing is that of its host, or else its other end. -->
  <xsl:template match="span[exists((@from, @to) ! norm:span-point(.))]" mode="norm:links" priority="4" as="map(*)">
    <xsl:variable name="host" as="element()?" select="norm:host(.)"/>
    <xsl:variable name="from" as="map(*)?" select="@from ! norm:span-point(.)"/>
    <xsl:variable name="to" as="map(*)?" select="@to ! norm:span-point(.)"/>
    <xsl:sequence select="map {
      'start': if (exists($from)) then $from else ($host[current()/@from] ! norm:outer-start(.), $to)[1],
      'end': if (exists($to)) then $to else ($host[current()/@to] ! norm:outer-end(.), $from)[1],
      'host': $host,
      'dangling': count(($from, $to)) lt count((@from, @to))}"/>
  </xsl:template>

  <xsl:template match="span[norm:host(.)]" mode="norm:links" priority="2" as="map(*)">
    <xsl:sequence select="map {'parent': norm:host(.), 'dangling': exists((@from, @to, @target))}"/>
  </xsl:template>

  <xsl:template match="span" mode="norm:links" priority="1" as="map(*)">
    <xsl:sequence select="
      map {'start': norm:outer-start(.), 'end': norm:outer-end(.), 'dangling': exists((@from, @to, @target))}"/>
  </xsl:template>

  <xsl:function name="norm:span-point" as="map(*)?">
    <xsl:param name="pointer" as="attribute()"/>
    <xsl:apply-templates select="$pointer" mode="norm:span-point"/>
  </xsl:function>

  <xsl:mode name="norm:span-point" on-no-match="fail"/>

  <xsl:template match="@*" mode="norm:span-point" as="map(*)?">
    <xsl:sequence select="norm:named-point(.)"/>
  </xsl:template>

  <!-- As norm:start and norm:end, but a span, whose own links may not be known yet, takes those of its block. -->
  <xsl:function name="norm:outer-start" as="map(*)">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="
      ($carrier/@from ! norm:span-point(.), norm:start(($carrier/self::span ! norm:block(.), $carrier)[1]))[1]"/>
  </xsl:function>

  <xsl:function name="norm:outer-end" as="map(*)">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="
      ($carrier/@to ! norm:span-point(.), norm:end(($carrier/self::span ! norm:block(.), $carrier)[1]))[1]"/>
  </xsl:function>

  <xsl:function name="norm:ends" as="element()*">
    <xsl:param name="span" as="element(span)"/>
    <xsl:sequence select="($span/@from, $span/@target, $span/@to) ! norm:targets(.)"/>
  </xsl:function>

  <!-- The carriers that a span points at or into. -->
  <xsl:function name="norm:annotated" as="element()*">
    <xsl:param name="span" as="element(span)"/>
    <xsl:variable name="carriers" as="element()*">
      <xsl:apply-templates select="norm:ends($span)" mode="norm:carrier"/>
    </xsl:variable>
    <xsl:sequence select="$carriers except $span"/>
  </xsl:function>

  <!-- What a span stands in: a span of a higher tier, or the utterance or event of its block. -->
  <xsl:function name="norm:host" as="element()?">
    <xsl:param name="span" as="element()"/>
    <xsl:apply-templates select="$span/ancestor::*[self::span or self::u or norm:is-block(.)][1]" mode="norm:carrier"/>
  </xsl:function>

  <!-- The carriers that an element is, stands in, or stands for. -->
  <xsl:mode name="norm:carrier" on-no-match="deep-skip"/>

  <xsl:template match="when | anchor" mode="norm:carrier" priority="5"/>

  <xsl:template match="u | spanGrp/span" mode="norm:carrier" priority="4" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="u//* | span//*" mode="norm:carrier" priority="3" as="element()?">
    <xsl:apply-templates select=".." mode="#current"/>
  </xsl:template>

  <xsl:template match="*[norm:is-block(.)]" mode="norm:carrier" as="element()?">
    <xsl:sequence select="norm:subject(.)"/>
  </xsl:template>

  <xsl:template match="*[norm:is-carrier(.)]" mode="norm:carrier" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="*[norm:is-division(.)]" mode="norm:carrier" as="element()*">
    <xsl:sequence select="descendant::u"/>
  </xsl:template>

</xsl:stylesheet>
