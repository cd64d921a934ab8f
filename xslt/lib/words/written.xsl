<?xml version="1.0" encoding="UTF-8"?>
<!-- What the score carries of tokens
  and their annotations. A writer that leaves out one of its tiers says so itself. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- These say how we have read a tier. A tier that the words step has made repeats the speaker of its words. -->
  <xsl:template mode="lib:subtract" priority="6" match="
    tei:catDesc/tei:term[@type = ('kind', 'level', 'markup', 'declared-role')]
    | tei:category[tei:catDesc/tei:term/@type = 'derived']"/>

  <xsl:template match="tei:u//*[self::tei:w
    or self::tei:pc][not(ancestor::tei:w)]/(@norm | @lemma | @pos | @msd | @ana)"
    mode="lib:subtract" priority="6"/>

  <xsl:template match="tei:u//tei:anchor[@type = 'word'][lib:is-in-worded-tier(.)]" mode="lib:subtract" priority="6">
    <xsl:apply-templates select="@* except (@type, @synch, @corresp)" mode="#current"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" priority="6" match="
    tei:u//(tei:w | tei:pc | tei:pause | tei:incident)/@corresp[lib:is-in-worded-tier(..)]
    | tei:w/tei:m/@baseForm
    | tei:u/tei:pause[@xml:id][lib:is-in-worded-tier(.)]/(@n | @rend | @dur)"/>

  <xsl:template match="tei:u//tei:w/tei:m" mode="lib:subtract" priority="6">
    <xsl:call-template name="lib:written"/>
  </xsl:template>

  <xsl:function name="lib:is-in-worded-tier" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="lib:has-worded-tier($element/ancestor::tei:u[1])"/>
  </xsl:function>

  <xsl:function name="lib:has-worded-tier" as="xs:boolean" cache="yes">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="exists(id(lib:tier-id($u), $u)/self::tei:category ! lib:markup(.))"/>
  </xsl:function>

  <!-- The label of a silence between the blocks is its value in the word tier. -->
  <xsl:template match="(tei:body | tei:div)/tei:pause[id(lib:target(@ana))/self::tei:category ! lib:markup(.)]/@rend"
    mode="lib:subtract" priority="6"/>

  <!-- Which tokens a span is about follows from its times, and a word's number from its place in the tier. -->
  <xsl:template mode="lib:subtract" priority="6" match="
    tei:spanGrp/tei:span/@corresp[lib:span-tier(..)?is-of-tokens]
    | tei:spanGrp/tei:span/@n[lib:span-tier(..)?kind eq 'word']"/>

  <xsl:template match="tei:spanGrp[@subtype = 'wording']/(@type | @subtype)" mode="lib:subtract" priority="6"/>

  <!-- A word-form's features are tiers. Its parts are not. -->
  <xsl:template match="tei:spanGrp[@type = 'wordForm']/tei:span/(@n | @subtype[. = 'sentence'] | tei:fs)"
    mode="lib:subtract"
    priority="7"/>

</xsl:stylesheet>
