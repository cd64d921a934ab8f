<?xml version="1.0" encoding="UTF-8"?>
<!-- Transcriber marks where the background noise changes, and the score has an annotation for each noise. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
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

  <!-- Most files have no background, and their sections go straight to the result. -->
  <xsl:template name="trs:sections">
    <xsl:param name="outline" as="element(Section)+"/>
    <xsl:param name="trs:backgrounds" as="element(Background)*" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$trs:backgrounds">
        <xsl:variable name="sections" as="node()*">
          <xsl:apply-templates select="$outline" mode="ts:to-transcriber"/>
        </xsl:variable>
        <xsl:sequence select="trs:with-backgrounds($sections, $trs:backgrounds)"/>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates select="$outline" mode="ts:to-transcriber"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!--
    Puts the changes in the written sections. Each goes to a trs:place of its time. If there is none, it ends the last
    segment that starts no later, or else the first of all.
  -->
  <xsl:function name="trs:with-backgrounds" as="node()*">
    <xsl:param name="sections" as="node()*"/>
    <xsl:param name="changes" as="element(Background)*"/>
    <xsl:variable name="places" as="element(trs:place)*" select="$sections ! Turn/trs:place"/>
    <xsl:variable name="placed" as="map(xs:string, element(Background))*">
      <xsl:for-each-group select="$places, $changes" group-by="string(@time)">
        <xsl:sequence select="for-each-pair(current-group()[self::trs:place] ! generate-id(),
          current-group()[self::Background], map:entry#2)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="by-time" as="map(*)*"
      select="trs:by-segment($changes except $placed?*, $sections ! Turn/(. | Sync))"/>
    <xsl:apply-templates select="$sections" mode="trs:backgrounds">
      <xsl:with-param name="changes" select="map:merge(($placed, $by-time), map {'duplicates': 'combine'})"
        tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- By the generate-id of a Sync, or of a turn that begins without one, the changes that end its segment. -->
  <xsl:function name="trs:by-segment" as="map(xs:string, element(Background)*)*">
    <xsl:param name="changes" as="element(Background)*"/>
    <xsl:param name="openers" as="element()*"/>
    <xsl:variable name="in-order" as="element()*"
      select="sort(($openers, $changes), (), function ($element) {number($element/(@startTime, @time)[1])})"/>
    <xsl:for-each-group select="$in-order" group-starting-with="Turn | Sync">
      <xsl:variable name="opener" as="element()?" select="if (self::Background) then $openers[1] else ."/>
      <xsl:sequence select="map:entry(generate-id($opener), current-group()[self::Background])"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="trs:backgrounds" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <xsl:template match="Turn" mode="trs:backgrounds" as="element(Turn)">
    <xsl:param name="changes" as="map(xs:string, element(Background)*)" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each-group select="node()" group-starting-with="Sync">
        <xsl:apply-templates select="current-group()" mode="#current"/>
        <xsl:sequence select="$changes(generate-id((self::Sync, ..)[1])) ! (., $trs:line)"/>
      </xsl:for-each-group>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="trs:place" mode="trs:backgrounds" as="node()*">
    <xsl:param name="changes" as="map(xs:string, element(Background)*)" tunnel="yes"/>
    <xsl:sequence select="$changes(generate-id()) ! (., $trs:line)"/>
  </xsl:template>

</xsl:stylesheet>
