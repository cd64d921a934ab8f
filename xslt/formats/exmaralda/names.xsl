<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader and the writer have to agree on. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The values of person/@sex are those of ISO 5218 (4.3.1). An unknown sex is left out. -->
  <xsl:variable name="exb:sexes" as="map(xs:string, xs:string)" select="map {'m': '1', 'f': '2'}"/>

  <!-- The label that the editor shows for a tier without a display name. -->
  <xsl:function name="exb:default-name" as="xs:string">
    <xsl:param name="speaker" as="xs:string?"/>
    <xsl:param name="category" as="xs:string?"/>
    <xsl:sequence select="string-join(($speaker, '[' || $category || ']'), ' ')"/>
  </xsl:function>

  <!-- The name of a convention as transcriptionDesc/@ident, which must be an XML name. -->
  <xsl:function name="exb:ident" as="xs:string">
    <xsl:param name="convention" as="xs:string"/>
    <xsl:variable name="words" as="xs:string" select="string-join(tokenize($convention, '[^A-Za-z0-9.-]+')[.], '_')"/>
    <xsl:sequence select="'_'[not(lib:is-id($words))] || $words"/>
  </xsl:function>

  <xsl:function name="exb:language-tag" as="xs:string">
    <xsl:param name="code" as="xs:string?"/>
    <xsl:sequence select="(lib:language-tag($code), 'und')[1]"/>
  </xsl:function>

  <!-- The place of each tli or ts:point on the timeline. It is this order that counts, not that of the times. -->
  <xsl:function name="exb:places" as="map(xs:string, xs:integer)">
    <xsl:param name="points" as="element()*"/>
    <xsl:sequence select="map:merge($points ! map:entry(string(@id), position()))"/>
  </xsl:function>

  <!-- Whether each event or annotation ends before the next begins. -->
  <xsl:function name="exb:in-a-row" as="xs:boolean">
    <xsl:param name="events" as="element()*"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:sequence select="empty(for-each-pair($events, tail($events), function ($this, $next) {
      if ($this/@end eq $next/@start) then () else $next[$places(string(@start)) lt $places(string($this/@end))]}))"/>
  </xsl:function>

  <xsl:function name="exb:in-timeline-order" as="element()*">
    <xsl:param name="events" as="element()*"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:perform-sort select="$events">
      <xsl:sort select="min((@start, @end) ! $places(.))"/>
      <xsl:sort select="max((@start, @end) ! $places(.))"/>
    </xsl:perform-sort>
  </xsl:function>

</xsl:stylesheet>
