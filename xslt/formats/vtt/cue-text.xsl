<?xml version="1.0" encoding="UTF-8"?>
<!--
  The text of a WebVTT cue: voices, tags, timestamps and escapes, as the parts that lib/subtitles/reader.xsl takes.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="references.xsl"/>

  <xsl:function name="vtt:parts" as="element(part)+">
    <xsl:param name="cue" as="element(cue)"/>
    <xsl:for-each select="$cue/stretch">
      <part speaker="{lib:without-references(@speaker)}">
        <xsl:sequence select="cue:label-layout(.), vtt:tokens(.)"/>
      </part>
    </xsl:for-each>
    <xsl:sequence select="$cue[not(stretch)] ! vtt:voices(.)"/>
  </xsl:function>

  <!-- Most cues are plain text after one voice or none, and need not be taken apart. -->
  <xsl:function name="vtt:voices" as="element(part)+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="matches($text, '^&lt;v [^\s&lt;>&amp;][^&lt;>&amp;\n]*>[^&lt;&amp;]*$')">
        <part speaker="{normalize-space(substring(substring-before($text, '>'), 4))}">{
          substring-after($text, '>')
        }</part>
      </xsl:when>
      <xsl:when test="matches($text, '^[^&lt;&amp;]+$')"><part speaker="">{$text}</part></xsl:when>
      <xsl:otherwise><xsl:sequence select="vtt:marked-up-voices($text)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="vtt:marked-up-voices" as="element(part)+">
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

  <!-- The reading that ruby shows above a word is not said a second time. Its end tag is optional. -->
  <xsl:function name="vtt:tokens" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="$text and not(contains($text, '&lt;') or contains($text, '&amp;'))">{$text}</xsl:when>
      <xsl:when test="contains($text, '&lt;rt') and contains($text, '&lt;ruby')">
        <xsl:analyze-string select="$text" regex="&lt;ruby[.>].*?(&lt;/ruby>|$)" flags="s">
          <xsl:matching-substring><xsl:sequence select="vtt:ruby-tokens(.)"/></xsl:matching-substring>
          <xsl:non-matching-substring><xsl:sequence select="vtt:plain-tokens(.)"/></xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="vtt:plain-tokens($text)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="vtt:ruby-tokens" as="node()*">
    <xsl:param name="ruby" as="xs:string"/>
    <xsl:analyze-string select="$ruby" regex="(&lt;rt(?:\.[^\s&lt;>]*)?>)(.*?)(?:&lt;/rt>|(&lt;/ruby>)|$)" flags="s">
      <xsl:matching-substring>
        <xsl:variable name="reading" as="xs:string" select="replace(regex-group(2), '&lt;[^&lt;>]*>', '')"/>
        <xsl:sequence select="vtt:tag(regex-group(1))"/>
        <reading text="{lib:without-references($reading)}" had-tags="{$reading ne regex-group(2)}"/>
        <xsl:sequence select="vtt:plain-tokens('&lt;/rt>' || regex-group(3))"/>
      </xsl:matching-substring>
      <xsl:non-matching-substring><xsl:sequence select="vtt:plain-tokens(.)"/></xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!--
    The lines of the pattern are the start of a voice, its end, any other tag, and a character reference. The white
    space around a voice parts it from the next, and belongs to the words of neither.
  -->
  <xsl:function name="vtt:plain-tokens" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" flags="x" _regex="
        (\s*) &lt;v (\.[^\s&lt;>]*)? [ \t]+ ([^\s&lt;>][^&lt;>\n]*) >
      | &lt;/v> (\s*)
      | &lt; [^\s&lt;>][^&lt;>\n]* >
      | {$lib:character-reference}">
      <xsl:matching-substring>
        <xsl:variable name="speaker" as="xs:string" select="regex-group(3)"/>
        <xsl:choose>
          <xsl:when test="$speaker">
            <voice before="{regex-group(1)}" classes="{regex-group(2)}"
              speaker="{normalize-space(lib:without-references($speaker))}"/>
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

  <!-- A reference that names no character is kept as a tag. Without a semicolon it is mere text, as in R&D. -->
  <xsl:function name="vtt:character" as="node()">
    <xsl:param name="reference" as="xs:string"/>
    <xsl:variable name="characters" as="xs:string?" select="lib:referenced-characters($reference)"/>
    <xsl:choose>
      <xsl:when test="$characters or not(ends-with($reference, ';'))">{($characters, $reference)[1]}</xsl:when>
      <xsl:otherwise><tag>{$reference}</tag></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
