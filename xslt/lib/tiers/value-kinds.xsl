<?xml version="1.0" encoding="UTF-8"?>
<!-- The kind of what a tier says about words or morphemes. The arguments are samples, and pairs from lib:filled. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:named-value-kind" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:kind-by-name($tier)[. = ('norm', 'lemma', 'pos', 'features', 'gloss')]"/>
  </xsl:function>

  <!-- $pairs have the words or morphemes, as $level says, with the tier's values for them. -->
  <xsl:function name="lib:value-kind" as="xs:string">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="named" as="xs:string?" select="lib:kind-by-name($sample?tier)"/>
    <xsl:variable name="texts" as="xs:string*" select="$pairs?parts"/>
    <xsl:variable name="shape" as="xs:string" select="lib:shape($texts)"/>
    <xsl:variable name="is-alike" as="xs:boolean" select="lib:resemblance($pairs) ge $lib:many"/>
    <xsl:variable name="unchanged" as="map(*)*" select="$pairs[lib:letters(?whole) eq lib:letters(?parts[1])]"/>
    <xsl:variable name="different" as="xs:integer" select="count(distinct-values($texts))"/>
    <xsl:variable name="is-open-set" as="xs:boolean" select="$different * 4 gt count($texts)"/>
    <xsl:variable name="guess" as="xs:string?">
      <xsl:choose>
        <!-- Values that are plainly something else overrule a name. -->
        <xsl:when test="$named = 'none'"/>
        <xsl:when test="$shape eq 'features' and not($named = ('pos', 'gloss'))">features</xsl:when>
        <xsl:when test="$named = 'pos' and lib:are-glosses($texts) and $is-open-set">gloss</xsl:when>
        <xsl:when test="lib:named-value-kind($sample?tier)">{$named}</xsl:when>
        <xsl:when test="$named = 'translation'">gloss</xsl:when>
        <!-- Under any other name, only a tier that has a value for single words, and letters in it, has a kind. -->
        <xsl:when test="$shape = ('none', 'numbers', 'references')
          or count($texts) lt $lib:most * count($sample?texts)"/>
        <xsl:when test="lib:are-known-tags($texts) and not($is-alike)">pos</xsl:when>
        <xsl:when test="$named = 'morpheme' and not($is-alike)">features</xsl:when>
        <xsl:when test="$named = ('phone', 'word', 'utterance')"/>
        <xsl:when test="$is-alike and count($unchanged) ge $lib:most * count($pairs)">norm</xsl:when>
        <xsl:when test="$is-alike">lemma</xsl:when>
        <xsl:when test="lib:are-glosses($texts)">gloss</xsl:when>
        <xsl:when test="$shape eq 'tags'">{if ($different ge 5) then 'pos' else 'none'}</xsl:when>
        <xsl:when test="$level eq 'morpheme' or $is-open-set and count($texts) ge 5">gloss</xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="lib:given-or($sample, $guess)"/>
  </xsl:function>

  <!-- Tiers with a value for each utterance, in which there is an item for each word. -->
  <xsl:function name="lib:line-findings" as="map(*)*">
    <xsl:param name="speech" as="map(*)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:variable name="candidates" as="map(*)*" select="
      if ($speech?shape ne 'phrases') then ()
      else $members[?shape eq 'phrases'][not(lib:stated-kind(?tier) = ('translation', 'none', 'phone'))]"/>
    <xsl:variable name="lines" as="map(*)*"
      select="$candidates ! map:put(., 'pairs', lib:line-pairs(., $speech))[lib:is-analysis-line(.)]"/>
    <xsl:variable name="likely" as="map(*)*"
      select="$lines[not(?tier/@kind)][lib:are-morphemes(?pairs, lib:kind-by-name(?tier))]"/>
    <xsl:variable name="morphemes" as="map(*)?" select="head(($lines[?tier/@kind = 'morpheme'], $likely))"/>
    <xsl:for-each select="$lines">
      <xsl:variable name="kind" as="xs:string"
        select="if (?id = $morphemes?id) then 'morpheme' else lib:value-kind(., ?pairs, 'word')"/>
      <xsl:variable name="is-joined" as="xs:boolean"
        select="exists($morphemes) and lib:share-of(?pairs?parts ! matches(., '.[\-=].')) gt 0"/>
      <xsl:sequence select="map {'id': ?id, 'kind': $kind, 'layout': 'line', 'joined': $is-joined,
        'level': if ($is-joined and $kind ne 'morpheme') then 'morpheme' else 'word'}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A translation may have as many words as its utterance, so the items have to look like an analysis too. -->
  <xsl:function name="lib:is-analysis-line" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:variable name="items" as="xs:string*" select="$sample?pairs?parts"/>
    <xsl:sequence select="exists($items) and (lib:is-named-for-words($sample?tier) or lib:are-glosses($items)
      or lib:shape($items) = ('tags', 'features') or lib:are-morphemes($sample?pairs, ()))"/>
  </xsl:function>

  <!-- Each word with its item, if many of the lines have as many items as words. -->
  <xsl:function name="lib:line-pairs" as="map(*)*">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)"/>
    <xsl:variable name="lines" as="map(*)*" select="lib:nested-values($sample, $speech)[count(?parts) eq 1]
      ! map {'words': tokenize(?whole?text)[lib:letters(.)], 'line': ?parts?text}[count(?words) gt 1]"/>
    <xsl:variable name="fitting" as="map(*)*"
      select="$lines ! map:put(., 'pattern', lib:line-pattern(?line, count(?words)))[exists(?pattern)]"/>
    <xsl:if test="count($fitting) ge $lib:many * count($lines)">
      <xsl:sequence select="$fitting ! for-each-pair(?words, analyze-string(?line, ?pattern)/*:match, lib:pair#2)"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
