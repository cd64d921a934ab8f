<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a reader imports. A reader describes its file as a score, that is, as points, tiers and annotations
  (CONTRIBUTING.md), and hands that to ts:transcript.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="common.xsl"/>
  <xsl:include href="tiers/labels.xsl"/>
  <xsl:include href="tiers/names.xsl"/>
  <xsl:include href="tiers/languages.xsl"/>
  <xsl:include href="tiers/list.xsl"/>
  <xsl:include href="to-tei/transcript.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

</xsl:stylesheet>
