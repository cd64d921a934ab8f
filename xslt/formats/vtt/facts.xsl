<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of a WebVTT file, for tei/compare.xsl. See lib/facts.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:ts="urn:tei-spoken"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>
  <xsl:include href="../../lib/subtitles/facts.xsl"/>

  <!-- The start tag of a voice. Its groups are the classes and the name. -->
  <xsl:variable name="vtt:voice" as="xs:string" static="yes" select="'&lt;v(\.[^\s>]*)?[ \t]+([^>]*)>'"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="paragraphs" as="element()*" select="cue:paragraphs(ts:source-text())"/>
    <ts:facts ts:origin="vtt">
      <xsl:sequence select="cue:tier-facts($paragraphs[self::cue] ! vtt:stretches(.))"/>
      <xsl:for-each select="$paragraphs">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:if test="self::text and normalize-space() ne 'WEBVTT'">
          <block ts:key="{$i}" before="{$paragraphs[$i + 1]/@start}">{.}</block>
        </xsl:if>
      </xsl:for-each>
    </ts:facts>
  </xsl:template>

  <xsl:function name="vtt:stretches" as="map(*)*">
    <xsl:param name="cue" as="element(cue)"/>
    <!-- U+FDD0 is no character, so it is free to mark the cuts. -->
    <xsl:variable name="cut" as="xs:string" select="string($cue)
      => replace('\s*(' || $vtt:voice || ')', '&#xFDD0;$1') => replace('&lt;/v>\s*', '&#xFDD0;')"/>
    <xsl:for-each select="if (normalize-space($cue)) then tokenize($cut, '&#xFDD0;')[. ne ''] else string($cue)">
      <xsl:variable name="speaker" as="xs:string"
        select="if (matches(., $vtt:voice)) then replace(., $vtt:voice || '.*', '$2', 's') else ''"/>
      <xsl:variable name="text" as="xs:string"
        select="replace(., $vtt:voice, '') => replace('&lt;(/?([biucv]|lang|ruby|rt)([.\s][^>]*)?|[0-9:.]+)>', '')"/>
      <!-- The hours of a timestamp are optional. -->
      <xsl:variable name="markup" as="xs:string"
        select="replace(., $vtt:voice, '$1') => replace('&lt;00:([0-9]+:)', '&lt;$1')"/>
      <xsl:sequence select="map {'cue': $cue, 'speaker': normalize-space(vtt:unescaped($speaker)),
        'text': vtt:unescaped($text), 'markup': vtt:unescaped($markup)}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="vtt:unescaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string regex="&amp;(amp|lt|gt|quot|apos|#[0-9]+|#x[0-9a-fA-F]+);" select="$text
        => replace('&amp;nbsp;', '&#xA0;') => replace('&amp;lrm;', '&#x200E;') => replace('&amp;rlm;', '&#x200F;')">
        <xsl:matching-substring>
          <xsl:try select="string(parse-xml-fragment(.))"><xsl:catch select="."/></xsl:try>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
