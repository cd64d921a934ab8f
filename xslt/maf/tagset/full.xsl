<?xml version="1.0" encoding="UTF-8"?>
<!--
  Replaces compact tags (7.3) by full feature structures (7.2). The libraries stay, so compact.xsl finds the same tags
  again.

    java -jar saxon-he.jar -xsl:full.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:include href="../common/root.xsl"/>
  <xsl:include href="../variants/core.xsl"/>
  <xsl:include href="definitions.xsl"/>

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="wordForm[@tag or fs]" as="element(wordForm)">
    <xsl:variable name="undefined" as="xs:string*" select="maf:undefined-tags(.)"/>
    <xsl:variable name="full" as="element(fs)" select="maf:spelled-out(.)"/>
    <xsl:copy>
      <xsl:sequence select="@* except @tag"/>
      <xsl:if test="exists($undefined)">
        <xsl:attribute name="tag" select="$undefined"/>
        <xsl:sequence select="ts:warn('undefined-tag', 'A tag that no library defines stays as it is.', .)"/>
      </xsl:if>
      <xsl:apply-templates select="* except fs | comment()"/>
      <xsl:if test="fs or $full/(* | @*)">
        <xsl:sequence select="$full"/>
      </xsl:if>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
