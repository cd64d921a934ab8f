<?xml version="1.0" encoding="UTF-8"?>
<!-- Transcriber marks where the background noise changes, and the score has an annotation for each noise. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The changes in time order. $kept has the places where the source switched the background off. A noise that nothing
    follows at once is switched off too, unless it lasts to the end.
  -->
  <xsl:function name="trs:backgrounds" as="element(Background)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="kept" as="element(Background)*"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
    <xsl:variable name="noises" as="element(ts:annotation)*"
      select="$score/ts:tier[@role ne 'annotation'][@type = 'background']/ts:annotation[@start]"/>
    <xsl:variable name="change-times" as="xs:decimal*"
      select="$noises ! $times(@start), $kept ! trs:seconds(@time, $times), max($times?*)"/>
    <xsl:perform-sort>
      <xsl:sort select="xs:decimal(@time)"/>
      <xsl:for-each select="$kept[exists(trs:seconds(@time, $times))]">
        <Background time="{trs:seconds(@time, $times)}" type="{@type}" level="off"/>
      </xsl:for-each>
      <xsl:for-each select="$noises">
        <xsl:sequence select="trs:background(., $times(@start))"/>
        <xsl:if test="not($times(@end) = $change-times)">
          <Background time="{$times(@end)}" type="other" level="off"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:perform-sort>
  </xsl:function>

  <!-- A description such as "music (low)" gives the type and the level, which the DTD declares as name tokens. -->
  <xsl:function name="trs:background" as="element(Background)">
    <xsl:param name="description" as="xs:string"/>
    <xsl:param name="time" as="xs:decimal?"/>
    <xsl:variable name="type" as="xs:string" select="normalize-space(replace($description, ' \(.*\)$|[^\c\s]', ''))"/>
    <Background time="{$time}" type="{if ($type) then $type else 'other'}">
      <xsl:if test="matches($description, ' \([\c ]+\)$')">
        <xsl:attribute name="level" select="replace($description, '.* \(|\)$', '')"/>
      </xsl:if>
    </Background>
  </xsl:function>

  <!-- A change stands in the last segment that starts no later, or else in the first of all. -->
  <xsl:function name="trs:belongs-to" as="xs:boolean">
    <xsl:param name="change" as="element(Background)"/>
    <xsl:param name="segment" as="element(segment)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="time" as="xs:decimal" select="xs:decimal($change/@time)"/>
    <xsl:sequence select="(trs:segment-start($segment, $times) le $time or not($segment/preceding::segment[1]))
      and not(trs:segment-start($segment/following::segment[1], $times) le $time)"/>
  </xsl:function>

</xsl:stylesheet>
