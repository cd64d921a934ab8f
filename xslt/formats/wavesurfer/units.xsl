<?xml version="1.0" encoding="UTF-8"?>
<!-- The dialects of label files, and the units in which they count time. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The dialect of a label file: "wavesurfer", "htk", "mlf", "timit", "xwaves" or "text". Without
    it, a reader guesses, and a writer goes by the output's extension, then by the source.</xd:desc></xd:doc>
  <xsl:param name="label-dialect" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The unit of the times in a label file: "s", "ms", "100ns" or "samples". Without it, a reader
    guesses, and a writer takes that of the dialect.</xd:desc></xd:doc>
  <xsl:param name="label-unit" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The samples in a second, for label files that count in samples. By default there are
    16000.</xd:desc></xd:doc>
  <xsl:param name="sample-rate" as="xs:decimal?" select="()"/>

  <!-- Each dialect, with the unit that it counts in. -->
  <xsl:variable name="lab:units" as="map(xs:string, xs:string)"
    select="map {'wavesurfer': 's', 'htk': '100ns', 'mlf': '100ns', 'timit': 'samples', 'xwaves': 's', 'text': 's'}"/>

  <xsl:variable name="lab:htk-dialects" as="xs:string+" static="yes" select="'htk', 'mlf'"/>
  <xsl:variable name="lab:timit-extensions" as="xs:string+" static="yes" select="'phn', 'wrd'"/>

  <xsl:variable name="lab:number" as="xs:string" static="yes"
    select="'[+-]?(?:[0-9]+[.,]?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?'"/>

  <xsl:function name="lab:check-parameters" as="item()*">
    <xsl:if test="exists($label-dialect) and not(map:contains($lab:units, $label-dialect))">
      <xsl:sequence select="ts:fail('bad-parameter',
        'The parameter label-dialect is wavesurfer, htk, mlf, timit, xwaves or text, not '
          || lib:quoted($label-dialect) || '.', ())"/>
    </xsl:if>
    <xsl:if test="exists($label-unit) and not($label-unit = ('s', 'ms', '100ns', 'samples'))">
      <xsl:sequence select="ts:fail('bad-parameter',
        'The parameter label-unit is s, ms, 100ns or samples, not ' || lib:quoted($label-unit) || '.', ())"/>
    </xsl:if>
    <xsl:if test="$sample-rate le 0">
      <xsl:sequence select="ts:fail('bad-parameter', 'The parameter sample-rate must be above zero.', ())"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lab:per-second" as="xs:decimal">
    <xsl:param name="unit" as="xs:string"/>
    <xsl:param name="known-rate" as="xs:decimal?"/>
    <xsl:sequence select="(map {'s': 1, 'ms': 1000, '100ns': 10000000}($unit), $sample-rate, $known-rate, 16000)[1]"/>
  </xsl:function>

  <!-- A time of a file that is being read. At most rates, a sample is no finite decimal. -->
  <xsl:function name="lab:seconds" as="xs:decimal?">
    <xsl:param name="time" as="xs:string"/>
    <xsl:param name="unit" as="xs:string"/>
    <xsl:variable name="places" as="xs:integer" select="if ($unit eq 'samples') then 9 else 18"/>
    <xsl:sequence select="round(lib:number($time) div lab:per-second($unit, ()), $places)"/>
  </xsl:function>

  <xsl:function name="lab:extension" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="lower-case(tail(tokenize($name, '\.'))[last()])"/>
  </xsl:function>

  <xsl:function name="lab:source-extension" as="xs:string">
    <xsl:sequence select="lab:extension(($source-name, $source)[1])"/>
  </xsl:function>

</xsl:stylesheet>
