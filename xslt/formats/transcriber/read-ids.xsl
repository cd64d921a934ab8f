<?xml version="1.0" encoding="UTF-8"?>
<!-- The ids that the sections, speakers and times of a Transcriber file get in the score. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="trs:section-id" as="xs:string">
    <xsl:param name="section" as="element(Section)"/>
    <xsl:sequence select="trs:section-ids(root($section))(generate-id($section))"/>
  </xsl:function>

  <xsl:function name="trs:section-ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="map:merge($document//Section ! map:entry(generate-id(), 'section' || position()))"/>
  </xsl:function>

  <!-- Our ids of the speakers, by Transcriber's. -->
  <xsl:function name="trs:person-ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="map:merge(trs:speakers($document) ! map:entry(., 'SPK' || position()))"/>
  </xsl:function>

  <!-- For the speakers of a turn. A file has few different lists of them. -->
  <xsl:function name="trs:person-pointers" as="xs:string" cache="yes">
    <xsl:param name="speakers" as="xs:string"/>
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="string-join(tokenize($speakers) ! ('#' || trs:person-ids($document)(.)), ' ')"/>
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
    <xsl:sequence select="distinct-values(($declared, distinct-values($document//Turn/@speaker) ! tokenize(.)))"/>
  </xsl:function>

  <!--
    A map of the "seconds" of all points in their order, and of the "numbers" of the points by each spelling of their
    times. The point with the number 7 has the id T7. Most times are written three times over, and are read only once.
  -->
  <xsl:function name="trs:timeline" as="map(*)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="spellings" as="xs:string*" select="distinct-values(trs:times($document) ! string())"/>
    <xsl:variable name="readable" as="xs:decimal*" select="$spellings ! lib:number(.)"/>
    <!-- lib:seconds stops at the first time that is no number, and names its place. -->
    <xsl:variable name="seconds" as="xs:decimal*"
      select="if (count($readable) eq count($spellings)) then $readable else trs:times($document) ! lib:seconds(.)"/>
    <xsl:variable name="ascending" as="xs:decimal*" select="sort(distinct-values($seconds))"/>
    <xsl:variable name="numbers" as="map(xs:decimal, xs:integer)"
      select="map:merge($ascending ! map:entry(., position()))"/>
    <xsl:sequence select="map {
      'seconds': $ascending,
      'numbers': map:merge(for-each-pair($spellings, $seconds ! $numbers(.), map:entry#2))}"/>
  </xsl:function>

  <xsl:function name="trs:times" as="attribute()*">
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="marks" as="element()*" select="$document//Sync, $document//Background"/>
    <xsl:variable name="untimed" as="element()*" select="$marks[not(@time)][parent::Turn]
      | $document//Turn[not(@startTime and @endTime and parent::Section[@startTime and @endTime])]"/>
    <xsl:sequence select="
      if ($untimed) then ts:fail('bad-time', 'A turn, its section, a Sync or a Background lacks a time.', $untimed[1])
      else (($document//Section, $document//Turn) ! (@startTime, @endTime), $marks ! @time)"/>
  </xsl:function>

  <xsl:function name="trs:point-id" as="xs:string">
    <xsl:param name="time" as="attribute()"/>
    <xsl:sequence select="'T' || map:get(trs:timeline(root($time))?numbers, $time)"/>
  </xsl:function>

</xsl:stylesheet>
