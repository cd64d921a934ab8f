<?xml version="1.0" encoding="UTF-8"?>
<!-- The ids of speakers and tiers. In this format they draw on one set of ids, together with the timeline's items. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The id for each person, by lib:person-key, and for each tier, by its id in the score. -->
  <xsl:function name="exb:ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)" select="exb:point-places($score)"/>
    <xsl:variable name="persons" as="element(tei:person)*" select="exb:persons($tei, $score)"/>
    <xsl:variable name="keys" as="xs:string*" select="$persons ! lib:person-key(.), $score/ts:tier/@id"/>
    <xsl:variable name="wanted" as="xs:string*" select="
      $persons ! (exb:kept-id($tei, @xml:id), @xml:id, 'SPK' || position() - 1)[1],
      $score/ts:tier ! (exb:kept-id($tei, @id), 'TIE' || position() - 1)[1]"/>
    <xsl:variable name="free" as="xs:string*"
      select="$wanted ! (if (map:contains($places, .)) then lib:free-name(., map:keys($places)) else .)"/>
    <xsl:sequence select="map:merge(for-each-pair($keys, lib:distinct-names($free), map:entry#2))"/>
  </xsl:function>

  <xsl:function name="exb:persons" as="element(tei:person)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="lib:persons($tei), lib:added-speakers($score/ts:tier ! exb:rows($tei, $score)(@id), $tei)"/>
  </xsl:function>

  <!-- The id that a speaker or tier had in the source, if the DTD allows it. -->
  <xsl:function name="exb:kept-id" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:sequence select="($id ! lib:kept($tei, 'exmaralda', .)/@id)[matches(., '^\i\c*$')][not(contains(., ':'))][1]"/>
  </xsl:function>

</xsl:stylesheet>
