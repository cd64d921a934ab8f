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
    <xsl:variable name="said" as="element()*">
      <xsl:apply-templates select="//Turn" mode="lib:said"/>
    </xsl:variable>
    <ts:facts ts:origin="transcriber">
      <xsl:if test="*/Speakers[*] and */Topics[*]">
        <xsl:attribute name="first-list" select="name(*/(Speakers | Topics)[*][1])"/>
      </xsl:if>
      <xsl:apply-templates select="*/@*, */node()" mode="ts:facts"/>
      <xsl:for-each-group select="$said" group-by="@speaker">
        <xsl:sort select="current-grouping-key()"/>
        <ts:tier ts:key="{@speaker}"><xsl:sequence select="current-group()"/></ts:tier>
      </xsl:for-each-group>
    </ts:facts>
  </xsl:template>

  <!-- So that a speaker is called a speaker, whichever list has it. -->
  <xsl:template match="Trans/(Speakers | Topics)" mode="ts:facts" as="element()*">
    <xsl:if test="@* or text()[normalize-space()]">
      <xsl:copy><xsl:apply-templates select="@*, text()" mode="#current"/></xsl:copy>
    </xsl:if>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="@startTime | @endTime | @time" mode="ts:facts" as="attribute()">
    <xsl:attribute name="{name()}" select="lib:fact-time(., 1)"/>
  </xsl:template>

  <!-- The milestones that divide a turn are listed in their order. What is said between them stands in the tiers. -->
  <xsl:template match="Turn" mode="ts:facts" as="element(Turn)">
    <xsl:variable name="milestones" as="xs:string*">
      <xsl:apply-templates select="Sync | Who | Background" mode="lib:spelled-out"/>
    </xsl:variable>
    <Turn ts:key="{lib:fact-time(@startTime, 1)}" milestones="{$milestones}">
      <xsl:apply-templates select="@*" mode="#current"/>
    </Turn>
  </xsl:template>

  <!-- What each speaker says between two Syncs, with the events and the changes of background spelled out. -->
  <xsl:mode name="lib:said" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="Turn" mode="lib:said" as="element(ts:annotation)*">
    <xsl:variable name="turn" as="element(Turn)" select="."/>
    <xsl:for-each-group select="node()" group-starting-with="Sync | Who">
      <xsl:variable name="nb" as="xs:double" select="number((self::Who/@nb, 1)[1])"/>
      <xsl:variable name="start" as="attribute()?"
        select="(self::Sync/@time, preceding-sibling::Sync[1]/@time, $turn/@startTime)[1]"/>
      <xsl:variable name="end" as="attribute()?" select="(following-sibling::Sync[1]/@time, $turn/@endTime)[1]"/>
      <xsl:variable name="words" as="xs:string*">
        <xsl:apply-templates select="current-group()[not(self::Sync or self::Who)]" mode="lib:spelled-out"/>
      </xsl:variable>
      <xsl:where-populated>
        <ts:annotation speaker="{tokenize($turn/@speaker)[position() eq $nb]}" ts:start="{lib:number($start)}"
          ts:end="{lib:number($end)}">{normalize-space(string-join($words, ' '))}</ts:annotation>
      </xsl:where-populated>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:mode name="lib:spelled-out" on-no-match="deep-skip" on-multiple-match="fail"/>

  <xsl:template match="text()[normalize-space()]" mode="lib:spelled-out" as="xs:string">
    <xsl:sequence select="string()"/>
  </xsl:template>

  <xsl:template match="*" mode="lib:spelled-out" as="xs:string">
    <xsl:variable name="attributes" as="attribute()*">
      <xsl:apply-templates select="sort(@*, (), name#1)" mode="ts:facts"/>
    </xsl:variable>
    <xsl:variable name="content" as="xs:string*">
      <xsl:apply-templates mode="#current"/>
    </xsl:variable>
    <xsl:text>[{name(), $attributes ! (name() || '=' || .), $content}]</xsl:text>
  </xsl:template>

  <!-- The DTD's defaults. -->
  <xsl:template match="Event/@type[. = 'noise'] | Event/@extent[. = 'instantaneous']" mode="ts:facts"/>

</xsl:stylesheet>
