<?xml version="1.0" encoding="UTF-8"?>
<!--
  The ids of what the parser makes. Each is the utterance's id, a full stop, a letter and a number: a7.w3 is the third
  token of a7, a7.s1 its first unit, and a7.m12 the mark that stands after 12 characters.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="parse:id-prefix" as="xs:string">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="transcript" as="node()"/>
    <xsl:sequence select="
      (if ($u/@xml:id) then $u/@xml:id else parse:stand-in-id($u)) || parse:id-separator($transcript)"/>
  </xsl:function>

  <xsl:function name="parse:stand-in-id" as="xs:string">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:value-of>_u<xsl:number select="$u" level="any"/></xsl:value-of>
  </xsl:function>

  <!--
    If the transcript has ids of this shape already, the stop is followed by more underscores than any of them has.
  -->
  <xsl:function name="parse:id-separator" as="xs:string" cache="yes">
    <xsl:param name="transcript" as="node()"/>
    <xsl:variable name="rivals" as="attribute()*"
      select="$transcript//@xml:id[contains(., '.')][matches(., '\._*[wsm][0-9]')]"/>
    <xsl:variable name="underscores" as="xs:integer?"
      select="max($rivals ! string-length(replace(., '[^_]', ''))) + 1"/>
    <xsl:sequence select="'.' || string-join((1 to $underscores) ! '_')"/>
  </xsl:function>

  <!-- What follows the prefix in the id of a word, the first word of a run, or a mark. -->
  <xsl:function name="parse:id-suffix" as="xs:string">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:sequence select="$lexeme ! (
      if (?id-suffix) then ?id-suffix
      else if (?role = ('word', 'words')) then 'w' || ?tokens-before + 1
      else 'm' || ?offset)"/>
  </xsl:function>

  <!-- The id of the header's record of the parse. -->
  <xsl:function name="parse:record-id" as="xs:string" cache="yes">
    <xsl:param name="transcript" as="node()"/>
    <xsl:sequence select="lib:free-name('convention', $transcript//@xml:id)"/>
  </xsl:function>

</xsl:stylesheet>
