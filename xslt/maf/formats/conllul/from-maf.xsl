<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to CoNLL-UL. A token's line has the states between which its word-forms lie.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:talk.maf -o:talk.conllul
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../common/root.xsl"/>
  <xsl:include href="../../common/written.xsl"/>
  <xsl:include href="../../common/written-features.xsl"/>
  <xsl:include href="../../ud/columns.xsl"/>
  <xsl:include href="../../ud/graph.xsl"/>
  <xsl:include href="../../ud/edges.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/" as="text()*">
    <xsl:variable name="maf" as="element(maf)" select="maf:root(.)"/>
    <xsl:variable name="edges" as="map(*)*" select="ud:edges($maf)"/>
    <xsl:sequence select="maf:report-losses($maf)"/>
    <xsl:for-each-group select="ud:rows($edges)" group-starting-with=".[?opener]">
      <xsl:variable name="text" as="xs:string"
        select="'# text = ' || string-join(current-group()?token ! ud:field(ud:token-text(.)), ' ')"/>
      <xsl:for-each select="tokenize(?opener/@ts:sentence, '\n')">
        <xsl:text>{if (. eq 'text') then $text else .}&#10;</xsl:text>
      </xsl:for-each>
      <xsl:apply-templates select="current-group()" mode="ud:line">
        <xsl:with-param name="first" select="min(current-group()?from)"/>
      </xsl:apply-templates>
      <xsl:text>&#10;</xsl:text>
    </xsl:for-each-group>
    <xsl:text>{$maf/@ts:closing ! (. || '&#10;')}</xsl:text>
  </xsl:template>

  <!--
    The edges, each group of them after a row for its "token" with the states "from" and "to" between which they lie.
    The first row of a sentence has the token with its comments as its "opener".
  -->
  <xsl:function name="ud:rows" as="map(*)*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:variable name="tokens" as="map(*)*">
      <xsl:for-each-group select="$edges" group-by="?tokens ! generate-id()">
        <xsl:sequence select="map {'from': min(current-group()?from), 'to': max(current-group()?to),
          'token': ?tokens[generate-id() eq current-grouping-key()][1]}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="openers" as="map(xs:integer, element(token))"
      select="map:merge($tokens[?token/@ts:sentence] ! map:entry(?from, ?token))"/>
    <xsl:variable name="starts" as="map(xs:string, xs:integer)"
      select="map:merge($tokens ! map:entry(generate-id(?token), ?from))"/>
    <xsl:for-each-group select="$tokens, $edges" group-by="(?tokens[1] ! $starts(generate-id()), ?from)[1]">
      <xsl:sort select="current-grouping-key()"/>
      <xsl:sequence select="map:put(., 'opener', $openers(current-grouping-key())), tail(current-group())"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The line of a row. States are counted from the $first of the sentence. -->
  <xsl:mode name="ud:line" on-no-match="fail"/>

  <xsl:template match=".[?token]" mode="ud:line" as="text()">
    <xsl:param name="first" as="xs:integer"/>
    <xsl:variable name="fields" as="xs:string+" select="ud:token-text(?token), string(?token/@ts:misc)"/>
    <xsl:text>{?from - $first}-{?to - $first}&#9;{string-join($fields ! ud:field(.), '&#9;')}&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="." mode="ud:line" as="text()">
    <xsl:param name="first" as="xs:integer"/>
    <xsl:variable name="columns" as="map(xs:string, xs:string)" select="(?word-form ! ud:columns(.), map {})[1]"/>
    <xsl:variable name="fields" as="xs:string+" select="
      ud:edge-form(.), string((?word-form/@lemma, $columns?lemma)[1]),
      ('upos', 'xpos', 'feats', 'misc', 'anchors') ! string($columns(.))"/>
    <xsl:text>{?from - $first}&#9;{?to - $first}&#9;{string-join($fields ! ud:field(.), '&#9;')}&#10;</xsl:text>
  </xsl:template>

</xsl:stylesheet>
