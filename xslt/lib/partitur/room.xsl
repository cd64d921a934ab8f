<?xml version="1.0" encoding="UTF-8"?>
<!--
  Gives room (lib:with-room) to words between two anchors of one time too, so that each has an event and its annotations
  still meet it. For that, the stretches between a tier's anchors are for a moment a tier of their own.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../from-tei/room/slots.xsl"/>

  <!-- The score is one whose annotations have their anchors. -->
  <xsl:function name="lib:with-room-for-words" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="stretches" as="element(ts:tier)*"
      select="$score/ts:tier[@role = 'speech'][*/@start][*/tei:anchor] ! lib:tier-of-stretches(.)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
    <xsl:variable name="cramped" as="element(ts:tier)*" select="$stretches[*[$times(@start) eq $times(@end)]]"/>
    <xsl:variable name="roomy" as="element(ts:score)"
      select="lib:with-room(if ($cramped) then lib:rebuilt($score, ($score/*, $cramped)) else $score)"/>
    <xsl:variable name="children" as="element()*">
      <xsl:apply-templates select="if ($cramped) then $roomy/* else ()" mode="lib:move-anchors"/>
    </xsl:variable>
    <xsl:sequence select="if ($cramped) then lib:rebuilt($roomy, $children) else $roomy"/>
  </xsl:function>

  <!-- Where a writer has marked the tokens with elements of its own, a stretch without one is only notation. -->
  <xsl:function name="lib:tier-of-stretches" as="element(ts:tier)">
    <xsl:param name="speech" as="element(ts:tier)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($speech/..)"/>
    <ts:tier id="{$speech/@id} stretches" name="{$speech/@name}" role="annotation" parent="{$speech/@id}"
      relation="inclusion" derived="stretches">
      <xsl:for-each select="$speech/*[tei:anchor]">
        <xsl:variable name="id" as="xs:string" select="@id"/>
        <xsl:variable name="points" as="xs:string+"
          select="@start, *[lib:is-boundary(.)] ! lib:target(@synch), @end"/>
        <xsl:variable name="has-marks" as="xs:boolean" select="exists(*[not(self::tei:anchor)])"/>
        <xsl:for-each-group select="., node()" group-starting-with="*[lib:is-boundary(.)]">
          <xsl:variable name="i" as="xs:integer" select="position()"/>
          <xsl:variable name="text" as="xs:string" select="string-join(tail(current-group()))"/>
          <xsl:variable name="has-word" as="xs:boolean" select="matches($text, '[\p{L}\p{N}]')
            and (not($has-marks) or tail(current-group())[self::*][not(self::tei:anchor)])"/>
          <xsl:if test="$has-word and $times($points[$i]) le $times($points[$i + 1])">
            <ts:annotation id="{$id} {$i}" start="{$points[$i]}" end="{$points[$i + 1]}">{$text}</ts:annotation>
          </xsl:if>
        </xsl:for-each-group>
      </xsl:for-each>
    </ts:tier>
  </xsl:function>

  <xsl:mode name="lib:move-anchors" on-no-match="deep-copy"/>

  <xsl:template match="ts:tier[@derived = 'stretches']" mode="lib:move-anchors" priority="1"/>

  <xsl:template match="ts:tier[@role = 'speech']" mode="lib:move-anchors" as="element(ts:tier)">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="ts:annotation[tei:anchor]" mode="lib:move-anchors" as="element(ts:annotation)">
    <xsl:variable name="utterance" as="element(ts:annotation)" select="."/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each-group select="., node()" group-starting-with="*[lib:is-boundary(.)]">
        <xsl:variable name="stretch" as="element()?"
          select="key('lib:identified', $utterance/@id || ' ' || position())"/>
        <xsl:sequence select="if ($stretch) then lib:anchor-at($stretch/@start) else self::tei:anchor"/>
        <xsl:sequence select="tail(current-group()), $stretch ! lib:anchor-at(@end)"/>
      </xsl:for-each-group>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="lib:anchor-at" as="element(tei:anchor)">
    <xsl:param name="point" as="xs:string"/>
    <tei:anchor synch="#{$point}"/>
  </xsl:function>

</xsl:stylesheet>
