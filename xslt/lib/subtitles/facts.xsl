<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the facts of WebVTT and SRT files share. Unlike the readers, this cuts the text at its lines of times, and leaves
  markup and the repeated lines of rolling captions as they are written. See lib/facts.xsl.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="times.xsl"/>
  <xsl:include href="speakers.xsl"/>

  <!-- <cue id start end settings> for each cue, and <text> for each paragraph between them. -->
  <xsl:function name="cue:paragraphs" as="element()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="timings" as="xs:string*" select="tokenize($text, '\n')[cue:is-timing(.)]"/>
    <xsl:variable name="counts-milliseconds" as="xs:boolean"
      select="cue:counts-milliseconds($timings[not(cue:is-regular(., $format))], $timings, $format)"/>
    <xsl:variable name="paragraphs" as="element()*">
      <xsl:for-each select="tokenize(cue:parted($text), '\n\n+')[normalize-space()]">
        <xsl:variable name="lines" as="xs:string+" select="tokenize(., '\n')[. ne '']"/>
        <xsl:choose>
          <xsl:when test="cue:is-timing($lines[1]) or cue:is-timing($lines[2])">
            <xsl:sequence select="cue:cue($lines, $counts-milliseconds)"/>
          </xsl:when>
          <xsl:otherwise><text>{string-join($lines, '&#10;')}</text></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </xsl:variable>
    <!-- An empty line within the text of a cue is layout. -->
    <xsl:for-each-group select="$paragraphs" group-starting-with="cue | text[cue:stands-alone(., $format)]">
      <xsl:choose>
        <xsl:when test="self::cue">
          <cue><xsl:sequence select="@*"/>{string-join(current-group()[string()], '&#10;')}</cue>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="current-group()"/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cue:stands-alone" as="xs:boolean">
    <xsl:param name="paragraph" as="xs:string"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:sequence select="
      contains($paragraph, '->') or $format eq 'vtt' and matches($paragraph, '^(NOTE|STYLE|REGION)(\s|$)')"/>
  </xsl:function>

  <!-- The text with one empty line before each cue, and none after its number. -->
  <xsl:function name="cue:parted" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="times" as="xs:string" select="'[ \t]*[0-9:.,]+[ \t]*-->'"/>
    <xsl:variable name="tidied" as="xs:string" select="$text
      => replace('(^\s*WEBVTT.*\n)(' || $times || ')', '$1&#10;$2')
      => replace('\n[ \t]+\n((.*\S.*\n)?' || $times || ')', '&#10;&#10;$1')
      => replace('(^|\n\n)([ \t]*[0-9]+[ \t]*)\n\n+(' || $times || ')', '$1$2&#10;$3')"/>
    <xsl:sequence select="$tidied
      => replace('([^\n])\n([ \t]*[0-9]+[ \t]*\n' || $times || ')', '$1&#10;&#10;$2')
      => replace('([^\n]\n[^\n]+)\n(' || $times || ')', '$1&#10;&#10;$2')"/>
  </xsl:function>

  <xsl:function name="cue:cue" as="element(cue)">
    <xsl:param name="lines" as="xs:string+"/>
    <xsl:param name="counts-milliseconds" as="xs:boolean"/>
    <xsl:variable name="at" as="xs:integer" select="if (cue:is-timing($lines[1])) then 1 else 2"/>
    <xsl:variable name="fields" as="xs:string+" select="tokenize(replace($lines[$at], '-->', ' '))"/>
    <cue id="{normalize-space($lines[$at - 1])}" settings="{subsequence($fields, 3)}"
      start="{cue:seconds($fields[1], $counts-milliseconds)}" end="{cue:seconds($fields[2], $counts-milliseconds)}">
      <xsl:value-of select="subsequence($lines, $at + 1)[normalize-space()]" separator="&#10;"/>
    </cue>
  </xsl:function>

  <!-- The stretches of cue:tier-facts, by the labels in the cues. $text-of gives the words of some markup. -->
  <xsl:function name="cue:labelled-stretches" as="map(*)*">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:param name="text-of" as="function(xs:string) as xs:string"/>
    <xsl:for-each select="cue:with-speakers($cues)">
      <xsl:variable name="cue" as="element(cue)" select="."/>
      <xsl:sequence select="(if (stretch) then stretch else .) ! map {'cue': $cue, 'position': position(),
        'speaker': $text-of(string(@speaker)), 'text': $text-of(.), 'markup': string(),
        'lead': normalize-space(@lead)}"/>
    </xsl:for-each>
  </xsl:function>

  <!--
    Takes a map for each stretch of one speaker:

      cue         the cue that it stands in
      position    its place among the stretches of that cue
      speaker     a name, or ''
      text        its words
      markup      its words with their tags
      lead        the signs and tags before its label
  -->
  <xsl:function name="cue:tier-facts" as="element(ts:tier)*">
    <xsl:param name="stretches" as="map(*)*"/>
    <xsl:for-each-group select="for-each-pair($stretches, (map {}, $stretches), cue:with-order#2)" group-by="?speaker">
      <ts:tier ts:key="{if (?speaker) then ?speaker else 'speech'}">
        <xsl:if test="?speaker">
          <xsl:attribute name="speaker" select="?speaker"/>
        </xsl:if>
        <xsl:sequence select="current-group() ! cue:annotation-fact(.)"/>
      </ts:tier>
    </xsl:for-each-group>
    <xsl:if test="empty($stretches)">
      <ts:tier ts:key="speech"/>
    </xsl:if>
  </xsl:function>

  <!-- Where the times do not give the order of cues, a cue names the one that it "follows". -->
  <xsl:function name="cue:with-order" as="map(*)">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:param name="before" as="map(*)"/>
    <xsl:variable name="start" as="xs:decimal?" select="$before?cue/@start"/>
    <xsl:sequence select="
      if ($stretch?position eq 1 and $start ge xs:decimal($stretch?cue/@start))
      then map:put($stretch, 'follows', normalize-space($before?speaker || ' at ' || $start || ' s'))
      else $stretch"/>
  </xsl:function>

  <xsl:function name="cue:annotation-fact" as="element(ts:annotation)">
    <xsl:param name="stretch" as="map(*)"/>
    <!-- End tags at the end of a cue are optional. -->
    <xsl:variable name="markup" as="xs:string" select="replace($stretch?markup, '(&lt;/\w+>)+$', '')"/>
    <ts:annotation ts:start="{$stretch?cue/@start}" ts:end="{$stretch?cue/@end}">
      <xsl:sequence select="$stretch?cue/(@id, @settings)[string()]"/>
      <xsl:where-populated>
        <xsl:attribute name="markup" select="$markup[. ne $stretch?text]"/>
        <xsl:attribute name="place-in-cue" select="$stretch?position[. gt 1]"/>
        <xsl:attribute name="before-name" select="$stretch?lead"/>
        <xsl:attribute name="follows" select="$stretch?follows"/>
      </xsl:where-populated>
      <xsl:value-of select="$stretch?text"/>
    </ts:annotation>
  </xsl:function>

</xsl:stylesheet>
