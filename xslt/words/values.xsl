<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a value of a word tier is. A word is a map, to which each stage adds:

    span, n              its annotation, if it has one, and its place among the words of the block
    element              w, pc, pause or incident; nothing for an empty value
    lead, core, trail    the value without the white space at its ends: punctuation, the word itself, punctuation
    from, to             the pointers to its points, if it has times (blocks.xsl)
    gap, text            in plain text: what precedes it, and its core as it is written there (align.xsl)
    tokens, main         among tokens: those that it covers, and the one that takes its annotations (link.xsl)
    shares               whether that token is another word's too
    id                   that of its token, if it has been found
    is-own               whether the token takes the place of the span, which it does if it has all that the span has
    spans, values        what is said about it, and those of these spans that become attributes (annotations.xsl)
    morphemes            see morphemes.xsl
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="words:listed-word" as="map(*)">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="n" as="xs:integer"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="$family?is-literal or words:only-looks-silent($span, $family)">
        <xsl:variable name="text" as="xs:string" select="lib:stripped($span)"/>
        <xsl:variable name="element" as="xs:string?"
          select="if (matches($text, '[\p{L}\p{N}]')) then 'w' else if ($text) then 'pc' else ()"/>
        <xsl:sequence
          select="map {'span': $span, 'n': $n, 'element': $element, 'lead': '', 'core': $text, 'trail': ''}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="words:word($span, string($span), $n, $family?peels)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- An aligner's "pau" is a word in many languages. It is one in Toolbox, and wherever its morpheme is glossed. -->
  <xsl:function name="words:only-looks-silent" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:sequence select="lib:is-silence-label($span) and matches($span, '^\p{L}+$') and (
      lib:origin($span/ancestor::tei:TEI[1]) = 'toolbox'
      or words:dependents($span)[../@ana = $family?morphemes]/words:dependents(.)[text()][not(lib:is-silence(.))])"/>
  </xsl:function>

  <!-- With $peels, punctuation that touches a word is a token of its own. A tier that has such tokens means "Dr.". -->
  <xsl:function name="words:word" as="map(*)">
    <xsl:param name="span" as="element()?"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="n" as="xs:integer"/>
    <xsl:param name="peels" as="xs:boolean"/>
    <xsl:variable name="is-plain" as="xs:boolean" select="matches($value, '^\w+$') and matches($value, '^\p{L}')"/>
    <xsl:variable name="text" as="xs:string" select="if ($is-plain) then $value else lib:stripped($value)"/>
    <xsl:variable name="element" as="xs:string?" select="
      if (lib:is-silence($text)) then 'pause'
      else if ($is-plain) then 'w'
      else if (not($text)) then ()
      else if (matches($text, '^\(\([^()]+\)\)$')) then 'incident'
      else if (matches($text, '[\p{L}\p{N}]')) then 'w'
      else 'pc'"/>
    <xsl:variable name="may-have-marks" as="xs:boolean" select="$element = 'w' and not($is-plain)"/>
    <xsl:variable name="lead" as="xs:string" select="if ($may-have-marks) then words:lead($text, $peels) else ''"/>
    <xsl:variable name="rest" as="xs:string" select="substring($text, string-length($lead) + 1)"/>
    <xsl:variable name="core" as="xs:string"
      select="if ($may-have-marks) then words:without-trail($rest, $peels) else $text"/>
    <xsl:sequence select="map {'span': $span, 'n': $n, 'element': $element,
      'lead': $lead, 'core': $core, 'trail': substring($rest, string-length($core) + 1)}"/>
  </xsl:function>

  <!-- Marks that a space parts from the word are never a part of it. -->
  <xsl:function name="words:lead" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="peels" as="xs:boolean"/>
    <xsl:sequence select="
      if ($peels) then replace($text, '^(([^\p{L}\p{N}\s]+\s+)*[&quot;“„«¿¡]*).+', '$1', 's')
      else replace($text, '^(([^\p{L}\p{N}\s]+\s+)*).+', '$1', 's')"/>
  </xsl:function>

  <xsl:function name="words:without-trail" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="peels" as="xs:boolean"/>
    <xsl:sequence select="
      if ($peels) then replace($text, '([.,;:!?…&quot;”“»˙。，？！؟،।]|\s+[^\p{L}\p{N}\s]+)+$', '')
      else replace($text, '(\s+[^\p{L}\p{N}\s]+)+$', '')"/>
  </xsl:function>

  <!-- The text of an utterance that consists of these words. An aligner's label of silence is no part of it. -->
  <xsl:function name="words:joined" as="xs:string">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:variable name="written" as="map(*)*"
      select="$words[exists(?element)][not(?element eq 'pause' and lib:is-silence-label(?core))]"/>
    <xsl:value-of>
      <xsl:for-each select="$written">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="clings" as="xs:boolean"
          select="$i eq 1 or ?element eq 'pc' and matches(?core, '^[.,;:!?…)\]”»]+$')
          or $written[$i - 1]?core = ('(', '[', '„', '«', '¿', '¡')"/>
        <xsl:text>{if ($clings) then '' else ' '}{?lead}{?core}{?trail}</xsl:text>
      </xsl:for-each>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
