<?xml version="1.0" encoding="UTF-8"?>
<!--
  For the Python driver: grammar.xsl without the compiler, so that an ODD is compiled once for many documents. Our own
  ODDs are written as the compiler would leave them.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:include href="../specs.xsl"/>
  <xsl:include href="../check/datatypes.xsl"/>
  <xsl:include href="../check/problems.xsl"/>

  <xsl:param name="odd:compiled" as="item()" required="yes"/>

  <xsl:variable name="odd:schema" as="element(schemaSpec)" select="lib:document($odd:compiled)//schemaSpec"/>

</xsl:stylesheet>
