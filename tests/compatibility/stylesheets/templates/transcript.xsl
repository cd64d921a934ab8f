<?xml version="1.0" encoding="UTF-8"?>
<!-- A new reader, for the invented format of sources/orchard.log. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/lib/reader.xsl"/>

  <xsl:template match="/log">
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score">
        <ts:score format="log" hierarchy="none">
          <tei:title>{@title}</tei:title>
          <tei:media url="{@sound}" mimeType="audio/x-wav"/>
          <tei:note type="property" n="weather">{@weather}</tei:note>
          <xsl:for-each select="*">
            <ts:point id="from{@n}" time="{@from}"/>
            <ts:point id="to{@n}" time="{@to}"/>
          </xsl:for-each>
          <xsl:for-each-group select="said" group-by="@by">
            <ts:tier id="speech{position()}" name="{@by}" speaker-name="{@by}" language="deu">
              <xsl:apply-templates select="current-group()"/>
            </ts:tier>
            <ts:tier id="english{position()}" name="{@by} in English" role="annotation" type="translation"
              parent="speech{position()}" relation="association">
              <xsl:apply-templates select="current-group()/@english"/>
            </ts:tier>
          </xsl:for-each-group>
          <ts:tier id="heard" name="noises">
            <xsl:apply-templates select="heard"/>
          </ts:tier>
        </ts:score>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="said | heard">
    <ts:annotation id="entry{@n}" start="from{@n}" end="to{@n}">{.}</ts:annotation>
  </xsl:template>

  <xsl:template match="@english">
    <ts:annotation id="entry{../@n}.english" parent="entry{../@n}">{.}</ts:annotation>
  </xsl:template>

</xsl:stylesheet>
