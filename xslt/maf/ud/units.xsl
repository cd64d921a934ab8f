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
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="ud:units" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="if (ud:is-linear($maf)) then ud:linear-units($maf) else ud:placed-units($maf)"/>
  </xsl:function>

  <!-- Whether each word-form follows its one token, and the sentences are marked, as in most documents. -->
  <xsl:function name="ud:is-linear" as="xs:boolean">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="
      $maf/token[1]/@ts:sentence and not($maf/fsm)
      and (every $part in $maf/*[self::wordForm or self::wfAlt] satisfies ud:follows-its-token($part))"/>
  </xsl:function>

  <xsl:function name="ud:follows-its-token" as="xs:boolean">
    <xsl:param name="part" as="element()"/>
    <xsl:variable name="word-form" as="element(wordForm)?" select="$part ! (self::wordForm, wordForm)[1]"/>
    <xsl:sequence select="
      $word-form/@tokens = '#' || $part/preceding-sibling::token[1]/@xml:id
      and not($word-form/token or $word-form/wordForm//token)"/>
  </xsl:function>

  <xsl:function name="ud:linear-units" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:for-each-group select="$maf/*[self::token or self::wordForm or self::wfAlt]"
      group-starting-with="token[@ts:sentence]">
      <xsl:variable name="sentence" as="xs:integer" select="position()"/>
      <xsl:for-each-group select="current-group()" group-starting-with="token">
        <xsl:sequence select="map {
          'tokens': .,
          'word-forms': tail(current-group()) ! (self::wordForm, wordForm)[1],
          'text': ud:token-text(.),
          'joined': ud:is-joined(., following-sibling::token[1]),
          'sentence': $sentence}"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="ud:placed-units" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="reading" as="element()*" select="ud:first-reading($maf/*)"/>
    <xsl:variable name="tokens" as="element(token)*" select="$reading[self::token]"/>
    <xsl:variable name="sentences" as="map(xs:string, xs:integer)" select="ud:sentence-numbers($tokens)"/>
    <xsl:variable name="placed-words" as="map(*)*" select="ud:placed-words($reading[self::wordForm], $tokens)"/>
    <xsl:variable name="continued" as="map(*)" select="ud:continued($placed-words)"/>
    <xsl:variable name="placed-tokens" as="map(*)*"
      select="$tokens ! map {'token': ., 'number': position(), 'place': ($continued(position()), position())[1]}"/>
    <xsl:sequence select="ts:loss('lost-extent',
      'A word-form has tokens that are apart, or that it shares; it stands at its first.',
      $placed-words[some $number in tail(?covers) satisfies not(map:contains($continued, $number))]?word-form)"/>
    <xsl:for-each-group select="$placed-tokens, $placed-words" group-by="?place">
      <xsl:sort select="current-grouping-key()"/>
      <xsl:variable name="own" as="element(token)*" select="current-group()?token"/>
      <xsl:variable name="n" as="xs:integer"
        select="if ($own) then max(current-group()?number) + 1 else xs:integer(ceiling(?place))"/>
      <xsl:variable name="next" as="element(token)?" select="$tokens[$n]"/>
      <xsl:variable name="nearest" as="element(token)?" select="($own, $next, $tokens[last()])[1]"/>
      <xsl:sequence select="map {
        'tokens': $own,
        'word-forms': current-group()?word-form,
        'text': ud:spelling($own),
        'joined': $own and ud:is-joined($own[last()], $next),
        'sentence': if ($nearest) then $sentences(generate-id($nearest)) else 1}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    Each "word-form", with the numbers of the tokens that it "covers", and the first of these as its "place". One
    without tokens has the place of the one before, but CoNLL-U's node 0.1 comes half a place before the next token.
  -->
  <xsl:function name="ud:placed-words" as="map(*)*">
    <xsl:param name="word-forms" as="element(wordForm)*"/>
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)"
      select="map:merge($tokens ! map:entry(generate-id(), position()))"/>
    <xsl:iterate select="$word-forms">
      <xsl:param name="previous" as="xs:decimal" select="0.5"/>
      <xsl:variable name="covers" as="xs:integer*"
        select="sort(distinct-values(ud:tokens-of(.) ! $numbers(generate-id())))"/>
      <xsl:variable name="place" as="xs:decimal" select="
        if (exists($covers)) then $covers[1]
        else if (starts-with(ud:columns(.)?id, '0.')) then floor($previous) + 0.5
        else $previous"/>
      <xsl:sequence select="map {'word-form': ., 'covers': $covers, 'place': $place}"/>
      <xsl:next-iteration>
        <xsl:with-param name="previous" select="$place"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!--
    A later token of a word-form goes with its first, unless a gap or another word-form comes between. This gives
    that place for the number of each such token.
  -->
  <xsl:function name="ud:continued" as="map(xs:integer, xs:decimal)">
    <xsl:param name="placed-words" as="map(*)*"/>
    <xsl:variable name="taken" as="map(*)" select="map:merge($placed-words ! map:entry(?place, true()))"/>
    <xsl:variable name="gapless" as="map(*)*"
      select="$placed-words[count(?covers) gt 1][?covers[last()] - ?place eq count(?covers) - 1]"/>
    <xsl:variable name="unbroken" as="map(*)*"
      select="$gapless[not(some $number in tail(?covers) satisfies map:contains($taken, $number))]"/>
    <xsl:sequence select="map:merge(for $word in $unbroken return tail($word?covers) ! map:entry(., $word?place))"/>
  </xsl:function>

  <xsl:function name="ud:spelling" as="xs:string">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:variable name="leading" as="xs:string*" select="for-each-pair($tokens, tail($tokens),
      function ($token, $next) {ud:token-text($token), if (ud:is-joined($token, $next)) then () else ' '})"/>
    <xsl:sequence select="string-join(($leading, $tokens[last()] ! ud:token-text(.)))"/>
  </xsl:function>

  <xsl:function name="ud:sentence-text" as="xs:string">
    <xsl:param name="units" as="map(*)*"/>
    <xsl:sequence select="
      string-join($units[?tokens] ! (ud:field(?text) || (if (?joined or position() eq last()) then '' else ' ')))"/>
  </xsl:function>

</xsl:stylesheet>
