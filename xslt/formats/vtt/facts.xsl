<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of a WebVTT file, for tei/compare.xsl. See lib/facts.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>
  <xsl:include href="../../lib/subtitles/facts.xsl"/>
  <xsl:include href="../../lib/character-references.xsl"/>

  <!-- The start tag of a voice. Its groups are the classes and the name. -->
  <xsl:variable name="vtt:voice" as="xs:string" static="yes" select="'&lt;v(\.[^\s>]*)?[ \t]+([^&lt;>\n]*)>'"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="paragraphs" as="element()*" select="cue:paragraphs(ts:source-text(), 'vtt')"/>
    <xsl:variable name="cues" as="element(cue)*" select="$paragraphs[self::cue]"/>
    <xsl:variable name="stretches" as="map(*)*" select="
      if ($cues[matches(., $vtt:voice)]) then $cues ! vtt:voices(.) else cue:labelled-stretches($cues, vtt:words#1)"/>
    <ts:facts ts:origin="vtt">
      <xsl:sequence select="cue:tier-facts($stretches ! map:put(., 'markup', vtt:markup(?markup)))"/>
      <xsl:for-each select="$paragraphs[not(self::text and normalize-space() eq 'WEBVTT')]">
        <xsl:if test="self::text">
          <block ts:key="{position()}">
            <xsl:if test="matches(., '^NOTE(\s|$)')">
              <xsl:attribute name="keyword" select="'NOTE'"/>
            </xsl:if>
            <xsl:value-of select="replace(., '^NOTE(\s|$)|\s+$', '')"/>
          </block>
        </xsl:if>
      </xsl:for-each>
    </ts:facts>
  </xsl:template>

  <xsl:function name="vtt:voices" as="map(*)*">
    <xsl:param name="cue" as="element(cue)"/>
    <!-- U+FDD0 is no character, so it is free to mark the cuts. -->
    <xsl:variable name="cut" as="xs:string" select="string($cue)
      => replace('\s*(' || $vtt:voice || ')', '&#xFDD0;$1') => replace('&lt;/v>\s*', '&#xFDD0;')"/>
    <xsl:for-each select="if (normalize-space($cue)) then tokenize($cut, '&#xFDD0;')[. ne ''] else string($cue)">
      <xsl:variable name="speaker" as="xs:string"
        select="if (matches(., $vtt:voice)) then replace(., $vtt:voice || '.*', '$2', 's') else ''"/>
      <xsl:sequence select="map {'cue': $cue, 'position': position(), 'speaker': normalize-space(vtt:words($speaker)),
        'text': vtt:words(replace(., $vtt:voice, '')), 'markup': replace(., $vtt:voice, '$1')}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="vtt:words" as="xs:string">
    <xsl:param name="markup" as="xs:string"/>
    <xsl:sequence select="
      lib:without-references(replace($markup, '&lt;(/?([biucv]|lang|ruby|rt)([.\s][^>]*)?|[0-9:.]+)>', ''))"/>
  </xsl:function>

  <!-- The hours of a timestamp are optional, and so is the end tag of ruby's last reading. -->
  <xsl:function name="vtt:markup" as="xs:string">
    <xsl:param name="markup" as="xs:string"/>
    <xsl:sequence select="
      $markup => replace('&lt;00:([0-9]+:)', '&lt;$1') => replace('&lt;/rt>(&lt;/ruby>)', '$1')
      => lib:without-references()"/>
  </xsl:function>

</xsl:stylesheet>
