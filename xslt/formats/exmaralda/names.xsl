<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader and the writer have to agree on. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The values of person/@sex are those of ISO 5218 (4.3.1). An unknown sex is left out. -->
  <xsl:variable name="exb:sexes" as="map(xs:string, xs:string)" select="map {'m': '1', 'f': '2'}"/>

  <!--
    The types of tier: transcription, description, annotation, link and user-defined. The DTD calls the last "u", and
    some of the editor's files call it "ud". No role in TEI tells links and user-defined tiers apart from annotations.
  -->
  <xsl:variable name="exb:kept-types" as="xs:string+" select="'l', 'u', 'ud'"/>
  <xsl:variable name="exb:tier-types" as="xs:string+" select="'t', 'd', 'a', $exb:kept-types"/>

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
    <xsl:sequence select="if (lib:is-id($words)) then $words else '_' || $words"/>
  </xsl:function>

  <!-- Whether each event or annotation ends before the next begins. -->
  <xsl:function name="exb:in-a-row" as="xs:boolean">
    <xsl:param name="events" as="element()*"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="starts" as="xs:string*" select="tail($events) ! string(@start)"/>
    <xsl:variable name="ends" as="xs:string*" select="$events ! string(@end)"/>
    <xsl:sequence select="not(true() = for-each-pair($ends, $starts,
      function ($end, $next-start) {$end ne $next-start and $places($next-start) lt $places($end)}))"/>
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
