<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the score carries of tokens and their annotations. A writer that leaves out one of its tiers says so itself.
  Saxon tries the predicate of a pattern's last step first, so one that needs its element stands on that element.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template mode="lib:subtract" priority="6" match="
    @norm[lib:is-of-token(.)][not(lib:is-notation(.))] | @lemma[lib:is-of-token(.)] | @pos[lib:is-of-token(.)]
    | @msd[lib:is-of-token(.)] | @ana[lib:is-of-token(.)]"/>

  <xsl:function name="lib:is-of-token" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="
      exists($attribute/parent::*[self::tei:w or self::tei:pc][ancestor::tei:u][not(ancestor::tei:w)])"/>
  </xsl:function>

  <xsl:template match="tei:u//tei:w/tei:m" mode="lib:subtract" priority="6">
    <xsl:apply-templates select="@* except @baseForm, *" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:anchor[@type = 'word'][lib:is-in-worded-tier(.)]" mode="lib:subtract" priority="6">
    <xsl:apply-templates select="@* except (@type, @synch, @corresp)" mode="#current"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" priority="6" match="
    tei:w[lib:is-in-worded-tier(.)]/@corresp | tei:pc[lib:is-in-worded-tier(.)]/@corresp
    | tei:incident[lib:is-in-worded-tier(.)]/@corresp | tei:pause[lib:is-in-worded-tier(.)]/@corresp"/>

  <!-- A pause that was a word of its tier keeps its label, and has the length of its times. -->
  <xsl:template mode="lib:subtract" priority="6" match="
    tei:pause[@xml:id][lib:is-in-worded-tier(.)]/@n | tei:pause[@xml:id][lib:is-in-worded-tier(.)]/@rend
    | tei:pause[@xml:id][lib:is-in-worded-tier(.)]/@dur"/>

  <xsl:function name="lib:is-in-worded-tier" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($element/ancestor::tei:u[1] ! id(lib:tier-id(.))/self::tei:category ! lib:markup(.))"/>
  </xsl:function>

  <!-- The label of a silence between the blocks is its value in the word tier. -->
  <xsl:template match="tei:pause[@rend][id(lib:target(@ana))/self::tei:category ! lib:markup(.)]" mode="lib:subtract"
    priority="6">
    <xsl:apply-templates select="@* except @rend" mode="#current"/>
  </xsl:template>

  <!-- Which tokens a span is about follows from its times, and a word's number from its place in the tier. -->
  <xsl:template mode="lib:subtract" priority="6" match="
    tei:span[boolean(lib:span-tier(.)?is-of-tokens)]/@corresp | tei:span[lib:span-tier(.)?kind eq 'word']/@n"/>

  <xsl:template mode="lib:subtract" priority="6"
    match="tei:spanGrp[@subtype = 'wording']/@type | tei:spanGrp[@subtype = 'wording']/@subtype"/>

  <!-- A word-form's features are tiers. Its parts are not. -->
  <xsl:template mode="lib:subtract" priority="7" match="
    tei:spanGrp[@type = 'wordForm']/tei:span/@n | tei:spanGrp[@type = 'wordForm']/tei:span/@subtype[. = 'sentence']"/>

  <xsl:template match="tei:spanGrp[@type = 'wordForm']/tei:span/tei:span" mode="lib:subtract" priority="7" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-compound', 'is a part of a compound word-form, and is left out')"/>
  </xsl:template>

  <!-- A tier has the names and values of features. The bridge from MAF marks tags and namesakes in @n. -->
  <xsl:template match="tei:spanGrp[@type = 'wordForm']/tei:span/tei:fs" mode="lib:subtract" priority="7">
    <xsl:variable name="further" as="attribute()*"
      select=".//@*[not(name() = ('name', 'value', 'xml:id') or name() eq 'n' and matches(., '^#|^feature$'))]"/>
    <xsl:sequence select="$further ! lib:leftover(., 'lost-attribute', 'is left out')"/>
    <xsl:sequence select="descendant::*[local-name() = ('vColl', 'vMerge', 'vNot', 'vLabel', 'default')]
      ! lib:leftover(., 'maf-value', 'is left out, and only the values in it are written')"/>
  </xsl:template>

</xsl:stylesheet>
