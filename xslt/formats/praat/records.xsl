<?xml version="1.0" encoding="UTF-8"?>
<!--
  The words of a TextGrid. Every text form is a stream of free-standing numbers and quoted strings; the rest,
  such as "xmin =" and "[3]", is comment. The text is cut into pieces at its quotation marks, so that even pieces are
  inside a string. A record is a map:

    string     a quoted string; the last record has none
    numbers    the numbers between the last string and this one
    at         the number of the piece that holds those numbers, from which a message gets its line
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="praat:text" as="xs:string" select="ts:source-text()"/>

  <!-- An exclamation mark outside a string begins a comment. Most stand in labels, and the search is slow. -->
  <xsl:variable name="praat:uncommented" as="xs:string" select="
    if (contains($praat:text, '!') and tokenize($praat:text, '&quot;')[position() mod 2 eq 1][contains(., '!')][1])
    then replace($praat:text, '([^&quot;!]+|&quot;[^&quot;]*&quot;)|![^\n]*', '$1')
    else $praat:text"/>

  <!-- Saxon takes linear time to index a global sequence, but not an array. -->
  <xsl:variable name="praat:pieces" as="array(*)"
    select="array {tokenize(' ' || $praat:uncommented || '&#10;', '&quot;')}"/>

  <xsl:variable name="praat:last-piece" as="xs:integer" select="array:size($praat:pieces)"/>

  <xsl:function name="praat:records" as="map(*)+">
    <xsl:variable name="odd" as="xs:integer+" select="(0 to ($praat:last-piece - 1) idiv 2) ! (2 * . + 1)"/>
    <xsl:variable name="separators" as="xs:integer+" select="$odd[praat:separates-strings(.)]"/>
    <xsl:if test="$praat:last-piece mod 2 eq 0">
      <xsl:sequence select="ts:fail('cut-off',
        'A string has no closing quotation mark: the file is cut off, or a quotation mark in a label is not doubled.',
        praat:lines(praat:unclosed($separators)))"/>
    </xsl:if>
    <xsl:if test="count($separators) lt count($odd)">
      <xsl:sequence select="ts:warn('stray-quote',
        'Quotation marks in a label are not doubled; they were read as part of the label.',
        praat:lines($odd[$praat:pieces(.)][not(praat:separates-strings(.))]))"/>
    </xsl:if>
    <xsl:if test="contains($praat:uncommented, 'ms')">
      <xsl:sequence select="ts:warn('time-units',
        'A time is marked as milliseconds; like Praat, we read seconds all the same.',
        praat:lines($separators[contains($praat:pieces(.), 'ms')][matches($praat:pieces(.), '[0-9]ms')]))"/>
    </xsl:if>
    <xsl:sequence select="for-each-pair($separators, tail($separators), praat:record#2)"/>
    <xsl:sequence select="map {'numbers': praat:numbers($praat:pieces($praat:last-piece)), 'at': $praat:last-piece}"/>
  </xsl:function>

  <!-- An odd piece is within a label if it is empty, as in "", or is a word that a careless script has quoted. -->
  <xsl:function name="praat:separates-strings" as="xs:boolean">
    <xsl:param name="at" as="xs:integer"/>
    <xsl:variable name="piece" as="xs:string" select="$praat:pieces($at)"/>
    <xsl:sequence select="starts-with($piece, ' ') or contains($piece, '&#10;') or starts-with($piece, '&#9;')"/>
  </xsl:function>

  <!-- The record from one separating piece up to the next. -->
  <xsl:function name="praat:record" as="map(*)">
    <xsl:param name="at" as="xs:integer"/>
    <xsl:param name="next" as="xs:integer"/>
    <xsl:sequence select="map {
      'string': praat:string($at + 1, $next - 1), 'numbers': praat:numbers($praat:pieces($at)), 'at': $at}"/>
  </xsl:function>

  <!-- The empty piece between doubled quotation marks is left out, which makes them one. -->
  <xsl:function name="praat:string" as="xs:string">
    <xsl:param name="from" as="xs:integer"/>
    <xsl:param name="to" as="xs:integer"/>
    <xsl:sequence select="if ($from eq $to) then $praat:pieces($from)
      else string-join(($from to $to)[. mod 2 eq 0 or $praat:pieces(.)] ! $praat:pieces(.), '&quot;')"/>
  </xsl:function>

  <!-- Where quoting first goes astray: at a string that runs straight into a word, or else at the last string. -->
  <xsl:function name="praat:unclosed" as="xs:integer">
    <xsl:param name="separators" as="xs:integer+"/>
    <xsl:variable name="word" as="xs:integer?"
      select="(3 to $praat:last-piece)[. mod 2 eq 1][matches($praat:pieces(.), '^\S')][1]"/>
    <xsl:sequence select="if ($word) then $word - 2 else $separators[last()]"/>
  </xsl:function>

  <xsl:function name="praat:numbers" as="xs:decimal*">
    <xsl:param name="piece" as="xs:string"/>
    <xsl:sequence select="tokenize($piece) ! (
      if (contains('0123456789-+.', substring(., 1, 1))) then praat:number(.)
      else if (. ne '=' and contains(., '=')) then praat:numbers(substring-after(., '='))
      else ())"/>
  </xsl:function>

  <xsl:function name="praat:number" as="xs:decimal?">
    <xsl:param name="word" as="xs:string"/>
    <xsl:variable name="plain" as="xs:decimal?" select="lib:number($word)"/>
    <xsl:sequence select="if (exists($plain)) then $plain else praat:unusual-number($word)"/>
  </xsl:function>

  <!-- Praat also reads fractions and percentages, and takes no notice of a unit or a sign after a number. -->
  <xsl:function name="praat:unusual-number" as="xs:decimal?">
    <xsl:param name="word" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="contains($word, '/')">
        <xsl:sequence select="
          praat:number(substring-before($word, '/')) div praat:number(substring-after($word, '/'))[. ne 0]"/>
      </xsl:when>
      <xsl:when test="ends-with($word, '%')">
        <xsl:sequence select="lib:number(substring-before($word, '%')) * 0.01"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:number(replace($word, '[\p{L};,][\p{L};,.]*$', ''))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The record without so many of its first numbers, which belong to what stands before it. -->
  <xsl:function name="praat:without-numbers" as="map(*)">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="count" as="xs:integer"/>
    <xsl:sequence select="map:put($record, 'numbers', subsequence($record?numbers, $count + 1))"/>
  </xsl:function>

</xsl:stylesheet>
