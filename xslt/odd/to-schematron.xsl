<?xml version="1.0" encoding="UTF-8"?>
<!--
  ODD to Schematron: its constraints, with those that it takes from its source.

    java -jar saxon-he.jar -xsl:to-schematron.xsl -s:tei-spoken.odd -o:tei-spoken.sch
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="compile/chain.xsl"/>
  <xsl:include href="constraints.xsl"/>
  <xsl:include href="generated.xsl"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="schema" as="element(schemaSpec)" select="odd:compiled(.)"/>
    <xsl:sequence select="odd:generated(odd:schematron($schema), $schema/@ident || '.odd')"/>
  </xsl:template>

  <!-- Where a rule was written is a path on this machine. -->
  <xsl:template match="@odd:*" mode="odd:schematron" as="empty-sequence()"/>

</xsl:stylesheet>
