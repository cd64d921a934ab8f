<?xml version="1.0" encoding="UTF-8"?>
<!--
  Regular expressions that are made from a table, and so are not known until the stylesheet runs.

  Saxon compiles such an expression anew at each call of matches() or its kin, which takes 70 ms for the largest. It
  compiles a literal only once. So the functions here evaluate a function that has the expression as a literal.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Does what matches(?, $regex) does. Without an expression, nothing matches. -->
  <xsl:function name="notation:matcher" as="function(*)" cache="yes">
    <xsl:param name="regex" as="xs:string?"/>
    <xsl:sequence select="
      if ($regex) then notation:compiled('matches($text, ' || notation:literal($regex) || ')')
      else function ($text) {false()}"/>
  </xsl:function>

  <!-- Does what replace(?, $regex, '') does. Without an expression, nothing is removed. -->
  <xsl:function name="notation:remover" as="function(*)" cache="yes">
    <xsl:param name="regex" as="xs:string?"/>
    <xsl:sequence select="
      if ($regex) then notation:compiled('replace($text, ' || notation:literal($regex) || ', &quot;&quot;)')
      else string#1"/>
  </xsl:function>

  <!-- Gives the fn:match and fn:non-match elements of analyze-string(?, $regex). -->
  <xsl:function name="notation:splitter" as="function(*)">
    <xsl:param name="regex" as="xs:string"/>
    <xsl:sequence select="notation:compiled('analyze-string($text, ' || notation:literal($regex) || ')/*')"/>
  </xsl:function>

  <xsl:function name="notation:compiled" as="function(*)">
    <xsl:param name="body" as="xs:string"/>
    <xsl:evaluate xpath="'function ($text as xs:string) {' || $body || '}'"/>
  </xsl:function>

  <xsl:function name="notation:literal" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:text>'{replace($text, "'", "''")}'</xsl:text>
  </xsl:function>

</xsl:stylesheet>
