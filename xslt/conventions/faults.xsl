<?xml version="1.0" encoding="UTF-8"?>
<!-- Tells the user what in an utterance did not parse, and where to find it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- How many characters of the utterance a message shows before the first fault. -->
  <xsl:variable name="parse:lead-in" as="xs:integer" select="22"/>

  <!-- Messages that say the same are folded, so each names its utterance in its text. -->
  <xsl:function name="parse:report-unparsed" as="empty-sequence()">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="contained" as="map(*)*" select="$u//*[parse:is-container(.)] ! parse:contained(., $table)"/>
    <!-- The sign for an alternative means something only in a group. -->
    <xsl:variable name="faults" as="map(*)*" select="
      parse:flattened($lexemes)[?role eq 'unparsed'],
      $lexemes[?role eq 'alternative'],
      parse:flattened($contained)[?role eq 'unparsed']"/>
    <xsl:if test="exists($faults)">
      <xsl:variable name="signs" as="xs:string"
        select="string-join(distinct-values($faults?text) ! lib:quoted(.), ', ')"/>
      <xsl:variable name="offset" as="xs:integer" select="min(($faults[1]?offset, string-length($u)))"/>
      <xsl:sequence select="ts:warn('unparsed',
        parse:whereabouts($u) || ': ' || $signs || ' is not ' || $table?ident || ' here, and stays text.',
        parse:place($u, 'near ' || lib:quoted(substring($u, max((1, $offset - $parse:lead-in))))))"/>
    </xsl:if>
  </xsl:function>

  <!-- A place in words of our own, with the clues by which the driver finds the utterance's line. -->
  <xsl:function name="parse:place" as="element(parse:place)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="text" as="xs:string"/>
    <parse:place name="u" path="{lib:path($u, true())}" within="{$u/@xml:id}"
      quote="{lib:first-line($u/text()[normalize-space()][1])}">{$text}</parse:place>
  </xsl:function>

  <xsl:template match="parse:place" mode="lib:place" as="element(ts:place)">
    <ts:place><xsl:sequence select="@*, node()"/></ts:place>
  </xsl:template>

  <!-- An utterance as a message names it: by its speaker or tier, and its time or id. -->
  <xsl:function name="parse:whereabouts" as="xs:string">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="speaker" as="element()?" select="($u/@who, $u/../@who, $u/../@ana)[1] ! id(lib:target(.))"/>
    <xsl:variable name="name" as="xs:string" select="($speaker/@n, $speaker/@xml:id, 'An unnamed speaker')[1]"/>
    <xsl:variable name="time" as="xs:decimal?" select="lib:time-at(($u/@start, $u/../@start)[1])"/>
    <xsl:sequence select="if (exists($time)) then $name || ' at ' || $time || ' s' else $name || ' in ' || $u/@xml:id"/>
  </xsl:function>

</xsl:stylesheet>
