<?xml version="1.0" encoding="UTF-8"?>
<!-- The times in TEICORPO's dialect. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- One when with the interval -1 stands for all that are not known, so it is no point. -->
  <xsl:function name="norm:is-placeholder" as="xs:boolean">
    <xsl:param name="when" as="element()?"/>
    <xsl:sequence select="exists($when/self::when[@interval = '-1'][norm:has-placeholders(norm:text(.))])"/>
  </xsl:function>

  <!-- Elsewhere, -1 may well be the second before another point. -->
  <xsl:function name="norm:has-placeholders" as="xs:boolean" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:sequence select="norm:is-teicorpo($tei) or not(norm:is-ours($tei) or distinct-values($tei//when/@since)[2])"/>
  </xsl:function>

  <xsl:function name="norm:names-placeholder" as="xs:boolean">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:sequence select="norm:is-placeholder(norm:targets($pointer)[1])"/>
  </xsl:function>

  <!-- What has a start and no end is an instant, unless the next block goes on from the unknown time. -->
  <xsl:function name="norm:is-endless" as="xs:boolean">
    <xsl:param name="carrier" as="element()"/>
    <xsl:variable name="block" as="element()?" select="norm:block($carrier)"/>
    <xsl:sequence select="norm:names-placeholder($block/@end) and exists(norm:named-point($block/@start))
      and not(norm:names-placeholder($block/following-sibling::*[1][@who = $block/@who]/@start))"/>
  </xsl:function>

  <xsl:template match="*[norm:is-endless(.)]" mode="norm:stated-end" as="map(*)">
    <xsl:sequence select="norm:stated-start(.)"/>
  </xsl:template>

  <xsl:template match=".[?carriers and (every $each in ?carriers satisfies norm:is-endless($each))]"
    mode="norm:tier-attributes" priority="3" as="attribute()+">
    <xsl:next-match/>
    <xsl:if test="empty(?parent)">
      <xsl:attribute name="unit" select="'point'"/>
    </xsl:if>
  </xsl:template>

  <!-- The parts of a time subdivision meet at times that are not known. -->
  <xsl:template match="span/@to[norm:names-placeholder(.)]" mode="norm:span-point" as="map(*)?">
    <xsl:sequence select="..[following-sibling::span[1][norm:names-placeholder(@from)]] ! norm:own-point(., '.end')"/>
  </xsl:template>

  <xsl:template match="span/@from[norm:names-placeholder(.)]" mode="norm:span-point" as="map(*)?">
    <xsl:sequence select="../preceding-sibling::span[1][norm:names-placeholder(@to)] ! norm:own-point(., '.end')"/>
  </xsl:template>

  <!--
    Transcriber's background noise stands within the speech, with a pointer to its start as a description. It becomes an
    event of its own, which lasts until the next one, or to the end. The level "off" only ends it.
  -->
  <xsl:function name="norm:is-background" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($element/self::incident[@type = 'background']/desc[@type = 'time'])"/>
  </xsl:function>

  <xsl:template match="u[.//incident[norm:is-background(.)]]" mode="norm:parts" as="element()+">
    <xsl:next-match/>
    <xsl:sequence select=".//incident[norm:is-background(.)]"/>
  </xsl:template>

  <xsl:template match="incident[norm:is-background(.)]" mode="norm:copy norm:subtract" priority="9"/>

  <xsl:template match="incident[norm:is-background(.)]" mode="norm:tier" as="map(*)">
    <xsl:sequence select="map {
      'key': 'background', 'name': 'Background', 'role': 'incident', 'type': 'background', 'anchoring': 'timed'}"/>
  </xsl:template>

  <xsl:template match="incident[norm:is-background(.)]" mode="norm:links" as="map(*)">
    <xsl:variable name="next" as="element()?" select="following::incident[norm:is-background(.)][1]"/>
    <xsl:variable name="last" as="element()" select="(., (norm:text(.)//u)[last()])[last()]"/>
    <xsl:variable name="end" as="map(*)" select="
      if (desc[@type = 'level'] = 'off') then norm:background-start(.)
      else if ($next) then norm:background-start($next)
      else norm:end($last)"/>
    <xsl:sequence select="map {'start': norm:background-start(.), 'end': $end}"/>
  </xsl:template>

  <xsl:function name="norm:background-start" as="map(*)">
    <xsl:param name="incident" as="element(incident)"/>
    <xsl:variable name="time" as="xs:string" select="normalize-space($incident/desc[@type = 'time'][1])"/>
    <xsl:sequence select="(
      key('norm:id', lib:target($time), norm:text($incident))/self::when ! norm:point(.),
      lib:number($time) ! norm:point-at(., $incident),
      norm:start(($incident/ancestor::u, $incident)[1]))[1]"/>
  </xsl:function>

  <xsl:template match="incident[norm:is-background(.)]" mode="norm:value" priority="2" as="text()">
    <xsl:value-of select="@subtype, desc[not(@type = 'time')] ! ('(' || . || ')')"/>
  </xsl:template>

</xsl:stylesheet>
