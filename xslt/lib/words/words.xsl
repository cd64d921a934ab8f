<?xml version="1.0" encoding="UTF-8"?>
<!--
  How a writer reads tokens and their annotations, wherever these came from. docs/reference/words.md describes the
  markup.

    lib:tokens($u)             the w and pc elements
    lib:timed-tokens($u)       each with its times
    lib:analyses($token)       what is said about it: values, morphemes, the words of a contraction, alternatives
    lib:phones($token)
    lib:utterance-values($u)   translations, references and whatever else is said about the whole utterance
    lib:tier-kind($category)

  A writer of interlinear text also includes interlinear.xsl, and one with a row for each token cells.xsl.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="tokens.xsl"/>
  <xsl:include href="values.xsl"/>
  <xsl:include href="analyses.xsl"/>
  <xsl:include href="readings.xsl"/>
  <xsl:include href="word-forms.xsl"/>
  <xsl:include href="chat.xsl"/>
  <xsl:include href="written.xsl" use-when="$lib:has-markup"/>

</xsl:stylesheet>
