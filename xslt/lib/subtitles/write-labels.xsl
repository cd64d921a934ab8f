<?xml version="1.0" encoding="UTF-8"?>
<!-- Speakers as labels before the text (labels.xsl): at each change of speaker, and wherever the source had one. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="labels.xsl"/>

  <!--
    Gives each cue its "turns": for each of its parts a map of the "part", its "speaker", the "previous" speaker, what
    xenoData has "kept" of it, and the "label" to write. A speaker who is not known is ''.
  -->
  <xsl:function name="cue:with-turns" as="map(*)*">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="speakers" as="map(xs:string, xs:string)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = $format"/>
    <xsl:variable name="has-labels" as="xs:boolean" select="exists(lib:kept($tei, $format)[@label])"/>
    <xsl:variable name="voices" as="xs:string*" select="$cues ! string($speakers(?parts[last()]/../@id))"/>
    <!-- A name that stood only once would be read as text. -->
    <xsl:variable name="is-monologue" as="xs:boolean" select="not($native) and count(distinct-values($voices)) eq 1"/>
    <xsl:for-each select="$cues">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="names" as="xs:string+"
        select="string($voices[$i - 1]), ?parts ! string($speakers(../@id))"/>
      <xsl:variable name="turns" as="map(*)+">
        <xsl:for-each select="?parts">
          <xsl:variable name="j" as="xs:integer" select="position()"/>
          <xsl:variable name="speaker" as="xs:string" select="$names[$j + 1]"/>
          <xsl:variable name="kept" as="element()*"
            select="if ($has-labels) then lib:kept($tei, $format, @id)[self::cue] else ()"/>
          <xsl:variable name="needs-label" as="xs:boolean"
            select="$speaker ne $names[$j] or $kept/@label or $is-monologue and $i eq 2 or cue:misleads(., $native)"/>
          <xsl:sequence select="map {'part': ., 'speaker': $speaker, 'previous': $names[$j], 'kept': $kept,
            'label': if ($speaker and $needs-label) then cue:label-of($speaker, $kept) else ''}"/>
        </xsl:for-each>
      </xsl:variable>
      <!-- A new map takes far less memory than one that map:put has made. -->
      <xsl:sequence select="map {
        'id': ?id, 'parts': ?parts, 'start': ?start, 'end': ?end, 'kept': ?kept, 'holds': ?holds, 'turns': $turns}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A name is also repeated where the first words could be taken for another, or for a change of speaker. -->
  <xsl:function name="cue:misleads" as="xs:boolean">
    <xsl:param name="part" as="element(ts:annotation)"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:variable name="line" as="xs:string" select="substring-before($part || '&#10;', '&#10;')"/>
    <xsl:sequence select="if ($native) then cue:is-clear(cue:label($line)) else cue:may-change-speaker($line)"/>
  </xsl:function>

  <xsl:function name="cue:label-of" as="xs:string">
    <xsl:param name="speaker" as="xs:string"/>
    <xsl:param name="kept" as="element()*"/>
    <xsl:sequence select="if ($kept) then cue:kept-label($speaker, $kept) else cue:bracketed($speaker, ()) || ': '"/>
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

  <xsl:function name="cue:report-turns" as="empty-sequence()">
    <xsl:param name="turns" as="map(*)*"/>
    <xsl:variable name="unnamed" as="element(ts:annotation)*" select="$turns[?previous and not(?speaker)]?part"/>
    <xsl:sequence select="ts:loss('lost-speakers', 'A cue without a name seems to go on with the speaker before it.',
      $unnamed[not(cue:may-change-speaker(.))])"/>
  </xsl:function>

</xsl:stylesheet>
