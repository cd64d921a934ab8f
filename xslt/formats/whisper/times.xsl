<?xml version="1.0" encoding="UTF-8"?>
<!--
  The times of a segment or word, in the three forms that Whisper's relatives write:

    "start": 0.4, "end": "00:00:02,000"      "timestamp": [0.4, 2]      "offsets": {"from": 400, "to": 2000}
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="whisper:time-keys" as="xs:string+" select="'start', 'end', 'timestamp', 'timestamps', 'offsets'"/>

  <!-- Rounding to microseconds rids 2.8600000000000003 of what is only arithmetic. -->
  <xsl:variable name="whisper:decimals" as="xs:integer" static="yes" select="6"/>

  <xsl:function name="whisper:start" as="xs:decimal?">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="start" as="element()?" select="$item/*[@key eq 'start'][1]"/>
    <xsl:variable name="fields" as="element()*" select="if ($start) then $start
      else ($item/fn:array[@key eq 'timestamp']/*[1], $item/fn:map[@key eq 'offsets']/*[@key eq 'from'])"/>
    <xsl:sequence select="round(head(whisper:seconds($fields)), $whisper:decimals)"/>
  </xsl:function>

  <xsl:function name="whisper:end" as="xs:decimal?">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="end" as="element()?" select="$item/*[@key eq 'end'][1]"/>
    <xsl:variable name="fields" as="element()*" select="if ($end) then $end
      else ($item/fn:array[@key eq 'timestamp']/*[2], $item/fn:map[@key eq 'offsets']/*[@key eq 'to'])"/>
    <xsl:sequence select="round(head(whisper:seconds($fields)), $whisper:decimals)"/>
  </xsl:function>

  <xsl:function name="whisper:is-time" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="exists(whisper:seconds($field))"/>
  </xsl:function>

  <xsl:function name="whisper:seconds" as="xs:decimal*">
    <xsl:param name="fields" as="element()*"/>
    <xsl:apply-templates select="$fields" mode="whisper:seconds"/>
  </xsl:function>

  <xsl:mode name="whisper:seconds" on-no-match="fail"/>

  <xsl:template match="*" mode="whisper:seconds" as="xs:decimal?">
    <xsl:sequence select="lib:clock-seconds(.)"/>
  </xsl:template>

  <xsl:template match="fn:number | fn:array[@key eq 'timestamp']/*" mode="whisper:seconds" as="xs:decimal?">
    <xsl:sequence select="lib:number(.)"/>
  </xsl:template>

  <xsl:template match="fn:map[@key eq 'offsets']/*" mode="whisper:seconds" as="xs:decimal?">
    <xsl:sequence select="lib:number(.) div 1000"/>
  </xsl:template>

</xsl:stylesheet>
