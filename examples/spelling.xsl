<?xml version="1.0" encoding="UTF-8"?>
<!-- A filter for the middle of any conversion: the speech gets a plain spelling, and other tiers keep theirs. -->
<xsl:stylesheet version="3.0" expand-text="yes" xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="u//text()">{. => replace('ä', 'ae') => replace('ö', 'oe') => replace('ü', 'ue')}</xsl:template>

</xsl:stylesheet>
