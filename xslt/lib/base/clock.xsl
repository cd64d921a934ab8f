<?xml version="1.0" encoding="UTF-8"?>
<!-- Times as a clock shows them, such as 01:02:03.450. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Hours and minutes are optional. Nothing if it is not a time. -->
  <xsl:function name="lib:clock-seconds" as="xs:decimal?">
    <xsl:param name="clock" as="xs:string?"/>
    <xsl:variable name="fields" as="xs:decimal*" select="tokenize(translate($clock, ',', '.'), ':') ! lib:number(.)"/>
    <xsl:sequence select="if (count($fields) ne count(tokenize($clock, ':'))) then ()
      else if (exists($fields[3])) then $fields[1] * 3600 + $fields[2] * 60 + $fields[3]
      else if (exists($fields[2])) then $fields[1] * 60 + $fields[2]
      else $fields"/>
  </xsl:function>

  <xsl:function name="lib:clock" as="xs:string">
    <xsl:param name="milliseconds" as="xs:integer"/>
    <xsl:param name="decimal-mark" as="xs:string"/>
    <xsl:sequence select="'0'[$milliseconds lt 36000000] || $milliseconds idiv 3600000
      || ':' || substring(string(100 + $milliseconds idiv 60000 mod 60), 2)
      || ':' || substring(string(100 + $milliseconds idiv 1000 mod 60), 2)
      || $decimal-mark || substring(string(1000 + $milliseconds mod 1000), 2)"/>
  </xsl:function>

</xsl:stylesheet>
