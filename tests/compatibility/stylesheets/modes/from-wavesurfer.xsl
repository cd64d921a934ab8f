<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives each list of labels a further tier, which numbers them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/wavesurfer/to-tei.xsl"/>

  <xsl:template match="list" mode="ts:from-wavesurfer">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:next-match/>
    <ts:tier id="{@id}-numbers" name="numbers" role="annotation">
      <xsl:for-each select="label">
        <ts:annotation id="{@id}-number" start="{$ids(xs:decimal(@start))}" end="{$ids(xs:decimal(@end))}"
          >{position()}: {name}</ts:annotation>
      </xsl:for-each>
    </ts:tier>
  </xsl:template>

</xsl:stylesheet>
