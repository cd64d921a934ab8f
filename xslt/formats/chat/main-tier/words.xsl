<?xml version="1.0" encoding="UTF-8"?>
<!--
  Puts the parts of words together. A word has its letters and inner times as content, and may have:

    @prefix, @suffix    such as "&-" and "@l"
    @tokens             the w and pc elements that it stands for
    @kind               "gap", "filler", "fragment" or "omitted", if it is no ordinary word
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="chat:with-words" as="element()*">
    <xsl:param name="parts" as="element()*"/>
    <xsl:for-each-group select="$parts" group-adjacent="name() = $chat:word-parts">
      <xsl:choose>
        <xsl:when test="self::letters and not(current-group()[2]) and chat:is-ordinary(.)">
          <word>{.}</word>
        </xsl:when>
        <xsl:when test="current-grouping-key()">
          <xsl:for-each-group select="current-group()" group-starting-with="prefix | token[chat:begins-word(.)]">
            <xsl:sequence select="chat:word(current-group())"/>
          </xsl:for-each-group>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="current-group()[not(self::space)]"/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:variable name="chat:word-parts" as="xs:string+"
    select="'letters', 'mark', 'prefix', 'suffix', 'broken-off', 'time', 'token', 'change'"/>

  <xsl:function name="chat:is-ordinary" as="xs:boolean" cache="yes">
    <xsl:param name="letters" as="xs:string"/>
    <xsl:sequence select="chat:legal-word($letters, false()) eq $letters and empty(chat:word-kind($letters))"/>
  </xsl:function>

  <!-- A token that touches the one before it is a word of its own, unless it is a clitic such as "'s". -->
  <xsl:function name="chat:begins-word" as="xs:boolean">
    <xsl:param name="token" as="element(token)"/>
    <xsl:variable name="first" as="element()?" select="chat:after($token)"/>
    <xsl:variable name="last" as="element()?" select="chat:before($token)"/>
    <xsl:variable name="follows-word" as="xs:boolean"
      select="$last/self::letters or $last = ('''', '-') and $last/preceding-sibling::*[1]/self::letters"/>
    <xsl:sequence select="$follows-word and $first/self::letters and $first || chat:after($first) ne 'n'''"/>
  </xsl:function>

  <xsl:function name="chat:word" as="element()*">
    <xsl:param name="parts" as="element()+"/>
    <xsl:variable name="spelled" as="element()*" select="$parts[self::letters or self::mark]"/>
    <xsl:variable name="text" as="xs:string" select="string-join($spelled)"/>
    <xsl:variable name="prefix" as="xs:string?" select="$parts[self::prefix or self::broken-off][1]"/>
    <xsl:variable name="times" as="element(time)*" select="$parts[self::time]"/>
    <xsl:choose>
      <xsl:when test="$spelled[self::letters]">
        <xsl:variable name="letters" as="element(letters)+" select="$spelled[self::letters]"/>
        <xsl:variable name="inner" as="element(time)*" select="$times[. >> $letters[1] and $letters[last()] >> .]"/>
        <xsl:variable name="legal" as="xs:string" select="chat:legal-word($text, exists($letters[1]/@chat))"/>
        <xsl:sequence select="$times[$letters[1] >> .]"/>
        <word>
          <xsl:where-populated>
            <xsl:attribute name="prefix" select="$prefix"/>
            <xsl:attribute name="suffix" select="$parts[self::suffix]" separator=""/>
            <xsl:attribute name="tokens" select="$parts[self::token][$letters[last()] >> .]/@ref"/>
            <xsl:attribute name="kind" select="chat:word-kind($prefix || $legal)"/>
          </xsl:where-populated>
          <xsl:sequence select="if ($inner and $legal eq $text) then ($spelled/text() | $inner) else $legal"/>
        </word>
        <xsl:sequence select="$times[. >> $letters[last()]]"/>
        <xsl:if test="$legal ne $text">
          <change kind="respelled">{$text}</change>
        </xsl:if>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$times"/>
        <xsl:apply-templates select="$parts[self::mark or self::prefix or self::suffix]" mode="chat:without-word"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:mode name="chat:without-word" on-no-match="fail"/>

  <xsl:template match="*" mode="chat:without-word">
    <change kind="left-out">{.}</change>
  </xsl:template>

  <xsl:template match="mark[matches(., '[⌈⌉⌊⌋]')]" mode="chat:without-word">
    <separator>{.}</separator>
  </xsl:template>

  <xsl:function name="chat:legal-word" as="xs:string" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="is-chat" as="xs:boolean"/>
    <xsl:apply-templates select="$text" mode="chat:legal-word">
      <xsl:with-param name="is-chat" select="$is-chat"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- Words that CHAT would refuse, or take for one of its codes. -->
  <xsl:mode name="chat:legal-word" on-no-match="fail"/>

  <xsl:template match="." mode="chat:legal-word" as="xs:string">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- Other conventions too write what is not understood with crosses. -->
  <xsl:template match=".[matches(., '^\P{L}*[xX]{2,3}\P{L}*$')]" mode="chat:legal-word" as="xs:string" priority="4">
    <xsl:sequence select="replace(., '[xX]+', 'xxx')"/>
  </xsl:template>

  <xsl:template match=".[matches(., '^\P{L}*([yY]{2,3}|[wW]{2,3})\P{L}*$') and not(matches(., 'yyy|www'))]"
    mode="chat:legal-word" as="xs:string" priority="3">
    <xsl:sequence select="replace(., '(\p{L})(\p{L})', '$1_$2') => replace('(\p{L})(\p{L})', '$1_$2')"/>
  </xsl:template>

  <!-- A zero at its start says that a word, or after a hyphen its ending, was not spoken. -->
  <xsl:template match=".[matches(., '^[^\p{Lu}\p{Ll}\p{Lo}1-9]*0|-0')]" mode="chat:legal-word" as="xs:string"
    priority="2">
    <xsl:param name="is-chat" as="xs:boolean"/>
    <xsl:sequence select="if ($is-chat) then . else translate(., '0', '０')"/>
  </xsl:template>

  <!-- A digit after the sign of an overlap would be its number. -->
  <xsl:template match=".[matches(., '[⌈⌉⌊⌋]\d')]" mode="chat:legal-word" as="xs:string" priority="6">
    <xsl:param name="is-chat" as="xs:boolean"/>
    <xsl:sequence select="if ($is-chat) then . else chat:legal-word(translate(., '⌈⌉⌊⌋', ''), false())"/>
  </xsl:template>

  <!-- A word has one main stress, and a mark of stress stands before a letter. -->
  <xsl:template match=".[matches(., 'ˈ.*ˈ|^[^ˈ]*ˌ[^ˈ]*$|[ˈˌ]([ˈˌ\P{L}]|$)')]" mode="chat:legal-word" as="xs:string"
    priority="5">
    <xsl:param name="is-chat" as="xs:boolean"/>
    <xsl:sequence select="chat:legal-word(translate(., 'ˈˌ', ''), $is-chat)"/>
  </xsl:template>

  <xsl:function name="chat:word-kind" as="xs:string?">
    <xsl:param name="word" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="starts-with($word, '&amp;-')">filler</xsl:when>
      <xsl:when test="starts-with($word, '&amp;')">fragment</xsl:when>
      <xsl:when test="starts-with($word, '0')">omitted</xsl:when>
      <xsl:when test="matches($word, '^\P{L}*(xxx|yyy|www)\P{L}*$')">gap</xsl:when>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
