<?xml version="1.0" encoding="UTF-8"?>
<!--
  The four steps of 8.5 in one pass: a document as one global lattice, without wfAlt.

    java -jar saxon-he.jar -xsl:expand.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="merge.xsl"/>

  <xsl:variable name="lattice:unfold" as="xs:boolean" select="true()"/>

</xsl:stylesheet>
