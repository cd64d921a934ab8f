<?xml version="1.0" encoding="UTF-8"?>
<!-- The tags and features of Universal Dependencies, their names in MAF, and the ids of tokens. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="ud:categories" as="element()+" select="doc('categories.xml')/*/*"/>
  <xsl:variable name="ud:universal-tags" as="xs:string+" select="$ud:categories[@name = 'pos']/*/@name"/>

  <!-- The name of a feature is an XML name in MAF, so Number[psor] has its layer after a full stop: Number.psor. -->
  <xsl:function name="ud:name-in-maf" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="replace($name, '\[(.*)\]$', '.$1')"/>
  </xsl:function>

  <xsl:function name="ud:name-in-feats" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="replace($name, '^([A-Z][^.]*)\.([a-z0-9]+)$', '$1[$2]')"/>
  </xsl:function>

  <!-- Whether one of our readers has made up the id of a token. Such an id is not written to other formats. -->
  <xsl:function name="ud:is-generated-id" as="xs:boolean">
    <xsl:param name="id" as="xs:string?"/>
    <xsl:sequence select="starts-with($id, 'ud-')"/>
  </xsl:function>

</xsl:stylesheet>
