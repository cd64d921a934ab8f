<?xml version="1.0" encoding="UTF-8"?>
<!-- What CoNLL-U holds beyond what maf/common/written.xsl and written-features.xsl claim. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template mode="lib:subtract" match="
    token/@join[. ne 'overlap'] | token/@form | token/@phonetic | token/@transcription | token/@transliteration
    | token/@ts:sentence | token/@ts:misc | token/@ts:columns | token/@ts:verbatim | maf/@ts:closing"/>

  <xsl:template match="wordForm/wordForm[ud:is-morpheme(.)]" mode="lib:subtract">
    <xsl:apply-templates select="@*, node()" mode="#current"/>
  </xsl:template>

  <!-- Most of a document has these shapes, and one rule for each spares many. -->
  <xsl:template match="token[not(* or @* except (@xml:id, @ts:misc, @ts:sentence))]" mode="lib:subtract"/>

  <xsl:template match="maf/wordForm[@tokens/key('maf:token', .)][not(@* except (@tokens, @lemma, @form, @tag))]"
    mode="lib:subtract">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="fs[not(@*)]" mode="lib:subtract">
    <xsl:if test="* except f or f/@* except f/@name or f/*[not(self::symbol or self::string) or @* except @value]">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
