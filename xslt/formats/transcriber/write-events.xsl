<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes events and comments. The score holds text alone, so they pass through it between noncharacters: U+FDD0 at
  either end, and U+FDD1 between their element name, type, extent and description.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- In parsed speech, an event is written in the notation of its convention, if that has one. -->
  <xsl:template mode="ts:render" as="text()"
    match="tei:u[not(lib:is-parsed(.) and lib:convention-of(.))]//(tei:vocal | tei:kinesic | tei:incident)">
    <xsl:apply-templates select="." mode="trs:encode"/>
  </xsl:template>

  <xsl:template match="tei:u//tei:note" mode="ts:render" as="text()">
    <xsl:value-of select="trs:encoded('Comment', '', '', lib:rendered-text(.//text()))"/>
  </xsl:template>

  <xsl:mode name="trs:encode" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="tei:vocal | tei:kinesic | tei:incident" mode="trs:encode" as="text()">
    <xsl:variable name="type" as="xs:string?" select="@type[. = ('lexical', 'pronounce', 'language', 'entities')]"/>
    <xsl:value-of select="trs:encoded('Event', ($type, 'noise')[1], trs:extent(.), trs:description(.))"/>
  </xsl:template>

  <xsl:template match="tei:vocal[@type = 'vocal']" mode="trs:encode" as="text()">
    <xsl:value-of select="trs:encoded('Vocal', 'noise', trs:extent(.), trs:description(.))"/>
  </xsl:template>

  <xsl:function name="trs:extent" as="xs:string">
    <xsl:param name="event" as="element()"/>
    <xsl:sequence select="($event/@subtype[. = ('begin', 'end', 'previous', 'next')], 'instantaneous')[1]"/>
  </xsl:function>

  <xsl:function name="trs:description" as="xs:string">
    <xsl:param name="event" as="element()"/>
    <xsl:sequence select="string-join($event/tei:desc ! lib:rendered-text(.//text()), '; ')"/>
  </xsl:function>

  <xsl:function name="trs:encoded" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="extent" as="xs:string"/>
    <xsl:param name="description" as="xs:string"/>
    <xsl:sequence select="'&#xFDD0;' || string-join(($name, $type, $extent, $description), '&#xFDD1;') || '&#xFDD0;'"/>
  </xsl:function>

  <!-- Its groups are the parameters of trs:encoded. As it is static, Saxon compiles the expression only once. -->
  <xsl:variable name="trs:encoded-event" as="xs:string" static="yes"
    select="'&#xFDD0;(Event|Vocal|Comment)&#xFDD1;(\w*)&#xFDD1;(\w*)&#xFDD1;([^&#xFDD0;]*)&#xFDD0;'"/>

  <!-- An event counts as one word, whatever spaces its description has. -->
  <xsl:function name="trs:words" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="analyze-string($text, $trs:encoded-event || '|[^\s&#xFDD0;]+')/*:match ! string()"/>
  </xsl:function>

  <!-- The text and its events, each on a line of its own as Transcriber saves them. -->
  <xsl:function name="trs:with-events" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" regex="{$trs:encoded-event}">
      <xsl:matching-substring>
        <xsl:sequence select="trs:event(regex-group(1), regex-group(2), regex-group(3), regex-group(4)), $trs:line"/>
      </xsl:matching-substring>
      <xsl:non-matching-substring>
        <xsl:if test="normalize-space()">
          <xsl:text>{.}&#10;</xsl:text>
        </xsl:if>
      </xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="trs:event" as="element()">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="extent" as="xs:string"/>
    <xsl:param name="description" as="xs:string"/>
    <xsl:element name="{$name}">
      <xsl:attribute name="desc" select="$description"/>
      <xsl:if test="$name eq 'Event'">
        <xsl:attribute name="type" select="$type"/>
        <xsl:attribute name="extent" select="$extent"/>
      </xsl:if>
    </xsl:element>
  </xsl:function>

</xsl:stylesheet>
