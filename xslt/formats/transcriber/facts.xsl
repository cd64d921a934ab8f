<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of a Transcriber file, for diff and roundtrip; see lib/facts.xsl. White space round events is layout. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>

  <xsl:template match="/" as="element(ts:facts)">
    <ts:facts ts:origin="transcriber">
      <xsl:apply-templates select="*/(@*, Speakers/*), */Topics/*, */Episode, //Background" mode="ts:facts"/>
      <xsl:variable name="said" as="element()*">
        <xsl:apply-templates select="//Turn" mode="lib:said"/>
      </xsl:variable>
      <xsl:for-each-group select="$said" group-by="@speaker">
        <xsl:sort select="current-grouping-key()"/>
        <ts:tier ts:key="{@speaker}"><xsl:sequence select="current-group()"/></ts:tier>
      </xsl:for-each-group>
    </ts:facts>
  </xsl:template>

  <xsl:template match="@startTime | @endTime | @time" mode="ts:facts" as="attribute()">
    <xsl:attribute name="{name()}" select="lib:number(.)"/>
  </xsl:template>

  <xsl:template match="Turn" mode="ts:facts" as="element(Turn)">
    <Turn ts:key="{lib:number(@startTime)}" syncs="{Sync ! lib:number(@time)}" who="{Who/@nb}">
      <xsl:apply-templates select="@*" mode="#current"/>
    </Turn>
  </xsl:template>

  <!-- What each speaker says between two Syncs, with the events spelled out. -->
  <xsl:mode name="lib:said" on-no-match="deep-skip" on-multiple-match="fail"/>

  <xsl:template match="Turn" mode="lib:said" as="element(ts:annotation)*">
    <xsl:variable name="turn" as="element(Turn)" select="."/>
    <xsl:for-each-group select="node()" group-starting-with="Sync | Who">
      <xsl:variable name="nb" as="xs:double" select="number((self::Who/@nb, 1)[1])"/>
      <xsl:variable name="start" as="attribute()?"
        select="(self::Sync/@time, preceding-sibling::Sync[1]/@time, $turn/@startTime)[1]"/>
      <xsl:variable name="end" as="attribute()?" select="(following-sibling::Sync[1]/@time, $turn/@endTime)[1]"/>
      <xsl:variable name="words" as="xs:string*">
        <xsl:apply-templates select="current-group()" mode="#current"/>
      </xsl:variable>
      <xsl:where-populated>
        <ts:annotation speaker="{tokenize($turn/@speaker)[position() eq $nb]}" ts:start="{lib:number($start)}"
          ts:end="{lib:number($end)}">{normalize-space(string-join($words, ' '))}</ts:annotation>
      </xsl:where-populated>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="text()" mode="lib:said" as="xs:string">
    <xsl:sequence select="string()"/>
  </xsl:template>

  <xsl:template match="Turn/*[@desc]" mode="lib:said" as="xs:string+">
    <xsl:sequence select="'[' || name(), @type[. ne 'noise'], @extent[. ne 'instantaneous'], @desc || ']'"/>
  </xsl:template>

</xsl:stylesheet>
