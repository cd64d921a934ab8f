<?xml version="1.0" encoding="UTF-8"?>
<!-- The lines of an HTK lattice: fields NAME=VALUE, where a value may be quoted and may have backslash escapes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:slf="urn:tei-spoken:slf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="slf:short-names" as="map(xs:string, xs:string)" select="map {
    'V': 'VERSION', 'U': 'UTTERANCE', 'NODES': 'N', 'LINKS': 'L', 'time': 't', 'WORD': 'W', 'var': 'v', 'START': 'S',
    'END': 'E', 'div': 'd', 'acoustic': 'a', 'ngram': 'n', 'language': 'l'}"/>

  <!-- For each line that has fields, a map: its "line" and its "fields", a map by their short names. -->
  <xsl:function name="slf:lines" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:for-each select="tokenize($text, '\n')">
      <xsl:variable name="line" as="xs:integer" select="position()"/>
      <xsl:variable name="fields" as="map(*)*">
        <xsl:analyze-string select=".[not(matches(., '^\s*(#|\.\s*$)'))]"
          regex="([A-Za-z][A-Za-z0-9_.-]*)=(&quot;((\\.|[^&quot;\\])*)&quot;(\s|$)|(\\.|[^\s\\])*)">
          <xsl:matching-substring>
            <xsl:sequence select="map:entry(($slf:short-names(regex-group(1)), regex-group(1))[1],
              slf:unescaped(
                if (matches(regex-group(2), '^&quot;.*&quot;\s?$')) then regex-group(3) else regex-group(2)))"/>
          </xsl:matching-substring>
          <xsl:non-matching-substring>
            <xsl:sequence select="
              .[normalize-space()] ! slf:refuse($text, map {'line': $line, 'text': lib:quoted(.)})"/>
          </xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:variable>
      <xsl:sequence select="map {'line': $line, 'fields': map:merge($fields)}[exists($fields)]"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="slf:refuse" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="place" as="map(*)"/>
    <xsl:sequence select="
      if (matches($text, '\nFrames [0-9]+'))
      then ts:fail('not-a-transcript', 'This is a lattice of PocketSphinx, which we do not read. Have it write HTK''s
        format, with -outlatfmt htk.', $place)
      else if (matches($text, '^[0-9]+\s+[0-9]+\s+\S+\s+[-0-9.e]+,[-0-9.e]+', 'm'))
      then ts:fail('not-a-transcript', 'This is a lattice of Kaldi, which we do not read. Convert it with Kaldi''s
        utils/convert_slf.pl.', $place)
      else ts:fail('bad-line', 'A line of an HTK lattice consists of fields NAME=VALUE.', $place)"/>
  </xsl:function>

  <!-- HTK writes each byte beyond ASCII as three octal digits. We take the bytes for UTF-8, or else for Latin-1. -->
  <xsl:function name="slf:unescaped" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$value" flags="x" regex="
        \\(3[0-3][0-7]\\2 | 3[45][0-7]\\2[0-7]{{2}}\\2 | 36[0-3]\\2[0-7]{{2}}\\2[0-7]{{2}}\\2 | [0-3])[0-7]{{2}}
        | \\(.)">
        <xsl:matching-substring>
          <xsl:variable name="bytes" as="xs:integer*" select="tail(tokenize(.[not(regex-group(2))], '\\'))
            ! fold-left(string-to-codepoints(.), 0, function ($sum, $digit) {$sum * 8 + $digit - 48})"/>
          <xsl:variable name="code" as="xs:integer?" select="
            if ($bytes[2])
            then fold-left(tail($bytes), $bytes[1] mod (32, 16, 8)[count($bytes) - 1],
              function ($sum, $byte) {$sum * 64 + $byte mod 64})
            else $bytes"/>
          <xsl:text>{regex-group(2)}{$code ! codepoints-to-string(if (. lt 32 or . ge 55296 and . lt 57344
            or . = (65534, 65535)) then 65533 else .)}</xsl:text>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
