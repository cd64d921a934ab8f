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

  <xd:doc><xd:desc>Samples per second, for label files that count in samples. Without it, 16000.</xd:desc></xd:doc>
  <xsl:param name="sample-rate" as="xs:decimal?" select="()"/>

  <xsl:variable name="lab:units" as="map(xs:string, xs:string)"
    select="map {'wavesurfer': 's', 'htk': '100ns', 'mlf': '100ns', 'timit': 'samples', 'xwaves': 's', 'text': 's'}"/>

  <xsl:function name="lab:check-parameters" as="item()*">
    <xsl:sequence select="
      $label-dialect[not(map:contains($lab:units, .))] ! ts:fail('bad-parameter',
        'The parameter label-dialect is wavesurfer, htk, mlf, timit, xwaves or text, not ' || lib:quoted(.) || '.', ()),
      $label-unit[not(. = ('s', 'ms', '100ns', 'samples'))] ! ts:fail('bad-parameter',
        'The parameter label-unit is s, ms, 100ns or samples, not ' || lib:quoted(.) || '.', ()),
      $sample-rate[. le 0] ! ts:fail('bad-parameter', 'The parameter sample-rate must be above zero.', ())"/>
  </xsl:function>

  <xsl:function name="lab:per-second" as="xs:decimal">
    <xsl:param name="unit" as="xs:string"/>
    <xsl:param name="known-rate" as="xs:decimal?"/>
    <xsl:sequence select="(map {'s': 1, 'ms': 1000, '100ns': 10000000}($unit), $sample-rate, $known-rate, 16000)[1]"/>
  </xsl:function>

  <xsl:function name="lab:extension" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="lower-case(tokenize($name, '\.')[position() gt 1][last()])"/>
  </xsl:function>

  <xsl:variable name="lab:number" as="xs:string" static="yes"
    select="'[+-]?(?:[0-9]+[.,]?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?'"/>

</xsl:stylesheet>
