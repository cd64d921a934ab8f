<?xml version="1.0" encoding="UTF-8"?>
<!--
  The format of the files to write, from the parameters, the name of the output and the source. It is a map:

    dialect, unit    as in the parameters label-dialect and label-unit
    htk              true if the dialect has HTK's levels, likelihoods and alternatives
    native           true if the labels go back as their source had them, even if they are empty or overlap
    was-htk          true if the source's dialect was such a one too
    escapes          "backslash" if the source had HTK's escapes, and "octal" if it also had them for letters
    timeless         true if no line has times
    per-second       how many units a second has
    picture          for format-number, if the unit is the second
    separator        what stands between two fields
    colour           that of an xwaves label which has none of its own
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lab:output-format" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="source-file" as="element(file)?"
      select="lib:kept($tei, 'wavesurfer')[self::file][map:contains($lab:units, string(@dialect))][1]"/>
    <xsl:variable name="dialect" as="xs:string" select="lab:output-dialect($source-file)"/>
    <xsl:variable name="layout" as="element(file)?" select="$source-file[@dialect = $dialect]"/>
    <xsl:variable name="unit" as="xs:string" select="($label-unit, $layout/@unit, $lab:units($dialect))[1]"/>
    <xsl:variable name="decimals" as="xs:integer"
      select="($layout[@unit = 's']/@decimals[matches(., '^[0-9]{1,2}$')], 7)[1]"/>
    <xsl:map>
      <xsl:map-entry key="'dialect'" select="$dialect"/>
      <xsl:map-entry key="'unit'" select="$unit"/>
      <xsl:map-entry key="'htk'" select="$dialect = $lab:htk-dialects"/>
      <!-- Only xwaves cannot hold the gaps and overlaps of the other dialects. -->
      <xsl:map-entry key="'native'" select="lib:origin($tei) = 'wavesurfer' and ($dialect ne 'xwaves' or $layout)"/>
      <!-- Without any time, labels are written as aligners take them: as plain lines. -->
      <xsl:map-entry key="'timeless'"
        select="$dialect eq 'text' or $dialect ne 'xwaves' and empty($score/ts:point/@time)"/>
      <xsl:map-entry key="'per-second'" select="lab:per-second($unit, lib:number($source-file/@rate)[. gt 0])"/>
      <xsl:map-entry key="'picture'" select="string-join(('0.', (1 to $decimals) ! '0', ($decimals + 1 to 24) ! '#'))"/>
      <xsl:map-entry key="'was-htk'" select="$source-file/@dialect = $lab:htk-dialects"/>
      <xsl:map-entry key="'escapes'" select="string($source-file/@escapes)"/>
      <xsl:map-entry key="'separator'" select="if ($layout/@tabs = 'true') then '&#9;' else ' '"/>
      <xsl:map-entry key="'colour'" select="string(($layout/@colour, '121')[1])"/>
    </xsl:map>
  </xsl:function>

  <!-- A source that had TIMIT's extension and another dialect keeps that dialect. -->
  <xsl:function name="lab:output-dialect" as="xs:string">
    <xsl:param name="source-file" as="element(file)?"/>
    <xsl:variable name="extension" as="xs:string" select="lab:extension($output-name)"/>
    <xsl:variable name="gains-timit-extension" as="xs:boolean"
      select="$extension = $lab:timit-extensions and not($source-file/@extension = $lab:timit-extensions)"/>
    <xsl:choose>
      <xsl:when test="$label-dialect">{$label-dialect}</xsl:when>
      <xsl:when test="$extension eq 'mlf'">mlf</xsl:when>
      <xsl:when test="$gains-timit-extension">timit</xsl:when>
      <xsl:when test="$source-file">{$source-file/@dialect}</xsl:when>
      <xsl:when test="$label-unit eq '100ns'">htk</xsl:when>
      <xsl:otherwise>wavesurfer</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
