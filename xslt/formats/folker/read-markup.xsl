<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads the parse levels 2 and 3 into the markup that conventions/parse.xsl makes of cGAT. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="symbols.xsl"/>

  <!-- These levels store no spaces. One goes after each unit, before any time that follows it. -->
  <xsl:function name="folker:spaced" as="node()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:for-each select="$elements">
      <xsl:apply-templates select="." mode="ts:from-folker"/>
      <xsl:apply-templates select="." mode="folker:space-after"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:mode name="folker:space-after" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="*" mode="folker:space-after" as="text()?">
    <xsl:variable name="next" as="element()?" select="following-sibling::*[not(self::time)][1]"/>
    <xsl:if test="$next[not(@transition = 'assimilated' or self::alternative or self::boundary or self::p)]">
      <xsl:text> </xsl:text>
    </xsl:if>
  </xsl:template>

  <!-- A time is no unit, and the text of the level 0 has its own spaces. -->
  <xsl:template match="time | segment | event" mode="folker:space-after" as="empty-sequence()"/>

  <xsl:template match="w" mode="ts:from-folker" as="element(tei:w)">
    <w>
      <xsl:attribute name="xml:id" select="folker:id(.)"/>
      <xsl:if test="@transition = 'assimilated'">
        <xsl:attribute name="type" select="'assimilated'"/>
      </xsl:if>
      <xsl:if test="@n">
        <xsl:attribute name="norm" select="@n"/>
      </xsl:if>
      <xsl:sequence select="@lemma, @pos"/>
      <xsl:apply-templates mode="#current"/>
    </w>
  </xsl:template>

  <xsl:template match="stress" mode="ts:from-folker" as="element(tei:seg)">
    <seg type="accentuated">
      <xsl:if test="@type = 'strong'">
        <xsl:attribute name="subtype" select="'strong'"/>
      </xsl:if>
      <xsl:apply-templates mode="#current"/>
    </seg>
  </xsl:template>

  <!-- FOLKER's mark follows the sound, and ours encloses it. -->
  <xsl:template match="text()[following-sibling::node()[1]/self::lengthening]" mode="ts:from-folker" as="text()">
    <xsl:value-of select="substring(., 1, string-length() - 1)"/>
  </xsl:template>

  <xsl:template match="lengthening" mode="ts:from-folker" as="element(tei:seg)">
    <xsl:variable name="before" as="xs:string" select="string(preceding-sibling::node()[1]/self::text())"/>
    <seg type="lengthened" n="{(@degree, 1)[1]}">{substring($before, string-length($before))}</seg>
  </xsl:template>

  <xsl:template match="pause[map:contains($folker:pauses, @duration)]" mode="ts:from-folker" priority="1"
    as="element(tei:pause)">
    <pause type="{@duration}" rend="{$folker:pauses(@duration)}"/>
  </xsl:template>

  <xsl:template match="pause[lib:number(@duration) ge 0]" mode="ts:from-folker" as="element(tei:pause)">
    <pause dur="PT{lib:number(@duration)}S" rend="({@duration})"/>
  </xsl:template>

  <xsl:template match="breathe" mode="ts:from-folker" as="element(tei:vocal)">
    <xsl:variable name="length" as="xs:integer" select="xs:integer((@length[. = ('2', '3')], 1)[1])"/>
    <xsl:variable name="breath" as="xs:string" select="substring('hhh', 1, $length)"/>
    <vocal rend="{if (@type = 'in') then '°' else ''}{$breath}{if (@type = 'out') then '°' else ''}">
      <desc>{$folker:lengths[$length]} breathe {@type}</desc>
    </vocal>
  </xsl:template>

  <xsl:template match="non-phonological" mode="ts:from-folker" as="element(tei:incident)">
    <incident rend="(({@description}))"><desc>{@description}</desc></incident>
  </xsl:template>

  <xsl:template match="unintelligible[@length castable as xs:unsignedByte]" mode="ts:from-folker" as="element(tei:gap)">
    <gap reason="incomprehensible" unit="syllable" quantity="{@length}"
      rend="{string-join((1 to xs:integer(@length)) ! '+++')}"/>
  </xsl:template>

  <xsl:template match="uncertain" mode="ts:from-folker" as="element(tei:unclear)">
    <unclear><xsl:sequence select="folker:spaced(*)"/></unclear>
  </xsl:template>

  <xsl:template match="uncertain[alternative]" mode="ts:from-folker" as="element(tei:unclear)">
    <unclear>
      <choice>
        <xsl:for-each select="., alternative">
          <seg type="alternative"><xsl:sequence select="folker:spaced(* except alternative)"/></seg>
        </xsl:for-each>
      </choice>
    </unclear>
  </xsl:template>

  <xsl:template match="line | phrase" mode="ts:from-folker" as="element(tei:seg)">
    <xsl:variable name="boundary" as="element()?" select="(* except time)[last()][self::boundary][@type = 'final']"/>
    <xsl:variable name="movement" as="element(movement)?"
      select="$folker:movements[@name = ($boundary/@movement, current()/@boundary-intonation)]"/>
    <seg type="intonation-phrase">
      <xsl:where-populated>
        <xsl:attribute name="xml:id" select="$boundary ! folker:id(.)"/>
        <xsl:attribute name="subtype" select="$movement/@subtype"/>
        <xsl:attribute name="rend" select="$movement/@sign"/>
      </xsl:where-populated>
      <xsl:sequence select="folker:spaced(* except $boundary)"/>
    </seg>
  </xsl:template>

  <xsl:template match="boundary" mode="ts:from-folker" as="element(tei:pc)">
    <pc type="boundary">
      <xsl:attribute name="xml:id" select="folker:id(.)"/>
      <xsl:value-of select="$folker:movements[@name = current()/@movement]/@sign"/>
    </pc>
  </xsl:template>

  <xsl:template match="latching" mode="ts:from-folker" as="element(tei:pc)">
    <pc type="latching">=</pc>
  </xsl:template>

  <xsl:template match="p" mode="ts:from-folker" as="element(tei:pc)">
    <pc>{.}</pc>
  </xsl:template>

  <xsl:template match="comment" mode="ts:from-folker" as="element(tei:note)">
    <note type="manner" subtype="{lib:token(@position)}">{@description}</note>
  </xsl:template>

  <xsl:template match="contribution//*[not(self::unparsed)]" mode="ts:from-folker" priority="-0.5" as="node()*">
    <xsl:sequence select="
      ts:loss('lost-markup', 'An element is unknown or has a wrong value. Its content is kept.', .)"/>
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

</xsl:stylesheet>
