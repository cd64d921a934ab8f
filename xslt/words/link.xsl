<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds the words of a word tier among the tokens that an utterance has, from a convention or from its anchors. Each
  gets its "tokens", and the "main" one of these, which takes its annotations. linked-tokens.xsl writes them.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    $content is the utterance, or a copy of it with tokens. The result has that "content", the "words", and for each
    token that takes the id of its word the new pointer by the old one, as "ids".
  -->
  <xsl:function name="words:linked" as="map(*)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="content" as="element(tei:u)"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="tokens" as="element()*" select="$content//(tei:w | tei:pc)[not(ancestor::tei:w)]"/>
    <xsl:variable name="has-one-parent" as="xs:boolean" select="words:has-one-parent($words[1]?span)"/>
    <xsl:variable name="matched" as="map(*)*" select="
      if ($family?tokens eq 'tier') then words:matched($words, $tokens) else words:between-anchors($content)"/>
    <xsl:variable name="linked" as="map(*)*"
      select="$matched ! (if (?tokens) then words:with-main-token(., $matched, $u, $has-one-parent) else .)"/>
    <xsl:sequence select="map {'content': $content, 'words': $linked,
      'ids': map:merge($linked[?is-own][?main/@xml:id] ! map:entry('#' || ?main/@xml:id, '#' || ?id))}"/>
  </xsl:function>

  <!-- The main token is the first w. If it has no id, it gets one from the first of the words that share it. -->
  <xsl:function name="words:with-main-token" as="map(*)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="all-words" as="map(*)+"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="has-one-parent" as="xs:boolean"/>
    <xsl:variable name="main" as="element()" select="($word?tokens[self::tei:w], $word?tokens)[1]"/>
    <xsl:variable name="is-exact" as="xs:boolean"
      select="not($word?shares) and words:text-of($word?tokens) = $word?lead || $word?core || $word?trail"/>
    <xsl:variable name="is-own" as="xs:boolean" select="$has-one-parent and words:is-bare($word?span) and $is-exact"/>
    <xsl:variable name="first" as="map(*)"
      select="if ($word?shares) then head($all-words[?tokens intersect $main]) else $word"/>
    <xsl:variable name="id" as="xs:string"
      select="if ($is-own) then $word?span/@xml:id else ($main/@xml:id, $u/@xml:id || '.word' || $first?n)[1]"/>
    <xsl:sequence select="map:merge((
      map {'main': $main, 'id': $id, 'is-own': $is-own, 'element': local-name($main), 'text': string($main)}, $word))"/>
  </xsl:function>

  <!-- The text from the first to the last of some tokens, if they are siblings with nothing but text between them. -->
  <xsl:function name="words:text-of" as="xs:string?">
    <xsl:param name="tokens" as="element()+"/>
    <xsl:variable name="leading" as="element()*" select="$tokens[position() lt last()]"/>
    <xsl:if test="count($leading/following-sibling::*[1] intersect $tokens) eq count($leading)">
      <xsl:sequence select="string-join(($leading ! (., following-sibling::node()[1]/self::text()), $tokens[last()]))"/>
    </xsl:if>
  </xsl:function>

  <!-- A word for each w, with the times of the anchors round it, if there are both. -->
  <xsl:function name="words:between-anchors" as="map(*)*">
    <xsl:param name="content" as="element(tei:u)"/>
    <xsl:variable name="atoms" as="element()*"
      select="$content//(tei:w | tei:anchor[@synch][not(@type)])[not(ancestor::tei:w)]"/>
    <xsl:variable name="points" as="xs:string*" select="$atoms/@synch"/>
    <xsl:variable name="words" as="map(*)*">
      <xsl:for-each-group select="$content, $atoms" group-starting-with="tei:anchor">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:variable name="has-times" as="xs:boolean" select="$n gt 1 and $n lt last()"/>
        <xsl:sequence select="tail(current-group()) ! (
          if ($has-times) then map {'tokens': ., 'from': $points[$n - 1], 'to': $points[$n]} else map {'tokens': .})"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="$words ! map:put(., 'n', position())"/>
  </xsl:function>

</xsl:stylesheet>
