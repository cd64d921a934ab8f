<?xml version="1.0" encoding="UTF-8"?>
<!--
  From text to lexemes. A lexeme is a map with its "role", its "text" and, if the table has one for it, its "symbol".
  A mark or a bracket also has its "label", and a mark may be "spelled" in a way that its label does not tell.
  Lexemes are not elements, since each step changes a few of very many, and a tree would have to be copied.
  The roles are those of the table, and these:

    words      plain words, each followed by a space; most of a transcript, and so taken in one piece
    word       any other word; it has "atoms", which are lexemes too, unless it is all letters
    letters    an atom without marks
    capitals   an atom whose case is an accent
    space      white space
    unparsed   what no symbol matches

  The later steps add roles and entries, and each module describes its own.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- How many prefixes and marks a word may begin with. -->
  <xsl:variable name="parse:most-first-marks" as="xs:integer" select="5"/>

  <xsl:variable name="parse:space" as="map(*)" select="map {'role': 'space', 'text': ' '}"/>

  <!-- What follows the first run of plain words is likely to recur if it has no more characters than this. -->
  <xsl:variable name="parse:short" as="xs:integer" select="16"/>

  <xsl:function name="parse:lexemes" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="lexer" as="map(*)"/>
    <xsl:variable name="rest" as="xs:string" select="$lexer?without-first-words($text)"/>
    <xsl:variable name="words" as="xs:string"
      select="substring($text, 1, string-length($text) - string-length($rest))"/>
    <xsl:sequence select="
      if ($words) then parse:words($words, $lexer) else (),
      if (string-length($rest) le $parse:short) then parse:recurring($rest, $lexer?name)
      else parse:split($rest, $lexer)"/>
  </xsl:function>

  <xsl:function name="parse:recurring" as="map(*)*" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="convention-name" as="xs:string"/>
    <xsl:sequence select="parse:split($text, parse:lexer($convention-name))"/>
  </xsl:function>

  <!--
    The groups are those of parse:lexeme-regex. Template rules would be much slower here: Saxon does not use the cache
    of a function whose result goes straight into a template's.
  -->
  <xsl:function name="parse:split" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="lexer" as="map(*)"/>
    <xsl:for-each select="$lexer?split-text($text)">
      <xsl:variable name="piece" as="xs:string" select="string()"/>
      <xsl:variable name="group" as="xs:string" select="string(*[1]/@nr)"/>
      <xsl:sequence select="
        if ($group eq '1') then parse:words($piece, $lexer)
        else if ($group eq '2') then map {'role': 'space', 'text': $piece}
        else if ($group eq '3') then parse:word($piece, $lexer?name)
        else if (self::fn:match) then parse:sign($piece, $lexer?name)
        else map {'role': 'unparsed', 'text': $piece}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="parse:words" as="map(*)+">
    <xsl:param name="words" as="xs:string"/>
    <xsl:param name="lexer" as="map(*)"/>
    <xsl:sequence select="
      if ($lexer?hides-symbol(' ' || $words)) then parse:one-by-one($words, $lexer)
      else map {'role': 'words', 'text': $words}"/>
  </xsl:function>

  <!-- A run of words as single words and spaces. -->
  <xsl:function name="parse:one-by-one" as="map(*)*">
    <xsl:param name="words" as="xs:string"/>
    <xsl:param name="lexer" as="map(*)"/>
    <xsl:sequence select="tokenize($words) ! (parse:word(., $lexer?name), $parse:space)"/>
  </xsl:function>

  <!-- Signs and words repeat, so each is worked out once for each convention. -->
  <xsl:function name="parse:sign" as="map(*)" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="convention-name" as="xs:string"/>
    <xsl:variable name="table" as="map(*)" select="parse:lexer($convention-name)?table"/>
    <xsl:sequence select="parse:lexeme($text, notation:symbol($text, $table), $table)"/>
  </xsl:function>

  <xsl:function name="parse:word" as="map(*)" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="convention-name" as="xs:string"/>
    <xsl:variable name="lexer" as="map(*)" select="parse:lexer($convention-name)"/>
    <xsl:choose>
      <xsl:when test="$lexer?is-symbol($text)">
        <xsl:sequence select="parse:sign($text, $convention-name)"/>
      </xsl:when>
      <xsl:when test="$lexer?is-plain($text) and $lexer?without-first-mark($text) eq $text">
        <xsl:sequence select="map {'role': 'word', 'text': $text}"/>
      </xsl:when>
      <xsl:otherwise>
        <!-- A suffix that sets an attribute, such as the language, follows any other. -->
        <xsl:variable name="suffixes" as="element()*" select="$lexer?table?by-role?suffix"/>
        <xsl:variable name="outer" as="map(*)?" select="parse:suffix($text, $suffixes[@attribute])"/>
        <xsl:variable name="inner" as="map(*)?"
          select="parse:suffix(($outer?stem, $text)[1], $suffixes[not(@attribute)])"/>
        <xsl:variable name="stem" as="xs:string" select="($inner?stem, $outer?stem, $text)[1]"/>
        <xsl:sequence select="map {'role': 'word', 'text': $text,
          'atoms': (parse:stem-atoms($stem, $parse:most-first-marks, $lexer), $inner, $outer)}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A word's atoms, which are made up here if it is all letters. -->
  <xsl:function name="parse:atoms-of" as="map(*)+">
    <xsl:param name="word" as="map(*)"/>
    <xsl:sequence select="if (exists($word?atoms)) then $word?atoms else map {'role': 'letters', 'text': $word?text}"/>
  </xsl:function>

  <!-- The first of the suffixes that a word has, with the "stem" that it leaves. -->
  <xsl:function name="parse:suffix" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="suffixes" as="element(ts:symbol)*"/>
    <xsl:iterate select="$suffixes">
      <xsl:variable name="stem" as="xs:string" select="notation:remover('(?:' || notation:pattern(.) || ')$')($text)"/>
      <xsl:if test="$stem ne $text">
        <xsl:break select="
          map {'role': 'suffix', 'text': substring($text, string-length($stem) + 1), 'symbol': ., 'stem': $stem}"/>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!-- At the start of a word, a sign may be a mark that is a letter elsewhere, as the apostrophe is in DT. -->
  <xsl:function name="parse:stem-atoms" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="marks-left" as="xs:integer"/>
    <xsl:param name="lexer" as="map(*)"/>
    <xsl:variable name="rest" as="xs:string" select="$lexer?without-first-mark($text)"/>
    <xsl:variable name="mark" as="xs:string" select="substring($text, 1, string-length($text) - string-length($rest))"/>
    <xsl:sequence select="
      if ($mark and $rest and $marks-left gt 0)
      then (parse:mark($mark, $lexer?table), parse:stem-atoms($rest, $marks-left - 1, $lexer))
      else parse:atoms($text, $lexer)"/>
  </xsl:function>

  <xsl:function name="parse:atoms" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="lexer" as="map(*)"/>
    <xsl:apply-templates select="$lexer?split-word($text)" mode="parse:atom">
      <xsl:with-param name="table" select="$lexer?table"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- The groups are those of parse:atom-regex. -->
  <xsl:mode name="parse:atom" on-no-match="fail"/>

  <xsl:template match="fn:match[fn:group/@nr = '1']" mode="parse:atom">
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="parse:mark(string(), $table)"/>
  </xsl:template>

  <xsl:template match="fn:match[fn:group/@nr = '2']" mode="parse:atom">
    <xsl:sequence select="map {'role': 'capitals', 'text': string()}"/>
  </xsl:template>

  <xsl:template match="fn:match" mode="parse:atom">
    <xsl:sequence select="map {'role': 'lengthening', 'text': string()}"/>
  </xsl:template>

  <xsl:template match="fn:non-match" mode="parse:atom">
    <xsl:sequence select="map {'role': 'letters', 'text': string()}"/>
  </xsl:template>

  <!-- A part, prefix or mark in a word. -->
  <xsl:function name="parse:mark" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*" select="
      $table?symbols[@in-word or @role = 'prefix'][notation:is-spelling($text, .)],
      $table?by-role?part[notation:fits($text, parse:part-pattern(., $table))]"/>
    <xsl:sequence select="parse:lexeme($text, $symbols[1], $table)"/>
  </xsl:function>

  <xsl:function name="parse:lexeme" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="role" as="xs:string" select="$symbol/@role"/>
    <xsl:variable name="label" as="xs:string?"
      select="if ($role = ('mark', 'open', 'close')) then notation:value($symbol, $text) else ()"/>
    <!-- A language's code does not come back from its tag. -->
    <xsl:variable name="is-spelled" as="xs:boolean" select="$role eq 'mark' and ($symbol/@attribute = 'xml:lang'
      or $text ne notation:spelling(notation:marker('mark', $symbol/@type, $label, $table), $label))"/>
    <xsl:sequence
      select="map {'role': $role, 'text': $text, 'symbol': $symbol, 'label': $label, 'spelled': $is-spelled}"/>
  </xsl:function>

</xsl:stylesheet>
