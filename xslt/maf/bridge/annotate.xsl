<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes the word-forms of a MAF document into a transcript, as spans with feature structures (ISO 24611, 6.5), on a new
  tier below each speech tier. Ambiguity stays in @n: the spans of one wfAlt share a name, and those of a lattice
  follow it with their two states. @subtype="sentence" marks the first word-form of each of the tagger's sentences.

  The tunnel parameter "matches" has, for the generate-id() of a MAF token, the transcript's tokens that it stands for.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="placing.xsl"/>
  <xsl:include href="tei-features.xsl"/>
  <xsl:include href="inline.xsl"/>
  <xsl:include href="written-maf.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Where a token's lemma, part of speech, features and normal form go: "spans", or "attributes" of w.
    What attributes cannot hold, such as ambiguity, stays in spans.</xd:desc></xd:doc>
  <xsl:param name="token-annotations" as="xs:string" select="'spans'"/>

  <xsl:function name="bridge:report-unplaced" as="empty-sequence()">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:variable name="all" as="element(wordForm)*"
      select="$maf ! (wordForm, (wfAlt | fsm/transition/(. | wfAlt))/wordForm)"/>
    <xsl:if test="count($all) gt count($words)">
      <xsl:sequence select="ts:loss('lost-word-form',
        'A word-form is on a token that the transcript does not have, and is left out.',
        $all except $words?word-form)"/>
    </xsl:if>
  </xsl:function>

  <xsl:variable name="bridge:word-form-tier" as="map(*)" select="bridge:tier('wordForm', 'word-forms', ())"/>

  <xsl:template name="bridge:annotated">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="additions" as="map(*)*"/>
    <xsl:param name="removals" as="element()*"/>
    <xsl:param name="matches" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:variable name="changes" as="map(*)" select="bridge:changes($additions, $removals)"/>
    <!-- A part without tokens is a morpheme. -->
    <xsl:variable name="has-morphemes" as="xs:boolean" select="
      $additions?span/tei:span[not(@target)]
      or exists($additions[?word-form/wordForm] ! bridge:placed-parts(., $matches)[not(?tokens)])"/>
    <xsl:choose>
      <xsl:when test="not($token-annotations = ('spans', 'attributes'))">
        <xsl:sequence select="
          ts:fail('bad-parameter', 'The parameter &quot;token-annotations&quot; is spans or attributes.', ())"/>
      </xsl:when>
      <xsl:when test="$token-annotations eq 'attributes' or $has-morphemes">
        <xsl:variable name="annotated" as="document-node()">
          <xsl:document>
            <xsl:apply-templates select="$tei" mode="bridge:annotate">
              <xsl:with-param name="changes" select="$changes" tunnel="yes"/>
            </xsl:apply-templates>
          </xsl:document>
        </xsl:variable>
        <xsl:sequence select="bridge:inlined($annotated/*, $token-annotations eq 'spans')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="$tei" mode="bridge:annotate">
          <xsl:with-param name="changes" select="$changes" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Mostly no token lacks an id and no span goes, so these need not be looked into. -->
  <xsl:template match="tei:u | tei:spanGrp" mode="bridge:annotate" priority="3">
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="changes" as="map(*)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="map:size($new-ids) eq 0 and map:size($changes?removals) eq 0">
        <xsl:sequence select="."/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tei:u//*[not(@xml:id)]" mode="bridge:annotate" as="element()">
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:where-populated>
        <xsl:attribute name="xml:id" select="$new-ids(generate-id())"/>
      </xsl:where-populated>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <!-- A word-form without tokens points at its utterance. $span-id gives the id of a word-form's span, if any. -->
  <xsl:template match=".[?word-form]" mode="bridge:addition">
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="matches" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:param name="span-id" as="(function(element(wordForm)) as xs:string?)?" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string?" select="if (exists($span-id)) then $span-id(?word-form) else ()"/>
    <span>
      <xsl:choose>
        <xsl:when test="?tokens">
          <xsl:attribute name="target" select="?tokens ! ('#' || bridge:id(., $new-ids))"/>
        </xsl:when>
        <xsl:when test="?u/@xml:id">
          <xsl:attribute name="from" select="'#' || ?u/@xml:id"/>
          <xsl:attribute name="to" select="'#' || ?u/@xml:id"/>
        </xsl:when>
      </xsl:choose>
      <xsl:if test="?n">
        <xsl:attribute name="n" select="?n"/>
      </xsl:if>
      <xsl:if test="?opens">
        <xsl:attribute name="subtype" select="'sentence'"/>
      </xsl:if>
      <xsl:if test="$id">
        <xsl:attribute name="xml:id" select="$id"/>
      </xsl:if>
      <xsl:call-template name="bridge:structure"/>
      <xsl:apply-templates select="bridge:placed-parts(., $matches)" mode="#current"/>
    </span>
  </xsl:template>

</xsl:stylesheet>
