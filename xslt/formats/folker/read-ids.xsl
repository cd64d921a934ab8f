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
    <xsl:variable name="number" as="xs:integer?" select="$reference ! folker:timeline(root($element))?numbers(.)"/>
    <xsl:sequence select="if (exists($number)) then 'T' || $number
      else ts:fail('missing-point', 'The timeline has no point ' || lib:quoted($reference) || '.', $element)"/>
  </xsl:function>

  <xsl:template name="folker:points" as="element(ts:point)*">
    <xsl:context-item as="element(folker-transcription)" use="required"/>
    <xsl:for-each select="folker:timeline(root())?times?*">
      <ts:point id="T{position()}" time="{.}"/>
    </xsl:for-each>
  </xsl:template>

  <!--
    Timepoints with one time are one point. This is a map of the "times" of the points, as an array in their order, and
    of the "numbers" that they have there, by the ids of the timepoints.
  -->
  <xsl:function name="folker:timeline" as="map(*)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="seconds" as="map(*)"
      select="map:merge($document/*/timeline/timepoint ! map:entry(string(@timepoint-id), folker:seconds(.)))"/>
    <xsl:variable name="times" as="xs:decimal*" select="sort(distinct-values($seconds?*))"/>
    <xsl:variable name="by-time" as="map(*)" select="map:merge($times ! map:entry(., position()))"/>
    <xsl:sequence select="map {
      'times': array {$times},
      'numbers': map:merge(map:keys($seconds) ! map:entry(., $by-time($seconds(.))))}"/>
  </xsl:function>

  <xsl:function name="folker:seconds" as="xs:decimal">
    <xsl:param name="timepoint" as="element(timepoint)"/>
    <xsl:sequence select="if ($timepoint/@absolute-time) then lib:seconds($timepoint/@absolute-time)
      else ts:fail('bad-time', 'A timepoint has no time.', $timepoint)"/>
  </xsl:function>

</xsl:stylesheet>
