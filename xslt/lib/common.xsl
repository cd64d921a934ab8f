<?xml version="1.0" encoding="UTF-8"?>
<!-- What reader.xsl and writer.xsl both contain. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="core.xsl"/>
  <xsl:include href="score/containment.xsl"/>
  <xsl:include href="score/repair.xsl"/>
  <xsl:include href="to-tei/finish.xsl"/>

</xsl:stylesheet>
