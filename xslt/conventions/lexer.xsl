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

  cv:placed adds the offset "at" and the number "n" of tokens before.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cv="urn:tei-spoken:private:conventions"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="cv:lexemes" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$cv:table?lexer($text) ! (
      let $found := string(), $group := string(*[1]/@nr)
      return
        if ($group eq '1') then (
          if (exists($cv:table?special) and $cv:table?special($found)) then cv:one-by-one($found)
          else map {'role': 'words', 'text': $found})
        else if ($group eq '2') then map {'role': 'space', 'text': $found}
        else if ($group eq '3') then cv:word($found)
        else if (self::*:match) then cv:sign($found)
        else map {'role': 'unparsed', 'text': $found})"/>
  </xsl:function>

  <xsl:function name="cv:one-by-one" as="map(*)*">
    <xsl:param name="words" as="xs:string"/>
    <xsl:sequence select="tokenize($words) ! (cv:word(.), map {'role': 'space', 'text': ' '})"/>
  </xsl:function>

  <!-- Signs and words repeat, so each is worked out once. -->
  <xsl:function name="cv:sign" as="map(*)" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="symbol" as="element()" select="$cv:table?signs[?2($text)][1]?1"/>
    <xsl:sequence select="map {'role': string($symbol/@role), 'text': $text, 'symbol': $symbol}"/>
  </xsl:function>

  <xsl:function name="cv:word" as="map(*)" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="exists($cv:table?whole) and $cv:table?whole($text)">
        <xsl:sequence select="cv:sign($text)"/>
      </xsl:when>
      <xsl:when test="$cv:table?plain($text) and not(exists($cv:table?lead) and matches($text, $cv:table?lead))">
        <xsl:sequence select="map {'role': 'word', 'text': $text}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="last" as="map(*)?" select="cv:suffix($text, $cv:table?suffixes[?1/@attribute])"/>
        <xsl:variable name="rest" as="xs:string" select="($last?stem, $text)[1]"/>
        <xsl:variable name="suffix" as="map(*)?" select="cv:suffix($rest, $cv:table?suffixes[not(?1/@attribute)])"/>
        <xsl:sequence select="map {'role': 'word', 'text': $text,
          'atoms': (cv:leading-atoms(($suffix?stem, $rest)[1], 5), $suffix, $last)}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The first of the suffixes that a word has, with the "stem" that it leaves. -->
  <xsl:function name="cv:suffix" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="suffixes" as="array(*)*"/>
    <xsl:sequence select="($suffixes ! [?1, ?2($text)])[?2 ne $text][1]
      ! map {'role': 'suffix', 'symbol': ?1, 'stem': ?2, 'text': substring($text, string-length(?2) + 1)}"/>
  </xsl:function>

  <!-- At the start of a word, a sign may be a mark that is a letter elsewhere, as the apostrophe is in DT. -->
  <xsl:function name="cv:leading-atoms" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="most" as="xs:integer"/>
    <xsl:variable name="rest" as="xs:string"
      select="if (exists($cv:table?lead)) then replace($text, $cv:table?lead, '') else $text"/>
    <xsl:sequence select="
      if ($rest = ($text, '') or $most eq 0) then cv:atoms($text)
      else (cv:mark(substring($text, 1, string-length($text) - string-length($rest))),
        cv:leading-atoms($rest, $most - 1))"/>
  </xsl:function>

  <xsl:function name="cv:atoms" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$cv:table?atoms($text) ! (
      if (*/@nr = '1') then cv:mark(.)
      else map {'role': if (*) then 'capitals' else if (self::*:match) then 'lengthening' else 'letters',
        'text': string()})"/>
  </xsl:function>

  <xsl:function name="cv:mark" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$cv:table?inside[?2($text)][1]?1 ! map {'role': string(@role), 'text': $text, 'symbol': .}"/>
  </xsl:function>

</xsl:stylesheet>
