<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds the names in passages. Their text is cut into runs of letters and the gaps between these (signs.xsl), and a name
  is one or more runs in a row. Each run costs one look-up, however long the table is.

  A "text" is a map of its "runs", its "gaps", of which the first stands before the first run, and whether it "is-talk".
  A "find" has the numbers of its "first" and "last" run, the "row" of the table, and whether it "is-sure".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:names="urn:tei-spoken:private:pseudonymise"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The passages, each with its text "marked": there, each name has given way to its replacement. -->
  <xsl:function name="names:marked" as="map(*)*">
    <xsl:param name="passages" as="map(*)*"/>
    <xsl:param name="is-talk" as="xs:boolean"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="pieces" as="xs:string+" select="names:pieces(string-join($passages?text, $names:break))"/>
    <xsl:variable name="text" as="map(*)" select="map {
      'runs': array {$pieces[position() mod 2 eq 0]}, 'gaps': array {$pieces[position() mod 2 eq 1]},
      'is-talk': $is-talk}"/>
    <xsl:variable name="finds" as="map(*)*" select="$text?runs?* ! (
      if (map:contains($table?beginnings, names:key(.))) then names:find-at(position(), $text, $table) else ())"/>
    <xsl:variable name="marked" as="xs:string*">
      <xsl:iterate select="$finds">
        <xsl:param name="done" as="xs:integer" select="0"/>
        <xsl:on-completion select="subsequence($pieces, $done + 1)"/>
        <xsl:if test="2 * ?first gt $done">
          <xsl:sequence select="subsequence($pieces, $done + 1, 2 * ?first - 1 - $done)"/>
          <xsl:sequence select="if (?is-sure) then names:replaced(., $text) else names:mark('?' || ?row?number, ())"/>
          <xsl:next-iteration>
            <xsl:with-param name="done" select="if (?is-sure) then 2 * ?last else 2 * ?first - 1"/>
          </xsl:next-iteration>
        </xsl:if>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="
      for-each-pair($passages, tokenize(string-join($marked) || $names:break, $names:break), map:put(?, 'marked', ?))"/>
  </xsl:function>

  <!-- The longest name that begins at a run. One that is torn apart, as by a space, is only reported. -->
  <xsl:function name="names:find-at" as="map(*)?">
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="finds" as="map(*)*">
      <xsl:iterate select="$first to array:size($text?runs)">
        <xsl:param name="before" as="xs:string" select="''"/>
        <xsl:variable name="key" as="xs:string" select="$before || names:key($text?runs(.))"/>
        <xsl:variable name="rows" as="map(*)*" select="$table?by-key($key)"/>
        <xsl:if test="exists($rows) and names:stands-free($first, ., $key, $text)">
          <xsl:sequence select="names:find($first, ., $rows, $text)"/>
        </xsl:if>
        <xsl:choose>
          <xsl:when test="map:contains($table?beginnings, $key)">
            <xsl:next-iteration><xsl:with-param name="before" select="$key"/></xsl:next-iteration>
          </xsl:when>
          <xsl:otherwise><xsl:break/></xsl:otherwise>
        </xsl:choose>
      </xsl:iterate>
    </xsl:variable>
    <xsl:variable name="doubts" as="map(*)*"
      select="$finds[?first eq ?last or names:is-striking(?row?key, $text?runs($first))]"/>
    <xsl:sequence select="($doubts, $finds[?is-sure])[last()]"/>
  </xsl:function>

  <!-- Of the rows that differ only in case or signs, the one with just this spelling counts. -->
  <xsl:function name="names:find" as="map(*)">
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="last" as="xs:integer"/>
    <xsl:param name="rows" as="map(*)+"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="spelling" as="xs:string" select="names:spelling($first, $last, $text)"/>
    <xsl:variable name="exact" as="map(*)*"
      select="$rows[?name eq normalize-unicode($spelling)][exists(?replacement)]"/>
    <xsl:variable name="row" as="map(*)" select="($exact, $rows[not(names:is-exemption(.))], $rows)[1]"/>
    <xsl:variable name="find" as="map(*)" select="map {'first': $first, 'last': $last, 'row': $row}"/>
    <xsl:variable name="is-whole" as="xs:boolean" select="every $gap in $first + 1 to $last satisfies
      names:is-notation($text?gaps($gap)) or names:parts-words($gap, $find, $text)"/>
    <xsl:sequence select="map:put($find, 'is-sure', $is-whole and exists($row?replacement))"/>
  </xsl:function>

  <xsl:function name="names:spelling" as="xs:string">
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="last" as="xs:integer"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="$text?runs($first) || string-join(($first + 1 to $last) ! ($text?gaps(.) || $text?runs(.)))"/>
  </xsl:function>

  <xsl:function name="names:is-notation" as="xs:boolean">
    <xsl:param name="gap" as="xs:string"/>
    <xsl:sequence
      select="matches($gap, '^(' || $names:spelt-signs || '|[' || $names:inner-signs || $names:outer-signs || '])*$')"/>
  </xsl:function>

  <!-- Whether a gap within a find lies where a word of the name ends. -->
  <xsl:function name="names:parts-words" as="xs:boolean">
    <xsl:param name="gap" as="xs:integer"/>
    <xsl:param name="find" as="map(*)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence
      select="sum(($find?first to $gap - 1) ! string-length(names:key($text?runs(.)))) = $find?row?breaks"/>
  </xsl:function>

  <!-- A name has to be a whole word. In talk, a short one in small letters may be a syllable: "ge:ben" has no Ben. -->
  <xsl:function name="names:stands-free" as="xs:boolean">
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="last" as="xs:integer"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="ends-at-any-sign" as="xs:boolean" select="names:is-striking($key, $text?runs($first))"/>
    <xsl:sequence select="every $gap in ($first, $last + 1) satisfies
      not($text?is-talk) or $ends-at-any-sign and $text?gaps($gap) or names:is-boundary($gap, $text)"/>
  </xsl:function>

  <!-- Whether letters are unlikely to spell a name by chance. -->
  <xsl:function name="names:is-striking" as="xs:boolean">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="first-run" as="xs:string"/>
    <xsl:sequence select="string-length($key) ge 5 or names:is-capitalised($first-run)"/>
  </xsl:function>

  <!-- Whether the gap before the run of this number ends any word. -->
  <xsl:function name="names:is-boundary" as="xs:boolean">
    <xsl:param name="gap" as="xs:integer"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="
      $gap = (1, array:size($text?gaps)) or not(names:is-within-word($text?gaps($gap)))
      or names:is-capitalised($text?runs($gap))
      or matches($text?runs($gap - 1) || $text?runs($gap), '[\p{Nd}' || $names:unspaced || ']')"/>
  </xsl:function>

  <xsl:function name="names:is-within-word" as="xs:boolean">
    <xsl:param name="gap" as="xs:string"/>
    <xsl:sequence select="matches($gap, '^([' || $names:inner-signs || ']|\(h+\))*$')"/>
  </xsl:function>

</xsl:stylesheet>
