<?xml version="1.0" encoding="UTF-8"?>
<!-- SRT has no speakers, but by custom a cue begins with "Lea: " or "[SPEAKER_01]: " when the speaker changes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:srt="urn:tei-spoken:private:srt"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Whether a name at the start of an SRT cue stands for its speaker: "yes", "no" or "auto". With
    "auto", names are written, and are read if the first cue has one or if one of them recurs.</xd:desc></xd:doc>
  <xsl:param name="srt-speakers" as="xs:string" select="'auto'"/>

  <!-- The name with its colon and space, if the text begins with one. In brackets, anything is a name. -->
  <xsl:function name="srt:label" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="bracketed" as="xs:boolean" select="starts-with($text, '[')"/>
    <xsl:variable name="name" as="xs:string"
      select="if ($bracketed) then substring(substring-before($text, ']: '), 2) else substring-before($text, ': ')"/>
    <xsl:choose>
      <xsl:when test="not($name) or $name ne normalize-space($name) or contains($name, ']')"/>
      <xsl:when test="$bracketed">[{$name}]: </xsl:when>
      <xsl:when test="srt:is-plain-name($name)">{$name || ': '}</xsl:when>
    </xsl:choose>
  </xsl:function>

  <!--
    Up to three capitalised words. They are checked one by one, as Saxon is very slow to compile one pattern with so
    many Unicode classes.
  -->
  <xsl:function name="srt:is-plain-name" as="xs:boolean">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize($name)"/>
    <xsl:sequence select="count($words) le 3 and matches($name, '^[\p{Lu}\p{Lo}]')
      and (every $word in $words satisfies srt:is-name-word($word))"/>
  </xsl:function>

  <xsl:function name="srt:is-name-word" as="xs:boolean">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="string-length($word) le 25 and matches($word, '^[\p{Lu}\p{N}]|^\p{Lo}')
      and not(matches($word, '[^\w_.''-]|\p{S}'))"/>
  </xsl:function>

  <xsl:function name="srt:name" as="xs:string">
    <xsl:param name="label" as="xs:string?"/>
    <xsl:sequence select="replace($label, '^\[|\]?: $', '')"/>
  </xsl:function>

  <xsl:function name="srt:has-speakers" as="xs:boolean">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:sequence select="srt:speakers-allowed() and (
      $srt-speakers eq 'yes' or exists($texts[1] ! srt:label(.)) or not(lib:all-distinct($texts ! srt:label(.))))"/>
  </xsl:function>

  <xsl:function name="srt:speakers-allowed" as="xs:boolean">
    <xsl:sequence select="
      if ($srt-speakers = ('yes', 'no', 'auto')) then $srt-speakers ne 'no'
      else ts:fail('bad-parameter',
        'The parameter srt-speakers is yes, no or auto, not ' || lib:quoted($srt-speakers) || '.', ())"/>
  </xsl:function>

</xsl:stylesheet>
