<?xml version="1.0" encoding="UTF-8"?>
<!--
  Anchors must not break a word or a symbol, so text is read without them, and they are put back by their offsets.
  Each becomes a lexeme with the role "node" and that "node".

  A pause or a description cannot hold an anchor. There it follows the element, and "back" says by how many characters
  it was written earlier.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The lexemes of the content of an utterance, with its other nodes among them. They are not yet placed. -->
  <xsl:function name="parse:content" as="map(*)*">
    <xsl:param name="parent" as="element()"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:for-each-group select="$parent/node()" group-adjacent="exists(self::*[not(self::tei:anchor)])">
      <xsl:variable name="nodes" as="node()+" select="current-group()"/>
      <xsl:choose>
        <xsl:when test="current-grouping-key()">
          <xsl:sequence select="$nodes ! parse:node(.)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="of-text" as="map(*)*"
            select="parse:lexemes(string-join($nodes[self::text()]), $table?lexer)"/>
          <xsl:sequence select="
            if ($nodes[not(self::text())]) then parse:with-nodes($of-text, parse:insertions($nodes), $table)
            else $of-text"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="parse:node" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="map {'role': 'node', 'text': '', 'node': $node}"/>
  </xsl:function>

  <!-- An insertion is a "node" that is not text, and its "offset" in the text. -->
  <xsl:function name="parse:insertions" as="map(*)*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:iterate select="$nodes">
      <xsl:param name="offset" as="xs:integer" select="0"/>
      <xsl:if test="not(self::text())">
        <xsl:sequence select="map {'offset': $offset, 'node': .}"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="offset" select="$offset + string-length(self::text())"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Merges the two sequences in one sweep. $next is the position of the first insertion that is still to be made. -->
  <xsl:function name="parse:with-nodes" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="insertions" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="offsets" as="xs:integer*" select="$insertions?offset"/>
    <xsl:iterate select="$lexemes">
      <xsl:param name="start" as="xs:integer" select="0"/>
      <xsl:param name="next" as="xs:integer" select="1"/>
      <xsl:on-completion select="subsequence($insertions, $next) ! parse:node(?node)"/>
      <xsl:variable name="end" as="xs:integer" select="$start + string-length(?text)"/>
      <xsl:variable name="beyond" as="xs:integer"
        select="if ($offsets[$next] lt $end) then parse:first-from($offsets, $next, $end) else $next"/>
      <xsl:sequence select="
        if ($beyond eq $next) then .
        else parse:interrupted(., $start, subsequence($insertions, $next, $beyond - $next), $table)"/>
      <xsl:next-iteration>
        <xsl:with-param name="start" select="$end"/>
        <xsl:with-param name="next" select="$beyond"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The position of the first offset that is not before the limit. -->
  <xsl:function name="parse:first-from" as="xs:integer">
    <xsl:param name="offsets" as="xs:integer*"/>
    <xsl:param name="i" as="xs:integer"/>
    <xsl:param name="limit" as="xs:integer"/>
    <xsl:sequence select="if ($offsets[$i] lt $limit) then parse:first-from($offsets, $i + 1, $limit) else $i"/>
  </xsl:function>

  <!-- A lexeme with the nodes that stand at its start or inside it. -->
  <xsl:function name="parse:interrupted" as="map(*)+">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:param name="start" as="xs:integer"/>
    <xsl:param name="insertions" as="map(*)+"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="inside" as="map(*)*"
      select="$insertions[?offset gt $start] ! map {'offset': ?offset - $start, 'node': ?node}"/>
    <xsl:sequence select="$insertions[?offset eq $start] ! parse:node(?node)"/>
    <xsl:choose>
      <xsl:when test="empty($inside)">
        <xsl:sequence select="$lexeme"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="$lexeme" mode="parse:insert">
          <xsl:with-param name="insertions" select="$inside"/>
          <xsl:with-param name="table" select="$table"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Puts nodes into a lexeme. Their offsets count from its start. -->
  <xsl:mode name="parse:insert" on-no-match="fail"/>

  <!-- A run of words can be cut only after a space. -->
  <xsl:template match=".[?role eq 'words']" mode="parse:insert">
    <xsl:param name="insertions" as="map(*)+"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="
      if (every $offset in $insertions?offset satisfies substring(?text, $offset, 1) eq ' ')
      then parse:cut(., $insertions)
      else parse:with-nodes(parse:one-by-one(?text, $table?lexer), $insertions, $table)"/>
  </xsl:template>

  <xsl:template match=".[?role = ('space', 'unparsed', 'letters', 'capitals')]" mode="parse:insert">
    <xsl:param name="insertions" as="map(*)+"/>
    <xsl:sequence select="parse:cut(., $insertions)"/>
  </xsl:template>

  <!-- A suffix becomes an attribute, so a node in it follows the word. -->
  <xsl:template match=".[?role eq 'word']" mode="parse:insert">
    <xsl:param name="insertions" as="map(*)+"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="stem-length" as="xs:integer"
      select="string-length(?text) - string-length(string-join(?atoms[?role eq 'suffix']?text))"/>
    <xsl:sequence select="
      map:put(., 'atoms', parse:with-nodes(parse:atoms-of(.), $insertions[?offset le $stem-length], $table)),
      parse:postponed($insertions[?offset gt $stem-length], .)"/>
  </xsl:template>

  <xsl:template match="." mode="parse:insert">
    <xsl:param name="insertions" as="map(*)+"/>
    <xsl:sequence select="., parse:postponed($insertions, .)"/>
  </xsl:template>

  <!-- The pieces of a lexeme's text, with the nodes between them. -->
  <xsl:function name="parse:cut" as="map(*)+">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:param name="insertions" as="map(*)+"/>
    <xsl:iterate select="$insertions">
      <xsl:param name="from" as="xs:integer" select="0"/>
      <xsl:on-completion select="map:put($lexeme, 'text', substring($lexeme?text, $from + 1))"/>
      <xsl:if test="?offset gt $from">
        <xsl:sequence select="map:put($lexeme, 'text', substring($lexeme?text, $from + 1, ?offset - $from))"/>
      </xsl:if>
      <xsl:sequence select="parse:node(?node)"/>
      <xsl:next-iteration>
        <xsl:with-param name="from" select="?offset"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="parse:postponed" as="map(*)*">
    <xsl:param name="insertions" as="map(*)*"/>
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:sequence select="$insertions ! map:put(parse:node(?node), 'back', string-length($lexeme?text) - ?offset)"/>
  </xsl:function>

  <!--
    Gives each lexeme but white space its "offset", in which a node counts as one character, and the number of
    "tokens-before" it. The offset tells a lexeme from all the others of its utterance.
  -->
  <xsl:function name="parse:placed" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="start" as="xs:integer"/>
    <xsl:iterate select="$lexemes">
      <xsl:param name="offset" as="xs:integer" select="$start"/>
      <xsl:param name="tokens-before" as="xs:integer" select="0"/>
      <xsl:variable name="role" as="xs:string" select="?role"/>
      <xsl:variable name="text" as="xs:string" select="?text"/>
      <xsl:variable name="length" as="xs:integer"
        select="if ($role eq 'node') then 1 else string-length($text) + count(?atoms[?role eq 'node'])"/>
      <xsl:variable name="tokens" as="xs:integer" select="
        if ($role eq 'words') then count(tokenize($text)) else if ($role = ('word', 'pc', 'end')) then 1 else 0"/>
      <xsl:choose>
        <xsl:when test="$role eq 'space'">
          <xsl:sequence select="."/>
        </xsl:when>
        <xsl:when test="exists(?atoms)">
          <xsl:sequence select="map {'role': $role, 'text': $text, 'offset': $offset, 'tokens-before': $tokens-before,
            'atoms': parse:placed(?atoms, $offset)}"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select=". => map:put('offset', $offset) => map:put('tokens-before', $tokens-before)"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:next-iteration>
        <xsl:with-param name="offset" select="$offset + $length"/>
        <xsl:with-param name="tokens-before" select="$tokens-before + $tokens"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
