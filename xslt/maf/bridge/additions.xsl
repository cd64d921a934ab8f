<?xml version="1.0" encoding="UTF-8"?>
<!--
  Adds spans to a transcript, and takes others out, in the modes that copy it. An addition is a map:

    span    the span; a placed word (placing.xsl) has none, and annotate.xsl writes one for it
    u       the utterance into whose block it goes
    tier    its tier, below that of the utterance: a "type", the "suffix" of its id, a "label" and any "kind"

  The tunnel parameter "changes" is the result of bridge:changes.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="bridge:annotate" on-no-match="shallow-copy"/>
  <xsl:mode name="bridge:inline" on-no-match="shallow-copy"/>

  <xsl:function name="bridge:tier" as="map(xs:string, xs:string?)" cache="yes">
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="kind" as="xs:string?"/>
    <xsl:sequence select="
      map {'type': $type, 'label': $label, 'suffix': replace($label, '[^A-Za-z0-9]', '-'), 'kind': $kind}"/>
  </xsl:function>

  <!-- A span of text, with any $id, at the element whose id is $target. -->
  <xsl:function name="bridge:addition" as="map(*)">
    <xsl:param name="u" as="element(u)"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:param name="target" as="xs:string"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="span" as="element(span)">
      <span from="#{$target}" to="#{$target}">
        <xsl:if test="$id">
          <xsl:attribute name="xml:id" select="$id"/>
        </xsl:if>
        <xsl:value-of select="$text"/>
      </span>
    </xsl:variable>
    <xsl:sequence select="map {'u': $u, 'tier': $tier, 'span': $span}"/>
  </xsl:function>

  <!-- The "additions" by the generate-id() of their block, the new "tiers", and the "removals" by generate-id(). -->
  <xsl:function name="bridge:changes" as="map(*)">
    <xsl:param name="additions" as="map(*)*"/>
    <xsl:param name="removals" as="element()*"/>
    <xsl:variable name="by-block" as="map(xs:string, map(*)+)">
      <xsl:map>
        <xsl:for-each-group select="$additions" group-by="generate-id(?u/..)">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="firsts" as="map(*)*">
      <xsl:for-each-group select="$additions" group-adjacent="generate-id(?u) || ?tier?suffix">
        <xsl:sequence select="."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="tiers" as="element(ts:tier)*">
      <xsl:for-each-group select="$firsts" group-by="bridge:added-tier-id(.)">
        <xsl:variable name="parent" as="element()" select="id(lib:tier-id(?u), ?u)[1]"/>
        <xsl:if test="not(id(current-grouping-key(), ?u) except $removals)">
          <ts:tier id="{current-grouping-key()}" name="{$parent/@n} ({?tier?label})" role="annotation" relation="token"
            type="{?tier?type}" parent="{$parent/@xml:id}">
            <xsl:if test="?tier?kind">
              <xsl:attribute name="kind" select="?tier?kind"/>
            </xsl:if>
          </ts:tier>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map {
      'additions': $by-block, 'tiers': $tiers, 'removals': map:merge($removals ! map:entry(generate-id(), true()))}"/>
  </xsl:function>

  <xsl:function name="bridge:added-tier-id" as="xs:string">
    <xsl:param name="addition" as="map(*)"/>
    <xsl:sequence select="lib:tier-id($addition?u) || '-' || $addition?tier?suffix"/>
  </xsl:function>

  <xsl:template match="annotationBlock" mode="bridge:annotate bridge:inline">
    <xsl:param name="changes" as="map(*)" tunnel="yes"/>
    <xsl:variable name="closing" as="text()?" select="node()[last()][self::text()]"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="node()[not(. is $closing)]" mode="#current"/>
      <xsl:for-each-group select="$changes?additions(generate-id())" group-by="?tier?suffix">
        <xsl:text>&#10;        </xsl:text>
        <spanGrp type="{?tier?type}" ana="#{bridge:added-tier-id(.)}">
          <xsl:for-each select="current-group()">
            <xsl:text>&#10;          </xsl:text>
            <xsl:apply-templates select="." mode="bridge:addition"/>
          </xsl:for-each>
          <xsl:text>&#10;        </xsl:text>
        </spanGrp>
      </xsl:for-each-group>
      <xsl:sequence select="$closing"/>
    </xsl:copy>
  </xsl:template>

  <xsl:mode name="bridge:addition" on-no-match="fail"/>

  <xsl:template match="." mode="bridge:addition">
    <xsl:copy-of select="?span" copy-namespaces="no"/>
  </xsl:template>

  <xsl:template match="timeline | xenoData" mode="bridge:annotate bridge:inline">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="taxonomy[@xml:id = 'tiers']/category" mode="bridge:annotate bridge:inline" as="node()+">
    <xsl:param name="changes" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="., lib:indented(lib:taxonomy($changes?tiers[@parent = current()/@xml:id])/category, 5)"/>
  </xsl:template>

  <xsl:template match="category | spanGrp | spanGrp/span" mode="bridge:annotate bridge:inline" priority="2">
    <xsl:param name="changes" as="map(*)" tunnel="yes"/>
    <xsl:if test="not($changes?removals(generate-id()))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <!-- An element that goes takes the line break in front of it along. -->
  <xsl:template match="taxonomy/text() | annotationBlock/text() | spanGrp/text()"
    mode="bridge:annotate bridge:inline">
    <xsl:param name="changes" as="map(*)" tunnel="yes"/>
    <xsl:if test="map:size($changes?removals) eq 0 or normalize-space()
      or not($changes?removals(generate-id(following-sibling::node()[1])))">
      <xsl:sequence select="."/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
