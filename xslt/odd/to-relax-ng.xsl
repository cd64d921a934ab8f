<?xml version="1.0" encoding="UTF-8"?>
<!--
  ODD to RELAX NG.

    java -jar saxon-he.jar -xsl:to-relax-ng.xsl -s:tei-spoken.odd -o:tei-spoken.rng
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://relaxng.org/ns/structure/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="subset.xsl"/>
  <xsl:include href="generated.xsl"/>

  <xsl:mode name="odd:pattern" on-no-match="fail"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="schema" as="element(schemaSpec)" select="odd:schema(.)"/>
    <xsl:variable name="grammar" as="element()">
      <grammar ns="{odd:namespace($schema)}" datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes">
        <start>
          <choice>
            <xsl:for-each select="tokenize($schema/@start)"><ref name="{.}"/></xsl:for-each>
          </choice>
        </start>
        <xsl:apply-templates select="$schema/(elementSpec | classSpec | macroSpec | dataSpec)" mode="odd:pattern"/>
        <define name="anything">
          <zeroOrMore>
            <choice>
              <text/>
              <attribute><anyName/></attribute>
              <element><anyName/><ref name="anything"/></element>
            </choice>
          </zeroOrMore>
        </define>
      </grammar>
    </xsl:variable>
    <xsl:sequence select="odd:generated($grammar, $schema/@ident || '.odd')"/>
  </xsl:template>

  <xsl:template match="elementSpec" mode="odd:pattern">
    <define name="{@ident}">
      <element name="{@ident}">
        <xsl:for-each select="desc">
          <documentation xmlns="http://relaxng.org/ns/compatibility/annotations/1.0">{normalize-space()}</documentation>
        </xsl:for-each>
        <xsl:apply-templates select="classes/memberOf, attList/attDef, content/*" mode="#current"/>
      </element>
    </define>
  </xsl:template>

  <xsl:template match="classSpec | macroSpec | dataSpec" mode="odd:pattern">
    <define name="{@ident}">
      <xsl:apply-templates select="classes/memberOf, attList/attDef, content/*" mode="#current"/>
    </define>
  </xsl:template>

  <xsl:template match="*[@minOccurs = '0' or @maxOccurs = 'unbounded'][not(self::datatype)]" mode="odd:pattern"
    priority="2">
    <xsl:element name="{if (not(@maxOccurs = 'unbounded')) then 'optional' else if (@minOccurs = '0') then 'zeroOrMore'
      else 'oneOrMore'}">
      <xsl:next-match/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="sequence" mode="odd:pattern">
    <group><xsl:apply-templates select="*" mode="#current"/></group>
  </xsl:template>

  <xsl:template match="alternate | valList" mode="odd:pattern">
    <choice><xsl:apply-templates select="*" mode="#current"/></choice>
  </xsl:template>

  <xsl:template match="elementRef | macroRef | memberOf | dataRef[@key]" mode="odd:pattern">
    <ref name="{@key}"/>
  </xsl:template>

  <xsl:template match="anyElement" mode="odd:pattern">
    <element>
      <xsl:for-each select="@require"><nsName ns="{.}"/></xsl:for-each>
      <xsl:if test="not(@require)"><anyName/></xsl:if>
      <ref name="anything"/>
    </element>
  </xsl:template>

  <xsl:template match="textNode" mode="odd:pattern"><text/></xsl:template>

  <xsl:template match="empty" mode="odd:pattern"><empty/></xsl:template>

  <xsl:template match="attDef[@n = '*']" mode="odd:pattern" priority="2">
    <zeroOrMore><attribute><nsName ns="{@ns}"/></attribute></zeroOrMore>
  </xsl:template>

  <xsl:template match="attDef[not(@usage = 'req')]" mode="odd:pattern">
    <optional><xsl:next-match/></optional>
  </xsl:template>

  <xsl:template match="attDef" mode="odd:pattern">
    <attribute name="{@ident}">
      <xsl:sequence select="@ns"/>
      <xsl:apply-templates select="(valList, datatype)[1]" mode="#current"/>
    </attribute>
  </xsl:template>

  <xsl:template match="datatype[@maxOccurs = 'unbounded']" mode="odd:pattern">
    <list><oneOrMore><xsl:next-match/></oneOrMore></list>
  </xsl:template>

  <xsl:template match="datatype" mode="odd:pattern">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="dataRef" mode="odd:pattern">
    <data type="{@name}">
      <xsl:for-each select="@restriction"><param name="pattern">{.}</param></xsl:for-each>
    </data>
  </xsl:template>

  <xsl:template match="valItem" mode="odd:pattern">
    <value>{@ident}</value>
  </xsl:template>

</xsl:stylesheet>
