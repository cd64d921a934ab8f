<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tokens and word-forms are two chains (8.4.1), and Figure 27 has one after the other. A document that has each
  word-form straight after its tokens is written so too, with a mark by which the reader weaves them together again.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The tokens, each followed by the word-forms and alternatives that end at it. -->
  <xsl:function name="maf:interleaved" as="element()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)"
      select="map:merge($maf/token ! map:entry('#' || @xml:id, position()))"/>
    <xsl:variable name="placed" as="map(*)*">
      <xsl:sequence select="$maf/token ! map {'item': ., 'place': position()}"/>
      <xsl:iterate select="$maf/(wordForm | wfAlt)">
        <xsl:param name="previous" as="xs:integer" select="0"/>
        <xsl:variable name="place" as="xs:integer"
          select="max(($previous, descendant-or-self::wordForm ! tokenize(@tokens) ! $numbers(.)))"/>
        <xsl:sequence select="map {'item': ., 'place': $place}"/>
        <xsl:next-iteration><xsl:with-param name="previous" select="$place"/></xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:perform-sort select="$placed?item">
      <xsl:sort select="let $n := position() return $placed[$n]?place" stable="yes"/>
    </xsl:perform-sort>
  </xsl:function>

  <xsl:function name="maf:is-interleaved" as="xs:boolean">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="items" as="node()*" select="$maf/(* except tagset | comment())"/>
    <xsl:sequence select="
      $maf/*[self::wordForm or self::wfAlt][1]/following-sibling::token[1]
      and deep-equal($items ! generate-id(), maf:interleaved($maf) ! generate-id())"/>
  </xsl:function>

</xsl:stylesheet>
