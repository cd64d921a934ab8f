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

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="paragraphs" as="element()*"
      select="cue:paragraphs(replace(ts:source-text(), '^[ \t]+$', '', 'm'), 'srt')"/>
    <!-- A number that only counts the cues is no fact. -->
    <xsl:variable name="cues" as="element(cue)*">
      <xsl:for-each select="$paragraphs[self::cue]">
        <xsl:variable name="number" as="xs:string" select="string(position())"/>
        <cue><xsl:sequence select="@* except @id[. eq $number], text()"/></cue>
      </xsl:for-each>
    </xsl:variable>
    <ts:facts ts:origin="srt">
      <xsl:sequence select="cue:tier-facts(cue:labelled-stretches($cues, srt:words#1))"/>
      <xsl:for-each select="$paragraphs[self::text]">
        <block ts:key="{position()}">{.}</block>
      </xsl:for-each>
    </ts:facts>
  </xsl:template>

  <xsl:function name="srt:words" as="xs:string">
    <xsl:param name="markup" as="xs:string"/>
    <xsl:sequence select="replace($markup, '&lt;/?([bius]|font)( [^>]*)?>|\{\\[^}]*\}', '', 'i')"/>
  </xsl:function>

</xsl:stylesheet>
