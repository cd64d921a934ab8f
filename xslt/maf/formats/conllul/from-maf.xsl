<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to CoNLL-UL. A token's line has the states between which its word-forms lie.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:talk.maf -o:talk.conllul
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../ud/columns.xsl"/>
  <xsl:include href="../../ud/reading.xsl"/>
  <xsl:include href="../../ud/graph.xsl"/>
  <xsl:include href="../../ud/edges.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/" as="text()*">
    <xsl:variable name="maf" as="element(maf)"
      select="lib:expect-root(., QName('http://www.iso.org/ns/MAF', 'maf'), 'a MAF document')"/>
    <xsl:variable name="edges" as="map(*)*" select="ud:edges($maf)"/>
    <xsl:variable name="tokens" as="map(*)*">
      <xsl:for-each-group select="$edges" group-by="?tokens ! generate-id()">
        <xsl:sequence select="map {'from': min(current-group()?from), 'to': max(current-group()?to),
          'token': ?tokens[generate-id() eq current-grouping-key()][1]}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="openers" as="map(xs:integer, element(token))"
      select="map:merge($tokens[?token/@ts:sentence] ! map:entry(?from, ?token))"/>
    <xsl:sequence select="
      ud:report-details($maf), ud:report-scores($maf),
      ts:loss('lost-syntax', 'CoNLL-UL has no place for heads and relations.',
        $edges?word-form[ud:columns(.)?('head', 'deprel', 'deps') != '']),
      ts:loss('lost-join', 'CoNLL-UL does not say which tokens have no space between them.',
        $maf//token[@join != 'no'])"/>
    <xsl:variable name="starts" as="map(xs:string, xs:integer)"
      select="map:merge($tokens ! map:entry(generate-id(?token), ?from))"/>
    <xsl:variable name="rows" as="map(*)*">
      <xsl:for-each-group select="$tokens, $edges" group-by="(?tokens[1] ! $starts(generate-id()), ?from)[1]">
        <xsl:sort select="current-grouping-key()"/>
        <xsl:sequence select="map:put(., 'opener', $openers(current-grouping-key())), tail(current-group())"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each-group select="$rows" group-starting-with=".[?opener]">
      <xsl:variable name="first" as="xs:integer" select="min(current-group()?from)"/>
      <xsl:variable name="text" as="xs:string"
        select="'# text = ' || string-join(current-group()?token ! ud:field(ud:token-text(.)), ' ')"/>
      <xsl:text>{string-join((tokenize(?opener/@ts:sentence, '\n') ! (if (. eq 'text') then $text else .),
        current-group() ! ud:line(., $first), '', ''), '&#10;')}</xsl:text>
    </xsl:for-each-group>
    <xsl:text>{$maf/@ts:closing ! (. || '&#10;')}</xsl:text>
  </xsl:template>

  <xsl:function name="ud:line" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="first" as="xs:integer"/>
    <xsl:variable name="states" as="xs:string+" select="($row?from, $row?to) ! string(. - $first)"/>
    <xsl:variable name="columns" as="map(xs:string, xs:string)" select="($row?word-form ! ud:columns(.), map {})[1]"/>
    <xsl:sequence select="string-join((
      if ($row?token) then (string-join($states, '-'), ud:token-text($row?token), string($row?token/@ts:misc))
      else ($states, ud:edge-form($row), string(($row?word-form/@lemma, $columns?lemma)[1]),
        ('upos', 'xpos', 'feats', 'misc', 'anchors') ! string($columns(.)))) ! ud:field(.), '&#9;')"/>
  </xsl:function>

</xsl:stylesheet>
