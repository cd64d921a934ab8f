<?xml version="1.0" encoding="UTF-8"?>
<!-- All that makes a token or a word-form what it is, as a string by which two documents can be compared. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The edges of one level of a chart, each with its "identity", and with $offset added to their states. -->
  <xsl:function name="lattice:identified" as="map(*)*">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:param name="counterpart" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="offset" as="xs:integer"/>
    <!-- Offsets count only if both documents have some, so that stand-off can equal inline. -->
    <xsl:variable name="by-offset" as="xs:boolean"
      select="every $each in ($chart, $counterpart) satisfies exists($each?tokens[?item/@from])"/>
    <!-- Position tells two tokens with one text apart. In a token lattice it depends on how the states are drawn. -->
    <xsl:variable name="by-position" as="xs:boolean"
      select="every $each in ($chart, $counterpart) satisfies count($each?tokens) eq lattice:final($each?tokens)"/>
    <xsl:for-each select="lattice:level($chart, $level)">
      <xsl:variable name="identity" as="xs:string">
        <xsl:apply-templates select="?item" mode="lattice:identity">
          <xsl:with-param name="token-by-id" select="$chart?token-by-id" tunnel="yes"/>
          <xsl:with-param name="by-offset" select="$by-offset" tunnel="yes"/>
          <xsl:with-param name="by-position" select="$by-position" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:variable>
      <xsl:sequence select="map {'from': ?from + $offset, 'to': ?to + $offset, 'item': ?item, 'identity': $identity}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:mode name="lattice:identity" on-no-match="fail"/>

  <xsl:template match="token" mode="lattice:identity" as="xs:string">
    <xsl:param name="by-offset" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="attributes" as="attribute()*"
      select="@form, @phonetic, @transcription, @transliteration, if ($by-offset) then (@from, @to) else ()"/>
    <xsl:sequence select="lattice:packed((string(), $attributes ! (name() || '=' || .)))"/>
  </xsl:template>

  <xsl:template match="wordForm" mode="lattice:identity" as="xs:string">
    <xsl:param name="token-by-id" as="map(*)" tunnel="yes"/>
    <xsl:param name="by-position" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="covered" as="map(*)*" select="lib:targets(@tokens) ! $token-by-id(.)"/>
    <xsl:variable name="tokens" as="xs:string*">
      <xsl:choose>
        <xsl:when test="$by-position">
          <xsl:sequence select="$covered ! string(?to)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="$covered?item" mode="#current"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:sequence select="lib:targets(@tokens)[not(map:contains($token-by-id, .))]"/>
    </xsl:variable>
    <xsl:variable name="parts" as="xs:string*">
      <xsl:apply-templates select="wordForm" mode="#current"/>
    </xsl:variable>
    <xsl:sequence select="lattice:packed(
      ((@lemma, @form, @entry) ! (name() || '=' || .), lattice:features(.), $tokens, $parts ! ('+' || .)))"/>
  </xsl:template>

  <!-- Each string has its length in front, so that no two run together. -->
  <xsl:function name="lattice:packed" as="xs:string">
    <xsl:param name="strings" as="xs:string*"/>
    <xsl:sequence select="string-join($strings ! (string-length() || ':' || .))"/>
  </xsl:function>

</xsl:stylesheet>
