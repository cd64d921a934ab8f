<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of an SRT file, for tei/compare.xsl. See lib/facts.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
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
    <xsl:variable name="cues" as="element(cue)*">
      <xsl:for-each select="$paragraphs[self::cue]">
        <xsl:variable name="number" as="xs:string" select="string(position())"/>
        <cue><xsl:sequence select="@* except @id[normalize-space() eq $number], text()"/></cue>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="named" as="xs:boolean" select="srt:has-speakers($cues ! string())"/>
    <xsl:variable name="stretches" as="map(*)*">
      <xsl:for-each-group select="$cues" group-starting-with="*[$named and srt:label(.)]">
        <xsl:variable name="speaker" as="xs:string" select="srt:name(srt:label(.)[$named])"/>
        <xsl:for-each select="current-group()">
          <xsl:variable name="said" as="xs:string" select="substring-after(., srt:label(.)[$named])"/>
          <xsl:sequence select="map {'cue': ., 'speaker': $speaker,
            'text': replace($said, '&lt;/?([bius]|font)( [^>]*)?>|\{\\[^}]*\}', '', 'i'), 'markup': $said}"/>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:variable>
    <ts:facts ts:origin="srt">
      <xsl:sequence select="cue:tier-facts($stretches)"/>
      <xsl:for-each select="$paragraphs[self::text]">
        <block ts:key="{position()}">{.}</block>
      </xsl:for-each>
    </ts:facts>
  </xsl:template>

</xsl:stylesheet>
