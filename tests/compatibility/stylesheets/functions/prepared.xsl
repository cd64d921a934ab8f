<?xml version="1.0" encoding="UTF-8"?>
<!-- A new writer that works on the TEI: a line for each utterance, with its speaker and its start. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/lib/writer.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:for-each select="$tei/tei:text/tei:body/tei:annotationBlock[tei:u]">
      <xsl:variable name="person" as="element(tei:person)" select="$tei//tei:person['#' || @xml:id = current()/@who]"/>
      <xsl:variable name="start" as="element(tei:when)" select="$tei//tei:when['#' || @xml:id = current()/@start]"/>
      <xsl:text>{$start/@interval} {$person/@n}: {tei:u}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
