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

  <xsl:key name="trs:speaker" match="/*/Speakers/Speaker[normalize-space(@id)]" use="@id"/>

  <!-- A speaker needs an id. Of two with one id, in whichever lists, the first counts. -->
  <xsl:function name="trs:is-declaration" as="xs:boolean">
    <xsl:param name="speaker" as="element(Speaker)"/>
    <xsl:sequence select="exists($speaker[. is key('trs:speaker', @id)[1]])"/>
  </xsl:function>

  <!-- Transcriber's ids of the speakers: those that are declared, and then those that only a turn names. -->
  <xsl:function name="trs:speakers" as="xs:string*" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="declared" as="xs:string*"
      select="$document/*/Speakers/Speaker[trs:is-declaration(.)] ! string(@id)"/>
    <xsl:sequence select="distinct-values(($declared, $document//Turn ! tokenize(@speaker)))"/>
  </xsl:function>

  <xsl:function name="trs:point-ids" as="map(xs:decimal, xs:string)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:sequence
      select="ts:point-ids($document/*/Episode/descendant::* ! trs:times(.) ! lib:seconds(.))"/>
  </xsl:function>

  <xsl:function name="trs:times" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element ! (
      if (self::Sync or self::Background) then @time else (self::Turn, self::Section) ! (@startTime, @endTime))"/>
  </xsl:function>

  <!-- Most times are written three times over, which is why this is cached. -->
  <xsl:function name="trs:point-id" as="xs:string" cache="yes">
    <xsl:param name="time" as="xs:string"/>
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="trs:point-ids($document)(lib:number($time))"/>
  </xsl:function>

</xsl:stylesheet>
