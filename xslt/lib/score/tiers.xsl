<?xml version="1.0" encoding="UTF-8"?>
<!-- How the tiers of a score, or of a tier list, depend on each other. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="lib:tier" match="(ts:score | lib:tiers)/ts:tier" use="@id"/>
  <xsl:key name="lib:child-tiers" match="(ts:score | lib:tiers)/ts:tier" use="@parent"/>
  <xsl:key name="lib:dependents" match="ts:annotation[@parent]" use="@parent"/>

  <xsl:variable name="lib:event-roles" as="xs:string+" select="'vocal', 'kinesic', 'incident'"/>
  <xsl:variable name="lib:roles" as="xs:string+" select="'speech', 'annotation', $lib:event-roles"/>
  <xsl:variable name="lib:kinds" as="xs:string+"
    select="tokenize('utterance word morpheme phone norm lemma pos features gloss translation reference none')"/>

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

  <xsl:function name="lib:top-tier" as="element(ts:tier)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:lineage($tier)[last()]"/>
  </xsl:function>

  <xsl:function name="lib:is-own-ancestor" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="exists(lib:parent-tier(lib:top-tier($tier)) intersect $tier)"/>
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

  <!--
    The tier whose blocks hold this tier's annotations: the nearest one in its lineage that is independent,
    or that has times and is, or carries, speech or events. So a phrase tier below a paragraph tier has its
    own blocks, as a block may hold only one utterance.
  -->
  <xsl:function name="lib:head" as="element(ts:tier)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:lineage($tier)[not(@parent)
      or not(lib:is-symbolic(.)) and (. | lib:associates(.))/@role != 'annotation'][1]"/>
  </xsl:function>

  <!-- Speech needs times of its own, or those of one parent annotation that it shares with no other. -->
  <xsl:function name="lib:can-be-speech" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="
      not(lib:is-symbolic($tier)) or $tier/@relation = 'association' and lib:can-be-speech(lib:parent-tier($tier))"/>
  </xsl:function>

  <!-- The tiers that have at most one annotation for each annotation of this one. -->
  <xsl:function name="lib:associates" as="element(ts:tier)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/key('lib:child-tiers', @id)[@relation = 'association']/(. | lib:associates(.))"/>
  </xsl:function>

  <!-- Whether every parent that the tier's annotations name is in its parent tier. -->
  <xsl:function name="lib:parents-are-in-parent-tier" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="
      lib:mirrors-its-parent($tier) or count(lib:parent-positions($tier)) eq count($tier/ts:annotation)"/>
  </xsl:function>

  <!-- Where in the parent tier the parent of each annotation stands, if it does. -->
  <xsl:function name="lib:parent-positions" as="xs:integer*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)"
      select="lib:annotation-positions(lib:parent-tier($tier))"/>
    <xsl:sequence select="$tier/ts:annotation ! $positions(string(@parent))"/>
  </xsl:function>

  <xsl:function name="lib:annotation-positions" as="map(xs:string, xs:integer)" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)?"/>
    <xsl:sequence select="lib:position-by-id($tier/ts:annotation)"/>
  </xsl:function>

  <!-- The position of each point or annotation, by its id. -->
  <xsl:function name="lib:position-by-id" as="map(xs:string, xs:integer)">
    <xsl:param name="elements" as="element()*"/>
    <xsl:sequence select="map:merge($elements ! map:entry(string(@id), position()))"/>
  </xsl:function>

  <!-- Whether each annotation of the parent tier has dependents here, and in that order. This spares dearer tests. -->
  <xsl:function name="lib:mirrors-its-parent" as="xs:boolean" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="parents" as="xs:string*">
      <xsl:for-each-group select="$tier/ts:annotation" group-adjacent="string(@parent)">
        <xsl:sequence select="current-grouping-key()"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="deep-equal($parents, lib:parent-tier($tier)/ts:annotation ! string(@id))"/>
  </xsl:function>

</xsl:stylesheet>
