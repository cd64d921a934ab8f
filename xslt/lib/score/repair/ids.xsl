<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives a new id to each point and annotation whose own is illegal in TEI or already in use. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="lib:identified" match="ts:point | ts:annotation" use="string(@id)"/>

  <xsl:function name="lib:reserved-ids" as="xs:string+">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="'tiers', $score/ts:tier/@id, $score/tei:*/@xml:id"/>
  </xsl:function>

  <!-- The ids in use that a new one with this beginning could clash with. @lib:taken has those of a frame. -->
  <xsl:function name="lib:ids-like" as="xs:string*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="beginning" as="xs:string"/>
    <xsl:sequence select="$score/descendant::*[starts-with(@id, $beginning)] ! string(@id),
      (lib:reserved-ids($score), tokenize($score/@lib:taken))[starts-with(., $beginning)]"/>
  </xsl:function>

  <xsl:function name="lib:has-legal-ids" as="xs:boolean">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="ids" as="xs:string+"
      select="($score/ts:point, $score/ts:tier/ts:annotation) ! string(@id), lib:reserved-ids($score)"/>
    <!-- The same test as lib:is-id on each, in a tenth of the time. -->
    <xsl:sequence select="lib:all-distinct($ids) and (every $id in $ids satisfies $id castable as xs:NCName)
      and not(matches(string-join($ids), '[^A-Za-z0-9_.-]'))"/>
  </xsl:function>

  <xsl:function name="lib:with-legal-ids" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="reserved" as="xs:string+" select="lib:reserved-ids($score)"/>
    <xsl:variable name="all" as="element()*" select="$score/ts:point | $score/ts:tier/ts:annotation"/>
    <xsl:variable name="repeated" as="element()*" select="$all[not(key('lib:identified', string(@id))[1] is .)]"/>
    <xsl:variable name="renamed" as="element()*" select="$repeated | $all[not(lib:is-id(@id)) or @id = $reserved]"/>
    <xsl:variable name="prefix" as="xs:string" select="lib:free-name('id', $all ! substring-before(@id, '.'))"/>
    <xsl:variable name="children" as="element()*">
      <xsl:apply-templates select="$score/*" mode="lib:rename">
        <xsl:with-param name="ids" tunnel="yes"
          select="map:merge($renamed ! map:entry(generate-id(), $prefix || '.' || position()))"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="
      ts:warn('duplicate-id', 'An id is used more than once; each later use has a new id.', $repeated),
      lib:rebuilt($score, $children)"/>
  </xsl:function>

  <xsl:mode name="lib:rename" on-no-match="shallow-copy"/>

  <xsl:template match="ts:point/@id | ts:annotation/@id" mode="lib:rename" as="attribute()">
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="id" select="($ids(generate-id(..)), .)[1]"/>
  </xsl:template>

  <xsl:template match="ts:annotation/@start | ts:annotation/@end" mode="lib:rename" as="attribute()">
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="($ids(generate-id(lib:point(.))), .)[1]"/>
  </xsl:template>

  <xsl:template match="ts:annotation/@parent" mode="lib:rename" as="attribute()">
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="parent" select="($ids(generate-id(lib:named-parent(..))), .)[1]"/>
  </xsl:template>

  <xsl:template match="ts:annotation//@synch | tei:xenoData//@ref" mode="lib:rename" as="attribute()">
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="root" as="document-node()" select="/"/>
    <xsl:attribute name="{name()}" select="
      for $pointer in tokenize(.)
      return (
        key('lib:identified', lib:target($pointer), $root)[1][not(@id = $root/*/ts:tier/@id)] ! $ids(generate-id())
          ! ('#' || .),
        $pointer)[1]"/>
  </xsl:template>

  <xsl:function name="lib:point" as="element(ts:point)?">
    <xsl:param name="reference" as="attribute()?"/>
    <xsl:sequence select="$reference/key('lib:identified', string())[self::ts:point][1]"/>
  </xsl:function>

  <!-- Of several annotations with the parent's id, the one in the parent tier is meant. -->
  <xsl:function name="lib:named-parent" as="element(ts:annotation)?">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:variable name="named" as="element()*"
      select="$annotation/key('lib:identified', @parent)[self::ts:annotation]"/>
    <xsl:sequence select="($named[../@id = $annotation/../@parent], $named)[1]"/>
  </xsl:function>

</xsl:stylesheet>
