<?xml version="1.0" encoding="UTF-8"?>
<!--
  An event with an extent says something of words. It becomes a stretch, as in a parsed convention: two anchors round
  the words, whose @rend is the extent, and a span with the description. An event stays as it is if its speaker has no
  words for it, or if its other end is missing or is another speaker's.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="trs:with-stretches" as="element(ts:tier)+">
    <xsl:param name="tiers" as="element(ts:tier)+"/>
    <xsl:variable name="ends" as="element()*" select="$tiers/ts:annotation/*[@subtype = ('begin', 'end')]"/>
    <xsl:variable name="in-order" as="element()*"
      select="sort($ends, (), function ($event) {xs:integer(substring-after($event/../@start, 'T'))})"/>
    <xsl:variable name="partners" as="map(xs:string, element())*">
      <xsl:for-each-group select="$in-order" group-by="string(@type), string()" composite="yes">
        <xsl:sequence select="for-each-pair(current-group(), tail(current-group()), trs:partners#2)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:apply-templates select="$tiers" mode="trs:stretches">
      <xsl:with-param name="partners" select="map:merge($partners)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- If two events of one description are the ends of a stretch: each by the generate-id of the other. -->
  <xsl:function name="trs:partners" as="map(xs:string, element())?">
    <xsl:param name="event" as="element()"/>
    <xsl:param name="next" as="element()"/>
    <xsl:if test="$event/@subtype eq 'begin' and $next/@subtype eq 'end' and $event/../.. is $next/../..">
      <xsl:sequence select="map {generate-id($event): $next, generate-id($next): $event}"/>
    </xsl:if>
  </xsl:function>

  <xsl:mode name="trs:stretches" on-no-match="deep-copy" on-multiple-match="fail"/>

  <xsl:template match="ts:tier" mode="trs:stretches" as="element(ts:tier)">
    <xsl:copy><xsl:apply-templates select="@*, *" mode="#current"/></xsl:copy>
  </xsl:template>

  <xsl:template match="ts:annotation[*/@subtype]" mode="trs:stretches" as="element(ts:annotation)">
    <xsl:param name="partners" as="map(xs:string, element())" tunnel="yes"/>
    <xsl:variable name="openers" as="element()*"
      select="*[trs:words-of(.) or @subtype = 'begin' and $partners(generate-id())]"/>
    <xsl:copy>
      <xsl:apply-templates select="@*, node()" mode="#current"/>
      <xsl:for-each-group select="$openers" group-by="trs:stretch-type(.)">
        <spanGrp type="{current-grouping-key()}" subtype="notation">
          <xsl:for-each select="current-group()">
            <span from="#{trs:anchor-id(., 'start')}" to="#{trs:anchor-id(., 'end')}">{.}</span>
          </xsl:for-each>
        </spanGrp>
      </xsl:for-each-group>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="*[@subtype = ('begin', 'end')]" mode="trs:stretches" as="element()">
    <xsl:param name="partners" as="map(xs:string, element())" tunnel="yes"/>
    <xsl:variable name="partner" as="element()?" select="$partners(generate-id())"/>
    <xsl:sequence select="
      if (not($partner)) then .
      else if (@subtype eq 'begin') then trs:anchor(., 'start', 'begin')
      else trs:anchor($partner, 'end', 'end')"/>
  </xsl:template>

  <xsl:template match="*[trs:words-of(.)]" mode="trs:stretches" as="element(tei:anchor)">
    <xsl:sequence select="trs:anchor(., if (@subtype eq 'next') then 'start' else 'end', @subtype)"/>
  </xsl:template>

  <!-- An event that goes with one word has its other anchor on the far side of that word. -->
  <xsl:template match="text()[normalize-space()]" mode="trs:stretches" as="node()*">
    <xsl:variable name="text" as="text()" select="."/>
    <xsl:variable name="events" as="element()*" select="../*[trs:words-of(.) is $text]"/>
    <xsl:variable name="first-end" as="xs:integer" select="string-length(replace(., '^(\s*\S+).*', '$1', 's'))"/>
    <xsl:variable name="last-start" as="xs:integer" select="string-length(replace(., '\S+\s*$', ''))"/>
    <xsl:variable name="starts" as="element()*"
      select="reverse($events[@subtype eq 'previous']) ! trs:anchor(., 'start', 'previous')"/>
    <xsl:variable name="ends" as="element()*"
      select="reverse($events[@subtype eq 'next']) ! trs:anchor(., 'end', 'next')"/>
    <xsl:variable name="is-one-word" as="xs:boolean" select="$last-start lt $first-end"/>
    <xsl:variable name="left" as="xs:integer" select="min(($first-end, $last-start))"/>
    <xsl:variable name="right" as="xs:integer" select="max(($first-end, $last-start))"/>
    <xsl:value-of select="substring(., 1, $left)"/>
    <xsl:sequence select="if ($is-one-word) then $starts else $ends"/>
    <xsl:value-of select="substring(., $left + 1, $right - $left)"/>
    <xsl:sequence select="if ($is-one-word) then $ends else $starts"/>
    <xsl:value-of select="substring(., $right + 1)"/>
  </xsl:template>

  <!-- For an event that goes with the previous or the next word, the text that has that word. -->
  <xsl:function name="trs:words-of" as="text()?">
    <xsl:param name="event" as="element()"/>
    <xsl:sequence select="$event[@subtype = 'previous']/preceding-sibling::text()[normalize-space()][1]"/>
    <xsl:sequence select="$event[@subtype = 'next']/following-sibling::text()[normalize-space()][1]"/>
  </xsl:function>

  <!-- A noise that the speaker makes while saying words is a manner of saying them. -->
  <xsl:function name="trs:stretch-type" as="xs:string">
    <xsl:param name="event" as="element()"/>
    <xsl:sequence select="if ($event/self::tei:vocal) then 'manner' else ($event/@type, 'noise')[1]"/>
  </xsl:function>

  <!-- $side is "start" or "end". -->
  <xsl:function name="trs:anchor" as="element(tei:anchor)">
    <xsl:param name="opener" as="element()"/>
    <xsl:param name="side" as="xs:string"/>
    <xsl:param name="extent" as="xs:string"/>
    <anchor type="{trs:stretch-type($opener)}" subtype="{$side}" rend="{$extent}">
      <xsl:attribute name="xml:id" select="trs:anchor-id($opener, $side)"/>
    </anchor>
  </xsl:function>

  <xsl:function name="trs:anchor-id" as="xs:string">
    <xsl:param name="opener" as="element()"/>
    <xsl:param name="side" as="xs:string"/>
    <xsl:sequence select="$opener/../@id || '.' || $side || count($opener/preceding-sibling::*) + 1"/>
  </xsl:function>

</xsl:stylesheet>
