<?xml version="1.0" encoding="UTF-8"?>
<!-- FOLKER can save with indentation, which puts line breaks and spaces into words and into the text round a time. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../lib/indentation.xsl"/>

  <!-- The text of the levels 0 and 1. A space before the line break is the end of a word. -->
  <xsl:function name="folker:typed-text" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:choose>
      <xsl:when test="not(contains($node, '&#10;'))">{$node}</xsl:when>
      <xsl:when test="not(normalize-space($node)) and $node/../text()[lib:is-indented(.)]">{''}</xsl:when>
      <xsl:when test="lib:is-indented($node) and matches($node, ' \n[ \t]*$')">{lib:unindented($node) || ' '}</xsl:when>
      <xsl:otherwise>{lib:unindented($node)}</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
