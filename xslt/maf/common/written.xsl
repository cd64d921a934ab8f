<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a target that is no variant of MAF leaves over (lib/base/leftovers.xsl). These rules claim what all such targets
  hold: the text of tokens, the word-forms on them, and the shape of lattices. A writer claims more by rules of its own
  with a priority of 0 or more, or by including written-features.xsl.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="maf:report-losses" as="empty-sequence()">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="lib:report-leftovers(lib:leftovers($maf))"/>
  </xsl:function>

  <xsl:template match="maf | tagset | wordForm | wfAlt | fsm | transition" mode="lib:subtract" priority="-3">
    <xsl:apply-templates select="@*, node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="token" mode="lib:subtract" priority="-3">
    <xsl:apply-templates select="@*, *" mode="#current"/>
  </xsl:template>

  <!-- Ids and the names of states serve only to link things, and each link is accounted for where it stands. -->
  <xsl:template mode="lib:subtract" priority="-2" match="
    @xml:id | fsm/@init | fsm/@final | fsm/@tinit | fsm/@tfinal | transition/@source | transition/@target"/>

  <xsl:template match="wordForm/@tokens" mode="lib:subtract" priority="-2" as="map(*)?">
    <xsl:if test="maf:unknown-tokens(..)">
      <xsl:sequence select="lib:leftover(., 'dangling-reference', 'names a token that the document does not have')"/>
    </xsl:if>
  </xsl:template>

  <!-- Tokens. -->

  <xsl:template match="token/@form | token/@phonetic | token/@transcription | token/@transliteration"
    mode="lib:subtract" priority="-3" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-token-details', 'is left out')"/>
  </xsl:template>

  <xsl:template match="token/@join" mode="lib:subtract" priority="-3" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-join', 'is left out')"/>
  </xsl:template>

  <xsl:template match="token/@ts:sentence" mode="lib:subtract" priority="-3" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-sentences', 'marks a sentence, and is left out with its comments')"/>
  </xsl:template>

  <!-- A token without text is written as its form, and "no" is the default. -->
  <xsl:template match="token[not(string())]/@form | token/@join[. = 'no']" mode="lib:subtract" priority="-2"/>

  <!-- This only tells the writer of CoNLL-U not to mend a sentence. -->
  <xsl:template match="token/@ts:verbatim" mode="lib:subtract" priority="-2"/>

  <!-- Word-forms and lattices. -->

  <xsl:template match="wordForm/@form | wordForm/@lemma | wordForm/@tag | wordForm/fs" mode="lib:subtract"
    priority="-3" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-annotation', 'is left out')"/>
  </xsl:template>

  <xsl:template match="wordForm/@entry" mode="lib:subtract" priority="-3" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-entry', 'is left out')"/>
  </xsl:template>

  <xsl:template match="wordForm/wordForm" mode="lib:subtract" priority="-2" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-compound', 'is a part of a compound, and is left out')"/>
  </xsl:template>

  <xsl:template match="transition/@*" mode="lib:subtract" priority="-3" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-scores', 'is left out')"/>
  </xsl:template>

  <!-- A library says nothing of the text but through the tags that name its entries. -->
  <xsl:template match="tagset/fLib | tagset/fvLib" mode="lib:subtract" priority="-3"/>

  <xsl:template match="tagset/dcs[maf:is-implied(.)]" mode="lib:subtract" priority="-2"/>

  <!-- Whether a link to a data category is one that follows from UD's own names, as the reader of CoNLL-U makes it. -->
  <xsl:function name="maf:is-implied" as="xs:boolean">
    <xsl:param name="dcs" as="element(dcs)"/>
    <xsl:variable name="names" as="xs:string*"
      select="tokenize(replace($dcs/@local, '^([A-Z][^.]*)\.([a-z]+)', '$1[$2]'), '\.')"/>
    <xsl:variable name="feature" as="element()*" select="doc('../ud/categories.xml')/*/*[@name = $names[1]]"/>
    <xsl:variable name="entry" as="element()*"
      select="if ($names[2]) then $feature/*[@name = $names[2]] else $feature"/>
    <xsl:sequence select="
      not($dcs/@desc) and $entry[$dcs/@registered = 'dcs:morphosyntax:' || @category][$dcs/@rel = (@rel, 'eq')[1]]"/>
  </xsl:function>

</xsl:stylesheet>
