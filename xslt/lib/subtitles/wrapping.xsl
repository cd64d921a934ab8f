<?xml version="1.0" encoding="UTF-8"?>
<!-- The words (words.xsl) of one cue as its lines, and the tags that a cut leaves open. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="cue:wrapped" as="node()*">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="indent" as="xs:integer"/>
    <xsl:variable name="filled" as="xs:integer*" select="cue:filled-lines($words, $indent)"/>
    <xsl:variable name="line-starts" as="xs:integer*"
      select="if (count($filled) eq 1 and $filled gt 1) then cue:second-line($words, $indent) else $filled"/>
    <xsl:for-each select="$words">
      <xsl:variable name="gap" as="node()*" select="if (position() eq 1) then () else ?gap"/>
      <xsl:variable name="joint" as="xs:string"
        select="if (position() = $line-starts) then '&#10;' else if ($gap[self::space]) then ' ' else ''"/>
      <xsl:variable name="place" as="element()?" select="$gap[self::space or self::break][1]"/>
      <xsl:for-each select="$gap">
        <xsl:sequence select="if (. is $place) then lib:text($joint) else .[not(self::space or self::break)]"/>
      </xsl:for-each>
      <xsl:if test="not($place)">{$joint}</xsl:if>
      <xsl:sequence select="?nodes"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The first word of a line stays on it, however long it is. After a label it need not. -->
  <xsl:function name="cue:overflows" as="xs:boolean">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="line-start" as="xs:integer"/>
    <xsl:sequence select="$word?to - $line-start gt $cue:width and $word?from gt $line-start"/>
  </xsl:function>

  <!-- The numbers of the words that begin a new line if each line takes all that it can. -->
  <xsl:function name="cue:filled-lines" as="xs:integer*">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="indent" as="xs:integer"/>
    <xsl:iterate select="$words">
      <xsl:param name="line-start" as="xs:integer" select="head($words)?from - $indent"/>
      <xsl:if test="cue:overflows(., $line-start) and $cue:most-lines gt 1">
        <xsl:sequence select="position()"/>
        <xsl:next-iteration>
          <xsl:with-param name="line-start" select="?from"/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!-- Two lines are of about one length, and part at punctuation where they can. -->
  <xsl:function name="cue:second-line" as="xs:integer">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="indent" as="xs:integer"/>
    <xsl:variable name="merits" as="xs:double+">
      <xsl:for-each select="1 to count($words) - 1">
        <xsl:variable name="i" as="xs:integer" select="."/>
        <xsl:variable name="upper" as="xs:integer" select="$words[$i]?to - head($words)?from + $indent"/>
        <xsl:variable name="lower" as="xs:integer" select="$words[last()]?to - $words[$i + 1]?from"/>
        <xsl:variable name="excess" as="xs:integer" select="max((0, $upper - $cue:width, $lower - $cue:width))"/>
        <xsl:sequence select="cue:joint($words, $i) - abs($upper - $lower) div $cue:width - $excess * 10"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="index-of($merits, max($merits))[1] + 1"/>
  </xsl:function>

  <!-- The start tags that are open after some nodes, the outermost first. -->
  <xsl:function name="cue:open-tags" as="element(cue:tag)*">
    <xsl:param name="open-before" as="element(cue:tag)*"/>
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="fold-left($nodes[self::cue:tag/@name], $open-before,
      function ($open, $tag) {if ($tag/@closes) then $open[position() lt last()] else ($open, $tag)})"/>
  </xsl:function>

  <xsl:function name="cue:end-tag" as="element(cue:tag)">
    <xsl:param name="start-tag" as="element(cue:tag)"/>
    <cue:tag name="{$start-tag/@name}" closes="true"/>
  </xsl:function>

</xsl:stylesheet>
