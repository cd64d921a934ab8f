<?xml version="1.0" encoding="UTF-8"?>
<!--
  The words of a TextGrid. Every text form is a stream of free-standing numbers and quoted strings; the rest,
  such as "xmin =" and "[3]", is comment. A record is a string with the numbers before it:

    [numbers, string, the position in $praat:pieces of what precedes the string]

  The last record has no string.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="praat:text" as="xs:string" select="ts:source-text()"/>

  <!-- The text between quotation marks, without the comments that "!" begins. Even pieces are inside a string. -->
  <xsl:variable name="praat:pieces" as="xs:string+" select="tokenize(' ' || (
    if (contains($praat:text, '!')) then replace($praat:text, '(&quot;[^&quot;]*&quot;)|![^\n]*', '$1')
    else $praat:text) || '&#10;', '&quot;')"/>

  <!-- Saxon takes linear time to index a global sequence, but not an array. -->
  <xsl:variable name="praat:piece" as="array(*)" select="array {$praat:pieces}"/>

  <xsl:function name="praat:records" as="array(*)+">
    <xsl:variable name="count" as="xs:integer" select="count($praat:pieces)"/>
    <xsl:variable name="gaps" as="xs:integer+" select="(0 to ($count - 1) idiv 2) ! (2 * . + 1)"/>
    <xsl:variable name="starts" as="xs:integer+" select="$gaps[praat:parts-strings(.)]"/>
    <xsl:sequence select="
      if ($count mod 2 eq 0) then ts:fail('cut-off', 'A string has no closing quotation mark: the file is cut off,
        or a quotation mark in a label is not doubled.', map {'line': praat:line(praat:unclosed($starts))}) else (),
      ts:warn('stray-quote', 'Quotation marks in a label are not doubled; they were read as part of the label.',
        praat:lines(if (count($starts) eq count($gaps)) then ()
          else $gaps[$praat:piece(.)][not(praat:parts-strings(.))])),
      for-each-pair($starts, tail($starts), function ($at, $next) {
        [praat:numbers($praat:piece($at)), praat:string($at + 1, $next - 1), $at]}),
      [praat:numbers($praat:piece($count)), (), $count]"/>
  </xsl:function>

  <!-- An odd piece is within a label if it is empty, as in "", or is a word that a careless script has quoted. -->
  <xsl:function name="praat:parts-strings" as="xs:boolean">
    <xsl:param name="at" as="xs:integer"/>
    <xsl:variable name="piece" as="xs:string" select="$praat:piece($at)"/>
    <xsl:sequence select="starts-with($piece, ' ') or contains($piece, '&#10;') or starts-with($piece, '&#9;')"/>
  </xsl:function>

  <xsl:function name="praat:string" as="xs:string">
    <xsl:param name="from" as="xs:integer"/>
    <xsl:param name="to" as="xs:integer"/>
    <xsl:sequence select="if ($from eq $to) then $praat:piece($from)
      else string-join(($from to $to)[. mod 2 eq 0 or $praat:piece(.)] ! $praat:piece(.), '&quot;')"/>
  </xsl:function>

  <!-- Where quoting first goes astray: at a string that runs straight into a word, or else at the last string. -->
  <xsl:function name="praat:unclosed" as="xs:integer">
    <xsl:param name="starts" as="xs:integer+"/>
    <xsl:sequence select="(
      (1 to count($praat:pieces) idiv 2 - 1)[matches($praat:piece(2 * . + 1), '^\S')][1] ! (2 * . - 1),
      $starts[last()])[1]"/>
  </xsl:function>

  <xsl:function name="praat:numbers" as="xs:decimal*">
    <xsl:param name="piece" as="xs:string"/>
    <xsl:sequence select="tokenize($piece) ! (
      if (contains('0123456789-+.', substring(., 1, 1)))
      then (if (. castable as xs:decimal) then xs:decimal(.) else praat:number(.))
      else if (. ne '=' and contains(., '=')) then praat:numbers(substring-after(., '='))
      else ())"/>
  </xsl:function>

  <!-- Praat also reads fractions. -->
  <xsl:function name="praat:number" as="xs:decimal?">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="if (contains($word, '/'))
      then lib:number(substring-before($word, '/')) div lib:number(substring-after($word, '/'))[. ne 0]
      else lib:number($word)"/>
  </xsl:function>

  <!-- The line on which a piece ends; for the last piece, that of the last word. -->
  <xsl:function name="praat:line" as="xs:integer">
    <xsl:param name="at" as="xs:integer"/>
    <xsl:sequence select="max((1, count(tokenize(
      if ($at eq count($praat:pieces)) then $praat:text else string-join(subsequence($praat:pieces, 1, $at)), '\n'))
      - count($at[. eq count($praat:pieces)][ends-with($praat:text, '&#10;')])))"/>
  </xsl:function>

  <!-- Pieces as the places of a message. Counting lines is dear, so it is done only for those that are shown. -->
  <xsl:function name="praat:lines" as="item()*">
    <xsl:param name="positions" as="xs:integer*"/>
    <xsl:sequence select="
      $positions ! (if (position() le $lib:places-shown) then map {'line': praat:line(.)} else '')"/>
  </xsl:function>

  <!-- The same for the tiers, intervals and points of the parsed grid. -->
  <xsl:function name="praat:places" as="item()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:sequence select="$elements ! (if (position() gt $lib:places-shown) then '' else map {
      'line': praat:line(xs:integer(@at)),
      'text': if (self::tier) then 'tier ' || lib:quoted(@name)
        else lib:quoted(.) || ' in tier ' || lib:quoted(../@name) || ' at ' || @xmin || ' s'})"/>
  </xsl:function>

</xsl:stylesheet>
