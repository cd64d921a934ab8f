<?xml version="1.0" encoding="UTF-8"?>
<!-- What the readers and writers of the variants share: the files that a document names, pointers, and offsets. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Where the source is, for finding the files that it names. The Python driver sets
    it.</xd:desc></xd:doc>
  <xsl:param name="source-uri" as="xs:string?" select="()"/>

  <!-- A document from elsewhere must not make us read any file on the disk, let alone one on the network. -->
  <xsl:function name="maf:companion" as="xs:string?">
    <xsl:param name="link" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="base" as="xs:string?"
      select="($source-uri, $node/root()/base-uri())[starts-with(., 'file:')][1]"/>
    <xsl:if test="$base and not(matches(lower-case($link), '^[/\\]|:|(^|[/\\])(\.|%2e){2}([/\\]|$)|%2f|%5c'))">
      <xsl:sequence select="string(resolve-uri(iri-to-uri($link), $base))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="maf:pointers" as="xs:string*">
    <xsl:param name="list" as="attribute()*"/>
    <xsl:sequence select="$list ! tokenize(.) ! (if (matches(., '[#:/]')) then . else '#' || .)"/>
  </xsl:function>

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
