<?xml version="1.0" encoding="UTF-8"?>
<!-- The parts of an annotation side by side, each above its own annotations. list.xsl describes $page. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="html:interlinear" as="element(div)">
    <xsl:param name="parts" as="element(ts:annotation)+"/>
    <xsl:param name="page" as="map(*)" tunnel="yes"/>
    <xsl:variable name="shown-tiers" as="element(ts:tier)+" select="html:shown-tiers($parts, $page)"/>
    <div class="interlinear">
      <div class="labels">
        <xsl:for-each select="$shown-tiers">
          <bdi class="label" data-tier="{@id}">{@name}</bdi>
        </xsl:for-each>
      </div>
      <div class="cells">
        <xsl:apply-templates select="$parts" mode="html:cell">
          <xsl:with-param name="shown-tiers" select="$shown-tiers" tunnel="yes"/>
        </xsl:apply-templates>
      </div>
    </div>
  </xsl:template>

  <!-- The tier of these annotations, and those below it that have something to show here, from top to bottom. -->
  <xsl:function name="html:shown-tiers" as="element(ts:tier)*">
    <xsl:param name="parts" as="element(ts:annotation)*"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:if test="$parts">
      <xsl:variable name="tier" as="element(ts:tier)" select="$parts[1]/.."/>
      <xsl:sequence select="$tier"/>
      <xsl:for-each select="$page?looks($tier/@id)?below">
        <xsl:variable name="by-parent" as="map(*)" select="$page?children(@id)"/>
        <xsl:sequence select="html:shown-tiers($parts ! $by-parent(@id), $page)"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <xsl:mode name="html:cell" on-no-match="fail"/>

  <xsl:template match="ts:annotation" mode="html:cell" as="element(div)">
    <xsl:param name="page" as="map(*)" tunnel="yes"/>
    <xsl:param name="shown-tiers" as="element(ts:tier)+" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="@id"/>
    <div>
      <div class="line {../@role}" data-tier="{../@id}"><xsl:apply-templates select="." mode="html:value"/></div>
      <xsl:for-each select="$page?looks(../@id)?below intersect $shown-tiers">
        <xsl:variable name="parts" as="element(ts:annotation)*" select="$page?children(@id)($id)"/>
        <div class="cells"><xsl:apply-templates select="if ($parts) then $parts else ." mode="#current"/></div>
      </xsl:for-each>
    </div>
  </xsl:template>

  <!-- Where a tier has nothing, a blank cell keeps the lines below it level. -->
  <xsl:template match="ts:tier" mode="html:cell" as="element(div)">
    <xsl:param name="page" as="map(*)" tunnel="yes"/>
    <xsl:param name="shown-tiers" as="element(ts:tier)+" tunnel="yes"/>
    <div>
      <div class="line {@role}" data-tier="{@id}"/>
      <xsl:for-each select="$page?looks(@id)?below intersect $shown-tiers">
        <div class="cells"><xsl:apply-templates select="." mode="#current"/></div>
      </xsl:for-each>
    </div>
  </xsl:template>

</xsl:stylesheet>
