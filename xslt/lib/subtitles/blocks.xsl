<?xml version="1.0" encoding="UTF-8"?>
<!--
  The blocks of a subtitle file. A cue is

    <cue line="7" id="intro" start="1.5" end="3" settings="align:start">its lines</cue>

  and anything else is a <block line="3">, of which the format makes what it can. A block with @own is one that the
  format defines, such as a WebVTT note. Lines of spaces around a cue's text are its @above and @below.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="times.xsl"/>

  <!-- Reports irregular times and stray text. -->
  <xsl:function name="cue:blocks" as="element()*">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="classified" as="element(lines)" select="cue:classified($lines)"/>
    <xsl:variable name="irregular" as="element(timing)*" select="$classified/timing[not(cue:is-regular(., $format))]"/>
    <xsl:variable name="counts-milliseconds" as="xs:boolean"
      select="cue:counts-milliseconds($irregular, $classified/timing, $format)"/>
    <xsl:variable name="paragraphs" as="element(paragraphs)">
      <paragraphs><xsl:sequence select="cue:paragraphs($classified, $format, $counts-milliseconds)"/></paragraphs>
    </xsl:variable>
    <xsl:sequence select="cue:report-times($irregular, $counts-milliseconds)"/>
    <xsl:sequence select="if ($paragraphs/block[not(@own)]) then cue:with-stray-text($paragraphs) else $paragraphs/*"/>
  </xsl:function>

  <!-- An element for each line: empty, the timing of a cue, the identifier above that, or any other line. -->
  <xsl:function name="cue:classified" as="element(lines)">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="is-timing" as="xs:boolean*" select="$lines ! cue:is-timing(.)"/>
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
      if (normalize-space($line-above)) then cue:is-number($line)
      else normalize-space($line) ne '' and not(starts-with($line, 'WEBVTT'))"/>
  </xsl:function>

  <xsl:function name="cue:is-number" as="xs:boolean">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="matches($text, '^\s*[0-9]+\s*$')"/>
  </xsl:function>

  <xsl:function name="cue:paragraphs" as="element()*">
    <xsl:param name="lines" as="element(lines)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="counts-milliseconds" as="xs:boolean"/>
    <xsl:for-each-group select="$lines/*"
      group-starting-with="empty | identifier | timing[not(preceding-sibling::*[1]/self::identifier)]">
      <xsl:variable name="timing" as="element(timing)?" select="current-group()[self::timing]"/>
      <xsl:variable name="text-lines" as="element(line)*" select="current-group()[self::line]"/>
      <xsl:variable name="text" as="xs:string" select="string-join($text-lines, '&#10;')"/>
      <xsl:choose>
        <xsl:when test="$timing">
          <cue>
            <xsl:sequence select="$timing/@line, self::identifier/@id"/>
            <xsl:sequence select="cue:timing-attributes($timing, $counts-milliseconds)"/>
            <xsl:sequence select="if ($text-lines[not(normalize-space())]) then cue:padded-text($text) else $text"/>
          </cue>
        </xsl:when>
        <xsl:when test="normalize-space($text)">
          <block line="{$text-lines[1]/@line}">
            <xsl:if test="$format eq 'vtt' and matches($text, '^(\s*WEBVTT|(NOTE|STYLE|REGION)(\s|$))')">
              <xsl:attribute name="own" select="'true'"/>
            </xsl:if>
            <xsl:value-of select="$text"/>
          </block>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cue:timing-attributes" as="attribute()+">
    <xsl:param name="timing" as="xs:string"/>
    <xsl:param name="counts-milliseconds" as="xs:boolean"/>
    <xsl:variable name="start" as="xs:string" select="normalize-space(substring-before($timing, '-->'))"/>
    <xsl:variable name="rest" as="xs:string" select="normalize-space(substring-after($timing, '-->'))"/>
    <xsl:attribute name="start" select="cue:seconds($start, $counts-milliseconds)"/>
    <xsl:attribute name="end" select="cue:seconds(substring-before($rest || ' ', ' '), $counts-milliseconds)"/>
    <xsl:if test="contains($rest, ' ')">
      <xsl:attribute name="settings" select="substring-after($rest, ' ')"/>
    </xsl:if>
  </xsl:function>

  <!-- A line of spaces only keeps a row of the screen free. -->
  <xsl:function name="cue:padded-text" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="from-words" as="xs:string" select="replace($text, '^(\s+$|\s*\n)', '')"/>
    <xsl:variable name="words" as="xs:string" select="replace($from-words, '\n\s*$', '')"/>
    <xsl:where-populated>
      <xsl:attribute name="above" select="substring($text, 1, string-length($text) - string-length($from-words))"/>
      <xsl:attribute name="below" select="substring($from-words, string-length($words) + 1)"/>
    </xsl:where-populated>
    <xsl:value-of select="$words"/>
  </xsl:function>

  <!-- What an empty line has parted from its cue goes back to it: the number before it, and text after it. -->
  <xsl:function name="cue:with-stray-text" as="element()*">
    <xsl:param name="paragraphs" as="element(paragraphs)"/>
    <xsl:variable name="runs" as="element(run)*">
      <xsl:for-each-group select="$paragraphs/*[not(cue:is-stray-number(.))]"
        group-starting-with="cue | block[@own or cue:is-broken-cue(.)]">
        <xsl:variable name="number" as="element(block)?" select="preceding-sibling::*[1][cue:is-stray-number(.)]"/>
        <run number="{normalize-space($number)}"><xsl:sequence select="current-group()"/></run>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="ts:warn('stray-text', 'Text stands after an empty line; it is joined to the cue before it.',
      cue:places($runs[cue] ! block))"/>
    <xsl:apply-templates select="$runs" mode="cue:rejoined"/>
  </xsl:function>

  <xsl:mode name="cue:rejoined" on-no-match="fail"/>

  <xsl:template match="run" mode="cue:rejoined" as="element(block)+">
    <xsl:sequence select="block"/>
  </xsl:template>

  <xsl:template match="run[cue]" mode="cue:rejoined" as="element(cue)">
    <cue>
      <xsl:sequence select="if (block) then cue/(@* except (@above, @below)) else cue/@*"/>
      <xsl:if test="string(@number)">
        <xsl:attribute name="id" select="@number"/>
      </xsl:if>
      <xsl:value-of select="cue[string()], block ! tokenize(., '\n')[normalize-space()]" separator="&#10;"/>
    </cue>
  </xsl:template>

  <xsl:function name="cue:is-stray-number" as="xs:boolean">
    <xsl:param name="paragraph" as="element()"/>
    <xsl:sequence select="
      $paragraph/self::block and cue:is-number($paragraph) and $paragraph/following-sibling::*[1]/self::cue[not(@id)]"/>
  </xsl:function>

  <!-- It has something like times, or begins with the number that is due and that the next cue does not have. -->
  <xsl:function name="cue:is-broken-cue" as="xs:boolean">
    <xsl:param name="block" as="element(block)"/>
    <xsl:variable name="number" as="xs:double" select="number(tokenize($block, '\n')[1])"/>
    <xsl:sequence select="
      matches($block, '-->|^\s*([0-9]+\s*\n\s*)?[0-9]+:[0-9]+:[0-9]+[.,:][0-9]')
      or $number eq number($block/preceding-sibling::cue[1]/@id) + 1
        and $number ne number($block/following-sibling::cue[1]/@id)"/>
  </xsl:function>

  <xsl:function name="cue:report-times" as="empty-sequence()">
    <xsl:param name="timings" as="element(timing)*"/>
    <xsl:param name="counts-milliseconds" as="xs:boolean"/>
    <xsl:variable name="reading" as="xs:string" select="
      if ($counts-milliseconds) then 'the digits after its seconds count milliseconds, so 0:0:3.90 is 3.09 seconds'
      else 'its last field is taken for seconds, with decimals'"/>
    <xsl:sequence select="ts:warn('bad-time', 'A time lacks fields or digits; ' || $reading || '.',
      cue:places($timings))"/>
  </xsl:function>

  <xsl:function name="cue:places" as="map(*)*">
    <xsl:param name="blocks" as="element()*"/>
    <xsl:sequence select="$blocks ! map {'line': xs:integer(@line), 'text': lib:quoted(.)}"/>
  </xsl:function>

</xsl:stylesheet>
