<?xml version="1.0" encoding="UTF-8"?>
<!--
  The sentences of a CoNLL-U or CoNLL-UL file: blocks of comment lines and lines of fields, ended by a blank line.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    A sentence is a map: its "comments", and its "rows", each a map of "line" and "fields". Comments that no row
    follows in their block go with the next sentence, blank line and all; at the end they are a sentence without rows.
  -->
  <xsl:function name="ud:sentences" as="map(*)*">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="lines" as="xs:string*"
      select="tokenize($text, '\n') ! (if (normalize-space()) then . else '')"/>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:for-each-group group-starting-with=".[?opens]" select="for $i in 1 to count($lines) return map {'line': $i,
      'opens': $lines[$i] and not($lines[$i - 1]) and not(starts-with($lines[$i - 2], '#'))}">
      <xsl:variable name="numbers" as="xs:integer*" select="current-group()?line"/>
      <xsl:variable name="rows" as="xs:integer*"
        select="for $i in $numbers return $i[$lines[$i] and not(starts-with($lines[$i], '#'))]"/>
      <xsl:variable name="last" as="xs:integer" select="($rows[1], $numbers[last()])[1]"/>
      <xsl:variable name="comments" as="xs:string*"
        select="for $i in $numbers return $lines[$i][starts-with(., '#') or not(.) and $i lt $last and $i gt 1]"/>
      <xsl:sequence select="
        map {'comments': $comments, 'rows': for $i in $rows return map {'line': $i, 'fields': ud:fields($lines[$i])}}
          [exists(($rows, $comments[.]))]"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Comments after the last sentence. -->
  <xsl:function name="ud:closing" as="attribute()?">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:for-each select="$sentences[last()][empty(?rows)]">
      <xsl:attribute name="ts:closing" select="?comments" separator="&#10;"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Some editors turn tabs into spaces. -->
  <xsl:function name="ud:fields" as="xs:string*">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="if (contains($line, '&#9;')) then tokenize($line, '\t') else tokenize($line)"/>
  </xsl:function>

  <!-- The first fields of a row, as many as the format has, with "_" for each that is missing or empty. -->
  <xsl:function name="ud:padded" as="xs:string+">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="count" as="xs:integer"/>
    <xsl:variable name="fields" as="xs:string*" select="$row?fields"/>
    <xsl:sequence select="
      if (count($fields) eq $count and not($fields = '')) then $fields
      else (
        ts:warn('wrong-columns',
          'A line does not have ' || $count
            || ' filled columns. Missing ones count as &quot;_&quot;, and further ones join the last.',
          map {'line': $row?line}),
        (for $i in 1 to $count - 1 return string($fields[$i]), string-join(subsequence($fields, $count)[.], '|'))
          ! (.[.], '_')[1])"/>
  </xsl:function>

</xsl:stylesheet>
