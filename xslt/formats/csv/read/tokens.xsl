<?xml version="1.0" encoding="UTF-8"?>
<!-- A table with a row for each token: the markup of its utterances. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A time gets an anchor, unless the utterance or the word before has given it. -->
  <xsl:function name="csv:tokens" as="node()*">
    <xsl:param name="utterance" as="map(*)"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="tokens" as="map(*)+" select="$utterance?tokens"/>
    <xsl:variable name="words" as="map(*)*" select="$tokens[not(csv:is-punctuation(.))]"/>
    <xsl:variable name="columns" as="element(Q{}column)*" select="$tokens[1]?values"/>
    <xsl:variable name="attributes" as="element(Q{}column)*" select="$columns[csv:token-attribute(., $columns)]"/>
    <xsl:for-each select="$tokens">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="row" as="element(Q{}record)" select="?row"/>
      <xsl:variable name="given" as="xs:decimal?"
        select="if (?id eq $words[1]?id) then $utterance?start else $tokens[$n - 1]?end"/>
      <xsl:if test="$n gt 1 and csv:is-spaced($tokens[$n - 1], .)">{' '}</xsl:if>
      <xsl:if test="exists(?start) and not(?start eq $given)">
        <anchor synch="#{$ids(?start)}"/>
      </xsl:if>
      <xsl:element name="{if (csv:is-punctuation(.)) then 'pc' else 'w'}">
        <xsl:attribute name="xml:id" select="?id"/>
        <xsl:for-each select="$attributes[csv:value($row, .)]">
          <xsl:attribute name="{csv:token-attribute(., $columns)}" select="csv:value($row, .)"/>
        </xsl:for-each>
        <xsl:value-of select="csv:text(.)"/>
      </xsl:element>
      <xsl:if test="exists(?end) and not(?id eq $words[last()]?id and ?end eq $utterance?end)">
        <anchor synch="#{$ids(?end)}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:is-spaced" as="xs:boolean">
    <xsl:param name="token" as="map(*)"/>
    <xsl:param name="next" as="map(*)"/>
    <xsl:sequence select="not(matches(csv:text($next), '^[.,;:!?…\p{Pe}]+$')
      or matches(csv:text($token), '^[\p{Ps}¿¡]$') or $token?row/*[contains(., 'SpaceAfter=No')])"/>
  </xsl:function>

  <!-- The first column of its kind is an attribute of the token. -->
  <xsl:function name="csv:token-attribute" as="xs:string?">
    <xsl:param name="column" as="element(Q{}column)"/>
    <xsl:param name="columns" as="element(Q{}column)*"/>
    <xsl:variable name="kind" as="xs:string?" select="csv:kind($column)"/>
    <xsl:if test="$columns[@role = 'value'][@layer = '2'][csv:kind(.) eq $kind][1] is $column">
      <xsl:sequence select="map {'norm': 'norm', 'lemma': 'lemma', 'pos': 'pos', 'features': 'msd'}($kind)"/>
    </xsl:if>
  </xsl:function>

  <xsl:variable name="csv:kinds" as="map(xs:string, xs:string)" select="map {
    'norm': 'norm', 'lemma': 'lemma', 'pos': 'pos', 'upos': 'pos', 'xpos': 'pos', 'features': 'features',
    'feats': 'features', 'msd': 'features', 'gloss': 'gloss', 'morpheme_gloss': 'gloss', 'morphemes': 'morpheme',
    'reference': 'reference', 'translation': 'translation'}"/>

  <xsl:function name="csv:kind" as="xs:string?" cache="yes">
    <xsl:param name="column" as="element(Q{}column)"/>
    <xsl:sequence select="$csv:kinds(replace(lower-case($column/@name), '^(translation|(morpheme_)?gloss)_.*', '$1'))"/>
  </xsl:function>

  <!-- The anchors would give a token the start or the end of its neighbour. These tokens have not said so. -->
  <xsl:function name="csv:unstated" as="map(*)*">
    <xsl:param name="utterance" as="map(*)"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:variable name="words" as="map(*)*" select="$utterance?tokens[not(csv:is-punctuation(.))]"/>
    <xsl:variable name="neighbours" as="map(*)*" select="
      if ($role eq 'start') then (map {'end': $utterance?start}, $words)
      else (tail($words), map {'start': $utterance?end})"/>
    <xsl:variable name="other" as="xs:string" select="if ($role eq 'start') then 'end' else 'start'"/>
    <xsl:sequence select="for-each-pair($words, $neighbours,
      function ($word, $neighbour) {$word[empty(.($role)) and exists($neighbour($other))]})"/>
    <xsl:variable name="tokens" as="map(*)+" select="$utterance?tokens"/>
    <xsl:sequence select="for $n in 2 to count($tokens)
      return $tokens[$n][csv:is-punctuation(.)][$tokens[$n - 1]?end lt $tokens[$n + 1]?start]"/>
  </xsl:function>

</xsl:stylesheet>
