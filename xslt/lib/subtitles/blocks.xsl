<?xml version="1.0" encoding="UTF-8"?>
<!--
  The blocks of a subtitle file. A cue is

    <cue line="7" id="intro" start="1.5" end="3" settings="align:start">its lines</cue>

  and anything else is a <block line="3">, of which the format makes what it can.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- More than the formats allow: files in the wild have bare seconds, either decimal mark and short fields. -->
  <xsl:variable name="cue:time" as="xs:string" static="yes" select="'(?:[0-9]+:){0,2}[0-9]+(?:[.,][0-9]+)?'"/>
  <xsl:variable name="cue:timing" as="xs:string" static="yes"
    select="'^\s*(' || $cue:time || ')\s*-->\s*(' || $cue:time || ')(?:\s+(.*))?$'"/>

  <xsl:function name="cue:blocks" as="element()*">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="timed" as="xs:boolean*" select="$lines ! (contains(., '-->') and matches(., $cue:timing))"/>
    <!-- Where the empty line between two cues is missing, a number before the times still begins the second. -->
    <xsl:variable name="named" as="xs:boolean*" select="$lines ! (let $i := position() return
      boolean($timed[$i + 1]) and not($timed[$i]) and normalize-space() ne ''
      and (not(normalize-space($lines[$i - 1])) or matches(., '^\s*[0-9]+\s*$')))"/>
    <xsl:variable name="numbered" as="map(*)*" select="$lines ! (let $i := position() return map {
      'line': $i, 'text': ., 'timed': $timed[$i],
      'first': not($lines[$i - 1]) or $named[$i] or $timed[$i] and not($named[$i - 1])})[?text]"/>
    <xsl:for-each-group select="$numbered" group-starting-with=".[?first]">
      <xsl:variable name="timing" as="map(*)?" select="current-group()[?timed]"/>
      <xsl:choose>
        <xsl:when test="exists($timing)">
          <cue line="{$timing?line}">
            <xsl:if test="not(?timed)">
              <xsl:attribute name="id" select="?text"/>
            </xsl:if>
            <xsl:analyze-string select="$timing?text" regex="{$cue:timing}">
              <xsl:matching-substring>
                <xsl:attribute name="start" select="lib:clock-seconds(regex-group(1))"/>
                <xsl:attribute name="end" select="lib:clock-seconds(regex-group(2))"/>
                <xsl:if test="normalize-space(regex-group(3))">
                  <xsl:attribute name="settings" select="normalize-space(regex-group(3))"/>
                </xsl:if>
              </xsl:matching-substring>
            </xsl:analyze-string>
            <xsl:value-of select="current-group()[?line gt $timing?line] ! ?text" separator="&#10;"/>
          </cue>
        </xsl:when>
        <xsl:when test="exists(current-group()[normalize-space(?text)])">
          <block line="{?line}">{string-join(current-group() ! ?text, '&#10;')}</block>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cue:places" as="map(*)*">
    <xsl:param name="blocks" as="element()*"/>
    <xsl:sequence select="$blocks ! map {'line': xs:integer(@line), 'text': lib:quoted(.)}"/>
  </xsl:function>

</xsl:stylesheet>
