<?xml version="1.0" encoding="UTF-8"?>
<!--
  The word-forms of a transcript's tokens. They come from word-form spans (ISO 24611, 6.5), as merge.xsl writes them;
  or else from the token's attributes and from spans at it (ISO 24624, 5.3 and 6.1.2).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="bridge:word-forms" as="element()*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="spans" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:param name="items" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="bridge:id(., $new-ids)"/>
    <xsl:variable name="own" as="element(tei:span)*" select="$spans($id)"/>
    <xsl:variable name="tagged" as="element(tei:span)*" select="$own[../@type = 'wordForm']"/>
    <xsl:variable name="attributes" as="attribute()*" select="(@norm, @lemma, @pos, @msd)[string()]"/>
    <xsl:choose>
      <xsl:when test="$tagged">
        <!-- The token's attributes cannot say which of several word-forms they are of. -->
        <xsl:sequence select="bridge:from-spans($tagged, if ($tagged[2]) then () else $attributes, $new-ids)"/>
        <xsl:sequence select="ts:loss('lost-annotation',
          'A token has word-forms and other annotations; only the former are kept.', $own except $tagged)"/>
      </xsl:when>
      <xsl:when test="$items($id)">
        <xsl:sequence select="$items($id)"/>
      </xsl:when>
      <xsl:when test="$own or $attributes">
        <xsl:sequence select="bridge:from-tiers($id, $attributes, $own, $new-ids)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="bridge:from-spans" as="element()+">
    <xsl:param name="spans" as="element(tei:span)+"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:for-each-group select="$spans" group-adjacent="(bridge:ambiguity(.)?name, generate-id())[1]">
      <xsl:variable name="sources" as="xs:string*" select="current-group() ! bridge:ambiguity(.)?source"/>
      <xsl:variable name="targets" as="xs:string*" select="current-group() ! bridge:ambiguity(.)?target"/>
      <xsl:choose>
        <xsl:when test="count($sources) eq count(current-group())">
          <fsm init="{$sources[not(. = $targets)][1]}" final="{$targets[not(. = $sources)][1]}">
            <xsl:for-each select="current-group()">
              <transition source="{bridge:ambiguity(.)?source}" target="{bridge:ambiguity(.)?target}">
                <xsl:sequence select="bridge:from-span(., $attributes, $new-ids)"/>
              </transition>
            </xsl:for-each>
          </fsm>
        </xsl:when>
        <xsl:when test="@n">
          <wfAlt><xsl:sequence select="current-group() ! bridge:from-span(., $attributes, $new-ids)"/></wfAlt>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="bridge:from-span(., $attributes, $new-ids)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The token's attributes add what the span's own features do not say. -->
  <xsl:function name="bridge:from-span" as="element(wordForm)">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="said" as="xs:string*" select="$span/tei:fs/tei:f/@name"/>
    <xsl:variable name="structures" as="element(tei:fs)*"
      select="$span/tei:fs, tokenize($span/@ana) ! id(lib:target(.), $span)[self::tei:fs]"/>
    <xsl:variable name="features" as="element(f)*">
      <xsl:sequence select="
        $attributes[not((name(), bridge:feature-name(name())) = $said)] ! bridge:features(name(), .)"/>
      <xsl:apply-templates select="$structures/tei:f" mode="bridge:as-maf"/>
    </xsl:variable>
    <xsl:variable name="parts" as="element(wordForm)*" select="$span/tei:span ! bridge:from-span(., (), $new-ids)"/>
    <xsl:sequence select="bridge:word-form(bridge:span-tokens($span) ! bridge:id(., $new-ids), $features, $parts)"/>
  </xsl:function>

  <!-- Several spans of one type at a token are alternatives. A type with too few has its first in the others. -->
  <xsl:function name="bridge:from-tiers" as="element()*">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="tiers" as="map(*)*">
      <xsl:for-each-group select="$spans" group-by="string(../@type)">
        <xsl:sequence select="map {'type': current-grouping-key(), 'spans': current-group()}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="tokens" as="xs:string+"
      select="distinct-values(($id, $spans/bridge:span-tokens(.) ! bridge:id(., $new-ids)))"/>
    <xsl:variable name="unsaid" as="attribute()*" select="$attributes[not(name() = $tiers?type)]"/>
    <xsl:sequence select="maf:readings(
      for $n in 1 to max((1, $tiers ! count(?spans)))
      return array {bridge:reading($tokens, $unsaid, $tiers ! (?spans[$n], ?spans[1])[1])})"/>
  </xsl:function>

  <!-- From one span of each type. The spans within a span are words in a row, and the attributes go to the first. -->
  <xsl:function name="bridge:reading" as="element(wordForm)+">
    <xsl:param name="tokens" as="xs:string+"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:for-each select="1 to max((1, $spans ! count(tei:span)))">
      <xsl:variable name="n" as="xs:integer" select="."/>
      <xsl:variable name="features" as="element(f)*">
        <xsl:if test="$n eq 1">
          <xsl:sequence select="$attributes ! bridge:features(name(), .)"/>
        </xsl:if>
        <xsl:for-each select="$spans">
          <xsl:variable name="value" as="xs:string" select="string((if (tei:span) then tei:span else .)[$n])"/>
          <xsl:if test="$value">
            <xsl:sequence select="bridge:features(string(../@type), $value)"/>
          </xsl:if>
        </xsl:for-each>
      </xsl:variable>
      <xsl:sequence select="bridge:word-form($tokens, $features, ())"/>
    </xsl:for-each>
  </xsl:function>

  <!-- TEI has as features what MAF has as attributes. -->
  <xsl:function name="bridge:word-form" as="element(wordForm)">
    <xsl:param name="tokens" as="xs:string*"/>
    <xsl:param name="features" as="element(f)*"/>
    <xsl:param name="parts" as="element(wordForm)*"/>
    <xsl:variable name="names" as="xs:string+" select="'form', 'lemma', 'entry', 'tag'"/>
    <wordForm>
      <xsl:if test="exists($tokens)">
        <xsl:attribute name="tokens" select="$tokens ! ('#' || .)"/>
      </xsl:if>
      <xsl:for-each select="$features[@name = $names]">
        <xsl:attribute name="{@name}" select="(*/@value, .)[1]"/>
      </xsl:for-each>
      <xsl:sequence select="$parts"/>
      <xsl:where-populated>
        <fs><xsl:sequence select="$features[not(@name = $names)]"/></fs>
      </xsl:where-populated>
    </wordForm>
  </xsl:function>

</xsl:stylesheet>
