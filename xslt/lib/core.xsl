<?xml version="1.0" encoding="UTF-8"?>
<!--
  What every stylesheet needs. A stylesheet imports exactly one of core.xsl, reader.xsl and writer.xsl;
  the last two contain this one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="report.xsl"/>
  <xsl:include href="source.xsl"/>
  <xsl:include href="ids.xsl"/>
  <xsl:include href="languages.xsl"/>
  <xsl:include href="layout.xsl"/>
  <xsl:include href="timeline.xsl"/>
  <xsl:include href="tiers.xsl"/>
  <xsl:include href="media.xsl"/>
  <xsl:include href="xenodata.xsl"/>
  <xsl:include href="repair.xsl"/>

</xsl:stylesheet>
