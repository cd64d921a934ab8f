<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes the segments of parse.xsl agree with their words. Afterwards a segment's start and end cover its words, and the
  times of its words run forwards. These attributes are added:

    word/@before        the text between the last word and this one
    word/@moved         one of its times has been moved forward
    segment/@after      the text after its last word
    segment/@widened    its words lay outside it
    segment/@differs    its text, or the @wording of the segment that it is a part of, does not contain its words
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="whisper:aligned" as="element(segment)">
    <xsl:param name="segment" as="element(segment)"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:variable name="words" as="element(word)*" select="$segment/word[string(@text)]"/>
    <!-- A word with only one of its two times counts as having none. -->
    <xsl:variable name="word-times" as="xs:decimal*" select="$words[@start and @end] ! (@start, @end)"/>
    <xsl:variable name="given-start" as="xs:decimal?" select="$segment/@start"/>
    <xsl:variable name="given-end" as="xs:decimal?" select="$segment/@end"/>
    <xsl:variable name="start" as="xs:decimal?" select="min(($given-start, $word-times))"/>
    <xsl:variable name="end" as="xs:decimal?" select="max(($given-end, $word-times))"/>
    <xsl:variable name="found" as="map(*)*" select="whisper:found-words($segment/@text, $words ! @text)"/>
    <xsl:variable name="has-all-words" as="xs:boolean" select="count($found) gt count($words)"/>
    <xsl:variable name="spelled" as="map(*)+"
      select="if ($has-all-words) then $found else whisper:bare-words($words ! @text)"/>
    <segment id="s{$number}">
      <xsl:sequence select="$segment/(@* except (@start, @end))"/>
      <xsl:where-populated>
        <xsl:attribute name="start" select="$start"/>
        <xsl:attribute name="end" select="$end"/>
      </xsl:where-populated>
      <xsl:if test="$start ne $given-start or $end ne $given-end">
        <xsl:attribute name="widened" select="'true'"/>
      </xsl:if>
      <xsl:attribute name="after" select="$spelled[last()]?before"/>
      <xsl:if test="not($has-all-words) and string($segment/@text) or $segment/@wording">
        <xsl:attribute name="differs" select="'true'"/>
      </xsl:if>
      <xsl:call-template name="whisper:forward-words">
        <xsl:with-param name="words" select="$words"/>
        <xsl:with-param name="spelled" select="$spelled"/>
      </xsl:call-template>
      <xsl:sequence select="$segment/value"/>
    </segment>
  </xsl:function>

  <!--
    Each word as a map of its "text" and of what the segment's text has "before" it: spaces, punctuation that the words
    lack, or nothing, as in Chinese. A last map has what follows the words. The list ends early at a word that is not in
    the text. Some recognisers list their words in small letters, and these get the text's capitals.
  -->
  <xsl:function name="whisper:found-words" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="words" as="xs:string*"/>
    <xsl:variable name="small" as="xs:string" select="lower-case($text)"/>
    <xsl:variable name="ignores-case" as="xs:boolean" select="string-length($small) eq string-length($text)"/>
    <xsl:iterate select="$words">
      <xsl:param name="at" as="xs:integer" select="1"/>
      <xsl:on-completion select="map {'before': substring($text, $at)}"/>
      <xsl:variable name="sought" as="xs:string" select="if ($ignores-case) then lower-case(.) else ."/>
      <xsl:variable name="ahead" as="xs:string"
        select="substring(if ($ignores-case) then $small else $text, $at, string-length() + 200)"/>
      <xsl:variable name="start" as="xs:integer" select="$at + string-length(substring-before($ahead, $sought))"/>
      <xsl:choose>
        <xsl:when test="contains($ahead, $sought)">
          <xsl:sequence select="
            map {'before': substring($text, $at, $start - $at), 'text': substring($text, $start, string-length())}"/>
          <xsl:next-iteration>
            <xsl:with-param name="at" select="$start + string-length()"/>
          </xsl:next-iteration>
        </xsl:when>
        <xsl:otherwise><xsl:break/></xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <xsl:variable name="whisper:ideograph" as="xs:string"
    select="'[&#x3001;-&#x30FF;&#x3400;-&#x9FFF;&#xFF01;-&#xFF1F;]'"/>

  <!-- The same for words without a text. Spaces part them, except in Chinese and Japanese. -->
  <xsl:function name="whisper:bare-words" as="map(*)+">
    <xsl:param name="words" as="xs:string*"/>
    <xsl:for-each select="$words">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="is-joined" as="xs:boolean" select="
        $i eq 1 or matches(., '^' || $whisper:ideograph) and matches($words[$i - 1], $whisper:ideograph || '$')"/>
      <xsl:sequence select="map {'before': if ($is-joined) then '' else ' ', 'text': .}"/>
    </xsl:for-each>
    <xsl:sequence select="map {'before': ''}"/>
  </xsl:function>

  <xsl:template name="whisper:forward-words">
    <xsl:param name="words" as="element(word)*"/>
    <xsl:param name="spelled" as="map(*)+"/>
    <xsl:iterate select="$words">
      <xsl:param name="reached" as="xs:decimal?" select="()"/>
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:choose>
        <xsl:when test="@start and @end">
          <xsl:variable name="given-start" as="xs:decimal" select="@start"/>
          <xsl:variable name="given-end" as="xs:decimal" select="@end"/>
          <xsl:variable name="start" as="xs:decimal" select="max(($reached, $given-start))"/>
          <xsl:variable name="end" as="xs:decimal" select="max(($start, $given-end))"/>
          <word before="{$spelled[$i]?before}" text="{$spelled[$i]?text}" start="{$start}" end="{$end}">
            <xsl:if test="$start ne $given-start or $end ne $given-end">
              <xsl:attribute name="moved" select="'true'"/>
            </xsl:if>
            <xsl:sequence select="@line, @confidence, @speaker, value"/>
          </word>
          <xsl:next-iteration>
            <xsl:with-param name="reached" select="$end"/>
          </xsl:next-iteration>
        </xsl:when>
        <!-- Without a place in time, what is said about a word cannot be an annotation. -->
        <xsl:otherwise>
          <word before="{$spelled[$i]?before}" text="{$spelled[$i]?text}">
            <xsl:sequence select="@line, @confidence, @speaker, value"/>
            <xsl:for-each select="@start, @end, @confidence, @speaker">
              <value key="{name()}">{.}</value>
            </xsl:for-each>
          </word>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:template>

</xsl:stylesheet>
