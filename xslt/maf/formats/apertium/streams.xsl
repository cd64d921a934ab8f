<?xml version="1.0" encoding="UTF-8"?>
<!-- Parses the two streams into the units that to-maf.xsl describes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:apertium="urn:tei-spoken:private:apertium"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Apertium: ^surface/lemma<tag><tag>+lemma<tag>/…$, with blanks between, and [formatting] in brackets. -->
  <xsl:function name="apertium:units" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="pieces" as="item()*">
      <xsl:for-each select="tokenize($text, '\n')">
        <xsl:variable name="line" as="xs:integer" select="position()"/>
        <xsl:analyze-string select="apertium:protected(.)" regex="\[[^\]]*\]|\^([^$^]*)\$">
          <xsl:matching-substring>
            <xsl:sequence select="if (starts-with(., '^')) then apertium:unit(tokenize(regex-group(1), '/')) else ."/>
          </xsl:matching-substring>
          <xsl:non-matching-substring>
            <xsl:sequence select="., ts:warn('bad-line', 'A lexical unit lacks its ^ or its $, and is kept as a blank.',
              map {'line': $line}[matches(current(), '[$^]')])"/>
          </xsl:non-matching-substring>
        </xsl:analyze-string>
        <xsl:sequence select="'&#10;'"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="stretches" as="map(*)*">
      <xsl:for-each-group select="'', $pieces" group-starting-with=".[. instance of map(*)]">
        <xsl:sequence select="
          map {'unit': .[. instance of map(*)], 'blank': apertium:plain(string-join(tail(current-group())))}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="for-each-pair($stretches, tail($stretches),
      function ($before, $this) {
        map:merge(
          ($this?unit,
            map {'before': $before[empty(?unit)]?blank[normalize-space()], 'after': $this?blank[normalize-space()],
              'joined': not($this?blank),
              'opens': $before?unit?readings?1?tags = 'sent' or contains($before?blank, '&#10;&#10;')}))})"/>
  </xsl:function>

  <!-- A character after a backslash hides in the last private use plane until the unit has been taken apart. -->
  <xsl:function name="apertium:protected" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="\\([ -~])">
        <xsl:matching-substring>{codepoints-to-string(1113856
          + string-to-codepoints(regex-group(1)))}</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="apertium:plain" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="codepoints-to-string(
      string-to-codepoints($text) ! (if (. ge 1113888 and . le 1113982) then . - 1113856 else .))"/>
  </xsl:function>

  <!-- A tagger may leave the surface out. An unknown word, *word, has a word-form without a lemma. -->
  <xsl:function name="apertium:unit" as="map(*)">
    <xsl:param name="fields" as="xs:string*"/>
    <xsl:variable name="analyses" as="xs:string*"
      select="if (matches($fields[1], '^\*|&lt;.*>')) then $fields else tail($fields)"/>
    <xsl:sequence select="map {
      'surface': apertium:plain(replace($fields[1], '^\*|&lt;[^>]*>', '')),
      'readings': $analyses[.] ! array {
        (: What follows # is the fixed end of a multiword, which belongs to the first lemma. :)
        let $fixed := substring-before(substring-after(., '>#') || '+', '+')
        return tokenize(replace(replace(., '>#[^+]*', '>'), '>\+', '>&#10;'), '\n') ! map {
          'lemma': if (starts-with(., '*')) then ()
            else apertium:plain(translate(replace(., '&lt;[^>]*>', ''), '#', '')
              || (if (position() eq 1) then $fixed else '')),
          'tags': tail(tokenize(., '&lt;')) ! apertium:plain(substring-before(., '>'))}}}"/>
  </xsl:function>

  <!-- Constraint Grammar: a line "<surface>", then a line for each reading, and deeper lines for its further parts. -->
  <xsl:function name="apertium:cohorts" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="lines" as="map(*)*" select="tokenize($text, '\n') ! map {'line': position(), 'text': .}"/>
    <xsl:variable name="cohorts" as="map(*)*">
      <xsl:for-each-group select="map {'text': ''}, $lines"
        group-starting-with=".[matches(?text, '^&quot;&lt;.*>&quot;')]">
        <xsl:variable name="readings" as="map(*)*"
          select="tail(current-group())[current()?text][matches(?text, '^\s+&quot;.*&quot;')]"/>
        <xsl:variable name="indent" as="xs:integer"
          select="string-length(substring-before($readings[1]?text, '&quot;'))"/>
        <xsl:variable name="grouped" as="array(*)*">
          <xsl:for-each-group group-starting-with=".[?outer]"
            select="$readings ! map:put(., 'outer', string-length(substring-before(?text, '&quot;')) le $indent)">
            <xsl:sequence select="array {current-group() ! apertium:part(?text)}"/>
          </xsl:for-each-group>
        </xsl:variable>
        <xsl:sequence select="map {
          'surface': replace(?text, '^&quot;&lt;(.*)>&quot;.*$', '$1'),
          'readings': $grouped,
          'closes': exists(tail(current-group())[not(normalize-space(?text))]),
          'after': string-join((replace(?text, '^&quot;&lt;.*>&quot;', ''),
            tail(current-group())[not(?line = $readings?line)]?text)[normalize-space()], '&#10;')}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="for-each-pair($cohorts, tail($cohorts), function ($before, $this) {map:merge(($this, map {
      'before': $before[not(?surface)]?after,
      'opens': $before?closes or exists($this?readings?1?tags[starts-with(., '#1->')])}))})"/>
  </xsl:function>

  <xsl:function name="apertium:part" as="map(*)">
    <xsl:param name="line" as="xs:string"/>
    <xsl:variable name="pattern" as="xs:string" select="'^\s*&quot;(.*?)&quot;(\s.*)?$'"/>
    <xsl:sequence select="
      map {'lemma': replace($line, $pattern, '$1'), 'tags': tokenize(replace($line, $pattern, '$2'))}"/>
  </xsl:function>

</xsl:stylesheet>
