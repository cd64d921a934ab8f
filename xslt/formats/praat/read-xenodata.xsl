<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the times of a TextGrid at which no annotation starts or ends. $ids gives the point for each time. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="praat:xenodata" as="element(tei:xenoData)*">
    <xsl:param name="grid" as="element(TextGrid)"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="extents" as="element(extent)*">
      <xsl:apply-templates select="$grid, $grid/tier" mode="praat:extent">
        <xsl:with-param name="ids" select="$ids" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence
      select="lib:keep('praat', 'extents', 'the start and end of a tier or of the grid', $extents[@xmin or @xmax])"/>
    <xsl:sequence select="lib:keep('praat', 'boundaries', 'boundaries between unlabelled intervals',
      $grid/tier ! praat:boundaries(., $ids))"/>
  </xsl:function>

  <xsl:mode name="praat:extent" on-no-match="fail" on-multiple-match="fail"/>

  <!-- Unless an entry says otherwise, a grid runs from zero over the whole timeline. The tier list stands for it. -->
  <xsl:template match="TextGrid" mode="praat:extent" as="element(extent)">
    <extent ref="#tiers">
      <xsl:apply-templates select="@xmin[. > (0, ../tier/@xmin/number())]" mode="#current"/>
      <xsl:apply-templates select="@xmax[. &lt; ../tier/@xmax/number()]" mode="#current"/>
    </extent>
  </xsl:template>

  <!-- Unless an entry says otherwise, a tier runs over the whole grid. -->
  <xsl:template match="tier" mode="praat:extent" as="element(extent)">
    <extent ref="#{lib:numbered-tier(.)}">
      <xsl:apply-templates select="@xmin[. ne ../../@xmin], @xmax[. ne ../../@xmax]" mode="#current"/>
    </extent>
  </xsl:template>

  <xsl:template match="@xmin | @xmax" mode="praat:extent" as="attribute()">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="'#' || $ids(xs:decimal(.))"/>
  </xsl:template>

  <!-- The boundaries that no label next to them would bring back. -->
  <xsl:function name="praat:boundaries" as="element(boundaries)?">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="times" as="xs:string*">
      <xsl:for-each select="$tier/interval[not(text())]">
        <xsl:sequence select="@xmin[not(. = (../preceding-sibling::*[1][text()]/@xmax, $tier/@xmin))]"/>
        <xsl:sequence select="@xmax[not(. = (../following-sibling::*[1][text()]/@xmin, $tier/@xmax))]"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:if test="exists($times)">
      <boundaries ref="#{lib:numbered-tier($tier)}" points="{distinct-values($times) ! ('#' || $ids(xs:decimal(.)))}"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
