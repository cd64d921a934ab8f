<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the competing analyses of a token in the simplest form that MAF has for them (8.2, 8.3). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A reading is an array of word-forms in a row, since one token may be several words. -->
  <xsl:function name="maf:readings" as="element()*">
    <xsl:param name="readings" as="array(element(wordForm))*"/>
    <xsl:choose>
      <xsl:when test="count($readings) le 1">
        <xsl:sequence select="$readings?*"/>
      </xsl:when>
      <xsl:when test="every $reading in $readings satisfies array:size($reading) eq 1">
        <wfAlt><xsl:sequence select="$readings?*"/></wfAlt>
      </xsl:when>
      <xsl:otherwise>
        <fsm init="S0" final="S1">
          <xsl:sequence select="$readings ! maf:transitions(?*, 'S0', 'S1', 'R' || position() || '.')"/>
        </fsm>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!--
    Tokens, word-forms, alternatives and lattices, one after the other, as transitions from one state to another. The
    states between them are numbered, after a $prefix.
  -->
  <xsl:function name="maf:transitions" as="element(transition)*">
    <xsl:param name="links" as="element()*"/>
    <xsl:param name="from" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:for-each select="$links">
      <xsl:apply-templates select="." mode="maf:transitions">
        <xsl:with-param name="source" select="if (position() eq 1) then $from else $prefix || position() - 1"/>
        <xsl:with-param name="target" select="if (position() eq last()) then $to else $prefix || position()"/>
        <xsl:with-param name="prefix" select="$prefix || position()"/>
      </xsl:apply-templates>
    </xsl:for-each>
  </xsl:function>

  <xsl:mode name="maf:transitions" on-no-match="fail"/>

  <xsl:template match="token | wordForm | wfAlt" mode="maf:transitions" as="element(transition)">
    <xsl:param name="source" as="xs:string"/>
    <xsl:param name="target" as="xs:string"/>
    <transition source="{$source}" target="{$target}"><xsl:sequence select="."/></transition>
  </xsl:template>

  <xsl:template match="fsm" mode="maf:transitions" as="element(transition)*">
    <xsl:param name="source" as="xs:string"/>
    <xsl:param name="target" as="xs:string"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:for-each select="transition">
      <transition source="{if (@source = ../(@init, @tinit)) then $source else $prefix || @source}"
        target="{if (@target = ../(@final, @tfinal)) then $target else $prefix || @target}">
        <xsl:sequence select="*"/>
      </transition>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
