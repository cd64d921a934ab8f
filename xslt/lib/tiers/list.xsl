<?xml version="1.0" encoding="UTF-8"?>
<!--
  The tier list: a copy of a score's tiers without their annotations, in which every tier has been given its role,
  speaker and parent. It is small, so each decision is a pass of its own. docs/reference/tiers.md has the rules in
  words.

    <lib:tiers><person …/><ts:tier id="tier1" name="Lea" role="speech" speaker="SPK1"/></lib:tiers>
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="map.xsl"/>
  <xsl:include href="evidence.xsl"/>
  <xsl:include href="roles.xsl"/>
  <xsl:include href="links.xsl"/>
  <xsl:include href="overruled.xsl" use-when="$lib:has-kinds"/>
  <xsl:include href="hint.xsl" use-when="$lib:has-kinds"/>

  <xsl:function name="lib:tier-list" as="document-node(element(lib:tiers))">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="list" as="document-node()"
      select="lib:mapped-tiers($score) => lib:with-evidence($score) => lib:with-default-roles()"/>
    <xsl:variable name="list" as="document-node()" select="lib:with-overruled-speech($list, $score)"
      use-when="$lib:has-kinds"/>
    <xsl:variable name="list" as="document-node()"
      select="lib:with-guessed-links($list) => lib:with-possible-roles($score) => lib:with-persons($score)"/>
    <xsl:if test="$lib:suggest-words" use-when="$lib:has-kinds">
      <xsl:sequence select="lib:suggest-words($list/*/ts:tier, $score)"/>
    </xsl:if>
    <xsl:sequence select="$list"/>
  </xsl:function>

</xsl:stylesheet>
