<?xml version="1.0" encoding="UTF-8"?>
<!--
  Step 1 (8.5.1): moves embedded tokens in front of their word-form or wfAlt, which then points to them.
  The other steps begin by doing the same, so the work is in embedded.xsl.

    java -jar saxon-he.jar -xsl:separate.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="writing.xsl"/>

</xsl:stylesheet>
