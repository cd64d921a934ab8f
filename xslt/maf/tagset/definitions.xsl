<?xml version="1.0" encoding="UTF-8"?>
<!--
  Resolves the pointers of compact tags (7.3) into the libraries (7.4) of the document, or of the file that
  tagset/@ref names.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="maf:definition" match="*[@xml:id][not(self::token or self::wordForm)]" use="@xml:id"/>
  <xsl:mode name="maf:spell-out" on-no-match="shallow-copy"/>

  <xsl:variable name="maf:external" as="document-node()?"
    select="/*/tagset/@ref ! maf:library(tokenize(., '#')[1], .)"/>

  <xsl:function name="maf:library" as="document-node()?">
    <xsl:param name="link" as="xs:string?"/>
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$link[.] ! maf:companion(., $node)[doc-available(.)] ! doc(.)"/>
  </xsl:function>

  <xsl:function name="maf:definition" as="element()?">
    <xsl:param name="pointer" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="id" as="xs:string" select="substring-after($pointer, '#')"/>
    <xsl:sequence select="((if (starts-with($pointer, '#')) then (root($node), $maf:external)
      else maf:library(substring-before($pointer, '#'), $node)) ! key('maf:definition', $id, .))[1]"/>
  </xsl:function>

  <xsl:function name="maf:unresolved" as="xs:string*">
    <xsl:param name="tag" as="attribute()?"/>
    <xsl:sequence select="maf:pointers($tag)[not(maf:definition(., $tag)/(self::*:f | self::*:fs))]"/>
  </xsl:function>

  <!-- All that a word-form's tag and fs say, with no pointer left that can be resolved. -->
  <xsl:function name="maf:spelled-out" as="element(fs)">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="sources" as="element()*"
      select="maf:pointers($word-form/@tag) ! maf:definition(., $word-form)[self::*:f or self::*:fs], $word-form/fs"/>
    <xsl:variable name="copies" as="element()*">
      <xsl:apply-templates select="$sources" mode="maf:spell-out"/>
    </xsl:variable>
    <fs>
      <xsl:sequence select="$copies/self::fs/@*, $word-form/fs/@xml:id, $copies ! (self::f, self::fs/*)"/>
    </fs>
  </xsl:function>

  <!-- $via are the definitions that are being spelled out: one that contains itself keeps its pointer. -->
  <xsl:template match="*" mode="maf:spell-out" as="element()">
    <xsl:param name="via" as="element()*" select="()"/>
    <xsl:variable name="inside" as="element()+" select="$via, ."/>
    <xsl:variable name="pointers" as="xs:string*" select="maf:pointers(@fVal | @feats)"/>
    <xsl:variable name="open" as="xs:string*" select="$pointers[not(maf:definition(., current()) except $inside)]"/>
    <xsl:element name="{local-name()}">
      <xsl:sequence select="@* except (@xml:id, @fVal, @feats)"/>
      <xsl:if test="exists($open)">
        <xsl:attribute name="{name((@fVal, @feats)[1])}" select="$open"/>
      </xsl:if>
      <xsl:apply-templates mode="#current" select="
        $pointers[not(. = $open)] ! maf:definition(., current()), if (* or exists($pointers)) then * else text()">
        <xsl:with-param name="via" select="$inside"/>
      </xsl:apply-templates>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
