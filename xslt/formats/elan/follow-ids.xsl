<?xml version="1.0" encoding="UTF-8"?>
<!--
  xenoData names tiers and annotations by the ids that our rules give them. Where a user's rule in ts:from-elan has
  given others, the references follow. Such a rule may build its result from nothing, so the score is compared with
  the file to see what became of each.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="elan:with-ids-followed" as="document-node()">
    <xsl:param name="score" as="document-node()"/>
    <xsl:param name="eaf" as="element(ANNOTATION_DOCUMENT)"/>
    <xsl:variable name="tiers" as="map(*)*" select="elan:pairs($eaf/TIER, $score/ts:score/ts:tier)"/>
    <xsl:variable name="entries" as="element()*" select="$score/ts:score/tei:xenoData[@type = 'elan']/data/*"/>
    <xsl:variable name="annotations" as="map(*)*">
      <xsl:if test="$entries[self::ANNOTATION | self::REF_LINK_SET] or $score/ts:score/ts:tier/@order">
        <xsl:sequence select="$tiers ! elan:annotation-pairs(?source, ?result)"/>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="tier-ids" as="map(xs:string, xs:string)" select="elan:new-ids($tiers)"/>
    <xsl:variable name="annotation-ids" as="map(xs:string, xs:string)" select="elan:new-ids($annotations)"/>
    <xsl:choose>
      <xsl:when test="map:size($tier-ids) eq 0 and map:size($annotation-ids) eq 0">
        <xsl:sequence select="$score"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="$score" mode="elan:follow-ids">
          <xsl:with-param name="tier-ids" select="$tier-ids" tunnel="yes"/>
          <xsl:with-param name="annotation-ids" select="$annotation-ids" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Nearly always a tier has the ids of the file, in the same order, and needs no pairing. -->
  <xsl:function name="elan:annotation-pairs" as="map(*)*">
    <xsl:param name="source" as="element(TIER)"/>
    <xsl:param name="result" as="element(ts:tier)"/>
    <xsl:variable name="annotations" as="element()*" select="elan:annotations($source)"/>
    <xsl:if test="not(deep-equal($annotations ! string(@ANNOTATION_ID), $result/ts:annotation ! string(@id)))">
      <xsl:sequence select="
        elan:pairs(if ($result/@order) then elan:chained($annotations) else $annotations, $result/ts:annotation)"/>
    </xsl:if>
  </xsl:function>

  <!--
    Pairs elements of the file with those of the score. A pair is a map of its "source" and its "result".
    If the ids are still the file's, they decide. Otherwise, those that look alike are paired, and of the rest, those
    that stand in the same place.
  -->
  <xsl:function name="elan:pairs" as="map(*)*">
    <xsl:param name="sources" as="element()*"/>
    <xsl:param name="results" as="element()*"/>
    <xsl:variable name="by-id" as="map(xs:string, element())" select="map:merge($sources ! map:entry(elan:id(.), .))"/>
    <xsl:variable name="namesakes" as="map(*)*" select="$results ! map {'source': $by-id(string(@id)), 'result': .}"/>
    <xsl:choose>
      <xsl:when test="every $pair in $namesakes
        satisfies $pair?source ! elan:likeness(.) eq elan:likeness($pair?result)">
        <xsl:sequence select="$namesakes"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="alike" as="map(*)*">
          <xsl:for-each-group select="$sources, $results" composite="yes"
            group-by="elan:likeness(.), elan:own-value(.)">
            <xsl:sequence select="elan:pairs-in-order(current-group()[not(self::ts:*)], current-group()[self::ts:*])"/>
          </xsl:for-each-group>
        </xsl:variable>
        <xsl:variable name="paired" as="map(xs:string, xs:boolean)"
          select="map:merge($alike ! (?source, ?result) ! map:entry(generate-id(), true()))"/>
        <xsl:sequence select="$alike"/>
        <xsl:sequence select="
          elan:pairs-in-order($sources, $results)[empty((?source, ?result) ! $paired(generate-id()))]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- If their numbers differ, there is no telling which is which. -->
  <xsl:function name="elan:pairs-in-order" as="map(*)*">
    <xsl:param name="sources" as="element()*"/>
    <xsl:param name="results" as="element()*"/>
    <xsl:if test="count($sources) eq count($results)">
      <xsl:sequence select="
        for-each-pair($sources, $results, function ($source, $result) {map {'source': $source, 'result': $result}})"/>
    </xsl:if>
  </xsl:function>

  <!-- The id that our rules give to a tier or an annotation. -->
  <xsl:function name="elan:id" as="xs:string">
    <xsl:param name="source" as="element()"/>
    <xsl:sequence select="if ($source/self::TIER) then lib:numbered-tier($source) else string($source/@ANNOTATION_ID)"/>
  </xsl:function>

  <!-- What tells an element from its siblings, whatever its id: a tier has its name, an annotation its slots. -->
  <xsl:function name="elan:likeness" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="elan:likeness"/>
  </xsl:function>

  <xsl:mode name="elan:likeness" on-no-match="fail"/>

  <xsl:template match="TIER" mode="elan:likeness" as="xs:string">
    <xsl:sequence select="string(@TIER_ID)"/>
  </xsl:template>

  <xsl:template match="ts:tier" mode="elan:likeness" as="xs:string">
    <xsl:sequence select="string(@name)"/>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="elan:likeness" as="xs:string">{@start} {@end}</xsl:template>
  <xsl:template match="*" mode="elan:likeness" as="xs:string">{@TIME_SLOT_REF1} {@TIME_SLOT_REF2}</xsl:template>

  <!-- The value of an annotation. A tier has none. -->
  <xsl:function name="elan:own-value" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="string-join($element/(ANNOTATION_VALUE | self::ts:annotation), ' ')"/>
  </xsl:function>

  <!-- The ids that have changed, from old to new. -->
  <xsl:function name="elan:new-ids" as="map(xs:string, xs:string)">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:sequence select="
      map:merge($pairs[elan:id(?source) ne ?result/@id] ! map:entry(elan:id(?source), string(?result/@id)))"/>
  </xsl:function>

  <xsl:mode name="elan:follow-ids" on-no-match="shallow-copy"/>

  <xsl:template match="tei:xenoData[@type = 'elan']/data/TIER/@ref" mode="elan:follow-ids" as="attribute(ref)">
    <xsl:param name="tier-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="ref" select="'#' || elan:followed(lib:target(.), $tier-ids)"/>
  </xsl:template>

  <xsl:template match="tei:xenoData[@type = 'elan']/data/ANNOTATION/@ref | REF_LINK_SET/*/@ref" mode="elan:follow-ids"
    as="attribute(ref)">
    <xsl:param name="annotation-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="ref" select="tokenize(.) ! ('#' || elan:followed(lib:target(.), $annotation-ids))"/>
  </xsl:template>

  <xsl:template match="ts:tier/@order" mode="elan:follow-ids" as="attribute(order)">
    <xsl:param name="annotation-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="order" select="tokenize(.) ! elan:followed(., $annotation-ids)"/>
  </xsl:template>

  <xsl:function name="elan:followed" as="xs:string">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="($new-ids($id), $id)[1]"/>
  </xsl:function>

</xsl:stylesheet>
