<?xml version="1.0" encoding="UTF-8"?>
<!-- The ids that the sections, turns, speakers and times of a Transcriber file get in the score. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The id of a section, or what the ids of a turn's utterances begin with. -->
  <xsl:function name="trs:id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="trs:ids(root($element))(generate-id($element))"/>
  </xsl:function>

  <xsl:function name="trs:ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="map:merge((
      $document//Section ! map:entry(generate-id(), 'section' || position()),
      $document//Turn ! map:entry(generate-id(), 'a' || position())))"/>
  </xsl:function>

  <xsl:function name="trs:person-id" as="xs:string">
    <xsl:param name="speaker" as="xs:string"/>
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="'SPK' || index-of(trs:speakers($document), $speaker)"/>
  </xsl:function>

  <!-- Transcriber's ids of the speakers: those that are declared, and then those that only a turn names. -->
  <xsl:function name="trs:speakers" as="xs:string*" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:sequence
      select="distinct-values(($document/*/Speakers/Speaker/string(@id), $document//Turn ! tokenize(@speaker)))"/>
  </xsl:function>

  <xsl:function name="trs:point-ids" as="map(xs:decimal, xs:string)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:sequence
      select="ts:point-ids($document/*/Episode/descendant::* ! (@startTime, @endTime, @time) ! lib:seconds(.))"/>
  </xsl:function>

  <!-- Most times are written three times over, which is why this is cached. -->
  <xsl:function name="trs:point-id" as="xs:string" cache="yes">
    <xsl:param name="time" as="xs:string"/>
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="trs:point-ids($document)(lib:number($time))"/>
  </xsl:function>

</xsl:stylesheet>
