<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tokenised TEI as EXMARaLDA and ZuMult need it: pointers without "#", a flat body, a speaker for every block, all
  speech in w and pc, and spans that point to times. conventions/tokenize.xsl makes the tokens.

    java -jar saxon-he.jar -xsl:exmaralda.xsl -s:tokenized.xml -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="common.xsl"/>

  <xsl:mode name="profile:speech" on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier"/>
    <xsl:variable name="intervals" as="map(*)*" select="ts:intervals($score)?*"/>
    <xsl:variable name="speech" as="element(ts:tier)*" select="$tiers[@role = 'speech']"/>
    <xsl:variable name="anchors" as="xs:decimal*"
      select="$tei/tei:text//tei:u//tei:anchor ! lib:times($score)(substring(@synch, 2))"/>
    <xsl:variable name="plan" as="map(*)" select="map {
      'tei': $tei,
      'times': lib:times($score),
      'points': ts:point-ids((0, $anchors, $intervals?('start', 'end'))),
      'types': profile:types($tiers)}"/>
    <xsl:variable name="placed" as="map(*)*" select="profile:placed($intervals)"/>
    <xsl:sequence select="
      profile:report($tei, $score, ('tier-types', 'markup')),
      lib:report-estimates($intervals),
      ts:loss('lost-tier-names', 'EXMARaLDA names a tier after its speaker and category.', $tiers),
      lib:line(0)"/>
    <xsl:variable name="persons" as="element(tei:person)*">
      <xsl:sequence select="lib:persons($tei)"/>
      <xsl:for-each select="$speech[not(lib:speaker(.))]">
        <person n="{(@name[normalize-space()], @id)[1]}"><xsl:attribute name="xml:id" select="profile:who(.)"/></person>
      </xsl:for-each>
    </xsl:variable>
    <TEI>
      <xsl:sequence select="profile:header($tei, $persons, ()), lib:line(1)"/>
      <text>
        <xsl:sequence select="profile:timeline($plan?points, ''), lib:line(2)"/>
        <body>
          <xsl:for-each-group select="$placed" group-by="?block">
            <xsl:sort select="?start"/>
            <xsl:sequence select="lib:line(3), profile:block(current-group(), $plan)"/>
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

  <!-- The category of each tier. Two of one speaker must not be the same, or they would become one tier. -->
  <xsl:function name="profile:types" as="map(xs:string, xs:string)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:map>
      <xsl:for-each-group select="$tiers[@role ne 'speech']" group-by="string(lib:speaker(.))">
        <xsl:sequence select="
          for-each-pair(current-group(), lib:distinct-names(current-group() ! lib:token((@type[string()], @name)[1])),
            function ($tier, $type) {map:entry(string($tier/@id), $type)})"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- Each interval with the "block" that it goes in: an utterance of its family that contains it, or else its own. -->
  <xsl:function name="profile:placed" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:for-each-group select="$intervals" group-by="lib:lineage(?annotation/..)[last()]/@id">
      <xsl:iterate select="
        sort(current-group(), (), function ($each) {$each?start, $each?annotation/../@role ne 'speech'})">
        <xsl:param name="utterance" as="map(*)?" select="()"/>
        <xsl:variable name="open" as="map(*)?" select="(.[?annotation/../@role = 'speech'], $utterance)[1]"/>
        <xsl:sequence select="map:put(., 'block', string(($open[?end ge current()?end], .)[1]?annotation/@id))"/>
        <xsl:next-iteration>
          <xsl:with-param name="utterance" select="$open"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:for-each-group>
  </xsl:function>

  <!-- What lies in no utterance is an incident, which becomes a description tier. -->
  <xsl:function name="profile:block" as="element()">
    <xsl:param name="members" as="map(*)+"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="head" as="element(ts:annotation)" select="$members[1]?annotation"/>
    <xsl:variable name="spoken" as="xs:boolean" select="$head/../@role = 'speech'"/>
    <xsl:element name="{if ($spoken) then 'annotationBlock' else 'incident'}">
      <xsl:where-populated>
        <xsl:attribute name="who" select="profile:who($head/..)"/>
        <xsl:attribute name="type" select="$plan?types($head/../@id)"/>
      </xsl:where-populated>
      <xsl:attribute name="start" select="$plan?points($members[1]?start)"/>
      <xsl:attribute name="end" select="$plan?points($members[1]?end)"/>
      <xsl:if test="not($spoken)"><desc>{$head}</desc></xsl:if>
      <xsl:apply-templates select="id($head/@id, $plan?tei)[$spoken]" mode="profile:speech">
        <xsl:with-param name="plan" select="$plan" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:for-each-group select="tail($members)" group-by="?annotation/../@id">
        <spanGrp type="{$plan?types(current-grouping-key())}">
          <xsl:for-each select="current-group()">
            <span from="{$plan?points(?start)}" to="{$plan?points(?end)}">{?annotation}</span>
          </xsl:for-each>
        </spanGrp>
      </xsl:for-each-group>
    </xsl:element>
  </xsl:function>

  <xsl:template match="tei:u" mode="profile:speech">
    <u>
      <xsl:sequence select="@xml:id, @xml:lang"/>
      <seg type="contribution"><xsl:apply-templates mode="#current"/></seg>
    </u>
  </xsl:template>

  <xsl:template match="tei:w | tei:pc" mode="profile:speech">
    <xsl:copy>
      <xsl:if test="not(@xml:id)">
        <xsl:attribute name="xml:id"
          select="ancestor::tei:u/@xml:id || '.token' || count(ancestor::tei:u//*[. &lt;&lt; current()])"/>
      </xsl:if>
      <xsl:if test="self::tei:w and ancestor::tei:unclear">
        <xsl:attribute name="type" select="'uncertain'"/>
      </xsl:if>
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <!-- Text outside tokens would be dropped, and so would all that these elements hold. -->
  <xsl:template match="text()[normalize-space()][not(ancestor::tei:w or ancestor::tei:pc or ancestor::tei:desc)]"
    mode="profile:speech">
    <xsl:variable name="prefix" as="xs:string"
      select="ancestor::tei:u/@xml:id || '.text' || count(ancestor::tei:u//text()[. &lt;&lt; current()])"/>
    <xsl:for-each select="tokenize(.)">
      <w><xsl:attribute name="xml:id" select="$prefix || '.' || position()"/>{.}</w>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="tei:unclear | tei:w//tei:seg | tei:seg[@type = 'contribution'] | tei:choice/*"
    mode="profile:speech" priority="1">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:u//*[not(local-name() = ('w', 'pc', 'seg', 'pause', 'incident', 'desc'))]"
    mode="profile:speech" priority="0.1">
    <xsl:apply-templates select="if (self::tei:choice) then *[1] else node()" mode="#current"/>
    <xsl:sequence select="ts:loss('lost-markup',
      'EXMARaLDA reads no ' || local-name() || '; the words are kept, of a choice the first.', .)"/>
  </xsl:template>

  <xsl:template match="tei:gap | tei:vocal | tei:kinesic | tei:note" mode="profile:speech" priority="1">
    <incident type="{local-name()}"><desc>{(normalize-space()[.], @reason, @rend, local-name())[1]}</desc></incident>
  </xsl:template>

  <xsl:template match="tei:anchor" mode="profile:speech" priority="1">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:for-each select="$plan?times(substring(@synch, 2))">
      <anchor synch="{$plan?points(.)}"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="@who | @start | @end | @synch | @ana | @corresp" mode="profile:speech"/>

</xsl:stylesheet>
