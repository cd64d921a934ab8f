<?xml version="1.0" encoding="UTF-8"?>
<!--
  JSON of an unknown make may have Whisper's keys and count in milliseconds. The pace of the speech shows it: people say
  some 15 characters a second.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The unit of the times in a recogniser's JSON whose make we do not know: "s" or "ms". By default the
    pace of the speech decides.</xd:desc></xd:doc>
  <xsl:param name="json-unit" as="xs:string?" select="()"/>

  <xsl:function name="whisper:in-seconds" as="element(segment)*">
    <xsl:param name="segments" as="element(segment)*"/>
    <xsl:param name="json" as="element()"/>
    <xsl:variable name="is-known" as="xs:boolean"
      select="$json/@whisper:vendor != 'the recogniser' or $json/fn:array/fn:map/*/@key = 'offsets'"/>
    <xsl:variable name="unit" as="xs:string"
      select="if ($is-known) then 's' else if ($json-unit) then $json-unit else whisper:guessed-unit($segments)"/>
    <xsl:if test="not(($json-unit, 's')[1] = ('s', 'ms'))">
      <xsl:sequence select="
        ts:fail('bad-parameter', 'The parameter json-unit is s or ms, not ' || lib:quoted($json-unit) || '.', ())"/>
    </xsl:if>
    <xsl:choose>
      <xsl:when test="$unit eq 'ms'">
        <xsl:apply-templates select="$segments" mode="whisper:from-milliseconds"/>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$segments"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:mode name="whisper:from-milliseconds" on-no-match="shallow-copy"/>

  <xsl:template match="@start | @end" mode="whisper:from-milliseconds" as="attribute()">
    <xsl:attribute name="{name()}" select="round(xs:decimal(.) * 0.001, $whisper:decimals)"/>
  </xsl:template>

  <xsl:function name="whisper:guessed-unit" as="xs:string">
    <xsl:param name="segments" as="element(segment)*"/>
    <xsl:variable name="sample" as="element()*"
      select="subsequence($segments ! (if (@start and @end) then . else word[@start and @end]), 1, 200)"/>
    <xsl:variable name="seconds" as="xs:double" select="sum($sample ! (@end - @start))"/>
    <xsl:variable name="characters" as="xs:integer"
      select="sum($sample ! string-length(if (string(@text)) then @text else string-join(word/@text, ' ')))"/>
    <xsl:variable name="pace" as="xs:double" select="if ($seconds gt 0) then $characters div $seconds else 15"/>
    <xsl:variable name="place" as="map(*)?" select="head($sample) ! map {'line': xs:integer(@line)}"/>
    <!-- Whisper's own decoder values show that these are its seconds, however little was said in them. -->
    <xsl:variable name="is-whisper" as="xs:boolean" select="$segments[1]/value/@key = ('avg_logprob', 'seek')"/>
    <xsl:choose>
      <xsl:when test="$is-whisper or $pace ge 0.15 or $characters eq 0">s</xsl:when>
      <xsl:when test="$pace * 1000 ge 1 and $seconds div count($sample) gt 60">
        <xsl:sequence select="ts:warn('time-units', 'As seconds the times are far too long for the speech, so they are
          taken for milliseconds. The parameter json-unit=s keeps them.', $place), 'ms'"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="ts:warn('time-units', 'The times are taken for seconds, though they are very long for the
          speech. The parameter json-unit=ms takes them for milliseconds.', $place), 's'"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
