<?xml version="1.0" encoding="UTF-8"?>
<!-- The rules of spelling.xsl for the signs that can be part of a word. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="apostrophe" mode="chat:spell"><mark>'</mark></xsl:template>
  <xsl:template match="stress | voice | overlap | underline" mode="chat:spell"><mark>{.}</mark></xsl:template>
  <xsl:template match="underscore[chat:is-in-word(.)]" mode="chat:spell"><mark>_</mark></xsl:template>

  <!-- Before a digit, such a sign is part of a formula. -->
  <xsl:template match="joiner[matches(chat:after(.), '^\d')]" mode="chat:spell" priority="1">
    <xsl:call-template name="chat:as-look-alike"/>
  </xsl:template>

  <xsl:template match="hyphen[chat:before(.)/(self::letters | self::colon | self::apostrophe)]" mode="chat:spell">
    <mark>-</mark>
  </xsl:template>

  <xsl:template match="hyphen[matches(chat:after(.), '^\d')]" mode="chat:spell" priority="1">
    <mark>-</mark>
  </xsl:template>

  <xsl:template match="joiner[chat:is-in-word(.) or @chat and chat:is-in-chat-word(.)]" mode="chat:spell">
    <mark>{.}</mark>
  </xsl:template>

  <!-- In CHAT's own words, a joiner may also stand beside lengthening or sounds that are left out. -->
  <xsl:function name="chat:is-in-chat-word" as="xs:boolean">
    <xsl:param name="joiner" as="element(joiner)"/>
    <xsl:variable name="neighbours" as="element()*" select="chat:before($joiner), chat:after($joiner)"/>
    <xsl:sequence select="count($neighbours[self::letters or self::colon or self::bracket or self::apostrophe]) eq 2"/>
  </xsl:function>

  <!-- A colon at the end of a word is punctuation, unless the transcript uses it for lengthening elsewhere. -->
  <xsl:template match="colon[chat:follows-letters(.)]" mode="chat:spell">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="@chat or $file?lengthens or chat:after(.)/(self::letters | self::underscore)">
        <mark>{.}</mark>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="colon[@chat][chat:before(.)/(self::overlap | self::voice | self::colon | self::paired)]"
    mode="chat:spell">
    <mark>{.}</mark>
  </xsl:template>

  <xsl:template match="bracket[chat:opens-shortening(.) or chat:opens-shortening(chat:before(chat:before(.)))]"
    mode="chat:spell" priority="1">
    <mark>{.}</mark>
  </xsl:template>

  <!-- Sounds that are left out of a word, as in "(be)cause". -->
  <xsl:function name="chat:opens-shortening" as="xs:boolean">
    <xsl:param name="lexeme" as="element()?"/>
    <xsl:variable name="closer" as="element()?" select="chat:after(chat:after($lexeme)/self::letters)[. = ')']"/>
    <xsl:sequence select="
      $lexeme = '(' and $closer and (chat:follows-letters($lexeme) or chat:precedes-letters($closer))"/>
  </xsl:function>

  <xsl:template match="prefix[not(chat:follows-letters(.))][@chat or chat:precedes-letters(.)]" mode="chat:spell">
    <prefix>{.}</prefix>
  </xsl:template>

  <!-- Older CHAT marks a fragment with the ampersand alone. -->
  <xsl:template match="reserved[. = '&amp;'][chat:precedes-letters(.)][not(chat:before(.)[not(self::space)])]"
    mode="chat:spell">
    <xsl:choose>
      <xsl:when test="$chat-text eq 'plain'"><xsl:next-match/></xsl:when>
      <xsl:otherwise><prefix>&amp;+</prefix></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="suffix[@chat or chat:follows-letters(.) and chat:ends-word(.) and chat:fits-word(.)]"
    mode="chat:spell">
    <suffix>{.}</suffix>
  </xsl:template>

  <xsl:function name="chat:ends-word" as="xs:boolean">
    <xsl:param name="lexeme" as="element()"/>
    <xsl:variable name="next" as="element()?" select="chat:after($lexeme)"/>
    <xsl:sequence select="
      not($next) or $next/self::space or matches($next, '^[,.?!>”&quot;]$') and not(chat:precedes-letters($next))"/>
  </xsl:function>

  <!-- "@l" marks one letter. -->
  <xsl:function name="chat:fits-word" as="xs:boolean">
    <xsl:param name="suffix" as="element(suffix)"/>
    <xsl:sequence select="$suffix ne '@l' or string-length(chat:before($suffix)) eq 1"/>
  </xsl:function>

  <!-- Signs such as that for soft speech come in pairs, and cling to a word. Any other has its everyday meaning. -->
  <xsl:template match="paired" mode="chat:spell">
    <xsl:variable name="all" as="element(paired)+" select="../paired[. = current()]"/>
    <xsl:variable name="look-alike" as="xs:string?" select="map {'°': '˚', '∆': 'Δ', 'Ϋ': 'ϔ'}(string())"/>
    <xsl:choose>
      <xsl:when test="@chat or count($all) mod 2 eq 0 and not($all[chat:stands-alone(.)])"><mark>{.}</mark></xsl:when>
      <xsl:when test="$look-alike">
        <letters>{$look-alike}</letters>
        <change kind="look-alike">{.}</change>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="chat:left-out"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
