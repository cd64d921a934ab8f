<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to a page to read and listen to. The list of utterances is plain HTML; partitur.js lays the same
  annotations out as a partitur, which takes the width of the window and of each word.

    java -jar saxon-he.jar -xsl:transcript.xsl -s:talk.xml -o:talk.html
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:include href="../lib/talk.xsl"/>
  <xsl:include href="page.xsl"/>
  <xsl:include href="about.xsl"/>
  <xsl:include href="player.xsl"/>
  <xsl:include href="list.xsl"/>
  <xsl:include href="interlinear.xsl"/>

  <xsl:variable name="html:colours" as="xs:integer" select="8"/>

  <xsl:template match="/" as="element(html)">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.) => lib:with-implied-tiers()"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier[ts:annotation]"/>
    <xsl:variable name="speakers" as="xs:string*" select="distinct-values($tiers ! html:speaker(.))"/>
    <xsl:variable name="titles" as="xs:string*"
      select="$tei/tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:title ! normalize-space()"/>
    <xsl:variable name="title" as="xs:string" select="($titles[. ne ''], lib:stem($source-name), 'Transcript')[1]"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'html', ('title', 'media', 'media-offset', 'speakers',
      'hierarchy', 'tier-languages', $html:shown-features))"/>
    <xsl:call-template name="html:page">
      <xsl:with-param name="title" select="$title"/>
      <xsl:with-param name="styles" select="'fields.css', 'transcript.css'"/>
      <xsl:with-param name="entry" select="if ($index-page) then html:entry($tei, $score) else ()"/>
      <xsl:with-param name="scripts" select="'partitur.js', 'transcript.js'"/>
      <xsl:with-param name="body" as="element()+">
        <header>
          <xsl:sequence select="html:way-back()"/>
          <h1 dir="auto">{$title}</h1>
          <xsl:sequence select="html:player(lib:media($tei))"/>
          <xsl:call-template name="html:controls">
            <xsl:with-param name="tiers" select="$tiers"/>
            <xsl:with-param name="speakers" select="$speakers" tunnel="yes"/>
          </xsl:call-template>
        </header>
        <xsl:sequence select="html:about($tei)"/>
        <main dir="{html:direction($tiers[@role = 'speech']/ts:annotation)}">
          <xsl:call-template name="html:list">
            <xsl:with-param name="score" select="$score"/>
            <xsl:with-param name="ranks" select="lib:turn-ranks($score, lib:origin($tei))"/>
            <xsl:with-param name="speakers" select="$speakers" tunnel="yes"/>
          </xsl:call-template>
          <!-- The script draws the partitur here. Readers of the page know it by its English name. -->
          <div id="score" hidden=""/>
        </main>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- Hidden until the script that they need has started. -->
  <xsl:template name="html:controls" as="element(nav)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <nav hidden="" aria-label="View">
      <span class="views" role="radiogroup" aria-label="Layout">
        <label><input type="radio" name="view" value="list" checked=""/>List</label>
        <label><input type="radio" name="view" value="score"/>Score</label>
      </span>
      <details>
        <summary>Tiers</summary>
        <div id="tiers"><xsl:apply-templates select="$tiers" mode="ts:to-html"/></div>
      </details>
      <input id="search" type="search" dir="auto" placeholder="Search ( / )" aria-label="Search"/>
      <output id="found" aria-live="polite"/>
    </nav>
  </xsl:template>

  <xsl:template match="ts:tier" mode="ts:to-html">
    <xsl:param name="speakers" as="xs:string*" tunnel="yes"/>
    <label class="{html:colour(., $speakers)}">
      <input type="checkbox" checked="" value="{@id}" data-role="{@role}"/>
      <bdi>{@name}</bdi>
    </label>
  </xsl:template>

  <xsl:function name="html:speaker" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="(lib:lineage($tier) ! @speaker-name, $tier[@role = 'speech']/@name)[1]"/>
  </xsl:function>

  <xsl:function name="html:colour" as="xs:string">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="speakers" as="xs:string*"/>
    <xsl:variable name="speaker" as="xs:string?" select="html:speaker($tier)"/>
    <xsl:sequence select="
      if (exists($speaker)) then 'c' || (index-of($speakers, $speaker) - 1) mod $html:colours else 'nobody'"/>
  </xsl:function>

</xsl:stylesheet>
