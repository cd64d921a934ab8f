<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives cues (cues.xsl) what their source had around their "text": rows of spaces, and rolling (rolling.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="rolled-line.xsl"/>

  <!-- Other cues need no "text" beforehand, and are written one by one. -->
  <xsl:function name="cue:have-rolled" as="xs:boolean">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:sequence select="exists($cues?holds) or exists($cues?kept[@above or @below or @carried or @classed])"/>
  </xsl:function>

  <xsl:function name="cue:rolled" as="map(*)*">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:iterate select="$cues ! (., cue:holds(.))">
      <xsl:param name="text-before" as="xs:string" select="''"/>
      <xsl:variable name="kept" as="element()*" select="?kept"/>
      <xsl:variable name="carried" as="xs:string?"
        select="($kept/@carried[. castable as xs:integer])[1] ! cue:carried-lines($text-before, xs:integer(.))"/>
      <xsl:variable name="new" as="xs:string" select="if ($kept/@classed) then cue:classed(?text) else ?text"/>
      <xsl:variable name="text" as="xs:string"
        select="if ($new) then $carried || $new else replace($carried, '\n$', '')"/>
      <xsl:sequence select="map:put(., 'text', ($kept/@above)[1] || $text || ($kept/@below)[1])"/>
      <xsl:next-iteration>
        <xsl:with-param name="text-before" select="$text"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The cues after this one that only show its lines for a while longer. -->
  <xsl:function name="cue:holds" as="map(*)*">
    <xsl:param name="cue" as="map(*)"/>
    <xsl:iterate select="$cue?holds">
      <xsl:param name="reached" as="xs:integer" select="$cue?end"/>
      <xsl:variable name="start" as="xs:integer" select="cue:milliseconds($reached * 0.001 + sum(lib:number(@gap)))"/>
      <xsl:variable name="end" as="xs:integer" select="cue:milliseconds($start * 0.001 + sum(lib:number(@length)))"/>
      <xsl:sequence select="map {'start': $start, 'end': $end, 'text': '', 'kept': .}"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="$end"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
