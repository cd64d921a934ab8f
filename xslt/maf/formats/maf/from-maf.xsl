<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes MAF with inline tokens, which is the form that every reader gives. Import it to change what is written. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../common/root.xsl"/>
  <xsl:include href="../../variants/core.xsl"/>

  <xd:doc><xd:desc>Writes the elements of MAF. What no rule matches is copied.</xd:desc></xd:doc>
  <xsl:mode name="ts:write" on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()*">
    <xsl:for-each select="maf:root(.)/../(* | comment() | processing-instruction())">
      <xsl:sequence select="lib:line(0)"/>
      <xsl:apply-templates select="." mode="ts:write"/>
    </xsl:for-each>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

</xsl:stylesheet>
