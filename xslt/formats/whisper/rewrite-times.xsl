<?xml version="1.0" encoding="UTF-8"?>
<!-- The times of other recognisers (rewrite.xsl), in seconds. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The "start" and "end" in seconds, and the fields that are "used" for them. -->
  <xsl:function name="whisper:times" as="map(*)">
    <xsl:param name="item" as="element(fn:map)"/>
    <xsl:param name="unit" as="xs:decimal"/>
    <xsl:variable name="starts" as="element()*" select="whisper:field($item,
      ('start', 'starttime', 'startoffset', 'ts', 'offset', 'offsetinticks', 'offsetmilliseconds'))"/>
    <xsl:variable name="ends" as="element()*"
      select="whisper:field($item, ('end', 'endtime', 'endoffset', 'endts', 'resultendtime', 'resultendoffset'))"/>
    <xsl:variable name="lengths" as="element()*"
      select="whisper:field($item, ('duration', 'durationinticks', 'durationmilliseconds'))"/>
    <xsl:variable name="start" as="xs:decimal?" select="head($starts ! whisper:time(., $unit))"/>
    <xsl:variable name="end" as="xs:decimal?"
      select="head(($ends ! whisper:time(., $unit), $lengths ! ($start + whisper:time(., $unit))))"/>
    <xsl:sequence select="
      map {'start': $start, 'end': $end, 'used': ($starts[exists($start)], ($ends, $lengths)[exists($end)])}"/>
  </xsl:function>

  <xsl:function name="whisper:time" as="xs:decimal?">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="unit" as="xs:decimal"/>
    <xsl:apply-templates select="$field" mode="whisper:time">
      <xsl:with-param name="unit" select="$unit"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- A time that names its unit has that one, whatever the vendor's is. -->
  <xsl:mode name="whisper:time" on-no-match="fail"/>

  <xsl:template match="*" mode="whisper:time" as="xs:decimal?">
    <xsl:param name="unit" as="xs:decimal"/>
    <xsl:sequence select="if (contains(., ':')) then lib:clock-seconds(.) else lib:number(.) * $unit"/>
  </xsl:template>

  <xsl:template match="*[ends-with(lower-case(@key), 'ticks')]" mode="whisper:time" priority="2" as="xs:decimal?">
    <xsl:sequence select="lib:number(.) * 0.0000001"/>
  </xsl:template>

  <xsl:template match="*[ends-with(lower-case(@key), 'milliseconds')]" mode="whisper:time" priority="2"
    as="xs:decimal?">
    <xsl:sequence select="lib:number(.) * 0.001"/>
  </xsl:template>

  <xsl:template match="fn:string[ends-with(., 's')]" mode="whisper:time" priority="1" as="xs:decimal?">
    <xsl:sequence select="lib:number(replace(., 's$', ''))"/>
  </xsl:template>

  <xsl:template match="fn:string[. castable as xs:dayTimeDuration]" mode="whisper:time" priority="1" as="xs:decimal">
    <xsl:sequence select="xs:dayTimeDuration(.) div xs:dayTimeDuration('PT1S')"/>
  </xsl:template>

  <!-- Google's libraries write {"seconds": "1", "nanos": 400000000}, and leave out what is zero. -->
  <xsl:template match="fn:map" mode="whisper:time" priority="3" as="xs:decimal?">
    <xsl:if test="empty(* except *[@key = ('seconds', 'nanos')])">
      <xsl:sequence select="
        sum(*[@key = 'seconds'] ! lib:number(.)) + sum(*[@key = 'nanos'] ! lib:number(.)) * 0.000000001"/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
