<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds a line to the head of the finished document, and leaves a track out. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/anvil/from-tei.xsl"/>

  <xsl:template match="head" mode="ts:to-anvil">
    <xsl:copy>
      <xsl:apply-templates mode="#current"/>
      <info key="tracks" type="String">{count(../body/track)} tracks</info>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="track[@name = 'gesture']" mode="ts:to-anvil"/>

</xsl:stylesheet>
