<?xml version="1.0" encoding="UTF-8"?>
<!--
  The stream formats of Apertium and of Constraint Grammar to MAF.

    java -jar saxon-he.jar -xsl:to-maf.xsl -it source=talk.tagged -o:talk.maf

  Either is parsed into units. A unit is a map: its "surface", whether it is "joined" to the next, what else stands
  "before" or "after" it, whether it "opens" a sentence, and its "readings". A reading is an array of parts, since one
  token may be several words, and a part has a "lemma" and "tags".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:apertium="urn:tei-spoken:private:apertium"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../ud/tags.xsl"/>
  <xsl:include href="../../ud/document.xsl"/>
  <xsl:include href="streams.xsl"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="units" as="map(*)*" select="
      if (matches($text, '^&quot;&lt;.*>&quot;', 'm')) then apertium:cohorts($text) else apertium:units($text)"/>
    <xsl:variable name="tags" as="map(xs:string, xs:string)" select="ud:tags($units?readings?* ! apertium:columns(.))"/>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:call-template name="ud:document">
      <xsl:with-param name="content">
        <xsl:sequence select="ud:tagset(map:keys($tags))"/>
        <xsl:for-each-group select="$units" group-starting-with=".[?opens]">
          <xsl:variable name="sentence" as="xs:integer" select="position()"/>
          <xsl:for-each select="current-group()">
            <xsl:call-template name="apertium:unit">
              <xsl:with-param name="sentence" select="$sentence"/>
              <xsl:with-param name="tags" select="$tags" tunnel="yes"/>
            </xsl:call-template>
          </xsl:for-each>
        </xsl:for-each-group>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- The first tag is the part of speech, and the others are one tag of the language. -->
  <xsl:function name="apertium:columns" as="xs:string">
    <xsl:param name="part" as="map(*)"/>
    <xsl:variable name="tags" as="xs:string*" select="$part?tags[not(matches(., '^(@.|#[0-9]+->[0-9]+$)'))]"/>
    <xsl:sequence select="$tags[1] || '&#9;' || string-join(tail($tags), '.')"/>
  </xsl:function>

  <xsl:template name="apertium:unit" as="element()+">
    <xsl:param name="sentence" as="xs:integer"/>
    <xsl:variable name="id" as="xs:string" select="'ud-' || $sentence || '-' || position()"/>
    <token>
      <xsl:attribute name="xml:id" select="$id"/>
      <xsl:where-populated>
        <xsl:attribute name="join" select="'right'[current()?joined]"/>
        <xsl:attribute name="ts:sentence"
          select="if (position() eq 1) then '# sent_id = ' || $sentence || '&#10;text' else ()"/>
        <xsl:attribute name="ts:before" select="?before"/>
        <xsl:attribute name="ts:after" select="?after"/>
      </xsl:where-populated>
      <xsl:text>{?surface}</xsl:text>
    </token>
    <xsl:variable name="readings" as="array(element(wordForm))*">
      <xsl:for-each select="?readings">
        <xsl:variable name="word-forms" as="element(wordForm)*">
          <xsl:for-each select="?*">
            <xsl:call-template name="apertium:word-form">
              <xsl:with-param name="token" select="$id"/>
            </xsl:call-template>
          </xsl:for-each>
        </xsl:variable>
        <xsl:sequence select="array {$word-forms}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="count($readings) le 1">
        <xsl:sequence select="$readings?*"/>
      </xsl:when>
      <xsl:when test="count($readings?*) eq count($readings)">
        <wfAlt><xsl:sequence select="$readings?*"/></wfAlt>
      </xsl:when>
      <xsl:otherwise>
        <fsm init="S0" final="S1">
          <xsl:for-each select="$readings">
            <xsl:variable name="inner" as="xs:string" select="'R' || position() || '.'"/>
            <xsl:for-each select="?*">
              <transition source="{if (position() eq 1) then 'S0' else $inner || position() - 1}"
                target="{if (position() eq last()) then 'S1' else $inner || position()}">
                <xsl:sequence select="."/>
              </transition>
            </xsl:for-each>
          </xsl:for-each>
        </fsm>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The parts of a token have no spelling but their lemmas. -->
  <xsl:template name="apertium:word-form" as="element(wordForm)">
    <xsl:param name="token" as="xs:string"/>
    <xsl:param name="tags" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="link" as="xs:string?" select="?tags[matches(., '^#[0-9]+->[0-9]+$')][1]"/>
    <xsl:call-template name="ud:word-form">
      <xsl:with-param name="tokens" select="$token"/>
      <xsl:with-param name="form" select="if (last() gt 1) then ?lemma else ()"/>
      <xsl:with-param name="lemma" select="?lemma"/>
      <xsl:with-param name="tag" select="$tags(apertium:columns(.))"/>
      <xsl:with-param name="details" select="
        ['id', $link ! substring(substring-before(., '-'), 2)], ['head', $link ! substring-after(., '>')],
        ['deprel', string-join(?tags[matches(., '^@.')] ! substring(., 2), ',')[.]]"/>
    </xsl:call-template>
  </xsl:template>

</xsl:stylesheet>
