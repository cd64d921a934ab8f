<?xml version="1.0" encoding="UTF-8"?>
<!-- How many values of a tier are looked at, and how many of them have to agree for a guess about it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="lib:sample-size" as="xs:integer" select="200"/>

  <!-- The shares of values that must agree. Real tiers have gaps, slips and exceptions, so none is 1. -->
  <xsl:variable name="lib:nearly-all" as="xs:decimal" select="0.9"/>
  <xsl:variable name="lib:most" as="xs:decimal" select="0.75"/>
  <xsl:variable name="lib:many" as="xs:decimal" select="0.6"/>
  <xsl:variable name="lib:half" as="xs:decimal" select="0.5"/>
  <xsl:variable name="lib:some" as="xs:decimal" select="0.15"/>

  <xsl:function name="lib:ratio" as="xs:decimal">
    <xsl:param name="some" as="xs:integer"/>
    <xsl:param name="all" as="xs:integer"/>
    <xsl:sequence select="if ($all eq 0) then 0 else round($some div $all, 2)"/>
  </xsl:function>

  <xsl:function name="lib:share-of" as="xs:decimal">
    <xsl:param name="answers" as="xs:boolean*"/>
    <xsl:sequence select="lib:ratio(count($answers[.]), count($answers))"/>
  </xsl:function>

</xsl:stylesheet>
