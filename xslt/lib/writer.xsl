<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a writer imports. A writer takes the TEI from ts:prepared, reads its annotations tier by tier from ts:score or,
  if the target knows only times, from ts:intervals, and tells ts:report-losses what it holds. See
  docs/reference/score.md.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="core.xsl"/>
  <xsl:include href="to-tei/transcript.xsl"/>
  <xsl:include href="normalize/normalized.xsl"/>
  <xsl:include href="render/text.xsl"/>
  <xsl:include href="render/notation.xsl"/>
  <xsl:include href="words/words.xsl"/>
  <xsl:include href="from-tei/prepared.xsl"/>
  <xsl:include href="from-tei/score.xsl"/>
  <xsl:include href="from-tei/intervals.xsl"/>
  <xsl:include href="from-tei/lanes.xsl"/>
  <xsl:include href="from-tei/losses.xsl"/>

</xsl:stylesheet>
