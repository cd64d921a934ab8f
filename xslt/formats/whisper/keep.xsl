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
    <xsl:variable name="repeated-text" as="element()*" select="
      $json/*[@key = 'text'][whisper:unspaced(.) = whisper:unspaced($segments ! @text) or $segments/@wording = .]"/>
    <xsl:variable name="word-count" as="xs:integer" select="count($segments/word)"/>
    <xsl:variable name="repeated-words" as="element()?"
      select="whisper:word-list($json)[count(*[normalize-space(*[@key = ('word', 'text')][1])]) le $word-count]"/>
    <xsl:variable name="used" as="element()*" select="
      whisper:segment-list($json), $repeated-words, $repeated-text,
      if ($has-language) then $json/*[@key = 'language'] else ()"/>
    <xsl:variable name="vendor" as="xs:string" select="($json/@whisper:vendor, 'Whisper')[1]"/>
    <xsl:variable name="values" as="element(value)*">
      <xsl:apply-templates select="$json/self::fn:map/* except $used" mode="whisper:value"/>
    </xsl:variable>
    <xsl:variable name="entries" as="element(segment)*">
      <xsl:apply-templates select="$segments" mode="whisper:keep"/>
    </xsl:variable>
    <xsl:sequence select="lib:keep('whisper', 'file', $vendor || '''s details of the whole recording', $values)"/>
    <xsl:sequence select="lib:keep('whisper', 'segments',
      $vendor || '''s confidences and decoder values for whole segments', $entries)"/>
  </xsl:function>

  <xsl:function name="whisper:unspaced" as="xs:string">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:sequence select="replace(string-join($texts), '\s+', '')"/>
  </xsl:function>

  <xsl:mode name="whisper:keep" on-no-match="deep-skip"/>

  <xsl:template match="segment[.//value]" mode="whisper:keep" as="element(segment)">
    <segment ref="#{@id}" n="{substring(@id, 2)}">
      <xsl:sequence select="value"/>
      <xsl:apply-templates select="word" mode="#current"/>
    </segment>
  </xsl:template>

  <xsl:template match="word[value]" mode="whisper:keep" as="element(word)">
    <word n="{position()}"><xsl:sequence select="value"/></word>
  </xsl:template>

</xsl:stylesheet>
