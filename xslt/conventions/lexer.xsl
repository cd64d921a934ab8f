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

  cv:placed adds the offset "at" and the number "n" of tokens before.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cv="urn:tei-spoken:private:conventions"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A table with the regular expressions that follow from it. -->
  <xsl:function name="cv:with-lexer" as="map(*)">
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="symbols" as="element()*" select="$table?symbols"/>
    <xsl:variable name="accents" as="xs:boolean" select="$table?capitals = 'accent'"/>
    <xsl:variable name="letter" as="xs:string" select="'[' || $table?letters || ']'"/>
    <xsl:variable name="small" as="xs:string" select="if ($accents) then '[' || $table?letters || '-[\p{Lu}]]' else $letter"/>
    <!-- U+0345 is the one combining mark that has a capital. -->
    <xsl:variable name="capital" as="xs:string" select="'\p{Lu}[\p{M}-[&#x345;]]*'"/>
    <xsl:variable name="long" as="xs:string?" select="$symbols[@role = 'lengthening'][1] ! ('(?:' || cv:quoted(@text) || ')+')"/>
    <xsl:variable name="parts" as="array(*)*" select="$symbols[@role = 'part'] ! [.,
      cv:quoted(substring-before(@text, '{}')) || '(?:' || (if (@type = 'accentuated' and $accents) then $capital else $letter)
      || $long ! ('(?:' || . || ')?') || ')+' || cv:quoted(substring-after(@text, '{}'))]"/>
    <xsl:variable name="first" as="element()*" select="$symbols[contains(@in-word, 'start')]"/>
    <xsl:variable name="inner" as="element()*" select="$symbols[contains(@in-word, 'middle') or @role = 'joiner']"/>
    <xsl:variable name="suffixes" as="element()*" select="$symbols[@role = 'suffix']"/>
    <xsl:variable name="word" as="xs:string" select="
      cv:any($symbols[@role = 'prefix'] ! cv:pattern(.), '?')
      || cv:any(($first ! cv:pattern(.), $parts[not(?1/@alone)]?2), '{0,4}')
      || cv:any(($letter || '+', $parts[?1/@alone] ! (?2 || $letter || '*')), '')
      || cv:any((
        cv:any($inner ! cv:pattern(.), '{1,4}')[.] ! (. || cv:any(($letter, $long), '') || $letter || '*'),
        cv:any(($long, $parts?2, $symbols[contains(@in-word, 'end')] ! cv:pattern(.)), '')[.] ! (. || $letter || '*')), '*')
      || cv:any($suffixes[not(@attribute)] ! cv:pattern(.), '?') || cv:any($suffixes[@attribute] ! cv:pattern(.), '?')"/>
    <xsl:variable name="free" as="element()*" select="$table?patterns?1[not(@whole-word)]"/>
    <xsl:variable name="whole" as="xs:string" select="cv:any($symbols[@whole-word] ! cv:pattern(.), '')"/>
    <xsl:variable name="lead" as="xs:string" select="cv:any(($symbols[@role = 'prefix'], $first) ! cv:pattern(.), '')"/>
    <xsl:sequence select="map:merge(($table, map {
      'lexer': string-join(('((?:' || $small || '+ ){1,50})', '([\s\p{Z}]+)',
        cv:any($free[@before-words] ! cv:pattern(.), '')[.], '(' || $word || ')',
        cv:any($free[not(@before-words)] ! cv:pattern(.), '')[.]), '|') => cv:splitter(),
      'plain': cv:matcher('^' || $small || '+$'),
      'whole': $whole[.] ! cv:matcher('^' || . || '$'),
      'special': cv:any(($whole[.] ! (. || ' '), cv:any($first[matches(@text, $letter)] ! cv:pattern(.), '')[.]), '')[.] ! cv:matcher('(^| )' || .),
      'lead': $lead[.] ! ('^' || .),
      'suffixes': $suffixes ! [., cv:compiled('replace($text, REGEX, &quot;&quot;)', '(?:' || cv:pattern(.) || ')$')],
      'atoms': string-join(('(' || cv:any(($parts?2, ($inner, $symbols[contains(@in-word, 'end')])[not(@role = 'joiner')] ! cv:pattern(.), '\n'), '') || ')',
        '(' || (if ($accents) then '(?:' || $capital || ')+' else '\n') || ')', $long), '|') => cv:splitter(),
      'inside': ($parts ! [?1, cv:matcher('^' || ?2 || '$')],
        $symbols[@in-word or @role = 'prefix'] ! [., cv:matcher('^(?:' || cv:pattern(.) || ')$')]),
      'signs': $table?patterns ! [?1, cv:matcher(?2)]
      }))"/>
  </xsl:function>

  <!-- Saxon compiles a computed regular expression anew at each use, which takes 70 ms for GAT's. So each is made
    the literal of a function. -->
  <xsl:function name="cv:compiled" as="function(*)">
    <xsl:param name="call" as="xs:string"/>
    <xsl:param name="regex" as="xs:string"/>
    <xsl:variable name="apostrophe" as="xs:string">'</xsl:variable>
    <xsl:evaluate xpath="'function ($text as xs:string) {' || substring-before($call, 'REGEX')
      || $apostrophe || replace($regex, $apostrophe, '$0$0') || $apostrophe || substring-after($call, 'REGEX') || '}'"/>
  </xsl:function>

  <xsl:function name="cv:matcher" as="function(*)">
    <xsl:param name="regex" as="xs:string"/>
    <xsl:sequence select="cv:compiled('matches($text, REGEX)', $regex)"/>
  </xsl:function>

  <!-- The first use is here, where a faulty pattern is blamed on its table. -->
  <xsl:function name="cv:splitter" as="function(*)">
    <xsl:param name="regex" as="xs:string"/>
    <xsl:sequence select="cv:refuse('A pattern matches the empty string.', matches('', $regex)),
      cv:compiled('analyze-string($text, REGEX)/*', $regex)"/>
  </xsl:function>

  <!-- Any of the patterns, as a group that captures nothing; the empty string if there is none. -->
  <xsl:function name="cv:any" as="xs:string">
    <xsl:param name="patterns" as="xs:string*"/>
    <xsl:param name="quantifier" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="('(' || string-join($patterns, '|') || ')' || $quantifier)[exists($patterns)]"
        regex="\\.|\[(\\.|[^\]\\])*\]|\(\??">
        <xsl:matching-substring>{if (. eq '(') then '(?:' else .}</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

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
    <xsl:variable name="rest" as="xs:string" select="if (exists($cv:table?lead)) then replace($text, $cv:table?lead, '') else $text"/>
    <xsl:sequence select="
      if ($rest = ($text, '') or $most eq 0) then cv:atoms($text)
      else (cv:mark(substring($text, 1, string-length($text) - string-length($rest))),
        cv:leading-atoms($rest, $most - 1))"/>
  </xsl:function>

  <xsl:function name="cv:atoms" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$cv:table?atoms($text) ! (
      if (*/@nr = '1') then cv:mark(.)
      else map {'role': if (*) then 'capitals' else if (self::*:match) then 'lengthening' else 'letters', 'text': string()})"/>
  </xsl:function>

  <xsl:function name="cv:mark" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$cv:table?inside[?2($text)][1]?1 ! map {'role': string(@role), 'text': $text, 'symbol': .}"/>
  </xsl:function>

</xsl:stylesheet>
