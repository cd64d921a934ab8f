<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the text to its fields. A field runs from its marker to the next line that begins with a backslash:

    <field marker="ge" line="12">goat -PL  swim</field>

  Its text begins after the marker and one space, and has no white space at its end. Text before the first marker is a
  field whose marker is empty.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="toolbox:fields" as="element(field)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:iterate select="tokenize(replace('&#10;' || $text, '\n\\(\S)', '&#13;$1'), '\r')">
      <xsl:param name="line" as="xs:integer" select="0"/>
      <xsl:variable name="marker" as="xs:string"
        select="if ($line eq 0) then '' else substring-before(translate(., '&#9;&#10;', '  ') || ' ', ' ')"/>
      <xsl:if test="normalize-space()">
        <field marker="{$marker}" line="{max(($line, 1))}">
          <xsl:value-of select="toolbox:without-end-space(substring(., string-length($marker) + 2))"/>
        </field>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="line" select="$line + string-length() - string-length(translate(., '&#10;', '')) + 1"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- An indented marker is text to Toolbox too, but whoever has typed it hardly means that. -->
  <xsl:function name="toolbox:report-indented" as="empty-sequence()">
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:variable name="lines" as="map(*)*" select="
      for $field in $fields[contains(., '\')]
      return tail(tokenize($field, '\n')) ! map {'line': xs:integer($field/@line) + position(), 'text': .}"/>
    <xsl:sequence select="ts:warn('stray-line', 'A marker is not at the start of its line, and so was read as text of
      the field before it.', $lines[matches(?text, '^[ \t]+\\[A-Za-z]')] ! map:put(., 'text', lib:quoted(?text)))"/>
  </xsl:function>

  <!-- Toolbox keeps other things than texts in the same syntax, and in the same folder. -->
  <xsl:function name="toolbox:refuse-others" as="empty-sequence()">
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:variable name="first" as="element(field)?" select="$fields[not(toolbox:is-header(@marker))][1]"/>
    <xsl:variable name="markers" as="xs:string*" select="distinct-values($fields ! string(@marker))"/>
    <xsl:variable name="type" as="xs:string" select="lower-case(tokenize($fields[@marker eq '_sh'][1], '\n')[1])"/>
    <xsl:variable name="has-text" as="xs:boolean" select="$markers = ('ref', 'tx', 't', 'mb')"/>
    <xsl:variable name="place" as="map(*)" select="map {'line': xs:integer(($first/@line, 1)[1])}"/>
    <xsl:choose>
      <xsl:when test="not($markers != '')">
        <xsl:sequence select="
          ts:fail('wrong-format', 'This is not a Toolbox file: no line begins with a marker such as \tx.', $place)"/>
      </xsl:when>
      <xsl:when test="starts-with($first/@marker, '+')">
        <xsl:sequence select="ts:fail('not-a-transcript', 'This file has settings of Toolbox, and no text. Give a .typ
          file in the parameter toolbox-type.', $place)"/>
      </xsl:when>
      <xsl:when test="$first/@marker = ('lx', 'lex', 'le', 'lexeme', 'hw')
        or not($has-text) and ($markers = 'lx' or matches($type, 'mdf|dic[ct]|lexi[ckq]'))">
        <xsl:sequence select="ts:fail('not-a-transcript', 'This is a Toolbox dictionary, whose records begin with \'
          || $first/@marker || '. Only texts can be converted.', $place)"/>
      </xsl:when>
      <xsl:when test="$markers = 'c' and $markers = 'v' and not($has-text)">
        <xsl:sequence select="ts:fail('not-a-transcript', 'This is Scripture in USFM, and no Toolbox text.', $place)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- Such as \_sh, which names the type of the database. -->
  <xsl:function name="toolbox:is-header" as="xs:boolean">
    <xsl:param name="marker" as="xs:string"/>
    <xsl:sequence select="$marker eq '' or starts-with($marker, '_')"/>
  </xsl:function>

</xsl:stylesheet>
