<?xml version="1.0" encoding="UTF-8"?>
<!-- OrthoNormal's attributes: the normal form, the lemma and the part of speech of a word. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- By the name of an attribute of tei:w, or the type of a tier. -->
  <xsl:variable name="folker:attribute-names" as="map(xs:string, xs:string)"
    select="map {'norm': 'n', 'lemma': 'lemma', 'pos': 'pos', 'upos': 'pos'}"/>

  <xsl:key name="folker:children" match="ts:annotation[@parent]" use="@parent"/>

  <xsl:function name="folker:word-tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence
      select="$score/ts:tier[@type = map:keys($folker:attribute-names)][lib:lineage(.)/@derived = 'tokens']"/>
  </xsl:function>

  <xsl:function name="folker:is-analysed" as="xs:boolean">
    <xsl:param name="utterance" as="element()?"/>
    <xsl:param name="word-tiers" as="element(ts:tier)*"/>
    <xsl:sequence select="exists($utterance//tei:w[folker:analysis(., $word-tiers)])"/>
  </xsl:function>

  <!-- The word's own attributes come last, and so prevail over the tiers. -->
  <xsl:function name="folker:analysis" as="attribute()*">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="word-tiers" as="element(ts:tier)*"/>
    <xsl:if test="$word-tiers">
      <xsl:sequence select="folker:analysis-in-tiers($w, $word-tiers)"/>
    </xsl:if>
    <xsl:for-each select="$w/(@norm, @lemma, @pos)[not(lib:is-notation(.))]">
      <xsl:attribute name="{$folker:attribute-names(name())}" select="."/>
    </xsl:for-each>
  </xsl:function>

  <!-- A token's annotations stand directly below it, or below its word-forms. Of two tiers, the first counts. -->
  <xsl:function name="folker:analysis-in-tiers" as="attribute()*">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="word-tiers" as="element(ts:tier)+"/>
    <xsl:variable name="children" as="element(ts:annotation)*"
      select="key('folker:children', $w/@xml:id, root($word-tiers[1]))"/>
    <xsl:variable name="annotations" as="element(ts:annotation)*"
      select="$children/(. | key('folker:children', @id))[.. intersect $word-tiers]"/>
    <xsl:for-each-group select="$annotations" group-by="$folker:attribute-names(../@type)">
      <xsl:attribute name="{current-grouping-key()}" select="current-group()[.. is current()/..]"/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
