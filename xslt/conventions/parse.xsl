<?xml version="1.0" encoding="UTF-8"?>
<!--
  Parses the notation of a transcription convention into the markup of clause 6. TEI in, TEI out; lib/render is the
  inverse. An utterance that is parsed or has tokens already is left as it is. See docs/reference/conventions.md.

  An utterance's text becomes lexemes (lexer.xsl, nodes.xsl). These are grouped (brackets.xsl, codes.xsl, units.xsl),
  and template rules in the mode parse:markup turn them into TEI (markup.xsl, words.xsl, spans.xsl).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="../lib/notation/table.xsl"/>
  <xsl:include href="../lib/notation/meaning.xsl"/>
  <xsl:include href="choice.xsl"/>
  <xsl:include href="user-table.xsl"/>
  <xsl:include href="ids.xsl"/>
  <xsl:include href="patterns.xsl"/>
  <xsl:include href="lexer.xsl"/>
  <xsl:include href="nodes.xsl"/>
  <xsl:include href="brackets.xsl"/>
  <xsl:include href="overlaps.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="markup.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="spans.xsl"/>
  <xsl:include href="codes.xsl"/>
  <xsl:include href="faults.xsl"/>
  <xsl:include href="chat/tiers.xsl"/>

  <xd:doc><xd:desc>Copies the transcript and parses its utterances. A rule that copies an utterance keeps it from
    being parsed.</xd:desc></xd:doc>
  <xsl:mode name="ts:parse" on-no-match="shallow-copy"/>

  <!--
    A user's rule may hand on a changed copy of an utterance, which has no header, so the transcript goes along as a
    tunnel parameter. Where the mode is applied without it, a node's own document is the transcript.
  -->
  <xsl:template match="/">
    <xsl:variable name="transcript" as="document-node()"
      select="root(lib:expect-root(., QName('http://www.tei-c.org/ns/1.0', 'TEI'), 'a TEI transcript'))"/>
    <xsl:variable name="name" as="xs:string?" select="parse:convention-name($transcript)"/>
    <xsl:variable name="table" as="map(*)?" select="if (exists($name)) then parse:table($transcript) else ()"/>
    <xsl:variable name="first-raw" as="element(tei:u)?"
      select="if (exists($table)) then (//tei:u[parse:is-raw(.)])[1] else ()"/>
    <xsl:if test="empty(($name, $lib:fallback-convention)) and $convention eq 'auto'">
      <xsl:sequence select="
        ts:warn('no-convention', 'The file declares no convention that is known here, so nothing is parsed.', '')"/>
    </xsl:if>
    <xsl:choose>
      <xsl:when test="$first-raw">
        <xsl:for-each select="node() except text()">
          <xsl:sequence select="lib:line(0)"/>
          <xsl:apply-templates select="." mode="ts:parse">
            <xsl:with-param name="parse:transcript" select="$transcript" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="parse:report-unused-table(), (node() except text()) ! (lib:line(0), .)"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <!-- Whether an utterance is still to be parsed. Most have no children, which spares the search for tokens. -->
  <xsl:function name="parse:is-raw" as="xs:boolean">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="sources" as="element()*" select="$u/@source/id(tokenize(.) ! lib:target(.))"/>
    <xsl:sequence select="not($sources[notation:is-record(.)] or $u/* and $u//(tei:w | tei:pc))"/>
  </xsl:function>

  <xsl:template match="tei:timeline | tei:spanGrp" mode="ts:parse">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- Most utterances have few kinds of symbol, so each step runs only if one of its roles occurs. -->
  <xsl:template match="tei:u[parse:is-raw(.)]" mode="ts:parse">
    <xsl:param name="parse:transcript" as="node()" select="root()" tunnel="yes"/>
    <xsl:variable name="table" as="map(*)" select="parse:table($parse:transcript)"/>
    <xsl:variable name="id-prefix" as="xs:string" select="parse:id-prefix(., $parse:transcript)"/>
    <xsl:variable name="ungrouped" as="map(*)*" select="parse:content(., $table)"/>
    <xsl:variable name="roles" as="xs:string*" select="$ungrouped ! (., ?atoms)?role"/>
    <xsl:variable name="gets-units" as="xs:boolean" select="$table?unit and not(tei:seg)"/>
    <xsl:variable name="has-codes" as="xs:boolean" select="$roles = 'mark' and $gets-units and $table?single"/>
    <xsl:variable name="placed" as="map(*)*" select="
      ($ungrouped ! (if ($has-codes and ?role eq 'words') then parse:last-word-apart(?text, $table) else .))
      => parse:placed(0)"/>
    <xsl:variable name="paired" as="map(*)*"
      select="if ($roles = ('open', 'close')) then parse:with-brackets($placed, ., $table) else $placed"/>
    <xsl:variable name="lexemes" as="map(*)*" select="if ($has-codes) then parse:with-codes($paired) else $paired"/>
    <xsl:variable name="leaves" as="map(*)*" select="parse:flattened($lexemes)"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:attribute name="source" select="'#' || parse:record-id($parse:transcript), @source"/>
      <xsl:apply-templates select="if ($gets-units) then parse:units($lexemes, $table) else $lexemes"
        mode="parse:markup">
        <xsl:with-param name="parse:transcript" select="$parse:transcript" tunnel="yes"/>
        <xsl:with-param name="table" select="$table" tunnel="yes"/>
        <xsl:with-param name="u" select="." tunnel="yes"/>
        <xsl:with-param name="id-prefix" select="$id-prefix" tunnel="yes"/>
        <xsl:with-param name="overlap-points" tunnel="yes"
          select="if ($roles = 'overlap') then parse:overlap-points($leaves, ., $parse:transcript) else map {}"/>
        <xsl:with-param name="language"
          select="if ($roles = 'mark') then parse:language($leaves) else ()" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:copy>
    <xsl:if test="$roles = ('open', 'mark')">
      <xsl:call-template name="parse:spans">
        <xsl:with-param name="lexemes" select="$leaves"/>
        <xsl:with-param name="id-prefix" select="$id-prefix"/>
        <xsl:with-param name="is-one-unit" select="$table?single and not(tei:seg)"/>
        <xsl:with-param name="transcript" select="$parse:transcript"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:if test="$leaves?role = ('unparsed', 'alternative') or *[not(self::tei:anchor)]">
      <xsl:sequence select="parse:report-unparsed($lexemes, ., $table)"/>
    </xsl:if>
  </xsl:template>

  <!-- The lexemes in their order, with each group replaced by its members and each word followed by its atoms. -->
  <xsl:function name="parse:flattened" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:sequence select="$lexemes ! (if (?role eq 'group') then parse:flattened(?members) else (., ?atoms))"/>
  </xsl:function>

  <!-- An event of a description tier that is just one symbol becomes what the symbol means. -->
  <xsl:template mode="ts:parse" match="(tei:body | tei:div)/tei:incident[@start][not(@rend | @source | @type)]
    [count(node()) eq 1][tei:desc[not(*)]]">
    <xsl:param name="parse:transcript" as="node()" select="root()" tunnel="yes"/>
    <xsl:variable name="table" as="map(*)" select="parse:table($parse:transcript)"/>
    <xsl:variable name="spelling" as="xs:string" select="normalize-space()"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?"
      select="notation:symbol($spelling, $table)[@role = ('pause', 'event')][not(@speaker)]"/>
    <xsl:choose>
      <xsl:when test="$symbol and contains(., $spelling)">
        <xsl:variable name="meaning" as="element()" select="notation:element($symbol, $spelling, $table)"/>
        <!-- Outside an utterance, a vocal or kinesic needs a speaker (6.3.2). -->
        <xsl:element name="{if (@who or $meaning/self::tei:pause) then local-name($meaning) else 'incident'}">
          <xsl:sequence select="@*, $meaning/@*"/>
          <xsl:attribute name="rend" select="string()"/>
          <xsl:attribute name="source" select="'#' || parse:record-id($parse:transcript)"/>
          <xsl:sequence select="$meaning/node()"/>
        </xsl:element>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="."/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
