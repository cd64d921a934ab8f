<?xml version="1.0" encoding="UTF-8"?>
<!--
  What every stylesheet needs. A stylesheet imports exactly one of core.xsl, reader.xsl and writer.xsl;
  the last two contain this one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="base/report.xsl"/>
  <xsl:include href="base/leftovers.xsl"/>
  <xsl:include href="base/files.xsl"/>
  <xsl:include href="base/source.xsl"/>
  <xsl:include href="base/names.xsl"/>
  <xsl:include href="base/numbers.xsl"/>
  <xsl:include href="base/clock.xsl"/>
  <xsl:include href="base/languages.xsl"/>
  <xsl:include href="base/layout.xsl"/>

  <xsl:include href="score/tiers.xsl"/>
  <xsl:include href="score/times.xsl"/>

  <xsl:include href="tei/structure.xsl"/>
  <xsl:include href="tei/layers.xsl"/>
  <xsl:include href="tei/taxonomy.xsl"/>
  <xsl:include href="tei/media.xsl"/>
  <xsl:include href="tei/xenodata.xsl"/>

</xsl:stylesheet>
