<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to SubRip subtitles (.srt).

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.srt
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:srt="urn:tei-spoken:private:srt"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/subtitles/writer.xsl"/>

  <xd:doc><xd:desc>Writes the content of an annotation as the text of an SRT cue.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-srt" on-no-match="text-only-copy"/>

  <xsl:template match="/">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="speakers" as="map(xs:string, xs:string)" select="cue:speakers($score)"/>
    <xsl:variable name="label-widths" as="map(xs:string, xs:integer)"
      select="map:merge(map:keys($speakers) ! map:entry(., string-length(cue:bracketed($speakers(.), ())) + 2))"/>
    <xsl:sequence select="cue:report-losses($tei, $score, 'srt', ())"/>
    <xsl:variable name="cues" as="map(*)*" select="cue:cues($tei, $score, 'srt', $label-widths)"/>
    <xsl:sequence select="srt:report($cues, cue:point-times($score))"/>
    <xsl:call-template name="cue:write">
      <xsl:with-param name="cues" select="$cues"/>
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="format" select="'srt'"/>
      <xsl:with-param name="labels" select="$speakers"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="cue:block">
    <xsl:param name="text" as="xs:string"/>
    <xsl:text>{(?kept/@id, position())[1]}&#10;</xsl:text>
    <xsl:text>{lib:clock(?start, ','), '-->', lib:clock(?end, ','), ?kept/@settings}&#10;</xsl:text>
    <xsl:text>{srt:lines($text)}&#10;</xsl:text>
  </xsl:template>

  <xsl:template name="cue:text">
    <xsl:param name="turns" as="map(*)*"/>
    <xsl:for-each select="$turns">
      <xsl:variable name="speech" as="xs:string">
        <xsl:value-of><xsl:apply-templates select="?part" mode="ts:to-srt"/></xsl:value-of>
      </xsl:variable>
      <xsl:if test="position() gt 1">{cue:turn-break(.)}</xsl:if>
      <xsl:value-of select="cue:labelled($speech, .)"/>
    </xsl:for-each>
  </xsl:template>

  <!-- An arrow between digits would begin a cue, and a line of spaces would end one. -->
  <xsl:function name="srt:lines" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="without-arrows" as="xs:string"
      select="if (contains($text, '-->')) then replace($text, '([0-9]\s*)-(->\s*[0-9])', '$1$2') else $text"/>
    <xsl:sequence select="cue:lines(
      if (srt:has-blank-line($text)) then replace($without-arrows, '^[ \t]+$', '', 'm') else $without-arrows)"/>
  </xsl:function>

  <!-- Few lines end in a space, and the others are spared the regular expression. -->
  <xsl:function name="srt:has-blank-line" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="(ends-with($text, ' ') or contains($text, ' &#10;') or contains($text, '&#9;'))
      and matches($text, '^[ \t]+$', 'm')"/>
  </xsl:function>

  <xsl:template match="cue:tag[@name][not(@closes)][srt:is-tag(.)]" mode="ts:to-srt" as="text()">
    <xsl:text>&lt;{@name, @value[string()]}></xsl:text>
  </xsl:template>

  <xsl:template match="cue:tag[@closes][srt:is-tag(.)]" mode="ts:to-srt" as="text()">
    <xsl:text>&lt;/{@name}></xsl:text>
  </xsl:template>

  <xsl:template match="cue:tag[@verbatim][srt:is-tag(.)]" mode="ts:to-srt" as="text()">
    <xsl:value-of select="@verbatim"/>
  </xsl:template>

  <xsl:function name="srt:is-tag" as="xs:boolean">
    <xsl:param name="tag" as="element(cue:tag)"/>
    <xsl:sequence select="$tag/@name = ('b', 'i', 'u', 's', 'font')
      or matches(lower-case($tag/@verbatim), '^(\{|&lt;/?([bius]|font)[ >])')"/>
  </xsl:function>

  <xsl:function name="srt:report" as="empty-sequence()">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="times" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="parts" as="element(ts:annotation)*" select="$cues?annotation"/>
    <xsl:variable name="reserved" as="xs:string"
      select="'&lt;/?([bius]|font)( [^&lt;>]*)?>|\{\\.*\}|[0-9]\s*-->\s*[0-9]'"/>
    <xsl:sequence select="
      cue:report-styles($parts ! cue:tag[not(@closes)][not(srt:is-tag(.) or text()) or string(@classes)])"/>
    <xsl:sequence select="ts:loss('lost-anchors', 'SRT has no times within a cue, such as those of words.',
      for $cue in $cues[?annotation/tei:anchor] ! cue:in-milliseconds(.)
      return $cue?annotation[tei:anchor[not($times(@synch) = ($cue?start, $cue?end))]])"/>
    <xsl:sequence select="ts:loss('reserved-text',
      'SRT has no escapes: text that looks like a tag will be taken for one, and an arrow between times is written
        with one hyphen.',
      $parts[contains(., '>') or contains(., '}')][text()[matches(lower-case(.), $reserved)]])"/>
    <xsl:sequence select="ts:loss('lost-line-break', 'To SRT a line of spaces is empty; it is left out.',
      $parts[srt:has-blank-line(.)][srt:has-blank-line(cue:with-tag-marks(.))])"/>
  </xsl:function>

</xsl:stylesheet>
