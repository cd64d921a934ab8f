<?xml version="1.0" encoding="UTF-8"?>
<!-- The ids that the timepoints, speakers, contributions and their parts get in the score. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- These count in the order of the file. A map of all the ids would take several times the memory. -->
  <xsl:accumulator name="folker:contributions" as="xs:integer" initial-value="0">
    <xsl:accumulator-rule match="/*/contribution" select="$value + 1"/>
  </xsl:accumulator>

  <xsl:accumulator name="folker:tokens" as="xs:integer" initial-value="0">
    <xsl:accumulator-rule match="w | boundary" select="$value + 1"/>
  </xsl:accumulator>

  <xsl:mode use-accumulators="folker:contributions folker:tokens"/>

  <xsl:function name="folker:id" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="folker:id"/>
  </xsl:function>

  <xsl:mode name="folker:id" on-no-match="fail"/>

  <xsl:template match="/*/contribution" mode="folker:id" as="xs:string">
    <xsl:sequence select="'a' || accumulator-before('folker:contributions')"/>
  </xsl:template>

  <xsl:template match="w | boundary" mode="folker:id" as="xs:string">
    <xsl:sequence select="substring(name(), 1, 1) || accumulator-before('folker:tokens')"/>
  </xsl:template>

  <!-- Any other part has an id only if a span or an entry in xenoData needs it. -->
  <xsl:template match="*" mode="folker:id" as="xs:string?">
    <xsl:sequence select="map:get(folker:other-ids(root()), generate-id())"/>
  </xsl:template>

  <xsl:function name="folker:id-attribute" as="attribute(xml:id)?">
    <xsl:param name="element" as="element()"/>
    <xsl:for-each select="folker:id($element)">
      <xsl:attribute name="xml:id" select="."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="folker:other-ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="others" as="element()*" select="
      $document/*/contribution/descendant::*[not(self::w or self::boundary)][self::comment or folker:has-entry(.)]"/>
    <xsl:sequence select="map:merge($others ! map:entry(generate-id(), 'e' || position()))"/>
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
