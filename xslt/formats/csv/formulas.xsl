<?xml version="1.0" encoding="UTF-8"?>
<!-- The cells that a spreadsheet would take for formulas. Our own table has an apostrophe before them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A number with a sign is harmless, and has to stay a number. Most cells need only their first sign looked at. -->
  <xsl:function name="csv:looks-like-formula" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="contains('=+@-&#xFF1D;&#xFF0B;&#xFF0D;&#xFF20;&#9;&#10;&#13; ', substring($value, 1, 1))
      and matches($value, '^([\t\r]|\s*[=+@&#xFF1D;&#xFF0B;&#xFF0D;&#xFF20;-])')
      and not(matches($value, '^[+-][0-9]*\.?[0-9]+([eE][+-]?[0-9]+)?$'))"/>
  </xsl:function>

</xsl:stylesheet>
