<?xml version="1.0" encoding="UTF-8"?>
<!-- A filter that gives each utterance an attribute from a dependent tier: its translation, as @n. -->
<xsl:stylesheet version="3.0" xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="u[../spanGrp/@type = 'translation']">
    <xsl:copy>
      <xsl:attribute name="n" select="../spanGrp[@type = 'translation']/span"/>
      <xsl:apply-templates select="@*, node()"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
