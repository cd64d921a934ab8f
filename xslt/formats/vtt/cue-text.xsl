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
    <xsl:variable name="tokens"
      as="element()"><tokens><xsl:sequence select="vtt:tokens($text)"/></tokens></xsl:variable>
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

  <!-- The white space around a voice parts it from the next, and belongs to the words of neither. -->
  <xsl:function name="vtt:tokens" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" flags="x" regex="
      (\s*)&lt;v(\.[^\s&lt;>]*)?[ \t]+([^\s&lt;>][^&lt;>\n]*)> | (&lt;/v>)(\s*)
      | &lt;[^\s&lt;>][^&lt;>\n]*> | &amp;#?\w+;">
      <xsl:matching-substring>
        <xsl:choose>
          <xsl:when test="regex-group(3)">
            <voice speaker="{normalize-space(string-join(vtt:tokens(regex-group(3))))}" classes="{regex-group(2)}"
              before="{regex-group(1)}"/>
          </xsl:when>
          <xsl:when test="regex-group(4)"><end after="{regex-group(5)}"/></xsl:when>
          <xsl:when test="starts-with(., '&amp;')"><xsl:sequence select="vtt:character(.)"/></xsl:when>
          <xsl:otherwise><xsl:sequence select="vtt:tag(.)"/></xsl:otherwise>
        </xsl:choose>
      </xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- Players hide a tag that they do not know. Transcribers use such tags for noises, so we keep them as text. -->
  <xsl:function name="vtt:tag" as="element()">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:analyze-string select="$tag"
      regex="^&lt;(?:([0-9]+:[0-9:]+\.[0-9]+)|(/?)([biucv]|lang|ruby|rt)(\.[^\s]*)?(?:\s(.*))?)>$">
      <xsl:matching-substring>
        <xsl:choose>
          <xsl:when test="exists(lib:clock-seconds(regex-group(1)))">
            <time at="{lib:clock-seconds(regex-group(1))}" n="{.}"/>
          </xsl:when>
          <xsl:when test="regex-group(3) = ('', 'v')"><tag n="{.}"/></xsl:when>
          <xsl:when test="regex-group(2)"><close name="{regex-group(3)}" n="{.}"/></xsl:when>
          <xsl:otherwise>
            <open name="{regex-group(3)}" classes="{regex-group(4)}" value="{regex-group(5)}" n="{.}"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:matching-substring>
      <xsl:non-matching-substring><tag>{.}</tag></xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="vtt:character" as="node()">
    <xsl:param name="reference" as="xs:string"/>
    <xsl:variable name="name" as="xs:string" select="substring($reference, 2, string-length($reference) - 2)"/>
    <xsl:variable name="code" as="xs:integer?" select="
      if (matches($name, '^#[0-9]{1,7}$')) then xs:integer(substring($name, 2))
      else if (matches($name, '^#x[0-9a-f]{1,6}$', 'i'))
      then fold-left(string-to-codepoints(upper-case(substring($name, 3))), 0,
        function ($sum, $digit) {$sum * 16 + $digit - (if ($digit gt 64) then 55 else 48)})
      else ()"/>
    <xsl:variable name="character" as="xs:string?" select="
      $vtt:entities($name),
      $code[. ge 32 and . lt 55296 or . ge 57344 and . lt 65534 or . ge 65536 and . le 1114111]
        ! codepoints-to-string(.)"/>
    <xsl:choose>
      <xsl:when test="$character">{$character}</xsl:when>
      <xsl:otherwise><tag>{$reference}</tag></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
