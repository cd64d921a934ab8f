<?xml version="1.0" encoding="UTF-8"?>
<!-- The line of a cue that has its times and its settings. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- More than the formats allow: files in the wild have bare seconds, either decimal mark and short fields. -->
  <xsl:variable name="cue:time" as="xs:string" static="yes" select="'(?:[0-9]+:){0,2}[0-9]+(?:[.,][0-9]+)?'"/>
  <xsl:variable name="cue:timing" as="xs:string" static="yes"
    select="'^\s*' || $cue:time || '\s*-->\s*' || $cue:time || '(\s|$)'"/>

  <xsl:function name="cue:is-timing" as="xs:boolean">
    <xsl:param name="line" as="xs:string?"/>
    <xsl:sequence select="contains($line, '-->') and (cue:is-usual-timing($line) or matches($line, $cue:timing))"/>
  </xsl:function>

  <!-- Nearly all timings have this form, which is known much faster without a regular expression. -->
  <xsl:function name="cue:is-usual-timing" as="xs:boolean">
    <xsl:param name="line" as="xs:string?"/>
    <xsl:sequence select="
      starts-with(translate($line || ' ', '123456789,', '000000000.'), '00:00:00.000 --> 00:00:00.000 ')"/>
  </xsl:function>

  <!-- Whether a timing has the full form of its format. -->
  <xsl:function name="cue:is-regular" as="xs:boolean">
    <xsl:param name="timing" as="xs:string"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:sequence select="
      if ($format eq 'vtt')
      then matches($timing, '^\s*(([0-9]+:)?[0-5][0-9]:[0-5][0-9]\.[0-9]{3}(\s*-->\s*|\s.*|$)){2}$')
      else matches($timing, '^\s*([0-9]+:[0-5][0-9]:[0-5][0-9][.,][0-9]{3}(\s*-->\s*|\s.*|$)){2}$')"/>
  </xsl:function>

  <!--
    Whether 3.90 is 3 seconds and 90 milliseconds. It is in SRT, to players, and in the WebVTT of Teams, which pads no
    field of a time. A fraction such as .05 or .123456 shows that the file has ordinary decimals.
  -->
  <xsl:function name="cue:counts-milliseconds" as="xs:boolean">
    <xsl:param name="irregular-timings" as="xs:string*"/>
    <xsl:param name="all-timings" as="xs:string*"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="times" as="xs:string*" select="
      if (empty($irregular-timings)) then () else $all-timings ! subsequence(tokenize(replace(., '-->', ' ')), 1, 2)"/>
    <xsl:variable name="fractions" as="xs:string*" select="$times ! substring-after(translate(., ',', '.'), '.')"/>
    <xsl:variable name="has-decimals" as="xs:boolean"
      select="some $fraction in $fractions satisfies matches($fraction, '^0+[1-9]') or number($fraction) gt 1000"/>
    <xsl:variable name="is-unpadded" as="xs:boolean"
      select="every $time in $times satisfies matches($time, '^[0-9]+(:([0-9]|[1-9][0-9])){2}([.,]|$)')"/>
    <xsl:variable name="has-clocks" as="xs:boolean" select="every $time in $times satisfies contains($time, ':')"/>
    <xsl:sequence select="
      exists($times) and not($has-decimals) and ($is-unpadded or $format eq 'srt' and $has-clocks)"/>
  </xsl:function>

  <xsl:function name="cue:seconds" as="xs:decimal">
    <xsl:param name="time" as="xs:string"/>
    <xsl:param name="counts-milliseconds" as="xs:boolean"/>
    <xsl:choose>
      <xsl:when test="$counts-milliseconds">
        <xsl:variable name="fields" as="xs:string+" select="tokenize($time, '[.,]')"/>
        <xsl:sequence select="lib:clock-seconds($fields[1]) + xs:integer(($fields[2], 0)[1]) * 0.001"/>
      </xsl:when>
      <!-- Nearly all times have this form, and taking it apart by position is much faster. -->
      <xsl:when test="translate($time, '123456789,', '000000000.') eq '00:00:00.000'">
        <xsl:sequence select="xs:integer(substring($time, 1, 2)) * 3600 + xs:integer(substring($time, 4, 2)) * 60
          + xs:decimal(substring($time, 7, 2) || '.' || substring($time, 10))"/>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="lib:clock-seconds($time)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
