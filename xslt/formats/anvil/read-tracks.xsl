<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads a track as a tier for its first attribute, and a dependent tier for each further one. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- ANVIL is mostly used for coding behaviour, so a track is speech only if its names say so. -->
  <xsl:variable name="anvil:speech-names" as="xs:string" select="'word|token|trl|transcri|speech|utter|text|value'"/>

  <xsl:template match="track" mode="ts:from-anvil" as="element(ts:tier)+">
    <xsl:variable name="track" as="element(track)" select="."/>
    <xsl:variable name="first-name" as="xs:string?" select="head(anvil:attribute-names(.))"/>
    <xsl:variable name="placed" as="element(el)*" select="anvil:elements(.)[exists(anvil:extent(.))]"/>
    <xsl:sequence select="ts:loss('dangling-reference',
      'An element has no times, or refers to one that is missing, and is left out.',
      anvil:elements(.) except $placed)"/>
    <ts:tier id="{anvil:id(.)}" name="{@name}">
      <xsl:if test="exists($first-name)">
        <xsl:attribute name="type" select="$first-name"/>
      </xsl:if>
      <xsl:if test="not(matches(@name || ' ' || $first-name, $anvil:speech-names, 'i'))">
        <xsl:attribute name="coded" select="'true'"/>
      </xsl:if>
      <xsl:apply-templates select="." mode="anvil:tier-attributes"/>
      <xsl:sequence select="lib:line-of(.)"/>
      <xsl:apply-templates select="$placed" mode="anvil:annotation">
        <xsl:with-param name="name" select="$first-name"/>
        <xsl:with-param name="point-ids" select="anvil:point-ids(root())"/>
      </xsl:apply-templates>
    </ts:tier>
    <xsl:for-each select="tail(anvil:attribute-names(.))">
      <xsl:variable name="name" as="xs:string" select="."/>
      <xsl:variable name="number" as="xs:integer" select="position() + 1"/>
      <ts:tier id="{anvil:id($track, $number)}" name="{$track/@name}: {$name}" type="{$name}" role="annotation"
        parent="{anvil:id($track)}" relation="association">
        <xsl:for-each select="$placed[anvil:value(., $name)]">
          <ts:annotation id="{anvil:id(., $number)}" parent="{anvil:id(.)}"
            >{lib:unindented(anvil:value(., $name))}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each>
  </xsl:template>

  <!-- What the type of a track means for its tier. A span covers several elements, so it has no parent. -->
  <xsl:mode name="anvil:tier-attributes" on-no-match="deep-skip" on-multiple-match="fail"/>

  <xsl:template match="track[@type = 'primarypoint']" mode="anvil:tier-attributes" as="attribute()">
    <xsl:attribute name="unit" select="'point'"/>
  </xsl:template>

  <xsl:template match="track[@type = 'singleton'][anvil:referred-track(.)]" mode="anvil:tier-attributes"
    as="attribute()+">
    <xsl:attribute name="parent" select="anvil:id(anvil:referred-track(.))"/>
    <xsl:attribute name="relation" select="'association'"/>
  </xsl:template>

  <xsl:template match="track[@type = 'subdivision'][anvil:referred-track(.)]" mode="anvil:tier-attributes"
    as="attribute()+">
    <xsl:attribute name="parent" select="anvil:id(anvil:referred-track(.))"/>
    <xsl:attribute name="relation" select="'time-subdivision'"/>
  </xsl:template>

  <!-- An element, with the value of its attribute of that $name. -->
  <xsl:mode name="anvil:annotation" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="el" mode="anvil:annotation" as="element(ts:annotation)">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="extent" as="map(xs:string, xs:decimal)" select="anvil:extent(.)"/>
    <ts:annotation id="{anvil:id(.)}" start="{$point-ids($extent?start)}" end="{$point-ids($extent?end)}">
      <xsl:sequence select="lib:line-of(.)"/>
      <xsl:value-of select="lib:unindented(anvil:value(., $name))"/>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="track[@type = 'singleton']//el" mode="anvil:annotation" as="element(ts:annotation)">
    <xsl:param name="name" as="xs:string?"/>
    <ts:annotation id="{anvil:id(.)}" parent="{anvil:id(anvil:referred-element(., @ref))}">
      <xsl:sequence select="lib:line-of(.)"/>
      <xsl:value-of select="lib:unindented(anvil:value(., $name))"/>
    </ts:annotation>
  </xsl:template>

  <xsl:function name="anvil:elements" as="element(el)*">
    <xsl:param name="track" as="element(track)"/>
    <xsl:sequence select="$track/(el | el-group/el)"/>
  </xsl:function>

  <!-- A comment counts as an attribute with the name "#comment". -->
  <xsl:function name="anvil:attribute-names" as="xs:string*" cache="yes">
    <xsl:param name="track" as="element(track)"/>
    <xsl:sequence select="distinct-values(anvil:elements($track)/attribute[not(*)]/string(@name))"/>
    <xsl:if test="anvil:elements($track)/comment">
      <xsl:sequence select="'#comment'"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="anvil:value" as="element()?">
    <xsl:param name="el" as="element(el)"/>
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="
      if ($name eq '#comment') then $el/comment[1] else $el/attribute[string(@name) eq $name and not(*)][1]"/>
  </xsl:function>

  <!-- The id of the tier for a track, or of the annotation for an element. -->
  <xsl:function name="anvil:id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="anvil:ids(root($element))(generate-id($element))"/>
  </xsl:function>

  <!-- The same for its second, third or later attribute. -->
  <xsl:function name="anvil:id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="attribute-number" as="xs:integer"/>
    <xsl:sequence select="anvil:id($element) || '.' || $attribute-number"/>
  </xsl:function>

  <xsl:function name="anvil:ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:variable name="tracks" as="element(track)*" select="$document/annotation/body/track"/>
    <xsl:sequence select="map:merge((
      $tracks ! map:entry(generate-id(), 'tier' || position()),
      $tracks//el ! map:entry(generate-id(), 'a' || position())))"/>
  </xsl:function>

</xsl:stylesheet>
