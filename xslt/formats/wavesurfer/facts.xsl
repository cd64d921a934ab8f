<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of a label file, for tei/compare.xsl. See lib/facts.xsl. The unit is guessed as the reader guesses it,
  but the lines are read here on their own: HTK's scores and levels are simply the rest of a line.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="guess.xsl"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="all" as="xs:string*" select="tokenize(ts:source-text(), '\n')"/>
    <xsl:variable name="form" as="map(*)" select="lab:guess($all)"/>
    <xsl:variable name="master" as="xs:boolean" select="$form?dialect eq 'mlf'"/>
    <xsl:variable name="lines" as="xs:string*"
      select="subsequence($all, $form?header + 1) ! replace(., '^\s+|\s+$', '')[.][. ne '#!MLF!#']"/>
    <ts:facts ts:origin="wavesurfer">
      <xsl:for-each select="
        subsequence($all, 1, $form?header - 1), $lines[$master][matches(., '^&quot;.*&quot;\s*[-=]>')]">
        <header ts:key="{position()}">{.}</header>
      </xsl:for-each>
      <xsl:for-each-group select="$lines[not($master and matches(., '^&quot;.*&quot;\s*[-=]>'))]"
        group-ending-with=".[$master and . eq '.']">
        <xsl:variable name="name" as="xs:string" select="if ($master) then translate(., '&quot;', '') else 'labels'"/>
        <xsl:for-each-group select="'///', if ($master) then tail(current-group())[. ne '.'] else current-group()"
          group-starting-with=".[. eq '///']">
          <ts:tier ts:key="{$name}{if (position() gt 1) then ': alternative ' || position() else ''}">
            <xsl:sequence select="
              for-each-pair(tail(current-group()), ('0', tail(current-group())), lab:fact(?, ?, $form))"/>
          </ts:tier>
        </xsl:for-each-group>
      </xsl:for-each-group>
    </ts:facts>
  </xsl:template>

  <xsl:function name="lab:fact" as="element(ts:annotation)">
    <xsl:param name="line" as="xs:string"/>
    <xsl:param name="previous" as="xs:string"/>
    <xsl:param name="form" as="map(*)"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize($line)"/>
    <xsl:variable name="timed" as="xs:boolean" select="$form?dialect ne 'text' and matches($line, $lab:timed)"/>
    <xsl:variable name="xwaves" as="xs:boolean" select="$form?dialect eq 'xwaves'"/>
    <xsl:variable name="label" as="xs:string" select="if ($timed) then replace($line, $lab:timed, '$3') else $line"/>
    <xsl:variable name="first" as="xs:string" select="
      if ($form?dialect = ('htk', 'mlf')) then replace($label, '^(&quot;([^&quot;\\]|\\.)*&quot;|\S+).*', '$1')
      else $label"/>
    <ts:annotation>
      <xsl:for-each select="
        (if ($xwaves) then (tokenize($previous)[1], $words[1]) else subsequence($words, 1, 2))[$timed]">
        <xsl:attribute name="ts:{if (position() eq 1) then 'start' else 'end'}" select="
          round(lib:number(.) div lab:per-second($form?unit, ()), if ($form?unit eq 'samples') then 9 else 18)"/>
      </xsl:for-each>
      <xsl:if test="$xwaves and $timed">
        <xsl:attribute name="colour" select="$words[2]"/>
      </xsl:if>
      <xsl:if test="$first ne $label">
        <xsl:attribute name="scores-and-levels" select="normalize-space(substring-after($label, $first))"/>
      </xsl:if>
      <xsl:value-of select="if ($form?dialect = ('htk', 'mlf') and matches($first, '^&quot;.*&quot;$'))
        then replace(substring($first, 2, string-length($first) - 2), '\\([&quot;\\])', '$1') else $first"/>
    </ts:annotation>
  </xsl:function>

</xsl:stylesheet>
