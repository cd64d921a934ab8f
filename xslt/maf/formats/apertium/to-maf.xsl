<?xml version="1.0" encoding="UTF-8"?>
<!--
  The stream formats of Apertium and of Constraint Grammar to MAF.

    java -jar saxon-he.jar -xsl:to-maf.xsl -it source=talk.tagged -o:talk.maf

  Either is parsed into units. A unit is a map:

    surface          its text
    readings         each has "parts", since one token may be several words; a part has a "lemma" and "tags"
    joined           true if no space follows
    before, after    what else stands in the stream on either side
    opens            true if a sentence begins with it
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:apertium="urn:tei-spoken:private:apertium"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../common/readings.xsl"/>
  <xsl:include href="../../ud/tags.xsl"/>
  <xsl:include href="../../ud/document.xsl"/>
  <xsl:include href="streams.xsl"/>
  <xsl:include href="cohorts.xsl"/>

  <!-- Constraint Grammar's tags for syntax, such as @SUBJ and #1->2. -->
  <xsl:variable name="apertium:function-tag" as="xs:string" select="'^@.'"/>
  <xsl:variable name="apertium:dependency-tag" as="xs:string" select="'^#([0-9]+)->([0-9]+)$'"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="units" as="map(*)*"
      select="if (matches($text, $apertium:cohort-line, 'm')) then apertium:cohorts($text) else apertium:units($text)"/>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:call-template name="ud:document">
      <xsl:with-param name="content">
        <xsl:sequence select="ud:tagset($units?readings?parts ! apertium:columns(.))"/>
        <xsl:for-each-group select="$units" group-starting-with=".[?opens]">
          <xsl:variable name="sentence" as="xs:integer" select="position()"/>
          <xsl:for-each select="current-group()">
            <xsl:call-template name="apertium:token">
              <xsl:with-param name="sentence" select="$sentence"/>
            </xsl:call-template>
          </xsl:for-each>
        </xsl:for-each-group>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- The first tag is the part of speech, and the others are one tag of the language. -->
  <xsl:function name="apertium:columns" as="map(xs:string, xs:string)">
    <xsl:param name="part" as="map(*)"/>
    <xsl:variable name="tags" as="xs:string*"
      select="$part?tags[not(matches(., $apertium:function-tag) or matches(., $apertium:dependency-tag))]"/>
    <xsl:sequence select="map {'upos': string($tags[1]), 'xpos': string-join(tail($tags), '.'), 'feats': '_'}"/>
  </xsl:function>

  <!-- A unit's token, and its readings after it. -->
  <xsl:template name="apertium:token" as="element()+">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:param name="sentence" as="xs:integer"/>
    <xsl:variable name="id" as="xs:string" select="'ud-' || $sentence || '-' || position()"/>
    <token>
      <xsl:attribute name="xml:id" select="$id"/>
      <xsl:if test="?joined">
        <xsl:attribute name="join" select="'right'"/>
      </xsl:if>
      <xsl:if test="position() eq 1">
        <xsl:attribute name="ts:sentence"># sent_id = {$sentence}&#10;text</xsl:attribute>
      </xsl:if>
      <xsl:where-populated>
        <xsl:attribute name="ts:before" select="?before"/>
        <xsl:attribute name="ts:after" select="?after"/>
      </xsl:where-populated>
      <xsl:text>{?surface}</xsl:text>
    </token>
    <xsl:sequence select="maf:readings(?readings ! array {apertium:word-forms(?parts, $id)})"/>
  </xsl:template>

  <!-- The parts of a token have no spelling but their lemmas. -->
  <xsl:function name="apertium:word-forms" as="element(wordForm)*">
    <xsl:param name="parts" as="map(*)*"/>
    <xsl:param name="token" as="xs:string"/>
    <xsl:for-each select="$parts">
      <xsl:variable name="dependency" as="xs:string?" select="?tags[matches(., $apertium:dependency-tag)][1]"/>
      <xsl:variable name="functions" as="xs:string*" select="?tags[matches(., $apertium:function-tag)]"/>
      <xsl:call-template name="ud:word-form">
        <xsl:with-param name="tokens" select="$token"/>
        <xsl:with-param name="form" select="if (last() gt 1) then ?lemma else ()"/>
        <xsl:with-param name="lemma" select="?lemma"/>
        <xsl:with-param name="tag" select="apertium:columns(.) ! ud:tag(?upos, ?xpos, ?feats)"/>
        <xsl:with-param name="details" select="map {
          'id': $dependency ! replace(., $apertium:dependency-tag, '$1'),
          'head': $dependency ! replace(., $apertium:dependency-tag, '$2'),
          'deprel': string-join($functions ! substring(., 2), ',')[. ne '']}"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
