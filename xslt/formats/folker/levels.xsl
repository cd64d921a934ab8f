<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds each contribution (see fit.xsl) in the TEI, and chooses its parse level. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The parse level of each of the contributions, in their order. -->
  <xsl:function name="folker:levels" as="xs:integer*">
    <xsl:param name="contributions" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <!-- OrthoNormal shows words only at the levels 2 and 3, so a transcript for it has all its utterances there. -->
    <xsl:variable name="is-for-orthonormal" as="xs:boolean"
      select="not(folker:is-own($tei)) and $tei/tei:text//tei:w[folker:is-analysed(.)]"/>
    <xsl:for-each select="$contributions">
      <xsl:variable name="element" as="element()?" select="folker:element(?annotation, $tei)"/>
      <xsl:sequence select="folker:parse-level($element, folker:entry($element, 'contribution'), $is-for-orthonormal)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The utterance or event in the TEI. -->
  <xsl:function name="folker:element" as="element()?">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="named" as="element()?" select="id($annotation/@id, $tei)[1]"/>
    <xsl:sequence select="if ($named) then $named else folker:unnamed-utterances($tei)($annotation/@id)"/>
  </xsl:function>

  <!-- The utterances that have no xml:id, by the id that the score gives them. -->
  <xsl:function name="folker:unnamed-utterances" as="map(xs:string, element())" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="utterances" as="element()*" select="lib:layers($tei/tei:text/tei:body)[self::tei:u]"/>
    <xsl:map>
      <xsl:for-each-group select="if ($utterances[not(@xml:id)]) then $utterances else ()" group-by="lib:tier-id(.)">
        <xsl:sequence
          select="current-group() ! map:entry(lib:annotation-id(., current-grouping-key(), position()), .)"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="folker:parse-level" as="xs:integer">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="entry" as="element()?"/>
    <xsl:param name="is-for-orthonormal" as="xs:boolean"/>
    <xsl:variable name="former" as="xs:string?" select="($entry/@parse-level, $entry/@implied-level)[1]"/>
    <xsl:variable name="wants-markup" as="xs:boolean" select="
      $former = ('2', '3') or $is-for-orthonormal and $element/self::tei:u
      or $element//tei:w[@norm ne lower-case(.) or folker:is-analysed(.)]"/>
    <xsl:choose>
      <xsl:when test="$wants-markup and folker:is-markup($element)">
        <xsl:sequence select="if ($former = '3' or $element//tei:seg[folker:is-prosody(.)]) then 3 else 2"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="if ($former = '0') then 0 else 1"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Speech that has not been divided into words is left to FOLKER's parser. -->
  <xsl:function name="folker:is-markup" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      $element//tei:w
      or not($element//text()[normalize-space()][not(parent::tei:pc or parent::tei:desc or parent::tei:note)])"/>
  </xsl:function>

</xsl:stylesheet>
