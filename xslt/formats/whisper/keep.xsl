<?xml version="1.0" encoding="UTF-8"?>
<!-- What xenoData says about Whisper's JSON: the fields of the file, segments and words that TEI does not hold. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="whisper:kept" as="element(tei:xenoData)*">
    <xsl:param name="json" as="element()"/>
    <xsl:param name="segments" as="element(segment)*"/>
    <xsl:param name="has-language" as="xs:boolean"/>
    <!-- The file's text repeats that of its segments, unless someone has edited one of the two. -->
    <xsl:variable name="repeats-text" as="xs:boolean"
      select="whisper:unspaced($json/*[@key = 'text']) eq whisper:unspaced($segments ! @text)"/>
    <xsl:variable name="known-keys" as="xs:string+">
      <xsl:sequence select="$whisper:segment-keys, $whisper:word-keys"/>
      <xsl:if test="$has-language">language</xsl:if>
      <xsl:if test="$repeats-text">text</xsl:if>
    </xsl:variable>
    <xsl:variable name="entries" as="element(segment)*">
      <xsl:apply-templates select="$segments" mode="whisper:keep"/>
    </xsl:variable>
    <xsl:sequence select="lib:keep('whisper', 'file', 'Whisper''s details of the whole recording',
      whisper:values($json/self::fn:map, $known-keys))"/>
    <xsl:sequence select="
      lib:keep('whisper', 'segments', 'Whisper''s confidences and decoder values for whole segments', $entries)"/>
  </xsl:function>

  <xsl:function name="whisper:unspaced" as="xs:string">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:sequence select="replace(string-join($texts), '\s+', '')"/>
  </xsl:function>

  <xsl:mode name="whisper:keep" on-no-match="deep-skip"/>

  <xsl:template match="segment[.//value]" mode="whisper:keep" as="element(segment)">
    <segment ref="#{@id}" n="{position()}">
      <xsl:sequence select="value"/>
      <xsl:apply-templates select="word" mode="#current"/>
    </segment>
  </xsl:template>

  <xsl:template match="word[value]" mode="whisper:keep" as="element(word)">
    <word n="{position()}"><xsl:sequence select="value"/></word>
  </xsl:template>

</xsl:stylesheet>
