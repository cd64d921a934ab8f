<?xml version="1.0" encoding="UTF-8"?>
<!-- Where among the words (words.xsl) of an utterance a cue ends. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../sentence-ends.xsl"/>

  <!-- The number of the word with which a cue ends. -->
  <xsl:function name="cue:last-word" as="xs:integer">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="indent" as="xs:integer"/>
    <xsl:variable name="furthest" as="xs:integer" select="cue:furthest($words, $first, $indent)"/>
    <xsl:variable name="room" as="xs:integer" select="max((1, $words[$furthest]?to - $words[$first]?from))"/>
    <!-- A sentence that needs two cues is shared evenly, so that its last words are not left alone. -->
    <xsl:variable name="stop" as="xs:integer?" select="
      ($furthest + 1 to 2 * $furthest - $first + 1)[cue:must-end($words, .) or cue:ends-sentence($words, .)][1]"/>
    <xsl:variable name="aim" as="xs:double"
      select="min(($room, $stop ! subsequence($words, ., 1) ! (?to - $words[$first]?from) div 2))"/>
    <xsl:variable name="merits" as="xs:double*">
      <xsl:for-each select="$first to $furthest">
        <xsl:variable name="i" as="xs:integer" select="."/>
        <xsl:variable name="is-readable" as="xs:boolean"
          select="$words[$i]?end - $words[$first]?start ge $cue:shortest"/>
        <xsl:variable name="miss" as="xs:double" select="abs($words[$i]?to - $words[$first]?from - $aim) div $room"/>
        <xsl:sequence select="(if ($is-readable) then cue:joint($words, $i) else -0.5) - $miss"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="
      if (cue:must-end($words, $furthest)) then $furthest else $first - 1 + index-of($merits, max($merits))[last()]"/>
  </xsl:function>

  <xsl:function name="cue:must-end" as="xs:boolean">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="i" as="xs:integer"/>
    <xsl:sequence select="not($words[$i + 1]?nodes) or $words[$i + 1]?start - $words[$i]?end ge $cue:long-pause"/>
  </xsl:function>

  <!-- The last word for which a cue has room and time. -->
  <xsl:function name="cue:furthest" as="xs:integer">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="indent" as="xs:integer"/>
    <xsl:iterate select="$first to count($words)">
      <xsl:param name="line" as="xs:integer" select="1"/>
      <xsl:param name="line-start" as="xs:integer" select="$words[$first]?from - $indent"/>
      <xsl:variable name="i" as="xs:integer" select="."/>
      <xsl:variable name="wraps" as="xs:boolean" select="cue:overflows($words[$i], $line-start)"/>
      <xsl:variable name="is-full" as="xs:boolean"
        select="$wraps and $line ge $cue:most-lines or $words[$i]?end - $words[$first]?start gt $cue:longest"/>
      <xsl:choose>
        <xsl:when test="$i gt $first and ($is-full or cue:must-end($words, $i - 1))">
          <xsl:break select="$i - 1"/>
        </xsl:when>
        <xsl:when test="$wraps">
          <xsl:next-iteration>
            <xsl:with-param name="line" select="$line + 1"/>
            <xsl:with-param name="line-start" select="$words[$i]?from"/>
          </xsl:next-iteration>
        </xsl:when>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <!-- How good a place for a break the gap after word $i is. One is worth as much as a full cue or line. -->
  <xsl:function name="cue:joint" as="xs:double">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="i" as="xs:integer"/>
    <xsl:variable name="word" as="map(*)" select="$words[$i]"/>
    <xsl:variable name="by-sense" as="xs:double">
      <xsl:choose>
        <xsl:when test="cue:ends-sentence($words, $i)">1</xsl:when>
        <xsl:when test="matches($word?text, '[,;:–—、，；：،][&quot;”’»]*$')">0.5</xsl:when>
        <xsl:when test="$words[$i + 1]?start - $word?end ge $cue:short-pause">0.4</xsl:when>
        <!-- In most languages a very short word, such as an article or a preposition, belongs with the next. -->
        <xsl:when test="matches($word?text, '^\p{L}{1,3}\.?$')">-0.15</xsl:when>
        <xsl:otherwise>0</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="if ($word?is-timed) then $by-sense + 0.2 else $by-sense"/>
  </xsl:function>

  <xsl:function name="cue:ends-sentence" as="xs:boolean">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="i" as="xs:integer"/>
    <xsl:sequence select="lib:ends-sentence($words[$i]?text, $words[$i + 1]?text)"/>
  </xsl:function>

</xsl:stylesheet>
