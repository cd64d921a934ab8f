<?xml version="1.0" encoding="UTF-8"?>
<!-- Divides a turn into segments at each Sync, and a segment into the parts of its speakers at each Who. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A segment is a map of its "sync", which the start of a turn may lack, its leading "backgrounds" and "parts". -->
  <xsl:function name="trs:segments" as="map(*)*" cache="yes">
    <xsl:param name="turn" as="element(Turn)"/>
    <xsl:sequence select="trs:check-times($turn)"/>
    <xsl:for-each-group select="$turn/(* | text()[normalize-space()])" group-starting-with="Sync">
      <xsl:variable name="nodes" as="node()*" select="current-group()[not(self::Sync)]"/>
      <xsl:variable name="backgrounds" as="element(Background)*" select="trs:leading-backgrounds($nodes)"/>
      <xsl:variable name="parts" as="map(*)*">
        <xsl:call-template name="trs:parts">
          <xsl:with-param name="turn" select="$turn"/>
          <xsl:with-param name="nodes" select="subsequence($nodes, count($backgrounds) + 1)"/>
          <xsl:with-param name="segment-id" select="trs:id($turn) || '.' || position()"/>
          <xsl:with-param name="start" select="lib:seconds((self::Sync/@time, $turn/@startTime)[1])"/>
          <xsl:with-param name="end" select="lib:seconds((following-sibling::Sync[1]/@time, $turn/@endTime)[1])"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:sequence select="map {'sync': self::Sync, 'backgrounds': $backgrounds, 'parts': $parts}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    A part is a map:

      id, section    the ids of its utterance and of its section
      who            its Who, if it has one
      opener         the element that it follows, for the line in messages
      speaker        Transcriber's id of the speaker, or ''
      start, end     seconds
      content        its text nodes, events, comments and the Backgrounds among them; without any it is no utterance
      before, after  its other Backgrounds
  -->
  <xsl:template name="trs:parts" as="map(*)*">
    <xsl:param name="turn" as="element(Turn)"/>
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="segment-id" as="xs:string"/>
    <xsl:param name="start" as="xs:decimal"/>
    <xsl:param name="end" as="xs:decimal"/>
    <xsl:for-each-group select="$nodes" group-starting-with="Who">
      <xsl:variable name="nb" as="xs:double" select="number((self::Who/@nb, 1)[1])"/>
      <xsl:variable name="speaker" as="xs:string" select="string(tokenize($turn/@speaker)[position() eq $nb])"/>
      <xsl:if test="self::Who and not($speaker)">
        <xsl:sequence select="ts:warn('missing-speaker', 'A Who names a speaker that its turn does not have.', .)"/>
      </xsl:if>
      <xsl:if test="$end lt $start">
        <xsl:sequence
          select="ts:warn('reversed-segment', 'A segment ends before it starts, and is given no length.', $turn)"/>
      </xsl:if>
      <xsl:variable name="members" as="node()*" select="current-group()[not(self::Who)]"/>
      <xsl:variable name="before" as="element(Background)*" select="trs:leading-backgrounds($members)"/>
      <xsl:variable name="rest" as="node()*" select="subsequence($members, count($before) + 1)"/>
      <xsl:variable name="after" as="element(Background)*"
        select="if ($rest[self::Background]) then trs:trailing-backgrounds($rest, $start, $end) else ()"/>
      <xsl:sequence select="map {
        'id': $segment-id || '.' || position(), 'section': trs:id($turn/..),
        'who': self::Who, 'opener': (self::*, preceding-sibling::*[1], $turn)[1], 'speaker': $speaker,
        'start': $start, 'end': max(($start, $end)),
        'content': $rest except $after, 'before': $before, 'after': $after}"/>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:function name="trs:check-times" as="item()*">
    <xsl:param name="turn" as="element(Turn)"/>
    <xsl:variable name="untimed" as="element()*" select="
      $turn[not(@startTime and @endTime and parent::Section[@startTime and @endTime])],
      $turn/(Sync | Background)[not(@time)]"/>
    <xsl:if test="$untimed">
      <xsl:sequence
        select="ts:fail('bad-time', 'A turn, its section, a Sync or a Background lacks a time.', $untimed[1])"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
