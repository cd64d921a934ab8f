<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps what the tiers and the header do not say about an ANVIL file. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="anvil:xenodata" as="element(tei:xenoData)*">
    <xsl:param name="root" as="element(annotation)"/>
    <xsl:variable name="usual" as="element()*" select="$root/head/(specification | video | info)"/>
    <xsl:variable name="head-entries" as="element()*">
      <xsl:apply-templates select="$usual[not(self::video) or string(@src)] except tail($usual[self::specification])"
        mode="anvil:xenodata"/>
    </xsl:variable>
    <xsl:variable name="track-entries" as="element()*">
      <xsl:apply-templates select="$root/body/track" mode="anvil:xenodata"/>
    </xsl:variable>
    <xsl:sequence select="lib:keep('anvil', 'head', (), $head-entries)"/>
    <xsl:sequence select="lib:keep('anvil', 'tracks', (), $track-entries[not(*)])"/>
    <xsl:sequence select="lib:keep('anvil', 'extras', 'ANVIL''s links, points, sets and bookmarks',
      ($track-entries[*], $root/head/* except $usual, $root/body/set))"/>
  </xsl:function>

  <xsl:mode name="anvil:xenodata" on-no-match="deep-copy" on-multiple-match="fail"/>

  <!-- The value of an info stands in the header. -->
  <xsl:template match="video | info" mode="anvil:xenodata" as="element()">
    <xsl:copy><xsl:sequence select="@*"/></xsl:copy>
  </xsl:template>

  <!-- @of points at the tier that a track refers to. An "attribute" marks a tier that was no track of its own. -->
  <xsl:template match="track" mode="anvil:xenodata" as="element()+">
    <xsl:variable name="id" as="xs:string" select="anvil:tier-id(.)"/>
    <xsl:variable name="names" as="xs:string*" select="anvil:attribute-names(.)"/>
    <track>
      <xsl:sequence select="@* except (@name, @ref)"/>
      <xsl:attribute name="ref" select="'#' || $id"/>
      <xsl:if test="anvil:referred-track(.)">
        <xsl:attribute name="of" select="'#' || anvil:tier-id(anvil:referred-track(.))"/>
      </xsl:if>
    </track>
    <xsl:for-each select="2 to count($names)">
      <attribute ref="#{$id}.{.}"/>
    </xsl:for-each>
    <xsl:apply-templates select="anvil:timed-elements(.)?el" mode="#current">
      <xsl:with-param name="names" select="$names"/>
    </xsl:apply-templates>
  </xsl:template>

  <!--
    Indices usually count from zero. @empty-value tells an empty first attribute from one that is absent, and @repeats
    names the times that a secondary element states again.
  -->
  <xsl:template match="el" mode="anvil:xenodata">
    <xsl:param name="names" as="xs:string*"/>
    <xsl:variable name="usual-index" as="xs:string" select="string(position() - 1)"/>
    <xsl:variable name="attributes" as="attribute()*"
      select="@index[. ne $usual-index], @* except (@index, @start, @end, @time, @ref)"/>
    <xsl:variable name="children" as="element()*" select="* except ($names ! anvil:value(current(), .))"/>
    <xsl:variable name="has-empty-value" as="xs:boolean"
      select="anvil:value(., head($names)) ! lib:unindented(.) = ''"/>
    <xsl:variable name="repeated" as="attribute()*"
      select="if (../@type = 'primary') then () else anvil:repeated-times(.)"/>
    <xsl:if test="$attributes or $children or $has-empty-value or $repeated">
      <el ref="#{anvil:element-id(.)}">
        <xsl:if test="$repeated">
          <xsl:attribute name="repeats" select="$repeated ! name()"/>
        </xsl:if>
        <xsl:if test="$has-empty-value">
          <xsl:attribute name="empty-value" select="true()"/>
        </xsl:if>
        <xsl:sequence select="$attributes, $children"/>
      </el>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
