<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads the parse level 2 into the markup that conventions/parse.xsl makes of cGAT. -->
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

  <!-- The levels 2 and 3 store no spaces. One goes after each unit, before any time that follows it. -->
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
    <xsl:if test="$next[not(@transition = 'assimilated' or name() = ('alternative', 'boundary', 'p', 'false-start'))]">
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

  <!-- White space round the letters is layout, to FOLKER too. -->
  <xsl:template match="w/text() | stress/text()" mode="ts:from-folker" as="text()">{normalize-space()}</xsl:template>

  <!-- FOLKER now saves what was not understood as a word of plus signs. It used to have an element for it. -->
  <xsl:template match="w[folker:is-gap(.)]" mode="ts:from-folker" as="element(tei:gap)">
    <xsl:sequence select="folker:gap(., string-length(normalize-space()) idiv 3)"/>
  </xsl:template>

  <xsl:template match="unintelligible[@length castable as xs:unsignedByte]" mode="ts:from-folker" as="element(tei:gap)">
    <xsl:sequence select="folker:gap(., xs:integer(@length))"/>
  </xsl:template>

  <xsl:function name="folker:is-gap" as="xs:boolean">
    <xsl:param name="w" as="element(w)"/>
    <xsl:sequence select="contains($w, '+') and not($w/(* | @transition)) and matches($w, '^\s*(\+\+\+)+\s*$')"/>
  </xsl:function>

  <xsl:function name="folker:gap" as="element(tei:gap)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="syllables" as="xs:integer"/>
    <gap reason="incomprehensible" unit="syllable" quantity="{$syllables}" rend="{folker:plus-signs($syllables)}">
      <xsl:sequence select="folker:id-attribute($element)"/>
    </gap>
  </xsl:function>

  <xsl:template match="pause" mode="ts:from-folker" as="element(tei:pause)">
    <pause>
      <xsl:apply-templates select="@duration" mode="folker:length"/>
      <xsl:sequence select="folker:id-attribute(.)"/>
    </pause>
  </xsl:template>

  <!-- A length that means nothing to us goes to xenoData. -->
  <xsl:mode name="folker:length" on-no-match="deep-skip" on-multiple-match="fail"/>

  <xsl:template match="@duration[map:contains($folker:pauses, .)]" mode="folker:length" as="attribute()+">
    <xsl:attribute name="type" select="."/>
    <xsl:attribute name="rend" select="$folker:pauses(.)"/>
  </xsl:template>

  <xsl:template match="@duration[lib:number(.) ge 0]" mode="folker:length" as="attribute()+">
    <xsl:attribute name="dur" select="'PT' || lib:number(.) || 'S'"/>
    <xsl:attribute name="rend" select="'(' || . || ')'"/>
  </xsl:template>

  <xsl:template match="@duration[. eq 'unspecified']" mode="folker:length" as="attribute()">
    <xsl:attribute name="rend" select="$folker:unspecified-pause"/>
  </xsl:template>

  <xsl:template match="breathe" mode="ts:from-folker" as="element(tei:vocal)">
    <xsl:variable name="length" as="xs:integer" select="xs:integer((@length[. = ('2', '3')], 1)[1])"/>
    <xsl:variable name="breath" as="xs:string" select="substring('hhh', 1, $length)"/>
    <vocal rend="{if (@type = 'in') then '°' else ''}{$breath}{if (@type = 'out') then '°' else ''}">
      <xsl:sequence select="folker:id-attribute(.)"/>
      <desc>{$folker:lengths[$length]} breathe {@type}</desc>
    </vocal>
  </xsl:template>

  <xsl:template match="non-phonological" mode="ts:from-folker" as="element(tei:incident)">
    <incident rend="(({@description}))">
      <xsl:sequence select="folker:id-attribute(.)"/>
      <desc>{@description}</desc>
    </incident>
  </xsl:template>

  <xsl:template match="uncertain" mode="ts:from-folker" as="element(tei:unclear)">
    <unclear><xsl:sequence select="folker:id-attribute(.), folker:spaced(*)"/></unclear>
  </xsl:template>

  <xsl:template match="uncertain[alternative]" mode="ts:from-folker" as="element(tei:unclear)">
    <unclear>
      <xsl:sequence select="folker:id-attribute(.)"/>
      <choice>
        <xsl:for-each select="., alternative">
          <seg type="alternative">
            <xsl:sequence select="self::alternative ! folker:id-attribute(.), folker:spaced(* except alternative)"/>
          </seg>
        </xsl:for-each>
      </choice>
    </unclear>
  </xsl:template>

  <!-- The older corpora of the archive DGD have these four. -->
  <xsl:template match="p" mode="ts:from-folker" as="element(tei:pc)">
    <pc>
      <xsl:sequence select="folker:id-attribute(.)"/>
      <xsl:value-of select="lib:unindented(.)"/>
    </pc>
  </xsl:template>

  <xsl:template match="hesitation[not(node())]" mode="ts:from-folker" as="element(tei:pause)">
    <pause type="short" subtype="hesitation"><xsl:sequence select="folker:id-attribute(.)"/></pause>
  </xsl:template>

  <xsl:template match="false-start[not(node())]" mode="ts:from-folker" as="element(tei:pc)">
    <pc type="false-start"><xsl:sequence select="folker:id-attribute(.)"/>--</pc>
  </xsl:template>

  <xsl:template match="overlap[@position = ('start', 'end')][not(node())]" mode="ts:from-folker"
    as="element(tei:anchor)">
    <anchor type="overlap" subtype="{@position}"><xsl:sequence select="folker:id-attribute(.)"/></anchor>
  </xsl:template>

  <xsl:template match="contribution//*[not(self::unparsed)]" mode="ts:from-folker" priority="-0.5" as="node()*">
    <xsl:sequence select="
      ts:loss('lost-markup', 'The element ' || name() || ' is unknown or has a wrong value. Its content is kept.', .)"/>
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

</xsl:stylesheet>
