<?xml version="1.0" encoding="UTF-8"?>
<!--
  The sentences of a MAF document, with what CoNLL-U's comments and MISC say of them. A sentence is a map:

    number, speaker    the speaker is '' if none is named
    comments, keys     the values of its comments, and their keys in order
    start, end         seconds, if it has times
    words              maps of "token", "id", "start", "end", and whether it is "spaced" from the next
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="bridge:sentences" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="reading" as="element()*" select="ud:first-reading($maf/*)"/>
    <xsl:variable name="tokens" as="element(token)*"
      select="$reading[self::token][string() or not(parent::transition)]"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="ud:sentence-numbers($tokens)"/>
    <xsl:variable name="misc" as="map(xs:string, xs:string*)">
      <xsl:map>
        <xsl:for-each-group select="$reading[self::wordForm]" group-by="ud:tokens-of(.) ! generate-id()">
          <xsl:map-entry key="current-grouping-key()" select="current-group() ! tokenize(ud:columns(.)?misc, '\|')"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:for-each-group select="$tokens" group-adjacent="$numbers(generate-id())">
      <xsl:variable name="number" as="xs:integer" select="position()"/>
      <xsl:variable name="pairs" as="array(*)*" select="tokenize(@ts:sentence, '\n')[starts-with(., '#')]
        ! normalize-space(substring(., 2))[.] ! [normalize-space((substring-before(., '=')[.], 'comment')[1]),
          normalize-space(if (contains(., '=')) then substring-after(., '=') else .)]"/>
      <xsl:variable name="comments" as="map(xs:string, xs:string)" select="map:merge(
        for $key in distinct-values($pairs?1) return map:entry($key, string-join($pairs[?1 eq $key]?2, '; ')))"/>
      <xsl:variable name="list" as="array(*)" select="array {current-group()}"/>
      <xsl:variable name="words" as="map(*)+" select="current-group() ! (
        let $items := (tokenize(@ts:misc, '\|'), $misc(generate-id())),
          $next := if (position() lt last()) then $list(position() + 1) else ()
        return map {'token': ., 'id': 'u' || $number || '.w' || position(),
          'start': min(bridge:seconds($items, 'AlignBegin=')), 'end': max(bridge:seconds($items, 'AlignEnd=')),
          'spaced': $next and not(ud:is-joined(., $next))})"/>
      <xsl:variable name="times" as="xs:decimal*" select="$words?('start', 'end'),
        $comments?('start', 'end') ! lib:number(.), tokenize($comments?sent_timecode, ',') ! (lib:number(.) * 0.001)"/>
      <xsl:sequence select="map {
        'number': $number, 'speaker': string(($comments?speaker, $comments?speaker_id)[1]), 'comments': $comments,
        'keys': distinct-values($pairs?1)[not(. = ('start', 'end', 'sent_timecode', 'global.columns'))],
        'start': min($times), 'end': max($times), 'words': $words}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="bridge:seconds" as="xs:decimal*">
    <xsl:param name="items" as="xs:string*"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="$items[starts-with(., $name)] ! (lib:number(substring-after(., '=')) * 0.001)"/>
  </xsl:function>

</xsl:stylesheet>
