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
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="bridge:sentences" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="reading" as="element()*" select="ud:first-reading($maf/*)"/>
    <xsl:variable name="tokens" as="element(token)*"
      select="$reading[self::token][string() or not(parent::transition)]"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="ud:sentence-numbers($tokens)"/>
    <!-- The items of MISC that a token's word-forms have, by its generate-id(). -->
    <xsl:variable name="misc" as="map(xs:string, xs:string*)">
      <xsl:map>
        <xsl:for-each-group select="$reading[self::wordForm]" group-by="ud:tokens-of(.) ! generate-id()">
          <xsl:map-entry key="current-grouping-key()" select="current-group() ! tokenize(ud:columns(.)?misc, '\|')"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:for-each-group select="$tokens" group-adjacent="$numbers(generate-id())">
      <xsl:sequence select="bridge:sentence(current-group(), position(), $misc)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="bridge:sentence" as="map(*)">
    <xsl:param name="tokens" as="element(token)+"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="misc" as="map(xs:string, xs:string*)"/>
    <xsl:variable name="lines" as="map(*)*" select="bridge:comment-lines($tokens[1]/@ts:sentence)"/>
    <xsl:variable name="comments" as="map(xs:string, xs:string)">
      <xsl:map>
        <xsl:for-each-group select="$lines" group-by="?key">
          <xsl:map-entry key="?key" select="string-join(current-group()?value, '; ')"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="words" as="map(*)+" select="bridge:words($tokens, $number, $misc)"/>
    <xsl:variable name="speaker" as="xs:string" select="($comments?speaker, $comments?speaker_id, '')[1]"/>
    <xsl:variable name="keys" as="xs:string*"
      select="distinct-values($lines?key)[not(. = ('start', 'end', 'sent_timecode', 'global.columns'))]"/>
    <xsl:variable name="times" as="xs:decimal*" select="
      $words?('start', 'end'),
      $comments?('start', 'end') ! lib:number(.),
      tokenize($comments?sent_timecode, ',') ! (lib:number(.) * 0.001)"/>
    <xsl:sequence select="map {'number': $number, 'speaker': $speaker, 'comments': $comments, 'keys': $keys,
      'start': min($times), 'end': max($times), 'words': $words}"/>
  </xsl:function>

  <!-- Each comment as a "key" and a "value". One that has no key gets the key "comment". -->
  <xsl:function name="bridge:comment-lines" as="map(xs:string, xs:string)*">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:for-each select="tokenize($text, '\n')[starts-with(., '#')] ! normalize-space(substring(., 2))[. ne '']">
      <xsl:variable name="key" as="xs:string" select="normalize-space(substring-before(., '='))"/>
      <xsl:variable name="value" as="xs:string" select="if (contains(., '=')) then substring-after(., '=') else ."/>
      <xsl:sequence select="map {'key': if ($key) then $key else 'comment', 'value': normalize-space($value)}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="bridge:words" as="map(*)+">
    <xsl:param name="tokens" as="element(token)+"/>
    <xsl:param name="sentence" as="xs:integer"/>
    <xsl:param name="misc" as="map(xs:string, xs:string*)"/>
    <xsl:for-each select="$tokens">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="next" as="element(token)?" select="$tokens[$n + 1]"/>
      <xsl:variable name="items" as="xs:string*" select="tokenize(@ts:misc, '\|'), $misc(generate-id())"/>
      <xsl:sequence select="map {
        'token': .,
        'id': 'u' || $sentence || '.w' || $n,
        'start': min(bridge:seconds($items, 'AlignBegin=')),
        'end': max(bridge:seconds($items, 'AlignEnd=')),
        'spaced': $next and not(ud:is-joined(., $next))}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="bridge:seconds" as="xs:decimal*">
    <xsl:param name="items" as="xs:string*"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="$items[starts-with(., $name)] ! (lib:number(substring-after(., '=')) * 0.001)"/>
  </xsl:function>

</xsl:stylesheet>
