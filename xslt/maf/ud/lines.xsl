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
    A sentence is a map: its "comments", the texts of its "rows", and the "lines" on which these stand. A block without
    rows goes with the next sentence, blank line and all; at the end of the file it is a sentence without rows.
  -->
  <xsl:function name="ud:sentences" as="map(*)*">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="lines" as="xs:string*" select="tokenize($text, '\n')"/>
    <xsl:variable name="blanks" as="xs:integer+"
      select="0, $lines ! (if (normalize-space()) then () else position()), count($lines) + 1"/>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:for-each-group select="for-each-pair($blanks, tail($blanks), ud:block($lines, ?, ?))"
      group-ending-with=".[exists(?rows)]">
      <xsl:sequence select="
        map {'comments': current-group()?comments, 'rows': current-group()?rows, 'lines': current-group()?lines}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The same of the lines between two blank ones, whose numbers are $before and $after. -->
  <xsl:function name="ud:block" as="map(*)?">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="before" as="xs:integer"/>
    <xsl:param name="after" as="xs:integer"/>
    <xsl:variable name="own" as="xs:string*" select="subsequence($lines, $before + 1, $after - $before - 1)"/>
    <xsl:variable name="rows" as="xs:string*" select="$own[not(starts-with(., '#'))]"/>
    <xsl:variable name="blank" as="xs:string?" select="if (empty($rows) and $after lt count($lines)) then '' else ()"/>
    <xsl:if test="exists($own)">
      <xsl:sequence select="map {'comments': ($own[starts-with(., '#')], $blank), 'rows': $rows,
        'lines': $own ! (if (starts-with(., '#')) then () else $before + position())}"/>
    </xsl:if>
  </xsl:function>

  <!-- Comments after the last sentence. -->
  <xsl:function name="ud:closing" as="attribute()?">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:variable name="last" as="map(*)?" select="$sentences[last()]"/>
    <xsl:if test="exists($last) and empty($last?rows)">
      <xsl:attribute name="ts:closing" select="$last?comments" separator="&#10;"/>
    </xsl:if>
  </xsl:function>

  <!-- Some editors turn tabs into spaces. -->
  <xsl:function name="ud:fields" as="xs:string*">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="if (contains($line, '&#9;')) then tokenize($line, '\t') else tokenize($line)"/>
  </xsl:function>

  <!-- The first fields of a row, as many as the format has, with "_" for each that is missing or empty. -->
  <xsl:function name="ud:padded" as="xs:string+">
    <xsl:param name="fields" as="xs:string*"/>
    <xsl:param name="count" as="xs:integer"/>
    <xsl:param name="line" as="xs:integer"/>
    <xsl:choose>
      <xsl:when test="count($fields) eq $count and not($fields = '')">
        <xsl:sequence select="$fields"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="leading" as="xs:string*" select="for $i in 1 to $count - 1 return string($fields[$i])"/>
        <xsl:variable name="last" as="xs:string" select="string-join(subsequence($fields, $count)[. ne ''], '|')"/>
        <xsl:sequence select="ts:warn('wrong-columns', 'A line does not have ' || $count
          || ' filled columns. Missing ones count as &quot;_&quot;, and further ones join the last.',
          map {'line': $line})"/>
        <xsl:sequence select="($leading, $last) ! (if (. eq '') then '_' else .)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A row as the place of a message. -->
  <xsl:function name="ud:place" as="map(*)">
    <xsl:param name="fields" as="xs:string*"/>
    <xsl:param name="line" as="xs:integer"/>
    <xsl:sequence select="map {'line': $line, 'text': lib:quoted(string-join($fields, ' '))}"/>
  </xsl:function>

</xsl:stylesheet>
