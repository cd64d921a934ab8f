<?xml version="1.0" encoding="UTF-8"?>
<!-- FOLKER's names for the symbols of cGAT, and ours. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="folker:pauses" as="map(xs:string, xs:string)"
    select="map {'micro': '(.)', 'short': '(-)', 'medium': '(--)', 'long': '(---)'}"/>

  <xsl:variable name="folker:unspecified-pause" as="xs:string" select="'(*)'"/>

  <xsl:function name="folker:plus-signs" as="xs:string">
    <xsl:param name="syllables" as="xs:integer"/>
    <xsl:sequence select="string-join((1 to $syllables) ! '+++')"/>
  </xsl:function>

  <!-- A breath has the length 1, 2 or 3. -->
  <xsl:variable name="folker:lengths" as="xs:string+" select="'short', 'medium', 'long'"/>

  <!--
    The pitch at the end of an intonation phrase: FOLKER's name for it, the subtype of our seg, and cGAT's sign. @near
    has the subtypes of other conventions for which it is the nearest.
  -->
  <xsl:variable name="folker:movements" as="element(movement)+">
    <movement name="high-rise" subtype="high-rising" sign="?" near="rising appeal"/>
    <movement name="rise" subtype="mid-rising" sign="," near="continuing"/>
    <movement name="steady" subtype="level" sign="–" near="truncated"/>
    <movement name="fall" subtype="mid-falling" sign=";"/>
    <movement name="low-fall" subtype="low-falling" sign="." near="falling final"/>
    <movement name="other" subtype="other" sign="*"/>
    <movement name="not-qualified" sign="|"/>
  </xsl:variable>

</xsl:stylesheet>
