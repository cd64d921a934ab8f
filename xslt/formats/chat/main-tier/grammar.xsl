<?xml version="1.0" encoding="UTF-8"?>
<!-- What may stand where in one utterance. A sign or code that has no place is left out, with a "change". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="chat:grammar" on-no-match="shallow-copy"/>

  <xsl:template match="word" mode="chat:grammar">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- If each of its words names a language, the utterance takes that of the first. -->
  <xsl:template match="word[chat:is-switch(.)][every $each in root()//word[not(@kind)] satisfies chat:is-switch($each)]"
    mode="chat:grammar">
    <xsl:variable name="language" as="xs:string" select="substring-after(@suffix, ':')"/>
    <xsl:variable name="first" as="element(word)" select="(root()//word[chat:is-switch(.)])[1]"/>
    <xsl:choose>
      <xsl:when test="@suffix ne $first/@suffix"><xsl:sequence select="."/></xsl:when>
      <xsl:otherwise>
        <xsl:if test=". is $first">
          <xsl:choose>
            <xsl:when test="$language and not(root()/precode)"><precode>[- {$language}]</precode></xsl:when>
            <xsl:otherwise><change kind="left-out">{@suffix}</change></xsl:otherwise>
          </xsl:choose>
        </xsl:if>
        <xsl:copy><xsl:sequence select="@* except @suffix, node()"/></xsl:copy>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="chat:is-switch" as="xs:boolean">
    <xsl:param name="word" as="element(word)"/>
    <xsl:sequence select="$word/@suffix and matches($word/@suffix, '^@s(:[a-z]{3})?$')"/>
  </xsl:function>

  <xsl:template match="open" mode="chat:grammar">
    <change kind="left-out">&lt;</change>
  </xsl:template>

  <xsl:template match="stray | terminator | scope//(linker | precode | postcode)" mode="chat:grammar" priority="2">
    <change kind="left-out">{.}</change>
  </xsl:template>

  <xsl:template match="linker[chat:talk-before(.)] | precode[chat:talk-before(.) or preceding-sibling::precode]"
    mode="chat:grammar">
    <change kind="left-out">{.}</change>
  </xsl:template>

  <!-- A comma stands once between talk, and not before the first word. -->
  <xsl:template match="comma[not(chat:talk-after(.) and chat:may-take-comma(.))]" mode="chat:grammar">
    <change kind="left-out">,</change>
  </xsl:template>

  <xsl:function name="chat:may-take-comma" as="xs:boolean">
    <xsl:param name="comma" as="element(comma)"/>
    <xsl:sequence select="
      $comma/preceding-sibling::*[self::comma or chat:is-talk(.)][1][chat:is-talk(.)]
      and $comma/preceding-sibling::*[descendant-or-self::word[not(@kind)]][1]
      and not($comma/following-sibling::*[chat:is-code(.) or chat:is-talk(.)][1][chat:is-code(.)])"/>
  </xsl:function>

  <xsl:function name="chat:is-code" as="xs:boolean">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="name($item) = ('code', 'remark', 'replacement', 'retracing')"/>
  </xsl:function>

  <xsl:template match="code[not(chat:subject(.))]" mode="chat:grammar">
    <change kind="left-out">{.}</change>
  </xsl:template>

  <!-- A remark that is about nothing can stand by itself. -->
  <xsl:template match="remark[not(chat:subject(.))]" mode="chat:grammar">
    <event>{replace(., '^\S+', '[^')}</event>
  </xsl:template>

  <!-- Words are retraced once, and something follows them. -->
  <xsl:template mode="chat:grammar" match="
    retracing[not(chat:subject(.)/descendant-or-self::word and chat:talk-after(.))
      or preceding-sibling::*[self::retracing or chat:is-talk(.)][1]/self::retracing]">
    <change kind="left-out">{.}</change>
  </xsl:template>

  <!-- Only one ordinary word can be replaced. For anything else, the text explains it. -->
  <xsl:template match="replacement[not(chat:before(.)/self::word[not(@kind)])]" mode="chat:grammar">
    <xsl:choose>
      <xsl:when test="chat:subject(.)"><remark>{replace(., '^\S+', '[=')}</remark></xsl:when>
      <xsl:otherwise><event>{replace(., '^\S+', '[^')}</event></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The word, scope or event that a code is about. -->
  <xsl:function name="chat:subject" as="element()?">
    <xsl:param name="code" as="element()"/>
    <xsl:variable name="before" as="element()?" select="
      $code/preceding-sibling::*[chat:is-talk(.) or self::separator or self::long-event][1]"/>
    <xsl:sequence select="$before[self::word or self::scope or self::event[starts-with(., '&amp;=')]]"/>
  </xsl:function>

  <xsl:function name="chat:talk-before" as="element()?">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="$item/preceding-sibling::*[chat:is-talk(.)][1]"/>
  </xsl:function>

  <xsl:function name="chat:talk-after" as="element()?">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="$item/following-sibling::*[chat:is-talk(.)][1]"/>
  </xsl:function>

</xsl:stylesheet>
