<?xml version="1.0" encoding="UTF-8"?>
<!--
  Parses the stream of Constraint Grammar into the units that to-maf.xsl describes. A cohort is a line "<surface>",
  then a line for each reading, and deeper lines for a reading's further parts.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:apertium="urn:tei-spoken:private:apertium"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="apertium:cohort-line" as="xs:string" select="'^&quot;&lt;(.*)>&quot;'"/>

  <xsl:function name="apertium:cohorts" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <!-- The first stands for the lines before the first cohort. -->
    <xsl:variable name="cohorts" as="map(*)+">
      <xsl:for-each-group select="'', tokenize($text, '\n')" group-starting-with=".[matches(., $apertium:cohort-line)]">
        <xsl:sequence select="apertium:cohort(., tail(current-group()))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="for-each-pair($cohorts, tail($cohorts), apertium:after-cohort#2)"/>
  </xsl:function>

  <!-- A unit that also says whether a blank line "closes" its sentence. -->
  <xsl:function name="apertium:cohort" as="map(*)">
    <xsl:param name="heading" as="xs:string"/>
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="analyses" as="xs:string*"
      select="if ($heading) then $lines[matches(., '^\s+&quot;.*&quot;')] else ()"/>
    <xsl:variable name="others" as="xs:string*"
      select="replace($heading, $apertium:cohort-line, ''), $lines[not(. = $analyses)]"/>
    <xsl:variable name="outermost" as="xs:integer" select="apertium:indent(head($analyses))"/>
    <xsl:variable name="readings" as="map(*)*">
      <xsl:for-each-group select="$analyses ! map {'text': ., 'outer': apertium:indent(.) le $outermost}"
        group-starting-with=".[?outer]">
        <xsl:sequence select="map {'parts': current-group() ! apertium:part(?text)}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map {
      'surface': replace($heading, $apertium:cohort-line || '.*$', '$1'),
      'readings': $readings,
      'after': string-join($others[normalize-space()], '&#10;'),
      'closes': exists($lines[not(normalize-space())])}"/>
  </xsl:function>

  <!-- A sentence also begins with the word that its dependency tag numbers 1. -->
  <xsl:function name="apertium:after-cohort" as="map(*)">
    <xsl:param name="previous" as="map(*)"/>
    <xsl:param name="this" as="map(*)"/>
    <xsl:variable name="is-first" as="xs:boolean"
      select="exists($this?readings ! ?parts[1]?tags[starts-with(., '#1->')])"/>
    <xsl:sequence select="
      map:merge(($this, map {'before': $previous[not(?surface)]?after, 'opens': $previous?closes or $is-first}))"/>
  </xsl:function>

  <xsl:function name="apertium:indent" as="xs:integer">
    <xsl:param name="line" as="xs:string?"/>
    <xsl:sequence select="string-length(substring-before($line, '&quot;'))"/>
  </xsl:function>

  <xsl:function name="apertium:part" as="map(*)">
    <xsl:param name="line" as="xs:string"/>
    <xsl:variable name="pattern" as="xs:string" select="'^\s*&quot;(.*?)&quot;(\s.*)?$'"/>
    <xsl:sequence select="
      map {'lemma': replace($line, $pattern, '$1'), 'tags': tokenize(replace($line, $pattern, '$2'))}"/>
  </xsl:function>

</xsl:stylesheet>
