<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of a FOLKER file, for diff and roundtrip; see lib/facts.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>
  <xsl:include href="spaces.xsl"/>

  <xsl:key name="folker:timepoint" match="timepoint" use="@timepoint-id"/>

  <xsl:template match="/" as="element(ts:facts)">
    <ts:facts ts:origin="folker">
      <xsl:apply-templates select="*/@*, */node()[not(self::contribution)]" mode="ts:facts"/>
      <xsl:sequence select="for-each-pair(*/contribution, tail(*/contribution), folker:order#2)"/>
      <xsl:for-each-group select="*/contribution" group-by="string(@speaker-reference)">
        <xsl:sort select="current-grouping-key()"/>
        <ts:tier ts:key="{current-grouping-key()}">
          <xsl:for-each select="current-group()">
            <ts:annotation ts:start="{folker:referred-time(@start-reference)}"
              ts:end="{folker:referred-time(@end-reference)}">
              <xsl:apply-templates select="@* except (@speaker-reference, @start-reference, @end-reference)"
                mode="ts:facts"/>
              <xsl:apply-templates mode="folker:spell-out"/>
            </ts:annotation>
          </xsl:for-each>
        </ts:tier>
      </xsl:for-each-group>
    </ts:facts>
  </xsl:template>

  <!-- The order of two speakers' contributions is a fact where their times do not give it. -->
  <xsl:function name="folker:order" as="element(order)?">
    <xsl:param name="first" as="element(contribution)"/>
    <xsl:param name="second" as="element(contribution)"/>
    <xsl:variable name="start" as="xs:decimal?" select="folker:referred-time($second/@start-reference)"/>
    <xsl:if test="folker:referred-time($first/@start-reference) ge $start">
      <order ts:key="{$start} s" first="{$first/@speaker-reference}" second="{$second/@speaker-reference}"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="/*/speakers" mode="ts:facts" as="element()*">
    <xsl:if test="@* or text()[normalize-space()]">
      <speakers><xsl:apply-templates select="@*, text()" mode="#current"/></speakers>
    </xsl:if>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="speakers/speaker" mode="ts:facts" as="element(ts:speaker)">
    <xsl:variable name="name" as="element(name)?" select="name[1][not(* or @* or ../@name)]"/>
    <ts:speaker ts:key="{@speaker-id}" name="{lib:unindented($name)}">
      <xsl:apply-templates select="@* except @speaker-id, node() except $name" mode="#current"/>
    </ts:speaker>
  </xsl:template>

  <!-- Timepoints of one time are one point, and their ids are generated. -->
  <xsl:template match="/*/timeline" mode="ts:facts" as="element(timeline)">
    <timeline times="{sort(distinct-values(timepoint ! lib:number(@absolute-time)))}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </timeline>
  </xsl:template>

  <xsl:template match="timeline/timepoint" mode="ts:facts" as="element(timepoint)?">
    <xsl:variable name="further" as="node()*"
      select="@* except (@timepoint-id, @absolute-time), * | text()[normalize-space()]"/>
    <xsl:if test="$further">
      <timepoint ts:key="{lib:number(@absolute-time)}">
        <xsl:apply-templates select="$further" mode="#current"/>
      </timepoint>
    </xsl:if>
  </xsl:template>

  <xsl:template match="contribution/@time | time/@time" mode="ts:facts" as="attribute()">
    <xsl:attribute name="time" select="lib:fact-time(., 1)"/>
  </xsl:template>

  <xsl:template mode="ts:facts" as="attribute()" match="
    contribution//@start-reference | contribution//@end-reference | contribution//@timepoint-reference">
    <xsl:attribute name="{name()}" select="folker:referred-time(.)"/>
  </xsl:template>

  <xsl:function name="folker:referred-time" as="xs:decimal?">
    <xsl:param name="reference" as="attribute()?"/>
    <xsl:sequence select="lib:number($reference/key('folker:timepoint', .)[1]/@absolute-time)"/>
  </xsl:function>

  <!-- The markup of a contribution as text, with sorted attributes, and with times in place of references. -->
  <xsl:mode name="folker:spell-out" on-no-match="deep-skip" on-multiple-match="fail"/>

  <xsl:template match="*" mode="folker:spell-out" as="text()+">
    <xsl:variable name="attributes" as="attribute()*">
      <xsl:apply-templates select="sort(@*, (), name#1)" mode="ts:facts"/>
    </xsl:variable>
    <xsl:text>&lt;{name(), $attributes ! (name() || '=' || .)}></xsl:text>
    <xsl:apply-templates mode="#current"/>
    <xsl:text>&lt;/></xsl:text>
  </xsl:template>

  <xsl:template match="text()" mode="folker:spell-out" as="text()">{normalize-space()}</xsl:template>

  <xsl:template match="unparsed/text() | segment/text() | event/text()" mode="folker:spell-out" as="text()">
    <xsl:value-of select="folker:typed-text(.)"/>
  </xsl:template>

</xsl:stylesheet>
