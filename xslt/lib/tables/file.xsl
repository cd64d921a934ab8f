<?xml version="1.0" encoding="UTF-8"?>
<!-- A table that a parameter names, in the encodings in which spreadsheets save it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="table.xsl"/>

  <!-- The rows that are not empty. Each also has its "file", so that a message about it names the table. -->
  <xsl:function name="lib:table-file" as="map(*)*">
    <xsl:param name="path" as="xs:string"/>
    <xsl:variable name="text" as="xs:string"
      select="lib:spreadsheet-text($path) => replace('^&#xFEFF;', '') => replace('\r(\r?\n)?', '&#10;')"/>
    <xsl:sequence select="lib:table($text) ! map:put(., 'file', $path)"/>
  </xsl:function>

  <xsl:function name="lib:spreadsheet-text" as="xs:string">
    <xsl:param name="path" as="xs:string"/>
    <xsl:variable name="uri" as="xs:string" select="lib:file-uri($path)"/>
    <xsl:variable name="encoding" as="xs:string?" select="lib:readable-as($uri, ('UTF-8', 'windows-1252', 'UTF-16'))"/>
    <xsl:if test="$encoding eq 'windows-1252'">
      <xsl:sequence select="ts:warn('guessed-encoding', 'The table is not UTF-8 and was read as Windows-1252. If
        letters are wrong, save it as UTF-8.', map {'file': $path, 'line': 1})"/>
    </xsl:if>
    <xsl:sequence select="if ($encoding) then unparsed-text($uri, $encoding)
      else ts:fail('unreadable-file', 'The table ' || $path || ' is missing, is not text, or has a control
        character. Save a workbook as CSV.', ())"/>
  </xsl:function>

  <!-- Nearly any bytes pass for UTF-16, so the text must also have a line end or a separator. -->
  <xsl:function name="lib:readable-as" as="xs:string?">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:param name="encodings" as="xs:string*"/>
    <xsl:iterate select="$encodings">
      <xsl:if test="unparsed-text-available($uri, .)
        and (. ne 'UTF-16' or matches(unparsed-text($uri, .), '[\n\t,;]'))">
        <xsl:break select="."/>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
