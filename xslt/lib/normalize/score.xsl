<?xml version="1.0" encoding="UTF-8"?>
<!-- The persons, points and tiers as a score. annotations.xsl fills the tiers. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="norm:score" on-no-match="fail"/>

  <xsl:template match="TEI" mode="norm:score" as="element(ts:score)">
    <xsl:variable name="tiers" as="map(*)*" select="norm:tiers(.)"/>
    <xsl:variable name="ids" as="xs:string*" select="descendant::*[not(self::when)]/@xml:id ! string()"/>
    <xsl:variable name="taken" as="xs:string*" select="$ids[starts-with(., 'tier')]"/>
    <xsl:variable name="tier-ids" as="map(xs:string, xs:string)" select="map:merge(
      $tiers ! map:entry(?key, string((?category/@xml:id, lib:free-name('tier' || position(), $taken))[1])))"/>
    <xsl:if test="empty($tiers) and norm:bodies(.)[normalize-space()]">
      <xsl:sequence select="ts:fail('no-tiers', 'The file has no utterances, events or spans, so there is nothing to
        convert.', ())"/>
    </xsl:if>
    <ts:score format="{(lib:origin(.), 'tei')[1]}" speakers="declared"
      lib:taken="{$ids[starts-with(., 'T0') or starts-with(., 'SPK')]}">
      <xsl:apply-templates select="lib:persons(.) | $tiers?speaker?person" mode="#current"/>
      <xsl:call-template name="norm:points"/>
      <xsl:apply-templates select="$tiers" mode="#current">
        <xsl:with-param name="tier-ids" select="$tier-ids" tunnel="yes"/>
        <xsl:with-param name="divisions" select="norm:memberships(.)" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="norm:bodies(.)" mode="norm:divisions"/>
    </ts:score>
  </xsl:template>

  <!-- The score needs to know no more of a person, who stays in the original's header. -->
  <xsl:template match="person" mode="norm:score" as="element(person)">
    <person n="{norm:code(.)}"><xsl:attribute name="xml:id" select="norm:id(.)"/></person>
  </xsl:template>

  <xsl:template name="norm:points" as="element(ts:point)*">
    <xsl:context-item as="element(TEI)" use="required"/>
    <xsl:variable name="whens" as="element(when)*" select="norm:whens(.)"/>
    <xsl:variable name="spare" as="xs:string*" select="norm:spare-origins(.) ! norm:id(.)"/>
    <xsl:for-each select="norm:points(.)[not(?id = $spare)]">
      <xsl:variable name="rank" as="xs:integer" select="(?rank, 0)[1]"/>
      <ts:point id="{?id}">
        <xsl:if test="exists(?time)">
          <xsl:attribute name="time" select="?time"/>
        </xsl:if>
        <xsl:apply-templates select="$whens[$rank]/@*" mode="norm:further"/>
      </ts:point>
    </xsl:for-each>
  </xsl:template>

  <!-- The old origin gives way to ours, unless something stands at it or is said of it. -->
  <xsl:function name="norm:spare-origins" as="element(when)*">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="used" as="xs:string*" select="norm:chains($tei)?points?id"/>
    <xsl:for-each select="$tei//timeline/norm:origin(.)[not(norm:further(.))][not(norm:id(.) = $used)]">
      <xsl:variable name="time" as="xs:decimal?" select="norm:point(.)?time"/>
      <xsl:variable name="pointer" as="xs:string" select="'#' || @xml:id"/>
      <xsl:variable name="is-origin" as="xs:boolean" select="
        if (exists($time)) then $time eq 0 and ../when/@since = ($pointer, @xml:id) else norm:is-ours($tei)"/>
      <xsl:if test="$is-origin and not($tei//@*[. = $pointer][not(name() = ('since', 'origin'))])">
        <xsl:sequence select="."/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match=".[. instance of map(*)]" mode="norm:score" as="element(ts:tier)+">
    <xsl:param name="tier-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="$tier-ids(?key)"/>
    <ts:tier id="{$id}">
      <xsl:apply-templates select="." mode="norm:tier-attributes"/>
      <xsl:apply-templates select="?carriers" mode="#current"/>
    </ts:tier>
    <!-- EXMARaLDA writes an attribute that TEI does not have. -->
    <xsl:where-populated>
      <ts:tier id="{$id}-phon" name="{?name} [phon]" role="annotation" type="phon" parent="{$id}" relation="token">
        <xsl:apply-templates select="?carriers[self::u]//w/@phon" mode="#current"/>
      </ts:tier>
    </xsl:where-populated>
  </xsl:template>

  <xsl:template match="w/@phon" mode="norm:score" as="element(ts:annotation)">
    <ts:annotation id="{norm:free-id(norm:id(..) || '.phon', .)}" parent="{norm:id(ancestor::u[1])}"
      from="{norm:pointer(..)}" to="{norm:pointer(..)}">{.}</ts:annotation>
  </xsl:template>

  <xsl:mode name="norm:tier-attributes" on-no-match="fail"/>

  <xsl:template match=".[?category]" mode="norm:tier-attributes" as="attribute()+">
    <xsl:sequence select="lib:tier-attributes(?category)[name() ne 'speaker-name']"/>
  </xsl:template>

  <xsl:template match="." mode="norm:tier-attributes" as="attribute()+">
    <xsl:param name="tier-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="name" select="?name"/>
    <xsl:where-populated>
      <xsl:attribute name="role" select="?role"/>
      <xsl:attribute name="speaker" select="?speaker?person ! norm:id(.)"/>
      <xsl:attribute name="speaker-name" select="?speaker[not(?person)]?name"/>
      <xsl:attribute name="type" select="?type"/>
      <xsl:attribute name="language" select="?language"/>
    </xsl:where-populated>
    <xsl:if test="?carriers[self::u][*][.//anchor or norm:inner-points(.)?element[not(self::shift)]]">
      <xsl:attribute name="unit" select="'segment'"/>
    </xsl:if>
    <xsl:if test="exists(?parent ! $tier-ids(?key))">
      <xsl:attribute name="parent" select="$tier-ids(?parent?key)"/>
      <xsl:attribute name="relation" select="norm:relation(.)"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="norm:relation" as="xs:string">
    <xsl:param name="tier" as="map(*)"/>
    <xsl:sequence select="
      if ($tier?anchoring eq 'token') then 'token'
      else if ($tier?anchoring eq 'timed') then 'inclusion'
      else if (lib:all-distinct($tier?carriers ! generate-id(norm:links(.)?parent))) then 'association'
      else 'subdivision'"/>
  </xsl:function>

</xsl:stylesheet>
