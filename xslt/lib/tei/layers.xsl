<?xml version="1.0" encoding="UTF-8"?>
<!-- The annotations of each tier in our TEI. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:layers-by-tier" as="map(xs:string, element()+)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:map>
      <xsl:for-each-group select="lib:layers($tei/tei:text/tei:body)" group-by="lib:tier-id(.)">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A carrier is the element of one annotation: an utterance, a span or an event. -->
  <xsl:function name="lib:carriers" as="element()*">
    <xsl:param name="layers" as="element()*"/>
    <xsl:sequence select="$layers ! (if (self::tei:spanGrp) then self::*[not(@subtype = 'wording')]/tei:span else .)"/>
  </xsl:function>

  <!-- The time of the "when" that a pointer names. -->
  <xsl:function name="lib:time-at" as="xs:decimal?">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:sequence select="$pointer/id(lib:target(.)) ! lib:number(@interval)"/>
  </xsl:function>

</xsl:stylesheet>
