<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of a generated file. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:function name="odd:generated" as="node()+">
    <xsl:param name="root" as="element()"/>
    <xsl:param name="source" as="xs:string"/>
    <xsl:sequence select="lib:line(0)"/>
    <xsl:comment> Generated from {$source}. Change that, and see docs/reference/validation.md. </xsl:comment>
    <xsl:sequence select="lib:line(0)"/>
    <xsl:copy select="$root">
      <xsl:sequence select="@*, lib:indented(*, 1), lib:line(0)"/>
    </xsl:copy>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:function>

</xsl:stylesheet>
