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

  <xsl:include href="../score/containment.xsl"/>
  <xsl:include href="../score/repair.xsl"/>
  <xsl:include href="../tiers/list.xsl"/>
  <xsl:include href="../tei/ids.xsl"/>
  <xsl:include href="../tei/real-names.xsl"/>
  <xsl:include href="../media/link.xsl"/>
  <xsl:include href="../media/move.xsl"/>
  <xsl:include href="header.xsl"/>
  <xsl:include href="order.xsl"/>
  <xsl:include href="timeline.xsl"/>
  <xsl:include href="body.xsl"/>

  <!-- The pipeline sets this for a step that has no rules of the user's, which spares passes that would only copy. -->
  <xsl:param name="lib:uncustomised" as="xs:boolean" select="false()"/>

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

  <xsl:function name="lib:text-file" as="xs:string">
    <xsl:param name="number" as="xs:integer"/>
    <xsl:variable name="stem" as="xs:string" select="replace(($output-name, $source-name, 'text')[1], '\.[^.]*$', '')"/>
    <xsl:sequence select="encode-for-uri($stem) || '.' || $number || '.xml'"/>
  </xsl:function>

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
    <xsl:variable name="read" as="element(tei:teiHeader)"
      select="lib:header(@format, $list/ts:tier, (tei:*, $list/tei:person, lib:keep-order(.)))/*"/>
    <xsl:variable name="header" as="element(tei:teiHeader)"
      select="if ($lib:is-rebuilt) then $read else lib:opened($read, $lib:is-one-of-several)"/>
    <TEI>
      <xsl:apply-templates select="if ($lib:draft or $lib:uncustomised) then $header else lib:own-header($header)"
        mode="lib:indent">
        <xsl:with-param name="depth" select="1"/>
      </xsl:apply-templates>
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

  <!-- What the first step that has the transcript does with its header. -->
  <xsl:function name="lib:opened" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="is-one-of-several" as="xs:boolean"/>
    <xsl:variable name="linked" as="element(tei:teiHeader)" select="lib:linked($header, $is-one-of-several)"/>
    <xsl:sequence select="lib:report-name-keys($header)"/>
    <xsl:choose>
      <xsl:when test="$lib:moves-links and $media-base ne '.'">
        <xsl:apply-templates select="$linked" mode="lib:move-links"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$linked"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The route sets this for a reader that does the work of tei/move-media.xsl, which spares a copy of the body. -->
  <xsl:param name="lib:moves-links" as="xs:boolean" select="false()"/>

  <!-- A draft, or TEI that is in our form already, with ts:header and ts:id applied. -->
  <xsl:function name="lib:finished" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei => lib:with-header(lib:own-header($tei/tei:teiHeader[1])) => lib:with-own-ids()"/>
  </xsl:function>

  <!-- If the header is no different, the transcript is not copied. -->
  <xsl:function name="lib:with-header" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:choose>
      <xsl:when test="$tei/tei:teiHeader[1] is $header or deep-equal($tei/tei:teiHeader[1], $header)">
        <xsl:sequence select="$tei"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="changed" as="document-node()">
          <xsl:document>
            <xsl:copy select="$tei">
              <xsl:sequence select="@*, lib:indented($header, 1), tei:teiHeader[1]/following-sibling::node()"/>
            </xsl:copy>
          </xsl:document>
        </xsl:variable>
        <xsl:sequence select="$changed/tei:TEI"/>
      </xsl:otherwise>
    </xsl:choose>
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
