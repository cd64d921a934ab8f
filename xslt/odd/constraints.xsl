<?xml version="1.0" encoding="UTF-8"?>
<!-- The Schematron of a compiled ODD. Each constraintSpec with rules is a pattern, whose title is the clause. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://purl.oclc.org/dsdl/schematron"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:sch="http://purl.oclc.org/dsdl/schematron"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="odd:schematron" as="element(sch:schema)">
    <xsl:param name="schema" as="element(schemaSpec)"/>
    <xsl:variable name="constraints" as="element()*"
      select="$schema/constraintDecl | $schema//constraintSpec/constraint"/>
    <xsl:variable name="with-rules" as="element()*"
      select="$constraints[sch:pattern or sch:rule or sch:assert or sch:report]"/>
    <xsl:variable name="namespaces" as="element(sch:ns)+" select="odd:namespaces($constraints/sch:ns)"/>
    <schema queryBinding="xslt3">
      <xsl:for-each select="$namespaces">
        <xsl:namespace name="{@prefix}" select="@uri"/>
      </xsl:for-each>
      <xsl:sequence select="$namespaces"/>
      <xsl:apply-templates select="($constraints except $with-rules)/*, $with-rules" mode="odd:schematron"/>
    </schema>
  </xsl:function>

  <!-- One declaration for each prefix. As in the TEI Stylesheets, "tei" needs none. -->
  <xsl:function name="odd:namespaces" as="element(sch:ns)+">
    <xsl:param name="declared" as="element(sch:ns)*"/>
    <xsl:if test="not($declared/@prefix = 'tei')">
      <ns prefix="tei" uri="http://www.tei-c.org/ns/1.0"/>
    </xsl:if>
    <xsl:for-each-group select="$declared" group-by="string(@prefix)">
      <xsl:variable name="rival" as="element(sch:ns)?" select="current-group()[@uri != current()/@uri][last()]"/>
      <xsl:if test="$rival">
        <xsl:sequence select="
          odd:refuse($rival, 'The prefix ' || @prefix || ' already stands for ' || @uri || '; expected another.')"/>
      </xsl:if>
      <xsl:if test="not(@prefix castable as xs:NCName and normalize-space(@uri))">
        <xsl:sequence select="odd:refuse(., 'A namespace is incomplete; expected @prefix and @uri.')"/>
      </xsl:if>
      <ns prefix="{@prefix}" uri="{@uri}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="odd:schematron" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <xsl:template match="constraint[sch:pattern] | constraintDecl" mode="odd:schematron" as="element()*" priority="2">
    <xsl:for-each select="(sch:rule | sch:assert | sch:report)[1]">
      <xsl:sequence select="odd:refuse(., name() || ' stands outside a pattern here; expected it in one.')"/>
    </xsl:for-each>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="constraint[sch:rule]" mode="odd:schematron" as="element(sch:pattern)">
    <pattern id="{odd:pattern-id(.)}">
      <title>{../@n}</title>
      <xsl:apply-templates select="*" mode="#current"/>
    </pattern>
  </xsl:template>

  <xsl:template match="constraint" mode="odd:schematron" as="element(sch:pattern)">
    <pattern id="{odd:pattern-id(.)}">
      <title>{../@n}</title>
      <rule context="{odd:rule-context(.)}">
        <xsl:apply-templates select="@odd:*, *" mode="#current"/>
      </rule>
    </pattern>
  </xsl:template>

  <xsl:template match="constraint/sch:pattern[not(@id)]" mode="odd:schematron" as="element(sch:pattern)">
    <pattern id="{odd:pattern-id(.)}">
      <xsl:apply-templates select="@*, *" mode="#current"/>
    </pattern>
  </xsl:template>

  <xsl:template match="sch:rule[not(@context or @abstract = 'true')]" mode="odd:schematron" as="element(sch:rule)">
    <rule context="{odd:rule-context(.)}">
      <xsl:apply-templates select="@*, *" mode="#current"/>
    </rule>
  </xsl:template>

  <xsl:template match="sch:assert | sch:report" mode="odd:schematron" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
      <xsl:value-of select="ancestor::constraintSpec/@n ! (' (' || . || ')')"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="sch:ns" mode="odd:schematron" as="empty-sequence()"/>

  <xsl:template match="sch:*" mode="odd:schematron" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <!-- The ident of the constraintSpec, which is the code of its problems. Ids are unique, so a repeat is numbered. -->
  <xsl:function name="odd:pattern-id" as="xs:string">
    <xsl:param name="pattern" as="element()"/>
    <xsl:variable name="ident" as="xs:string" select="$pattern/ancestor::constraintSpec/@ident"/>
    <xsl:variable name="namesakes" as="element()+" select="
      key('odd:constraint', $ident, root($pattern))/(if (sch:pattern) then sch:pattern[not(@id)] else .)"/>
    <xsl:variable name="earlier" as="xs:integer" select="count($namesakes[. &lt;&lt; $pattern])"/>
    <xsl:sequence select="if ($earlier eq 0) then $ident else $ident || '-' || $earlier + 1"/>
  </xsl:function>

  <xsl:key name="odd:constraint" match="constraintSpec/constraint" use="../@ident"/>

  <!-- A rule that names no context is about the element or attribute in whose declaration it stands. -->
  <xsl:function name="odd:rule-context" as="xs:string">
    <xsl:param name="rule" as="element()"/>
    <xsl:variable name="element" as="xs:string?"
      select="$rule/ancestor::elementSpec/odd:name-test(odd:element-name(.))"/>
    <xsl:variable name="attribute" as="xs:string?"
      select="$rule/ancestor::attDef/('/@' || odd:name-test(odd:attribute-name(.)))"/>
    <xsl:sequence select="
      if ($element) then $element || $attribute
      else odd:refuse($rule, odd:described($rule) || ' is not in an elementSpec; expected a rule with @context.')"/>
  </xsl:function>

  <xsl:function name="odd:name-test" as="xs:string">
    <xsl:param name="name" as="xs:QName"/>
    <xsl:sequence select="'Q{' || namespace-uri-from-QName($name) || '}' || local-name-from-QName($name)"/>
  </xsl:function>

</xsl:stylesheet>
