<?xml version="1.0" encoding="UTF-8"?>
<!-- In a stylesheet that includes this rule, a wfAlt becomes a transition for each of its word-forms (8.5.4). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="wfAlt" mode="lattice:transition" priority="1">
    <xsl:call-template name="lattice:parallel-transitions">
      <xsl:with-param name="items" select="wordForm"/>
      <xsl:with-param name="replaced" select="parent::transition, ."/>
    </xsl:call-template>
  </xsl:template>

</xsl:stylesheet>
