<?xml version="1.0" encoding="UTF-8"?>
<!--
  One reading of a document as a row of surface units, as CoNLL-U has them. A unit is a map:

    tokens        one token; or several, if one word-form has them all to itself; none before a sentence's first token
    word-forms    those that begin at it, and those without tokens that follow them
    text          what the tokens spell
    joined        true if no space follows
    sentence      the number of its sentence
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="ud:units" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="reading" as="element()*" select="ud:first-reading($maf/*)"/>
    <xsl:variable name="tokens" as="element(token)*" select="$reading[self::token]"/>
    <xsl:variable name="list" as="array(element(token))" select="array {$tokens}"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)"
      select="map:merge($tokens ! map:entry(generate-id(), position()))"/>
    <xsl:variable name="sentences" as="map(xs:string, xs:integer)" select="ud:sentence-numbers($tokens)"/>
    <xsl:variable name="placed" as="map(*)*" select="ud:placed($reading[self::wordForm], $places)"/>
    <xsl:variable name="beginnings" as="map(*)" select="map:merge($placed ! map:entry(?place, true()))"/>
    <!-- A later token of a word-form goes with its first, unless a gap or another word-form comes between. -->
    <xsl:variable name="continued" as="map(xs:integer, xs:decimal)" select="map:merge(
      for $each in $placed[count(?covers) gt 1][?covers[last()] - ?place eq count(?covers) - 1]
        [empty(tail(?covers)[$beginnings(.)])]
      return tail($each?covers) ! map:entry(., $each?place))"/>
    <xsl:sequence select="
      ts:loss('lost-extent', 'A word-form has tokens that are apart, or that it shares; it stands at its first.',
        $placed[tail(?covers)[not(map:contains($continued, .))] ! true() = true()]?word-form)"/>
    <xsl:for-each-group select="(1 to count($tokens)) ! map {'place': ($continued(.), .)[1], 'token': .}, $placed"
      group-by="?place">
      <xsl:sort select="current-grouping-key()"/>
      <xsl:variable name="own" as="element(token)*" select="current-group()?token ! $list(.)"/>
      <xsl:variable name="next" as="xs:integer"
        select="(current-group()?token[last()] + 1, xs:integer(ceiling(?place)))[1]"/>
      <xsl:sequence select="map {'tokens': $own, 'word-forms': current-group()?word-form,
        'text': string-join(for-each-pair($own, (tail($own), $own[1]),
          function ($token, $after) {
            ud:token-text($token) || ' '[not($after is $own[1] or ud:is-joined($token, $after))]})),
        'joined': exists($own) and ud:is-joined($own[last()], $list[$next le array:size(.)] ! .($next)),
        'sentence': (
          ($own[1], $list[$next le array:size(.)] ! .($next), $tokens[last()])[1] ! $sentences(generate-id()), 1)[1]}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    Each word-form with the "place" of its first token. CoNLL-U's node 0.1 comes half a place before the next token.
  -->
  <xsl:function name="ud:placed" as="map(*)*">
    <xsl:param name="word-forms" as="element(wordForm)*"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:iterate select="$word-forms">
      <xsl:param name="previous" as="xs:decimal" select="0.5"/>
      <xsl:variable name="covers" as="xs:integer*"
        select="sort(distinct-values(ud:tokens-of(.) ! $places(generate-id())))"/>
      <xsl:variable name="place" as="xs:decimal" select="
        if (exists($covers)) then $covers[1]
        else if (starts-with(ud:columns(.)?id, '0.')) then floor($previous) + 0.5 else $previous"/>
      <xsl:sequence select="map {'word-form': ., 'covers': $covers, 'place': $place}"/>
      <xsl:next-iteration>
        <xsl:with-param name="previous" select="$place"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="ud:sentence-text" as="xs:string">
    <xsl:param name="units" as="map(*)*"/>
    <xsl:sequence select="
      string-join($units[?tokens] ! (ud:field(?text) || (if (?joined or position() eq last()) then '' else ' ')))"/>
  </xsl:function>

</xsl:stylesheet>
