<?xml version="1.0" encoding="UTF-8"?>
<!-- For targets that refer to a speaker by a code, which no other speaker may have. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A map from the id of each person to a code. $wanted has one code for each person; a repeated one is changed. -->
  <xsl:function name="lib:speaker-codes" as="map(xs:string, xs:string)">
    <xsl:param name="persons" as="element(tei:person)*"/>
    <xsl:param name="wanted" as="xs:string*"/>
    <xsl:variable name="ids" as="xs:string*" select="$persons ! lib:person-key(.)"/>
    <xsl:sequence select="map:merge(for-each-pair($ids, lib:distinct-names($wanted), map:entry#2))"/>
  </xsl:function>

  <!-- A person whom nothing refers to may have no id. -->
  <xsl:function name="lib:person-key" as="xs:string">
    <xsl:param name="person" as="element(tei:person)"/>
    <xsl:sequence select="string(($person/@xml:id, '#' || generate-id($person))[1])"/>
  </xsl:function>

</xsl:stylesheet>
