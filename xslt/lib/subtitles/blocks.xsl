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
    <xsl:for-each-group select="cue:classified($lines)/*"
      group-starting-with="empty | identifier | timing[not(preceding-sibling::*[1]/self::identifier)]">
      <xsl:variable name="timing" as="element(timing)?" select="current-group()[self::timing]"/>
      <xsl:variable name="text-lines" as="element(line)*" select="current-group()[self::line]"/>
      <xsl:variable name="text" as="xs:string" select="string-join($text-lines, '&#10;')"/>
      <xsl:choose>
        <xsl:when test="$timing">
          <cue><xsl:sequence select="$timing/@line, self::identifier/@id, cue:timing-attributes($timing)"/>{$text}</cue>
        </xsl:when>
        <xsl:when test="normalize-space($text)">
          <block line="{$text-lines[1]/@line}">{$text}</block>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <!-- An element for each line: empty, the timing of a cue, the identifier above that, or any other line. -->
  <xsl:function name="cue:classified" as="element(lines)">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="is-timing" as="xs:boolean*" select="$lines ! (contains(., '-->') and matches(., $cue:timing))"/>
    <lines>
      <xsl:for-each select="$lines">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:choose>
          <xsl:when test=". eq ''"><empty/></xsl:when>
          <xsl:when test="$is-timing[$i]"><timing line="{$i}">{.}</timing></xsl:when>
          <xsl:when test="$is-timing[$i + 1] and cue:is-identifier(., $lines[$i - 1])"><identifier id="{.}"/></xsl:when>
          <xsl:otherwise><line line="{$i}">{.}</line></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </lines>
  </xsl:function>

  <!-- Where the empty line between two cues is missing, a number before the times still begins the second. -->
  <xsl:function name="cue:is-identifier" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:param name="line-above" as="xs:string?"/>
    <xsl:sequence select="
      if (normalize-space($line-above)) then matches($line, '^\s*[0-9]+\s*$') else normalize-space($line) ne ''"/>
  </xsl:function>

  <xsl:function name="cue:timing-attributes" as="attribute()+">
    <xsl:param name="timing" as="xs:string"/>
    <xsl:analyze-string select="$timing" regex="{$cue:timing}">
      <xsl:matching-substring>
        <xsl:attribute name="start" select="lib:clock-seconds(regex-group(1))"/>
        <xsl:attribute name="end" select="lib:clock-seconds(regex-group(2))"/>
        <xsl:if test="normalize-space(regex-group(3))">
          <xsl:attribute name="settings" select="normalize-space(regex-group(3))"/>
        </xsl:if>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="cue:places" as="map(*)*">
    <xsl:param name="blocks" as="element()*"/>
    <xsl:sequence select="$blocks ! map {'line': xs:integer(@line), 'text': lib:quoted(.)}"/>
  </xsl:function>

</xsl:stylesheet>
