<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader and the writer of CoNLL-U both need to know: its columns, and what each may hold. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="ud:standard-columns" as="xs:string+"
    select="'id', 'form', 'lemma', 'upos', 'xpos', 'feats', 'head', 'deprel', 'deps', 'misc'"/>

  <!--
    CoNLL-U Plus names its columns in its first comment. One of its own is a feature of the word-form, with a name
    that no other feature has: PARSEME:MWE is "column.PARSEME.MWE".
  -->
  <xsl:function name="ud:declared-columns" as="xs:string+">
    <xsl:param name="comments" as="xs:string*"/>
    <xsl:variable name="declaration" as="xs:string?" select="$comments[matches(., '^#\s*global\.columns\s*=')][1]"/>
    <xsl:variable name="names" as="xs:string*" select="tokenize(substring-after($declaration, '='))"/>
    <xsl:variable name="columns" as="xs:string*" select="$names ! (
      if (lower-case(.) = $ud:standard-columns) then lower-case(.)
      else 'column.' || replace(., '[^A-Za-z0-9_-]', '.'))"/>
    <xsl:sequence select="if (exists($columns)) then $columns else $ud:standard-columns"/>
  </xsl:function>

  <!-- The columns in which a multiword token seldom has anything. -->
  <xsl:function name="ud:word-columns" as="xs:string*">
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:sequence select="$columns[not(. = ('id', 'form', 'misc'))]"/>
  </xsl:function>

  <!-- Whether a text is features as UD writes them, such as "Case=Dat|Number[psor]=Sing". -->
  <xsl:function name="ud:are-features" as="xs:boolean" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text || '|', '^([A-Z][A-Za-z0-9_-]*(\[[a-z0-9]+\])?=[^|\s\p{Z}]+\|)+$')"/>
  </xsl:function>

  <!-- Text is in NFC. Only a form, a lemma and MISC may have spaces, and those only one by one within them. -->
  <xsl:function name="ud:legal-field" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="column" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize(normalize-unicode($text), '[\s\p{Z}&#x85;]+')[.]"/>
    <xsl:variable name="may-have-spaces" as="xs:boolean"
      select="$column = ('form', 'lemma', 'misc') or starts-with($column, 'column.')"/>
    <xsl:sequence select="
      if (exists($words)) then string-join($words, if ($may-have-spaces) then ' ' else '_') else '_'"/>
  </xsl:function>

  <!-- Most text is legal in every column, and this is quick to tell. -->
  <xsl:function name="ud:is-simple" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="not(matches($text, '[^!-~¡-ɏЀ-џ]'))"/>
  </xsl:function>

</xsl:stylesheet>
