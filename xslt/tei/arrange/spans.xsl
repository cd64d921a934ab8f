<?xml version="1.0" encoding="UTF-8"?>
<!-- The rules by which a pass adds spans or removes them, and keeps the layout tidy as it does. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:arrange="urn:tei-spoken:private:arrange"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A line break with its indentation. -->
  <xsl:function name="arrange:is-layout" as="xs:boolean">
    <xsl:param name="text" as="text()"/>
    <xsl:sequence select="contains($text, '&#10;') and not(normalize-space($text))"/>
  </xsl:function>

  <!-- Copies an element in the current mode, with more content. What goes last stands before the end tag's line. -->
  <xsl:template name="arrange:extend" as="element()">
    <xsl:param name="first" as="node()*" select="()"/>
    <xsl:param name="last" as="node()*"/>
    <xsl:variable name="last-line" as="text()?" select="node()[last()]/self::text()[arrange:is-layout(.)]"/>
    <xsl:copy>
      <xsl:sequence select="@*, $first"/>
      <xsl:apply-templates select="node() except $last-line" mode="#current"/>
      <xsl:sequence select="$last, $last-line"/>
    </xsl:copy>
  </xsl:template>

  <!--
    An addition is a map of a new "span", its "type", and the "u" that it annotates. It goes into the block of that
    utterance, on a tier for its type that depends on the utterance's tier.
  -->
  <xsl:function name="arrange:by-block" as="map(xs:string, map(*)+)">
    <xsl:param name="additions" as="map(*)*"/>
    <xsl:map>
      <xsl:for-each-group select="$additions" group-by="generate-id(?u/..)">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="arrange:tier-id" as="xs:string">
    <xsl:param name="addition" as="map(*)"/>
    <xsl:sequence select="lib:tier-id($addition?u) || '-' || $addition?type"/>
  </xsl:function>

  <!-- The tiers that the additions need, and that the transcript does not have yet. -->
  <xsl:function name="arrange:new-tiers" as="element(ts:tier)*">
    <xsl:param name="additions" as="map(*)*"/>
    <xsl:param name="relation" as="xs:string"/>
    <xsl:for-each-group select="$additions" group-by="arrange:tier-id(.)">
      <xsl:variable name="parent" as="element()" select="?u/id(lib:tier-id(.))"/>
      <xsl:if test="not(id(current-grouping-key(), ?u))">
        <ts:tier id="{current-grouping-key()}" name="{$parent/@n} ({?type})" role="annotation" relation="{$relation}"
          type="{?type}" parent="{$parent/@xml:id}"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template match="tei:taxonomy[@xml:id = 'tiers']" mode="arrange:token-spans arrange:shift-spans">
    <xsl:param name="new-tiers" as="element(ts:tier)*" tunnel="yes"/>
    <xsl:call-template name="arrange:extend">
      <xsl:with-param name="last" select="lib:indented(lib:taxonomy($new-tiers)/tei:category, 5)"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="tei:annotationBlock" mode="arrange:token-spans arrange:shift-spans">
    <xsl:param name="additions" as="map(xs:string, map(*)+)" tunnel="yes"/>
    <xsl:variable name="groups" as="element(tei:spanGrp)*">
      <xsl:for-each-group select="$additions(generate-id())" group-by="?type">
        <spanGrp type="{?type}" ana="#{arrange:tier-id(.)}">
          <xsl:sequence select="current-group()?span"/>
        </spanGrp>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:call-template name="arrange:extend">
      <xsl:with-param name="last" select="lib:indented($groups, 4)"/>
    </xsl:call-template>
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
  <xsl:template match="text()[arrange:is-layout(.)][not(ancestor::tei:u)]"
    mode="arrange:token-attributes arrange:shifts">
    <xsl:param name="removals" as="map(xs:string, element())" tunnel="yes"/>
    <xsl:if test="not($removals(generate-id(following-sibling::*[1])))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
