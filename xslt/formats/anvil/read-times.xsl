<?xml version="1.0" encoding="UTF-8"?>
<!--
  The start and end of an element of any track. Those of secondary tracks have them from the elements that they refer
  to.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="anvil:track" match="track" use="@name"/>
  <xsl:key name="anvil:element" match="el" use="generate-id(ancestor::track[1]), string(@index)" composite="yes"/>

  <!-- So many references are followed, which ends the search where tracks refer to each other in a circle. -->
  <xsl:variable name="anvil:greatest-depth" as="xs:integer" select="16"/>

  <xsl:function name="anvil:referred-track" as="element(track)?" cache="yes">
    <xsl:param name="track" as="element(track)"/>
    <xsl:sequence select="$track/key('anvil:track', @ref)[1] except $track"/>
  </xsl:function>

  <!-- The element with that index in the track that the track of $el refers to. -->
  <xsl:function name="anvil:referred-element" as="element(el)?">
    <xsl:param name="el" as="element(el)"/>
    <xsl:param name="index" as="xs:string?"/>
    <xsl:variable name="track" as="element(track)?" select="anvil:referred-track($el/ancestor::track[1])"/>
    <xsl:sequence select="$track/key('anvil:element', (generate-id(), string($index)))[1]"/>
  </xsl:function>

  <xsl:function name="anvil:point-ids" as="map(xs:decimal, xs:string)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="tracks" as="element()*" select="$document/annotation/body/track[not(@type = 'singleton')]"/>
    <xsl:sequence select="ts:point-ids($tracks ! anvil:timed-elements(.) ! (?start, ?end))"/>
  </xsl:function>

  <!-- The elements of a track that have an extent. Each is a map of the "el", its "id", its "start" and its "end". -->
  <xsl:function name="anvil:timed-elements" as="map(*)*" cache="yes">
    <xsl:param name="track" as="element(track)"/>
    <xsl:sequence select="for $el in anvil:elements($track)
      return anvil:extent($el) ! map {'el': $el, 'id': anvil:element-id($el), 'start': ?start, 'end': ?end}"/>
  </xsl:function>

  <!-- An extent is a map of a "start" and an "end" in seconds. An element that lacks either has none. -->
  <xsl:function name="anvil:extent" as="map(*)?">
    <xsl:param name="el" as="element(el)"/>
    <xsl:apply-templates select="$el" mode="anvil:extent">
      <xsl:with-param name="depth" select="1"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:function name="anvil:referred-extent" as="map(*)?" cache="yes">
    <xsl:param name="referred" as="element(el)?"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:if test="$depth lt $anvil:greatest-depth">
      <xsl:apply-templates select="$referred" mode="anvil:extent">
        <xsl:with-param name="depth" select="$depth + 1"/>
      </xsl:apply-templates>
    </xsl:if>
  </xsl:function>

  <xsl:function name="anvil:between" as="map(*)?">
    <xsl:param name="start" as="xs:decimal?"/>
    <xsl:param name="end" as="xs:decimal?"/>
    <xsl:if test="exists($start) and exists($end)">
      <xsl:sequence select="map {'start': $start, 'end': $end}"/>
    </xsl:if>
  </xsl:function>

  <!-- The times and references of an element that its type of track has no use for. -->
  <xsl:function name="anvil:spare-attributes" as="attribute()*">
    <xsl:param name="el" as="element(el)"/>
    <xsl:apply-templates select="$el" mode="anvil:spare"/>
  </xsl:function>

  <xsl:mode name="anvil:spare" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="el" mode="anvil:spare" as="attribute()*">
    <xsl:sequence select="@ref, @time[../@start and ../@end]"/>
  </xsl:template>

  <xsl:template match="track[@type = 'singleton']//el" mode="anvil:spare" priority="1" as="attribute()*">
    <xsl:sequence select="@start, @end, @time"/>
  </xsl:template>

  <xsl:template match="el-group/el" mode="anvil:spare" as="attribute()*">
    <xsl:sequence select="@start[not(../preceding-sibling::el)], @end, @time, @ref"/>
  </xsl:template>

  <!-- Some files repeat on a secondary element the times that it has from its reference. -->
  <xsl:function name="anvil:repeated-times" as="attribute()*">
    <xsl:param name="el" as="element(el)"/>
    <xsl:sequence select="anvil:spare-attributes($el)[lib:number(.) = anvil:extent($el)?(name(.))]"/>
  </xsl:function>

  <xsl:mode name="anvil:extent" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="el" mode="anvil:extent" as="map(*)?">
    <xsl:sequence select="
      anvil:between(lib:seconds(if (@start) then @start else @time), lib:seconds(if (@end) then @end else @time))"/>
  </xsl:template>

  <xsl:template match="track[@type = 'singleton']//el" mode="anvil:extent" priority="1" as="map(*)?">
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:sequence select="anvil:referred-extent(anvil:referred-element(., @ref), $depth)"/>
  </xsl:template>

  <xsl:template match="track[@type = 'span']//el" mode="anvil:extent" priority="1" as="map(*)?">
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:variable name="first" as="map(*)?" select="anvil:referred-extent(anvil:referred-element(., @start), $depth)"/>
    <xsl:variable name="last" as="map(*)?" select="anvil:referred-extent(anvil:referred-element(., @end), $depth)"/>
    <xsl:sequence select="anvil:between($first?start, $last?end)"/>
  </xsl:template>

  <!-- The parts of a subdivision give only the boundaries between them. -->
  <xsl:template match="el-group/el" mode="anvil:extent" as="map(*)?">
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:variable name="whole" as="map(*)?" select="anvil:referred-extent(anvil:referred-element(., ../@ref), $depth)"/>
    <xsl:variable name="next" as="element(el)?" select="following-sibling::el[1]"/>
    <xsl:sequence select="anvil:between(
      if (preceding-sibling::el) then lib:seconds(@start) else $whole?start,
      if ($next) then lib:seconds($next/@start) else $whole?end)"/>
  </xsl:template>

</xsl:stylesheet>
