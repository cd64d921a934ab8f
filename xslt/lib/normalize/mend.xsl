<?xml version="1.0" encoding="UTF-8"?>
<!-- Mends what other programs write and TEI refuses. A value that has no legal place moves to @n. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- header.xsl puts it where it belongs. -->
  <xsl:template match="titleStmt[publicationStmt]" mode="norm:header">
    <titleStmt><xsl:apply-templates select="@*, * except publicationStmt" mode="#current"/></titleStmt>
  </xsl:template>

  <xsl:template match="list[*/following-sibling::head]" mode="norm:header">
    <list><xsl:apply-templates select="@*, head, * except head" mode="#current"/></list>
  </xsl:template>

  <!-- Seconds, with or without their unit. -->
  <xsl:template match="@dur[not(. castable as xs:duration)]" mode="norm:header norm:copy">
    <xsl:variable name="seconds" as="xs:decimal?" select="lib:number(replace(., '^PT|\s*[sS]$', ''))[. ge 0]"/>
    <xsl:if test="empty($seconds)">
      <xsl:next-match/>
    </xsl:if>
    <xsl:for-each select="$seconds">
      <xsl:attribute name="dur">PT{.}S</xsl:attribute>
    </xsl:for-each>
  </xsl:template>

  <xsl:template mode="norm:header norm:copy" priority="0.25"
    match="@dur[not(. castable as xs:duration)] | age/@value[not(. castable as xs:nonNegativeInteger)]
    | transcriptionDesc/@version[not(matches(., '^[0-9]+[a-z]*[0-9]*(\.[0-9]+[a-z]*[0-9]*){0,3}$'))]">
    <xsl:attribute name="n" select="../@n, ."/>
  </xsl:template>

  <xsl:template match="@scheme[matches(., '\s')]" mode="norm:header">
    <xsl:attribute name="scheme" select="iri-to-uri(.)"/>
  </xsl:template>

</xsl:stylesheet>
