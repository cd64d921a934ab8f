<?xml version="1.0" encoding="UTF-8"?>
<!--
  For the Python driver: the compiled schemaSpec of an ODD, and its Schematron schema. Their elements still say where
  they were written, so that the driver can name the line of a rule that fails.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:include href="../compile/chain.xsl"/>
  <xsl:include href="../constraints.xsl"/>

  <xsl:template match="/" as="element(odd:compiled)">
    <xsl:variable name="schema" as="element(schemaSpec)" select="odd:compiled(.)"/>
    <odd:compiled>
      <!-- The driver knows a rule by its line, so each has its own. -->
      <xsl:sequence select="$schema, lib:indented(odd:schematron($schema), 0)"/>
    </odd:compiled>
  </xsl:template>

</xsl:stylesheet>
