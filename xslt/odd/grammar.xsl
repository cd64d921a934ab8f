<?xml version="1.0" encoding="UTF-8"?>
<!--
  Checks a document against the elements and attributes that an ODD declares, or takes from its source. It gives the
  verdict of the generated RELAX NG schema, but finds every fault and says what was expected.

    java -jar saxon-he.jar -xsl:grammar.xsl -s:talk.xml odd=tei-spoken.odd

    <problems><problem level="error" code="bad-value" clause="5.1" element="17">…</problem></problems>

  @element is the position of the element among all those of the document, from which the driver finds its line.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="compile/chain.xsl"/>
  <xsl:include href="check/problems.xsl"/>

  <xd:doc><xd:desc>The ODD to check against. Give its path, its URI or the document itself.</xd:desc></xd:doc>
  <xsl:param name="odd" as="item()" required="yes"/>

  <xsl:variable name="odd:schema" as="element(schemaSpec)" select="odd:compiled(lib:document($odd))"/>

</xsl:stylesheet>
