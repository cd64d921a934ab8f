<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tiers as ANVIL's tracks. A tier is a secondary track where it fits the track that it refers to, and else a primary
  one. The rules here and in write-elements.xsl get these tunnel parameters:

    tei                the transcript
    attribute-tiers    the tiers that were read from a track's further attributes, and become those again
    indices            by the id of an annotation, the index of its element
    starting, ending   by seconds, the index of the element that starts or ends then in the track that is referred to
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="anvil:tracks" as="element(track)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier"/>
    <xsl:variable name="attribute-tiers" as="element(ts:tier)*"
      select="$tiers[@relation = 'association'][anvil:kept(., $tei)/self::attribute]"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($score)"/>
    <!-- A track that came from ANVIL stays one, even with overlaps. -->
    <xsl:variable name="lanes" as="map(xs:string, array(*))" select="map:merge($tiers ! map:entry(string(@id),
      if (anvil:kept(., $tei)) then [$intervals(@id)] else lib:lanes($intervals(@id))))"/>
    <xsl:variable name="indices" as="map(xs:string, xs:string)"
      select="map:merge($lanes?* ! array:for-each(., anvil:indices(?, $tei))?*)"/>
    <xsl:apply-templates select="$tiers except $attribute-tiers" mode="anvil:track">
      <xsl:with-param name="intervals" select="$intervals"/>
      <xsl:with-param name="lanes" select="$lanes"/>
      <xsl:with-param name="names" select="anvil:track-names($tiers, $tei)"/>
      <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
      <xsl:with-param name="attribute-tiers" select="$attribute-tiers" tunnel="yes"/>
      <xsl:with-param name="indices" select="$indices" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- The indices that were read stay, if they still tell the elements of their track apart. -->
  <xsl:function name="anvil:indices" as="map(xs:string, xs:string)*">
    <xsl:param name="lane" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="wanted" as="xs:string*"
      select="$lane ! string((anvil:kept(?annotation, $tei)/@index, position() - 1)[1])"/>
    <xsl:variable name="indices" as="xs:string*"
      select="if (lib:all-distinct($wanted)) then $wanted else $lane ! string(position() - 1)"/>
    <xsl:sequence select="for-each-pair($lane ! string(?annotation/@id), $indices, map:entry#2)"/>
  </xsl:function>

  <!-- A dot would make a group of what is before it, so only a name that came from ANVIL may have one. -->
  <xsl:function name="anvil:track-names" as="map(xs:string, xs:string)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="wanted" as="xs:string*" select="$tiers ! (
      if (anvil:kept(., $tei)) then string(@name)
      else if (string(@name)) then translate(@name, '.', '_')
      else 'track')"/>
    <xsl:sequence select="map:merge(for-each-pair($tiers ! string(@id), lib:distinct-names($wanted), map:entry#2))"/>
  </xsl:function>

  <!-- By the id of a tier, $intervals has its intervals, $lanes has those in lanes, and $names its track's name. -->
  <xsl:mode name="anvil:track" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="ts:tier" mode="anvil:track" as="element(track)+">
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:param name="lanes" as="map(xs:string, array(*))"/>
    <xsl:param name="names" as="map(xs:string, xs:string)"/>
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="attribute-tiers" as="element(ts:tier)*" tunnel="yes"/>
    <xsl:param name="indices" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="kept" as="element()?" select="anvil:kept(., $tei)"/>
    <xsl:variable name="name" as="xs:string" select="$names(@id)"/>
    <xsl:variable name="own-lanes" as="array(*)" select="$lanes(@id)"/>
    <xsl:variable name="referred-id" as="xs:string?" select="(@parent, lib:target($kept/@of))[1]"/>
    <xsl:variable name="referred" as="element(ts:tier)?"
      select="../ts:tier[@id = $referred-id][array:size($lanes(@id)) eq 1] except $attribute-tiers"/>
    <xsl:variable name="referable" as="map(*)*"
      select="if ($kept/@of and $referred) then $intervals($referred/@id) else ()"/>
    <xsl:variable name="starting" as="map(xs:decimal, xs:string)"
      select="map:merge($referable ! map:entry(?start, $indices(?annotation/@id)))"/>
    <xsl:variable name="ending" as="map(xs:decimal, xs:string)"
      select="map:merge($referable ! map:entry(?end, $indices(?annotation/@id)))"/>
    <xsl:variable name="type" as="xs:string" select="(
      $referred ! anvil:secondary-type(current(), $kept, $own-lanes, $starting, $ending),
      anvil:primary-type(., $kept, $intervals(@id)))[1]"/>
    <xsl:variable name="is-secondary" as="xs:boolean"
      select="$referred and $type = ('singleton', 'span', 'subdivision')"/>
    <xsl:if test="not($is-secondary) and (@parent and not(@parent-source = 'guessed') or $kept/@of)">
      <xsl:sequence select="ts:loss('lost-hierarchy',
        'A dependent tier is written as a primary track, with its times and without its parent.', .)"/>
    </xsl:if>
    <xsl:if test="@name ne $name">
      <xsl:sequence select="ts:warn('tier-renamed', 'A track needs a name of its own without a dot.', .)"/>
    </xsl:if>
    <xsl:if test="$type ne 'singleton'">
      <xsl:sequence select="lib:report-estimates($intervals(@id))"/>
    </xsl:if>
    <xsl:sequence select="lib:report-overlaps(array:tail($own-lanes)?*?annotation)"/>
    <xsl:for-each select="1 to array:size($own-lanes)">
      <xsl:variable name="empty-track" as="element(track)">
        <track name="{lib:lane-name($name, .)}">
          <xsl:sequence select="$kept/(@* except (@ref, @of))"/>
          <xsl:attribute name="type" select="$type"/>
          <xsl:if test="$is-secondary">
            <xsl:attribute name="ref" select="$names($referred/@id)"/>
          </xsl:if>
        </track>
      </xsl:variable>
      <xsl:apply-templates select="$empty-track" mode="anvil:fill">
        <xsl:with-param name="lane" select="$own-lanes(.)"/>
        <xsl:with-param name="starting" select="$starting" tunnel="yes"/>
        <xsl:with-param name="ending" select="$ending" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
