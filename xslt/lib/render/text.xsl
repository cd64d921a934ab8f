<?xml version="1.0" encoding="UTF-8"?>
<!-- The content of an utterance, span or event as a tool shows it: text, with the anchors still in their places. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Renders utterances, spans and the content of events as the text that a writer gets, parsed or not.
    A rule returns text nodes, and the tei:anchor elements among them.</xd:desc></xd:doc>
  <xsl:mode name="ts:render" on-no-match="text-only-copy"/>

  <xsl:function name="lib:rendered" as="node()*">
    <xsl:param name="carrier" as="element()"/>
    <xsl:choose>
      <xsl:when test="$lib:uncustomised and $carrier[self::tei:u or self::tei:span][not(* or @source)]">
        <xsl:sequence select="$carrier/text()"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="content" as="node()*">
          <xsl:apply-templates select="$carrier" mode="lib:content"/>
        </xsl:variable>
        <xsl:if test="not($lib:uncustomised)">
          <xsl:sequence select="ts:warn('not-text', 'A rule in the mode ts:render gives an element, where a writer
            takes only text and anchors.', $content[self::*][not(lib:is-for-writers(.))] ! name())"/>
        </xsl:if>
        <xsl:sequence select="$content"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Some of our writers also pass elements of their own through the score. -->
  <xsl:function name="lib:is-for-writers" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/self::tei:anchor or starts-with(namespace-uri($element), 'urn:tei-spoken:private')"/>
  </xsl:function>

  <!-- For a writer that has markup of its own for the elements of an utterance, and needs only their text. -->
  <xsl:function name="lib:rendered-text" as="xs:string">
    <xsl:param name="texts" as="text()*"/>
    <xsl:value-of>
      <xsl:apply-templates select="$texts" mode="ts:render"/>
    </xsl:value-of>
  </xsl:function>

  <!-- Chooses how a whole utterance, span or event is rendered. -->
  <xsl:mode name="lib:content" on-no-match="fail"/>

  <xsl:template match="tei:u | tei:span | tei:pause | tei:gap" mode="lib:content">
    <xsl:apply-templates select="." mode="ts:render"/>
  </xsl:template>

  <xsl:template match="*" mode="lib:content">
    <xsl:apply-templates mode="ts:render"/>
  </xsl:template>

  <!-- An event in a tier of its own needs no brackets. -->
  <xsl:template match="*[tei:desc][not(self::tei:gap)]" mode="lib:content">
    <xsl:apply-templates select="tei:desc[1]/node()" mode="ts:render"/>
    <xsl:sequence select="tail(tei:desc) ! lib:text('; ' || lib:rendered-text(.//text()))"/>
  </xsl:template>

  <xsl:function name="lib:description" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="normalize-space(lib:rendered-text($element//text()))"/>
  </xsl:function>

  <!-- A spelling in @rend that repeats an event's description is of no use once a user's rule has changed that. -->
  <xsl:function name="lib:original-spelling" as="attribute(rend)?">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="is-repeated" as="xs:boolean" select="contains($element/@rend, normalize-space($element))"/>
    <xsl:sequence select="$element[not(* and $is-repeated) or lib:description(.) eq normalize-space()]/@rend"/>
  </xsl:function>

  <xsl:template match="tei:anchor[@synch]" mode="ts:render" as="element(tei:anchor)">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:pause" mode="ts:render" as="text()">
    <xsl:text>{(@rend, '(' || (@dur ! replace(., '^PT|S$', ''), '.')[1] || ')')[1]}</xsl:text>
  </xsl:template>

  <xsl:template match="tei:vocal | tei:kinesic | tei:incident" mode="ts:render" as="text()">
    <xsl:text>{(lib:original-spelling(.), '((' || lib:description(.) || '))')[1]}</xsl:text>
  </xsl:template>

  <xsl:template match="tei:gap" mode="ts:render" as="text()">
    <xsl:text>{(lib:original-spelling(.), '((' || (lib:description(.)[. ne ''], @reason, '…')[1] || '))')[1]}</xsl:text>
  </xsl:template>

  <xsl:template match="tei:writing | tei:note" mode="ts:render" as="text()">
    <xsl:text>(({local-name()}: {lib:description(.)}))</xsl:text>
  </xsl:template>

  <xsl:template match="tei:unclear" mode="ts:render" as="node()+">
    <xsl:text>(</xsl:text>
    <xsl:apply-templates mode="#current"/>
    <xsl:text>)</xsl:text>
  </xsl:template>

  <xsl:template match="tei:choice" mode="ts:render" as="node()*">
    <xsl:for-each select="*">
      <xsl:text>{if (position() gt 1) then '/' else ''}</xsl:text>
      <xsl:apply-templates select="." mode="#current"/>
    </xsl:for-each>
  </xsl:template>

  <!-- Words that the speaker takes back were spoken all the same. -->
  <xsl:template match="tei:del" mode="ts:render" as="node()+">
    <xsl:apply-templates mode="#current"/>
    <xsl:text>/</xsl:text>
  </xsl:template>

  <xsl:template match="tei:g[not(string())]" mode="ts:render" as="text()">
    <xsl:text>[{lib:target((@ref, @n, '?')[1])}]</xsl:text>
  </xsl:template>

  <!-- Items have their own white space between them. -->
  <xsl:template match="tei:span[not(@subtype = 'items')]/tei:span | tei:f" mode="ts:render" as="node()*">
    <xsl:text>{if (preceding-sibling::*) then ' ' else ''}</xsl:text>
    <xsl:text>{self::tei:f/(@name || '=' || string-join(.//@value, ','))}</xsl:text>
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

</xsl:stylesheet>
