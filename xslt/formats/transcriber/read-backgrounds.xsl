<?xml version="1.0" encoding="UTF-8"?>
<!--
  The layer of background noise. A Background also has a place in the text. Between words, that is an anchor in the
  utterance. Anywhere else it is a mark in the outline (read-turns.xsl).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A background holds until the next, or else to the end of the recording. -->
  <xsl:template name="trs:background-tier" as="element(ts:tier)?">
    <xsl:context-item as="element(Trans)" use="required"/>
    <xsl:variable name="changes" as="element(Background)*"
      select="sort(Episode/Section/Turn/Background, (), function ($change) {lib:seconds($change/@time)})"/>
    <xsl:if test="$changes">
      <ts:tier id="background" name="Background" role="incident" type="background">
        <xsl:for-each select="$changes">
          <xsl:variable name="next" as="element(Background)?" select="subsequence($changes, position() + 1, 1)"/>
          <xsl:variable name="end" as="xs:string"
            select="if ($next) then trs:point-id($next/@time) else 'T' || count(trs:timeline(root())?seconds)"/>
          <xsl:if test="not(@level = 'off')">
            <ts:annotation id="background.{position()}" start="{trs:point-id(@time)}" end="{$end}"
              division="{trs:section-id(../..)}">{@type}{@level ! (' (' || . || ')')}</ts:annotation>
          </xsl:if>
        </xsl:for-each>
      </ts:tier>
    </xsl:if>
  </xsl:template>

  <xsl:template match="Background" mode="trs:content" as="element(tei:anchor)">
    <anchor type="background" synch="#{trs:point-id(@time)}"/>
  </xsl:template>

  <xsl:function name="trs:leading-backgrounds" as="element(Background)*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:if test="head($nodes)/self::Background">
      <xsl:sequence select="head($nodes), trs:leading-backgrounds(tail($nodes))"/>
    </xsl:if>
  </xsl:function>

  <!--
    The Backgrounds at the two ends of a part, and any that cannot be anchors, which lie within their utterance in time
    order. $start and $end are the numbers of its points.
  -->
  <xsl:function name="trs:marks" as="element(Background)*">
    <xsl:param name="nodes" as="node()+"/>
    <xsl:param name="start" as="xs:integer"/>
    <xsl:param name="end" as="xs:integer"/>
    <xsl:variable name="outer" as="element(Background)*"
      select="trs:leading-backgrounds($nodes), trs:leading-backgrounds(reverse($nodes))"/>
    <xsl:variable name="inner" as="element(Background)*" select="$nodes[self::Background] except $outer"/>
    <xsl:variable name="numbers" as="xs:integer*" select="$inner ! trs:timeline(root())?numbers(@time)"/>
    <xsl:variable name="misplaced" as="element(Background)*"
      select="if (lib:ascending(($start, $numbers, $end))) then () else $inner"/>
    <xsl:sequence select="ts:warn('background-moved', 'The time of a Background does not fit the words round it. It
      keeps its time, and is placed after them.', $misplaced)"/>
    <xsl:sequence select="$outer | $misplaced"/>
  </xsl:function>

</xsl:stylesheet>
