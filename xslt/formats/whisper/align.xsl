<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes the segments of parse.xsl agree with their words. Afterwards a segment's start and end cover its words, and the
  times of its words run forwards. These attributes are added:

    word/@before        the text between the last word and this one
    word/@moved         one of its times has been moved forward
    segment/@after      the text after its last word
    segment/@widened    its words lay outside it
    segment/@differs    its text does not contain its words
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="whisper:aligned" as="element(segment)">
    <xsl:param name="segment" as="element(segment)"/>
    <xsl:variable name="words" as="element(word)*" select="$segment/word"/>
    <xsl:variable name="word-times" as="xs:decimal*" select="whisper:word-times($words)"/>
    <xsl:variable name="given-start" as="xs:decimal?" select="$segment/@start"/>
    <xsl:variable name="given-end" as="xs:decimal?" select="$segment/@end"/>
    <xsl:variable name="start" as="xs:decimal?" select="min(($given-start, $word-times))"/>
    <xsl:variable name="end" as="xs:decimal?" select="max(($given-end, $word-times))"/>
    <xsl:variable name="gaps" as="xs:string*" select="whisper:gaps($segment/@text, $words ! @text)"/>
    <xsl:variable name="has-all-words" as="xs:boolean" select="count($gaps) gt count($words)"/>
    <segment>
      <xsl:sequence select="$segment/(@* except (@start, @end))"/>
      <xsl:where-populated>
        <xsl:attribute name="start" select="$start"/>
        <xsl:attribute name="end" select="$end"/>
      </xsl:where-populated>
      <xsl:if test="$start ne $given-start or $end ne $given-end">
        <xsl:attribute name="widened" select="'true'"/>
      </xsl:if>
      <xsl:attribute name="after" select="if ($has-all-words) then $gaps[last()] else ''"/>
      <xsl:if test="not($has-all-words) and string($segment/@text)">
        <xsl:attribute name="differs" select="'true'"/>
      </xsl:if>
      <xsl:sequence select="
        whisper:forward-words($words, if ($has-all-words) then $gaps else ('', tail($words) ! ' '))"/>
      <xsl:sequence select="$segment/value"/>
    </segment>
  </xsl:function>

  <!-- A word with only one of its two times counts as having none. -->
  <xsl:function name="whisper:word-times" as="xs:decimal*">
    <xsl:param name="words" as="element(word)*"/>
    <xsl:sequence select="$words[@start and @end] ! (@start, @end)"/>
  </xsl:function>

  <!--
    What a segment's text has before, between and after its words: spaces, punctuation that the words lack, or
    nothing, as in Chinese. The list ends early at a word that is not in the text.
  -->
  <xsl:function name="whisper:gaps" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="words" as="xs:string*"/>
    <xsl:iterate select="$words">
      <xsl:param name="at" as="xs:integer" select="1"/>
      <xsl:on-completion select="substring($text, $at)"/>
      <xsl:variable name="ahead" as="xs:string" select="substring($text, $at, string-length() + 200)"/>
      <xsl:variable name="gap" as="xs:string" select="substring-before($ahead, .)"/>
      <xsl:choose>
        <xsl:when test="contains($ahead, .)">
          <xsl:sequence select="$gap"/>
          <xsl:next-iteration>
            <xsl:with-param name="at" select="$at + string-length($gap) + string-length()"/>
          </xsl:next-iteration>
        </xsl:when>
        <xsl:otherwise><xsl:break/></xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="whisper:forward-words" as="element(word)*">
    <xsl:param name="words" as="element(word)*"/>
    <xsl:param name="gaps" as="xs:string*"/>
    <xsl:iterate select="$words">
      <xsl:param name="reached" as="xs:decimal?" select="()"/>
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:apply-templates select="." mode="whisper:forward">
        <xsl:with-param name="before" select="$gaps[$i]"/>
        <xsl:with-param name="reached" select="$reached"/>
      </xsl:apply-templates>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="max(($reached, whisper:word-times(.)))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:mode name="whisper:forward" on-no-match="fail"/>

  <xsl:template match="word[@start and @end]" mode="whisper:forward">
    <xsl:param name="before" as="xs:string"/>
    <xsl:param name="reached" as="xs:decimal?"/>
    <xsl:variable name="given-start" as="xs:decimal" select="@start"/>
    <xsl:variable name="given-end" as="xs:decimal" select="@end"/>
    <xsl:variable name="start" as="xs:decimal" select="max(($reached, $given-start))"/>
    <xsl:variable name="end" as="xs:decimal" select="max(($start, $given-end))"/>
    <word before="{$before}" start="{$start}" end="{$end}">
      <xsl:sequence select="@text, @confidence, @speaker"/>
      <xsl:if test="$start ne $given-start or $end ne $given-end">
        <xsl:attribute name="moved" select="'true'"/>
      </xsl:if>
      <xsl:sequence select="value"/>
    </word>
  </xsl:template>

  <!-- Without a place in time, what is said about a word cannot be an annotation. -->
  <xsl:template match="word" mode="whisper:forward">
    <xsl:param name="before" as="xs:string"/>
    <word before="{$before}">
      <xsl:sequence select="@text, @confidence, @speaker, value"/>
      <xsl:for-each select="@start, @end, @confidence, @speaker">
        <value key="{name()}">{.}</value>
      </xsl:for-each>
    </word>
  </xsl:template>

</xsl:stylesheet>
