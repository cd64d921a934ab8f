<?xml version="1.0" encoding="UTF-8"?>
<!-- A project's header. It is for files of any format, since it imports the step that takes any TEI. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0" xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/tei/normalize.xsl"/>

  <xsl:template match="tei:titleStmt" mode="ts:header">
    <titleStmt><title>Harbour Talk: {$source-name}</title><funder>The Invented Fund</funder></titleStmt>
  </xsl:template>

</xsl:stylesheet>
