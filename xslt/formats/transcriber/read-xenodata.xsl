<?xml version="1.0" encoding="UTF-8"?>
<!--
  Keeps what TEI does not say: the list of topics, further attributes, and how utterances were grouped in turns.
  A section is kept as an outline, in which times, speakers and utterances are pointers:

    <Section startTime="#T1" endTime="#T2" ref="#section1">
      <Turn speaker="#SPK1 #SPK2" startTime="#T1" endTime="#T2">
        <segment time="#T1"><part nb="1" of="#a1.1.1"/><part nb="2"/><background time="#T2"/></segment>
      </Turn>
    </Section>

  A "background" marks where a Background stood: before or after a part, or within it and before its words.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="trs:xenodata" as="element(tei:xenoData)*">
    <xsl:context-item as="element(Trans)" use="required"/>
    <xsl:variable name="entries" as="element()*">
      <xsl:apply-templates mode="trs:xenodata"
        select=". | Speakers/Speaker[trs:is-declaration(.)] | Topics/Topic | Episode"/>
      <xsl:apply-templates mode="trs:xenodata"
        select="Episode/Section[@startTime and @endTime]/(. | Turn/Background[@level = 'off'])"/>
      <!-- The editor saves its lists in either order. -->
      <xsl:if test="Speakers/following-sibling::Topics">
        <speakers-first/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="lib:keep('transcriber', 'file', (), $entries[not(self::Topic or self::Section)])"/>
    <xsl:sequence select="lib:keep('transcriber', 'topics', 'Transcriber''s list of topics', $entries[self::Topic])"/>
    <xsl:sequence select="lib:keep('transcriber', 'turns',
      'Transcriber''s turns, with their mode, fidelity and channel', $entries[self::Section])"/>
  </xsl:template>

  <xsl:mode name="trs:xenodata" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="Trans | Topic | Episode | Background" mode="trs:xenodata" as="element()">
    <xsl:copy><xsl:apply-templates select="@* except @ref" mode="#current"/></xsl:copy>
  </xsl:template>

  <xsl:template match="Speaker" mode="trs:xenodata" as="element(Speaker)">
    <xsl:copy>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:attribute name="ref" select="'#' || trs:person-id(@id, root())"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="Section" mode="trs:xenodata" as="element(Section)">
    <xsl:copy>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:attribute name="ref" select="'#' || trs:id(.)"/>
      <xsl:apply-templates select="Turn" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="Turn" mode="trs:xenodata" as="element(Turn)">
    <xsl:copy>
      <xsl:apply-templates select="@* except @ref" mode="#current"/>
      <xsl:for-each select="trs:segments(.)">
        <segment>
          <xsl:apply-templates select="?sync/@time" mode="#current"/>
          <xsl:apply-templates select="?backgrounds" mode="trs:mark"/>
          <xsl:for-each select="?parts">
            <part>
              <xsl:sequence select="?who/@nb"/>
              <xsl:if test="?content">
                <xsl:attribute name="of" select="'#' || ?id"/>
              </xsl:if>
              <xsl:apply-templates select="?before" mode="trs:mark"/>
            </part>
            <xsl:apply-templates select="?after" mode="trs:mark"/>
          </xsl:for-each>
        </segment>
      </xsl:for-each>
    </xsl:copy>
  </xsl:template>

  <xsl:mode name="trs:mark" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="Background" mode="trs:mark" as="element(background)">
    <background><xsl:apply-templates select="@time" mode="trs:xenodata"/></background>
  </xsl:template>

  <xsl:template match="@*" mode="trs:xenodata" as="attribute()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template mode="trs:xenodata" as="attribute()" match="
    Section/@startTime | Section/@endTime | Turn/@startTime | Turn/@endTime | Sync/@time | Background/@time">
    <xsl:attribute name="{name()}" select="'#' || trs:point-id(., root())"/>
  </xsl:template>

  <xsl:template match="Turn/@speaker" mode="trs:xenodata" as="attribute()">
    <xsl:attribute name="speaker" select="tokenize(.) ! ('#' || trs:person-id(., root(current())))"/>
  </xsl:template>

  <!-- These stand in the header, or on a div. -->
  <xsl:template mode="trs:xenodata" as="empty-sequence()" match="
    Trans/@scribe[string()] | Trans/@audio_filename[string()] | Episode/@*[string()]
    | Speaker/@name[normalize-space()] | Speaker/@type[. = ('male', 'female')] | Section/@type"/>

</xsl:stylesheet>
