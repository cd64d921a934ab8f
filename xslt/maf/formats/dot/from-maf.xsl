<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF as a Graphviz graph of its global lattice: word-forms are solid edges, and tokens dashed ones.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:in.maf -o:out.dot
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lattice/labels.xsl"/>
  <xsl:include href="../../lattice/written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/">
    <xsl:variable name="chart" as="map(*)" select="lattice:chart(.)"/>
    <xsl:variable name="names" as="map(*)" select="lattice:state-names($chart)"/>
    <xsl:variable name="finals" as="xs:string+"
      select="'s' || lattice:final($chart?tokens), $chart?word-forms[last()] ! $names(?to)"/>
    <xsl:sequence select="maf:report-losses($chart?maf)"/>
    <xsl:text>digraph lattice {{&#10;  rankdir=LR;&#10;  node [shape=circle, fontsize=10];&#10;</xsl:text>
    <xsl:for-each select="distinct-values($finals)">
      <xsl:text>  "{.}" [shape=doublecircle];&#10;</xsl:text>
    </xsl:for-each>
    <xsl:for-each select="$chart?tokens">
      <xsl:text>  "s{?from}" -> "s{?to}" [label={lattice:dot-label(?item)}, style=dashed, color=gray45];&#10;</xsl:text>
    </xsl:for-each>
    <xsl:for-each select="lattice:unfolded($chart?word-forms)">
      <xsl:text>  "{$names(?from)}" -> "{$names(?to)}" [label={lattice:dot-label(?item)}];&#10;</xsl:text>
    </xsl:for-each>
    <xsl:text>}}&#10;</xsl:text>
  </xsl:template>

  <!-- Text, analysis and scores on a line each. -->
  <xsl:function name="lattice:dot-label" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="scores" as="xs:string*"
      select="lattice:foreign-attributes($item/(ancestor::transition | parent::wfAlt)) ! (local-name() || '=' || .)"/>
    <xsl:variable name="lines" as="xs:string+" select="
      (lattice:surface($item)[.], '∅')[1], lattice:analysis($item), normalize-space(string-join($scores, ' '))"/>
    <xsl:text>"{string-join($lines[.] ! lattice:dot-escaped(.), '\n')}"</xsl:text>
  </xsl:function>

  <!-- These are the scores in the labels. -->
  <xsl:template match="transition/@* | wfAlt/@*" mode="lib:subtract" priority="0"/>

  <!-- Graphviz reads character entities in a label, so & is escaped too. -->
  <xsl:function name="lattice:dot-escaped" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="$line => replace('[\\&quot;]', '\\$0') => replace('&amp;', '&amp;amp;')"/>
  </xsl:function>

</xsl:stylesheet>
