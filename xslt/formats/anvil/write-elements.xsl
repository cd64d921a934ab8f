<?xml version="1.0" encoding="UTF-8"?>
<!-- Fills an empty track with the intervals of a lane. write-tracks.xsl describes the tunnel parameters. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="anvil:fill" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="track" mode="anvil:fill" as="element(track)">
    <xsl:param name="lane" as="map(*)*"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:call-template name="anvil:elements">
        <xsl:with-param name="track" select="."/>
        <xsl:with-param name="intervals" select="$lane"/>
      </xsl:call-template>
      <xsl:if test="exists($lane)">
        <xsl:sequence select="lib:line(2)"/>
      </xsl:if>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="track[@type = 'subdivision']" mode="anvil:fill" as="element(track)">
    <xsl:param name="lane" as="map(*)*"/>
    <xsl:param name="starting" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="track" as="element(track)" select="."/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each-group select="$lane" group-starting-with=".[$starting(?start)]">
        <xsl:sequence select="lib:line(3)"/>
        <el-group ref="{$starting(?start)}">
          <xsl:call-template name="anvil:elements">
            <xsl:with-param name="track" select="$track"/>
            <xsl:with-param name="intervals" select="current-group()"/>
          </xsl:call-template>
          <xsl:sequence select="lib:line(3)"/>
        </el-group>
      </xsl:for-each-group>
      <xsl:if test="exists($lane)">
        <xsl:sequence select="lib:line(2)"/>
      </xsl:if>
    </xsl:copy>
  </xsl:template>

  <xsl:template name="anvil:elements" as="node()*">
    <xsl:param name="track" as="element(track)"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="attribute-tiers" as="element(ts:tier)*" tunnel="yes"/>
    <xsl:param name="indices" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:for-each select="$intervals">
      <xsl:variable name="kept" as="element()?" select="anvil:kept(?annotation, $tei)"/>
      <xsl:variable name="values" as="element(ts:annotation)*" select="
        ?annotation[string() or $kept/@empty-value],
        ?annotation/key('lib:dependents', @id)[.. intersect $attribute-tiers]"/>
      <xsl:text>&#10;      </xsl:text>
      <el index="{$indices(?annotation/@id)}">
        <xsl:apply-templates select="$track" mode="anvil:placement">
          <xsl:with-param name="interval" select="."/>
        </xsl:apply-templates>
        <xsl:if test="$kept and $track/@type = ('singleton', 'subdivision')">
          <xsl:sequence select="anvil:repeated-times(., tokenize($kept/@repeats))"/>
        </xsl:if>
        <xsl:sequence select="$kept/(@* except (@ref, @index, @empty-value, @repeats))"/>
        <xsl:apply-templates select="$values" mode="anvil:value"/>
        <xsl:sequence select="$kept ! lib:indented(*, 4)"/>
        <xsl:if test="$values or $kept/*">
          <xsl:text>&#10;      </xsl:text>
        </xsl:if>
      </el>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="anvil:repeated-times" as="attribute()*">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="names" as="xs:string*"/>
    <xsl:for-each select="$names[. = ('start', 'end')]">
      <xsl:attribute name="{.}" select="$interval(.)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The attributes that say where an interval lies, which differ with the type of its track. -->
  <xsl:mode name="anvil:placement" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="track[@type = 'primary']" mode="anvil:placement" as="attribute()+">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:attribute name="start" select="$interval?start"/>
    <xsl:attribute name="end" select="$interval?end"/>
  </xsl:template>

  <xsl:template match="track[@type = 'primarypoint']" mode="anvil:placement" as="attribute()">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:attribute name="time" select="$interval?start"/>
  </xsl:template>

  <xsl:template match="track[@type = 'singleton']" mode="anvil:placement" as="attribute()">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="indices" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="ref" select="$indices($interval?annotation/@parent)"/>
  </xsl:template>

  <xsl:template match="track[@type = 'span']" mode="anvil:placement" as="attribute()+">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="starting" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:param name="ending" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:attribute name="start" select="$starting($interval?start)"/>
    <xsl:attribute name="end" select="$ending($interval?end)"/>
  </xsl:template>

  <!-- The first part of a subdivision starts with its parent. -->
  <xsl:template match="track[@type = 'subdivision']" mode="anvil:placement" as="attribute()?">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="starting" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:if test="not($starting($interval?start))">
      <xsl:attribute name="start" select="$interval?start"/>
    </xsl:if>
  </xsl:template>

  <xsl:mode name="anvil:value" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="ts:annotation" mode="anvil:value" as="node()+">
    <xsl:text>&#10;        </xsl:text>
    <attribute name="{(../@type[string()], 'value')[1]}">{.}</attribute>
  </xsl:template>

  <xsl:template match="ts:tier[@type = '#comment']/ts:annotation" mode="anvil:value" as="node()+">
    <xsl:text>&#10;        </xsl:text>
    <comment>{.}</comment>
  </xsl:template>

</xsl:stylesheet>
