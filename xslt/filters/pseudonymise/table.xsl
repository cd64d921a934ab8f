<?xml version="1.0" encoding="UTF-8"?>
<!--
  The table of names. It is a map of its "rows", of these "by-key", and of all the "beginnings" of keys. A row has:

    number        its place among the rows
    name          as the table spells it
    replacement   none for a name that is only to be reported
    key           the letters and digits of the name, as names:key compares them
    breaks        the lengths of the key at which a word of the name ends
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:names="urn:tei-spoken:private:pseudonymise"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Without a table of the user's, FOLKER's $keys serve as one. With it, their further names are only reported. -->
  <xsl:function name="names:table" as="map(*)">
    <xsl:param name="keys" as="element()*"/>
    <xsl:variable name="own" as="map(*)*" select="$names[. ne ''] ! names:pairs-in-file(.)"/>
    <xsl:variable name="further" as="map(*)*" select="names:pairs-in-keys($keys)[not(?name = $own?name)]"/>
    <xsl:variable name="pairs" as="map(*)*"
      select="$own, $further ! (if ($names) then map:remove(., 'replacement') else .)"/>
    <xsl:variable name="rows" as="map(*)*" select="$pairs ! names:row(., position())"/>
    <xsl:variable name="beginnings" as="xs:string*"
      select="for $key in $rows?key return (1 to string-length($key)) ! substring($key, 1, .)"/>
    <xsl:sequence select="map {
      'rows': $rows,
      'by-key': map:merge($rows ! map:entry(?key, .), map {'duplicates': 'combine'}),
      'beginnings': map:merge($beginnings ! map:entry(., true()))}"/>
  </xsl:function>

  <xsl:function name="names:row" as="map(*)">
    <xsl:param name="pair" as="map(*)"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:variable name="words" as="xs:string*" select="names:runs($pair?name) ! names:key(.)"/>
    <xsl:sequence select="map {
      'number': $number, 'name': $pair?name, 'replacement': $pair?replacement, 'key': string-join($words),
      'breaks': (1 to count($words)) ! string-length(string-join(subsequence($words, 1, .)))}"/>
  </xsl:function>

  <!-- A row that gives a word for itself says that this spelling is no name. -->
  <xsl:function name="names:is-exemption" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="$row?name = $row?replacement"/>
  </xsl:function>

  <!-- A pair has a "name" and a "replacement", and the "file" and "line" that make it the place of a message. -->
  <xsl:function name="names:pairs-in-file" as="map(*)*">
    <xsl:param name="path" as="xs:string"/>
    <xsl:variable name="lines" as="map(*)*" select="lib:table-file($path)"/>
    <xsl:variable name="headed" as="map(*)?" select="names:headed-columns(head($lines)?cells)"/>
    <xsl:variable name="name-column" as="xs:integer" select="($headed?names, 1)[1]"/>
    <xsl:variable name="replacement-column" as="xs:integer" select="($headed?replacements, 2)[1]"/>
    <xsl:variable name="pairs" as="map(*)*">
      <xsl:for-each select="if (exists($headed)) then tail($lines) else $lines">
        <xsl:sequence select="map {'file': $path, 'line': ?line,
          'name': names:cell(?cells[$name-column]), 'replacement': names:cell(?cells[$replacement-column])}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:if test="empty($pairs)">
      <xsl:sequence select="ts:fail('bad-parameter', 'The table of names has none.', map {'file': $path, 'line': 1})"/>
    </xsl:if>
    <xsl:sequence select="$pairs[empty(names:runs(?name)) or not(?replacement)][1]
      ! ts:fail('bad-parameter', 'A row of the table lacks its name or its replacement.', .)"/>
    <xsl:for-each-group select="$pairs" group-by="?name">
      <xsl:sequence select="current-group()[?replacement ne current()?replacement][1]
        ! ts:fail('bad-parameter', 'The table gives ' || lib:quoted(?name) || ' a second replacement.', .)"/>
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="names:cell" as="xs:string">
    <xsl:param name="cell" as="xs:string?"/>
    <xsl:sequence
      select="$cell => replace('[\p{Z}' || $names:own-signs || ']', ' ') => normalize-space() => normalize-unicode()"/>
  </xsl:function>

  <!-- The numbers of the columns of "names" and "replacements", if these cells are a heading that has both. -->
  <xsl:function name="names:headed-columns" as="map(xs:string, xs:integer)?">
    <xsl:param name="cells" as="xs:string*"/>
    <xsl:variable name="replacements" as="xs:integer*" select="index-of($cells
      ! matches(., 'replac|seud[oó]n|alias|mask|anon|ersatz|rempla|^\s*(new|to|fake)([\W_]|$)', 'i'), true())"/>
    <xsl:variable name="real" as="xs:integer*" select="index-of($cells
      ! matches(., '(^|[\W_]|klar)(names?|nom|nombre|real|original|old|from|find|word)([\W_]|$)', 'i'), true())"/>
    <xsl:if test="exists($replacements)">
      <xsl:sequence select="$real[not(. = $replacements)][1] ! map {'names': ., 'replacements': $replacements[1]}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="names:pairs-in-keys" as="map(*)*">
    <xsl:param name="keys" as="element()*"/>
    <xsl:for-each select="$keys/*">
      <xsl:variable name="name" as="xs:string" select="names:cell((@*, *)[starts-with(name(), 'real')][1])"/>
      <xsl:variable name="mask" as="xs:string" select="names:cell((@*, *)[starts-with(name(), 'mask')][1])"/>
      <xsl:if test="exists(names:runs($name))">
        <xsl:sequence select="map {'name': $name, 'replacement': $mask[. ne '']}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
