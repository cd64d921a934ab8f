<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds the place of each word-form of a MAF document in a transcript. A placed word is a map:

    word-form    the word-form
    theirs       its own tokens
    tokens       the transcript's tokens that it is on
    u            their utterance; without tokens, that of the word before it
    tier         that of word-forms, so that the word can serve as an addition (additions.xsl)
    opens        true if it is the first of one of the tagger's sentences
    n            if it is one of several readings, the name that they share; in a lattice, its two states follow

  $matches has, for the generate-id() of a MAF token, the transcript's tokens that it stands for.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The outermost word-forms, but for those whose tokens the transcript does not have. To keep them $in-order, none
    goes to an utterance before that of an earlier one.
  -->
  <xsl:function name="bridge:placed-words" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:param name="matches" as="map(xs:string, element()+)"/>
    <xsl:param name="first-utterance" as="element(tei:u)?"/>
    <xsl:param name="in-order" as="xs:boolean"/>
    <xsl:variable name="words" as="map(*)*">
      <xsl:apply-templates select="$maf/*[self::wordForm or self::wfAlt or self::fsm]" mode="bridge:outermost"/>
    </xsl:variable>
    <xsl:iterate select="$words">
      <xsl:param name="previous" as="element(tei:u)?" select="$first-utterance"/>
      <xsl:param name="last-opener" as="element(token)?" select="()"/>
      <xsl:param name="furthest" as="element(token)?" select="()"/>
      <xsl:variable name="theirs" as="element(token)*" select="ud:tokens-of(?word-form)"/>
      <xsl:variable name="tokens" as="element()*" select="bridge:matched($theirs, $matches)"/>
      <xsl:variable name="goes-back" as="xs:boolean" select="$in-order and boolean($theirs[1] &lt;&lt; $furthest)"/>
      <xsl:variable name="opener" as="element(token)?" select="$theirs[1][@ts:sentence][not(. is $last-opener)]"/>
      <xsl:variable name="utterance" as="element(tei:u)?"
        select="if ($tokens and not($goes-back)) then $tokens[1]/ancestor::tei:u[1] else $previous"/>
      <xsl:if test="$utterance and ($tokens or not($theirs))">
        <xsl:sequence select="map {'word-form': ?word-form, 'theirs': $theirs, 'tokens': $tokens, 'u': $utterance,
          'tier': $bridge:word-form-tier, 'opens': exists($opener), 'n': ?n}"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="previous" select="$utterance"/>
        <xsl:with-param name="last-opener" select="($opener, $last-opener)[1]"/>
        <xsl:with-param name="furthest" select="if ($tokens and not($goes-back)) then $theirs[1] else $furthest"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="bridge:matched" as="element()*">
    <xsl:param name="theirs" as="element(token)*"/>
    <xsl:param name="matches" as="map(xs:string, element()+)"/>
    <xsl:choose>
      <xsl:when test="$theirs[2]">
        <xsl:for-each-group select="$theirs ! $matches(generate-id())" group-by="generate-id()">
          <xsl:sequence select="."/>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$theirs ! $matches(generate-id())"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The parts of a compound word-form, which stay in its utterance. -->
  <xsl:function name="bridge:placed-parts" as="map(*)*">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="matches" as="map(xs:string, element()+)"/>
    <xsl:for-each select="$word?word-form/wordForm">
      <xsl:variable name="theirs" as="element(token)*" select="ud:tokens-of(.)"/>
      <xsl:sequence select="map {
        'word-form': ., 'theirs': $theirs, 'tokens': bridge:matched($theirs, $matches), 'u': $word?u}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The "word-form" and the "n" of each word in a link of the chain. Readings are named for the link's position. -->
  <xsl:mode name="bridge:outermost" on-no-match="fail"/>

  <xsl:template match="wordForm" mode="bridge:outermost" as="map(*)">
    <xsl:sequence select="map {'word-form': .}"/>
  </xsl:template>

  <xsl:template match="wfAlt" mode="bridge:outermost" as="map(*)*">
    <xsl:variable name="name" as="xs:string" select="'L' || position()"/>
    <xsl:sequence select="wordForm ! map {'word-form': ., 'n': $name}"/>
  </xsl:template>

  <!-- A lattice is cut at each state that all its paths pass, so that no part of it is longer than need be. -->
  <xsl:template match="fsm" mode="bridge:outermost" as="map(*)*">
    <xsl:variable name="number" as="xs:integer" select="position()"/>
    <xsl:for-each select="lattice:stretches(sort(ud:lattice-edges(.)[?word-form], (), function ($edge) {$edge?from}))">
      <xsl:variable name="name" as="xs:string" select="'L' || $number || '.' || position()"/>
      <xsl:choose>
        <xsl:when test="count(?edges) eq 1">
          <xsl:sequence select="map {'word-form': ?edges?word-form}"/>
        </xsl:when>
        <xsl:when test="count(distinct-values(?edges?('from', 'to'))) eq 2">
          <xsl:sequence select="?edges ! map {'word-form': ?word-form, 'n': $name}"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="?edges ! map {'word-form': ?word-form, 'n': $name || ' S' || ?from || ' S' || ?to}"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
