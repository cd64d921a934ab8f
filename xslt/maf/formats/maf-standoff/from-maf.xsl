<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes stand-off MAF (5.5), and its primary text beside it. The reader is that of "maf".

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:inline.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../maf/from-maf.xsl"/>
  <xsl:include href="../../variants/offsets.xsl"/>

  <!-- Offsets are all that is known of some tokens, so they stay. -->
  <xsl:template match="maf[maf:textless-tokens(.)]" mode="ts:write" priority="1">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="maf" mode="ts:write">
    <xsl:variable name="path" as="xs:string" select="($output-name, $source-name, 'primary')[1]"/>
    <xsl:variable name="name" as="xs:string" select="encode-for-uri(tokenize($path, '[/\\]')[last()]) || '.txt'"/>
    <xsl:sequence select="maf:report-layout(.), lib:report-leftovers(lib:leftovers(.//token/*))"/>
    <xsl:copy>
      <xsl:sequence select="@* except @ts:after"/>
      <xsl:attribute name="document" select="$name"/>
      <xsl:attribute name="addressing" select="'char_offset'"/>
      <xsl:result-document href="{$name}" method="text" encoding="UTF-8">
        <xsl:value-of select="maf:layout(.)?text"/>
      </xsl:result-document>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="token" mode="ts:write" as="element(token)">
    <xsl:variable name="from" as="xs:integer" select="maf:layout(/maf)?starts(generate-id())"/>
    <xsl:copy>
      <xsl:sequence select="@* except (@ts:before, @ts:back)"/>
      <xsl:attribute name="from" select="$from"/>
      <xsl:attribute name="to" select="$from + string-length()"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
