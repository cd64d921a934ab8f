<?xml version="1.0" encoding="UTF-8"?>
<!--
  A tagger hands back the times that we wrote in CoNLL-U's MISC. They stand on the transcript's timeline, so merge.xsl
  makes no annotation of them. Any other time is the tagger's own, and is brought in.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="alignment.xsl"/>

  <xsl:template match="f[@name = 'misc'][string[contains(., 'Align')]]" mode="bridge:member" as="element(tei:f)?">
    <xsl:param name="matches" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:variable name="tokens" as="element()*"
      select="parent::fs/parent::wordForm ! ud:tokens-of(.) ! $matches(generate-id())"/>
    <xsl:variable name="known" as="xs:string*"
      select="$tokens ! bridge:times-by-token(ancestor::tei:u[1])(generate-id()) ! tokenize(., '\|')"/>
    <xsl:variable name="items" as="xs:string*" select="tokenize(string, '\|')[not(. = $known)]"/>
    <xsl:if test="exists($items)">
      <f name="misc"><string>{string-join($items, '|')}</string></f>
    </xsl:if>
  </xsl:template>

  <!-- By the generate-id() of a token. Times that stand in a treebank's word-forms have to go into the new ones. -->
  <xsl:function name="bridge:times-by-token" as="map(xs:string, xs:string?)" cache="yes">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="atoms" as="node()*" select="bridge:atoms($u)"/>
    <xsl:variable name="times" as="map(xs:integer, xs:string)" select="
      if ($u/../tei:spanGrp//tei:f[@name = 'misc'][contains(., 'Align')]) then map {}
      else bridge:alignments($u, $atoms)"/>
    <xsl:variable name="slots" as="element()*" select="bridge:slots($atoms)"/>
    <xsl:sequence select="
      map:merge(for $n in map:keys($times) return $slots[$n] ! map:entry(generate-id(), $times($n)))"/>
  </xsl:function>

</xsl:stylesheet>
