<?xml version="1.0" encoding="UTF-8"?>
<!--
  Anchors must not break a word or a symbol, so text is read without them, and they are put back by their offsets.
  A pause or a description cannot hold an anchor. There it follows the element, with rend="back(N)" to say that it
  was written N characters earlier.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The lexemes of the content of an utterance, with its other nodes among them. -->
  <xsl:function name="notation:read" as="map(*)*">
    <xsl:param name="parent" as="element()"/>
    <xsl:variable name="lexemes" as="map(*)*">
      <xsl:for-each-group select="$parent/node()" group-adjacent="exists(self::*[not(self::tei:anchor)])">
        <xsl:variable name="nodes" as="node()+" select="current-group()"/>
        <xsl:sequence select="
          if (current-grouping-key()) then $nodes ! notation:node(.)
          else if (self::text() and not($nodes[2])) then notation:lexemes(.)
          else notation:with-nodes(notation:lexemes(string-join($nodes[self::text()])), notation:offsets($nodes))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="notation:placed($lexemes, 0)"/>
  </xsl:function>

  <!-- [offset, node] for each node that is not text. -->
  <xsl:function name="notation:offsets" as="array(*)*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:iterate select="$nodes">
      <xsl:param name="at" as="xs:integer" select="0"/>
      <xsl:sequence select="if (self::text()) then () else [$at, .]"/>
      <xsl:next-iteration>
        <xsl:with-param name="at" select="if (self::text()) then $at + string-length() else $at"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="notation:with-nodes" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="nodes" as="array(*)*"/>
    <xsl:variable name="offsets" as="xs:integer*" select="$nodes?1"/>
    <xsl:iterate select="$lexemes">
      <xsl:param name="at" as="xs:integer" select="0"/>
      <xsl:param name="next" as="xs:integer" select="1"/>
      <xsl:on-completion select="subsequence($nodes, $next) ! notation:node(?2)"/>
      <xsl:variable name="end" as="xs:integer" select="$at + string-length(?text)"/>
      <xsl:variable name="stop" as="xs:integer"
        select="if ($offsets[$next] lt $end) then notation:first-from($offsets, $next, $end) else $next"/>
      <xsl:sequence select="if ($stop eq $next) then . else
        let $met := subsequence($nodes, $next, $stop - $next), $inside := $met[?1 gt $at] ! [?1 - $at, ?2]
        return ($met[?1 eq $at] ! notation:node(?2), if (empty($inside)) then . else notation:cut(., $inside))"/>
      <xsl:next-iteration>
        <xsl:with-param name="at" select="$end"/>
        <xsl:with-param name="next" select="$stop"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The position of the first offset that is not before the limit. -->
  <xsl:function name="notation:first-from" as="xs:integer">
    <xsl:param name="offsets" as="xs:integer*"/>
    <xsl:param name="i" as="xs:integer"/>
    <xsl:param name="limit" as="xs:integer"/>
    <xsl:sequence select="if ($offsets[$i] lt $limit) then notation:first-from($offsets, $i + 1, $limit) else $i"/>
  </xsl:function>

  <xsl:function name="notation:node" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="map {'role': 'node', 'text': '', 'node': $node}"/>
  </xsl:function>

  <!-- A lexeme with the nodes that stand inside it. -->
  <xsl:function name="notation:cut" as="map(*)+">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:param name="inside" as="array(*)+"/>
    <xsl:variable name="text" as="xs:string" select="$lexeme?text"/>
    <xsl:variable name="role" as="xs:string" select="$lexeme?role"/>
    <xsl:choose>
      <xsl:when test="$role eq 'words' and $inside[substring($text, ?1, 1) ne ' '] => exists()">
        <xsl:sequence select="notation:with-nodes(notation:one-by-one($text), $inside)"/>
      </xsl:when>
      <xsl:when test="$role = ('words', 'space', 'unparsed', 'letters', 'capitals')">
        <xsl:sequence select="for-each-pair(([0], $inside), ($inside, [string-length($text), ()]),
          function ($from, $to) {substring($text, $from?1 + 1, $to?1 - $from?1)[.] ! map {'role': $role, 'text': .},
            $to?2 ! notation:node(.)})"/>
      </xsl:when>
      <xsl:when test="$role eq 'word'">
        <xsl:variable name="stem" as="xs:integer"
          select="string-length($text) - sum($lexeme?atoms[?role eq 'suffix'] ! string-length(?text))"/>
        <xsl:sequence select="
          map:put($lexeme, 'atoms',
            notation:with-nodes(if (exists($lexeme?atoms)) then $lexeme?atoms else map {'role': 'letters', 'text': $text},
              $inside[?1 le $stem])),
          $inside[?1 gt $stem] ! map:put(notation:node(?2), 'back', string-length($text) - ?1)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$lexeme, $inside ! map:put(notation:node(?2), 'back', string-length($text) - ?1)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="notation:placed" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="start" as="xs:integer"/>
    <xsl:iterate select="$lexemes">
      <xsl:param name="at" as="xs:integer" select="$start"/>
      <xsl:param name="n" as="xs:integer" select="0"/>
      <xsl:variable name="role" as="xs:string" select="?role"/>
      <xsl:variable name="text" as="xs:string" select="?text"/>
      <xsl:sequence select="
        if ($role eq 'space') then .
        else if (exists(?atoms))
        then map {'role': $role, 'text': $text, 'at': $at, 'n': $n, 'atoms': notation:placed(?atoms, $at)}
        else . => map:put('at', $at) => map:put('n', $n)"/>
      <xsl:next-iteration>
        <xsl:with-param name="at" select="$at + (if ($role eq 'node') then 1 else string-length($text))
          + count(?atoms[?role eq 'node'])"/>
        <xsl:with-param name="n" select="$n + (if ($role eq 'words') then count(tokenize($text))
          else if ($role = ('word', 'pc', 'end')) then 1 else 0)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
