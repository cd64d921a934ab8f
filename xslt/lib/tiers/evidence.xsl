<?xml version="1.0" encoding="UTF-8"?>
<!--
  Notes on each tier of the list what its name and its first values suggest, so that later passes can compare tiers:

    named     one of those in ts:tier-words, or empty; only on a tier that has no role yet
    owner     who seems to speak or act in it, or empty
    values    "phrases", "words", "codes" or "none"
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="lib:evidence" on-no-match="shallow-copy"/>

  <xsl:function name="lib:with-evidence" as="document-node()">
    <xsl:param name="list" as="document-node()"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:apply-templates select="$list" mode="lib:evidence">
      <xsl:with-param name="score" select="$score"/>
      <xsl:with-param name="main-names" select="lib:main-names($list/*/ts:tier)"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:template match="ts:tier" mode="lib:evidence" as="element(ts:tier)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="main-names" as="xs:string*"/>
    <xsl:variable name="annotations" as="element()*"
      select="key('lib:tier', @id, $score)/ts:annotation[position() le $lib:sample-size]"/>
    <xsl:variable name="sample" as="xs:string*" select="$annotations ! normalize-space()[. ne '']"/>
    <xsl:copy>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:if test="not(@role)">
        <xsl:attribute name="named" select="(@kind ! lib:level-of-kind(.), lib:role-by-name(.),
          if (@name = $main-names) then 'utterance' else (),
          if ($annotations and lib:numbers-others(., $sample[not(lib:is-silence(.))])) then 'label' else '')[1]"/>
      </xsl:if>
      <xsl:attribute name="owner"
        select="normalize-space((@speaker-name, @speaker, lib:named-speaker(@name, $main-names))[1])"/>
      <xsl:attribute name="values" select="
        if (empty($sample)) then 'none'
        else if (@coded = 'true' or empty($sample[matches(., '\p{L}')])) then 'codes'
        else if (count($sample[contains(., ' ')]) * 5 gt count($sample)) then 'phrases'
        else 'words'"/>
    </xsl:copy>
  </xsl:template>

  <!-- The entry of ts:tier-words that a kind from a tier map stands for. -->
  <xsl:function name="lib:level-of-kind" as="xs:string?">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
      if ($kind eq 'none') then ()
      else (map {'utterance': 'utterance', 'word': 'word', 'reference': 'label'}($kind), 'annotation')[1]"/>
  </xsl:function>

  <!-- A tier of reference numbers, or of empty paragraphs, with tiers below it. -->
  <xsl:function name="lib:numbers-others" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="sample" as="xs:string*"/>
    <xsl:sequence select="lib:descendant-tiers($tier) and not($tier/@coded)
      and (if (exists($sample)) then lib:are-references($sample) else not($tier/@parent))"/>
  </xsl:function>

  <!-- An empty parent is how a tier map says that there is none. -->
  <xsl:template match="ts:tier[@parent = '']/(@parent | @relation)" mode="lib:evidence"/>

</xsl:stylesheet>
