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
    <xsl:variable name="id" as="xs:string" select="anvil:tier-id(.)"/>
    <xsl:variable name="first-name" as="xs:string?" select="head(anvil:attribute-names(.))"/>
    <xsl:variable name="timed" as="map(*)*" select="anvil:timed-elements(.)"/>
    <xsl:sequence select="ts:loss('dangling-reference',
      'An element has no times, or refers to one that is missing, and is left out.',
      anvil:elements(.) except $timed?el)"/>
    <ts:tier id="{$id}" name="{@name}">
      <xsl:if test="exists($first-name)">
        <xsl:attribute name="type" select="$first-name"/>
      </xsl:if>
      <xsl:if test="not(matches(@name || ' ' || $first-name, $anvil:speech-names, 'i'))">
        <xsl:attribute name="coded" select="'true'"/>
      </xsl:if>
      <xsl:apply-templates select="." mode="anvil:tier-attributes"/>
      <xsl:sequence select="lib:line-of(.)"/>
      <xsl:apply-templates select="." mode="anvil:annotations">
        <xsl:with-param name="name" select="$first-name"/>
      </xsl:apply-templates>
    </ts:tier>
    <xsl:for-each select="tail(anvil:attribute-names(.))">
      <xsl:variable name="name" as="xs:string" select="."/>
      <xsl:variable name="number" as="xs:integer" select="position() + 1"/>
      <ts:tier id="{$id}.{$number}" name="{$track/@name}: {$name}" type="{$name}" role="annotation" parent="{$id}"
        relation="association">
        <xsl:for-each select="$timed">
          <xsl:variable name="value" as="element()?" select="anvil:value(?el, $name)"/>
          <xsl:if test="$value">
            <ts:annotation id="{?id}.{$number}" parent="{?id}">{lib:unindented($value)}</ts:annotation>
          </xsl:if>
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
    <xsl:attribute name="parent" select="anvil:tier-id(anvil:referred-track(.))"/>
    <xsl:attribute name="relation" select="'association'"/>
  </xsl:template>

  <xsl:template match="track[@type = 'subdivision'][anvil:referred-track(.)]" mode="anvil:tier-attributes"
    as="attribute()+">
    <xsl:attribute name="parent" select="anvil:tier-id(anvil:referred-track(.))"/>
    <xsl:attribute name="relation" select="'time-subdivision'"/>
  </xsl:template>

  <!-- An annotation for each element of a track, with the value of its attribute of that $name. -->
  <xsl:mode name="anvil:annotations" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="track" mode="anvil:annotations">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:variable name="point-ids" as="map(xs:decimal, xs:string)" select="anvil:point-ids(root())"/>
    <xsl:for-each select="anvil:timed-elements(.)">
      <ts:annotation id="{?id}" start="{$point-ids(?start)}" end="{$point-ids(?end)}">
        <xsl:sequence select="lib:line-of(?el)"/>
        <xsl:value-of select="lib:unindented(anvil:value(?el, $name))"/>
      </ts:annotation>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="track[@type = 'singleton']" mode="anvil:annotations">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:for-each select="anvil:timed-elements(.)">
      <ts:annotation id="{?id}" parent="{anvil:element-id(anvil:referred-element(?el, ?el/@ref))}">
        <xsl:sequence select="lib:line-of(?el)"/>
        <xsl:value-of select="lib:unindented(anvil:value(?el, $name))"/>
      </ts:annotation>
    </xsl:for-each>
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

  <!-- The ids for a track's second and later attributes add the attribute's number to these. -->
  <xsl:function name="anvil:tier-id" as="xs:string">
    <xsl:param name="track" as="element(track)"/>
    <xsl:sequence select="'tier' || count(root($track)/annotation/body/track[$track >> .]) + 1"/>
  </xsl:function>

  <xsl:function name="anvil:element-id" as="xs:string">
    <xsl:param name="el" as="element(el)"/>
    <xsl:sequence select="'a' || anvil:element-numbers(root($el))(generate-id($el))"/>
  </xsl:function>

  <xsl:function name="anvil:element-numbers" as="map(*)" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="map:merge($document/annotation/body/track//el ! map:entry(generate-id(), position()))"/>
  </xsl:function>

</xsl:stylesheet>
