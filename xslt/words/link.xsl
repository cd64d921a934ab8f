<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds the words of a word tier among the tokens that an utterance has, from a convention or from its anchors. Each
  gets its "tokens", and the "main" one of these, which takes its annotations.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- An anchor may stand inside a word, unless anchors are what marks the words. -->
  <xsl:function name="words:loosely-tokenized" as="element(tei:u)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="nodes" as="node()*" select="
      $u/node() ! (if (self::text()) then words:loose-tokens(., $u/@xml:id || '.w' || position(), ()) else .)"/>
    <u>
      <xsl:for-each-group select="
        $nodes" group-adjacent="$family?tokens ne 'anchors' and (self::tei:w or self::tei:anchor)">
        <xsl:variable name="places" as="xs:integer*"
          select="current-group() ! (if (self::tei:w) then position() else ())"/>
        <xsl:choose>
          <xsl:when test="current-grouping-key() and count($places) gt 1">
            <xsl:variable name="parts" as="element()+"
              select="current-group()[position() = $places[1] to $places[last()]]"/>
            <xsl:sequence select="subsequence(current-group(), 1, $places[1] - 1)"/>
            <w><xsl:sequence select="$parts[1]/@xml:id, $parts ! (if (self::tei:w) then text() else .)"/></w>
            <xsl:sequence select="subsequence(current-group(), $places[last()] + 1)"/>
          </xsl:when>
          <xsl:otherwise>
            <xsl:sequence select="current-group()"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each-group>
    </u>
  </xsl:function>

  <!-- A map of the "words", and the element whose "content" has their tokens. -->
  <xsl:function name="words:linked" as="map(*)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="content" as="element(tei:u)"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="tokens" as="element()*" select="$content//(tei:w | tei:pc)[not(ancestor::tei:w)]"/>
    <xsl:variable name="has-one-parent" as="xs:boolean" select="words:has-one-parent($words)"/>
    <xsl:variable name="matched" as="map(*)*" select="
      if ($family?tokens eq 'tier') then words:matched($words, $tokens) else words:between-anchors($content)"/>
    <xsl:variable name="linked" as="map(*)*">
      <xsl:for-each select="$matched">
        <xsl:variable name="main" as="element()?" select="(?tokens[self::tei:w], ?tokens)[1]"/>
        <xsl:variable name="is-own" as="xs:boolean" select="$has-one-parent and words:is-bare(?span) and not(?shares)
          and words:text-of(?tokens) = ?lead || ?core || ?trail"/>
        <xsl:variable name="id" as="xs:string"
          select="if ($is-own) then ?span/@xml:id else ($main/@xml:id, $u/@xml:id || '.word' || ?n)[1]"/>
        <xsl:sequence select="
          if ($main) then map:merge((map {'main': $main, 'id': $id, 'is-own': $is-own, 'element': local-name($main),
            'text': string($main)}, .)) else ."/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map {'words': $linked, 'content': $content,
      'ids': map:merge($linked[?is-own][?main/@xml:id] ! map:entry('#' || ?main/@xml:id, '#' || ?id))}"/>
  </xsl:function>

  <!-- The text from the first to the last of some tokens, if they are siblings with nothing but text between them. -->
  <xsl:function name="words:text-of" as="xs:string?">
    <xsl:param name="tokens" as="element()*"/>
    <xsl:variable name="pairs" as="xs:string*" select="for-each-pair($tokens, tail($tokens), function ($one, $next) {
      $one[following-sibling::*[1] is $next] ! (following-sibling::node()[1]/self::text() || $next)})"/>
    <xsl:sequence select="if (count($pairs) eq count($tokens) - 1) then string-join(($tokens[1], $pairs)) else ()"/>
  </xsl:function>

  <!-- A word for each w, with times if it is the only one between two anchors. -->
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

  <xsl:function name="words:matched" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="tokens" as="element()*"/>
    <xsl:variable name="keys" as="xs:string*" select="$tokens ! words:key(string())"/>
    <xsl:iterate select="$words">
      <xsl:param name="at" as="xs:integer" select="1"/>
      <xsl:param name="left-over" as="xs:string" select="''"/>
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="key" as="xs:string" select="if (?element = ('w', 'pc')) then words:key(?core) else ''"/>
      <!-- The word tier may have two words, such as "gibt" and "'s", where the convention sees one. -->
      <xsl:variable name="continues" as="xs:boolean" select="$key ne '' and starts-with($left-over, $key)"/>
      <xsl:variable name="places" as="xs:integer*" select="
        if ($continues) then $at - 1
        else if ($key) then words:places-of($key, $words[$n + 1] ! words:key(?core), subsequence($keys, $at,
        20)) ! (. + $at - 1)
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

  <xsl:function name="words:key" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="(lib:letters($text)[. ne ''], $text)[1]"/>
  </xsl:function>

  <!--
    Where a word stands among the next tokens: in one, in several, or as the beginning of one. Failing that, it is
    another spelling of the next word if the one after it is found next.
  -->
  <xsl:function name="words:places-of" as="xs:integer*">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="next-key" as="xs:string?"/>
    <xsl:param name="keys" as="xs:string*"/>
    <xsl:variable name="lettered" as="xs:integer*" select="$keys ! (if (lib:letters(.)) then position() else ())"/>
    <xsl:variable name="first" as="xs:integer" select="($lettered, 0)[1]"/>
    <xsl:variable name="run" as="xs:integer?"
      select="$lettered[position() le 6][string-join(subsequence($keys, 1, .) ! lib:letters(.)) eq $key][1]"/>
    <xsl:variable name="later" as="xs:integer?" select="head(index-of($keys, $key))"/>
    <xsl:variable name="is-followed" as="xs:boolean"
      select="empty($next-key) or $next-key = subsequence($keys, $first + 1, 2)"/>
    <xsl:sequence select="
      if (not(lib:letters($key))) then $later[$first eq 0 or . lt $first]
      else if (exists($run)) then $first to $run
      else if ($next-key and starts-with($keys[$first], $key || $next-key)) then $first
      else if ($first gt 0 and $is-followed and not($later lt $first + 3)) then $first
      else $later"/>
  </xsl:function>

  <!-- The places of a word's tokens, and of the punctuation that its value has before and after it. -->
  <xsl:function name="words:with-punctuation" as="xs:integer*">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="places" as="xs:integer*"/>
    <xsl:param name="keys" as="xs:string*"/>
    <xsl:param name="at" as="xs:integer"/>
    <xsl:variable name="first" as="xs:integer" select="($places, 0)[1]"/>
    <xsl:variable name="last" as="xs:integer" select="(0, $places)[last()]"/>
    <xsl:variable name="before" as="xs:integer?" select="
      (1 to min((3, $first - $at)))[string-join(subsequence($keys, $first - ., .)) eq translate($word?lead, ' ',
      '')][1]"/>
    <xsl:variable name="after" as="xs:integer?"
      select="
        (1 to 3)[string-join(subsequence($keys, $last + 1, .)) eq translate($word?trail, ' ', '')][$word?trail][1]"/>
    <xsl:sequence select="if (exists($places)) then $first - sum($before) to $last + sum($after) else ()"/>
  </xsl:function>

  <xsl:template name="words:linked-content" as="node()*">
    <xsl:context-item as="element(tei:u)" use="required"/>
    <xsl:param name="tokenized" as="map(*)" tunnel="yes"/>
    <xsl:param name="words" as="map(*)*" tunnel="yes"/>
    <xsl:variable name="found" as="map(*)*" select="$words[exists(?id)]"/>
    <xsl:variable name="by-token" as="map(xs:string, map(*))*">
      <xsl:for-each select="$found">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="word" as="map(*)" select="map:put(., 'before', $found[$i - 1])"/>
        <xsl:sequence select="?tokens ! map:entry(generate-id(), $word)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:apply-templates select="$tokenized?content/node()" mode="words:link">
      <xsl:with-param name="by-token" select="map:merge($by-token, map {'duplicates': 'combine'})" tunnel="yes"/>
      <xsl:with-param name="link" select="words:anchor-link(., $found[?span] ! (?from, ?to))" tunnel="yes"/>
      <xsl:with-param name="u" select="." tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:mode name="words:link" on-no-match="shallow-copy"/>

  <xsl:template match="@from | @to | @corresp | @target" mode="words:link" as="attribute()">
    <xsl:param name="tokenized" as="map(*)" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="tokenize(.) ! ($tokenized?ids(.), .)[1]"/>
  </xsl:template>

  <xsl:template match="tei:w | tei:pc | tei:pause[@xml:id] | tei:incident[@xml:id]" mode="words:link" as="element()+">
    <xsl:param name="family" as="map(*)" tunnel="yes"/>
    <xsl:param name="by-token" as="map(xs:string, map(*)+)" tunnel="yes"/>
    <xsl:param name="link" as="xs:string" tunnel="yes"/>
    <xsl:param name="u" as="element(tei:u)" tunnel="yes"/>
    <xsl:variable name="sharers" as="map(*)*" select="$by-token(generate-id())"/>
    <xsl:variable name="word" as="map(*)?" select="head($sharers)"/>
    <xsl:variable name="is-main" as="xs:boolean" select="exists($word?main intersect .)"/>
    <xsl:variable name="follows-at-once" as="xs:boolean"
      select="$word?before?to = $word?from and exists($word?before?tokens[last()] intersect preceding-sibling::*[1])"/>
    <xsl:if test="$word?span and $word?tokens[1] is . and not($follows-at-once)">
      <xsl:sequence select="$word?from ! words:anchor(., $link)"/>
    </xsl:if>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:if test="not($is-main) and exists($family?words) and not(@corresp)">
        <xsl:attribute name="corresp" select="'#' || ($word?span/@xml:id, $u/@xml:id)[1]"/>
      </xsl:if>
      <xsl:for-each select="$word[?main is current()]">
        <xsl:call-template name="words:token-attributes"/>
      </xsl:for-each>
      <xsl:sequence select="
        if ($is-main and exists($word?morphemes?texts)) then words:m-elements($word?morphemes) else node()"/>
    </xsl:copy>
    <xsl:if test="$word?span and $word?tokens[last()] is .">
      <xsl:sequence select="$sharers[last()]?to ! words:anchor(., $link)"/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
