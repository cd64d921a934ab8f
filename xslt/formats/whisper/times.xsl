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
    <xsl:sequence select="whisper:boundary($item, 'start', 1, 'from')"/>
  </xsl:function>

  <xsl:function name="whisper:end" as="xs:decimal?">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="whisper:boundary($item, 'end', 2, 'to')"/>
  </xsl:function>

  <!-- The parameters find the time in each of the three forms. -->
  <xsl:function name="whisper:boundary" as="xs:decimal?">
    <xsl:param name="item" as="element()"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:param name="offset" as="xs:string"/>
    <xsl:variable name="field" as="element()?" select="$item/*[@key eq $key][1]"/>
    <xsl:variable name="seconds" as="xs:decimal*" select="
      if ($field/self::fn:number) then lib:number($field)
      else if ($field) then lib:clock-seconds($field)
      else ($item/fn:array[@key eq 'timestamp']/*[$position] ! lib:number(.),
        $item/fn:map[@key eq 'offsets']/*[@key eq $offset] ! (lib:number(.) div 1000))"/>
    <xsl:sequence select="round(head($seconds), $whisper:decimals)"/>
  </xsl:function>

</xsl:stylesheet>
