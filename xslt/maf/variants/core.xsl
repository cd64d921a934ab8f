<?xml version="1.0" encoding="UTF-8"?>
<!-- What the readers and writers of the variants share: the files that a document names, and offsets. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../lib/companions.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <!-- The tokens of which only the offsets are known. -->
  <xsl:function name="maf:textless-tokens" as="element(token)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="$maf//token[@from ne @to][not(text())]"/>
  </xsl:function>

  <!-- What the primary text has at a token's offsets. -->
  <xsl:function name="maf:text-at" as="xs:string">
    <xsl:param name="token" as="element(token)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="substring($text, number($token/@from) + 1, number($token/@to) - number($token/@from))"/>
  </xsl:function>

</xsl:stylesheet>
