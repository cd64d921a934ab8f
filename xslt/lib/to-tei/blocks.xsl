<?xml version="1.0" encoding="UTF-8"?>
<!--
  The rules that make blocks, utterances, spans and events (5.2 to 5.5). Each is applied to a ts:annotation of the
  score, with two tunnel parameters:

    ts:tier       the annotation's tier, with the role and speaker that the tier map and the defaults have given it,
                  and with @ana, @who and @xml:lang as its elements have them
    ts:members    all the annotations of the block
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Makes an "annotationBlock" from the first ts:annotation of the block, which is normally its
    utterance. The tunnel parameter ts:members has all the annotations of the block, and ts:tier has the tier of the one
    that is matched.</xd:desc></xd:doc>
  <xsl:mode name="ts:block" on-no-match="fail"/>

  <xd:doc><xd:desc>Makes a "u" of a ts:annotation of a speech tier. It has the tunnel parameters of
    ts:block.</xd:desc></xd:doc>
  <xsl:mode name="ts:utterance" on-no-match="fail"/>

  <xd:doc><xd:desc>Makes a "span" of a ts:annotation of an annotation tier. It has the tunnel parameters of
    ts:block.</xd:desc></xd:doc>
  <xsl:mode name="ts:span" on-no-match="fail"/>

  <xd:doc><xd:desc>Makes a "vocal", "kinesic" or "incident" of a ts:annotation of a tier with that role. It has the
    tunnel parameters of ts:block.</xd:desc></xd:doc>
  <xsl:mode name="ts:event" on-no-match="fail"/>

  <xsl:template match="ts:annotation" mode="ts:block">
    <xsl:param name="ts:tier" as="element()" tunnel="yes"/>
    <xsl:param name="ts:members" as="element()+" tunnel="yes"/>
    <xsl:param name="lib:tier-by-id" as="map(xs:string, element(ts:tier))" select="map {}" tunnel="yes"/>
    <annotationBlock>
      <xsl:if test="@block">
        <xsl:attribute name="xml:id" select="@block"/>
      </xsl:if>
      <xsl:sequence select="$ts:tier/@who"/>
      <xsl:attribute name="start" select="'#' || @start"/>
      <xsl:attribute name="end" select="'#' || @end"/>
      <xsl:sequence select="$ts:tier/@ana"/>
      <!-- What was said or done comes before its annotations. -->
      <xsl:for-each-group select="$ts:members" group-by="../@id">
        <xsl:sort select="$lib:tier-by-id(current-grouping-key())/@role eq 'annotation'"/>
        <xsl:text>&#10;        </xsl:text>
        <xsl:apply-templates select="($lib:tier-by-id(current-grouping-key()), ..)[1]" mode="lib:layer">
          <xsl:with-param name="annotations" select="current-group()"/>
        </xsl:apply-templates>
      </xsl:for-each-group>
      <xsl:text>&#10;      </xsl:text>
    </annotationBlock>
  </xsl:template>

  <!-- What one tier has in a block: the utterance, an event, or a group of spans. -->
  <xsl:mode name="lib:layer" on-no-match="fail"/>

  <xsl:template match="ts:tier[@role eq 'speech']" mode="lib:layer">
    <xsl:param name="annotations" as="element()+"/>
    <xsl:apply-templates select="$annotations[1]" mode="ts:utterance">
      <xsl:with-param name="ts:tier" select="." tunnel="yes"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="$annotations[1]/tei:spanGrp" mode="#current"/>
  </xsl:template>

  <!-- Spans that stand for an utterance's notation come within its annotation, and go after its element. -->
  <xsl:template match="tei:spanGrp" mode="lib:layer">
    <xsl:text>&#10;        </xsl:text>
    <xsl:copy-of select="." copy-namespaces="no"/>
  </xsl:template>

  <xsl:template match="ts:tier[@role = $lib:event-roles]" mode="lib:layer" priority="0.25">
    <xsl:param name="annotations" as="element()+"/>
    <xsl:apply-templates select="$annotations[1]" mode="ts:event">
      <xsl:with-param name="ts:tier" select="." tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="ts:tier" mode="lib:layer">
    <xsl:param name="annotations" as="element()+"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="."/>
    <spanGrp type="{@lib:span-type}">
      <xsl:sequence select="@ana, @xml:lang"/>
      <xsl:for-each select="$annotations">
        <xsl:text>&#10;          </xsl:text>
        <xsl:apply-templates select="." mode="ts:span">
          <xsl:with-param name="ts:tier" select="$tier" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:for-each>
      <xsl:text>&#10;        </xsl:text>
    </spanGrp>
    <xsl:apply-templates select="$annotations ! tei:spanGrp" mode="#current"/>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="ts:utterance">
    <xsl:param name="ts:tier" as="element()" tunnel="yes"/>
    <u>
      <xsl:attribute name="xml:id" select="@id"/>
      <xsl:if test="@parent">
        <xsl:sequence select="$ts:tier/@ana"/>
        <xsl:attribute name="corresp" select="'#' || @parent"/>
      </xsl:if>
      <xsl:copy-of select="$ts:tier/@xml:lang, lib:own-attributes(.), node()[not(self::tei:spanGrp)]"
        copy-namespaces="no"/>
    </u>
  </xsl:template>

  <!-- A span reaches from point to point, or stands at its parent. One that lists tokens has its own @target. -->
  <xsl:template match="ts:annotation" mode="ts:span">
    <span>
      <xsl:if test="not(@target)">
        <xsl:attribute name="from" select="'#' || @parent || @start"/>
        <xsl:attribute name="to" select="'#' || @parent || @end"/>
      </xsl:if>
      <xsl:attribute name="xml:id" select="@id"/>
      <xsl:copy-of select="lib:own-attributes(.), node()[not(self::tei:spanGrp)]" copy-namespaces="no"/>
    </span>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="ts:event">
    <xsl:param name="ts:tier" as="element()" tunnel="yes"/>
    <xsl:element name="{$ts:tier/@role}">
      <xsl:sequence select="lib:event-attributes(., $ts:tier)"/>
      <xsl:if test="*">
        <xsl:sequence select="ts:loss('lost-markup', 'The description of an event is plain text; the markup of an
          annotation in a tier of events is left out.', .)"/>
      </xsl:if>
      <desc>{.}</desc>
    </xsl:element>
  </xsl:template>

  <!-- A reader may give a finished event, such as a pause, which then only gets its place. -->
  <xsl:template mode="ts:event" match="ts:annotation[not(node()[2])]
    [tei:pause or tei:vocal or tei:kinesic or tei:incident or tei:gap or tei:writing]">
    <xsl:param name="ts:tier" as="element()" tunnel="yes"/>
    <xsl:element name="{local-name(*)}">
      <xsl:sequence select="lib:event-attributes(., $ts:tier)"/>
      <xsl:copy-of select="*/(@* except @xml:id), */node()" copy-namespaces="no"/>
    </xsl:element>
  </xsl:template>

  <xsl:function name="lib:event-attributes" as="attribute()+">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:attribute name="xml:id" select="$annotation/@id"/>
    <xsl:sequence select="$tier/@who"/>
    <xsl:attribute name="start" select="'#' || $annotation/@start"/>
    <xsl:attribute name="end" select="'#' || $annotation/@end"/>
    <xsl:sequence select="$tier/@ana, lib:own-attributes($annotation)"/>
  </xsl:function>

  <!-- An attribute that the score does not define is one of the annotation's TEI element. Few have any, and counting
       shows that sooner than "except" does. -->
  <xsl:function name="lib:own-attributes" as="attribute()*">
    <xsl:param name="annotation" as="element()"/>
    <xsl:for-each select="$annotation[if (@start) then @*[4] else @*[3]]">
      <xsl:if test="count(@*) gt count((@id, @start, @end, @parent, @line, @division))">
        <xsl:sequence select="@* except (@id, @start, @end, @parent, @line, @division, @block)"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
