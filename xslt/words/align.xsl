<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds the words of a word tier in the plain text of their utterance. Each gets the "gap" of text before it, and its
  own "text" there, which may differ in case. A silence that the text does not have gets no text.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A map of the "words", the "rest" of the text, and whether the utterance "is-reworded" to the words' spelling. -->
  <xsl:function name="words:aligned" as="map(*)?">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:variable name="first-try" as="map(*)*" select="words:found(string($u), $words)"/>
    <xsl:variable name="is-reworded" as="xs:boolean" select="empty($first-try[last()]?rest)"/>
    <xsl:variable name="found" as="map(*)*"
      select="if ($is-reworded) then words:found(words:joined($words), $words) else $first-try"/>
    <xsl:variable name="has-one-parent" as="xs:boolean" select="words:has-one-parent($words[1]?span)"/>
    <xsl:variable name="placed" as="map(*)*">
      <xsl:for-each select="$found[empty(?rest)]">
        <xsl:variable name="is-own" as="xs:boolean" select="$has-one-parent and ?is-exact and words:is-bare(?span)"/>
        <xsl:sequence select="
          if (empty(?element)) then .
          else map:put(., 'is-own', $is-own)
            => map:put('id', if ($is-own) then string(?span/@xml:id) else $u/@xml:id || '.w' || ?n)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:if test="exists($found[last()]?rest)">
      <xsl:sequence select="map {'words': $placed, 'rest': $found[last()]?rest, 'is-reworded': $is-reworded}"/>
    </xsl:if>
  </xsl:function>

  <!-- How far ahead a word is looked for. It keeps the search linear where an utterance is a whole recording. -->
  <xsl:variable name="words:reach" as="xs:integer" select="200"/>

  <!-- The words as far as they are found and then, if all are, a map with the "rest" of the text. -->
  <xsl:function name="words:found" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:iterate select="$words">
      <xsl:param name="at" as="xs:integer" select="1"/>
      <xsl:on-completion select="map {'rest': substring($text, $at)}"/>
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="value" as="xs:string" select="?lead || ?core || ?trail"/>
      <xsl:variable name="gap" as="xs:string" select="if ($at eq 1) then '' else ' '"/>
      <xsl:variable name="length" as="xs:integer" select="string-length($gap || $value)"/>
      <xsl:variable name="word" as="map(*)?" select="
        if (empty(?element)) then map:put(., 'length', 0)
        else if (substring($text, $at, $length + 1) = ($gap || $value || ' ', $gap || $value))
        then words:at(., $gap, ?core, true())
        else words:searched(., substring($text, $at, $length + $words:reach), $words[$n + 1])"/>
      <xsl:choose>
        <xsl:when test="exists($word)">
          <xsl:sequence select="$word"/>
          <xsl:next-iteration>
            <xsl:with-param name="at" select="$at + $word?length"/>
          </xsl:next-iteration>
        </xsl:when>
        <xsl:otherwise>
          <xsl:break/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <!-- Only an exact word keeps its lead and trail. Any other leaves the text's punctuation to the gaps. -->
  <xsl:function name="words:at" as="map(*)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="gap" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="is-exact" as="xs:boolean"/>
    <xsl:variable name="lead" as="xs:string" select="if ($is-exact) then $word?lead else ''"/>
    <xsl:variable name="trail" as="xs:string" select="if ($is-exact) then $word?trail else ''"/>
    <xsl:sequence select="map {'span': $word?span, 'n': $word?n, 'element': $word?element, 'from': $word?from,
      'to': $word?to, 'core': $word?core, 'gap': $gap, 'lead': $lead, 'text': $text, 'trail': $trail,
      'is-exact': $is-exact, 'length': string-length($gap || $lead || $text || $trail)}"/>
  </xsl:function>

  <xsl:function name="words:searched" as="map(*)?">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="ahead" as="xs:string"/>
    <xsl:param name="next" as="map(*)?"/>
    <xsl:variable name="before" as="xs:integer?" select="words:offset($word, words:folded($ahead), $next)"/>
    <xsl:choose>
      <xsl:when test="exists($before)">
        <xsl:variable name="length" as="xs:integer" select="string-length($word?core)"/>
        <xsl:variable name="gap" as="xs:string" select="substring($ahead, 1, $before)"/>
        <xsl:variable name="text" as="xs:string" select="substring($ahead, $before + 1, $length)"/>
        <xsl:variable name="is-exact" as="xs:boolean" select="$text eq $word?core and ends-with($gap, $word?lead)
          and starts-with(substring($ahead, $before + $length + 1), $word?trail)"/>
        <xsl:variable name="lead" as="xs:integer" select="if ($is-exact) then string-length($word?lead) else 0"/>
        <xsl:sequence select="words:at($word, substring($gap, 1, $before - $lead), $text, $is-exact)"/>
      </xsl:when>
      <xsl:when test="$word?element eq 'pause'">
        <xsl:sequence select="words:at($word, '', '', true())"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- In small letters, unless that would move the characters. -->
  <xsl:function name="words:folded" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="small" as="xs:string" select="lower-case(translate($text, 'İ’', 'i'''))"/>
    <xsl:sequence select="if (string-length($small) eq string-length($text)) then $small else $text"/>
  </xsl:function>

  <!--
    How many characters precede the word. It may end within a run of letters only if the next word goes on from there,
    as a clitic does. Where the text has words that the tier lacks, it has to stand alone.
  -->
  <xsl:function name="words:offset" as="xs:integer?">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="ahead" as="xs:string"/>
    <xsl:param name="next" as="map(*)?"/>
    <xsl:variable name="core" as="xs:string" select="words:folded($word?core)"/>
    <xsl:variable name="before" as="xs:string" select="substring-before($ahead, $core)"/>
    <xsl:variable name="after" as="xs:string" select="substring-after($ahead, $core)"/>
    <xsl:variable name="ends-well" as="xs:boolean"
      select="$word?element eq 'pc' or not(matches($after, '^[\p{L}\p{M}\p{N}]'))
      or $next?core and starts-with($after, words:folded($next?core))"/>
    <xsl:choose>
      <xsl:when test="not(contains($ahead, $core))"/>
      <xsl:when test="$ends-well and not(matches($before, '[\p{L}\p{N}]'))">
        <xsl:sequence select="string-length($before)"/>
      </xsl:when>
      <xsl:when test="$word?element ne 'pause'">
        <xsl:variable name="escaped" as="xs:string" select="lib:as-regex($core)"/>
        <xsl:variable name="pattern" as="xs:string" select="
          if ($word?element eq 'w') then '^(.*?[^\p{L}\p{M}\p{N}])' || $escaped || '([^\p{L}\p{M}\p{N}].*|$)'
          else '^(.*?)' || $escaped || '.*'"/>
        <xsl:sequence select="
          if (matches($ahead, $pattern, 's')) then string-length(replace($ahead, $pattern, '$1', 's')) else ()"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
