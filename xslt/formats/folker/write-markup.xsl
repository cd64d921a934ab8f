<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the markup of the parse levels 2 and 3. write-contributions.xsl describes the tunnel parameters. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="symbols.xsl"/>

  <xsl:key name="folker:manner" match="tei:spanGrp[@type = 'manner']/tei:span" use="lib:target(@from)"/>

  <!-- The text of the level 1 comes from the score, and has been rendered already. -->
  <xsl:template match="tei:*/text()" mode="ts:to-folker" priority="0">
    <xsl:apply-templates select="." mode="ts:render"/>
  </xsl:template>

  <!-- These levels store no spaces. -->
  <xsl:template match="tei:u//text()[not(ancestor::tei:w)]" mode="ts:to-folker" as="empty-sequence()"/>

  <xsl:template match="tei:anchor" mode="ts:to-folker" as="element(time)?">
    <xsl:param name="folker:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:param name="folker:timepoint-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string?" select="folker:timepoint-id(., $folker:times, $folker:timepoint-ids)"/>
    <xsl:if test="$id">
      <time timepoint-reference="{$id}"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:anchor[@xml:id][@subtype][not(@synch)] | tei:w[@type ne 'assimilated']" mode="ts:to-folker"
    priority="0.25">
    <xsl:sequence select="ts:loss('lost-notation', 'Words with annotations are written as cGAT, which has no equivalent
      for a mark of their convention.', .)"/>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="tei:w" mode="ts:to-folker" as="element(w)">
    <xsl:param name="folker:word-tiers" as="element(ts:tier)*" tunnel="yes"/>
    <w>
      <xsl:sequence select="folker:kept-attributes(.)"/>
      <xsl:if test="$folker:word-tiers or @norm or @lemma or @pos">
        <xsl:sequence select="folker:analysis(., $folker:word-tiers)"/>
      </xsl:if>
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
      <xsl:if test="@subtype or @rend">
        <xsl:variable name="movement" as="element(movement)?"
          select="$folker:movements[@subtype = current()/@subtype]"/>
        <boundary type="final" movement="{($movement/@name, 'not-qualified')[1]}">
          <xsl:sequence select="folker:kept-attributes(.)"/>
        </boundary>
      </xsl:if>
    </line>
  </xsl:template>

  <xsl:template match="tei:pc[@type = 'boundary']" mode="ts:to-folker" as="element(boundary)">
    <boundary type="final" movement="{$folker:movements[@sign = current()]/@name}">
      <xsl:sequence select="folker:kept-attributes(.)"/>
    </boundary>
  </xsl:template>

  <xsl:template match="tei:pc[@type = 'latching']" mode="ts:to-folker" as="element(latching)">
    <latching/>
  </xsl:template>

  <xsl:template match="tei:pc" mode="ts:to-folker" as="element(p)">
    <p>{folker:text(.)}</p>
  </xsl:template>

  <!-- The spelling in @rend, such as 0.40, is used while it says the same as @dur. -->
  <xsl:template match="tei:pause" mode="ts:to-folker" as="element(pause)">
    <xsl:variable name="seconds" as="xs:decimal?"
      select="@dur[. castable as xs:dayTimeDuration] ! (xs:dayTimeDuration(.) div xs:dayTimeDuration('PT1S'))"/>
    <xsl:variable name="spelling" as="xs:string?" select="translate(@rend, '()', '')[lib:number(.) = $seconds]"/>
    <pause duration="{($spelling, $seconds, @type[map:contains($folker:pauses, .)], 'micro')[1]}"/>
  </xsl:template>

  <xsl:template match="tei:vocal[matches(., '^(short|medium|long) breathe (in|out)$')]" mode="ts:to-folker"
    as="element(breathe)">
    <xsl:variable name="length" as="xs:string" select="substring-before(., ' breathe ')"/>
    <breathe type="{substring-after(., ' breathe ')}" length="{index-of($folker:lengths, $length)}"/>
  </xsl:template>

  <xsl:template match="tei:vocal | tei:kinesic | tei:incident | tei:gap | tei:note" mode="ts:to-folker"
    as="element(non-phonological)">
    <non-phonological description="{if (string()) then folker:text(.) else @reason}"/>
  </xsl:template>

  <xsl:template match="tei:gap[@unit = 'syllable'][@quantity]" mode="ts:to-folker" as="element(unintelligible)">
    <unintelligible length="{@quantity}"/>
  </xsl:template>

  <xsl:template match="tei:note[@type = 'manner']" mode="ts:to-folker" as="element(comment)">
    <comment position="{@subtype}">
      <xsl:where-populated><xsl:attribute name="description" select="folker:text(.)"/></xsl:where-populated>
    </comment>
  </xsl:template>

  <xsl:template match="tei:anchor[@type = 'manner'][@subtype = ('start', 'end')]" mode="ts:to-folker"
    as="element(comment)">
    <comment position="{@subtype}">
      <xsl:where-populated>
        <xsl:attribute name="description" select="key('folker:manner', @xml:id) ! folker:text(.)"/>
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

  <xsl:function name="folker:text" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="lib:rendered-text($element//text())"/>
  </xsl:function>

  <xsl:function name="folker:kept-attributes" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="tei" as="element(tei:TEI)?" select="$element/ancestor::tei:TEI[1]"/>
    <xsl:if test="$tei and $element/@xml:id">
      <xsl:sequence select="lib:kept($tei, 'folker', $element/@xml:id)/(@* except @ref)"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
