<?xml version="1.0" encoding="UTF-8"?>
<!-- For the readers of tools that may save their XML with each piece of text on an indented line of its own. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Only a line break at both ends shows that the white space round a text is layout. -->
  <xsl:function name="lib:is-indented" as="xs:boolean">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="contains($text, '&#10;') and matches($text, '^[ \t]*\n.*\n[ \t]*$', 's')"/>
  </xsl:function>

  <xsl:function name="lib:unindented" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="
      if (lib:is-indented($text)) then $text => replace('^\s+|\s+$', '') => replace('\n[ \t]+', '&#10;')
      else string($text)"/>
  </xsl:function>

</xsl:stylesheet>
