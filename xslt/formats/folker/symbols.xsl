<?xml version="1.0" encoding="UTF-8"?>
<!-- FOLKER's names for the symbols of cGAT, and ours. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="folker:pauses" as="map(xs:string, xs:string)"
    select="map {'micro': '(.)', 'short': '(-)', 'medium': '(--)', 'long': '(---)'}"/>

  <xsl:variable name="folker:lengths" as="xs:string+" select="'short', 'medium', 'long'"/>

  <!-- Each is [FOLKER's movement, our subtype, the sign]. -->
  <xsl:variable name="folker:movements" as="array(xs:string)+" select="
    ['high-rise', 'high-rising', '?'], ['rise', 'mid-rising', ','], ['steady', 'level', '–'],
    ['fall', 'mid-falling', ';'], ['low-fall', 'low-falling', '.'], ['other', 'other', '*'],
    ['not-qualified', '', '|']"/>

</xsl:stylesheet>
