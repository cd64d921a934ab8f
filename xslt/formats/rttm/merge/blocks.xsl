<?xml version="1.0" encoding="UTF-8"?>
<!--
  A block for each piece of an utterance. The rules have these tunnel parameters:

    plans     by the generated id of each block that gets speakers (pieces.xsl)
    cast      the new speakers and tiers (header.xsl)
    times     the seconds of each point
    renamed   within a new block: the new pointer for each old one, to a tier, the speaker or the utterance
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:merge="urn:tei-spoken:private:merge"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The pieces of a block may begin after the next block does. What has no time stays behind its neighbour. -->
  <xsl:template match="tei:body | tei:body//tei:div" mode="merge:copy" as="element()">
    <xsl:param name="times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:variable name="parts" as="node()*">
      <xsl:apply-templates select="node() except text()[not(normalize-space())]" mode="#current"/>
    </xsl:variable>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each-group select="$parts" group-starting-with="*[@start]">
        <xsl:sort select="@start ! $times(lib:target(.))"/>
        <xsl:sequence select="current-group() ! (lib:line(3), .)"/>
      </xsl:for-each-group>
      <xsl:sequence select="lib:line(2)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="tei:annotationBlock" mode="merge:copy" as="element(tei:annotationBlock)+">
    <xsl:param name="plans" as="map(*)" tunnel="yes"/>
    <xsl:variable name="pieces" as="map(*)*" select="$plans(generate-id())?pieces"/>
    <xsl:choose>
      <xsl:when test="empty($pieces)">
        <xsl:sequence select="."/>
      </xsl:when>
      <xsl:when test="empty($pieces[2])">
        <xsl:call-template name="merge:block">
          <xsl:with-param name="piece" select="map:merge(($pieces, map {'number': 1, 'content': tei:u/node()}))"/>
          <xsl:with-param name="spans" select="tei:spanGrp/tei:span"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="merge:blocks">
          <xsl:with-param name="planned" select="$pieces"/>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Each piece gets its "number", its "content", and the points "from" and "to". -->
  <xsl:template name="merge:blocks" as="element(tei:annotationBlock)+">
    <xsl:context-item as="element(tei:annotationBlock)" use="required"/>
    <xsl:param name="planned" as="map(*)+"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:variable name="block" as="element(tei:annotationBlock)" select="."/>
    <xsl:variable name="pieces" as="map(*)+">
      <xsl:for-each-group select="tei:u, merge:divided(tei:u, $planned)" group-starting-with="merge:cut">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:variable name="content" as="node()*" select="tail(current-group())"/>
        <xsl:variable name="points" as="xs:string+" select="
          if ($n eq 1) then lib:start($block) else (),
          $content ! descendant-or-self::tei:anchor ! lib:anchor-point(.)[map:contains($times, .)],
          if ($n eq count($planned)) then lib:end($block) else ()"/>
        <xsl:variable name="sorted" as="xs:string+" select="sort($points, (), $times)"/>
        <xsl:sequence select="map {'number': $n, 'speaker': $planned[$n]?speaker, 'content': $content,
          'from': $sorted[1], 'to': $sorted[last()]}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="map:merge(
      for $piece in $pieces
      return $piece?content ! descendant-or-self::*/@xml:id ! map:entry(string(), $piece?number))"/>
    <xsl:variable name="spans" as="map(*)" select="map:merge(
      tei:spanGrp/tei:span ! map:entry(merge:piece-of(., $pieces, $numbers, $times), .),
      map {'duplicates': 'combine'})"/>
    <xsl:sequence select="ts:warn('divided-utterance', 'An annotation of a whole utterance stays with its first part.',
      tei:spanGrp/tei:span[@from = '#' || $block/tei:u/@xml:id or @from = $block/@start and @to = $block/@end])"/>
    <xsl:for-each select="$pieces">
      <xsl:variable name="piece" as="map(*)" select="."/>
      <xsl:for-each select="$block">
        <xsl:call-template name="merge:block">
          <xsl:with-param name="piece" select="$piece"/>
          <xsl:with-param name="spans" select="$spans($piece?number)"/>
        </xsl:call-template>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <!-- The number of the piece in which a span begins, be that at a token, at a time or at an earlier span. -->
  <xsl:function name="merge:piece-of" as="xs:integer">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="pieces" as="map(*)+"/>
    <xsl:param name="numbers" as="map(xs:string, xs:integer)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="targets" as="xs:string*"
      select="$span ! (@corresp, @target, @from) ! lib:target(tokenize(.)[1])"/>
    <xsl:variable name="at-token" as="xs:integer*" select="$targets ! $numbers(.)"/>
    <xsl:variable name="start" as="xs:decimal?" select="head($targets ! $times(.))"/>
    <xsl:variable name="parent" as="element(tei:span)?"
      select="id($targets, $span)[self::tei:span][. &lt;&lt; $span][1]"/>
    <xsl:sequence select="
      if (exists($at-token)) then $at-token[1]
      else if (exists($start)) then (1, $pieces[$times(?from) le $start]?number)[last()]
      else if ($parent) then merge:piece-of($parent, $pieces, $numbers, $times)
      else 1"/>
  </xsl:function>

  <xsl:template name="merge:block" as="element(tei:annotationBlock)">
    <xsl:context-item as="element(tei:annotationBlock)" use="required"/>
    <xsl:param name="piece" as="map(*)"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:param name="cast" as="map(*)" tunnel="yes"/>
    <xsl:variable name="who" as="xs:string" select="'#' || $cast?persons($piece?speaker)"/>
    <xsl:variable name="u-id" as="xs:string?"
      select="tei:u/@xml:id ! (if ($piece?number eq 1) then . else . || '.' || $cast?mark || $piece?number)"/>
    <xsl:variable name="renamed" as="map(*)" select="map:merge((
      $cast?tiers(@ana || ' ' || $piece?speaker), @who ! map:entry(string(), $who),
      tei:u/@xml:id ! map:entry('#' || ., '#' || $u-id)))"/>
    <xsl:variable name="layers" as="element()+">
      <xsl:copy select="tei:u">
        <xsl:sequence select="@* ! merge:renamed(., $renamed)"/>
        <xsl:where-populated><xsl:attribute name="xml:id" select="$u-id"/></xsl:where-populated>
        <xsl:apply-templates select="$piece?content" mode="merge:rename">
          <xsl:with-param name="renamed" select="$renamed" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:copy>
      <xsl:for-each-group select="$spans" group-adjacent="generate-id(..)">
        <xsl:variable name="members" as="element(tei:span)+" select="current-group()"/>
        <xsl:copy select="..">
          <xsl:sequence select="@*[$piece?number eq 1 or name() ne 'xml:id'] ! merge:renamed(., $renamed)"/>
          <xsl:sequence select="$members ! (lib:line(5), .), lib:line(4)"/>
        </xsl:copy>
      </xsl:for-each-group>
      <xsl:sequence select="if ($piece?number eq 1) then * except (tei:u, tei:spanGrp[tei:span]) else ()"/>
    </xsl:variable>
    <xsl:copy>
      <xsl:sequence select="if ($piece?number eq 1) then @xml:id else ()"/>
      <xsl:attribute name="who" select="$who"/>
      <xsl:attribute name="start" select="($piece?from ! ('#' || .), @start)[1]"/>
      <xsl:attribute name="end" select="($piece?to ! ('#' || .), @end)[1]"/>
      <xsl:sequence select="(@* except (@xml:id, @who, @start, @end)) ! merge:renamed(., $renamed)"/>
      <xsl:sequence select="$layers ! (lib:line(4), .), lib:line(3)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="merge:renamed" as="attribute()">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:param name="renamed" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="map:contains($renamed, string($attribute))">
        <xsl:attribute name="{name($attribute)}" select="$renamed(string($attribute))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$attribute"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:mode name="merge:rename" on-no-match="shallow-copy"/>

  <xsl:template match="@ana | @who | @corresp | @target" mode="merge:rename" as="attribute()">
    <xsl:param name="renamed" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="merge:renamed(., $renamed)"/>
  </xsl:template>

</xsl:stylesheet>
