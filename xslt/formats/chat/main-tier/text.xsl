<?xml version="1.0" encoding="UTF-8"?>
<!-- An utterance as text. The times in it, and the marks of long events, stay elements for the writer to deal with. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="chat:text" on-no-match="fail"/>

  <!-- "0" is CHAT's word for an utterance without speech. -->
  <xsl:template match="utterance" mode="chat:text" as="node()+">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:param name="other-language" as="xs:string?" tunnel="yes"/>
    <xsl:variable name="needs-zero" as="xs:boolean"
      select="not(.//word or $file?notation and (event or pause))"/>
    <xsl:apply-templates select="linker, .//precode" mode="#current"/>
    <xsl:if test="$other-language and not(.//precode)">
      <xsl:text> [- {$other-language}]</xsl:text>
    </xsl:if>
    <xsl:if test="$needs-zero">
      <xsl:text> 0</xsl:text>
    </xsl:if>
    <xsl:for-each-group select="* except (linker, precode, postcode)" group-adjacent="chat:quotation(.)">
      <xsl:variable name="is-quoted" as="xs:boolean" select="current-grouping-key() ne ''"/>
      <xsl:text>{if ($is-quoted) then ' “' else ''}</xsl:text>
      <xsl:apply-templates select="current-group()" mode="#current"/>
      <xsl:text>{if ($is-quoted) then '”' else ''}</xsl:text>
    </xsl:for-each-group>
    <xsl:text> {@terminator}</xsl:text>
    <xsl:apply-templates select="postcode" mode="#current"/>
  </xsl:template>

  <!-- A code lies in the quotation of its subject, and a sign only in one that goes on after it. -->
  <xsl:function name="chat:quotation" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="string(
      if (chat:is-talk($item)) then $item/@quotation
      else if ($item/self::time) then chat:before($item) ! chat:quotation(.)
      else if (chat:is-code($item)) then chat:talk-before($item)/@quotation
      else chat:talk-before($item)/@quotation[. = chat:talk-after($item)/@quotation])"/>
  </xsl:function>

  <xsl:template match="*" mode="chat:text">
    <xsl:text> {.}</xsl:text>
  </xsl:template>

  <xsl:template match="change" mode="chat:text"/>

  <xsl:template match="time" mode="chat:text">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="long-event" mode="chat:text">
    <xsl:text> </xsl:text>
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="comma" mode="chat:text">
    <xsl:variable name="word" as="element(word)?" select="chat:before(.)/self::word"/>
    <xsl:variable name="clings" as="xs:boolean"
      select="not(@clings = 'false') and $word and string($word/@quotation) eq chat:quotation(.)"/>
    <xsl:text>{if ($clings) then ',' else ' ,'}</xsl:text>
  </xsl:template>

  <xsl:template match="scope" mode="chat:text">
    <xsl:text> &lt;</xsl:text>
    <xsl:apply-templates select="* except precode" mode="#current"/>
    <xsl:text>></xsl:text>
  </xsl:template>

  <xsl:template match="scope[word][count(* except time) eq 1]" mode="chat:text">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <!-- $mends has, by the generate-id() of a word, the paired signs that it gains at its "start" and its "end". -->
  <xsl:template match="word" mode="chat:text">
    <xsl:param name="mends" as="map(*)" select="map {}" tunnel="yes"/>
    <xsl:variable name="gained" as="map(*)*" select="if (map:size($mends)) then $mends(generate-id()) else ()"/>
    <xsl:text> {@prefix}{string-join($gained?start)}</xsl:text>
    <xsl:sequence select="node()"/>
    <xsl:text>{string-join($gained?end)}{@suffix}</xsl:text>
  </xsl:template>

  <xsl:variable name="chat:paired-signs" as="xs:string" select="$chat:lexicon[self::paired]"/>

  <!-- A stretch, such as one of soft speech, is closed at the end of an utterance and opened again in the next. -->
  <xsl:function name="chat:mends" as="map(*)">
    <xsl:param name="utterances" as="element(utterance)+"/>
    <xsl:variable name="mends" as="map(*)*">
      <xsl:for-each-group select="$utterances[notation:matcher($chat:paired-signs)(string())]//word"
        group-by="analyze-string(., $chat:paired-signs)/fn:match ! string()">
        <xsl:variable name="sign" as="xs:string" select="current-grouping-key()"/>
        <xsl:iterate select="$utterances[.//word]">
          <xsl:param name="is-open" as="xs:boolean"
            select="chat:is-odd(current-group(), $sign) and not(starts-with(current-group()[1], $sign))"/>
          <xsl:variable name="words" as="element(word)+" select=".//word"/>
          <xsl:variable name="stays-open" as="xs:boolean" select="$is-open ne chat:is-odd($words, $sign)"/>
          <xsl:if test="$is-open">
            <xsl:map-entry key="generate-id($words[1])" select="map {'start': $sign}"/>
          </xsl:if>
          <xsl:if test="$stays-open">
            <xsl:map-entry key="generate-id($words[last()])" select="map {'end': $sign}"/>
          </xsl:if>
          <xsl:next-iteration>
            <xsl:with-param name="is-open" select="$stays-open"/>
          </xsl:next-iteration>
        </xsl:iterate>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map:merge($mends, map {'duplicates': 'combine'})"/>
  </xsl:function>

  <xsl:function name="chat:is-odd" as="xs:boolean">
    <xsl:param name="words" as="element(word)*"/>
    <xsl:param name="sign" as="xs:string"/>
    <xsl:sequence select="count(tokenize(string-join($words), $sign)) mod 2 eq 0"/>
  </xsl:function>

  <!-- Each item begins with a space, which has no place at the start of the line, a scope or a quotation. -->
  <xsl:function name="chat:closed-up" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      normalize-space($text) => replace('(^| )([“&lt;]) ', '$1$2') => replace('([“&lt;]&lt;) ', '$1')"/>
  </xsl:function>

</xsl:stylesheet>
