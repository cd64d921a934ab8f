<?xml version="1.0" encoding="UTF-8"?>
<!--
  The text of a WebVTT cue: voices, tags, timestamps and escapes, as the parts that lib/subtitles/reader.xsl takes.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="vtt:entities" as="map(xs:string, xs:string)" select="map {'amp': '&amp;', 'lt': '&lt;', 'gt': '>',
    'nbsp': '&#xA0;', 'lrm': '&#x200E;', 'rlm': '&#x200F;', 'quot': '&quot;', 'apos': ''''}"/>

  <xsl:function name="vtt:parts" as="element(part)+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="tokens" as="element(tokens)">
      <tokens><xsl:sequence select="vtt:tokens($text)"/></tokens>
    </xsl:variable>
    <xsl:for-each-group select="$tokens/node()"
      group-starting-with="voice | node()[preceding-sibling::node()[1]/self::end]">
      <xsl:variable name="end" as="element(end)?" select="current-group()[last()]/self::end"/>
      <part speaker="{self::voice/@speaker}">
        <xsl:sequence select="self::voice/(@classes, @before)[string()], $end/@after[string()]"/>
        <xsl:if test="$end">
          <xsl:attribute name="closed" select="'true'"/>
        </xsl:if>
        <xsl:sequence select="current-group()[not(self::voice or self::end)]"/>
      </part>
    </xsl:for-each-group>
    <xsl:if test="not($text)">
      <part/>
    </xsl:if>
  </xsl:function>

  <!--
    The lines of the pattern are the start of a voice, its end, any other tag, and a character reference. The white
    space around a voice parts it from the next, and belongs to the words of neither.
  -->
  <xsl:function name="vtt:tokens" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" flags="x" regex="
        (\s*) &lt;v (\.[^\s&lt;>]*)? [ \t]+ ([^\s&lt;>][^&lt;>\n]*) >
      | &lt;/v> (\s*)
      | &lt; [^\s&lt;>][^&lt;>\n]* >
      | &amp; #?\w+ ;">
      <xsl:matching-substring>
        <xsl:variable name="speaker" as="xs:string" select="regex-group(3)"/>
        <xsl:choose>
          <xsl:when test="$speaker">
            <voice before="{regex-group(1)}" classes="{regex-group(2)}"
              speaker="{normalize-space(string-join(vtt:tokens($speaker)))}"/>
          </xsl:when>
          <xsl:when test="starts-with(., '&lt;/v>')"><end after="{regex-group(4)}"/></xsl:when>
          <xsl:when test="starts-with(., '&lt;')"><xsl:sequence select="vtt:tag(.)"/></xsl:when>
          <xsl:otherwise><xsl:sequence select="vtt:character(.)"/></xsl:otherwise>
        </xsl:choose>
      </xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- Players hide a tag that they do not know. Transcribers use such tags for noises, so we keep them as text. -->
  <xsl:function name="vtt:tag" as="element()">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:analyze-string select="$tag"
      regex="^&lt;(?:([0-9]+:[0-9:]+\.[0-9]+)|/?([biucv]|lang|ruby|rt)(\.[^\s]*)?(?:\s(.*))?)>$">
      <xsl:matching-substring>
        <xsl:variable name="time" as="xs:decimal?" select="lib:clock-seconds(regex-group(1))"/>
        <xsl:variable name="name" as="xs:string" select="regex-group(2)"/>
        <xsl:choose>
          <xsl:when test="exists($time)"><time at="{$time}" n="{.}"/></xsl:when>
          <xsl:when test="$name = ('', 'v')"><tag n="{.}"/></xsl:when>
          <xsl:when test="starts-with(., '&lt;/')"><close name="{$name}" n="{.}"/></xsl:when>
          <xsl:otherwise>
            <open name="{$name}" classes="{regex-group(3)}" value="{regex-group(4)}" n="{.}"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:matching-substring>
      <xsl:non-matching-substring><tag>{.}</tag></xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- The character of a reference. One that names none, or none that XML can hold, is kept as a tag. -->
  <xsl:function name="vtt:character" as="node()">
    <xsl:param name="reference" as="xs:string"/>
    <xsl:variable name="name" as="xs:string" select="substring($reference, 2, string-length($reference) - 2)"/>
    <xsl:variable name="character" as="xs:string?"
      select="$vtt:entities($name), vtt:code-point($name)[vtt:is-xml-character(.)] ! codepoints-to-string(.)"/>
    <xsl:choose>
      <xsl:when test="$character">{$character}</xsl:when>
      <xsl:otherwise><tag>{$reference}</tag></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- 233 for "#233" or "#xE9". -->
  <xsl:function name="vtt:code-point" as="xs:integer?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="matches($name, '^#[0-9]{1,7}$')">
        <xsl:sequence select="xs:integer(substring($name, 2))"/>
      </xsl:when>
      <xsl:when test="matches($name, '^#x[0-9a-f]{1,6}$', 'i')">
        <xsl:variable name="alphabet" as="xs:integer+" select="string-to-codepoints('0123456789abcdef')"/>
        <xsl:variable name="digits" as="xs:integer+"
          select="string-to-codepoints(lower-case(substring($name, 3))) ! (index-of($alphabet, .) - 1)"/>
        <xsl:sequence select="fold-left($digits, 0, function ($sum, $digit) {$sum * 16 + $digit})"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- From the space on: U+0020 to U+D7FF, U+E000 to U+FFFD, and U+10000 to U+10FFFF. -->
  <xsl:function name="vtt:is-xml-character" as="xs:boolean">
    <xsl:param name="code-point" as="xs:integer"/>
    <xsl:sequence select="$code-point ! (. ge 32 and . le 55295 or . ge 57344 and . le 65533
      or . ge 65536 and . le 1114111)"/>
  </xsl:function>

</xsl:stylesheet>
