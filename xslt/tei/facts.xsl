<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of a TEI transcript, for compare.xsl; see lib/facts.xsl. Files of different formats are compared by these.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:import href="../lib/facts.xsl"/>

  <xsl:variable name="lib:tei" as="element(tei:TEI)" select="ts:prepared(/)"/>
  <xsl:variable name="lib:tei-score" as="element(ts:score)" select="ts:score($lib:tei)"/>
  <!-- With the estimates that a writer would make, so that an export to a format that needs times has not moved. -->
  <xsl:variable name="lib:tei-intervals" as="map(xs:string, map(*)*)" select="ts:intervals($lib:tei-score)"/>
  <xsl:variable name="lib:tei-points" as="map(xs:string, xs:string)" select="lib:point-names($lib:tei-score/ts:point,
    function ($point) {$point/@id}, function ($point) {$point/@time})"/>

  <xsl:template match="/" as="element(ts:facts)">
    <xsl:sequence select="lib:facts($lib:tei, (lib:origin($lib:tei), 'tei')[1])"/>
  </xsl:template>

  <!-- The header's frame, so that a title is called a title. -->
  <xsl:template mode="ts:facts" match="(tei:teiHeader | tei:fileDesc | tei:titleStmt | tei:publicationStmt
    | tei:availability | tei:notesStmt | tei:sourceDesc | tei:recordingStmt | tei:encodingDesc | tei:appInfo
    | tei:classDecl | tei:profileDesc | tei:creation | tei:langUsage | tei:particDesc | tei:settingDesc
    | tei:text)[not(@*)] | tei:recording[not(@* except @type)]">
    <xsl:apply-templates select="*[@* or node()] | text()[normalize-space()]" mode="#current"/>
  </xsl:template>

  <!-- Ids, our own bookkeeping and guesses, and what the tiers below say in other words. -->
  <xsl:template mode="ts:facts"
    match="@xml:id | tei:application[@ident = 'tei-spoken'] | tei:xenoData[@type = 'tei-spoken']
    | tei:taxonomy[@xml:id = 'tiers'] | tei:person/@n
    | tei:xenoData/data/PROPERTY[@NAME = 'lastUsedAnnotationId']"/>

  <xsl:template match="tei:xenoData[data][@type ne 'tei-spoken']" mode="ts:facts">
    <settings ts:key="{(@n, @subtype)[1]}">
      <xsl:if test="not(@n)">
        <xsl:attribute name="ts:native" select="true()"/>
      </xsl:if>
      <xsl:apply-templates select="data/node()" mode="#current"/>
    </settings>
  </xsl:template>

  <xsl:template match="tei:transcriptionDesc[tei:desc/@type = 'parsed']" mode="ts:facts">
    <ts:parse ts:key="{@n}"/>
  </xsl:template>

  <!-- These spans are part of their utterance's text. -->
  <xsl:template match="tei:spanGrp[@subtype = 'notation']" mode="ts:facts"/>

  <xsl:template match="tei:person" mode="ts:facts">
    <ts:speaker ts:key="{(@n, @xml:id)[1]}">
      <xsl:apply-templates select="@*[not(name() eq 'evidence' and . eq 'conjecture')], node()" mode="#current"/>
    </ts:speaker>
  </xsl:template>

  <!-- A pointer is compared by what it points to. -->
  <xsl:template match="@*[starts-with(., '#')]" mode="ts:facts" priority="-0.5">
    <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="tokenize(.) ! lib:referent(.)"/>
  </xsl:template>

  <xsl:function name="lib:referent" as="xs:string">
    <xsl:param name="pointer" as="xs:string"/>
    <xsl:sequence select="string(($lib:tei-points(lib:target($pointer)),
      id(lib:target($pointer), $lib:tei) ! (@n, substring(normalize-space(string-join(lib:rendered(.))), 1, 40)),
      $pointer)[1])"/>
  </xsl:function>

  <xsl:template match="tei:text/tei:timeline" mode="ts:facts">
    <xsl:if test="not(preceding-sibling::tei:timeline)">
      <xsl:sequence select="lib:timeline-facts($lib:tei-points, $lib:tei-score/ts:point/@id,
        $lib:tei-score/ts:tier/* ! (@start, @end))"/>
    </xsl:if>
    <xsl:apply-templates select="*[node() or @* except (@xml:id, @interval, @since)]" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:text/tei:body" mode="ts:facts">
    <!-- The attributes of tokens are compared as markup, so the tiers that are made of them are left out. -->
    <xsl:variable name="tiers" as="element()*" select="$lib:tei-score/ts:tier[not(ends-with(@id, '-attribute'))]"/>
    <xsl:apply-templates select="$tiers[not(@derived = 'tokens') or @id = $tiers/@parent], *" mode="#current"/>
  </xsl:template>

  <!-- Of the body, this leaves what belongs to no tier, such as sections and notes. -->
  <xsl:template match="tei:annotationBlock | tei:spanGrp" mode="ts:facts">
    <xsl:variable name="rest" as="attribute()*"
      select="@* except (@xml:id, @who, @start, @end, @ana, @type, @xml:lang)"/>
    <xsl:where-populated>
      <xsl:copy copy-namespaces="no">
        <xsl:apply-templates select="*" mode="#current"/>
      </xsl:copy>
    </xsl:where-populated>
    <xsl:if test="$rest">
      <xsl:copy copy-namespaces="no">
        <xsl:apply-templates select="@start, $rest" mode="#current"/>
      </xsl:copy>
    </xsl:if>
  </xsl:template>

  <xsl:template mode="ts:facts" match="(tei:u | tei:span | tei:vocal | tei:kinesic | tei:incident | tei:pause)
    [(. | .. | ../..)/@ana]"/>

  <xsl:template match="ts:tier" mode="ts:facts">
    <xsl:variable name="intervals" as="map(xs:string, map(*))"
      select="map:merge($lib:tei-intervals(@id) ! map:entry(string(?annotation/@id), .))"/>
    <ts:tier ts:key="{@name}">
      <xsl:sequence select="@role, @type, @language, @annotator"/>
      <xsl:if test="@speaker-name">
        <xsl:attribute name="speaker" select="@speaker-name"/>
      </xsl:if>
      <xsl:if test="@parent">
        <xsl:attribute name="parent" select="lib:parent-tier(.)/@name"/>
        <xsl:sequence select="@relation"/>
      </xsl:if>
      <xsl:for-each select="ts:annotation">
        <xsl:sort select="$intervals(@id)?start"/>
        <ts:annotation ts:id="{@id}" ts:start="{$intervals(@id)?start}" ts:end="{$intervals(@id)?end}">
          <xsl:if test="@parent">
            <xsl:attribute name="ts:parent" select="@parent"/>
          </xsl:if>
          <xsl:apply-templates select="id(@id, $lib:tei)" mode="lib:carrier-facts"/>
          <xsl:value-of select="."/>
        </ts:annotation>
      </xsl:for-each>
    </ts:tier>
  </xsl:template>

  <!-- What an utterance, span or event has beyond its text and times. -->
  <xsl:mode name="lib:carrier-facts" on-no-match="fail"/>

  <xsl:template match="*" mode="lib:carrier-facts" as="attribute()*">
    <xsl:apply-templates mode="ts:facts" select="@* except (@xml:id, @start, @end, @from, @to, @ana, @corresp, @who,
      @xml:lang[. = lib:language-tag(id(lib:tier-id(current()), $lib:tei)/*/tei:term[@type = 'language'])])"/>
    <xsl:variable name="speaker" as="attribute()?" select="(ancestor-or-self::*/@who)[last()]"/>
    <xsl:variable name="usual" as="xs:string?"
      select="key('lib:tier', lib:tier-id(if (self::tei:span) then .. else .), root($lib:tei-score)) ! lib:speaker(.)"/>
    <xsl:if test="$speaker ne '#' || $usual">
      <xsl:attribute name="speaker" select="tokenize($speaker) ! lib:referent(.)"/>
    </xsl:if>
    <xsl:if test="*[not(self::tei:anchor or self::tei:desc[not(* or @*)])]">
      <xsl:attribute name="markup" select="lib:spelled-out(node())"/>
    </xsl:if>
    <xsl:if test="descendant::*/(@norm, @lemma, @pos, @msd)[not(lib:is-notation(.))]">
      <xsl:attribute name="ts:analysed" select="true()"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="lib:spelled-out" as="xs:string">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:value-of>
      <xsl:for-each select="$nodes[self::* or self::text()]">
        <xsl:variable name="attributes" as="attribute()*">
          <xsl:apply-templates select="sort(@*, (), name#1)" mode="ts:facts"/>
        </xsl:variable>
        <xsl:value-of separator="" select="if (self::text()) then . else (
          '&lt;', local-name(), $attributes ! (' ' || name() || '=''' || . || ''''), '>',
          lib:spelled-out(node()), '&lt;/', local-name(), '>')"/>
      </xsl:for-each>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
