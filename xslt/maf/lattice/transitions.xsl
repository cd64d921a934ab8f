<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a token, word-form or wfAlt as a transition, or as a lattice of its own. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The item as a transition from $source to $target. -->
  <xsl:mode name="lattice:transition" on-no-match="fail"/>

  <xsl:template match="maf/*" mode="lattice:transition">
    <xsl:param name="source" as="xs:string" tunnel="yes"/>
    <xsl:param name="target" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="$maf:inner-line"/>
    <transition source="{$source}" target="{$target}"><xsl:copy-of select="."/></transition>
  </xsl:template>

  <xsl:template match="transition/*" mode="lattice:transition">
    <xsl:call-template name="lattice:parallel-transitions">
      <xsl:with-param name="items" select="."/>
      <xsl:with-param name="replaced" select=".."/>
    </xsl:call-template>
  </xsl:template>

  <!--
    A transition for each item. Each has the foreign attributes and children of the elements that are $replaced, but
    an id can go to the first only. $inherited has an fsm's attributes, by the generate-id() of its first transition.
  -->
  <xsl:template name="lattice:parallel-transitions">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="items" as="element()*"/>
    <xsl:param name="replaced" as="element()+"/>
    <xsl:param name="source" as="xs:string" tunnel="yes"/>
    <xsl:param name="target" as="xs:string" tunnel="yes"/>
    <xsl:param name="inherited" as="map(*)" select="map {}" tunnel="yes"/>
    <xsl:variable name="attributes" as="attribute()*"
      select="parent::transition ! $inherited(generate-id()), lattice:foreign-attributes($replaced)"/>
    <xsl:variable name="children" as="node()*" select="lattice:foreign-children($replaced)"/>
    <xsl:if test="$attributes[2] and not(lib:all-distinct($attributes ! node-name()))">
      <xsl:sequence select="ts:loss('lost-attribute', 'An fsm, a transition and a wfAlt that become one have an
        attribute of the same name. The innermost is kept.', .)"/>
    </xsl:if>
    <xsl:for-each select="$items">
      <xsl:sequence select="$maf:inner-line"/>
      <transition source="{$source}" target="{$target}">
        <xsl:sequence select="
          if (position() eq 1) then ($attributes, ., $children)
          else ($attributes[not(self::attribute(xml:id))], ., $children[self::*][not(.//@xml:id)])"/>
      </transition>
    </xsl:for-each>
  </xsl:template>

  <!-- The item as a lattice of its own (8.5.2). -->
  <xsl:mode name="lattice:wrap" on-no-match="fail"/>

  <xsl:template match="token" mode="lattice:wrap" as="element(fsm)">
    <fsm init="s0" final="s0" tinit="s0" tfinal="s1"><xsl:call-template name="lattice:only-transition"/></fsm>
  </xsl:template>

  <xsl:template match="wordForm | wfAlt" mode="lattice:wrap" as="element(fsm)">
    <fsm init="s0" final="s1" tinit="s0" tfinal="s0"><xsl:call-template name="lattice:only-transition"/></fsm>
  </xsl:template>

  <xsl:template name="lattice:only-transition">
    <xsl:context-item as="element()" use="required"/>
    <xsl:apply-templates select="." mode="lattice:transition">
      <xsl:with-param name="source" select="'s0'" tunnel="yes"/>
      <xsl:with-param name="target" select="'s1'" tunnel="yes"/>
    </xsl:apply-templates>
    <xsl:sequence select="$maf:line"/>
  </xsl:template>

</xsl:stylesheet>
