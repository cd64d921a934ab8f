<?xml version="1.0" encoding="UTF-8"?>
<!--
  ODD to Schematron. Each constraintSpec with rules is a pattern, whose title is the clause.

    java -jar saxon-he.jar -xsl:to-schematron.xsl -s:tei-spoken.odd -o:tei-spoken.sch
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://purl.oclc.org/dsdl/schematron"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:sch="http://purl.oclc.org/dsdl/schematron"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="subset.xsl"/>
  <xsl:include href="generated.xsl"/>

  <xsl:mode name="odd:rules" on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="schema" as="element(schemaSpec)" select="odd:schema(.)"/>
    <xsl:variable name="constraints" as="element(constraint)*" select="$schema//constraintSpec/constraint"/>
    <xsl:variable name="rules" as="element()">
      <schema queryBinding="xslt3">
        <xsl:for-each select="$constraints/sch:ns">
          <xsl:namespace name="{@prefix}" select="@uri"/>
        </xsl:for-each>
        <xsl:apply-templates mode="odd:rules" select="
          $constraints/sch:ns, $constraints[not(sch:rule)]/(* except sch:ns), $constraints[sch:rule]"/>
      </schema>
    </xsl:variable>
    <xsl:sequence select="odd:generated($rules, $schema/@ident || '.odd')"/>
  </xsl:template>

  <xsl:template match="constraint" mode="odd:rules">
    <pattern id="{../@ident}">
      <title>{../@n}</title>
      <xsl:apply-templates select="*" mode="#current"/>
    </pattern>
  </xsl:template>

  <xsl:template match="sch:*" mode="odd:rules">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
      <xsl:value-of select="(self::sch:assert | self::sch:report)/ancestor::constraintSpec/@n ! (' (' || . || ')')"/>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
