<?xml version="1.0" encoding="UTF-8"?>
<!--
  The body (5.2 to 5.5). Each annotation of a head tier opens a block, which takes the annotations that
  depend on it. A dependent annotation that lies in no block opens one of its own, since spans over times
  may not stand outside blocks (5.3).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="lib:dependents" match="ts:annotation[@parent]" use="@parent"/>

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

  <!-- The tiers that have at most one annotation for each annotation of this one. -->
  <xsl:function name="lib:associates" as="element(ts:tier)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/key('lib:child-tiers', @id)[@relation = 'association']/(. | lib:associates(.))"/>
  </xsl:function>

  <xsl:template name="lib:body" as="element(tei:body)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="tiers" as="element(ts:score)"/>
    <xsl:variable name="markup" as="map(xs:string, map(*))"
      select="map:merge($tiers/ts:tier ! map:entry(string(@id), lib:markup(.)))"/>
    <xsl:variable name="families" as="map(xs:string, element(ts:annotation)+)*">
      <xsl:for-each-group select="$tiers/ts:tier[not(lib:is-symbolic(.))][not(lib:head(.) is .)]"
        group-by="lib:head(.)/@id">
        <xsl:sequence select="lib:contents(key('lib:tier', current-grouping-key(), $score),
          key('lib:tier', current-group()/@id, $score)/ts:annotation, $times)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="contents" as="map(xs:string, element(ts:annotation)+)" select="map:merge($families)"/>
    <xsl:variable name="openers" as="element(ts:annotation)*"
      select="key('lib:tier', $tiers/ts:tier[lib:head(.) is .]/@id, $score)/ts:annotation | $families ! .('')"/>
    <body>
      <xsl:call-template name="lib:divided">
        <xsl:with-param name="score" select="$score"/>
        <xsl:with-param name="openers" select="$openers"/>
        <xsl:with-param name="times" select="$times" tunnel="yes"/>
        <xsl:with-param name="contents" select="$contents" tunnel="yes"/>
        <xsl:with-param name="markup" select="$markup" tunnel="yes"/>
      </xsl:call-template>
      <!-- TEI refuses a body that is empty or holds only events. -->
      <xsl:if test="not($score/ts:division) and (every $opener in $openers satisfies $markup($opener/../@id)?alone)">
        <xsl:sequence select="lib:line(3)"/>
        <annotationBlock/>
      </xsl:if>
      <xsl:sequence select="lib:line(2)"/>
    </body>
  </xsl:template>

  <xsl:template name="lib:blocks" as="node()*">
    <xsl:param name="openers" as="element()*"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:param name="contents" as="map(xs:string, element(ts:annotation)+)" tunnel="yes"/>
    <xsl:param name="markup" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:for-each select="$openers">
      <xsl:sort select="($times(@start), 1000000000000)[1]"/>
      <xsl:text>&#10;      </xsl:text>
      <xsl:choose>
        <xsl:when test="self::ts:aside"><xsl:copy-of select="*" copy-namespaces="no"/></xsl:when>
        <xsl:otherwise>
          <xsl:call-template name="lib:block">
            <xsl:with-param name="members" select="lib:with-dependents((., $contents(@id)))"/>
            <xsl:with-param name="markup" select="$markup"/>
          </xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <!-- What the elements of a tier have in common, worked out once. -->
  <xsl:function name="lib:markup" as="map(*)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="map {
      'role': string($tier/@role),
      'event': $tier/@role = $lib:event-roles,
      (: Outside a block, a vocal or kinesic must name its speaker (6.3.2). :)
      'alone': $tier/@role = 'incident' or $tier/@role = $lib:event-roles and lib:speaker($tier),
      'keeps': exists($tier/@keeps),
      'ana': '#' || $tier/@id,
      'who': lib:speaker($tier) ! ('#' || .),
      'type': lib:token(($tier/@type[normalize-space()], $tier/@name)[1]),
      'language': lib:language-tag($tier/@language)}"/>
  </xsl:function>

  <xsl:function name="lib:with-dependents" as="element(ts:annotation)*">
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:sequence select="
      if ($annotations) then ($annotations, lib:with-dependents($annotations ! key('lib:dependents', @id))) else ()"/>
  </xsl:function>

  <xsl:template name="lib:block" as="element()">
    <xsl:context-item as="element(ts:annotation)" use="required"/>
    <xsl:param name="members" as="element(ts:annotation)+"/>
    <xsl:param name="markup" as="map(xs:string, map(*))"/>
    <xsl:variable name="head" as="map(*)" select="$markup(../@id)"/>
    <xsl:choose>
      <xsl:when test="$head?alone and empty($members[2])">
        <xsl:call-template name="lib:event">
          <xsl:with-param name="tier" select="$head"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <annotationBlock>
          <xsl:if test="$head?keeps and @block">
            <xsl:attribute name="xml:id" select="@block"/>
          </xsl:if>
          <xsl:if test="$head?who">
            <xsl:attribute name="who" select="$head?who"/>
          </xsl:if>
          <xsl:attribute name="start" select="'#' || @start"/>
          <xsl:attribute name="end" select="'#' || @end"/>
          <xsl:attribute name="ana" select="$head?ana"/>
          <xsl:for-each-group select="$members" group-by="../@id">
            <xsl:sort select="$markup(current-grouping-key())?role eq 'annotation'"/>
            <xsl:text>&#10;        </xsl:text>
            <xsl:call-template name="lib:layer">
              <xsl:with-param name="annotations" select="current-group()"/>
              <xsl:with-param name="tier" select="$markup(current-grouping-key())"/>
            </xsl:call-template>
          </xsl:for-each-group>
          <xsl:text>&#10;      </xsl:text>
        </annotationBlock>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- What one tier has in a block: the utterance, an event, or a group of spans. -->
  <xsl:template name="lib:layer" as="element()">
    <xsl:context-item as="element(ts:annotation)" use="required"/>
    <xsl:param name="annotations" as="element(ts:annotation)+"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="$tier?event">
        <xsl:call-template name="lib:event">
          <xsl:with-param name="tier" select="$tier"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="$tier?role eq 'speech'">
        <u>
          <xsl:attribute name="xml:id" select="@id"/>
          <xsl:if test="@parent">
            <xsl:attribute name="ana" select="$tier?ana"/>
            <xsl:attribute name="corresp" select="'#' || @parent"/>
          </xsl:if>
          <xsl:if test="$tier?language">
            <xsl:attribute name="xml:lang" select="$tier?language"/>
          </xsl:if>
          <xsl:copy-of select="if ($tier?keeps) then lib:own-attributes(.) else @xml:lang, node()"
            copy-namespaces="no"/>
        </u>
      </xsl:when>
      <xsl:otherwise>
        <spanGrp type="{$tier?type}" ana="{$tier?ana}">
          <xsl:if test="$tier?language">
            <xsl:attribute name="xml:lang" select="$tier?language"/>
          </xsl:if>
          <xsl:for-each select="$annotations">
            <xsl:text>&#10;          </xsl:text>
            <xsl:choose>
              <xsl:when test="$tier?keeps">
                <span>
                  <xsl:if test="not(@target)">
                    <xsl:attribute name="from" select="'#' || @parent || @start"/>
                    <xsl:attribute name="to" select="'#' || @parent || @end"/>
                  </xsl:if>
                  <xsl:attribute name="xml:id" select="@id"/>
                  <xsl:copy-of select="lib:own-attributes(.), node()" copy-namespaces="no"/>
                </span>
              </xsl:when>
              <xsl:otherwise>
                <span from="#{@parent}{@start}" to="#{@parent}{@end}">
                  <xsl:attribute name="xml:id" select="@id"/>
                  <xsl:copy-of select="@xml:lang, node()" copy-namespaces="no"/>
                </span>
              </xsl:otherwise>
            </xsl:choose>
          </xsl:for-each>
          <xsl:text>&#10;        </xsl:text>
        </spanGrp>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- On a tier that "keeps" them, an annotation's further attributes are those of its TEI element. -->
  <xsl:function name="lib:own-attributes" as="attribute()*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="$annotation/@*[not(name() = ('id', 'start', 'end', 'parent', 'line', 'division', 'block'))]"/>
  </xsl:function>

  <!-- The tier's role names the element, unless the reader gave a finished one, such as a pause. -->
  <xsl:template name="lib:event" as="element()">
    <xsl:context-item as="element(ts:annotation)" use="required"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:variable name="given" as="element()?" select="
      *[not(../node()[2])]/self::tei:*[local-name() = ('pause', 'vocal', 'kinesic', 'incident', 'gap', 'writing')]"/>
    <xsl:element name="{if ($given) then local-name($given) else $tier?role}">
      <xsl:attribute name="xml:id" select="@id"/>
      <xsl:if test="$tier?who">
        <xsl:attribute name="who" select="$tier?who"/>
      </xsl:if>
      <xsl:attribute name="start" select="'#' || @start"/>
      <xsl:attribute name="end" select="'#' || @end"/>
      <xsl:attribute name="ana" select="$tier?ana"/>
      <xsl:copy-of select="@xml:lang, $given ! (@* except @xml:id, node())" copy-namespaces="no"/>
      <xsl:if test="not($given)">
        <desc>{.}</desc>
      </xsl:if>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
