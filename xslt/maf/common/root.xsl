<?xml version="1.0" encoding="UTF-8"?>
<!-- What every stylesheet that takes or gives MAF needs: its root, its definitions, and its line breaks. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="maf:definition" match="*[@xml:id][not(self::token or self::wordForm)]" use="@xml:id"/>

  <xsl:key name="maf:token" match="token[@xml:id]" use="'#' || @xml:id"/>

  <!-- What stands in front of a child of the root, and in front of a grandchild. -->
  <xsl:variable name="maf:line" as="text()" select="lib:line(1)"/>
  <xsl:variable name="maf:inner-line" as="text()" select="lib:line(2)"/>

  <xsl:function name="maf:root" as="element(maf)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:sequence select="lib:expect-root($document, QName('http://www.iso.org/ns/MAF', 'maf'), 'a MAF document')"/>
  </xsl:function>

  <xsl:function name="maf:pointers" as="xs:string*">
    <xsl:param name="list" as="attribute()*"/>
    <xsl:sequence select="$list ! tokenize(.) ! (if (matches(., '[#:/]')) then . else '#' || .)"/>
  </xsl:function>

  <!-- The pointers of a word-form that lead to no token of its document, as one string. -->
  <xsl:function name="maf:unknown-tokens" as="xs:string">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="root" as="node()" select="root($word-form)"/>
    <xsl:variable name="first" as="element()?" select="id(substring($word-form/@tokens, 2), $root)[1]"/>
    <xsl:sequence select="
      if ($first/self::token and $word-form/@tokens eq '#' || $first/@xml:id) then ''
      else string-join(tokenize($word-form/@tokens)[not(key('maf:token', '#' || lib:target(.), $root))], ' ')"/>
  </xsl:function>

</xsl:stylesheet>
