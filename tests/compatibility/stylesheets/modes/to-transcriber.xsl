<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives every turn a channel, and leaves the details of a speaker out. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/transcriber/from-tei.xsl"/>

  <xsl:template match="Turn/@startTime" mode="ts:to-transcriber">
    <xsl:next-match/>
    <xsl:attribute name="channel" select="'studio'"/>
  </xsl:template>

  <xsl:template match="tei:person[@n = 'Ida']" mode="ts:to-transcriber">
    <xsl:variable name="speaker" as="element(Speaker)">
      <xsl:next-match/>
    </xsl:variable>
    <Speaker id="{$speaker/@id}" name="Speaker {substring(@n, 1, 1)}"/>
  </xsl:template>

</xsl:stylesheet>
