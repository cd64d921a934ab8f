<?xml version="1.0" encoding="UTF-8"?>
<!--
  CoNLL-UL, the lattice form of CoNLL-U, to MAF. A line "0-2 TOKEN MISC" is a token, and a line
  "0 1 FORM LEMMA UPOS XPOS FEATS MISC ANCHORS" an edge between two states.

    java -jar saxon-he.jar -xsl:to-maf.xsl -it source=talk.conllul -o:talk.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../ud/lines.xsl"/>
  <xsl:include href="../../ud/tags.xsl"/>
  <xsl:include href="../../ud/document.xsl"/>
  <xsl:include href="../../ud/graph.xsl"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="sentences" as="map(*)*" select="ud:sentences() ! map:put(., 'rows', ?rows ! ud:row(.))"/>
    <xsl:variable name="tags" as="map(xs:string, xs:string)" select="ud:tags($sentences?rows?tag)"/>
    <xsl:call-template name="ud:document">
      <xsl:with-param name="attributes" select="ud:closing($sentences)"/>
      <xsl:with-param name="content">
        <xsl:sequence select="ud:tagset(map:keys($tags))"/>
        <xsl:for-each select="$sentences">
          <xsl:call-template name="ud:sentence">
            <xsl:with-param name="tags" select="$tags" tunnel="yes"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="ud:row" as="map(*)">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="is-token" as="xs:boolean" select="contains($row?fields[1], '-')"/>
    <xsl:variable name="states" as="xs:string*"
      select="if ($is-token) then tokenize($row?fields[1], '-') else subsequence($row?fields, 1, 2)"/>
    <xsl:if test="not(matches(string-join($states, ' '), '^[0-9]{1,9} [0-9]{1,9}$')
      and xs:integer($states[1]) lt xs:integer($states[2]))">
      <xsl:sequence select="
        ts:fail('bad-line', 'A line is neither a comment, a token nor an edge from a lower state to a higher one.',
          map {'line': $row?line, 'text': lib:quoted(string-join($row?fields, ' '))})"/>
    </xsl:if>
    <xsl:variable name="fields" as="xs:string+" select="ud:padded($row, if ($is-token) then 3 else 9)"/>
    <xsl:sequence select="map {'line': $row?line, 'from': xs:integer($states[1]), 'to': xs:integer($states[2]),
      'token': $is-token, 'form': $fields[if ($is-token) then 2 else 3], 'fields': $fields,
      'tag': string-join(subsequence($fields, 5, 3), '&#9;')[not($is-token)]}"/>
  </xsl:function>

  <!-- The sentence is cut at each state that no line passes over, and each stretch written in its simplest form. -->
  <xsl:template name="ud:sentence" as="element()*">
    <xsl:variable name="number" as="xs:integer" select="position()"/>
    <xsl:variable name="comments" as="xs:string*" select="?comments"/>
    <xsl:variable name="rows" as="map(*)*">
      <xsl:iterate select="sort(?rows, (), function ($row) {$row?from})">
        <xsl:param name="stretch" as="xs:integer" select="0"/>
        <xsl:param name="reach" as="xs:integer" select="0"/>
        <xsl:variable name="own" as="xs:integer" select="if (?from ge $reach) then $stretch + 1 else $stretch"/>
        <xsl:sequence select="map:put(., 'stretch', $own)"/>
        <xsl:next-iteration>
          <xsl:with-param name="stretch" select="$own"/>
          <xsl:with-param name="reach" select="max(($reach, ?to))"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:for-each-group select="$rows" group-adjacent="?stretch">
      <xsl:variable name="edges" as="map(*)*"
        select="sort(current-group()[not(?token)], (), function ($row) {$row?line})"/>
      <xsl:variable name="to" as="xs:integer" select="max(current-group()?to)"/>
      <!-- A token line may be left out where the edge says it all. -->
      <xsl:variable name="tokens" as="map(*)+" select="(
        if (exists(current-group()[?token])) then current-group()[?token]
        else map:put(($edges[?from eq current()?from][?to eq $to], .)[1], 'to', $to))
        ! map:put(., 'id', 'ud-' || $number || '-' || ?line)"/>
      <xsl:variable name="opens" as="xs:boolean" select="position() eq 1"/>
      <xsl:for-each select="$tokens">
        <token>
          <xsl:attribute name="xml:id" select="?id"/>
          <xsl:if test="$opens and position() eq 1">
            <xsl:attribute name="ts:sentence" select="$comments" separator="&#10;"/>
          </xsl:if>
          <xsl:for-each select=".[?token]?fields[3][. ne '_']">
            <xsl:attribute name="ts:misc" select="."/>
          </xsl:for-each>
          <xsl:text>{?form}</xsl:text>
        </token>
      </xsl:for-each>
      <xsl:call-template name="ud:stretch">
        <xsl:with-param name="tokens" select="$tokens"/>
        <xsl:with-param name="edges" select="$edges[exists($edges)] => ud:on-paths(min($edges?from), max($edges?to))"/>
      </xsl:call-template>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template name="ud:stretch" as="element()*">
    <xsl:param name="tokens" as="map(*)+"/>
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:param name="tags" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="word-forms" as="element(wordForm)*">
      <xsl:for-each select="$edges">
        <xsl:variable name="covered" as="map(*)*" select="$tokens[?from lt current()?to and ?to gt current()?from]"/>
        <xsl:call-template name="ud:word-form">
          <xsl:with-param name="tokens" select="$covered?id"/>
          <xsl:with-param name="form" select="?form[. ne string-join($covered?form, ' ')]"/>
          <xsl:with-param name="lemma" select="?fields[4]"/>
          <xsl:with-param name="tag" select="$tags(?tag)"/>
          <xsl:with-param name="details" select="['misc', ?fields[8]], ['anchors', ?fields[9]]"/>
        </xsl:call-template>
      </xsl:for-each>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="lib:all-distinct($edges?from) and lib:ascending($edges?from)">
        <xsl:sequence select="$word-forms"/>
      </xsl:when>
      <xsl:when test="count(distinct-values(($edges?from, $edges?to))) eq 2">
        <wfAlt><xsl:sequence select="$word-forms"/></wfAlt>
      </xsl:when>
      <xsl:otherwise>
        <fsm init="S{min($edges?from)}" final="S{max($edges?to)}">
          <xsl:for-each select="$edges">
            <xsl:variable name="i" as="xs:integer" select="position()"/>
            <transition source="S{?from}" target="S{?to}"><xsl:sequence select="$word-forms[$i]"/></transition>
          </xsl:for-each>
        </fsm>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
