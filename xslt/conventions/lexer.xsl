<?xml version="1.0" encoding="UTF-8"?>
<!--
  From text to lexemes. A lexeme is a map with its "role", its "text" and, unless it is a word, its "symbol". The
  roles are those of the table, and these:

    words      plain words, each followed by a space; most of a transcript, and so taken in one piece
    word       any other word; it has "atoms", which are lexemes too, unless it is all letters
    letters    an atom without marks, and "capitals" one whose case is an accent
    space      white space
    unparsed   what no symbol matches
    node       a "node" that stood in the text, such as an anchor
    group      the "members" between two brackets, and "unit" those of a seg

  notation:placed adds the offset "at" and the number "n" of tokens before.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="notation:lexemes" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$notation:table?lexer($text) ! (
      let $found := string(), $group := string(*[1]/@nr)
      return
        if ($group eq '1') then (
          if (exists($notation:table?special) and $notation:table?special($found)) then notation:one-by-one($found)
          else map {'role': 'words', 'text': $found})
        else if ($group eq '2') then map {'role': 'space', 'text': $found}
        else if ($group eq '3') then notation:word($found)
        else if (self::*:match) then notation:sign($found)
        else map {'role': 'unparsed', 'text': $found})"/>
  </xsl:function>

  <xsl:function name="notation:one-by-one" as="map(*)*">
    <xsl:param name="words" as="xs:string"/>
    <xsl:sequence select="tokenize($words) ! (notation:word(.), map {'role': 'space', 'text': ' '})"/>
  </xsl:function>

  <!-- Signs and words repeat, so each is worked out once. -->
  <xsl:function name="notation:sign" as="map(*)" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="symbol" as="element()" select="$notation:table?signs[?2($text)][1]?1"/>
    <xsl:sequence select="map {'role': string($symbol/@role), 'text': $text, 'symbol': $symbol}"/>
  </xsl:function>

  <xsl:function name="notation:word" as="map(*)" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="exists($notation:table?whole) and $notation:table?whole($text)">
        <xsl:sequence select="notation:sign($text)"/>
      </xsl:when>
      <xsl:when test="$notation:table?plain($text) and not(exists($notation:table?lead) and matches($text, $notation:table?lead))">
        <xsl:sequence select="map {'role': 'word', 'text': $text}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="last" as="map(*)?" select="notation:suffix($text, $notation:table?suffixes[?1/@attribute])"/>
        <xsl:variable name="rest" as="xs:string" select="($last?stem, $text)[1]"/>
        <xsl:variable name="suffix" as="map(*)?" select="notation:suffix($rest, $notation:table?suffixes[not(?1/@attribute)])"/>
        <xsl:sequence select="map {'role': 'word', 'text': $text,
          'atoms': (notation:leading-atoms(($suffix?stem, $rest)[1], 5), $suffix, $last)}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The first of the suffixes that a word has, with the "stem" that it leaves. -->
  <xsl:function name="notation:suffix" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="suffixes" as="array(*)*"/>
    <xsl:sequence select="($suffixes ! [?1, ?2($text)])[?2 ne $text][1]
      ! map {'role': 'suffix', 'symbol': ?1, 'stem': ?2, 'text': substring($text, string-length(?2) + 1)}"/>
  </xsl:function>

  <!-- At the start of a word, a sign may be a mark that is a letter elsewhere, as the apostrophe is in DT. -->
  <xsl:function name="notation:leading-atoms" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="most" as="xs:integer"/>
    <xsl:variable name="rest" as="xs:string"
      select="if (exists($notation:table?lead)) then replace($text, $notation:table?lead, '') else $text"/>
    <xsl:sequence select="
      if ($rest = ($text, '') or $most eq 0) then notation:atoms($text)
      else (notation:mark(substring($text, 1, string-length($text) - string-length($rest))),
        notation:leading-atoms($rest, $most - 1))"/>
  </xsl:function>

  <xsl:function name="notation:atoms" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$notation:table?atoms($text) ! (
      if (*/@nr = '1') then notation:mark(.)
      else map {'role': if (*) then 'capitals' else if (self::*:match) then 'lengthening' else 'letters',
        'text': string()})"/>
  </xsl:function>

  <xsl:function name="notation:mark" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$notation:table?inside[?2($text)][1]?1 ! map {'role': string(@role), 'text': $text, 'symbol': .}"/>
  </xsl:function>

</xsl:stylesheet>
