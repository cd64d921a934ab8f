<?xml version="1.0" encoding="UTF-8"?>
<!-- Speakers as labels before the text (labels.xsl): at each change of speaker, and wherever the source had one. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="labels.xsl"/>

  <!-- The label of a part, or '' if it needs none. write-cues.xsl describes $file. -->
  <xsl:function name="cue:needed-label" as="xs:string">
    <xsl:param name="part" as="element(ts:annotation)"/>
    <xsl:param name="before" as="element(ts:annotation)?"/>
    <xsl:param name="kept" as="element()*"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="name" as="xs:string?" select="$file?labels($part/../@id)"/>
    <xsl:variable name="is-needed" as="xs:boolean" select="$name and (not($name = $before ! $file?labels(../@id))
      or $kept/@label or $part is $file?named-again or cue:misleads($part, $file?native))"/>
    <xsl:sequence select="
      if (not($is-needed)) then ''
      else if ($kept) then cue:kept-label($name, $kept)
      else cue:bracketed($name, ()) || ': '"/>
  </xsl:function>

  <!-- A name that stood only once would be read as text, so a monologue has it on its second cue too. -->
  <xsl:function name="cue:named-again" as="element(ts:annotation)?">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="labels" as="map(xs:string, xs:string)"/>
    <xsl:if test="count(distinct-values($cues?annotation ! string($labels(../@id)))) eq 1">
      <xsl:sequence select="head($cues[2]?annotation)"/>
    </xsl:if>
  </xsl:function>

  <!-- A name is also repeated where the first words could be taken for another, or for a change of speaker. -->
  <xsl:function name="cue:misleads" as="xs:boolean">
    <xsl:param name="part" as="element(ts:annotation)"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:variable name="line" as="xs:string" select="substring-before($part || '&#10;', '&#10;')"/>
    <xsl:sequence select="if ($native) then cue:is-clear(cue:label($line)) else cue:may-change-speaker($line)"/>
  </xsl:function>

  <xsl:function name="cue:kept-label" as="xs:string">
    <xsl:param name="speaker" as="xs:string"/>
    <xsl:param name="kept" as="element()+"/>
    <xsl:variable name="wrap" as="xs:double" select="number(($kept/@wrap)[1])"/>
    <xsl:variable name="name" as="xs:string" select="
      if (substring($speaker, $wrap, 1) ne ' ') then $speaker
      else substring($speaker, 1, $wrap - 1) || '&#10;' || substring($speaker, $wrap + 1)"/>
    <xsl:sequence select="
      ($kept/@lead)[1] || cue:bracketed($name, string(($kept/@label)[1])) || ($kept/@colon, ': ')[1]"/>
  </xsl:function>

  <!-- A name that would pass for ordinary words goes in brackets. -->
  <xsl:function name="cue:bracketed" as="xs:string" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="form" as="xs:string?"/>
    <xsl:variable name="is-plain" as="xs:boolean"
      select="if ($form) then $form eq 'plain' else cue:is-name($name) and not(matches($name, '[:：&lt;>]'))"/>
    <xsl:variable name="brackets" as="xs:string?" select="$form[. ne 'brackets'] ! $cue:brackets(.)"/>
    <xsl:sequence select="
      if ($is-plain) then $name
      else if ($brackets) then substring($brackets, 1, 1) || $name || substring($brackets, 2)
      else '[' || translate($name, '[]', '()') || ']'"/>
  </xsl:function>

  <!-- The text of a turn with its label, which may have stood after some of its tags. -->
  <xsl:function name="cue:labelled" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="turn" as="map(*)"/>
    <xsl:variable name="count" as="xs:string?" select="($turn?kept/@tags[matches(., '^[1-9]$')])[1]"/>
    <xsl:variable name="speech" as="xs:string?"
      select="$count ! replace($text, '^(&lt;[^&lt;>]*>|\{[^{}]*\}){1,' || . || '}', '')"/>
    <xsl:sequence select="
      if (empty($speech)) then $turn?label || $text
      else substring($text, 1, string-length($text) - string-length($speech)) || $turn?label || $speech"/>
  </xsl:function>

  <!-- What parts a turn from the one before it in its cue. -->
  <xsl:function name="cue:turn-break" as="xs:string">
    <xsl:param name="turn" as="map(*)"/>
    <xsl:sequence select="if ($turn?kept/@inline and $turn?label) then '' else '&#10;'"/>
  </xsl:function>

  <xsl:function name="cue:report-unnamed" as="empty-sequence()">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="labels" as="map(xs:string, xs:string)"/>
    <xsl:variable name="parts" as="element(ts:annotation)*" select="$cues?annotation"/>
    <xsl:variable name="unnamed" as="element(ts:annotation)*" select="for-each-pair($parts, tail($parts),
      function ($before, $part) {$part[$labels($before/../@id) and not($labels(../@id))]})"/>
    <xsl:sequence select="ts:loss('lost-speakers', 'A cue without a name seems to go on with the speaker before it.',
      $unnamed[not(cue:may-change-speaker(.))])"/>
  </xsl:function>

</xsl:stylesheet>
