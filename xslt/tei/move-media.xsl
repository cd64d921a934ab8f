<?xml version="1.0" encoding="UTF-8"?>
<!--
  TEI to TEI: rewrites relative links to recordings for a transcript that is written to another folder.

    java -jar saxon-he.jar -xsl:move-media.xsl -s:talk.xml -o:tei/talk.xml media-base=..
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="../lib/media/move.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()+">
    <xsl:sequence select="lib:line(0)"/>
    <xsl:apply-templates select="*"/>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:template match="tei:TEI/tei:text | tei:xenoData" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:recording/tei:media" as="element(tei:media)">
    <xsl:apply-templates select="." mode="lib:move-links"/>
  </xsl:template>

</xsl:stylesheet>
