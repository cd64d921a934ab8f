<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of a TEI transcript, for compare.xsl; see lib/facts.xsl. Files of different formats are compared by these.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:facts="urn:tei-spoken:private:facts"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:import href="../lib/facts.xsl"/>
  <xsl:include href="facts-inventory.xsl"/>

  <!-- The driver sets this for files of two formats, of which one may have got the offset added to its times. -->
  <xsl:param name="lib:in-recording-time" as="xs:boolean" select="false()"/>

  <!-- The tunnel parameter facts:tei is the transcript. A rule that is applied without it takes its node's own. -->
  <xsl:template match="/" as="element(ts:facts)">
    <!-- A recording that happened to lie beside the source is no part of the content. -->
    <xsl:variable name="document" as="document-node()" select="(tei:TEI ! root(lib:without-find(.)), .)[1]"/>
    <xsl:variable name="read" as="element(tei:TEI)" select="ts:prepared($document) => lib:without-find()"/>
    <xsl:variable name="tei" as="element(tei:TEI)"
      select="if ($lib:in-recording-time) then lib:with-offset-applied($read) else $read"/>
    <ts:facts ts:origin="{(lib:origin($tei), 'tei')[1]}">
      <xsl:apply-templates select="$tei/@*, $tei/node()" mode="ts:facts">
        <xsl:with-param name="facts:tei" select="$tei" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:if test="facts:is-worded($tei)">
        <ts:parse ts:key="words"/>
      </xsl:if>
      <xsl:sequence select="facts:inventory($document/*)"/>
    </ts:facts>
  </xsl:template>

  <!-- Like parsing, the words step changes no content. The score has the tiers that its tokens were made of. -->
  <xsl:function name="facts:is-worded" as="xs:boolean" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="exists(lib:categories($tei) ! lib:tier-term(., 'markup'))"/>
  </xsl:function>

  <xsl:function name="facts:point-names" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      lib:point-names(ts:score($tei)/ts:point, function ($point) {$point/@id}, function ($point) {$point/@time})"/>
  </xsl:function>

  <!-- The header's frame, so that a title is called a title. -->
  <xsl:template mode="ts:facts" name="facts:unwrap" match="(tei:teiHeader | tei:fileDesc | tei:titleStmt
    | tei:publicationStmt | tei:availability | tei:notesStmt | tei:sourceDesc | tei:recordingStmt | tei:text)[not(@*)]">
    <xsl:apply-templates select="*[@* or node()] | text()[normalize-space()]" mode="#current"/>
  </xsl:template>

  <xsl:template mode="ts:facts" match="(tei:encodingDesc | tei:appInfo | tei:classDecl | tei:profileDesc | tei:creation
    | tei:langUsage | tei:particDesc | tei:settingDesc)[not(@*)] | tei:recording[not(@* except @type)]">
    <xsl:call-template name="facts:unwrap"/>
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

  <xsl:template match="tei:transcriptionDesc[notation:is-record(.)]" mode="ts:facts">
    <ts:parse ts:key="{@n}"/>
  </xsl:template>

  <!-- These spans are part of their utterance's text. -->
  <xsl:template match="tei:spanGrp[@subtype = 'notation']" mode="ts:facts"/>

  <xsl:template match="tei:person" mode="ts:facts">
    <ts:speaker ts:key="{(@n, @xml:id)[1]}">
      <xsl:apply-templates select="@* except @evidence[. eq 'conjecture'], node()" mode="#current"/>
    </ts:speaker>
  </xsl:template>

  <!-- A pointer is compared by what it points to. -->
  <xsl:template match="@*[starts-with(., '#')]" mode="ts:facts" priority="-0.5">
    <xsl:param name="facts:tei" as="element(tei:TEI)" select="ancestor::tei:TEI[1]" tunnel="yes"/>
    <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="tokenize(.) ! facts:referent(., $facts:tei)"/>
  </xsl:template>

  <!-- A point is known by its time, and anything else by its name or the beginning of its text. -->
  <xsl:function name="facts:referent" as="xs:string">
    <xsl:param name="pointer" as="xs:string"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="time" as="xs:string?" select="facts:point-names($tei)(lib:target($pointer))"/>
    <xsl:variable name="target" as="element()?" select="id(lib:target($pointer), $tei)"/>
    <xsl:sequence select="
      if (exists($time)) then $time
      else if (not($target)) then $pointer
      else if ($target/@n) then $target/@n
      else substring(normalize-space(string-join(lib:rendered($target))), 1, 40)"/>
  </xsl:function>

  <xsl:template match="tei:text/tei:timeline" mode="ts:facts">
    <xsl:param name="facts:tei" as="element(tei:TEI)" select="ancestor::tei:TEI[1]" tunnel="yes"/>
    <xsl:if test="not(preceding-sibling::tei:timeline)">
      <xsl:variable name="score" as="element(ts:score)" select="ts:score($facts:tei)"/>
      <xsl:sequence select="
        lib:timeline-facts(facts:point-names($facts:tei), $score/ts:point/@id, $score/ts:tier/* ! (@start, @end))"/>
    </xsl:if>
    <xsl:apply-templates select="*[node() or @* except (@xml:id, @interval, @since)]" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:text/tei:body" mode="ts:facts">
    <xsl:param name="facts:tei" as="element(tei:TEI)" select="ancestor::tei:TEI[1]" tunnel="yes"/>
    <!-- The attributes of tokens are compared as markup, so the tiers that are made of them are left out. -->
    <xsl:variable name="tiers" as="element()*" select="ts:score($facts:tei)/ts:tier[not(@token-attribute)]"/>
    <xsl:apply-templates select="$tiers[not(@derived = 'tokens') or @id = $tiers/@parent], *" mode="#current">
      <xsl:with-param name="facts:tei" select="$facts:tei" tunnel="yes"/>
    </xsl:apply-templates>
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
    <xsl:param name="facts:tei" as="element(tei:TEI)?" select="()" tunnel="yes"/>
    <!-- These have the estimates that a writer makes, so that an export to a format that needs times has not moved. -->
    <xsl:variable name="intervals" as="map(xs:string, map(*))"
      select="map:merge(ts:intervals(..)(@id) ! map:entry(string(?annotation/@id), .))"/>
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
          <xsl:apply-templates select="$facts:tei/id(current()/@id)" mode="facts:properties"/>
          <xsl:value-of select="."/>
        </ts:annotation>
      </xsl:for-each>
    </ts:tier>
  </xsl:template>

  <!-- What an utterance, span or event has beyond its text and times, and beyond what its tier says. -->
  <xsl:mode name="facts:properties" on-no-match="fail"/>

  <xsl:template match="tei:u//*[facts:is-worded(ancestor::tei:TEI[1])]" mode="facts:properties"/>

  <xsl:template match="*" mode="facts:properties" as="attribute()*">
    <xsl:param name="facts:tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:variable name="tier-language" as="attribute(xml:lang)?"
      select="@xml:lang[. = lib:language-tag(id(lib:tier-id(..))/*/tei:term[@type = 'language'])]"/>
    <xsl:variable name="tier-id" as="xs:string" select="lib:tier-id(if (self::tei:span) then .. else .)"/>
    <xsl:variable name="tier" as="element(ts:tier)?" select="key('lib:tier', $tier-id, root(ts:score($facts:tei)))"/>
    <xsl:variable name="who" as="attribute()?" select="(ancestor-or-self::*/@who)[last()]"/>
    <xsl:apply-templates mode="ts:facts"
      select="@* except (@xml:id, @start, @end, @from, @to, @ana, @corresp, @who, $tier-language)"/>
    <xsl:if test="$who ne '#' || $tier ! lib:speaker(.)">
      <xsl:attribute name="speaker" select="tokenize($who) ! facts:referent(., $facts:tei)"/>
    </xsl:if>
    <xsl:if test="*[not(self::tei:anchor or self::tei:desc[not(* or @*)])]">
      <xsl:attribute name="markup">
        <xsl:apply-templates mode="facts:markup"/>
      </xsl:attribute>
    </xsl:if>
    <xsl:if test="descendant::*/(@norm, @lemma, @pos, @msd)[not(lib:is-notation(.))]
      and not(facts:is-worded($facts:tei))">
      <xsl:attribute name="ts:analysed" select="true()"/>
    </xsl:if>
  </xsl:template>

  <!-- Markup as a string, with the facts of each element's attributes in alphabetical order. -->
  <xsl:mode name="facts:markup" on-no-match="text-only-copy"/>

  <xsl:template match="*" mode="facts:markup">
    <xsl:variable name="attributes" as="attribute()*">
      <xsl:apply-templates select="sort(@*, (), name#1)" mode="ts:facts"/>
    </xsl:variable>
    <xsl:text>&lt;{local-name()}</xsl:text>
    <xsl:for-each select="$attributes"> {name()}='{.}'</xsl:for-each>
    <xsl:text>></xsl:text>
    <xsl:apply-templates mode="#current"/>
    <xsl:text>&lt;/{local-name()}></xsl:text>
  </xsl:template>

</xsl:stylesheet>
