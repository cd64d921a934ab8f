<?xml version="1.0" encoding="UTF-8"?>
<!--
  Resolves the pointers of compact tags (7.3) into the libraries (7.4) of the document, or of the file that
  tagset/@ref names.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The file that the tagset of a document names, if it can be read. -->
  <xsl:function name="maf:external-tagset" as="document-node()?" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:sequence select="$root/*/tagset/@ref ! maf:library(tokenize(., '#')[1], .)"/>
  </xsl:function>

  <xsl:function name="maf:library" as="document-node()?">
    <xsl:param name="link" as="xs:string?"/>
    <xsl:param name="node" as="node()"/>
    <xsl:if test="$link">
      <xsl:sequence select="lib:companion($link, $node)[doc-available(.)] ! doc(.)"/>
    </xsl:if>
  </xsl:function>

  <!-- What a pointer at $node names. One without a file is looked up beside $node, and then in the external tagset. -->
  <xsl:function name="maf:definition" as="element()?">
    <xsl:param name="pointer" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:param name="external" as="document-node()?"/>
    <xsl:variable name="libraries" as="node()*" select="
      if (starts-with($pointer, '#')) then (root($node)/self::document-node(), $external)
      else maf:library(substring-before($pointer, '#'), $node)"/>
    <xsl:sequence select="($libraries ! key('maf:definition', substring-after($pointer, '#'), .))[1]"/>
  </xsl:function>

  <!-- The f or fs that one tag of a word-form names. -->
  <xsl:function name="maf:tag-definition" as="element()?">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:sequence select="
      maf:definition($tag, $word-form, maf:external-tagset(root($word-form)))[self::*:f or self::*:fs]"/>
  </xsl:function>

  <xsl:function name="maf:undefined-tags" as="xs:string*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:sequence select="maf:pointers($word-form/@tag)[not(maf:tag-definition(., $word-form))]"/>
  </xsl:function>

  <!-- All that a word-form's tag and fs say, with no pointer left that can be resolved. -->
  <xsl:function name="maf:spelled-out" as="element(fs)">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="copies" as="element()*">
      <xsl:apply-templates select="maf:pointers($word-form/@tag) ! maf:tag-definition(., $word-form), $word-form/fs"
        mode="maf:spell-out">
        <xsl:with-param name="external" select="maf:external-tagset(root($word-form))" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <fs>
      <xsl:sequence select="$copies/self::fs/@*, $word-form/fs/@xml:id, $copies ! (self::f, self::fs/*)"/>
    </fs>
  </xsl:function>

  <xsl:mode name="maf:spell-out" on-no-match="shallow-copy"/>

  <!-- A pointer stays if it names nothing, or one of the definitions that are being expanded. -->
  <xsl:template match="*" mode="maf:spell-out" as="element()">
    <xsl:param name="external" as="document-node()?" tunnel="yes"/>
    <xsl:param name="expanding" as="element()*"/>
    <xsl:variable name="enclosing" as="element()+" select="$expanding, ."/>
    <xsl:variable name="pointers" as="xs:string*" select="maf:pointers(@fVal | @feats)"/>
    <xsl:variable name="staying" as="xs:string*"
      select="$pointers[not(maf:definition(., current(), $external) except $enclosing)]"/>
    <xsl:variable name="definitions" as="element()*"
      select="$pointers[not(. = $staying)] ! maf:definition(., current(), $external)"/>
    <xsl:element name="{local-name()}">
      <xsl:sequence select="@* except (@xml:id, @fVal, @feats)"/>
      <xsl:if test="exists($staying)">
        <xsl:attribute name="{name((@fVal, @feats)[1])}" select="$staying"/>
      </xsl:if>
      <xsl:apply-templates select="$definitions, if (* or exists($pointers)) then * else text()" mode="#current">
        <xsl:with-param name="expanding" select="$enclosing"/>
      </xsl:apply-templates>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
