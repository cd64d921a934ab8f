<?xml version="1.0" encoding="UTF-8"?>
<!-- The further elements that chapter 8 of the TEI Guidelines uses in speech, and what stands within a span. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Words that the speaker takes back were spoken all the same. They are marked as words of that kind are. -->
  <xsl:template match="tei:del" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="kind" as="xs:string" select="notation:kinds-of(.)"/>
    <xsl:variable name="code" as="element(ts:symbol)?" select="notation:codes(., $rendering)"/>
    <xsl:variable name="affix" as="element(ts:symbol)?" select="
      notation:affix-symbol($kind, $rendering)[@role = 'suffix' or not(notation:needs-scope(current()))]"/>
    <xsl:variable name="what" as="xs:string" select="'words that are ' || lib:quoted($kind)"/>
    <xsl:variable name="sign" as="map(*)">
      <xsl:choose>
        <xsl:when test="ancestor::tei:w or not(notation:speech(.)) or not($code or $affix)">
          <xsl:sequence select="notation:as-text(., $what, $rendering)"/>
        </xsl:when>
        <xsl:when test="$code">
          <xsl:sequence select="notation:as-code(., notation:code($code/@text), $rendering)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="map {
            'before': $affix[@role = 'prefix'] ! notation:text(@text, 'prefix', 'right'),
            'after': $affix[@role = 'suffix'] ! notation:text(@text, 'suffix', 'left'),
            'lost': $affix[notation:kind(@type) ne $kind]
            ! notation:approximated(current(), @text, $what, $rendering)}"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="notation:within($sign, map {'after': if (ancestor::tei:w) then () else $rendering?space})
      => notation:expressing(@type[notation:kind(.) eq $kind])"/>
  </xsl:template>

  <!-- Each word has the sign for the language: a token by its own rule, and a word of running text by the next one. -->
  <xsl:template match="tei:foreign[@xml:lang]" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="sign" as="map(*)" select="
      if (exists(notation:language-affix(@xml:lang, $rendering)) and not(ancestor::tei:w))
      then map {'expressed': @xml:lang}
      else notation:as-text(., 'another language', $rendering)"/>
    <xsl:sequence select="notation:within($sign, map {'before': $rendering?nothing, 'after': $rendering?nothing})"/>
  </xsl:template>

  <xsl:template match="tei:foreign[@xml:lang][not(ancestor::tei:w)]/text()" mode="ts:render" as="node()*">
    <xsl:param name="rendering" as="map(*)?" tunnel="yes"/>
    <xsl:variable name="affix" as="map(*)?" select="$rendering ! notation:language-affix(current()/../@xml:lang, .)"/>
    <xsl:analyze-string select="." regex="{'\p{L}([\p{L}\p{M}''’\-]*[\p{L}\p{M}])?'}">
      <xsl:matching-substring>
        <xsl:apply-templates select="lib:text(.)" mode="#current"/>
        <xsl:sequence select="$affix ! notation:text(?text, 'suffix', ())"/>
      </xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:template>

  <!-- A project's own sign is written as the header maps it. Its name in brackets would be taken for notation. -->
  <xsl:template match="tei:g[not(string())]" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="mapping" as="element()?"
      select="@ref[root() instance of document-node()]/id(lib:target(.))/tei:mapping[string()][1]"/>
    <xsl:choose>
      <xsl:when test="$mapping">
        <xsl:sequence select="map {'content': $mapping//text(), 'expressed': @ref}"/>
      </xsl:when>
      <xsl:when test="notation:is-neutral($rendering?to)">
        <xsl:variable name="name" as="attribute()?" select="(@ref, @n)[1]"/>
        <xsl:sequence select="
          map {'before': notation:text('[' || lib:target(($name, '?')[1]) || ']', 'mark', ()), 'expressed': $name}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:left-out(., 'it', $rendering?nothing, $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Of a form and an editor's version of it, the form is what was said. -->
  <xsl:template match="tei:choice[tei:sic | tei:orig | tei:abbr]" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="said" as="element()" select="(tei:sic | tei:orig | tei:abbr)[1]"/>
    <xsl:variable name="meant" as="element()?" select="(* except $said)[normalize-space()][1]"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?" select="$rendering?to?by-role?mark[@attribute = 'norm'][1]"/>
    <xsl:variable name="is-coded" as="xs:boolean" select="
      $symbol and notation:is-whole-words(.) and notation:speech($said)
      and matches($meant, '^[\p{L}\p{M}''\s\-]+$')"/>
    <xsl:variable name="sign" as="map(*)" select="
      if ($is-coded) then notation:as-code($said, notation:code(notation:spelling($symbol, lib:description($meant))),
        $rendering)
      else map {}"/>
    <xsl:variable name="others" as="element()*" select="* except ($said, if ($is-coded) then $meant else ())"/>
    <xsl:sequence select="map:put($sign, 'content', $said)
      => notation:losing($others ! notation:approximated(., (), 'such a version of what was said', $rendering))"/>
  </xsl:template>

  <xsl:template match="tei:choice/tei:sic | tei:choice/tei:orig | tei:choice/tei:abbr" mode="notation:sign" as="map(*)"
    priority="6">
    <xsl:sequence select="map {}"/>
  </xsl:template>

  <!-- Items have their own white space between them, and their tokens follow from their order. -->
  <xsl:template match="tei:span[@subtype = 'items']/tei:span" mode="notation:sign" as="map(*)" priority="1">
    <xsl:sequence select="map {'expressed': (@from, @to)}"/>
  </xsl:template>

  <xsl:template match="tei:span | tei:f" mode="notation:sign" as="map(*)">
    <xsl:variable name="space" as="xs:string" select="if (preceding-sibling::*) then ' ' else ''"/>
    <xsl:variable name="feature" as="xs:string?" select="self::tei:f ! (@name || '=' || string-join(.//@value, ','))"/>
    <xsl:sequence select="map {'before': lib:text($space || $feature), 'expressed': @name}"/>
  </xsl:template>

  <xsl:template match="tei:fs | tei:f//*[not(self::tei:f)]" mode="notation:sign" as="map(*)">
    <xsl:sequence select="map {'expressed': @value}"/>
  </xsl:template>

</xsl:stylesheet>
