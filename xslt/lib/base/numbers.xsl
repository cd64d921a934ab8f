<?xml version="1.0" encoding="UTF-8"?>
<!-- Numbers and seconds. They are xs:decimal throughout, so that 0.1 survives a round trip. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A number as tools write it, exponent or decimal comma included. Nothing if it is not a number. -->
  <xsl:function name="lib:number" as="xs:decimal?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="$text castable as xs:decimal">
        <xsl:sequence select="xs:decimal($text)"/>
      </xsl:when>
      <xsl:when test="matches($text, '^\s*[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?0*[0-9]{1,2})?\s*$')">
        <!-- Not by way of xs:double, which would turn 1e-05 into a long fraction. -->
        <xsl:variable name="parts" as="xs:string+" select="tokenize(translate($text, ',', '.'), '[eE]')"/>
        <xsl:variable name="exponent" as="xs:integer" select="xs:integer(($parts[2], 0)[1])"/>
        <xsl:variable name="zeros" as="xs:string" select="string-join((2 to abs($exponent)) ! '0')"/>
        <xsl:sequence select="xs:decimal($parts[1]) * xs:decimal(
          if ($exponent eq 0) then '1' else if ($exponent gt 0) then '10' || $zeros else '0.' || $zeros || '1')"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- A time without which the file cannot be read. -->
  <xsl:function name="lib:seconds" as="xs:decimal?">
    <xsl:param name="time" as="attribute()?"/>
    <xsl:variable name="seconds" as="xs:decimal?" select="lib:number($time)"/>
    <xsl:sequence select="if (exists($seconds) or not($time)) then $seconds
      else ts:fail('bad-time', 'The time ' || lib:quoted($time) || ' is not a number of seconds.', $time/..)"/>
  </xsl:function>

  <!-- The time after $step of $steps equal steps, to the microsecond. -->
  <xsl:function name="lib:between" as="xs:decimal">
    <xsl:param name="from" as="xs:decimal"/>
    <xsl:param name="to" as="xs:decimal"/>
    <xsl:param name="step" as="xs:integer"/>
    <xsl:param name="steps" as="xs:integer"/>
    <xsl:sequence select="
      if ($step eq $steps) then $to else $from + (($to - $from) * $step * 1000000 idiv $steps) * 0.000001"/>
  </xsl:function>

  <xsl:function name="lib:ascending" as="xs:boolean">
    <xsl:param name="values" as="xs:decimal*"/>
    <xsl:sequence select="deep-equal($values, sort($values))"/>
  </xsl:function>

</xsl:stylesheet>
