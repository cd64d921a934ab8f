<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to WebVTT.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.vtt
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/subtitles/writer.xsl"/>

  <xd:doc><xd:desc>Whether times within an utterance, such as those of words, are written as WebVTT
    timestamps.</xd:desc></xd:doc>
  <xsl:param name="vtt-timestamps" as="xs:boolean" select="true()"/>

  <xd:doc><xd:desc>Writes the text and the styles of an annotation as WebVTT cue text.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-vtt" on-no-match="shallow-skip"/>

  <xsl:template match="/" as="text()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="cues" as="map(*)*" select="cue:cues($tei, $score, 'vtt')"/>
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = 'vtt'"/>
    <xsl:variable name="times" as="map(xs:string, xs:integer)"
      select="map:merge($score/ts:point[@time] ! map:entry('#' || @id, cue:milliseconds(xs:decimal(@time))))"/>
    <xsl:variable name="plan" as="map(*)"
      select="map {'tei': $tei, 'native': $native, 'times': $times, 'speakers': cue:speakers($score)}"/>
    <xsl:variable name="notes" as="element()*"
      select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[not(@type = 'property')]"/>
    <xsl:variable name="blocks" as="map(*)"
      select="vtt:blocks($notes, lib:kept($tei, 'vtt')[self::block], $cues, $native)"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'vtt', ('speakers', 'comments', 'styles')),
      cue:report-styles($cues?parts ! cue:tag[not(@closes or vtt:is-tag(.))]),
      ts:loss('lost-anchors', 'A point within an utterance is left out: it has no time or lies outside the cue, or
        vtt-timestamps is false.', for $cue in $cues return $cue?parts[tei:anchor
          [not($vtt-timestamps and $times(@synch) ge $cue?start and $times(@synch) le $cue?end)]]),
      ts:loss('reserved-text', 'A WebVTT note can hold neither an arrow nor an empty line; it is written with one
        hyphen, or without the line.', $notes[matches(., '-->|\n\n')])"/>
    <xsl:text>{cue:lines('WEBVTT' || lib:kept($tei, 'vtt')[self::header][1])}</xsl:text>
    <xsl:for-each select="$cues">
      <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'vtt', ?id)"/>
      <xsl:apply-templates select="$blocks(?id)" mode="ts:to-vtt"/>
      <xsl:text>&#10;{($kept/@id, if ($kept/@numbered) then position() else ()) ! (. || '&#10;')}</xsl:text>
      <xsl:text>{lib:clock(?start, '.'), '-->', lib:clock(?end, '.'), $kept/@settings}&#10;</xsl:text>
      <xsl:text>{cue:lines(string-join(for $part in ?parts return vtt:voice($part, ., $plan)))}</xsl:text>
    </xsl:for-each>
    <xsl:apply-templates select="$blocks('')" mode="ts:to-vtt"/>
  </xsl:template>

  <!-- Notes, styles and regions, by the id of the cue that they precede; under '' those that end the file. -->
  <xsl:function name="vtt:blocks" as="map(xs:string, element()+)">
    <xsl:param name="notes" as="element()*"/>
    <xsl:param name="styles" as="element()*"/>
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:variable name="ids" as="map(*)" select="map:merge($cues ! map:entry('#' || ?id, ?id))"/>
    <xsl:map>
      <xsl:for-each-group select="sort(($notes, $styles), (), function ($block) {$block[$native]/@n ! number()})"
        group-by="
        string(if ($native and self::tei:note and not(@target)) then () else ($ids(string(@target)), $cues[1]?id)[1])">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:template match="block" mode="ts:to-vtt" as="text()">
    <xsl:text>&#10;{cue:lines(.)}</xsl:text>
  </xsl:template>

  <xsl:template match="tei:note" mode="ts:to-vtt" as="text()">
    <xsl:text>&#10;{cue:lines('NOTE' || (if (@rend = 'block') then '&#10;' else ' '[string(current())]) || replace(.,
      '-+->', '->'))}</xsl:text>
  </xsl:template>

  <xsl:function name="vtt:voice" as="xs:string">
    <xsl:param name="part" as="element(ts:annotation)"/>
    <xsl:param name="cue" as="map(*)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($plan?tei, 'vtt', $part/@id)"/>
    <xsl:value-of>
      <xsl:for-each select="
        $plan?speakers($part/../@id)">{$kept/@before}&lt;v{$kept/@classes} {vtt:escaped(.)}></xsl:for-each>
      <xsl:iterate select="$part/node()">
        <xsl:param name="reached" as="xs:integer" select="$cue?start"/>
        <!--
          A timestamp lies strictly inside its cue and after the last one, though a WebVTT source may have had it
          otherwise.
        -->
        <xsl:variable name="time" as="xs:integer?" select="self::tei:anchor[$vtt-timestamps] ! $plan?times(@synch)
          [if ($plan?native) then . ge $cue?start and . le $cue?end else . gt $reached and . lt $cue?end]"/>
        <xsl:for-each select="$time">&lt;{lib:clock(., '.')}></xsl:for-each>
        <xsl:apply-templates select="." mode="ts:to-vtt"/>
        <xsl:next-iteration>
          <xsl:with-param name="reached" select="($time, $reached)[1]"/>
        </xsl:next-iteration>
      </xsl:iterate>
      <xsl:if test="$kept/@closed">&lt;/v>{$kept/@after}</xsl:if>
    </xsl:value-of>
  </xsl:function>

  <xsl:template match="text()" mode="ts:to-vtt" as="text()">
    <xsl:text>{vtt:escaped(.)}</xsl:text>
  </xsl:template>

  <xsl:template match="cue:tag[vtt:is-tag(.)]" mode="ts:to-vtt" as="text()">
    <xsl:value-of select="(@verbatim, '&lt;' || @closes ! '/' || string-join((@name, tokenize(@classes)), '.')
      || @value[string()] ! (' ' || translate(normalize-space(), '&lt;>', '')) || '>')[1]"/>
  </xsl:template>

  <xsl:function name="vtt:is-tag" as="xs:boolean">
    <xsl:param name="tag" as="element(cue:tag)"/>
    <xsl:sequence select="
      $tag/@name = ('b', 'i', 'u', 'c', 'lang', 'ruby', 'rt') or matches($tag/@verbatim, '^[&lt;&amp;]')"/>
  </xsl:function>

  <xsl:function name="vtt:escaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (not(matches($text, '[&amp;&lt;>&#xA0;&#x200E;&#x200F;]'))) then $text else $text
      => replace('&amp;', '&amp;amp;') => replace('&lt;', '&amp;lt;') => replace('>', '&amp;gt;')
      => replace('&#xA0;', '&amp;nbsp;') => replace('&#x200E;', '&amp;lrm;') => replace('&#x200F;', '&amp;rlm;')"/>
  </xsl:function>

</xsl:stylesheet>
