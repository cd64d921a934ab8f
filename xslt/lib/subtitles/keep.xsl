<?xml version="1.0" encoding="UTF-8"?>
<!-- What xenoData says about cues: their identifiers, settings, order and layout, and which utterances shared one. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="cue:kept" as="element(tei:xenoData)*">
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:variable name="parts" as="element(part)*" select="$cues ! part"/>
    <xsl:variable name="layout" as="element()*">
      <xsl:sequence select="cue:order($cues), $cues ! tail(part) ! cue:join(.)"/>
      <xsl:sequence select="$parts ! cue:entry(., @* except (@speaker, @classes))"/>
      <xsl:sequence select="$cues ! cue:entry(part[1], (@above, @below, @carried, @classed))"/>
      <xsl:sequence select="$cues ! hold ! cue:hold(., $format)"/>
    </xsl:variable>
    <xsl:sequence select="
      lib:keep($format, 'identifiers', 'the identifiers of cues', $cues[@id ne @number] ! cue:entry(part[1], @id))"/>
    <xsl:sequence select="
      lib:keep($format, 'settings', 'the settings of cues', $cues[@settings] ! cue:entry(part[1], @settings))"/>
    <xsl:sequence select="
      lib:keep($format, 'classes', 'the style classes of voices', $parts[@classes] ! cue:entry(., @classes))"/>
    <xsl:sequence select="lib:keep($format, 'layout', (), $layout)"/>
  </xsl:function>

  <xsl:function name="cue:entry" as="element(cue)?">
    <xsl:param name="part" as="element(part)"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:if test="$attributes">
      <cue ref="#{cue:id($part)}"><xsl:sequence select="$attributes"/></cue>
    </xsl:if>
  </xsl:function>

  <!-- Every cue of SRT has a number, so there it need not be kept if it only counts. -->
  <xsl:function name="cue:hold" as="element(hold)">
    <xsl:param name="hold" as="element(hold)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="count" as="attribute(id)?" select="$hold[$format eq 'srt']/@id[. eq ../@number]"/>
    <hold ref="#{cue:id($hold/../part[1])}"><xsl:sequence select="$hold/(@* except (@number, $count))"/></hold>
  </xsl:function>

  <!-- Blocks stand in time order, which says nothing about cues that begin together or are out of order. -->
  <xsl:function name="cue:order" as="element(order)?">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:variable name="starts" as="xs:decimal*" select="$cues ! xs:decimal(@start)"/>
    <xsl:variable name="by-time" as="xs:boolean" select="lib:ascending($starts)"/>
    <xsl:if test="not($by-time and lib:all-distinct($starts))">
      <order by-time="{$by-time}" ids="{$cues ! cue:id(part[1])}"/>
    </xsl:if>
  </xsl:function>

  <!-- Ties a later part of a cue to the first. -->
  <xsl:function name="cue:join" as="element(join)">
    <xsl:param name="part" as="element(part)"/>
    <join ref="#{cue:id($part)}" cue="{cue:id($part/../part[1])}" position="{count($part/preceding-sibling::part)}"/>
  </xsl:function>

</xsl:stylesheet>
