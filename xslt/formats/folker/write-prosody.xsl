<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the units of an utterance, and what the parse level 3 adds: accents, lengthening, latching and manner. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="folker:manner" match="tei:spanGrp[@type = 'manner']/tei:span" use="lib:target(@from)"/>

  <!-- A unit that is no intonation phrase ends in ordinary punctuation, as in the older corpora of the archive DGD. -->
  <xsl:variable name="folker:end-signs" as="map(xs:string, xs:string)"
    select="map {'declarative': '.', 'interrogative': '?', 'exclamative': '!'}"/>

  <xsl:function name="folker:is-prosody" as="xs:boolean">
    <xsl:param name="seg" as="element(tei:seg)"/>
    <xsl:sequence select="
      if ($seg/ancestor::tei:w) then $seg/@type = ('accentuated', 'lengthened')
      else $seg[not(ancestor::tei:unclear)]/@type = ('intonation-phrase', 'intonation-unit')"/>
  </xsl:function>

  <xsl:template match="tei:seg[@type = 'accentuated'][folker:is-prosody(.)]" mode="ts:to-folker" as="element(stress)">
    <stress type="{(@subtype[. eq 'strong'], 'normal')[1]}">
      <xsl:sequence select="folker:kept-attributes(., 'stress')"/>
      <xsl:apply-templates mode="#current"/>
    </stress>
  </xsl:template>

  <xsl:template match="tei:seg[@type = 'lengthened']" mode="ts:to-folker" as="node()+">
    <xsl:apply-templates mode="#current"/>
    <lengthening degree="{(@n, 1)[1]}"><xsl:sequence select="folker:kept-attributes(., 'lengthening')"/></lengthening>
  </xsl:template>

  <xsl:template match="tei:seg[starts-with(@type, 'intonation-')][folker:is-prosody(.)]" mode="ts:to-folker"
    as="element(line)">
    <line>
      <xsl:sequence select="folker:kept-attributes(., 'line')"/>
      <xsl:apply-templates mode="#current"/>
      <xsl:if test="not(tei:anchor/@type = 'unit-end')">
        <xsl:call-template name="folker:final-boundary"><xsl:with-param name="seg" select="."/></xsl:call-template>
      </xsl:if>
    </line>
  </xsl:template>

  <xsl:template match="tei:seg/tei:anchor[@type = 'unit-end']" mode="ts:to-folker" as="element(boundary)?">
    <xsl:if test="folker:is-prosody(..)">
      <xsl:call-template name="folker:final-boundary"><xsl:with-param name="seg" select=".."/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- The context is the place of the sign. -->
  <xsl:template name="folker:final-boundary" as="element(boundary)?">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="seg" as="element(tei:seg)"/>
    <xsl:if test="$seg/(@subtype or @rend)">
      <boundary type="final" movement="{(folker:movement($seg/@subtype)/@name, 'not-qualified')[1]}">
        <xsl:call-template name="folker:latching"><xsl:with-param name="owner" select="$seg"/></xsl:call-template>
      </boundary>
    </xsl:if>
  </xsl:template>

  <xsl:function name="folker:movement" as="element(movement)?">
    <xsl:param name="subtype" as="xs:string?"/>
    <xsl:sequence select="$folker:movements[(@subtype, tokenize(@near)) = $subtype]"/>
  </xsl:function>

  <xsl:template match="tei:pc[@type = 'boundary']" mode="ts:to-folker" as="element(boundary)">
    <boundary type="final" movement="{($folker:movements[@sign = current()]/@name, 'not-qualified')[1]}">
      <xsl:call-template name="folker:latching"><xsl:with-param name="owner" select="."/></xsl:call-template>
    </boundary>
  </xsl:template>

  <!-- FOLKER puts a space after a boundary only if that says that it does not latch. -->
  <xsl:template name="folker:latching" as="attribute()*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="owner" as="element()"/>
    <xsl:param name="folker:is-own" as="xs:boolean" tunnel="yes"/>
    <xsl:sequence select="folker:kept-attributes($owner, 'boundary')"/>
    <xsl:choose>
      <xsl:when test="following-sibling::node()[1]/self::tei:pc[folker:latches-boundary(.)]">
        <xsl:attribute name="latching" select="'yes'"/>
      </xsl:when>
      <xsl:when test="not($folker:is-own)"><xsl:attribute name="latching" select="'no'"/></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="folker:latches-boundary" as="xs:boolean">
    <xsl:param name="pc" as="element(tei:pc)"/>
    <xsl:sequence
      select="$pc/@type = 'latching' and $pc/preceding-sibling::node()[1]/@type = ('unit-end', 'boundary')"/>
  </xsl:function>

  <xsl:template match="tei:pc[@type = 'latching']" mode="ts:to-folker" as="element(latching)?">
    <xsl:if test="not(folker:latches-boundary(.))">
      <latching><xsl:sequence select="folker:kept-attributes(., 'latching')"/></latching>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:seg[@type = 'utterance']" mode="ts:to-folker">
    <xsl:apply-templates mode="#current"/>
    <xsl:if test="map:contains($folker:end-signs, string(@subtype)) and not(folker:has-end-sign(.))">
      <p>{$folker:end-signs(@subtype)}</p>
    </xsl:if>
  </xsl:template>

  <xsl:function name="folker:has-end-sign" as="xs:boolean">
    <xsl:param name="seg" as="element(tei:seg)"/>
    <xsl:sequence select="exists($seg/*[not(self::tei:anchor)][last()]/self::tei:pc)"/>
  </xsl:function>

  <xsl:template match="tei:note[@type = 'manner'][@subtype]" mode="ts:to-folker" as="element(comment)">
    <xsl:sequence select="folker:comment(., .)"/>
  </xsl:template>

  <xsl:template match="tei:anchor[@type = 'manner'][@subtype = ('start', 'end')]" mode="ts:to-folker" priority="1"
    as="element(comment)">
    <xsl:sequence select="folker:comment(., self::*[ancestor::tei:TEI]/key('folker:manner', @xml:id)[1])"/>
  </xsl:template>

  <xsl:function name="folker:comment" as="element(comment)">
    <xsl:param name="sign" as="element()"/>
    <xsl:param name="label" as="element()?"/>
    <comment position="{$sign/@subtype}">
      <xsl:sequence select="folker:kept-attributes($sign, 'comment')"/>
      <xsl:where-populated><xsl:attribute name="description" select="$label ! folker:text(.)"/></xsl:where-populated>
    </comment>
  </xsl:function>

  <!-- Any other stretch or code is reported by its span, or by the attribute that has its value. -->
  <xsl:template match="tei:anchor[@subtype = ('start', 'end', 'point')][@xml:id][not(@synch or @type = 'overlap')]"
    mode="ts:to-folker" as="empty-sequence()"/>

</xsl:stylesheet>
