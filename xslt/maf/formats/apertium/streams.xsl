<?xml version="1.0" encoding="UTF-8"?>
<!--
  Parses Apertium's stream into the units that to-maf.xsl describes. It has ^surface/lemma<tag><tag>+lemma<tag>/…$,
  with blanks between, and [formatting] in brackets.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:apertium="urn:tei-spoken:private:apertium"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="apertium:units" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <!-- Each "unit" with the "blank" that follows it. The first has only what precedes the first unit. -->
    <xsl:variable name="stretches" as="map(*)+">
      <xsl:for-each-group select="map {}, apertium:pieces($text)" group-starting-with=".[exists(?unit)]">
        <xsl:sequence select="map {'unit': ?unit, 'blank': apertium:plain(string-join(current-group()?blank))}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="for-each-pair($stretches, tail($stretches), apertium:in-stream#2)"/>
  </xsl:function>

  <!-- A unit with what its neighbours say of it. -->
  <xsl:function name="apertium:in-stream" as="map(*)">
    <xsl:param name="previous" as="map(*)"/>
    <xsl:param name="this" as="map(*)"/>
    <xsl:variable name="previous-tags" as="xs:string*" select="$previous?unit?readings ! ?parts[1]?tags"/>
    <xsl:sequence select="map:merge(($this?unit, map {
      'before': $previous[empty(?unit)]?blank[normalize-space()],
      'after': $this?blank[normalize-space()],
      'joined': $this?blank eq '',
      'opens': $previous-tags = 'sent' or contains($previous?blank, '&#10;&#10;')}))"/>
  </xsl:function>

  <!-- The stream in pieces, each a "unit" or a "blank". -->
  <xsl:function name="apertium:pieces" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:for-each select="tokenize($text, '\n')">
      <xsl:variable name="line" as="xs:integer" select="position()"/>
      <xsl:analyze-string select="apertium:protected(.)" regex="\[[^\]]*\]|\^([^$^]*)\$">
        <xsl:matching-substring>
          <xsl:sequence select="
            if (starts-with(., '^')) then map {'unit': apertium:unit(regex-group(1))} else map {'blank': .}"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>
          <xsl:sequence select="map {'blank': .}"/>
          <xsl:if test="matches(., '[$^]')">
            <xsl:sequence select="ts:warn('bad-line', 'A lexical unit lacks its ^ or its $, and is kept as a blank.',
              map {'line': $line})"/>
          </xsl:if>
        </xsl:non-matching-substring>
      </xsl:analyze-string>
      <xsl:sequence select="map {'blank': '&#10;'}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A tagger may leave the surface out. -->
  <xsl:function name="apertium:unit" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="fields" as="xs:string*" select="tokenize($text, '/')"/>
    <xsl:variable name="analyses" as="xs:string*"
      select="if (matches(head($fields), '^\*|&lt;.*>')) then $fields else tail($fields)"/>
    <xsl:sequence select="map {
      'surface': apertium:plain(replace(head($fields), '^\*|&lt;[^>]*>', '')),
      'readings': $analyses[. ne ''] ! map {'parts': apertium:parts(.)}}"/>
  </xsl:function>

  <!--
    What follows # is the fixed end of a multiword, which belongs to the first lemma. An unknown word, *word, has no
    lemma.
  -->
  <xsl:function name="apertium:parts" as="map(*)*">
    <xsl:param name="analysis" as="xs:string"/>
    <xsl:variable name="fixed-end" as="xs:string"
      select="substring-before(substring-after($analysis, '>#') || '+', '+')"/>
    <xsl:for-each select="$analysis => replace('>#[^+]*', '>') => replace('>\+', '>&#10;') => tokenize('\n')">
      <xsl:variable name="stem" as="xs:string" select="replace(., '&lt;[^>]*>|#', '')"/>
      <xsl:variable name="lemma" as="xs:string" select="if (position() eq 1) then $stem || $fixed-end else $stem"/>
      <xsl:sequence select="map {
        'lemma': if (starts-with(., '*')) then () else apertium:plain($lemma),
        'tags': tail(tokenize(., '&lt;')) ! apertium:plain(substring-before(., '>'))}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A character after a backslash hides in the last private use plane until the unit has been taken apart. -->
  <xsl:variable name="apertium:hiding-offset" as="xs:integer" select="string-to-codepoints('&#x10FF00;')"/>

  <xsl:function name="apertium:protected" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="\\([ -~])">
        <xsl:matching-substring>
          <xsl:text>{codepoints-to-string(string-to-codepoints(regex-group(1)) + $apertium:hiding-offset)}</xsl:text>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="apertium:plain" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="codepoints-to-string(
      for $code in string-to-codepoints($text), $hidden in $code - $apertium:hiding-offset
      return if ($hidden ge 32 and $hidden le 126) then $hidden else $code)"/>
  </xsl:function>

</xsl:stylesheet>
