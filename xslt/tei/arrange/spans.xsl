<?xml version="1.0" encoding="UTF-8"?>
<!-- The rules by which a pass adds spans or removes them, and keeps the layout tidy as it does. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:arrange="urn:tei-spoken:private:arrange"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tei:taxonomy[@xml:id = 'tiers']" mode="arrange:token-spans arrange:shift-spans">
    <xsl:call-template name="lib:add-tiers"/>
  </xsl:template>

  <xsl:template match="tei:annotationBlock" mode="arrange:token-spans arrange:shift-spans">
    <xsl:call-template name="lib:add-spans"/>
  </xsl:template>

  <!-- The spans, and the groups and tiers that would be empty without them, by generate-id(). -->
  <xsl:function name="arrange:removals" as="map(xs:string, element())">
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:variable name="by-id" as="map(*)" select="map:merge($spans ! map:entry(generate-id(), .))"/>
    <xsl:variable name="groups" as="element()*"
      select="$spans/..[every $span in tei:span satisfies map:contains($by-id, generate-id($span))]"/>
    <xsl:variable name="tiers-in-use" as="xs:string*"
      select="distinct-values((root($spans[1])//tei:spanGrp except $groups)/@ana)"/>
    <xsl:variable name="tiers" as="element()*" select="$groups/@ana[not(. = $tiers-in-use)]/id(lib:target(.))"/>
    <xsl:sequence select="map:merge(($by-id, ($groups, $tiers) ! map:entry(generate-id(), .)))"/>
  </xsl:function>

  <xsl:template match="*" mode="arrange:token-attributes arrange:shifts">
    <xsl:param name="removals" as="map(xs:string, element())" tunnel="yes"/>
    <xsl:if test="not($removals(generate-id()))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <!-- An element that goes takes its line with it. -->
  <xsl:template match="text()[lib:is-layout(.)][not(ancestor::tei:u)]"
    mode="arrange:token-attributes arrange:shifts">
    <xsl:param name="removals" as="map(xs:string, element())" tunnel="yes"/>
    <xsl:if test="not($removals(generate-id(following-sibling::*[1])))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
