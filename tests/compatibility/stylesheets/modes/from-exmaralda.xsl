<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves a tier and an event out, and makes a title and annotations of the score itself. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/exmaralda/to-tei.xsl"/>

  <xsl:template match="tier[@category = 'nn']" mode="ts:from-exmaralda"/>

  <xsl:template match="event[starts-with(., '((hustet))')]" mode="ts:from-exmaralda"/>

  <xsl:template match="tier[@category = 'en']/event" mode="ts:from-exmaralda">
    <xsl:param name="prefix" as="xs:string" tunnel="yes"/>
    <ts:annotation id="{$prefix}{position()}" start="{@start}" end="{@end}">{upper-case(.)}</ts:annotation>
  </xsl:template>

  <xsl:template match="transcription-name" mode="ts:from-exmaralda">
    <tei:title>{.}, part one</tei:title>
  </xsl:template>

</xsl:stylesheet>
