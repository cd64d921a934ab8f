<?xml version="1.0" encoding="UTF-8"?>
<!--
  The four steps of 8.5 in one pass: a document as one global lattice, without wfAlt.

    java -jar saxon-he.jar -xsl:expand.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="merge.xsl"/>
  <xsl:include href="unfold.xsl"/>

</xsl:stylesheet>
