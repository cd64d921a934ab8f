<?xml version="1.0" encoding="UTF-8"?>
<!-- Stand-off tokens. The elements that they point into are their bases, and make up one primary text, a line each. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The place of a stand-off token. It has a "base" and offsets "from" and "to" into it; or else, if the base is
    missing or too short, the "range" as it is written.
  -->
  <xsl:function name="maf:place" as="map(*)?">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="range" as="map(*)?">
      <xsl:apply-templates select="($token/@startPos, $token/(@corresp, @target)[contains(., 'string-range(')])[1]"
        mode="maf:range"/>
    </xsl:variable>
    <xsl:if test="exists($range)">
      <xsl:variable name="base" as="element()?" select="maf:referent($range?base, $tei)"/>
      <xsl:variable name="from" as="xs:double" select="number($range?start)"/>
      <xsl:variable name="to" as="xs:double" select="$from + number($range?length)"/>
      <xsl:sequence select="
        if ($base and 0 le $from and $from le $to and $to le maf:length($base))
        then map {'base': $base, 'from': xs:integer($from), 'to': xs:integer($to)}
        else map {'range': string-join($range?('base', 'start', 'length'), ',')}"/>
    </xsl:if>
  </xsl:function>

  <!-- A range as it is written: the id of its "base", its "start" and its "length", as far as they are given. -->
  <xsl:mode name="maf:range" on-no-match="fail"/>

  <xsl:template match="@startPos" mode="maf:range" as="map(*)">
    <xsl:sequence select="map {
      'base': string(lib:target(ancestor::*[@offsetBase][1]/@offsetBase)),
      'start': string(),
      'length': string(number(../@endPos) - number())}"/>
  </xsl:template>

  <xsl:template match="@corresp | @target" mode="maf:range" as="map(*)">
    <xsl:variable name="arguments" as="xs:string+"
      select="tail(tokenize(., '[(),]')) ! normalize-space(translate(., '''#', ''))"/>
    <xsl:sequence select="map {'base': $arguments[1], 'start': $arguments[2], 'length': $arguments[3]}"/>
  </xsl:template>

  <xsl:function name="maf:length" as="xs:integer" cache="yes">
    <xsl:param name="base" as="element()"/>
    <xsl:sequence select="string-length($base)"/>
  </xsl:function>

  <!-- In the order in which tokens first point into them. -->
  <xsl:function name="maf:bases" as="element()*" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:for-each-group select="maf:tokens($tei) ! maf:place(., $tei)?base" group-by="generate-id()">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Where each base begins in the primary text, by generate-id(). -->
  <xsl:function name="maf:base-offsets" as="map(xs:string, xs:integer)" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:map>
      <xsl:iterate select="maf:bases($tei)">
        <xsl:param name="offset" as="xs:integer" select="0"/>
        <xsl:map-entry key="generate-id()" select="$offset"/>
        <xsl:next-iteration>
          <xsl:with-param name="offset" select="$offset + maf:length(.) + 1"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
