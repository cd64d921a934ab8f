<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the parse levels 2 and 3, and OrthoNormal's attributes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="symbols.xsl"/>

  <xsl:variable name="folker:attributes" as="map(xs:string, xs:string)"
    select="map {'norm': 'n', 'lemma': 'lemma', 'pos': 'pos', 'upos': 'pos'}"/>

  <xsl:variable name="folker:word-tiers" as="element(ts:tier)*" select="
    $folker:score/ts:tier[map:contains($folker:attributes, string(@type))][lib:lineage(.)/@derived = 'tokens']"/>

  <xsl:key name="folker:below" match="ts:annotation[@parent]" use="@parent"/>

  <!-- A token's annotations stand directly below it, or below its word-forms. -->
  <xsl:function name="folker:analysis" as="attribute()*">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:for-each-group group-by="$folker:attributes(../@type)" select="$w[$folker:word-tiers]
      /key('folker:below', @xml:id, $folker:score)/(., key('folker:below', @id))[.. intersect $folker:word-tiers]">
      <xsl:attribute name="{current-grouping-key()}" select="current-group()[.. is current()/..]"/>
    </xsl:for-each-group>
    <xsl:for-each select="$w/(@norm, @lemma, @pos)[not(lib:is-notation(.))]">
      <xsl:attribute name="{$folker:attributes(name())}" select="."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="folker:is-markup" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="empty($element//text()[normalize-space()]
      [not(ancestor::tei:w | parent::tei:pc | parent::tei:desc | parent::tei:note)])"/>
  </xsl:function>

  <xsl:template match="tei:u//text()[not(ancestor::tei:w)]" mode="ts:to-folker" as="empty-sequence()"/>

  <xsl:template match="tei:anchor" mode="ts:to-folker" as="element(time)?">
    <xsl:for-each select="folker:point(.)">
      <time timepoint-reference="{.}"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="tei:anchor[@xml:id][@subtype][not(@synch)] | tei:w[@type ne 'assimilated']" mode="ts:to-folker"
    priority="0.25">
    <xsl:sequence select="ts:loss('lost-notation', 'Words with annotations are written as cGAT, which has no equivalent
      for a mark of their convention.', .)"/>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="tei:w" mode="ts:to-folker" as="element(w)">
    <w>
      <xsl:sequence select="folker:kept(.), .[@norm or @lemma or @pos or $folker:word-tiers] ! folker:analysis(.)"/>
      <xsl:if test="@type = 'assimilated'">
        <xsl:attribute name="transition" select="@type"/>
      </xsl:if>
      <xsl:apply-templates mode="#current"/>
    </w>
  </xsl:template>

  <xsl:template match="tei:seg[@type = 'accentuated']" mode="ts:to-folker" as="element(stress)">
    <stress type="{(@subtype[. eq 'strong'], 'normal')[1]}"><xsl:apply-templates mode="#current"/></stress>
  </xsl:template>

  <xsl:template match="tei:seg[@type = 'lengthened']" mode="ts:to-folker" as="node()+">
    <xsl:apply-templates mode="#current"/>
    <lengthening degree="{(@n, 1)[1]}"/>
  </xsl:template>

  <xsl:template match="tei:seg[@type = 'intonation-phrase']" mode="ts:to-folker" as="element(line)">
    <line>
      <xsl:apply-templates mode="#current"/>
      <xsl:for-each select=".[@subtype or @rend]">
        <boundary type="final" movement="{($folker:movements[?2 = current()/@subtype]?1, 'not-qualified')[1]}">
          <xsl:sequence select="folker:kept(.)"/>
        </boundary>
      </xsl:for-each>
    </line>
  </xsl:template>

  <xsl:template match="tei:pc[@type = 'boundary']" mode="ts:to-folker" as="element(boundary)">
    <boundary type="final" movement="{$folker:movements[?3 = current()]?1}">
      <xsl:sequence select="folker:kept(.)"/>
    </boundary>
  </xsl:template>

  <xsl:template match="tei:pc[@type = 'latching']" mode="ts:to-folker" as="element(latching)">
    <latching/>
  </xsl:template>

  <xsl:template match="tei:pc" mode="ts:to-folker" as="element(p)">
    <p>{.}</p>
  </xsl:template>

  <xsl:template match="tei:pause" mode="ts:to-folker" as="element(pause)">
    <xsl:variable name="seconds" as="xs:decimal?"
      select="@dur[. castable as xs:dayTimeDuration] ! (xs:dayTimeDuration(.) div xs:dayTimeDuration('PT1S'))"/>
    <pause duration="{(translate(@rend, '()', '')[lib:number(.) = $seconds], $seconds,
      @type[map:contains($folker:pauses, .)], 'micro')[1]}"/>
  </xsl:template>

  <xsl:template match="tei:vocal[matches(., '^(short|medium|long) breathe (in|out)$')]" mode="ts:to-folker"
    as="element(breathe)">
    <breathe type="{tokenize(.)[3]}" length="{index-of($folker:lengths, tokenize(.)[1])}"/>
  </xsl:template>

  <xsl:template match="tei:vocal | tei:kinesic | tei:incident | tei:gap | tei:note" mode="ts:to-folker"
    as="element(non-phonological)">
    <non-phonological description="{(.[string()], @reason)[1]}"/>
  </xsl:template>

  <xsl:template match="tei:gap[@unit = 'syllable'][@quantity]" mode="ts:to-folker" as="element(unintelligible)">
    <unintelligible length="{@quantity}"/>
  </xsl:template>

  <xsl:template match="tei:note[@type = 'manner']" mode="ts:to-folker" as="element(comment)">
    <comment position="{@subtype}">
      <xsl:where-populated><xsl:attribute name="description" select="."/></xsl:where-populated>
    </comment>
  </xsl:template>

  <xsl:key name="folker:manner" match="tei:spanGrp[@type = 'manner']/tei:span" use="@from"/>

  <xsl:template match="tei:anchor[@type = 'manner'][@subtype = ('start', 'end')]" mode="ts:to-folker"
    as="element(comment)">
    <comment position="{@subtype}">
      <xsl:where-populated>
        <xsl:attribute name="description" select="key('folker:manner', '#' || @xml:id)"/>
      </xsl:where-populated>
    </comment>
  </xsl:template>

  <xsl:template match="tei:unclear" mode="ts:to-folker" as="element(uncertain)">
    <uncertain><xsl:apply-templates mode="#current"/></uncertain>
  </xsl:template>

  <xsl:template match="tei:unclear/tei:choice/*[preceding-sibling::*]" mode="ts:to-folker" priority="1"
    as="element(alternative)">
    <alternative><xsl:apply-templates mode="#current"/></alternative>
  </xsl:template>

  <xsl:function name="folker:kept" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/@xml:id ! lib:kept($folker:tei, 'folker', .)/(@* except @ref)"/>
  </xsl:function>

</xsl:stylesheet>
