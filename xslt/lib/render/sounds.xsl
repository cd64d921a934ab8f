<?xml version="1.0" encoding="UTF-8"?>
<!-- What is marked within a word (6.1.2): accents, lengthening, and sounds that are left out. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tei:seg[@type = 'lengthened']" mode="notation:sign" as="map(*)" priority="1">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="text" as="xs:string?" select="$rendering?to?by-role?lengthening[1]/@text"/>
    <xsl:variable name="degree" as="attribute(n)?" select="@n[. castable as xs:unsignedShort][. > 0]"/>
    <xsl:variable name="signs" as="xs:string" select="string-join((1 to xs:integer(($degree, 1)[1])) ! $text)"/>
    <xsl:sequence select="
      if ($text) then map {'after': notation:text($signs, 'lengthening', ()), 'expressed': (@type, $degree)}
      else notation:as-text(., 'lengthening', $rendering)"/>
  </xsl:template>

  <xsl:template match="tei:w//tei:seg[@type = 'omitted']" mode="notation:sign" as="map(*)" priority="1">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?" select="$rendering?to?by-role?part[@type = 'omitted'][1]"/>
    <xsl:sequence select="
      if ($symbol) then notation:as-part($symbol) => map:put('expressed', @type)
      else notation:as-text(., 'sounds that are left out', $rendering)"/>
  </xsl:template>

  <!-- A project's table may have further parts. -->
  <xsl:template match="tei:w//*[not(self::tei:anchor)]" mode="notation:sign" as="map(*)" priority="-0.25">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?" select="$rendering?to?by-role?part
      [@element = local-name(current())][string(@type) eq string(current()/@type)][1]"/>
    <xsl:choose>
      <xsl:when test="$symbol">
        <xsl:sequence select="
          notation:as-part($symbol) => map:put('expressed', (@type, @subtype[. = $symbol/@subtype]))"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="notation:as-part" as="map(*)">
    <xsl:param name="symbol" as="element(ts:symbol)?"/>
    <xsl:sequence select="map {
      'before': notation:text(substring-before($symbol/@text, '{}'), 'part', ()),
      'after': notation:text(substring-after($symbol/@text, '{}'), 'part', ())}"/>
  </xsl:function>

  <!-- Emphasis in speech is an accent. -->
  <xsl:template match="tei:seg[@type = 'accentuated'] | tei:emph" mode="notation:sign" as="map(*)" priority="1">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="in-capitals" as="xs:boolean"
      select="$rendering?to?capitals = 'accent' and ($rendering?exact or upper-case(.) ne lower-case(.))"/>
    <xsl:variable name="is-inside" as="xs:boolean"
      select="not($rendering?exact) and ancestor::tei:w[1] ! notation:speech(.)[1] &lt;&lt; ."/>
    <xsl:variable name="symbols" as="element(ts:symbol)*" select="$rendering?to?by-role ! (
      ?accent[contains(@in-word, 'middle') or not($is-inside)],
      ?part[@type = 'accentuated'][$in-capitals or not($rendering?to?capitals = 'accent')])"/>
    <xsl:variable name="own" as="element(ts:symbol)?" select="$symbols[@subtype = current()/@subtype][1]"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?" select="($own, $symbols[not(@subtype)])[1]"/>
    <xsl:variable name="rend" as="attribute(rend)?"
      select="@rend[some $each in $rendering?from?by-role?accent satisfies notation:is-spelling(., $each)]"/>
    <xsl:variable name="code" as="element(ts:symbol)?"
      select="notation:nearest($rendering?to?by-role?mark, 'accentuated')"/>
    <xsl:choose>
      <xsl:when test="$symbol or $in-capitals">
        <xsl:variable name="mark" as="xs:string?"
          select="$symbol[@role = 'accent'] ! ($rend[notation:is-spelling(., $symbol)], @text)[1]"/>
        <xsl:map>
          <xsl:sequence select="
            if ($mark) then map {'before': notation:text($mark, 'part', ())} else notation:as-part($symbol)"/>
          <xsl:map-entry key="'letter-case'" select="if ($in-capitals) then 'upper' else ()"/>
          <xsl:map-entry key="'expressed'" select="@type, @subtype, $rend"/>
          <xsl:map-entry key="'lost'" select="@subtype[not(. = $own/@subtype)]
            ! notation:lost(., 'is left out', 'an accent that is ' || lib:quoted(.), $rendering)"/>
        </xsl:map>
      </xsl:when>
      <xsl:when test="$code and not(ancestor::tei:w) and notation:is-whole-words(.)">
        <xsl:sequence select="
          notation:as-code(., notation:code($code/@text), $rendering) => map:put('expressed', @type)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:as-text(., 'an accent on a syllable', $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- In text without tokens, an element may begin or end within a word, where no code can stand. -->
  <xsl:function name="notation:is-whole-words" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="notation:speech($element) and not($element/ancestor::tei:w)
      and not($element/preceding-sibling::node()[1]/self::text()[matches(., '\p{L}$')] and matches($element, '^\S'))
      and not($element/following-sibling::node()[1]/self::text()[matches(., '^\p{L}')] and matches($element, '\S$'))"/>
  </xsl:function>

</xsl:stylesheet>
