<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves a tier and an annotation out, and makes annotations of the score itself. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>

  <xsl:template match="TIER[@TIER_ID = 'noises']" mode="ts:from-elan"/>

  <xsl:template match="REF_ANNOTATION[ANNOTATION_VALUE = 'Fetch the ladder.']" mode="ts:from-elan"/>

  <xsl:template match="TIER[@TIER_ID = 'Ben']//ALIGNABLE_ANNOTATION" mode="ts:from-elan">
    <ts:annotation id="{@ANNOTATION_ID}" start="{@TIME_SLOT_REF1}" end="{@TIME_SLOT_REF2}"
      >{upper-case(ANNOTATION_VALUE)}</ts:annotation>
  </xsl:template>

  <xsl:template match="TIER/@ANNOTATOR" mode="ts:from-elan">
    <xsl:attribute name="annotator" select="'annotator-' || ."/>
  </xsl:template>

</xsl:stylesheet>
