<?xml version="1.0" encoding="UTF-8"?>
<!-- The lines of an HTK lattice: fields NAME=VALUE, where a value may be quoted and may have backslash escapes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:slf="urn:tei-spoken:slf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../../lib/htk-escapes.xsl"/>

  <xsl:variable name="slf:short-names" as="map(xs:string, xs:string)" select="map {
    'V': 'VERSION', 'U': 'UTTERANCE', 'NODES': 'N', 'LINKS': 'L', 'time': 't', 'WORD': 'W', 'var': 'v', 'START': 'S',
    'END': 'E', 'div': 'd', 'acoustic': 'a', 'ngram': 'n', 'language': 'l'}"/>

  <!-- For each line that has fields, a map: its "line" and its "fields", a map by their short names. -->
  <xsl:function name="slf:lines" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:for-each select="tokenize($text, '\n')">
      <xsl:variable name="line" as="xs:integer" select="position()"/>
      <!-- Blank lines, comments and a closing full stop have none. -->
      <xsl:if test="not(matches(., '^\s*(#|\.?\s*$)'))">
        <xsl:variable name="fields" as="map(*)*">
          <xsl:analyze-string select="."
            regex="([A-Za-z][A-Za-z0-9_.-]*)=(&quot;((\\.|[^&quot;\\])*)&quot;(\s|$)|(\\.|[^\s\\])*)">
            <xsl:matching-substring>
              <xsl:variable name="name" as="xs:string" select="regex-group(1)"/>
              <xsl:variable name="value" as="xs:string"
                select="if (matches(regex-group(2), '^&quot;.*&quot;\s?$')) then regex-group(3) else regex-group(2)"/>
              <xsl:map-entry key="($slf:short-names($name), $name)[1]" select="lib:htk-unescaped($value)"/>
            </xsl:matching-substring>
            <xsl:non-matching-substring>
              <xsl:if test="normalize-space()">
                <xsl:sequence select="slf:refuse($text, map {'line': $line, 'text': lib:quoted(.)})"/>
              </xsl:if>
            </xsl:non-matching-substring>
          </xsl:analyze-string>
        </xsl:variable>
        <xsl:sequence select="map {'line': $line, 'fields': map:merge($fields)}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="slf:refuse" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="place" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="matches($text, '\nFrames [0-9]+')">
        <xsl:sequence select="ts:fail('not-a-transcript', 'This is a lattice of PocketSphinx, which we do not read.
          Have it write HTK''s format, with -outlatfmt htk.', $place)"/>
      </xsl:when>
      <xsl:when test="matches($text, '^[0-9]+\s+[0-9]+\s+\S+\s+[-0-9.e]+,[-0-9.e]+', 'm')">
        <xsl:sequence select="ts:fail('not-a-transcript', 'This is a lattice of Kaldi, which we do not read.
          Convert it with Kaldi''s utils/convert_slf.pl.', $place)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="ts:fail('bad-line', 'A line of an HTK lattice consists of fields NAME=VALUE.', $place)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
