<?xml version="1.0" encoding="UTF-8"?>
<!-- The analyses that the word-form spans of MAF, CoNLL-U and merge give. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Spans that have @n are alternatives, and others are words in a row. $word is what the token has besides. -->
  <xsl:function name="lib:word-form-analyses" as="map(*)+">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="spans" as="element(tei:span)+"/>
    <xsl:param name="word" as="map(*)?"/>
    <xsl:variable name="words" as="map(*)+" select="$spans ! lib:word-form(., $token)"/>
    <xsl:sequence select="
      if ($spans/@n) then $words ! map {'words': lib:completed(., $word)}
      else map {'words': if (count($words) eq 1) then lib:completed($words, $word) else $words}"/>
  </xsl:function>

  <xsl:function name="lib:word-form" as="map(*)">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="morphemes" as="map(*)*">
      <xsl:for-each select="$span/tei:span">
        <xsl:variable name="values" as="map(*)*" select="lib:feature-values(tei:fs/tei:f)"/>
        <xsl:sequence select="map {
          'form': string(($values[?kind eq 'norm'], $values[?kind eq 'lemma'])[1]?text),
          'values': $values[?kind ne 'norm'], 'node': .}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map {
      'values': lib:feature-values($span/tei:fs/tei:f), 'morphemes': $morphemes,
      'tokens': $token | lib:span-tokens($span)}"/>
  </xsl:function>

  <xsl:function name="lib:completed" as="map(*)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="other" as="map(*)?"/>
    <xsl:variable name="said" as="xs:string*" select="$word?values ! (?kind || ' ' || ?text)"/>
    <xsl:sequence select="map {
      'values': ($word?values, $other?values[not(?kind || ' ' || ?text = $said)]),
      'morphemes': if (exists($word?morphemes)) then $word?morphemes else $other?morphemes,
      'tokens': $word?tokens}"/>
  </xsl:function>

  <!-- The features that are values of their own. All others are one value, "msd", as in CoNLL-U. -->
  <xsl:variable name="lib:word-form-features" as="xs:string+"
    select="'form', 'lemma', 'pos', 'xpos', 'gloss', 'head', 'deprel', 'deps', 'misc', 'entry', 'tag', 'id'"/>

  <xsl:function name="lib:feature-values" as="map(*)*">
    <xsl:param name="features" as="element(tei:f)*"/>
    <xsl:for-each-group select="$features"
      group-by="if (@name = $lib:word-form-features) then string(@name) else 'msd'">
      <xsl:variable name="name" as="xs:string" select="current-grouping-key()"/>
      <xsl:variable name="texts" as="xs:string+">
        <xsl:apply-templates select="current-group()" mode="lib:feature-text"/>
      </xsl:variable>
      <xsl:variable name="kind" as="xs:string"
        select="if ($name eq 'form') then 'norm' else string($lib:kinds-by-type($name))"/>
      <xsl:sequence select="lib:value($kind, $name, string-join($texts, '|'), current-group())"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="lib:feature-text" on-no-match="fail"/>

  <xsl:template match="tei:f[@name = ($lib:word-form-features, 'msd', 'feats')]" mode="lib:feature-text" as="xs:string">
    <xsl:sequence select="lib:feature-value(.)"/>
  </xsl:template>

  <xsl:template match="tei:f" mode="lib:feature-text" as="xs:string">
    <xsl:sequence select="@name || '=' || lib:feature-value(.)"/>
  </xsl:template>

  <xsl:function name="lib:feature-value" as="xs:string">
    <xsl:param name="f" as="element(tei:f)"/>
    <xsl:sequence select="string-join($f//(@value | text()[normalize-space()])
      ! (if (self::text()) then lib:rendered-text(.) else string()), ',')"/>
  </xsl:function>

</xsl:stylesheet>
