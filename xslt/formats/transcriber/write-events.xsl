<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes events and comments. The score holds text alone, so they pass through it between noncharacters: U+FDD0 at
  either end, and U+FDD1 between their element name, type, extent and description.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- In parsed speech, an event is written in the notation of its convention. -->
  <xsl:template match="tei:u[not(lib:is-parsed(.))]//(tei:vocal | tei:kinesic | tei:incident)" mode="ts:render"
    as="text()">
    <xsl:value-of select="trs:encoded(if (self::tei:vocal/@type = 'vocal') then 'Vocal' else 'Event',
      (@type[. = ('lexical', 'pronounce', 'language', 'entities')], 'noise')[1],
      (@subtype[. = ('begin', 'end', 'previous', 'next')], 'instantaneous')[1], string-join(tei:desc, '; '))"/>
  </xsl:template>

  <xsl:template match="tei:u//tei:note" mode="ts:render" as="text()">
    <xsl:value-of select="trs:encoded('Comment', '', '', .)"/>
  </xsl:template>

  <xsl:function name="trs:encoded" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="extent" as="xs:string"/>
    <xsl:param name="description" as="xs:string"/>
    <xsl:sequence select="'&#xFDD0;' || string-join(($name, $type, $extent, $description), '&#xFDD1;') || '&#xFDD0;'"/>
  </xsl:function>

  <xsl:variable name="trs:encoding" as="xs:string"
    select="'&#xFDD0;(Event|Vocal|Comment)&#xFDD1;(\w*)&#xFDD1;(\w*)&#xFDD1;([^&#xFDD0;]*)&#xFDD0;'"/>

  <xsl:function name="trs:words" as="xs:string*">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="analyze-string($text, $trs:encoding || '|[^\s&#xFDD0;]+')/*:match ! string()"/>
  </xsl:function>

  <xsl:function name="trs:with-events" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" regex="{$trs:encoding}">
      <xsl:matching-substring>
        <xsl:element name="{regex-group(1)}">
          <xsl:attribute name="desc" select="regex-group(4)"/>
          <xsl:if test="regex-group(1) eq 'Event'">
            <xsl:attribute name="type" select="regex-group(2)"/>
            <xsl:attribute name="extent" select="regex-group(3)"/>
          </xsl:if>
        </xsl:element>
        <xsl:sequence select="$trs:line"/>
      </xsl:matching-substring>
      <xsl:non-matching-substring>
        <xsl:if test="normalize-space()">
          <xsl:text>{.}&#10;</xsl:text>
        </xsl:if>
      </xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- The changes of background. One that nothing follows at once is switched off, unless it lasts to the end. -->
  <xsl:variable name="trs:backgrounds" as="element(Background)*">
    <xsl:variable name="noises" as="element()*"
      select="$trs:score/ts:tier[@role ne 'annotation'][@type = 'background']/ts:annotation[@start]"/>
    <xsl:variable name="offs" as="element()*" select="$trs:kept[self::Background][exists(trs:time(@time))]"/>
    <xsl:perform-sort>
      <xsl:sort select="xs:decimal(@time)"/>
      <xsl:for-each select="$offs">
        <Background time="{trs:time(@time)}" type="{@type}" level="off"/>
      </xsl:for-each>
      <xsl:for-each select="$noises">
        <Background time="{$trs:times(@start)}"
          type="{(normalize-space(replace(., ' \(.*\)$|[^\c\s]', ''))[.], 'other')[1]}">
          <xsl:for-each select="replace(.[matches(., ' \([\c ]+\)$')], '.* \(|\)$', '')[.]">
            <xsl:attribute name="level" select="."/>
          </xsl:for-each>
        </Background>
        <xsl:if test="
          not($trs:times(@end) = ($noises/@start ! $trs:times(.), $offs/@time ! trs:time(.), max($trs:times?*)))">
          <Background time="{$trs:times(@end)}" type="other" level="off"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:perform-sort>
  </xsl:variable>

</xsl:stylesheet>
