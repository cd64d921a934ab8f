<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a reader imports. A reader describes its file as a score, that is, as points, tiers and annotations
  (docs/reference/score.md), and hands that to ts:transcript.

  If a format gives every tier its role and has no tiers of words, the Python driver does not compile the code that
  tells tiers by their values (pipeline/savings.xsl).
-->
<xsl:stylesheet version="3.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:param name="lib:needs" static="yes" as="xs:string" select="'kind-functions'"/>
  <xsl:variable name="lib:has-kinds" static="yes" as="xs:boolean" select="tokenize($lib:needs) = 'kind-functions'"/>

  <xsl:include href="common.xsl"/>
  <xsl:include href="tiers/labels.xsl"/>
  <xsl:include href="tiers/names.xsl"/>
  <xsl:include href="tiers/languages.xsl"/>
  <xsl:include href="tiers/shapes.xsl"/>
  <xsl:include href="tiers/kinds.xsl" use-when="$lib:has-kinds"/>
  <xsl:include href="tiers/list.xsl"/>
  <xsl:include href="to-tei/transcript.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

</xsl:stylesheet>
