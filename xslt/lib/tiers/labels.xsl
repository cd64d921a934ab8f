<?xml version="1.0" encoding="UTF-8"?>
<!-- What a single value of a tier is: a silence, letters, or morphemes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The labels of aligners and of DoReCo, and the notations for a pause. -->
  <xsl:function name="lib:is-silence" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="lib:is-silence-label($text) or lib:is-pause-notation($text)"/>
  </xsl:function>

  <xsl:variable name="lib:silence-label-list" as="xs:string">
    <xsl:text expand-text="no">sil SIL sp SP pau # h# H# silB silE SILENCE !SIL !ENTER !EXIT SENT-START SENT-END
      &lt;p:> &lt;p> &lt;P> &lt;sil> &lt;SIL> &lt;eps> &lt;s> &lt;/s> &lt;pause> &lt;silence>
      [sil] [pause] [silence] {SL} {sp} {pause}</xsl:text>
  </xsl:variable>

  <xsl:variable name="lib:silence-labels" as="map(xs:string, xs:boolean)"
    select="map:merge(tokenize($lib:silence-label-list) ! map:entry(., true()))"/>

  <xsl:function name="lib:is-silence-label" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="map:contains($lib:silence-labels, $text)"/>
  </xsl:function>

  <xsl:function name="lib:is-pause-notation" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="(starts-with($text, '(') or starts-with($text, '•'))
      and matches($text, '^(\(\(?(\.{1,3}|-{1,3}|[0-9]*[.,][0-9]+ ?s?|[0-9]+ ?s)\)?\)|•( ?•)*)$')"/>
  </xsl:function>

  <!-- What counts when two spellings are compared. -->
  <xsl:function name="lib:letters" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="replace(lower-case($text), '[^\p{L}\p{N}]+', '')"/>
  </xsl:function>

  <xsl:variable name="lib:joined-part" as="xs:string" select="'[\-=]*\s*[^\-=\s]([^\-=]*[^\-=\s])?([\-=]+\s*$)?'"/>

  <!-- The morphemes or glosses in "keçi-ler=de", each with the sign before it. -->
  <xsl:function name="lib:joined-parts" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (contains($text, '-') or contains($text, '='))
      then analyze-string($text, $lib:joined-part)/*:match ! translate(., ' &#9;', '')
      else normalize-space($text)[. ne '']"/>
  </xsl:function>

</xsl:stylesheet>
