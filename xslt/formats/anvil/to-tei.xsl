<?xml version="1.0" encoding="UTF-8"?>
<!--
  ANVIL to ISO 24624 TEI. A track is a tier that has its first attribute, with a dependent tier for each further one.
  The specification file is not needed.

    java -jar saxon-he.jar -xsl:to-tei.xsl -s:talk.anvil -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="times.xsl"/>

  <xd:doc><xd:desc>Turns the elements of an ANVIL file into those of a score. A rule that returns nothing leaves a
    track out.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-anvil" on-no-match="deep-skip"/>
  <xsl:mode name="anvil:rest" on-no-match="deep-copy"/>

  <xsl:variable name="anvil:tracks" as="element(track)*" select="/annotation/body/track"/>
  <xsl:variable name="anvil:points" as="map(xs:decimal, xs:string)"
    select="ts:point-ids($anvil:tracks[@type ne 'singleton']//el ! anvil:times(., 16))"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="root" as="element()" select="lib:expect-root(., QName('', 'annotation'), 'an ANVIL file')"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <ts:score format="anvil">
            <xsl:apply-templates select="$root/head/*" mode="ts:from-anvil"/>
            <xsl:variable name="head" as="element()*">
              <xsl:apply-templates select="$root/head/*" mode="anvil:rest"/>
            </xsl:variable>
            <xsl:variable name="tracks" as="element()*">
              <xsl:apply-templates select="$anvil:tracks" mode="anvil:rest"/>
            </xsl:variable>
            <xsl:sequence select="
              lib:keep('anvil', 'head', (), $head[self::specification or self::video or self::info]),
              lib:keep('anvil', 'tracks', (), $tracks[not(*)]),
              lib:keep('anvil', 'extras', 'ANVIL''s links, points, sets and bookmarks',
                ($tracks[*], $head[not(self::specification or self::video or self::info)],
                  $root/body/(* except track)))"/>
            <xsl:call-template name="ts:points">
              <xsl:with-param name="ids" select="$anvil:points"/>
            </xsl:call-template>
            <xsl:apply-templates select="$anvil:tracks" mode="ts:from-anvil"/>
          </ts:score>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="video[string(@src)]" mode="ts:from-anvil" as="element(tei:media)">
    <tei:media><xsl:sequence select="lib:media-attributes(@src, ())"/></tei:media>
  </xsl:template>

  <xsl:template match="info" mode="ts:from-anvil" as="element(tei:note)">
    <tei:note type="property" n="{@key}">{.}</tei:note>
  </xsl:template>

  <xsl:template match="track" mode="ts:from-anvil" as="element(ts:tier)+">
    <xsl:variable name="track" as="element(track)" select="."/>
    <xsl:variable name="names" as="xs:string*" select="anvil:attribute-names(.)"/>
    <xsl:variable name="parent" as="element(track)?" select="anvil:referred(.)"/>
    <xsl:variable name="placed" as="element(el)*" select=".//el[exists(anvil:times(., 16))]"/>
    <xsl:sequence select="ts:loss('dangling-reference',
      'An element has no times, or refers to one that is missing, and is left out.', .//el except $placed)"/>
    <ts:tier id="{anvil:id(.)}" name="{@name}">
      <xsl:for-each select="$names[1]">
        <xsl:attribute name="type" select="."/>
      </xsl:for-each>
      <xsl:if test="@type = 'primarypoint'">
        <xsl:attribute name="unit" select="'point'"/>
      </xsl:if>
      <!-- ANVIL is mostly used for coding behaviour, so a track is speech only if its names say so. -->
      <xsl:if test="
        not(matches(string-join((@name, $names[1]), ' '), 'word|token|trl|transcri|speech|utter|text|value', 'i'))">
        <xsl:attribute name="coded" select="'true'"/>
      </xsl:if>
      <xsl:if test="$parent and @type = ('singleton', 'subdivision')">
        <xsl:attribute name="parent" select="anvil:id($parent)"/>
        <xsl:attribute name="relation" select="if (@type eq 'singleton') then 'association' else 'time-subdivision'"/>
      </xsl:if>
      <xsl:for-each select="$placed">
        <ts:annotation id="{anvil:id(.)}">
          <xsl:choose>
            <xsl:when test="$track/@type = 'singleton'">
              <xsl:attribute name="parent" select="anvil:id(anvil:element($parent, @ref))"/>
            </xsl:when>
            <xsl:otherwise>
              <xsl:variable name="times" as="xs:decimal+" select="anvil:times(., 16)"/>
              <xsl:attribute name="start" select="$anvil:points($times[1])"/>
              <xsl:attribute name="end" select="$anvil:points($times[2])"/>
            </xsl:otherwise>
          </xsl:choose>
          <xsl:value-of select="anvil:value(., $names[1])"/>
        </ts:annotation>
      </xsl:for-each>
    </ts:tier>
    <xsl:for-each select="tail($names)">
      <xsl:variable name="name" as="xs:string" select="."/>
      <xsl:variable name="suffix" as="xs:string" select="'.' || position() + 1"/>
      <ts:tier id="{anvil:id($track)}{$suffix}" name="{$track/@name}: {.}" type="{.}" role="annotation"
        parent="{anvil:id($track)}" relation="association">
        <xsl:for-each select="$placed[anvil:value(., $name)]">
          <ts:annotation id="{anvil:id(.)}{$suffix}" parent="{anvil:id(.)}">{anvil:value(., $name)}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each>
  </xsl:template>

  <!-- A comment counts as an attribute with the name "#comment". -->
  <xsl:function name="anvil:attribute-names" as="xs:string*" cache="yes">
    <xsl:param name="track" as="element(track)"/>
    <xsl:sequence select="distinct-values($track//el/attribute[not(*)]/string(@name)), '#comment'[$track//el/comment]"/>
  </xsl:function>

  <xsl:function name="anvil:value" as="element()?">
    <xsl:param name="el" as="element(el)"/>
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="(if ($name = '#comment') then $el/comment else $el/attribute[@name = $name][not(*)])[1]"/>
  </xsl:function>

  <xsl:variable name="anvil:ids" as="map(xs:string, xs:string)" select="map:merge((
    $anvil:tracks ! map:entry(generate-id(), 'tier' || position()),
    $anvil:tracks//el ! map:entry(generate-id(), 'a' || position())))"/>

  <xsl:function name="anvil:id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$anvil:ids(generate-id($element))"/>
  </xsl:function>

  <!-- What the tiers do not say. -->
  <xsl:template match="video | info" mode="anvil:rest" as="element()">
    <xsl:copy><xsl:sequence select="@*"/></xsl:copy>
  </xsl:template>

  <xsl:template match="track" mode="anvil:rest" as="element()+">
    <xsl:variable name="names" as="xs:string*" select="anvil:attribute-names(.)"/>
    <xsl:variable name="id" as="xs:string" select="anvil:id(.)"/>
    <track>
      <xsl:sequence select="@* except (@name, @ref)"/>
      <xsl:attribute name="ref" select="'#' || $id"/>
      <xsl:for-each select="anvil:referred(.)">
        <xsl:attribute name="of" select="'#' || anvil:id(.)"/>
      </xsl:for-each>
    </track>
    <xsl:for-each select="tail($names)">
      <attribute ref="#{$id}.{position() + 1}"/>
    </xsl:for-each>
    <xsl:for-each select=".//el">
      <xsl:variable name="el" as="element(el)" select="."/>
      <xsl:variable name="place" as="xs:integer" select="position() - 1"/>
      <xsl:variable name="rest" as="node()*" select="
        @index[. ne string($place)], @* except (@index, @start, @end, @time, @ref),
        * except ($names ! anvil:value($el, .))"/>
      <xsl:variable name="empty" as="xs:boolean" select="anvil:value(., $names[1]) = ''"/>
      <xsl:if test="$rest or $empty">
        <el ref="#{anvil:id(.)}">
          <xsl:if test="$empty">
            <xsl:attribute name="empty-value" select="true()"/>
          </xsl:if>
          <xsl:sequence select="$rest"/>
        </el>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
