<?xml version="1.0" encoding="UTF-8"?>
<!--
  Step 2 (8.5.2): gives every token, word-form and wfAlt outside a lattice an fsm of its own.

    java -jar saxon-he.jar -xsl:wrap.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="writing.xsl"/>
  <xsl:include href="transitions.xsl"/>

  <xsl:template match="token | wordForm | wfAlt" mode="lattice:item">
    <xsl:apply-templates select="." mode="lattice:wrap"/>
  </xsl:template>

</xsl:stylesheet>
