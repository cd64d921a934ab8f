<?xml version="1.0" encoding="UTF-8"?>
<!-- Where subtitles hold more or less than every writer does (lib/from-tei/losses.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="cue:held-features" as="xs:string+">
    <xsl:sequence select="'styles', if (cue:speakers-allowed()) then 'speakers' else ()"/>
  </xsl:function>

  <!-- A tier that is not shown is reported (cues.xsl), and goes with all that is in it. -->
  <xsl:template mode="lib:subtract" as="map(*)*" match="
    tei:annotationBlock/tei:u | tei:annotationBlock/tei:spanGrp[not(@subtype = 'notation')]
    | tei:annotationBlock/*[lib:is-event(.)] | tei:body/*[@ana][lib:is-event(.)] | tei:div/*[@ana][lib:is-event(.)]">
    <xsl:param name="score" as="element(ts:score)" tunnel="yes"/>
    <xsl:param name="format" as="xs:string" tunnel="yes"/>
    <xsl:variable name="tier" as="xs:string" select="lib:tier-id(.)"/>
    <xsl:if test="$tier = cue:written-tier-ids($score, $format) or not(key('lib:tier', $tier, $score))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="cue:written-tier-ids" as="xs:string*" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:sequence select="
      (cue:tiers($score), if ($format eq 'vtt') then cue:ruby-tiers($score) else ()) ! string(@id)"/>
  </xsl:function>

  <!-- The writers report the styles in @rend that their formats lack. Without one, there is none to write. -->
  <xsl:template match="tei:body//tei:hi[not(@rend)]" mode="lib:subtract" as="map(*)+">
    <xsl:sequence select="lib:leftover(., 'lost-styles', 'is written as plain text')"/>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:w/@ana | tei:pc/@ana" mode="lib:subtract" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is left out')"/>
  </xsl:template>

</xsl:stylesheet>
