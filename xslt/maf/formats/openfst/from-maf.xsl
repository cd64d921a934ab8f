<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF as a transducer in OpenFst's text format, from the text of each word-form to its analysis. One symbol table, for
  both sides, is written beside it with the extension .syms.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:in.maf -o:out.fst.txt output-name=out.fst.txt
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lattice/labels.xsl"/>
  <xsl:include href="../../lattice/written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>Whether the lattice of "word-forms" or that of "tokens" is written for OpenFst.</xd:desc></xd:doc>
  <xsl:param name="level" as="xs:string" select="'word-forms'"/>

  <xsl:template match="/">
    <xsl:variable name="chart" as="map(*)" select="lattice:chart(.)"/>
    <!-- A document that is only tokenised has no other lattice to give. -->
    <xsl:variable name="written" as="xs:string"
      select="if ($level eq 'word-forms' and empty($chart?word-forms)) then 'tokens' else $level"/>
    <xsl:variable name="arcs" as="map(*)*" select="lattice:level($chart, $written) ! lattice:arc(.)"/>
    <xsl:variable name="stem" as="xs:string" select="replace(($output-name, 'lattice')[1], '(\.fst)?\.[^.]*$', '')"/>
    <xsl:sequence select="lattice:report-unwritten($chart, $written)"/>
    <xsl:for-each select="$arcs">
      <xsl:text>{?from}&#9;{?to}&#9;{?in}&#9;{?out}&#10;</xsl:text>
    </xsl:for-each>
    <xsl:text>{lattice:final($arcs)}&#10;</xsl:text>
    <xsl:result-document method="text" encoding="UTF-8" href="{encode-for-uri($stem)}.syms">
      <xsl:for-each select="distinct-values(('&lt;eps>', $arcs ! (?in, ?out)))">
        <xsl:text>{.}&#9;{position() - 1}&#10;</xsl:text>
      </xsl:for-each>
    </xsl:result-document>
  </xsl:template>

  <!-- An arc has the states of its edge, and the symbols that go "in" and come "out". -->
  <xsl:function name="lattice:arc" as="map(*)">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:variable name="text" as="xs:string" select="lattice:surface($edge?item)"/>
    <xsl:variable name="analysed" as="xs:string"
      select="if (lattice:analysis($edge?item)) then lattice:label($edge?item) else $text"/>
    <xsl:sequence select="
      map {'from': $edge?from, 'to': $edge?to, 'in': lattice:symbol($text), 'out': lattice:symbol($analysed)}"/>
  </xsl:function>

  <xsl:function name="lattice:report-unwritten" as="empty-sequence()">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:param name="written" as="xs:string"/>
    <xsl:sequence select="maf:report-losses($chart?maf)"/>
    <xsl:choose>
      <xsl:when test="$written eq 'tokens'">
        <xsl:sequence select="ts:loss('lost-word-form',
          'The lattice of tokens is written, so word-forms are left out.', $chart?word-forms?item)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="covered" as="map(*)"
          select="map:merge($chart?word-forms ! lattice:covered(?item) ! map:entry(., true()))"/>
        <xsl:sequence select="ts:loss('lost-token',
          'The lattice of word-forms is written, so a token that none covers is left out.',
          $chart?tokens?item[not($covered(string(@xml:id)))])"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A symbol has no spaces, and only the empty one may be called <eps>. -->
  <xsl:function name="lattice:symbol" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($text eq '') then '&lt;eps>'
      else $text => replace('%', '%25') => replace(' ', '%20') => replace('^&lt;eps>$', '%3Ceps>')"/>
  </xsl:function>

</xsl:stylesheet>
