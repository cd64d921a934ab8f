<?xml version="1.0" encoding="UTF-8"?>
<!-- Where subtitles hold more or less than every writer does (lib/from-tei/losses.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../unshown.xsl"/>

  <!-- $held are the features that only this format has a place for. -->
  <xsl:function name="cue:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="held" as="xs:string*"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="score" select="$score" tunnel="yes"/>
      <xsl:with-param name="format" select="$format" tunnel="yes"/>
      <xsl:with-param name="held" select="$held, 'styles', if (cue:speakers-allowed()) then 'speakers' else ()"
        tunnel="yes"/>
      <xsl:with-param name="unshown" select="cue:unshown-tiers($score, $format) ! string(@id)" tunnel="yes"/>
    </xsl:call-template>
  </xsl:function>

  <xsl:function name="cue:unshown-tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:sequence select="
      $score/ts:tier except (cue:tiers($score), if ($format eq 'vtt') then cue:ruby-tiers($score) else ())"/>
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
