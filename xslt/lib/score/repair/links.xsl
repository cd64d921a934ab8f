<?xml version="1.0" encoding="UTF-8"?>
<!-- Repairs references: from tiers to their parents, and from annotations to their parents or points. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:has-valid-parent" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="
      if ($tier/(@parent | @relation))
      then lib:parent-tier($tier) and not(lib:is-own-ancestor($tier))
      else true()"/>
  </xsl:function>

  <xsl:function name="lib:links-resolve" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:has-valid-parent($tier) and (
      if (lib:is-symbolic($tier)) then lib:parents-are-in-parent-tier($tier)
      else count(lib:boundaries($tier)) eq 2 * count($tier/ts:annotation))"/>
  </xsl:function>

  <xsl:mode name="lib:true-parents" on-no-match="deep-copy"/>

  <xsl:function name="lib:with-true-parents" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="children" as="element()*">
      <xsl:apply-templates select="$score/*" mode="lib:true-parents"/>
    </xsl:variable>
    <xsl:sequence select="lib:rebuilt($score, $children)"/>
  </xsl:function>

  <!-- A tier whose annotations all depend on another tier than the declared one becomes that tier's child. -->
  <xsl:template match="ts:tier[lib:is-symbolic(.)]" mode="lib:true-parents" as="element(ts:tier)">
    <xsl:variable name="used" as="element(ts:tier)*" select="ts:annotation/lib:named-parent(.)/.. except ."/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:if test="$used and not($used/@id = @parent)">
        <xsl:attribute name="parent" select="$used[1]/@id"/>
        <xsl:sequence select="ts:warn('wrong-parent-tier', 'A tier does not name the tier that its annotations
          depend on; that tier is now its parent.', .)"/>
      </xsl:if>
      <xsl:sequence select="*"/>
    </xsl:copy>
  </xsl:template>

  <xsl:mode name="lib:false-parents" on-no-match="deep-copy"/>

  <xsl:function name="lib:without-false-parents" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="children" as="element()*">
      <xsl:apply-templates select="$score/*" mode="lib:false-parents"/>
    </xsl:variable>
    <xsl:sequence select="ts:warn('missing-parent-tier', 'A tier depends on a tier that is missing, or on itself; it is
      now independent.', $score/ts:tier[not(lib:has-valid-parent(.))])"/>
    <xsl:sequence select="lib:rebuilt($score, $children)"/>
  </xsl:function>

  <xsl:template match="ts:tier[not(lib:has-valid-parent(.))]" mode="lib:false-parents" as="element(ts:tier)">
    <xsl:copy>
      <xsl:sequence select="@* except (@parent, @parent-source, @relation), node()"/>
    </xsl:copy>
  </xsl:template>

  <!--
    An annotation that needs points and lacks them gets the best that can be found. One that needs a parent
    and lacks it cannot stay in its tier, and moves to an independent one beside it.
  -->
  <xsl:function name="lib:with-resolved-links" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="strays" as="element(ts:annotation)*"
      select="$score/ts:tier/ts:annotation[not(lib:is-attached(.))]"/>
    <xsl:variable name="pointless" as="element(ts:annotation)*"
      select="$score/ts:tier[not(lib:is-symbolic(.))]/ts:annotation[not(lib:point(@start) and lib:point(@end))]"/>
    <xsl:variable name="first-point" as="xs:string"
      select="($score/ts:point[1]/@id, lib:free-name('T1', $score/ts:tier/*/@id))[1]"/>
    <xsl:variable name="children" as="element()*">
      <xsl:sequence select="$score/(* except ts:tier)"/>
      <xsl:if test="($strays or $pointless) and not($score/ts:point)">
        <ts:point id="{$first-point}"/>
      </xsl:if>
      <xsl:for-each select="$score/ts:tier">
        <xsl:copy>
          <xsl:sequence select="@*,
            if (lib:is-symbolic(.)) then * except $strays else * ! lib:with-points(., $first-point)"/>
        </xsl:copy>
        <xsl:if test="* intersect $strays">
          <ts:tier id="{@id}-unattached" name="{@name} (unattached)" role="annotation">
            <xsl:sequence select="@speaker, @speaker-name, (* intersect $strays) ! lib:with-points(., $first-point)"/>
          </ts:tier>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <!-- Only a reader's score has a format. A writer has no need to say this again. -->
    <xsl:variable name="foreign" as="element(ts:annotation)*"
      select="$score[@format]/ts:tier[lib:is-symbolic(.)]/*[not(lib:named-parent(.)/../@id = ../@parent)]"/>
    <xsl:sequence select="ts:warn('missing-point', 'An annotation refers to a time point that is missing. It takes its
      other point or its parent''s, or else stands at the beginning.', $pointless)"/>
    <xsl:sequence select="ts:warn('foreign-parent', 'An annotation depends on one that is not in the parent tier; it is
      kept as it is.', $foreign except $strays)"/>
    <xsl:sequence select="ts:warn('missing-parent', 'An annotation depends on one that is missing from the parent tier.
      It is now in a tier whose name ends in &quot;(unattached)&quot;.', $strays)"/>
    <xsl:sequence select="lib:rebuilt($score, $children)"/>
  </xsl:function>

  <!--
    A parent in the wrong tier will do if it has times: tools load such files, and they should come back the same.
  -->
  <xsl:function name="lib:is-attached" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="not(lib:is-symbolic($annotation/..)) or exists(lib:named-parent($annotation)
      [if (../@id = $annotation/../@parent) then lib:is-attached(.) else not(lib:is-symbolic(..))])"/>
  </xsl:function>

  <xsl:function name="lib:with-points" as="element(ts:annotation)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="last-resort" as="xs:string"/>
    <xsl:variable name="points" as="xs:string+"
      select="(lib:nearest-points($annotation, 32), $last-resort)[position() le 2]"/>
    <xsl:copy select="$annotation">
      <xsl:sequence select="@* except @parent"/>
      <xsl:attribute name="start" select="$points[1]"/>
      <xsl:attribute name="end" select="$points[last()]"/>
      <xsl:sequence select="node()"/>
    </xsl:copy>
  </xsl:function>

  <!-- Two points, or none. The search gives up after some steps, as parents may form a circle. -->
  <xsl:function name="lib:nearest-points" as="xs:string*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="steps" as="xs:integer"/>
    <xsl:variable name="own" as="xs:string*" select="($annotation/@start, $annotation/@end)[lib:point(.)]"/>
    <xsl:sequence select="
      if (exists($own)) then ($own[1], $own[last()])
      else if ($steps gt 0) then lib:named-parent($annotation) ! lib:nearest-points(., $steps - 1)
      else ()"/>
  </xsl:function>

</xsl:stylesheet>
