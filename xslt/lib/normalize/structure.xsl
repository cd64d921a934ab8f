<?xml version="1.0" encoding="UTF-8"?>
<!-- Divisions, and the notes and other asides between utterances. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    TEI lets no utterance follow a div (and 5.7 none stand beside one), so each run between divs is a division too.
  -->
  <xsl:function name="norm:memberships" as="map(xs:string, xs:string)*">
    <xsl:param name="container" as="element()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:for-each-group select="$container/(* except (head, timeline))" group-adjacent="exists(self::div)">
      <xsl:sequence select="current-group() ! (if (self::div) then norm:memberships(., $known)
        else map:entry(generate-id(), 'division' || $known?places(generate-id(current()))))"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="norm:structure" on-no-match="shallow-skip"/>

  <xsl:template match="div" mode="norm:structure" priority="1">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <ts:division>
      <xsl:for-each select=".[not(div)]/(* except (head, timeline))[1]">
        <xsl:attribute name="id" select="'division' || $known?places(generate-id())"/>
      </xsl:for-each>
      <xsl:apply-templates select="@*, head" mode="norm:copy"/>
      <xsl:next-match/>
    </ts:division>
  </xsl:template>

  <xsl:template match="body | div" mode="norm:structure">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:for-each-group select="* except (head[parent::div], timeline)" group-adjacent="exists(self::div)">
      <xsl:variable name="asides" as="element()*">
        <xsl:call-template name="norm:asides">
          <xsl:with-param name="run" select="current-group()[not(self::div)]"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:apply-templates select="current-group()[self::div]" mode="#current"/>
      <xsl:choose>
        <xsl:when test="
          ../div and ($asides or current-group()[not(self::div)]/descendant-or-self::*[self::u or @* or node()])">
          <ts:division id="division{$known?places(generate-id())}"><xsl:sequence select="$asides"/></ts:division>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="$asides"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:template>

  <!-- What is no item stays where it was: before the item that followed it. -->
  <xsl:template name="norm:asides" as="element(ts:aside)*">
    <xsl:param name="run" as="element()*"/>
    <xsl:param name="starts" as="map(*)" tunnel="yes"/>
    <xsl:for-each-group select="$run ! (if (norm:is-block(.)) then * else .)"
      group-ending-with="u | pause | vocal | kinesic | incident | gap | writing">
      <xsl:for-each select="current-group()[not(.//u)][not(local-name() = (
        'u', 'spanGrp', 'span', 'pause', 'vocal', 'kinesic', 'incident', 'gap', 'writing', 'anchor'))]">
        <ts:aside start="{$starts(generate-id(current-group()[last()]))}">
          <xsl:apply-templates select="." mode="norm:copy"/>
        </ts:aside>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:template>

</xsl:stylesheet>
