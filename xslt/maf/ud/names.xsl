<?xml version="1.0" encoding="UTF-8"?>
<!-- The name of a feature is an XML name in MAF, so UD's Number[psor] has its layer after a full stop: Number.psor. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="ud:name-in-maf" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="replace($name, '\[(.*)\]$', '.$1')"/>
  </xsl:function>

  <xsl:function name="ud:name-in-feats" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="replace($name, '^([A-Z][^.]*)\.([a-z0-9]+)$', '$1[$2]')"/>
  </xsl:function>

</xsl:stylesheet>
