<?xml version="1.0" encoding="UTF-8"?>
<!-- Replaces the words that show what a tier holds with a project's letters. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/praat/to-tei.xsl"/>

  <xsl:variable name="ts:tier-words" as="element(words)+">
    <words kind="annotation">b</words>
    <words kind="incident">c</words>
    <words kind="kinesic">d</words>
    <words kind="vocal">e+</words>
    <words kind="utterance">a</words>
  </xsl:variable>

</xsl:stylesheet>
