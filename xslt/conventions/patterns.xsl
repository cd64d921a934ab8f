<?xml version="1.0" encoding="UTF-8"?>
<!-- The regular expressions that follow from a convention's table, for lexer.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- U+0345 is the one combining mark that has a capital. -->
  <xsl:variable name="notation:capital" as="xs:string" select="'\p{Lu}[\p{M}-[&#x345;]]*'"/>

  <!-- The table with its expressions, most of them as functions of a text. -->
  <xsl:function name="notation:with-lexer" as="map(*)">
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="symbols" as="element()*" select="$table?symbols"/>
    <xsl:variable name="accents" as="xs:boolean" select="$table?capitals = 'accent'"/>
    <xsl:variable name="small" as="xs:string" select="'[' || $table?letters || '-[\p{Lu}]'[$accents] || ']'"/>
    <xsl:variable name="parts" as="array(*)*" select="notation:part-patterns($table)"/>
    <xsl:variable name="free" as="element()*" select="$table?patterns?1[not(@whole-word)]"/>
    <xsl:variable name="whole" as="xs:string?" select="notation:any-symbol($symbols[@whole-word], '')[.]"/>
    <xsl:variable name="first" as="element()*" select="$symbols[contains(@in-word, 'start')]"/>
    <xsl:variable name="like-letters" as="xs:string?"
      select="notation:any-symbol($first[matches(@text, notation:letter($table))], '')[.]"/>
    <xsl:variable name="marks" as="element()*"
      select="$symbols[contains(@in-word, 'middle')], $symbols[contains(@in-word, 'end')]"/>
    <xsl:variable name="expressions" as="map(*)">
      <xsl:map>
        <!-- Its groups are plain words, white space, and any other word. -->
        <xsl:map-entry key="'lexer'" select="notation:splitter((
          '((?:' || $small || '+ ){1,50})',
          '([\s\p{Z}]+)',
          notation:any-symbol($free[@before-words], '')[.],
          '(' || notation:word-pattern($table) || ')',
          notation:any-symbol($free[not(@before-words)], '')[.]))"/>
        <!-- Within a word, its groups are marks and capitals. A line break stands for what never matches. -->
        <xsl:map-entry key="'atoms'" select="notation:splitter((
          '(' || notation:any(($parts?2, $marks[not(@role = 'joiner')] ! notation:pattern(.), '\n'), '') || ')',
          '(' || (if ($accents) then '(?:' || $notation:capital || ')+' else '\n') || ')',
          notation:lengthening($table)))"/>
        <xsl:map-entry key="'plain'" select="notation:matcher('^' || $small || '+$')"/>
        <xsl:map-entry key="'whole'" select="$whole ! notation:matcher('^' || . || '$')"/>
        <!-- Whether any of a run of words only looks plain. -->
        <xsl:map-entry key="'special'"
          select="notation:any(($whole ! (. || ' '), $like-letters), '')[.] ! notation:matcher('(^| )' || .)"/>
        <xsl:map-entry key="'lead'" select="notation:any-symbol(($symbols[@role = 'prefix'], $first), '')[.] ! ('^' || .)"/>
        <!-- The rest are pairs of a symbol and its function. -->
        <xsl:map-entry key="'signs'" select="$table?patterns ! [?1, notation:matcher(?2)]"/>
        <xsl:map-entry key="'inside'" select="$parts ! [?1, notation:matcher('^' || ?2 || '$')],
          $symbols[@in-word or @role = 'prefix'] ! [., notation:matcher('^(?:' || notation:pattern(.) || ')$')]"/>
        <xsl:map-entry key="'suffixes'" select="$symbols[@role = 'suffix']
          ! [., notation:compiled('replace($text, REGEX, &quot;&quot;)', '(?:' || notation:pattern(.) || ')$')]"/>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="map:merge(($table, $expressions))"/>
  </xsl:function>

  <!-- A word has letters, or a part that may stand alone. Marks, parts and affixes may come before and after these. -->
  <xsl:function name="notation:word-pattern" as="xs:string">
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="symbols" as="element()*" select="$table?symbols"/>
    <xsl:variable name="letter" as="xs:string" select="notation:letter($table)"/>
    <xsl:variable name="long" as="xs:string?" select="notation:lengthening($table)"/>
    <xsl:variable name="parts" as="array(*)*" select="notation:part-patterns($table)"/>
    <xsl:variable name="between-letters" as="xs:string?" select="
      notation:any-symbol($symbols[contains(@in-word, 'middle') or @role = 'joiner'], '{1,4}')[.]
      ! (. || notation:any(($letter, $long), ''))"/>
    <xsl:variable name="after-letters" as="xs:string?"
      select="notation:any(($long, $parts?2, $symbols[contains(@in-word, 'end')] ! notation:pattern(.)), '')[.]"/>
    <xsl:sequence select="notation:any-symbol($symbols[@role = 'prefix'], '?')
      || notation:any(($symbols[contains(@in-word, 'start')] ! notation:pattern(.), $parts[not(?1/@alone)]?2), '{0,4}')
      || notation:any(($letter || '+', $parts[?1/@alone] ! (?2 || $letter || '*')), '')
      || notation:any(($between-letters, $after-letters) ! (. || $letter || '*'), '*')
      || notation:any-symbol($symbols[@role = 'suffix'][not(@attribute)], '?')
      || notation:any-symbol($symbols[@role = 'suffix'][@attribute], '?')"/>
  </xsl:function>

  <!-- Each symbol that encloses part of a word, with its pattern. -->
  <xsl:function name="notation:part-patterns" as="array(*)*">
    <xsl:param name="table" as="map(*)"/>
    <xsl:for-each select="$table?symbols[@role = 'part']">
      <xsl:variable name="sound" as="xs:string" select="
        (if (@type = 'accentuated' and $table?capitals = 'accent') then $notation:capital else notation:letter($table))
        || notation:lengthening($table) ! ('(?:' || . || ')?')"/>
      <xsl:sequence select="[.,
        notation:quoted(substring-before(@text, '{}')) || '(?:' || $sound || ')+'
          || notation:quoted(substring-after(@text, '{}'))]"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="notation:letter" as="xs:string">
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="'[' || $table?letters || ']'"/>
  </xsl:function>

  <xsl:function name="notation:lengthening" as="xs:string?">
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="$table?symbols[@role = 'lengthening'][1] ! ('(?:' || notation:quoted(@text) || ')+')"/>
  </xsl:function>

  <xsl:function name="notation:any-symbol" as="xs:string">
    <xsl:param name="symbols" as="element()*"/>
    <xsl:param name="quantifier" as="xs:string"/>
    <xsl:sequence select="notation:any($symbols ! notation:pattern(.), $quantifier)"/>
  </xsl:function>

  <!-- Saxon compiles a computed regular expression anew at each use, which takes 70 ms for GAT's. So each is made
    the literal of a function. -->
  <xsl:function name="notation:compiled" as="function(*)">
    <xsl:param name="call" as="xs:string"/>
    <xsl:param name="regex" as="xs:string"/>
    <xsl:variable name="apostrophe" as="xs:string">'</xsl:variable>
    <xsl:evaluate xpath="'function ($text as xs:string) {' || substring-before($call, 'REGEX')
      || $apostrophe || replace($regex, $apostrophe, '$0$0') || $apostrophe || substring-after($call, 'REGEX') || '}'"/>
  </xsl:function>

  <xsl:function name="notation:matcher" as="function(*)">
    <xsl:param name="regex" as="xs:string"/>
    <xsl:sequence select="notation:compiled('matches($text, REGEX)', $regex)"/>
  </xsl:function>

  <!-- The first use is here, where a faulty pattern is blamed on its table. -->
  <xsl:function name="notation:splitter" as="function(*)">
    <xsl:param name="alternatives" as="xs:string+"/>
    <xsl:variable name="regex" as="xs:string" select="string-join($alternatives, '|')"/>
    <xsl:sequence select="notation:refuse('A pattern matches the empty string.', matches('', $regex)),
      notation:compiled('analyze-string($text, REGEX)/*', $regex)"/>
  </xsl:function>

  <!-- Any of the patterns, as a group that captures nothing; the empty string if there is none. -->
  <xsl:function name="notation:any" as="xs:string">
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

</xsl:stylesheet>
