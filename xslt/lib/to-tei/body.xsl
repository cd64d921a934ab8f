<?xml version="1.0" encoding="UTF-8"?>
<!--
  The body (5.2 to 5.5): which annotations share a block, and the order of the blocks. Each annotation of a head tier
  opens a block, which takes the annotations that depend on it. A dependent annotation that lies in no block opens one
  of its own, since spans over times may not stand outside blocks (5.3). blocks.xsl makes the elements.

  What is simultaneous stands in the order of its tiers. A reader whose format gives it an order of its own sets the
  tunnel parameter lib:in-line-order, and it then stands in the order of the annotations' @line.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="divisions.xsl"/>
  <xsl:include href="blocks.xsl"/>

  <xsl:template name="lib:body" as="element(tei:body)">
    <xsl:context-item as="element(ts:score)" use="required"/>
    <xsl:param name="list" as="element(lib:tiers)"/>
    <xsl:param name="lib:in-line-order" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:variable name="score" as="element(ts:score)" select="."/>
    <xsl:variable name="tier-by-id" as="map(xs:string, element(ts:tier))"
      select="map:merge($list/ts:tier ! map:entry(string(@id), lib:with-tei-attributes(.)))"/>
    <xsl:variable name="contents-by-head" as="map(xs:string, element(ts:annotation)+)*">
      <xsl:for-each-group select="$list/ts:tier[not(lib:is-symbolic(.))][not(lib:head(.) is .)]"
        group-by="lib:head(.)/@id">
        <xsl:sequence select="lib:contents(key('lib:tier', current-grouping-key(), $score),
          key('lib:tier', current-group()/@id, $score)/ts:annotation, lib:times($score))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="uncontained" as="element(ts:annotation)*" select="$contents-by-head ! map:get(., '')"/>
    <xsl:variable name="openers" as="element(ts:annotation)*"
      select="key('lib:tier', $list/ts:tier[lib:head(.) is .]/@id, $score)/ts:annotation | $uncontained"/>
    <xsl:variable name="ranks" as="map(xs:string, xs:integer)" select="lib:turn-ranks($score, @format)"/>
    <body>
      <xsl:call-template name="lib:divided">
        <xsl:with-param name="openers" select="
          if ($lib:in-line-order) then lib:by-point-and-line($openers, $score)
          else if (map:size($ranks) eq 0) then $openers
          else sort($openers, (), function ($each) {$ranks($each/@start)})"/>
        <xsl:with-param name="lib:times" select="lib:times($score)" tunnel="yes"/>
        <xsl:with-param name="lib:contents" select="map:merge($contents-by-head)" tunnel="yes"/>
        <xsl:with-param name="lib:tier-by-id" select="$tier-by-id" tunnel="yes"/>
      </xsl:call-template>
      <!-- TEI refuses a body that is empty or holds only events. -->
      <xsl:if test="not(ts:division) and (every $opener in $openers satisfies $tier-by-id($opener/../@id)/@lib:alone)">
        <xsl:sequence select="lib:line(3)"/>
        <annotationBlock/>
      </xsl:if>
      <xsl:sequence select="lib:line(2)"/>
    </body>
  </xsl:template>

  <xsl:function name="lib:by-point-and-line" as="element(ts:annotation)*">
    <xsl:param name="openers" as="element(ts:annotation)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)" select="lib:position-by-id($score/ts:point)"/>
    <xsl:perform-sort select="$openers">
      <xsl:sort select="$places(@start)"/>
      <xsl:sort select="xs:integer(@line)"/>
    </xsl:perform-sort>
  </xsl:function>

  <!-- A tier with the attributes that all its elements share in TEI, worked out once. -->
  <xsl:function name="lib:with-tei-attributes" as="element(ts:tier)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="speaker" as="xs:string?" select="lib:speaker($tier)"/>
    <xsl:copy select="$tier">
      <xsl:sequence select="@*"/>
      <xsl:attribute name="ana" select="'#' || @id"/>
      <xsl:where-populated>
        <xsl:attribute name="who" select="$speaker ! ('#' || .)"/>
        <xsl:attribute name="xml:lang" select="lib:language-tag(@language)"/>
      </xsl:where-populated>
      <xsl:attribute name="lib:span-type" select="lib:token((@type[normalize-space()], @name)[1])"/>
      <!-- Whether its events can do without a block. A vocal or kinesic must then name its speaker (6.3.2). -->
      <xsl:if test="@role = 'incident' or @role = $lib:event-roles and $speaker">
        <xsl:attribute name="lib:alone" select="true()"/>
      </xsl:if>
    </xsl:copy>
  </xsl:function>

  <xsl:variable name="lib:after-all-times" as="xs:decimal" select="1000000000000"/>

  <!-- The blocks and asides of the body or of one division, in time order. An aside without a time comes last. -->
  <xsl:template name="lib:blocks" as="node()*">
    <xsl:param name="openers" as="element()*"/>
    <xsl:param name="lib:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:apply-templates select="$openers" mode="lib:open-block">
      <xsl:sort select="($lib:times(string(@start)), $lib:after-all-times)[1]"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:mode name="lib:open-block" on-no-match="fail"/>

  <xsl:template match="ts:aside" mode="lib:open-block">
    <xsl:text>&#10;      </xsl:text>
    <xsl:copy-of select="*" copy-namespaces="no"/>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="lib:open-block">
    <xsl:param name="lib:contents" as="map(xs:string, element(ts:annotation)+)" tunnel="yes"/>
    <xsl:param name="lib:tier-by-id" as="map(xs:string, element(ts:tier))" tunnel="yes"/>
    <xsl:param name="lib:in-line-order" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="$lib:tier-by-id(../@id)"/>
    <xsl:variable name="by-tier" as="element()+" select="lib:with-dependents((., $lib:contents(@id)))"/>
    <xsl:variable name="members" as="element()+" select="
      if ($lib:in-line-order and $by-tier[3]) then sort($by-tier, (), function ($each) {xs:integer($each/@line)})
      else $by-tier"/>
    <xsl:text>&#10;      </xsl:text>
    <xsl:choose>
      <xsl:when test="$tier/@lib:alone and empty($members[2]) and not(@block)">
        <xsl:apply-templates select="." mode="ts:event">
          <xsl:with-param name="ts:tier" select="$tier" tunnel="yes"/>
          <xsl:with-param name="ts:members" select="$members" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="." mode="ts:block">
          <xsl:with-param name="ts:tier" select="$tier" tunnel="yes"/>
          <xsl:with-param name="ts:members" select="$members" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="lib:with-dependents" as="element(ts:annotation)*">
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:variable name="dependents" as="element(ts:annotation)*" select="$annotations ! key('lib:dependents', @id)"/>
    <xsl:sequence select="if ($dependents) then ($annotations, lib:with-dependents($dependents)) else $annotations"/>
  </xsl:function>

</xsl:stylesheet>
