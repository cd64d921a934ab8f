<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of an SRT file, for tei/compare.xsl. See lib/facts.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:srt="urn:tei-spoken:private:srt"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>
  <xsl:include href="../../lib/subtitles/facts.xsl"/>
  <xsl:include href="speakers.xsl"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="paragraphs" as="element()*"
      select="cue:paragraphs(replace(ts:source-text(), '^[ \t]+$', '', 'm'))"/>
    <!-- A number that only counts the cues is no fact. -->
    <xsl:variable name="cues" as="element(cue)*">
      <xsl:for-each select="$paragraphs[self::cue]">
        <xsl:variable name="number" as="xs:string" select="string(position())"/>
        <cue><xsl:sequence select="@* except @id[normalize-space() eq $number], text()"/></cue>
      </xsl:for-each>
    </xsl:variable>
    <ts:facts ts:origin="srt">
      <xsl:sequence select="cue:tier-facts(
        if (srt:has-speakers($cues)) then srt:labelled-stretches($cues) else $cues ! srt:stretch(., '', .))"/>
      <xsl:for-each select="$paragraphs[self::text]">
        <block ts:key="{position()}">{.}</block>
      </xsl:for-each>
    </ts:facts>
  </xsl:template>

  <xsl:function name="srt:labelled-stretches" as="map(*)*">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:for-each-group select="$cues" group-starting-with="cue[srt:label(.)]">
      <xsl:variable name="speaker" as="xs:string" select="srt:name(srt:label(.))"/>
      <xsl:sequence select="current-group() ! srt:stretch(., $speaker, substring-after(., srt:label(.)))"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="srt:stretch" as="map(*)">
    <xsl:param name="cue" as="element(cue)"/>
    <xsl:param name="speaker" as="xs:string"/>
    <xsl:param name="markup" as="xs:string"/>
    <xsl:variable name="text" as="xs:string"
      select="replace($markup, '&lt;/?([bius]|font)( [^>]*)?>|\{\\[^}]*\}', '', 'i')"/>
    <xsl:sequence select="map {'cue': $cue, 'speaker': $speaker, 'text': $text, 'markup': $markup}"/>
  </xsl:function>

</xsl:stylesheet>
