<?xml version="1.0" encoding="UTF-8"?>
<!-- What a label file does not say about itself: its dialect, and the unit of its times. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A line that begins with two numbers. The groups are these, and the rest. -->
  <xsl:variable name="lab:timed" as="xs:string" static="yes"
    select="'^\s*(' || $lab:number || ')\s+(' || $lab:number || ')(?:\s+(.*))?$'"/>

  <!-- The expression stands in place here, or Saxon would compile it anew for each line. -->
  <xsl:function name="lab:is-timed" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence _select="matches($line, '{$lab:timed}')"/>
  </xsl:function>

  <!--
    The format of a file, as a map:

      dialect, unit    as in the parameters label-dialect and label-unit
      header-end       the number of the line "#" that ends the header of an xwaves file, or 0
  -->
  <xsl:function name="lab:guessed-format" as="map(*)">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="sample" as="xs:string*" select="subsequence($lines[normalize-space()], 1, 1000)"/>
    <xsl:variable name="timed" as="xs:string*" select="$sample[lab:is-timed(.)]"/>
    <xsl:variable name="starts" as="xs:string*" select="$timed ! tokenize(.)[1]"/>
    <xsl:variable name="ends" as="xs:string*" select="$timed ! tokenize(.)[2]"/>
    <xsl:variable name="has-fractions" as="xs:boolean"
      select="some $time in ($starts, $ends) satisfies not($time castable as xs:integer)"/>
    <xsl:variable name="apparent-unit" as="xs:string"
      select="lab:apparent-unit($starts ! lib:number(.), $ends ! lib:number(.), $has-fractions)"/>
    <xsl:variable name="header-end" as="xs:integer?" select="lab:header-end($lines)"/>
    <xsl:variable name="is-mostly-untimed" as="xs:boolean" select="count($timed) * 2 lt count($sample)"/>
    <xsl:variable name="dialect" as="xs:string">
      <xsl:choose>
        <xsl:when test="$label-dialect">{$label-dialect}</xsl:when>
        <xsl:when test="lab:is-master-file($sample[1], $lines)">mlf</xsl:when>
        <xsl:when test="$header-end and lab:begins-with-times(subsequence($lines, $header-end + 1))">xwaves</xsl:when>
        <xsl:when test="$is-mostly-untimed and lab:has-only-htk-starts($sample)">htk</xsl:when>
        <xsl:when test="$is-mostly-untimed">text</xsl:when>
        <xsl:when test="($label-unit, $apparent-unit)[1] eq '100ns'">htk</xsl:when>
        <xsl:when test="($label-unit, $apparent-unit)[1] eq 'samples'">timit</xsl:when>
        <xsl:otherwise>wavesurfer</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="unit" as="xs:string">
      <xsl:choose>
        <xsl:when test="$label-unit">{$label-unit}</xsl:when>
        <xsl:when test="$dialect = $lab:htk-dialects and $has-fractions and $apparent-unit eq 's'">s</xsl:when>
        <xsl:otherwise>{$lab:units($dialect)}</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="map {'dialect': $dialect, 'unit': $unit,
      'header-end': if ($dialect eq 'xwaves' and $header-end) then $header-end else 0}"/>
  </xsl:function>

  <!-- By the mean length of a label: one HTK frame of 10 ms is 100,000 units, which as samples are six seconds. -->
  <xsl:function name="lab:apparent-unit" as="xs:string">
    <xsl:param name="starts" as="xs:decimal*"/>
    <xsl:param name="ends" as="xs:decimal*"/>
    <xsl:param name="has-fractions" as="xs:boolean"/>
    <xsl:variable name="length" as="xs:decimal?"
      select="avg(for-each-pair($starts, $ends, function ($start, $end) {abs($end - $start)})[. gt 0])"/>
    <xsl:choose>
      <xsl:when test="$has-fractions">{if ($length ge 50000) then '100ns' else 's'}</xsl:when>
      <xsl:when test="lab:source-extension() = $lab:timit-extensions">samples</xsl:when>
      <xsl:when test="empty($length)">{if (max($ends) lt 100000) then 's' else '100ns'}</xsl:when>
      <xsl:when test="$length ge 100000">100ns</xsl:when>
      <xsl:when test="$length ge 50">samples</xsl:when>
      <xsl:otherwise>s</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The first "#" of the first hundred lines, if no label comes before it. -->
  <xsl:function name="lab:header-end" as="xs:integer?">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="hash" as="xs:integer?"
      select="index-of(subsequence($lines, 1, 100) ! normalize-space(), '#')[1]"/>
    <xsl:sequence select="$hash[empty(subsequence($lines, 1, .)[lab:is-timed(.)])]"/>
  </xsl:function>

  <!-- It begins with its signature, or with the quoted pattern of a block that a full stop ends. -->
  <xsl:function name="lab:is-master-file" as="xs:boolean">
    <xsl:param name="first-line" as="xs:string?"/>
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:sequence select="matches($first-line, '^\s*(#!MLF!#|&quot;[^&quot;]*[*.][^&quot;]*&quot;\s*$)')
      and (contains($first-line, '#!MLF!#') or $lines ! normalize-space() = '.')"/>
  </xsl:function>

  <!-- True of no lines at all, too. -->
  <xsl:function name="lab:begins-with-times" as="xs:boolean">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:sequence select="every $line in head($lines[normalize-space()]) satisfies lab:is-timed($line)"/>
  </xsl:function>

  <!-- HTK lets a label have a start and no end. -->
  <xsl:function name="lab:has-only-htk-starts" as="xs:boolean">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:sequence select="
      count($lines) gt 1 and (every $line in $lines satisfies matches($line, '^\s*(0|[0-9]{5,})\s+\S'))"/>
  </xsl:function>

</xsl:stylesheet>
