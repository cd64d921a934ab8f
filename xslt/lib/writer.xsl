<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a writer imports. A writer takes the TEI from ts:prepared, reads its annotations tier by tier from ts:score or,
  if the target knows only times, from ts:intervals, and tells ts:report-losses what it holds. See
  docs/reference/score.md.

  Compiling all this takes longer than writing an ordinary transcript. So the Python driver leaves out the parts that
  pipeline/needs.xsl finds the transcript has no use for. Run in any other way, a writer has them all, as
  "normaliser" and "markup" bring the rest. A need that ends in "-functions" is that of a writer which calls on a part
  whatever the transcript is like (pipeline/savings.xsl). A rule that matters without a part must not stand in it.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:param name="lib:needs" static="yes" as="xs:string" select="'normaliser markup'"/>

  <xsl:variable name="lib:has-normaliser" static="yes" as="xs:boolean"
    select="tokenize($lib:needs) = ('normaliser', 'new-ids')"/>
  <xsl:variable name="lib:has-markup" static="yes" as="xs:boolean"
    select="tokenize($lib:needs) = ('markup', 'markup-functions')"/>
  <xsl:variable name="lib:has-words" static="yes" as="xs:boolean"
    select="$lib:has-markup or tokenize($lib:needs) = 'word-functions'"/>
  <xsl:variable name="lib:has-kinds" static="yes" as="xs:boolean"
    select="$lib:has-normaliser or tokenize($lib:needs) = ('kind-functions', 'word-events')"/>

  <xsl:include href="common.xsl"/>
  <xsl:include href="tiers/labels.xsl" use-when="$lib:has-words or $lib:has-kinds"/>
  <xsl:include href="tiers/names.xsl" use-when="$lib:has-words or $lib:has-kinds"/>
  <xsl:include href="tiers/languages.xsl" use-when="$lib:has-words or $lib:has-kinds"/>
  <xsl:include href="tiers/shapes.xsl" use-when="$lib:has-kinds"/>
  <xsl:include href="tiers/kinds.xsl" use-when="$lib:has-kinds"/>
  <xsl:include href="tiers/list.xsl" use-when="$lib:has-normaliser"/>
  <xsl:include href="to-tei/transcript.xsl" use-when="$lib:has-normaliser"/>
  <xsl:include href="normalize/normalized.xsl" use-when="$lib:has-normaliser"/>
  <xsl:include href="render/text.xsl"/>
  <xsl:include href="render/notation.xsl"/>
  <xsl:include href="words/words.xsl" use-when="$lib:has-words"/>
  <xsl:include href="from-tei/prepared.xsl"/>
  <xsl:include href="from-tei/score.xsl"/>
  <xsl:include href="from-tei/intervals.xsl"/>
  <xsl:include href="from-tei/lanes.xsl"/>
  <xsl:include href="from-tei/losses.xsl"/>

</xsl:stylesheet>
