<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves a tier out, shifts the times, and writes one tier's annotations itself. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/elan/from-tei.xsl"/>

  <xsl:template match="ts:tier[@role = 'incident']" mode="ts:to-elan"/>

  <xsl:template match="ts:point[@time]" mode="ts:to-elan">
    <TIME_SLOT TIME_SLOT_ID="{@id}" TIME_VALUE="{(xs:decimal(@time) + 20) * 1000}"/>
  </xsl:template>

  <xsl:template match="ts:tier[@type = 'translation']/ts:annotation" mode="ts:to-elan">
    <ANNOTATION>
      <REF_ANNOTATION ANNOTATION_ID="{@id}" ANNOTATION_REF="{@parent}">
        <ANNOTATION_VALUE>{../@language}: {.}</ANNOTATION_VALUE>
      </REF_ANNOTATION>
    </ANNOTATION>
  </xsl:template>

</xsl:stylesheet>
