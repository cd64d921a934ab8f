<?xml version="1.0" encoding="UTF-8"?>
<!-- From a score to ISO 24624 TEI. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="header.xsl"/>
  <xsl:include href="order.xsl"/>
  <xsl:include href="timeline.xsl"/>
  <xsl:include href="body.xsl"/>

  <xd:doc><xd:desc>Writes the parameter "score" as ISO 24624 TEI. It repairs what is broken, applies the tier map and
    the default roles, and groups the annotations in blocks.</xd:desc></xd:doc>
  <xsl:template name="ts:transcript" as="node()+">
    <xsl:param name="score" as="document-node(element(ts:score))"/>
    <!-- A caller that has more to do asks for a draft, to which ts:header and ts:id are not yet applied. -->
    <xsl:param name="lib:draft" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:if test="not($lib:draft) and lib:is-blank($score/ts:score)">
      <xsl:sequence select="ts:fail('no-tiers', 'The file has no tiers, so there is nothing to convert.', ())"/>
    </xsl:if>
    <xsl:if test="not($lib:uncustomised)">
      <xsl:sequence select="lib:report-strangers($score/ts:score)"/>
    </xsl:if>
    <xsl:variable name="repaired" as="element(ts:score)" select="lib:repaired($score/ts:score)"/>
    <xsl:sequence select="lib:tell-lines($repaired)"/>
    <xsl:text>&#10;</xsl:text>
    <xsl:choose>
      <xsl:when test="$lib:has-own-ids and not($lib:draft)">
        <xsl:variable name="transcript" as="document-node()">
          <xsl:document>
            <xsl:apply-templates select="$repaired" mode="lib:transcript"/>
          </xsl:document>
        </xsl:variable>
        <xsl:sequence select="lib:with-own-ids($transcript/tei:TEI)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="$repaired" mode="lib:transcript"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <!-- For a file that holds several texts: the first is the result, and each further one a file beside it. -->
  <xsl:template name="lib:transcripts" as="node()*">
    <xsl:param name="scores" as="document-node(element(ts:score))+"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" select="head($scores)"/>
      <xsl:with-param name="lib:is-one-of-several" select="exists($scores[2])" tunnel="yes"/>
    </xsl:call-template>
    <xsl:for-each select="tail($scores)">
      <xsl:result-document href="{lib:text-file(position() + 1)}">
        <xsl:call-template name="ts:transcript">
          <xsl:with-param name="score" select="."/>
          <xsl:with-param name="lib:is-one-of-several" select="true()" tunnel="yes"/>
        </xsl:call-template>
      </xsl:result-document>
    </xsl:for-each>
  </xsl:template>

  <!-- A project's template has no tiers yet, but it has speakers, times or metadata. -->
  <xsl:function name="lib:is-blank" as="xs:boolean">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="not($score/ts:tier or $score/ts:point
      or $score/tei:*[not(self::tei:xenoData or self::tei:application)][normalize-space() or .//@*])"/>
  </xsl:function>

  <xsl:mode name="lib:transcript" on-no-match="fail"/>

  <xsl:template match="ts:score" mode="lib:transcript" as="element(tei:TEI)">
    <xsl:param name="lib:draft" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:param name="lib:is-one-of-several" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:param name="lib:is-rebuilt" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:variable name="list" as="element(lib:tiers)" select="lib:tier-list(.)/*"/>
    <!-- What a reader keeps may be as large as the talk. If no rule is to see it, it is spared the header's copies. -->
    <xsl:variable name="apart" as="element(tei:xenoData)*"
      select="if ($lib:uncustomised and not($lib:is-rebuilt)) then tei:xenoData else ()"/>
    <xsl:variable name="read" as="element(tei:teiHeader)"
      select="lib:header(@format, $list/ts:tier, (tei:* except $apart, $list/tei:person, lib:keep-order(.)))/*"/>
    <xsl:variable name="header" as="element(tei:teiHeader)"
      select="if ($lib:is-rebuilt) then $read else lib:opened($read, $lib:is-one-of-several)"/>
    <TEI>
      <xsl:choose>
        <xsl:when test="$apart"><xsl:sequence select="lib:joined-header($header, $apart)"/></xsl:when>
        <xsl:otherwise>
          <xsl:sequence
            select="lib:indented(if ($lib:draft or $lib:uncustomised) then $header else lib:own-header($header), 1)"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:sequence select="lib:line(1)"/>
      <text>
        <xsl:sequence select="lib:line(2)"/>
        <xsl:call-template name="lib:timeline"/>
        <xsl:sequence select="lib:line(2)"/>
        <xsl:call-template name="lib:body">
          <xsl:with-param name="list" select="$list"/>
        </xsl:call-template>
        <xsl:sequence select="lib:line(1)"/>
      </text>
      <xsl:text>&#10;</xsl:text>
    </TEI>
  </xsl:template>

  <!-- The header on its lines, with the xenoData that has been kept $apart from it. -->
  <xsl:function name="lib:joined-header" as="node()+">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="apart" as="element(tei:xenoData)+"/>
    <xsl:variable name="last" as="element()*" select="$header/(tei:xenoData | tei:revisionDesc)"/>
    <xsl:sequence select="lib:report-name-keys($apart[1]/..), lib:line(1)"/>
    <teiHeader>
      <xsl:sequence select="lib:indented(($header/* except $last, $apart, $last), 2), lib:line(1)"/>
    </teiHeader>
  </xsl:function>

  <!-- What a user's rule or reader has put in a score, and what no rule of ours would take out of it. -->
  <xsl:function name="lib:report-strangers" as="empty-sequence()">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="elements" as="element()*" select="
      $score/*[not(self::ts:point or self::ts:tier or self::ts:division or self::ts:aside or lib:is-header-part(.))],
      $score/ts:tier/*[not(self::ts:annotation)]"/>
    <xsl:variable name="attributes" as="attribute()*"
      select="$score/ts:tier/(@* except @lib:*)[not(name() = $lib:tier-attribute-names)]"/>
    <xsl:for-each-group select="$elements, $attributes" group-by="name()">
      <xsl:sequence select="ts:warn('not-in-score', 'A stylesheet has put ' || name() || ' where a score has no
        place for it, so it does not reach the TEI. See the schema lib/score/score.rng.', current-group())"/>
    </xsl:for-each-group>
    <xsl:sequence select="ts:warn('not-in-score', 'A stylesheet has given a tier a speaker that is not the id of a
      person in the score. A name goes in speaker-name.',
      $score/ts:tier[@speaker][not(@speaker = $score/tei:person/@xml:id)])"/>
  </xsl:function>

</xsl:stylesheet>
