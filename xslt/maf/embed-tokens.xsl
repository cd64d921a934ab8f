<?xml version="1.0" encoding="UTF-8"?>
<!--
  Moves tokens into the word-forms that they belong to: the inverse of lattice/separate.xsl. A token stays outside
  if another word-form shares it, or if moving it would change the order of the tokens.

    java -jar saxon-he.jar -xsl:embed-tokens.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="lattice/chart.xsl"/>
  <xsl:include href="variants/core.xsl"/>

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:key name="maf:users" match="wordForm" use="lib:targets(@tokens)"/>

  <xsl:template match="/" as="element(maf)">
    <xsl:variable name="maf" as="element(maf)" select="lattice:separated(.)"/>
    <xsl:copy select="$maf">
      <xsl:sequence select="@*"/>
      <!-- A run of tokens, and the word-forms that follow it. -->
      <xsl:for-each-group select="* | comment()" group-starting-with="token[preceding-sibling::*[1][not(self::token)]]">
        <xsl:variable name="run" as="element(token)*" select="current-group()[self::token]"/>
        <xsl:variable name="words" as="element(wordForm)*" select="current-group()[self::wordForm][@tokens]"/>
        <xsl:variable name="in-order" as="xs:boolean"
          select="deep-equal($run ! string(@xml:id), $words ! lib:targets(@tokens))"/>
        <xsl:variable name="unshared" as="xs:boolean"
          select="every $token in $run satisfies count(key('maf:users', $token/@xml:id, $maf)) eq 1"/>
        <xsl:variable name="embeddable" as="xs:boolean"
          select="not(current-group()/self::fsm) and $in-order and $unshared"/>
        <xsl:for-each select="if ($embeddable) then current-group() except $run else current-group()">
          <xsl:sequence select="$maf:line"/>
          <xsl:apply-templates select=".">
            <xsl:with-param name="embed" select="$embeddable"/>
          </xsl:apply-templates>
        </xsl:for-each>
      </xsl:for-each-group>
      <xsl:sequence select="lib:line(0)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="maf/wordForm" as="element(wordForm)">
    <xsl:param name="embed" as="xs:boolean"/>
    <xsl:variable name="maf" as="element(maf)" select=".."/>
    <xsl:copy>
      <xsl:sequence select="
        if ($embed) then (@* except @tokens, lib:targets(@tokens) ! key('maf:token', '#' || ., $maf)) else @*"/>
      <xsl:sequence select="node()"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
