<?xml version="1.0" encoding="UTF-8"?>
<!-- Times as a clock shows them, such as 01:02:03.450. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Hours and minutes are optional, and a fourth field does not count. Nothing if it is not a time. -->
  <xsl:function name="lib:clock-seconds" as="xs:decimal?">
    <xsl:param name="clock" as="xs:string?"/>
    <xsl:variable name="fields" as="xs:string*" select="tokenize(translate($clock, ',', '.'), ':')"/>
    <xsl:variable name="numbers" as="xs:decimal*" select="$fields ! lib:number(.)"/>
    <xsl:if test="exists($numbers) and count($numbers) eq count($fields)">
      <xsl:iterate select="subsequence($numbers, 1, 3)">
        <xsl:param name="sum" as="xs:decimal" select="0"/>
        <xsl:on-completion select="$sum"/>
        <xsl:next-iteration>
          <xsl:with-param name="sum" select="$sum * 60 + ."/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:if>
  </xsl:function>

  <!-- A field gets its zeros from a larger number, which is several times as quick as format-integer. -->
  <xsl:function name="lib:clock" as="xs:string">
    <xsl:param name="milliseconds" as="xs:integer"/>
    <xsl:param name="decimal-mark" as="xs:string"/>
    <xsl:variable name="hours" as="xs:string" select="format-integer($milliseconds idiv 3600000, '00')"/>
    <xsl:variable name="minutes" as="xs:string" select="substring(string(100 + $milliseconds idiv 60000 mod 60), 2)"/>
    <xsl:variable name="seconds" as="xs:string" select="substring(string(100 + $milliseconds idiv 1000 mod 60), 2)"/>
    <xsl:variable name="fraction" as="xs:string" select="substring(string(1000 + $milliseconds mod 1000), 2)"/>
    <xsl:sequence select="$hours || ':' || $minutes || ':' || $seconds || $decimal-mark || $fraction"/>
  </xsl:function>

</xsl:stylesheet>
