<?xml version="1.0" encoding="UTF-8"?>
<!-- The regular expressions that follow from a convention's table, for lexer.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- U+0345 is the one combining mark that has a capital. -->
  <xsl:variable name="parse:capital" as="xs:string" select="'\p{Lu}[\p{M}-[&#x345;]]*'"/>

  <!-- A word holds no line break, so this keeps a group's number in use and matches nothing. -->
  <xsl:variable name="parse:never-in-a-word" as="xs:string" select="'\n'"/>

  <!--
    A lexer is a map of a convention's "name" and "table", and of these functions of a text:

      split-text           gives the matches and non-matches of parse:lexeme-regex
      split-word           gives those of parse:atom-regex
      is-plain             whether a word is all letters, none of which is an accent
      is-symbol            whether a word is really a symbol, as "xxx" is in CHAT
      hides-symbol         whether any of a run of words, given with a space before it, only looks plain
      without-first-words  the text without the run of plain words that it begins with
      without-first-mark   the word without the one prefix or mark that it begins with
  -->
  <xsl:function name="parse:lexer" as="map(*)" cache="yes">
    <xsl:param name="convention-name" as="xs:string"/>
    <xsl:variable name="table" as="map(*)"
      select="parse:checked(notation:convention($convention-name, $parse:user-table))"/>
    <xsl:variable name="whole-word" as="xs:string?" select="parse:any-symbol($table?symbols[@whole-word])"/>
    <xsl:variable name="first-marks" as="element()*" select="parse:marks($table, 'start')"/>
    <xsl:variable name="first-mark" as="xs:string?"
      select="parse:any-symbol(($table?by-role?prefix, $first-marks))"/>
    <xsl:variable name="mark-like-a-letter" as="xs:string?"
      select="parse:any-symbol($first-marks[matches(@text, parse:letter($table))])"/>
    <xsl:variable name="hidden-symbol" as="xs:string?"
      select="parse:any(($whole-word ! (. || ' '), $mark-like-a-letter))"/>
    <xsl:map>
      <xsl:map-entry key="'name'" select="$convention-name"/>
      <xsl:map-entry key="'table'" select="$table"/>
      <xsl:map-entry key="'split-text'" select="notation:splitter(parse:lexeme-regex($table))"/>
      <xsl:map-entry key="'split-word'" select="notation:splitter(parse:atom-regex($table))"/>
      <xsl:map-entry key="'is-plain'" select="notation:matcher('^' || parse:plain-letter($table) || '+$')"/>
      <xsl:map-entry key="'is-symbol'" select="notation:matcher($whole-word ! ('^' || . || '$'))"/>
      <xsl:map-entry key="'hides-symbol'" select="notation:matcher($hidden-symbol ! (' ' || .))"/>
      <xsl:map-entry key="'without-first-words'" select="notation:remover('^' || parse:plain-words($table))"/>
      <xsl:map-entry key="'without-first-mark'" select="notation:remover($first-mark ! ('^' || .))"/>
    </xsl:map>
  </xsl:function>

  <!-- The table, unless its expressions are faulty. Trying them is slow, and only the user's can be at fault. -->
  <xsl:function name="parse:checked" as="map(*)">
    <xsl:param name="table" as="map(*)"/>
    <xsl:if test="$parse:user-table">
      <!-- The pattern of a whole word may match the empty string, as no word is empty. -->
      <xsl:variable name="regexes" as="xs:string+" select="
        parse:lexeme-regex($table), parse:atom-regex($table), '.' || parse:any-symbol($table?symbols[@whole-word])"/>
      <xsl:try>
        <xsl:if test="some $regex in $regexes satisfies matches('', $regex)">
          <xsl:sequence select="parse:refuse-table('A pattern matches the empty string.')"/>
        </xsl:if>
        <xsl:catch errors="*:FORX0002"
          select="parse:refuse-table('Its letters or a pattern are no regular expression.')"/>
      </xsl:try>
    </xsl:if>
    <xsl:sequence select="$table"/>
  </xsl:function>

  <!-- Group 1 is a run of plain words, group 2 white space, and group 3 any other word. Signs are in no group. -->
  <xsl:function name="parse:lexeme-regex" as="xs:string">
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="signs" as="element()*" select="$table?signs[not(@whole-word)]"/>
    <xsl:value-of separator="|">
      <xsl:sequence select="'(' || parse:plain-words($table) || ')'"/>
      <xsl:sequence select="'([\s\p{Z}]+)'"/>
      <xsl:sequence select="parse:any-symbol($signs[@before-words])"/>
      <xsl:sequence select="'(' || parse:word-pattern($table) || ')'"/>
      <xsl:sequence select="parse:any-symbol($signs[not(@before-words)])"/>
    </xsl:value-of>
  </xsl:function>

  <!-- Within a word, group 1 is a part or a mark, and group 2 capitals. Lengthening is in no group. -->
  <xsl:function name="parse:atom-regex" as="xs:string">
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="parts" as="xs:string*" select="$table?by-role?part ! parse:part-pattern(., $table)"/>
    <xsl:variable name="marks" as="xs:string*" select="
      (parse:marks($table, 'middle'), parse:marks($table, 'end'))[not(@role = 'joiner')] ! parse:pattern(.)"/>
    <xsl:variable name="capitals" as="xs:string"
      select="if ($table?capitals = 'accent') then '(?:' || $parse:capital || ')+' else $parse:never-in-a-word"/>
    <xsl:value-of separator="|">
      <xsl:sequence select="'(' || parse:any(($parts, $marks, $parse:never-in-a-word)) || ')'"/>
      <xsl:sequence select="'(' || $capitals || ')'"/>
      <xsl:sequence select="parse:lengthening($table)"/>
    </xsl:value-of>
  </xsl:function>

  <!-- The core of a word is letters, or a part that may stand alone. All that is round it is optional. -->
  <xsl:function name="parse:word-pattern" as="xs:string">
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="letter" as="xs:string" select="parse:letter($table)"/>
    <xsl:variable name="lengthening" as="xs:string?" select="parse:lengthening($table)"/>
    <xsl:variable name="parts" as="element()*" select="$table?by-role?part"/>
    <xsl:variable name="suffixes" as="element()*" select="$table?by-role?suffix"/>
    <xsl:variable name="before-core" as="xs:string*"
      select="parse:marks($table, 'start') ! parse:pattern(.), $parts[not(@alone)] ! parse:part-pattern(., $table)"/>
    <xsl:variable name="cores" as="xs:string+"
      select="$letter || '+', $parts[@alone] ! (parse:part-pattern(., $table) || $letter || '*')"/>
    <xsl:variable name="inner-mark" as="xs:string?"
      select="parse:any-symbol($table?symbols[contains(@in-word, 'middle') or @role = 'joiner'])"/>
    <xsl:variable name="part-patterns" as="xs:string*" select="$parts ! parse:part-pattern(., $table)"/>
    <xsl:variable name="between-letters" as="xs:string?"
      select="$inner-mark ! (. || '{1,4}' || parse:any(($letter, $lengthening, $part-patterns)))"/>
    <xsl:variable name="after-letters" as="xs:string?" select="parse:any((
      $lengthening, $part-patterns, parse:marks($table, 'end') ! parse:pattern(.)))"/>
    <xsl:value-of separator="">
      <xsl:sequence select="parse:any-symbol($table?by-role?prefix) ! (. || '?')"/>
      <xsl:sequence select="parse:any($before-core) ! (. || '{0,4}')"/>
      <xsl:sequence select="parse:any($cores)"/>
      <xsl:sequence select="parse:any(($between-letters, $after-letters) ! (. || $letter || '*')) ! (. || '*')"/>
      <xsl:sequence select="parse:any-symbol($suffixes[not(@attribute)]) ! (. || '?')"/>
      <xsl:sequence select="parse:any-symbol($suffixes[@attribute]) ! (. || '?')"/>
    </xsl:value-of>
  </xsl:function>

  <!-- A part of a word is letters, perhaps lengthened, between the two halves of its symbol's text. -->
  <xsl:function name="parse:part-pattern" as="xs:string">
    <xsl:param name="part" as="element(ts:symbol)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="letter" as="xs:string" select="
      if ($part/@type = 'accentuated' and $table?capitals = 'accent') then $parse:capital else parse:letter($table)"/>
    <xsl:value-of separator="">
      <xsl:sequence select="lib:as-regex(substring-before($part/@text, '{}'))"/>
      <xsl:sequence select="'(?:' || $letter || parse:lengthening($table) ! ('(?:' || . || ')?') || ')+'"/>
      <xsl:sequence select="lib:as-regex(substring-after($part/@text, '{}'))"/>
    </xsl:value-of>
  </xsl:function>

  <!-- The symbols that may stand at the start, middle or end of a word. -->
  <xsl:function name="parse:marks" as="element(ts:symbol)*">
    <xsl:param name="table" as="map(*)"/>
    <xsl:param name="place" as="xs:string"/>
    <xsl:sequence select="$table?symbols[contains(@in-word, $place)]"/>
  </xsl:function>

  <xsl:function name="parse:letter" as="xs:string">
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="'[' || $table?letters || ']'"/>
  </xsl:function>

  <xsl:function name="parse:plain-words" as="xs:string">
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="'(?:' || parse:plain-letter($table) || '+ ){1,50}'"/>
  </xsl:function>

  <!-- A letter that is no accent. -->
  <xsl:function name="parse:plain-letter" as="xs:string">
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="
      if ($table?capitals = 'accent') then '[' || $table?letters || '-[\p{Lu}]]' else parse:letter($table)"/>
  </xsl:function>

  <xsl:function name="parse:lengthening" as="xs:string?">
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="$table?by-role?lengthening[1] ! ('(?:' || lib:as-regex(@text) || ')+')"/>
  </xsl:function>

  <xsl:function name="parse:any-symbol" as="xs:string?">
    <xsl:param name="symbols" as="element(ts:symbol)*"/>
    <xsl:sequence select="parse:any($symbols ! parse:pattern(.))"/>
  </xsl:function>

  <xsl:function name="parse:any" as="xs:string?">
    <xsl:param name="patterns" as="xs:string*"/>
    <xsl:sequence select="if (exists($patterns)) then '(?:' || string-join($patterns, '|') || ')' else ()"/>
  </xsl:function>

  <!-- A symbol's pattern in which no group captures, so that those of the whole expression keep their numbers. -->
  <xsl:function name="parse:pattern" as="xs:string" cache="yes">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:choose>
      <xsl:when test="contains($symbol/@pattern, '(')">
        <xsl:value-of>
          <!-- Escapes and character classes are matched too, since a bracket in them opens no group. -->
          <xsl:analyze-string select="$symbol/@pattern" regex="\\.|\[(\\.|[^\]\\])*\]|\(\??">
            <xsl:matching-substring>{if (. eq '(') then '(?:' else .}</xsl:matching-substring>
            <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
          </xsl:analyze-string>
        </xsl:value-of>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:pattern($symbol)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
