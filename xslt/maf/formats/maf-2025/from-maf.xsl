<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes ISO 24611-1:2025, as its committee's schema has it: tokens are seg, and there are no lattices.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:in.maf -o:out.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../maf-tei/from-maf.xsl"/>
  <xsl:include href="attributes.xsl"/>
  <xsl:include href="../../lattice/features.xsl"/>
  <xsl:include href="../../tagset/definitions.xsl"/>

  <xsl:variable name="maf:variant" as="xs:string" select="'maf-2025'"/>

  <xsl:variable name="maf:names" as="map(xs:string, map(xs:string, xs:string))" select="map {
    'token': map {'xml:id': 'xml:id', 'join': 'join', 'form': 'norm', 'phonetic': 'phon', 'transcription': 'transcr',
      'transliteration': 'translit'},
    'wordForm': map {'xml:id': 'xml:id', 'tokens': 'target', 'tag': 'ana', 'entry': 'lemmaRef', 'lemma': 'lemma',
      'form': 'norm'}}"/>

  <xsl:function name="maf:describable" as="element()+">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="$maf/(. | token | wfAlt | fsm/transition/(token | wfAlt))"/>
  </xsl:function>

  <xsl:function name="maf:token-name" as="xs:string">
    <xsl:param name="token" as="element(token)"/>
    <xsl:sequence select="'seg'"/>
  </xsl:function>

  <xsl:template name="maf:body" as="element(tei:p)">
    <xsl:param name="maf" as="element(maf)"/>
    <p>
      <xsl:apply-templates select="$maf/(* except tagset | comment())" mode="maf:lines"/>
      <xsl:sequence select="$maf:line"/>
    </p>
  </xsl:template>

  <!-- The message about a lattice covers its states, and not its scores. -->
  <xsl:template match="fsm | transition" mode="lib:subtract">
    <xsl:sequence select="lattice:foreign-attributes(.) ! lib:leftover(., 'lost-scores', 'is left out')"/>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="fsm" mode="ts:write" as="node()*">
    <xsl:sequence select="ts:loss('maf-lattice', 'ISO 24611-1:2025 has no lattices. The tokens and word-forms of all
      paths are written one after the other, and which of them belong together is lost.', .)"/>
    <xsl:apply-templates select="transition/*" mode="maf:lines"/>
  </xsl:template>

  <xsl:template match="binary | numeric | default | vColl | vMerge | vNot | vLabel" mode="ts:write"
    as="element(tei:string)">
    <xsl:sequence select="
      ts:loss('maf-value', 'ISO 24611-1:2025 has no ' || name() || ' values. They become strings.', .)"/>
    <string>
      <xsl:sequence select="@xml:id, @n, @xml:lang"/>
      <xsl:value-of select="if (@value and not(@max or @trunc)) then @value else lattice:feature(.)"/>
    </string>
  </xsl:template>

  <xsl:template name="maf:declarations" as="element()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="
      ts:loss('maf-element', 'ISO 24611-1:2025 has no place for the element fsd, which declares features.',
        $maf/tagset/fsd)"/>
  </xsl:template>

</xsl:stylesheet>
