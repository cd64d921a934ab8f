<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes diff overlook who wrote an ELAN file. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/elan/facts.xsl"/>

  <xsl:template match="ANNOTATION_DOCUMENT/@AUTHOR" mode="ts:facts"/>

</xsl:stylesheet>
