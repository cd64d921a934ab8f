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
  xmlns:lattice="urn:tei-spoken:private:lattice"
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
    <xsl:variable name="sentences" as="map(*)*"
      select="ud:sentences() ! map:put(., 'rows', for-each-pair(?rows, ?lines, ud:row#2))"/>
    <xsl:call-template name="ud:document">
      <xsl:with-param name="attributes" select="ud:closing($sentences)"/>
      <xsl:with-param name="content">
        <xsl:sequence select="ud:tagset($sentences?rows[not(?is-token)])"/>
        <xsl:for-each select="$sentences">
          <xsl:call-template name="ud:sentence"/>
        </xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- A row has its "line", its states "from" and "to", whether it "is-token", and its columns by their names. -->
  <xsl:function name="ud:row" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="line" as="xs:integer"/>
    <xsl:variable name="fields" as="xs:string*" select="ud:fields($text)"/>
    <xsl:variable name="is-token" as="xs:boolean" select="contains(head($fields), '-')"/>
    <xsl:variable name="states" as="xs:string*"
      select="if ($is-token) then tokenize(head($fields), '-') else subsequence($fields, 1, 2)"/>
    <xsl:variable name="numeric" as="xs:boolean"
      select="matches(string-join($states, ' '), '^[0-9]{1,9} [0-9]{1,9}$')"/>
    <xsl:if test="not($numeric and xs:integer($states[1]) lt xs:integer($states[2]))">
      <xsl:sequence select="ts:fail('bad-line',
        'A line is neither a comment, a token nor an edge from a lower state to a higher one.',
        ud:place($fields, $line))"/>
    </xsl:if>
    <xsl:variable name="names" as="xs:string+" select="
      if ($is-token) then ('states', 'form', 'misc')
      else ('source', 'target', 'form', 'lemma', 'upos', 'xpos', 'feats', 'misc', 'anchors')"/>
    <xsl:sequence select="map:merge((
      map {'line': $line, 'from': xs:integer($states[1]), 'to': xs:integer($states[2]), 'is-token': $is-token},
      for-each-pair($names, ud:padded($fields, count($names), $line), map:entry#2)))"/>
  </xsl:function>

  <!-- The sentence is cut at each state that no line passes over, and each stretch written in its simplest form. -->
  <xsl:template name="ud:sentence" as="element()*">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:variable name="number" as="xs:integer" select="position()"/>
    <xsl:variable name="comments" as="xs:string*" select="?comments"/>
    <xsl:for-each select="lattice:stretches(sort(?rows, (), function ($row) {$row?from}))">
      <xsl:variable name="opens" as="xs:boolean" select="position() eq 1"/>
      <xsl:variable name="edges" as="map(*)*" select="sort(?edges[not(?is-token)], (), function ($row) {$row?line})"/>
      <xsl:variable name="token-lines" as="map(*)*" select="?edges[?is-token]"/>
      <xsl:variable name="tokens" as="map(*)+" select="
        (if (exists($token-lines)) then $token-lines else ud:implied-token(.))
        ! map:put(., 'id', 'ud-' || $number || '-' || ?line)"/>
      <xsl:for-each select="$tokens">
        <token>
          <xsl:attribute name="xml:id" select="?id"/>
          <xsl:if test="$opens and position() eq 1">
            <xsl:attribute name="ts:sentence" select="$comments" separator="&#10;"/>
          </xsl:if>
          <xsl:if test="?misc ne '_'">
            <xsl:attribute name="ts:misc" select="?misc"/>
          </xsl:if>
          <xsl:text>{?form}</xsl:text>
        </token>
      </xsl:for-each>
      <xsl:sequence select="ud:analyses(ud:on-paths($edges, min($edges?from), max($edges?to)), $tokens)"/>
    </xsl:for-each>
  </xsl:template>

  <!-- A token line may be left out where an edge says it all: one that spans the stretch, or else the first. -->
  <xsl:function name="ud:implied-token" as="map(*)">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:variable name="end" as="xs:integer" select="max($stretch?edges?to)"/>
    <xsl:variable name="edge" as="map(*)"
      select="($stretch?edges[?from eq $stretch?start and ?to eq $end], $stretch?edges)[1]"/>
    <xsl:sequence select="map {'line': $edge?line, 'from': $stretch?start, 'to': $end, 'form': $edge?form}"/>
  </xsl:function>

  <xsl:function name="ud:analyses" as="element()*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:param name="tokens" as="map(*)+"/>
    <xsl:choose>
      <xsl:when test="lib:all-distinct($edges?from) and lib:ascending($edges?from)">
        <xsl:sequence select="$edges ! ud:analysis(., $tokens)"/>
      </xsl:when>
      <xsl:when test="count(distinct-values(($edges?from, $edges?to))) eq 2">
        <wfAlt><xsl:sequence select="$edges ! ud:analysis(., $tokens)"/></wfAlt>
      </xsl:when>
      <xsl:otherwise>
        <fsm init="S{min($edges?from)}" final="S{max($edges?to)}">
          <xsl:for-each select="$edges">
            <transition source="S{?from}" target="S{?to}"><xsl:sequence select="ud:analysis(., $tokens)"/></transition>
          </xsl:for-each>
        </fsm>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="ud:analysis" as="element(wordForm)">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:param name="tokens" as="map(*)+"/>
    <xsl:variable name="covered" as="map(*)*" select="$tokens[?from lt $edge?to and ?to gt $edge?from]"/>
    <xsl:call-template name="ud:word-form">
      <xsl:with-param name="tokens" select="$covered?id"/>
      <xsl:with-param name="form" select="$edge?form[. ne string-join($covered?form, ' ')]"/>
      <xsl:with-param name="lemma" select="$edge?lemma"/>
      <xsl:with-param name="tag" select="ud:tag($edge?upos, $edge?xpos, $edge?feats)"/>
      <xsl:with-param name="details" select="map {'misc': $edge?misc, 'anchors': $edge?anchors}"/>
    </xsl:call-template>
  </xsl:function>

</xsl:stylesheet>
