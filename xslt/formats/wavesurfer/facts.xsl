<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of a label file, for tei/compare.xsl. See lib/facts.xsl. The unit is guessed as the reader guesses it,
  but the lines are read here on their own: HTK's likelihoods and levels are simply the rest of a line.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>
  <xsl:include href="../../lib/htk-escapes.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="guess.xsl"/>

  <!-- A line of a master label file that names other files. -->
  <xsl:variable name="lab:reference" as="xs:string" static="yes" select="'^&quot;.*&quot;\s*[-=]>'"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="lines" as="xs:string*" select="tokenize(ts:source-text(), '\n')"/>
    <xsl:variable name="format" as="map(*)" select="lab:guessed-format($lines)"/>
    <xsl:variable name="is-master" as="xs:boolean" select="$format?dialect eq 'mlf'"/>
    <xsl:variable name="body" as="xs:string*"
      select="subsequence($lines, $format?header-end + 1) ! lib:stripped(.)[not(. = ('', '#!MLF!#'))]"/>
    <xsl:variable name="header" as="xs:string*" select="
      if ($is-master) then $body[matches(., $lab:reference)] else subsequence($lines, 1, $format?header-end - 1)"/>
    <ts:facts ts:origin="wavesurfer">
      <xsl:for-each select="$header">
        <header ts:key="{position()}">{.}</header>
      </xsl:for-each>
      <xsl:choose>
        <xsl:when test="$is-master">
          <xsl:for-each-group select="$body[not(matches(., $lab:reference))]" group-ending-with=".[. eq '.']">
            <xsl:sequence select="
              lab:tier-facts(translate(., '&quot;', ''), tail(current-group())[. ne '.'], $format)"/>
          </xsl:for-each-group>
        </xsl:when>
        <xsl:when test="exists($body)">
          <xsl:sequence select="lab:tier-facts('labels', $body, $format)"/>
        </xsl:when>
      </xsl:choose>
    </ts:facts>
  </xsl:template>

  <!-- A tier for each alternative. -->
  <xsl:function name="lab:tier-facts" as="element(ts:tier)+">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:for-each-group select="'///', $lines" group-starting-with=".[. eq '///']">
      <xsl:variable name="labels" as="xs:string*" select="tail(current-group())"/>
      <ts:tier ts:key="{$name}{if (position() gt 1) then ': alternative ' || position() else ''}">
        <xsl:sequence select="for-each-pair($labels, ('0', $labels), lab:annotation-fact(?, ?, $format))"/>
      </ts:tier>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lab:annotation-fact" as="element(ts:annotation)">
    <xsl:param name="line" as="xs:string"/>
    <xsl:param name="previous-line" as="xs:string"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="fields" as="xs:string+" select="tokenize($line)"/>
    <xsl:variable name="is-timed" as="xs:boolean" select="$format?dialect ne 'text' and lab:is-timed($line)"/>
    <xsl:variable name="label" as="xs:string" select="if ($is-timed) then replace($line, $lab:timed, '$3') else $line"/>
    <ts:annotation>
      <xsl:choose>
        <xsl:when test="$is-timed and $format?dialect eq 'xwaves'">
          <xsl:attribute name="ts:start" select="lab:seconds(tokenize($previous-line)[1], $format?unit)"/>
          <xsl:attribute name="ts:end" select="lab:seconds($fields[1], $format?unit)"/>
          <xsl:attribute name="colour" select="$fields[2]"/>
        </xsl:when>
        <xsl:when test="$is-timed">
          <xsl:attribute name="ts:start" select="lab:seconds($fields[1], $format?unit)"/>
          <xsl:attribute name="ts:end" select="lab:seconds($fields[2], $format?unit)"/>
        </xsl:when>
      </xsl:choose>
      <xsl:sequence select="if ($format?dialect = $lab:htk-dialects) then lab:htk-facts($label) else $label"/>
    </ts:annotation>
  </xsl:function>

  <!-- The first name, without its quotation marks and escapes, is the text. -->
  <xsl:function name="lab:htk-facts" as="node()+">
    <xsl:param name="label" as="xs:string"/>
    <xsl:variable name="name" as="xs:string" select="replace($label, '^(&quot;([^&quot;\\]|\\.)*&quot;|\S+).*', '$1')"/>
    <xsl:if test="$name ne $label">
      <xsl:attribute name="scores-and-levels" select="
        lib:htk-unescaped(normalize-space(substring-after($label, $name)))"/>
    </xsl:if>
    <xsl:value-of select="lib:htk-unescaped(replace($name, '^&quot;(.*)&quot;$', '$1'))"/>
  </xsl:function>

</xsl:stylesheet>
