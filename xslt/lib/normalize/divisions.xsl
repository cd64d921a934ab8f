<?xml version="1.0" encoding="UTF-8"?>
<!--
  Divisions and asides. TEI lets no utterance follow a div, and 5.7 lets none stand beside one, so each run of parts
  between divs is a division too. A run is a map of its "id", its "elements", and their "parts".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:runs" as="map(*)*" cache="yes">
    <xsl:param name="container" as="element()"/>
    <xsl:for-each-group select="$container/(* except (head, timeline))" group-adjacent="norm:is-division(.)">
      <xsl:sequence select="
        if (current-grouping-key()) then current-group() ! map {'division': .}
        else map {'id': generate-id(), 'elements': current-group(), 'parts': norm:parts(current-group())}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="norm:all-runs" as="map(*)*">
    <xsl:param name="containers" as="element()*"/>
    <xsl:sequence select="$containers ! norm:runs(.) ! (if (?division) then norm:all-runs(?division) else .)"/>
  </xsl:function>

  <!-- The id of the division for each element of a run, by generate-id(). -->
  <xsl:function name="norm:memberships" as="map(xs:string, xs:string)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="map:merge(
      for $run in norm:all-runs(norm:bodies($tei)[norm:is-divided(.)])
      return $run?elements ! map:entry(generate-id(), $run?id))"/>
  </xsl:function>

  <!-- The bodies of a group of texts become divisions of one body. -->
  <xsl:function name="norm:is-divided" as="xs:boolean">
    <xsl:param name="container" as="element()"/>
    <xsl:sequence select="exists(norm:runs($container)?division) or $container/self::body/../parent::group"/>
  </xsl:function>

  <xsl:mode name="norm:divisions" on-no-match="fail"/>

  <xsl:template match="body" mode="norm:divisions" as="element()*">
    <xsl:call-template name="norm:runs"/>
  </xsl:template>

  <xsl:template match="*" mode="norm:divisions" as="element(ts:division)">
    <ts:division>
      <xsl:if test="not(norm:is-divided(.))">
        <xsl:attribute name="id" select="(norm:runs(.)?id, generate-id())[1]"/>
      </xsl:if>
      <xsl:apply-templates select="@* except @id, head" mode="norm:copy"/>
      <xsl:call-template name="norm:runs"/>
    </ts:division>
  </xsl:template>

  <xsl:template name="norm:runs" as="element()*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:variable name="is-divided" as="xs:boolean" select="norm:is-divided(.)"/>
    <xsl:for-each select="norm:runs(.)">
      <xsl:variable name="last-asides" as="element(ts:aside)*">
        <xsl:for-each select="norm:asides(.)[empty(?before)]?asides">
          <ts:aside><xsl:apply-templates select="." mode="norm:copy"/></ts:aside>
        </xsl:for-each>
      </xsl:variable>
      <xsl:choose>
        <xsl:when test="?division">
          <xsl:apply-templates select="?division" mode="norm:divisions"/>
        </xsl:when>
        <xsl:when test="$is-divided and ?parts">
          <ts:division id="{?id}"><xsl:sequence select="$last-asides"/></ts:division>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="$last-asides"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <!--
    Maps of the "asides" of a run, and of the carrier that they go "before": the next one or, as a block may not hold
    them, that of their block. The score gets those at the end of a run, and frame.xsl places the others.
  -->
  <xsl:function name="norm:asides" as="map(*)*">
    <xsl:param name="run" as="map(*)"/>
    <xsl:variable name="parts" as="element()*" select="$run?parts[not(self::span) or norm:block(.)]"/>
    <xsl:for-each-group select="if ($parts[not(norm:is-carrier(.))]) then $parts else ()"
      group-ending-with="*[norm:is-carrier(.)]">
      <xsl:variable name="next" as="element()?" select="current-group()[last()][norm:is-carrier(.)]"/>
      <xsl:for-each select="current-group() except $next">
        <xsl:variable name="block" as="element()?"
          select="parent::*[norm:is-block(.)][current()/(@synch or not(self::shift))]"/>
        <xsl:sequence select="map {'asides': ., 'before': ($block ! norm:subject(.), $next)[1]}"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
