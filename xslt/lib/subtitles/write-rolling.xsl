<?xml version="1.0" encoding="UTF-8"?>
<!-- Rolls captions again as their source had them (rolling.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="rolled-line.xsl"/>

  <!-- The new $text of a cue below the lines that it carries over. -->
  <xsl:function name="cue:rolled" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="text-before" as="xs:string"/>
    <xsl:param name="kept" as="element()*"/>
    <xsl:variable name="carried" as="xs:string?"
      select="($kept/@carried[. castable as xs:integer])[1] ! cue:carried-lines($text-before, xs:integer(.))"/>
    <xsl:variable name="new" as="xs:string" select="if ($kept/@classed) then cue:classed($text) else $text"/>
    <xsl:sequence select="if ($new) then $carried || $new else replace($carried, '\n$', '')"/>
  </xsl:function>

  <!-- The cues that only show for a while longer the lines of one that ends at $after. -->
  <xsl:function name="cue:holds" as="map(*)*">
    <xsl:param name="entries" as="element(hold)*"/>
    <xsl:param name="after" as="xs:integer"/>
    <xsl:iterate select="$entries">
      <xsl:param name="reached" as="xs:integer" select="$after"/>
      <xsl:variable name="start" as="xs:integer" select="cue:milliseconds($reached * 0.001 + sum(lib:number(@gap)))"/>
      <xsl:variable name="end" as="xs:integer" select="cue:milliseconds($start * 0.001 + sum(lib:number(@length)))"/>
      <xsl:sequence select="map {'start': $start, 'end': $end, 'kept': .}"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="$end"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
