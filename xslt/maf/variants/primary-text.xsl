<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds the primary text of a stand-off document, and the tokens that do not fit it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The file that a stand-off document's offsets point into, in UTF-8. By default it is the one that
    maf/@document names, provided that it lies in or below the document's folder.</xd:desc></xd:doc>
  <xsl:param name="primary-text" as="xs:string?" select="()"/>

  <xsl:function name="maf:has-offsets" as="xs:boolean">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="exists($maf[not(@addressing) or contains(lower-case(@addressing), 'char')]//token[@from])"/>
  </xsl:function>

  <xsl:function name="maf:primary-text" as="xs:string?">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:if test="($primary-text or $maf/@document) and maf:has-offsets($maf)">
      <xsl:variable name="uri" as="xs:string?"
        select="if ($primary-text) then lib:file-uri($primary-text) else lib:companion($maf/@document, $maf)"/>
      <xsl:choose>
        <xsl:when test="$uri and unparsed-text-available($uri, 'UTF-8')">
          <xsl:sequence select="unparsed-text($uri, 'UTF-8')"/>
        </xsl:when>
        <xsl:when test="$primary-text or maf:textless-tokens($maf)">
          <xsl:variable name="name" as="xs:string" select="lib:quoted(($primary-text, $maf/@document)[1])"/>
          <xsl:variable name="cause" as="xs:string" select="
            if ($uri) then 'cannot be read as UTF-8 text' else 'is not in or below the folder of the document'"/>
          <xsl:sequence select="ts:fail('no-primary-text',
            'The primary text ' || $name || ' ' || $cause || '. Name it with the parameter primary-text.', $maf)"/>
        </xsl:when>
      </xsl:choose>
    </xsl:if>
  </xsl:function>

  <xsl:function name="maf:out-of-range" as="element(token)*">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="length" as="xs:integer" select="string-length($text)"/>
    <xsl:sequence select="$tokens[@from or @to][not(@from castable as xs:nonNegativeInteger
      and @to castable as xs:integer and number(@from) le number(@to) and number(@to) le $length)]"/>
  </xsl:function>

  <xsl:function name="maf:disagreeing" as="element(token)*">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$tokens[text()][@from][. ne maf:text-at(., $text)]"/>
  </xsl:function>

</xsl:stylesheet>
