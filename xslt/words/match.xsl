<?xml version="1.0" encoding="UTF-8"?>
<!-- Matches the words of a word tier with tokens, by their letters. A place is a position among the tokens. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- How many tokens ahead a word is looked for. -->
  <xsl:variable name="words:token-reach" as="xs:integer" select="20"/>

  <!--
    Gives each word its "tokens". Two words, such as "gibt" and "'s", may be one token, which each then "shares". What
    the first does not spell of it is $left-over for the second.
  -->
  <xsl:function name="words:matched" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="tokens" as="element()*"/>
    <xsl:variable name="keys" as="xs:string*" select="$tokens ! words:key(string())"/>
    <xsl:iterate select="$words">
      <xsl:param name="at" as="xs:integer" select="1"/>
      <xsl:param name="left-over" as="xs:string" select="''"/>
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="key" as="xs:string" select="if (?element = ('w', 'pc')) then words:key(?core) else ''"/>
      <xsl:variable name="continues" as="xs:boolean" select="$key ne '' and starts-with($left-over, $key)"/>
      <xsl:variable name="ahead" as="xs:string*" select="subsequence($keys, $at, $words:token-reach)"/>
      <xsl:variable name="places" as="xs:integer*" select="
        if ($continues) then $at - 1
        else if ($key) then words:places-of($key, $words[$n + 1] ! words:key(?core), $ahead) ! (. + $at - 1)
        else ()"/>
      <xsl:variable name="first" as="xs:integer" select="($places, 0)[1]"/>
      <xsl:variable name="rest" as="xs:string"
        select="substring-after(if ($continues) then $left-over else $keys[$first][starts-with(., $key)], $key)"/>
      <xsl:variable name="all" as="xs:integer*" select="words:with-punctuation(., $places, $keys, $at)"/>
      <xsl:sequence select="
        map:put(., 'tokens', for $i in $all return $tokens[$i]) => map:put('shares', $continues or $rest ne '')"/>
      <xsl:next-iteration>
        <xsl:with-param name="at" select="max(($at, $all[last()] + 1))"/>
        <xsl:with-param name="left-over" select="$rest"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The letters of a word, or a punctuation mark as it is. -->
  <xsl:function name="words:key" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="(lib:letters($text)[. ne ''], $text)[1]"/>
  </xsl:function>

  <!-- Where a word stands among the $keys of the next tokens. -->
  <xsl:function name="words:places-of" as="xs:integer*">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="next-key" as="xs:string?"/>
    <xsl:param name="keys" as="xs:string*"/>
    <xsl:variable name="lettered" as="xs:integer*" select="$keys ! (if (lib:letters(.)) then position() else ())"/>
    <xsl:variable name="first" as="xs:integer" select="($lettered, 0)[1]"/>
    <xsl:variable name="last" as="xs:integer?"
      select="$lettered[position() le 6][string-join(subsequence($keys, 1, .) ! lib:letters(.)) eq $key][1]"/>
    <xsl:variable name="later" as="xs:integer?" select="head(index-of($keys, $key))"/>
    <xsl:variable name="is-followed" as="xs:boolean"
      select="empty($next-key) or $next-key = subsequence($keys, $first + 1, 2)"/>
    <xsl:choose>
      <!-- A punctuation mark is not looked for beyond the next word. -->
      <xsl:when test="not(lib:letters($key))">
        <xsl:sequence select="$later[$first eq 0 or . lt $first]"/>
      </xsl:when>
      <!-- It is the next token, or the next few. -->
      <xsl:when test="exists($last)">
        <xsl:sequence select="$first to $last"/>
      </xsl:when>
      <!-- It is the beginning of the next token, or another spelling of it, as the word after it shows. -->
      <xsl:when test="$next-key and starts-with($keys[$first], $key || $next-key)
        or $first gt 0 and $is-followed and not($later lt $first + 3)">
        <xsl:sequence select="$first"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$later"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The places of a word's tokens, and of up to three marks that its value has before and after it. -->
  <xsl:function name="words:with-punctuation" as="xs:integer*">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="places" as="xs:integer*"/>
    <xsl:param name="keys" as="xs:string*"/>
    <xsl:param name="at" as="xs:integer"/>
    <xsl:if test="exists($places)">
      <xsl:variable name="first" as="xs:integer" select="$places[1]"/>
      <xsl:variable name="last" as="xs:integer" select="$places[last()]"/>
      <xsl:variable name="lead" as="xs:string" select="translate($word?lead, ' ', '')"/>
      <xsl:variable name="trail" as="xs:string" select="translate($word?trail, ' ', '')"/>
      <xsl:variable name="before" as="xs:integer?"
        select="(0 to min((3, $first - $at)))[string-join(subsequence($keys, $first - ., .)) eq $lead][1]"/>
      <xsl:variable name="after" as="xs:integer?"
        select="(0 to 3)[string-join(subsequence($keys, $last + 1, .)) eq $trail][1]"/>
      <xsl:sequence select="$first - sum($before) to $last + sum($after)"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
