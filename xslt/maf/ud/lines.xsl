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
    A sentence is a map: its "comments", the texts of its "rows", and the "lines" on which these stand. Comments that no
    row follows in their block go with the next sentence, blank line and all; at the end they are one without rows.
  -->
  <xsl:function name="ud:sentences" as="map(*)*">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:for-each-group select="ud:lines($text)" group-starting-with=".[?opens]">
      <xsl:variable name="rows" as="map(*)*" select="current-group()[?text and not(starts-with(?text, '#'))]"/>
      <xsl:variable name="first-row" as="xs:integer" select="($rows[1], current-group()[last()])[1]?line"/>
      <xsl:variable name="comments" as="xs:string*"
        select="current-group()[starts-with(?text, '#') or not(?text) and ?line gt 1 and ?line lt $first-row]?text"/>
      <xsl:if test="exists($rows) or $comments != ''">
        <xsl:sequence select="map {'comments': $comments, 'rows': $rows?text, 'lines': $rows?line}"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Each "line" with its "text", which is empty if it is blank, and whether it "opens" a sentence. -->
  <xsl:function name="ud:lines" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="lines" as="xs:string*"
      select="tokenize($text, '\n') ! (if (normalize-space()) then . else '')"/>
    <xsl:for-each select="$lines">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:sequence select="
        map {'line': $n, 'text': ., 'opens': . and not($lines[$n - 1]) and not(starts-with($lines[$n - 2], '#'))}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Comments after the last sentence. -->
  <xsl:function name="ud:closing" as="attribute()?">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:variable name="last" as="map(*)?" select="$sentences[last()]"/>
    <xsl:if test="exists($last) and empty($last?rows)">
      <xsl:attribute name="ts:closing" select="$last?comments" separator="&#10;"/>
    </xsl:if>
  </xsl:function>

  <!-- The rows of a sentence, each with its "line", "text" and "fields". A whole file's would fill the memory. -->
  <xsl:function name="ud:split-rows" as="map(*)*">
    <xsl:param name="sentence" as="map(*)"/>
    <xsl:sequence select="for-each-pair($sentence?lines, $sentence?rows, function ($line, $text) {
      map {'line': $line, 'text': $text, 'fields': ud:fields($text)}})"/>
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
    <xsl:choose>
      <xsl:when test="count($fields) eq $count and not($fields = '')">
        <xsl:sequence select="$fields"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="leading" as="xs:string*" select="for $i in 1 to $count - 1 return string($fields[$i])"/>
        <xsl:variable name="last" as="xs:string" select="string-join(subsequence($fields, $count)[. ne ''], '|')"/>
        <xsl:sequence select="ts:warn('wrong-columns', 'A line does not have ' || $count
          || ' filled columns. Missing ones count as &quot;_&quot;, and further ones join the last.',
          map {'line': $row?line})"/>
        <xsl:sequence select="($leading, $last) ! (if (. eq '') then '_' else .)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A row as the place of a message. -->
  <xsl:function name="ud:place" as="map(*)">
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="map {'line': $row?line, 'text': lib:quoted(string-join($row?fields, ' '))}"/>
  </xsl:function>

</xsl:stylesheet>
