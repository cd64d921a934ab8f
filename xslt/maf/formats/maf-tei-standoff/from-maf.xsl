<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes MAF in TEI with the primary text in one element, into which the tokens point with string-range (Figure 6).

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:in.maf -o:out.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../maf-tei/from-maf.xsl"/>
  <xsl:include href="../../variants/offsets.xsl"/>

  <xsl:variable name="maf:variant" as="xs:string" select="'maf-tei-standoff'"/>

  <xsl:template name="maf:primary-text" as="element()?">
    <xsl:param name="maf" as="element(maf)"/>
    <ab xml:id="maf.text" xml:space="preserve">{maf:layout($maf)?text}</ab>
  </xsl:template>

  <xsl:template match="token" mode="ts:write" as="element()">
    <xsl:variable name="start" as="xs:integer?" select="ancestor::maf ! maf:layout(.)?starts(generate-id(current()))"/>
    <xsl:element name="{maf:token-name(.)}">
      <xsl:sequence select="maf:attributes(.)"/>
      <xsl:attribute name="corresp">#string-range(maf.text,{$start},{string-length()})</xsl:attribute>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
