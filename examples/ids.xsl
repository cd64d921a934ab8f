<?xml version="1.0" encoding="UTF-8"?>
<!-- A project's scheme of ids: each element's name and its number among its like, such as ht_u3. -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:ts="urn:tei-spoken" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/tei/normalize.xsl"/>

  <xsl:function name="ts:id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:value-of>ht_{local-name($element)}<xsl:number select="$element" level="any"/></xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
