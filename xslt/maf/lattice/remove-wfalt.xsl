<?xml version="1.0" encoding="UTF-8"?>
<!--
  Step 4 (8.5.4): replaces every wfAlt by parallel transitions. One outside a lattice becomes an fsm.

    java -jar saxon-he.jar -xsl:remove-wfalt.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="writing.xsl"/>
  <xsl:include href="transitions.xsl"/>
  <xsl:include href="unfold.xsl"/>

  <xsl:template match="wfAlt" mode="lattice:item">
    <xsl:apply-templates select="." mode="lattice:wrap"/>
  </xsl:template>

  <xsl:template match="fsm[transition/wfAlt]" mode="lattice:item">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="lattice:without-layout(node())" mode="lattice:in-fsm"/>
      <xsl:sequence select="$maf:line"/>
    </xsl:copy>
  </xsl:template>

  <xsl:mode name="lattice:in-fsm" on-no-match="fail"/>

  <xsl:template match="transition[wfAlt]" mode="lattice:in-fsm">
    <xsl:apply-templates select="wfAlt" mode="lattice:transition">
      <xsl:with-param name="source" select="string(@source)" tunnel="yes"/>
      <xsl:with-param name="target" select="string(@target)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="node()" mode="lattice:in-fsm">
    <xsl:sequence select="$maf:inner-line, ."/>
  </xsl:template>

</xsl:stylesheet>
