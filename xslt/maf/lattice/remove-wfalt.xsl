<?xml version="1.0" encoding="UTF-8"?>
<!--
  Step 4 (8.5.4): replaces every wfAlt by parallel transitions. One outside a lattice becomes an fsm.

    java -jar saxon-he.jar -xsl:remove-wfalt.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="writing.xsl"/>

  <xsl:template match="wfAlt" mode="lattice:item">
    <xsl:call-template name="lattice:wrapped">
      <xsl:with-param name="unfold" select="true()"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="fsm[transition/wfAlt]" mode="lattice:item">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each select="node()[not(self::text()) or normalize-space()]">
        <xsl:sequence select="if (self::transition/wfAlt) then () else ($lattice:inner-line, .)"/>
        <xsl:for-each select="self::transition/wfAlt">
          <xsl:call-template name="lattice:transition">
            <xsl:with-param name="source" select="../@source"/>
            <xsl:with-param name="target" select="../@target"/>
            <xsl:with-param name="unfold" select="true()"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:for-each>
      <xsl:sequence select="$lattice:line"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
