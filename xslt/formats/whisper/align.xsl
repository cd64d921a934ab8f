<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes the segments of parse.xsl sound. Afterwards a segment has a start and an end that cover its words, the times
  of its words run forwards, and each word has the text that comes @before it.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="whisper:aligned" as="element(segment)*">
    <xsl:param name="segments" as="element(segment)*"/>
    <xsl:variable name="bounds" as="xs:anyAtomicType*" select="$segments ! (
      let $words := word[@start and @end] ! (@start, @end) ! xs:decimal(.)
      return ((min((xs:decimal(@start), $words)), '')[1], (max((xs:decimal(@end), $words)), '')[1]))"/>
    <xsl:for-each select="$segments">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="gaps" as="xs:string*" select="whisper:gaps(@text, word ! string(@text))"/>
      <xsl:variable name="found" as="xs:boolean" select="count($gaps) gt count(word)"/>
      <xsl:copy>
        <xsl:sequence select="@* except (@start, @end)"/>
        <xsl:for-each select="$bounds[2 * $i - 1][. instance of xs:decimal]">
          <xsl:attribute name="start" select="."/>
        </xsl:for-each>
        <xsl:for-each select="$bounds[2 * $i][. instance of xs:decimal]">
          <xsl:attribute name="end" select="."/>
        </xsl:for-each>
        <xsl:if test="@start ! xs:decimal(.) != $bounds[2 * $i - 1] or @end ! xs:decimal(.) != $bounds[2 * $i]">
          <xsl:attribute name="widened" select="'true'"/>
        </xsl:if>
        <xsl:attribute name="after" select="$gaps[last()][$found]"/>
        <xsl:if test="not($found) and string(@text)">
          <xsl:attribute name="differs" select="'true'"/>
        </xsl:if>
        <xsl:sequence select="whisper:forward-words(word, if ($found) then $gaps else ('', tail(word) ! ' ')), value"/>
      </xsl:copy>
    </xsl:for-each>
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
      <xsl:variable name="start" as="xs:decimal?" select=".[@start and @end] ! max(($reached, xs:decimal(@start)))"/>
      <xsl:variable name="end" as="xs:decimal?" select=".[@start and @end] ! max(($start, xs:decimal(@end)))"/>
      <word before="{$gaps[$i]}">
        <xsl:sequence select="@* except (@start, @end)"/>
        <xsl:if test="exists($start)">
          <xsl:attribute name="start" select="$start"/>
          <xsl:attribute name="end" select="$end"/>
          <xsl:if test="$start ne xs:decimal(@start) or $end ne xs:decimal(@end)">
            <xsl:attribute name="moved" select="'true'"/>
          </xsl:if>
        </xsl:if>
        <xsl:sequence select="value"/>
        <!-- Without a place in time, these cannot be annotations. -->
        <xsl:for-each select="(@start, @end, @confidence, @speaker)[empty($start)]">
          <value key="{name()}">{.}</value>
        </xsl:for-each>
      </word>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="($end, $reached)[1]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
