<?xml version="1.0" encoding="UTF-8"?>
<!-- The ids that the timepoints, speakers, contributions and their parts get in the score. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="folker:id" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="number" as="xs:integer?" select="folker:numbers(root($element))(generate-id($element))"/>
    <xsl:sequence select="$number ! (($folker:id-letters(name($element)), 'e')[1] || .)"/>
  </xsl:function>

  <xsl:variable name="folker:id-letters" as="map(xs:string, xs:string)"
    select="map {'contribution': 'a', 'w': 'w', 'boundary': 'b'}"/>

  <xsl:function name="folker:id-attribute" as="attribute(xml:id)?">
    <xsl:param name="element" as="element()"/>
    <xsl:for-each select="folker:id($element)">
      <xsl:attribute name="xml:id" select="."/>
    </xsl:for-each>
  </xsl:function>

  <!--
    Contributions, words and boundaries always have an id. Other parts have one if a span or an entry in xenoData needs
    it. This holds only the numbers, as the ids would take twice the memory.
  -->
  <xsl:function name="folker:numbers" as="map(*)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="others" as="element()*" select="
      $document/*/contribution/descendant::*[not(self::w or self::boundary)][self::comment or folker:has-entry(.)]"/>
    <xsl:sequence select="map:merge((
      $document/*/contribution ! map:entry(generate-id(), position()),
      $document//(w | boundary) ! map:entry(generate-id(), position()),
      $others ! map:entry(generate-id(), position())))"/>
  </xsl:function>

  <!-- The codes of the speakers: those that are declared, and then those that only a contribution names. -->
  <xsl:function name="folker:codes" as="xs:string*" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="
      distinct-values($document/*/(speakers/speaker/@speaker-id | contribution/@speaker-reference) ! string())"/>
  </xsl:function>

  <xsl:function name="folker:speaker-number" as="xs:integer?">
    <xsl:param name="code" as="attribute()?"/>
    <xsl:sequence select="$code ! index-of(folker:codes(root()), .)"/>
  </xsl:function>

  <!-- The point for the timepoint that an element refers to. -->
  <xsl:function name="folker:point-id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="reference" as="xs:string?"/>
    <xsl:variable name="timeline" as="map(*)" select="folker:timeline(root($element))"/>
    <xsl:variable name="time" as="xs:decimal?" select="$reference ! $timeline?times(.)"/>
    <xsl:sequence select="if (exists($time)) then $timeline?ids($time)
      else ts:fail('missing-point', 'The timeline has no point ' || lib:quoted($reference) || '.', $element)"/>
  </xsl:function>

  <!-- The "times" of the timepoints by FOLKER's ids, and the "ids" of the points by their times, one for each time. -->
  <xsl:function name="folker:timeline" as="map(*)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="times" as="map(*)"
      select="map:merge($document/*/timeline/timepoint ! map:entry(string(@timepoint-id), folker:seconds(.)))"/>
    <xsl:sequence select="map {'times': $times, 'ids': ts:point-ids($times?*)}"/>
  </xsl:function>

  <xsl:function name="folker:seconds" as="xs:decimal">
    <xsl:param name="timepoint" as="element(timepoint)"/>
    <xsl:sequence select="if ($timepoint/@absolute-time) then lib:seconds($timepoint/@absolute-time)
      else ts:fail('bad-time', 'A timepoint has no time.', $timepoint)"/>
  </xsl:function>

</xsl:stylesheet>
