<?xml version="1.0" encoding="UTF-8"?>
<!--
  Cuts the content of an utterance into the lexemes of lexicon.xml, with a "time" for each anchor and a "token" where a
  w or pc begins. A lexeme has @chat if it is known to be CHAT's notation, and was not typed in some other.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="chat:lexicon" as="element()+" select="doc('lexicon.xml')/*/*"/>

  <!-- The entries that count in CHAT's notation, or in any other text: each "name" and its "pattern". -->
  <xsl:function name="chat:patterns" as="map(*)+" cache="yes">
    <xsl:param name="is-chat" as="xs:boolean"/>
    <xsl:variable name="scopes" as="xs:string+" select="
      if ($is-chat) then ('typed', 'chat') else if ($chat-text eq 'plain') then 'other' else ('typed', 'other')"/>
    <xsl:sequence select="
      $chat:lexicon[not(@in) or @in = $scopes] ! map {'name': name(), 'pattern': replace(., '\n *', '')}"/>
  </xsl:function>

  <xsl:function name="chat:splitter" as="function(*)" cache="yes">
    <xsl:param name="is-chat" as="xs:boolean"/>
    <xsl:sequence select="notation:splitter(string-join(chat:patterns($is-chat)?pattern, '|'))"/>
  </xsl:function>

  <xsl:mode name="chat:lex" on-no-match="deep-skip"/>

  <xsl:template match="ts:annotation" mode="chat:lex">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="aligned" as="element(ts:annotation)" select="chat:aligned(.)"/>
    <xsl:sequence select="chat:time($aligned/@start, $file)"/>
    <xsl:apply-templates select="if (lib:sign[chat:opens-code(.)]) then chat:with-whole-codes(.) else node()"
      mode="#current">
      <xsl:with-param name="is-unspaced" select="../@id = $file?unspaced"/>
    </xsl:apply-templates>
    <xsl:sequence select="chat:time($aligned/@end, $file)"/>
  </xsl:template>

  <!-- The renderer gives the words within a code, as in "[=? sit]", apart from its brackets. -->
  <xsl:function name="chat:with-whole-codes" as="node()*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:for-each-group select="$annotation/node()"
      group-starting-with="node()[not(preceding-sibling::lib:sign[matches(., '[\[\]]')][1][chat:opens-code(.)])]">
      <xsl:choose>
        <xsl:when test="current-group()[2]">
          <lib:sign>{string-join(current-group() ! (if (self::text()) then translate(., '[]', '()') else .))}</lib:sign>
          <xsl:sequence select="current-group()[self::tei:anchor]"/>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="chat:opens-code" as="xs:boolean">
    <xsl:param name="sign" as="element(lib:sign)"/>
    <xsl:sequence select="matches($sign, '\[[^\]]*$')"/>
  </xsl:function>

  <xsl:template match="text()" mode="chat:lex">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="chat:lexemes(., $file?notation)"/>
  </xsl:template>

  <!-- Some corpora type a silence as its length alone, such as "1.044". -->
  <xsl:template match="text()[matches(., '^\s*[0-9]+\.[0-9]+\s*$')][not(../node()[2])]" mode="chat:lex">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="times" as="xs:integer*" select="chat:given-times(.., $file)"/>
    <xsl:choose>
      <xsl:when test="abs($times[2] - $times[1] - xs:decimal(.) * 1000) le 50">
        <timed-pause>({normalize-space()})</timed-pause>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Those who annotate daylong recordings in ELAN have taken over CHAT's "0" for an utterance without words. -->
  <xsl:template match="text()[matches(., '^\s*0\s*\.?\s*$')][not(../node()[2] or $chat-text eq 'plain')]"
    mode="chat:lex">
    <xsl:sequence select="chat:lexemes(., true())"/>
  </xsl:template>

  <xsl:template match="lib:sign" mode="chat:lex">
    <xsl:sequence select="chat:lexemes(., true())"/>
  </xsl:template>

  <xsl:template match="tei:anchor[@synch]" mode="chat:lex">
    <xsl:param name="is-unspaced" as="xs:boolean"/>
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="type" as="attribute()?" select="@type"/>
    <xsl:copy select="chat:time(lib:target(@synch), $file)">
      <xsl:sequence select="@*, $type"/>
    </xsl:copy>
    <xsl:if test="$is-unspaced">
      <space/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="chat:token" mode="chat:lex">
    <token><xsl:sequence select="@*"/></token>
  </xsl:template>

  <!-- Every point has a @place in the order of time, and most have milliseconds. -->
  <xsl:function name="chat:time" as="element(time)">
    <xsl:param name="point" as="xs:string?"/>
    <xsl:param name="file" as="map(*)"/>
    <time place="{$file?places(string($point))}">
      <xsl:for-each select="$file?times(string($point))">
        <xsl:attribute name="ms" select="."/>
      </xsl:for-each>
    </time>
  </xsl:function>

  <xsl:function name="chat:lexemes" as="element()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="is-chat" as="xs:boolean"/>
    <xsl:sequence select="chat:splitter($is-chat)($text) ! chat:lexeme(., $is-chat)"/>
  </xsl:function>

  <xsl:function name="chat:lexeme" as="element()" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="is-chat" as="xs:boolean"/>
    <xsl:element name="{chat:patterns($is-chat)[notation:fits($text, ?pattern)][1]?name}">
      <xsl:if test="$is-chat">
        <xsl:attribute name="chat" select="true()"/>
      </xsl:if>
      <xsl:value-of select="$text"/>
    </xsl:element>
  </xsl:function>

  <!-- Neighbours in the text, in which times and the beginnings of tokens take no room. -->
  <xsl:function name="chat:before" as="element()?">
    <xsl:param name="lexeme" as="element()?"/>
    <xsl:sequence select="$lexeme/preceding-sibling::*[not(self::time or self::token)][1]"/>
  </xsl:function>

  <xsl:function name="chat:after" as="element()?">
    <xsl:param name="lexeme" as="element()?"/>
    <xsl:sequence select="$lexeme/following-sibling::*[not(self::time or self::token)][1]"/>
  </xsl:function>

  <xsl:function name="chat:follows-letters" as="xs:boolean">
    <xsl:param name="lexeme" as="element()?"/>
    <xsl:sequence select="exists(chat:before($lexeme)/self::letters)"/>
  </xsl:function>

  <xsl:function name="chat:precedes-letters" as="xs:boolean">
    <xsl:param name="lexeme" as="element()?"/>
    <xsl:sequence select="exists(chat:after($lexeme)/self::letters)"/>
  </xsl:function>

  <xsl:function name="chat:is-in-word" as="xs:boolean">
    <xsl:param name="lexeme" as="element()?"/>
    <xsl:sequence select="chat:follows-letters($lexeme) and chat:precedes-letters($lexeme)"/>
  </xsl:function>

  <xsl:function name="chat:is-in-number" as="xs:boolean">
    <xsl:param name="lexeme" as="element()"/>
    <xsl:sequence select="matches(chat:before($lexeme), '\d$') and matches(chat:after($lexeme), '^\d')"/>
  </xsl:function>

  <xsl:function name="chat:stands-alone" as="xs:boolean">
    <xsl:param name="lexeme" as="element()"/>
    <xsl:sequence select="empty((chat:before($lexeme), chat:after($lexeme))[not(self::space)])"/>
  </xsl:function>

  <xsl:function name="chat:is-after-last-word" as="xs:boolean">
    <xsl:param name="lexeme" as="element()"/>
    <xsl:sequence select="empty($lexeme/following-sibling::letters[1])"/>
  </xsl:function>

</xsl:stylesheet>
