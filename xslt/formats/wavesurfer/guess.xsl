<?xml version="1.0" encoding="UTF-8"?>
<!-- What a label file does not say about itself: its dialect, and the unit of its times. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A map with "dialect", "unit" and, for xwaves, the number of "header" lines. -->
  <xsl:function name="lab:guess" as="map(*)">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="filled" as="xs:string*" select="subsequence($lines[normalize-space()], 1, 1000)"/>
    <xsl:variable name="pairs" as="array(xs:string)*"
      select="$filled[matches(., $lab:timed)] ! array {subsequence(tokenize(.), 1, 2)}"/>
    <xsl:variable name="header" as="xs:integer?" select="index-of(subsequence($lines, 1, 100) ! normalize-space(), '#')
      [1][empty(subsequence($lines, 1, .)[matches(., $lab:timed)])]"/>
    <xsl:variable name="whole" as="xs:boolean" select="every $time in $pairs?* satisfies $time castable as xs:integer"/>
    <xsl:variable name="length" as="xs:decimal?" select="avg($pairs ! abs(lib:number(?2) - lib:number(?1))[. gt 0])"/>
    <!--
      By the mean length of a label: one HTK frame of 10 ms is 100,000 units, which as samples would be six seconds.
    -->
    <xsl:variable name="unit" as="xs:string" select="
      if (not($whole)) then (if ($length ge 50000) then '100ns' else 's')
      else if (lab:extension(($source-name, $source)[1]) = ('phn', 'wrd')) then 'samples'
      else if (empty($length)) then (if (max($pairs ! lib:number(?2)) lt 100000) then 's' else '100ns')
      else if ($length ge 100000) then '100ns'
      else if ($length ge 50) then 'samples'
      else 's'"/>
    <xsl:variable name="dialect" as="xs:string" select="
      if ($label-dialect) then $label-dialect
      else if (matches($filled[1], '^\s*(#!MLF!#|&quot;[^&quot;]*[*.][^&quot;]*&quot;\s*$)')
        and (contains($filled[1], '#!MLF!#') or $lines ! normalize-space() = '.'))
      then 'mlf'
      else if (
        $header and (
          every $line in head(subsequence($lines, $header + 1)[normalize-space()])
          satisfies matches($line, $lab:timed)))
      then 'xwaves'
      else if (count($pairs) * 2 lt count($filled))
      then (
        if ($filled[2] and (every $line in $filled satisfies matches($line, '^\s*(0|[0-9]{5,})\s+\S'))) then 'htk'
        else 'text')
      else (map {'100ns': 'htk', 'samples': 'timit'}(($label-unit, $unit)[1]), 'wavesurfer')[1]"/>
    <xsl:sequence select="map {'dialect': $dialect, 'header': ($header[$dialect eq 'xwaves'], 0)[1],
      'unit': ($label-unit, 's'[$dialect = ('htk', 'mlf') and not($whole) and $unit eq 's'],
        $lab:units($dialect))[1]}"/>
  </xsl:function>

  <xsl:variable name="lab:timed" as="xs:string" static="yes"
    select="'^\s*(' || $lab:number || ')\s+(' || $lab:number || ')(?:\s+(.*))?$'"/>

  <xsl:function name="lab:report-unit" as="empty-sequence()">
    <xsl:param name="form" as="map(*)"/>
    <xsl:param name="first" as="element(label)?"/>
    <xsl:variable name="place" as="map(*)?" select="$first[not($label-unit)] ! map {'line': xs:integer(@line)}"/>
    <xsl:sequence select="
      ts:inform('time-units', 'The times are taken for seconds. The parameter label-unit sets another unit.',
        $place[$form?unit eq 's']),
      ts:warn('time-units', 'The times are taken for HTK''s units of 100 ns. If they are not, set the parameter
        label-unit to s, ms or samples.', $place[$form?unit eq '100ns'][not($label-dialect)]),
      ts:warn('time-units', 'The times are taken for samples, at ' || lab:per-second('samples', ()) || ' a second. If
        they are not, set the parameter sample-rate, or label-unit to s, ms or 100ns.',
        $place[$form?unit eq 'samples'][not($sample-rate)])"/>
  </xsl:function>

</xsl:stylesheet>
