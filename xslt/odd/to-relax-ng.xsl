<?xml version="1.0" encoding="UTF-8"?>
<!--
  ODD to RELAX NG: its declarations, with those that it takes from its source.

    java -jar saxon-he.jar -xsl:to-relax-ng.xsl -s:tei-spoken.odd -o:tei-spoken.rng
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://relaxng.org/ns/structure/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:rng="http://relaxng.org/ns/structure/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="compile/chain.xsl"/>
  <xsl:include href="generated.xsl"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="schema" as="element(schemaSpec)" select="odd:compiled(.)"/>
    <xsl:variable name="grammar" as="element(rng:grammar)">
      <grammar ns="{odd:namespace($schema)}" datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes">
        <start>
          <choice><xsl:sequence select="odd:roots($schema) ! odd:reference(.)"/></choice>
        </start>
        <xsl:apply-templates select="$schema/(elementSpec | classSpec | macroSpec | dataSpec), $schema//anyElement"
          mode="odd:define"/>
      </grammar>
    </xsl:variable>
    <xsl:sequence select="odd:generated($grammar, $schema/@ident || '.odd')"/>
  </xsl:template>

  <!-- A wildcard needs a pattern of its own, since it holds for the descendants too. -->
  <xsl:function name="odd:pattern-name" as="xs:string">
    <xsl:param name="definition" as="element()"/>
    <xsl:sequence select="
      $definition/ancestor::schemaSpec/@prefix
      || ($definition/@ident, 'anyElement.' || count($definition/preceding::anyElement) + 1)[1]"/>
  </xsl:function>

  <xsl:function name="odd:reference" as="element(rng:ref)">
    <xsl:param name="definition" as="element()"/>
    <ref name="{odd:pattern-name($definition)}"/>
  </xsl:function>

  <xsl:mode name="odd:define" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="*" mode="odd:define" as="element(rng:define)" priority="1">
    <define name="{odd:pattern-name(.)}"><xsl:next-match/></define>
  </xsl:template>

  <xsl:template match="elementSpec" mode="odd:define" as="element(rng:element)">
    <element name="{@ident}">
      <xsl:sequence select="@ns"/>
      <xsl:if test="desc">
        <documentation xmlns="http://relaxng.org/ns/compatibility/annotations/1.0">{desc}</documentation>
      </xsl:if>
      <xsl:sequence select="odd:attribute-patterns(.)"/>
      <xsl:apply-templates select="content/*" mode="odd:pattern"/>
    </element>
  </xsl:template>

  <xsl:template match="classSpec[@type = 'atts']" mode="odd:define" as="element()+">
    <xsl:sequence select="odd:attribute-patterns(.)"/>
    <xsl:on-empty><empty/></xsl:on-empty>
  </xsl:template>

  <xsl:template match="classSpec[@type = 'model']" mode="odd:define" as="element(rng:choice)">
    <choice><xsl:sequence select="odd:parts(.) ! odd:reference(.)"/></choice>
  </xsl:template>

  <xsl:template match="macroSpec | dataSpec" mode="odd:define" as="element()+">
    <xsl:apply-templates select="content/*" mode="odd:pattern"/>
  </xsl:template>

  <xsl:template match="anyElement" mode="odd:define" as="element(rng:element)">
    <element>
      <xsl:apply-templates select="." mode="odd:name-class"/>
      <zeroOrMore>
        <choice>
          <text/>
          <attribute><anyName/></attribute>
          <xsl:sequence select="odd:reference(.)"/>
        </choice>
      </zeroOrMore>
    </element>
  </xsl:template>

  <xsl:mode name="odd:name-class" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="anyElement" mode="odd:name-class" as="element(rng:anyName)">
    <anyName><xsl:sequence select="odd:except(odd:exceptions(.))"/></anyName>
  </xsl:template>

  <xsl:template match="anyElement[@require]" mode="odd:name-class" as="element(rng:choice)">
    <xsl:variable name="exceptions" as="map(*)*" select="odd:exceptions(.)"/>
    <choice>
      <xsl:for-each select="odd:required-namespaces(.)">
        <nsName ns="{.}"><xsl:sequence select="odd:except($exceptions[?namespace eq current()])"/></nsName>
      </xsl:for-each>
    </choice>
  </xsl:template>

  <xsl:function name="odd:except" as="element(rng:except)?">
    <xsl:param name="exceptions" as="map(*)*"/>
    <xsl:where-populated>
      <except>
        <xsl:for-each select="$exceptions[empty(?local-name)]"><nsName ns="{?namespace}"/></xsl:for-each>
        <xsl:for-each select="$exceptions[?local-name]"><name ns="{?namespace}">{?local-name}</name></xsl:for-each>
      </except>
    </xsl:where-populated>
  </xsl:function>

  <!-- RELAX NG cannot override an attribute or have it twice, so then the classes are written out. -->
  <xsl:function name="odd:attribute-patterns" as="element()*">
    <xsl:param name="spec" as="element()"/>
    <xsl:variable name="classes" as="element(classSpec)*" select="odd:attribute-classes($spec)"/>
    <xsl:choose>
      <xsl:when test="count(odd:attributes($spec)) eq count(($classes ! odd:attributes(.), $spec/attList/attDef))">
        <xsl:sequence select="$classes ! odd:reference(.)"/>
        <xsl:apply-templates select="$spec/attList/attDef" mode="odd:pattern"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="odd:attributes($spec)" mode="odd:pattern"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:mode name="odd:pattern" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="*[@minOccurs = '0'][@maxOccurs = 'unbounded']" mode="odd:pattern" as="element()" priority="1">
    <zeroOrMore><xsl:next-match/></zeroOrMore>
  </xsl:template>

  <xsl:template match="*[@minOccurs = '0'][not(@maxOccurs = 'unbounded')] | attDef[not(@usage = 'req')]"
    mode="odd:pattern" as="element()" priority="1">
    <optional><xsl:next-match/></optional>
  </xsl:template>

  <xsl:template match="*[not(@minOccurs = '0')][@maxOccurs = 'unbounded']" mode="odd:pattern" as="element()"
    priority="1">
    <oneOrMore><xsl:next-match/></oneOrMore>
  </xsl:template>

  <xsl:template match="sequence" mode="odd:pattern" as="element()">
    <group><xsl:apply-templates select="*" mode="#current"/></group>
  </xsl:template>

  <xsl:template match="alternate | valList" mode="odd:pattern" as="element()">
    <choice><xsl:apply-templates select="* except odd:removed" mode="#current"/></choice>
  </xsl:template>

  <xsl:template match="elementRef | classRef | macroRef | dataRef[@key]" mode="odd:pattern" as="element()">
    <xsl:sequence select="odd:reference(key('odd:spec', @key))"/>
  </xsl:template>

  <xsl:template match="anyElement" mode="odd:pattern" as="element()">
    <xsl:sequence select="odd:reference(.)"/>
  </xsl:template>

  <xsl:template match="textNode" mode="odd:pattern" as="element()"><text/></xsl:template>

  <xsl:template match="empty" mode="odd:pattern" as="element()"><empty/></xsl:template>

  <xsl:template match="rng:*" mode="odd:pattern" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="attDef" mode="odd:pattern" as="element()">
    <attribute name="{@ident}">
      <xsl:sequence select="@ns"/>
      <xsl:apply-templates select="." mode="odd:value-pattern"/>
    </attribute>
  </xsl:template>

  <xsl:template match="dataRef" mode="odd:pattern" as="element()">
    <data type="{@name}">
      <xsl:if test="@restriction"><param name="pattern">{@restriction}</param></xsl:if>
    </data>
  </xsl:template>

  <xsl:template match="valItem" mode="odd:pattern" as="element()">
    <value>{@ident}</value>
  </xsl:template>

  <xsl:mode name="odd:value-pattern" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="attDef[datatype/@maxOccurs = 'unbounded']" mode="odd:value-pattern" as="element()" priority="1">
    <list><oneOrMore><xsl:next-match/></oneOrMore></list>
  </xsl:template>

  <xsl:template match="attDef[odd:alternatives(.)[2]]" mode="odd:value-pattern" as="element()">
    <choice><xsl:next-match/></choice>
  </xsl:template>

  <xsl:template match="attDef" mode="odd:value-pattern" as="element()*">
    <xsl:apply-templates select="odd:alternatives(.)" mode="odd:pattern"/>
  </xsl:template>

</xsl:stylesheet>
