<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to SubRip subtitles (.srt).

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.srt
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:srt="urn:tei-spoken:private:srt"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/subtitles/writer.xsl"/>
  <xsl:include href="speakers.xsl"/>

  <xd:doc><xd:desc>Writes the content of an annotation as the text of an SRT cue.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-srt" on-no-match="text-only-copy"/>

  <xsl:template match="/" as="text()*">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="cues" as="map(*)*" select="cue:cues($tei, $score, 'srt')"/>
    <xsl:variable name="parts" as="element(ts:annotation)*" select="$cues?parts"/>
    <xsl:variable name="speakers" as="map(*)"
      select="if (srt:speakers-allowed()) then cue:speakers($score) else map {}"/>
    <xsl:variable name="names" as="xs:string*" select="$cues ! string($speakers(?parts[1]/../@id))"/>
    <xsl:sequence select="
      lib:report-losses($tei, $score, 'srt', ('speakers'[srt:speakers-allowed()], 'styles')),
      cue:report-styles($parts ! cue:tag[not(@closes)][not(srt:is-tag(.)) and not(text()) or string(@classes)]),
      ts:loss('lost-anchors', 'SRT has no times within a cue, such as those of words.', $parts[tei:anchor]),
      ts:loss('lost-speakers', 'In SRT a cue without a name seems to go on with the speaker before it.',
        $cues[let $i := position() return $names[$i - 1] and not($names[$i])]?parts),
      ts:loss('reserved-text',
        'SRT has no escapes: text that looks like a tag will be taken for one, and an arrow between times is written
          with one hyphen.',
        $parts[text()[matches(., '&lt;/?([bius]|font)( [^&lt;>]*)?>|\{\\.*\}|[0-9]\s*-->\s*[0-9]', 'i')]]),
      ts:loss('lost-line-break', 'To SRT a line of spaces is empty; it is left out.',
        $parts[matches(., '^[ \t]+$', 'm')])"/>
    <xsl:for-each select="$cues">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'srt', ?id)"/>
      <xsl:variable name="said" as="xs:string">
        <xsl:value-of><xsl:apply-templates select="?parts" mode="ts:to-srt"/></xsl:value-of>
      </xsl:variable>
      <!-- A name is repeated where the first words could be taken for another. -->
      <xsl:variable name="label" as="xs:string?" select="$names[$i][.]
        [not(. = $names[$i - 1]) or $kept/@label or srt:label($said)] ! srt:labelled(., $kept/@label = 'brackets')"/>
      <xsl:text>{($kept/@id, $i)[1]}&#10;{lib:clock(?start, ','), '-->', lib:clock(?end, ','),
        $kept/@settings}&#10;</xsl:text>
      <xsl:text>{($label || $said) => replace('([0-9]\s*)-(->\s*[0-9])', '$1$2') => replace('^[ \t]+$', '', 'm')
        => cue:lines()}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

  <!-- A name that would pass for ordinary words goes in brackets. -->
  <xsl:function name="srt:labelled" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="brackets" as="xs:boolean"/>
    <xsl:sequence select="if (not($brackets) and srt:name(srt:label($name || ': ')) eq $name) then $name || ': '
      else '[' || translate($name, '[]', '()') || ']: '"/>
  </xsl:function>

  <xsl:function name="srt:is-tag" as="xs:boolean">
    <xsl:param name="tag" as="element(cue:tag)"/>
    <xsl:sequence select="$tag/@name = ('b', 'i', 'u', 's', 'font')
      or matches($tag/@verbatim, '^(\{|&lt;/?([bius]|font)[ >])', 'i')"/>
  </xsl:function>

  <xsl:template match="cue:tag[srt:is-tag(.)]" mode="ts:to-srt" as="text()">
    <xsl:value-of select="(@verbatim, '&lt;' || @closes ! '/' || @name || @value[string()] ! (' ' || .) || '>')[1]"/>
  </xsl:template>

</xsl:stylesheet>
