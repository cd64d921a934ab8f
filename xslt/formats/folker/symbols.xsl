<?xml version="1.0" encoding="UTF-8"?>
<!-- FOLKER's names for the symbols of cGAT, and ours. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="folker:pauses" as="map(xs:string, xs:string)"
    select="map {'micro': '(.)', 'short': '(-)', 'medium': '(--)', 'long': '(---)'}"/>

  <!-- A breath has the length 1, 2 or 3. -->
  <xsl:variable name="folker:lengths" as="xs:string+" select="'short', 'medium', 'long'"/>

  <!-- The pitch at the end of an intonation phrase: FOLKER's name for it, the subtype of our seg, and cGAT's sign. -->
  <xsl:variable name="folker:movements" as="element(movement)+">
    <movement name="high-rise" subtype="high-rising" sign="?"/>
    <movement name="rise" subtype="mid-rising" sign=","/>
    <movement name="steady" subtype="level" sign="–"/>
    <movement name="fall" subtype="mid-falling" sign=";"/>
    <movement name="low-fall" subtype="low-falling" sign="."/>
    <movement name="other" subtype="other" sign="*"/>
    <movement name="not-qualified" sign="|"/>
  </xsl:variable>

</xsl:stylesheet>
