<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of a CoNLL-U or CoNLL-UL file, for diff and roundtrip: its sentences, each with its lines and their
  columns.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ts="urn:tei-spoken"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:import href="../../../lib/facts.xsl"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <ts:facts ts:origin="conllu">
      <xsl:for-each select="tokenize(ts:source-text(), '\n\s*\n')[normalize-space()]">
        <sentence ts:key="{position()}">
          <xsl:for-each select="tokenize(., '\n')[normalize-space()]">
            <xsl:sequence select="if (starts-with(., '#')) then ud:comment(.) else ud:row(tokenize(., '\t'))"/>
          </xsl:for-each>
        </sentence>
      </xsl:for-each>
    </ts:facts>
  </xsl:template>

  <xsl:function name="ud:comment" as="element(comment)">
    <xsl:param name="line" as="xs:string"/>
    <comment ts:key="{normalize-space(substring(substring-before($line, '='), 2))}">{$line}</comment>
  </xsl:function>

  <xsl:function name="ud:row" as="element(word)">
    <xsl:param name="fields" as="xs:string+"/>
    <xsl:variable name="names" as="xs:string+" select="tokenize(
      if (count($fields) eq 3) then 'id form misc'
      else if (count($fields) eq 9) then 'id to form lemma upos xpos feats misc anchors'
      else 'id form lemma upos xpos feats head deprel deps misc')"/>
    <word ts:key="{$fields[1]}">
      <xsl:for-each select="2 to count($fields)">
        <xsl:variable name="i" as="xs:integer" select="."/>
        <xsl:attribute name="{($names[$i], 'column' || $i)[1]}" select="$fields[$i]"/>
      </xsl:for-each>
    </word>
  </xsl:function>

</xsl:stylesheet>
