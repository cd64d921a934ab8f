<?xml version="1.0" encoding="UTF-8"?>
<!-- An annotation as WebVTT cue text: its voice, its timestamps, its tags and its escaped text. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- $voices has the name for each tier, unless the speakers have labels. -->
  <xsl:template name="cue:text">
    <xsl:param name="turns" as="map(*)*"/>
    <xsl:param name="voices" as="map(xs:string, xs:string)?" tunnel="yes"/>
    <xsl:variable name="cue" as="map(*)" select="."/>
    <xsl:for-each select="$turns">
      <xsl:variable name="speech" as="xs:string">
        <xsl:value-of>
          <xsl:apply-templates select="?part" mode="vtt:speech">
            <xsl:with-param name="cue" select="$cue" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:value-of>
      </xsl:variable>
      <xsl:choose>
        <xsl:when test="exists($voices)">
          <xsl:variable name="name" as="xs:string?" select="$voices(?part/../@id)"/>
          <xsl:if test="$name">{?kept/@before}&lt;v{?kept/@classes} {$name}></xsl:if>
          <xsl:value-of select="$speech"/>
          <xsl:if test="?kept/@closed">&lt;/v>{?kept/@after}</xsl:if>
        </xsl:when>
        <xsl:otherwise>{if (position() gt 1) then cue:turn-break(.) else ()}{cue:labelled($speech, .)}</xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:mode name="vtt:speech" on-no-match="fail"/>

  <xsl:template match="ts:annotation" mode="vtt:speech">
    <xsl:apply-templates mode="ts:to-vtt"/>
  </xsl:template>

  <xsl:template match="ts:annotation[tei:anchor]" mode="vtt:speech">
    <xsl:param name="cue" as="map(*)" tunnel="yes"/>
    <xsl:iterate select="node()">
      <xsl:param name="reached" as="xs:integer" select="$cue?start"/>
      <xsl:variable name="timestamp" as="xs:integer?">
        <xsl:apply-templates select="self::tei:anchor" mode="vtt:timestamp">
          <xsl:with-param name="reached" select="$reached"/>
        </xsl:apply-templates>
      </xsl:variable>
      <xsl:if test="exists($timestamp)">&lt;{lib:clock($timestamp, '.')}></xsl:if>
      <xsl:apply-templates select="." mode="ts:to-vtt"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="($timestamp, $reached)[1]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:template>

  <xsl:mode name="vtt:timestamp" on-no-match="fail"/>

  <!-- A timestamp lies strictly inside its cue and after the last one, unless a WebVTT source had it otherwise. -->
  <xsl:template match="tei:anchor" mode="vtt:timestamp" as="xs:integer?">
    <xsl:param name="reached" as="xs:integer"/>
    <xsl:param name="cue" as="map(*)" tunnel="yes"/>
    <xsl:param name="native" as="xs:boolean" tunnel="yes"/>
    <xsl:param name="timestamps" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:variable name="time" as="xs:integer?" select="$timestamps(@synch)"/>
    <xsl:sequence select="if ($native) then $time[vtt:is-within(., $cue)] else $time[. gt $reached and . lt $cue?end]"/>
  </xsl:template>

  <xsl:function name="vtt:is-within" as="xs:boolean">
    <xsl:param name="time" as="xs:integer?"/>
    <xsl:param name="cue" as="map(*)"/>
    <xsl:sequence select="$time ge $cue?start and $time le $cue?end"/>
  </xsl:function>

  <xsl:template match="text()" mode="ts:to-vtt" as="text()">
    <xsl:text>{vtt:escaped(.)}</xsl:text>
  </xsl:template>

  <xsl:template match="cue:tag[@name][not(@closes)][vtt:is-tag(.)]" mode="ts:to-vtt" as="text()">
    <xsl:variable name="name-and-classes" as="xs:string" select="string-join((@name, tokenize(@classes)), '.')"/>
    <xsl:text>&lt;{$name-and-classes, @value[string()] ! translate(normalize-space(), '&lt;>', '')}></xsl:text>
  </xsl:template>

  <xsl:template match="cue:tag[@closes][vtt:is-tag(.)]" mode="ts:to-vtt" as="text()">
    <xsl:text>&lt;/{@name}></xsl:text>
  </xsl:template>

  <!-- The readings of an utterance fill its empty rt tags in turn. -->
  <xsl:template match="cue:tag[vtt:awaits-reading(.)]" mode="ts:to-vtt" priority="1" as="text()+">
    <xsl:param name="readings" as="map(xs:string, element(ts:annotation)+)" tunnel="yes"/>
    <xsl:variable name="number" as="xs:integer" select="count(preceding-sibling::cue:tag[vtt:awaits-reading(.)]) + 1"/>
    <xsl:next-match/>
    <xsl:apply-templates select="$readings(../@id)[$number]/text()" mode="#current"/>
  </xsl:template>

  <xsl:function name="vtt:awaits-reading" as="xs:boolean">
    <xsl:param name="tag" as="element(cue:tag)"/>
    <xsl:sequence select="$tag/@name = 'rt' and not($tag/@closes) and $tag/following-sibling::node()[1]/@closes"/>
  </xsl:function>

  <xsl:template match="cue:tag[@verbatim][vtt:is-tag(.)]" mode="ts:to-vtt" as="text()">
    <xsl:value-of select="@verbatim"/>
  </xsl:template>

  <xsl:function name="vtt:is-tag" as="xs:boolean">
    <xsl:param name="tag" as="element(cue:tag)"/>
    <xsl:sequence select="
      $tag/@name = ('b', 'i', 'u', 'c', 'lang', 'ruby', 'rt') or matches($tag/@verbatim, '^[&lt;&amp;]')"/>
  </xsl:function>

  <!-- Most text needs no escape, and one search is faster than six. -->
  <xsl:function name="vtt:escaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="matches($text, '[&amp;&lt;>&#xA0;&#x200E;&#x200F;]')">
        <xsl:sequence select="$text
          => replace('&amp;', '&amp;amp;') => replace('&lt;', '&amp;lt;') => replace('>', '&amp;gt;')
          => replace('&#xA0;', '&amp;nbsp;') => replace('&#x200E;', '&amp;lrm;') => replace('&#x200F;', '&amp;rlm;')"/>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
