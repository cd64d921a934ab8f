<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tokenised TEI as EXMARaLDA and ZuMult need it: pointers without "#", a flat body, a speaker for every block, all
  speech in w and pc, and spans that point to times. conventions/tokenize.xsl makes the tokens.

    java -jar saxon-he.jar -xsl:exmaralda.xsl -s:tokenized.xml -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="common.xsl"/>
  <xsl:include href="exmaralda-speech.xsl"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier"/>
    <xsl:variable name="intervals" as="map(*)*" select="ts:intervals($score)?*"/>
    <xsl:variable name="speech" as="element(ts:tier)*" select="$tiers[@role = 'speech']"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
    <xsl:variable name="anchor-times" as="xs:decimal*"
      select="$tei/tei:text//tei:u//tei:anchor ! lib:target(@synch) ! $times(.)"/>
    <xsl:variable name="point-ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids((0, $anchor-times, $intervals ! (?start, ?end)))"/>
    <xsl:variable name="categories" as="map(xs:string, xs:string)" select="profile:categories($tiers)"/>
    <xsl:sequence select="profile:report($tei, $score, ('tier-types', 'markup'))"/>
    <xsl:sequence select="lib:report-estimates($intervals)"/>
    <xsl:sequence select="
      ts:loss('lost-tier-names', 'EXMARaLDA names a tier after its speaker and category.', $tiers)"/>
    <xsl:variable name="persons" as="element(tei:person)*">
      <xsl:sequence select="lib:persons($tei)"/>
      <xsl:for-each select="$speech[not(lib:speaker(.))]">
        <person n="{(@name[normalize-space()], @id)[1]}"><xsl:attribute name="xml:id" select="profile:who(.)"/></person>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:line(0)"/>
    <TEI>
      <xsl:sequence select="profile:header($tei, $persons, ()), lib:line(1)"/>
      <text>
        <xsl:sequence select="profile:timeline($point-ids, ''), lib:line(2)"/>
        <body>
          <xsl:for-each-group select="profile:with-blocks($intervals)" group-by="?block">
            <xsl:sort select="?start"/>
            <xsl:sequence select="lib:line(3)"/>
            <xsl:apply-templates select="?annotation" mode="profile:block">
              <xsl:with-param name="interval" select="."/>
              <xsl:with-param name="spans" select="tail(current-group())"/>
              <xsl:with-param name="tei" select="$tei"/>
              <xsl:with-param name="categories" select="$categories"/>
              <xsl:with-param name="times" select="$times" tunnel="yes"/>
              <xsl:with-param name="point-ids" select="$point-ids" tunnel="yes"/>
            </xsl:apply-templates>
          </xsl:for-each-group>
          <xsl:if test="not($speech/*)"><div/></xsl:if>
        </body>
      </text>
    </TEI>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:function name="profile:who" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="(lib:speaker($tier), $tier[@role = 'speech']/('SPK.' || @id))[1]"/>
  </xsl:function>

  <!-- The category of each tier, by its id. Two of one speaker must not be the same, or they would become one tier. -->
  <xsl:function name="profile:categories" as="map(xs:string, xs:string)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:map>
      <xsl:for-each-group select="$tiers[@role ne 'speech']" group-by="string(lib:speaker(.))">
        <xsl:sequence select="
          profile:distinct-names(current-group(), current-group() ! string((@type[string()], @name)[1]))"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!--
    Each interval with the id of the "block" that it goes in: that of an utterance of its family of tiers that contains
    it, or else its own. An utterance comes before what it contains.
  -->
  <xsl:function name="profile:with-blocks" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:for-each-group select="$intervals" group-by="lib:lineage(?annotation/..)[last()]/@id">
      <xsl:iterate select="
        sort(current-group(), (), function ($each) {$each?start, $each?annotation/../@role ne 'speech'})">
        <xsl:param name="previous-utterance" as="map(*)?" select="()"/>
        <xsl:variable name="utterance" as="map(*)?"
          select="if (?annotation/../@role = 'speech') then . else $previous-utterance"/>
        <xsl:variable name="container" as="map(*)" select="if (?end le $utterance?end) then $utterance else ."/>
        <xsl:sequence select="map:put(., 'block', string($container?annotation/@id))"/>
        <xsl:next-iteration>
          <xsl:with-param name="previous-utterance" select="$utterance"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="profile:block" on-no-match="fail"/>

  <xsl:template match="ts:tier[@role = 'speech']/ts:annotation" mode="profile:block" as="element(tei:annotationBlock)">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="spans" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="categories" as="map(xs:string, xs:string)"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <annotationBlock who="{profile:who(..)}" start="{$point-ids($interval?start)}" end="{$point-ids($interval?end)}">
      <xsl:apply-templates select="id(@id, $tei)" mode="profile:speech"/>
      <xsl:for-each-group select="$spans" group-by="?annotation/../@id">
        <spanGrp type="{$categories(current-grouping-key())}">
          <xsl:for-each select="current-group()">
            <span from="{$point-ids(?start)}" to="{$point-ids(?end)}">{?annotation}</span>
          </xsl:for-each>
        </spanGrp>
      </xsl:for-each-group>
    </annotationBlock>
  </xsl:template>

  <!-- What lies in no utterance is an incident, which becomes a description tier. -->
  <xsl:template match="ts:annotation" mode="profile:block" as="element(tei:incident)">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="categories" as="map(xs:string, xs:string)"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <incident>
      <xsl:where-populated>
        <xsl:attribute name="who" select="profile:who(..)"/>
        <xsl:attribute name="type" select="$categories(../@id)"/>
      </xsl:where-populated>
      <xsl:attribute name="start" select="$point-ids($interval?start)"/>
      <xsl:attribute name="end" select="$point-ids($interval?end)"/>
      <desc>{.}</desc>
    </incident>
  </xsl:template>

</xsl:stylesheet>
