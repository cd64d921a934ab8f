<?xml version="1.0" encoding="UTF-8"?>
<!--
  The tier list. ISO 24624 has none, so the header declares one as a taxonomy; a ts:tier has the same facts
  as attributes. docs/architecture.md lists them.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="lib:tier" match="ts:score/ts:tier" use="@id"/>
  <xsl:key name="lib:child-tiers" match="ts:score/ts:tier" use="@parent"/>

  <xsl:variable name="lib:event-roles" as="xs:string+" select="'vocal', 'kinesic', 'incident'"/>
  <xsl:variable name="lib:roles" as="xs:string+" select="'speech', 'annotation', $lib:event-roles"/>

  <!-- The attributes of a ts:tier that stand in its category as a term of that type. -->
  <xsl:variable name="lib:tier-terms" as="xs:string+"
    select="'role', 'relation', 'type', 'language', 'annotator', 'unit', 'speaker-source'"/>

  <!-- Whether a tier's annotations name a parent annotation, in place of two points. -->
  <xsl:function name="lib:is-symbolic" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/@relation = ('association', 'subdivision', 'token')"/>
  </xsl:function>

  <!-- The id in the score for a tool's tier element. -->
  <xsl:function name="lib:numbered-tier" as="xs:string">
    <xsl:param name="tier" as="element()"/>
    <xsl:sequence select="'tier' || count($tier/preceding-sibling::*[name() eq name($tier)]) + 1"/>
  </xsl:function>

  <xsl:function name="lib:parent-tier" as="element(ts:tier)?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/key('lib:tier', @parent)"/>
  </xsl:function>

  <!-- A tier and its ancestors, nearest first. A circle of parents is followed once round. -->
  <xsl:function name="lib:lineage" as="element(ts:tier)+">
    <xsl:param name="tiers" as="element(ts:tier)+"/>
    <xsl:variable name="next" as="element(ts:tier)?" select="lib:parent-tier($tiers[last()]) except $tiers"/>
    <xsl:sequence select="if ($next) then lib:lineage(($tiers, $next)) else $tiers"/>
  </xsl:function>

  <xsl:function name="lib:descendant-tiers" as="element(ts:tier)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/key('lib:child-tiers', @id)/(. | lib:descendant-tiers(.))"/>
  </xsl:function>

  <xsl:function name="lib:parents-first" as="element(ts:tier)*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:sequence select="sort($tiers, (), function ($tier) {count(lib:lineage($tier))})"/>
  </xsl:function>

  <!-- The id of the person that a tier belongs to: its own, or its nearest ancestor's. -->
  <xsl:function name="lib:speaker" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="(lib:lineage($tier) ! @speaker)[1]"/>
  </xsl:function>

  <xsl:function name="lib:taxonomy" as="element(tei:taxonomy)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <taxonomy xml:id="tiers">
      <desc>The tiers of the transcript, in their order.</desc>
      <xsl:for-each select="$tiers">
        <xsl:variable name="tier" as="element(ts:tier)" select="."/>
        <category>
          <xsl:attribute name="xml:id" select="@id"/>
          <xsl:attribute name="n" select="@name"/>
          <xsl:if test="@speaker">
            <xsl:attribute name="corresp" select="'#' || @speaker"/>
          </xsl:if>
          <catDesc>
            <xsl:for-each select="$lib:tier-terms ! (let $name := . return $tier/@*[name() eq $name])">
              <term type="{name()}">{.}</term>
            </xsl:for-each>
            <xsl:if test="@parent">
              <ptr type="parent" target="#{@parent}">
                <xsl:if test="@parent-source">
                  <xsl:attribute name="subtype" select="@parent-source"/>
                </xsl:if>
              </ptr>
            </xsl:if>
          </catDesc>
        </category>
      </xsl:for-each>
    </taxonomy>
  </xsl:function>

  <xsl:function name="lib:categories" as="element(tei:category)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      $tei/tei:teiHeader/tei:encodingDesc/tei:classDecl/tei:taxonomy[@xml:id = 'tiers']/tei:category"/>
  </xsl:function>

  <xsl:function name="lib:persons" as="element(tei:person)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei/tei:teiHeader/tei:profileDesc/tei:particDesc//tei:person"/>
  </xsl:function>

  <!-- The inverse of lib:taxonomy, for one tier. -->
  <xsl:function name="lib:tier-attributes" as="attribute()+">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:attribute name="id" select="$category/@xml:id"/>
    <xsl:attribute name="name" select="($category/@n, $category/@xml:id)[1]"/>
    <xsl:for-each select="$category/tei:catDesc/tei:term[@type = $lib:tier-terms]">
      <xsl:attribute name="{@type}" select="string()"/>
    </xsl:for-each>
    <xsl:for-each select="$category/tei:catDesc/tei:ptr[@type = 'parent']">
      <xsl:attribute name="parent" select="lib:target(@target)"/>
      <xsl:if test="@subtype">
        <xsl:attribute name="parent-source" select="@subtype"/>
      </xsl:if>
    </xsl:for-each>
    <xsl:for-each select="$category/id(lib:target(@corresp))/self::tei:person">
      <xsl:attribute name="speaker" select="@xml:id"/>
      <xsl:attribute name="speaker-name" select="(@n, @xml:id)[1]"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
