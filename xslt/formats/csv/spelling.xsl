<?xml version="1.0" encoding="UTF-8"?>
<!--
  From cells to values and back. How a value is spelt in its cell is a picture, which the reader keeps:

    a time      as in times.xsl; empty if it is left out; "?" and the cell where that has no time; "!" in place of the
                "?" for a token that seems to have the time of its neighbour
    a speaker   0 for the name, as in "0:"; empty for a name that is left out because the row above has it
    a text      the character references that it uses, as in "&amp; &rsquo;"
    a file      "?" and the cell of a row that names none, such as a sum
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../lib/character-references.xsl"/>

  <xsl:function name="csv:speaker-in" as="xs:string">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:sequence select="
      if (contains($cell, ':') or normalize-space($cell) ne $cell) then replace($cell, '^\s+|[\s:]+$', '') else $cell"/>
  </xsl:function>

  <xsl:function name="csv:speaker-picture" as="xs:string">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:variable name="name" as="xs:string" select="csv:speaker-in($cell)"/>
    <xsl:sequence
      select="if ($name) then substring-before($cell, $name) || '0' || substring-after($cell, $name) else ''"/>
  </xsl:function>

  <xsl:function name="csv:spelt-speaker" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="picture" as="xs:string"/>
    <xsl:sequence
      select="if ($name) then substring-before($picture, '0') || $name || substring-after($picture, '0') else ''"/>
  </xsl:function>

  <!-- A cell that has one character both ways could not be spelt again, and stays as it is. -->
  <xsl:function name="csv:text-picture" as="xs:string">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:variable name="references" as="xs:string*">
      <xsl:analyze-string select="$cell" regex="&amp;#?[A-Za-z0-9]+;">
        <xsl:matching-substring><xsl:sequence select=".[lib:referenced-characters(.)]"/></xsl:matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:variable name="picture" as="xs:string" select="string-join(sort(distinct-values($references)), ' ')"/>
    <xsl:sequence select="
      if ($picture and csv:spelt-text(lib:without-references($cell), $picture) eq $cell) then $picture else ''"/>
  </xsl:function>

  <xsl:function name="csv:text-in" as="xs:string">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:sequence
      select="if (contains($cell, '&amp;') and csv:text-picture($cell)) then lib:without-references($cell) else $cell"/>
  </xsl:function>

  <xsl:function name="csv:spelt-text" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="picture" as="xs:string"/>
    <xsl:variable name="references" as="map(xs:string, xs:string)" select="
      map:merge(for $reference in tokenize($picture)
      return lib:referenced-characters($reference) ! map:entry(., $reference))"/>
    <xsl:sequence select="string-join(string-to-codepoints($text) ! codepoints-to-string(.) ! ($references(.), .)[1])"/>
  </xsl:function>

</xsl:stylesheet>
