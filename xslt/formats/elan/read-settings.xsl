<?xml version="1.0" encoding="UTF-8"?>
<!-- What TEI has no place for, as xenoData. restore.xsl takes it back. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="elan:settings" as="element(tei:xenoData)*">
    <xsl:param name="eaf" as="element(ANNOTATION_DOCUMENT)"/>
    <xsl:variable name="frame" as="element()*" select="
      $eaf, $eaf/HEADER, $eaf/HEADER/(MEDIA_DESCRIPTOR | PROPERTY[@NAME = 'lastUsedAnnotationId']), $eaf/LANGUAGE"/>
    <xsl:variable name="tiers-label" as="xs:string?"
      select="if ($eaf/LOCALE or $eaf/TIER/@EXT_REF) then 'ELAN''s locales and tier references' else ()"/>
    <xsl:sequence
      select="lib:keep('elan', 'document', (), (elan:remainder($frame), $eaf/LINGUISTIC_TYPE, $eaf/CONSTRAINT))"/>
    <xsl:sequence select="lib:keep('elan', 'tiers', $tiers-label, ($eaf/LOCALE, elan:remainder($eaf/TIER)))"/>
    <xsl:sequence
      select="lib:keep('elan', 'linked-files', 'ELAN''s linked files', $eaf/HEADER/LINKED_FILE_DESCRIPTOR)"/>
    <xsl:sequence
      select="lib:keep('elan', 'vocabularies', 'ELAN''s controlled vocabularies', $eaf/CONTROLLED_VOCABULARY)"/>
    <xsl:sequence select="
      lib:keep('elan', 'references', 'ELAN''s lexicon and external references', $eaf/(LEXICON_REF | EXTERNAL_REF))"/>
    <xsl:sequence select="lib:keep('elan', 'links', 'ELAN''s reference links', elan:remainder($eaf/REF_LINK_SET))"/>
    <xsl:sequence select="
      lib:keep('elan', 'annotations', 'the vocabulary entries, languages and references of single annotations',
        elan:remainder(elan:details($eaf)/..))"/>
  </xsl:function>

  <!-- The attributes of annotations, apart from those that identify and place them. -->
  <xsl:function name="elan:details" as="attribute()*" cache="yes">
    <xsl:param name="eaf" as="element(ANNOTATION_DOCUMENT)"/>
    <xsl:sequence select="$eaf/TIER[elan:census(.)?attributes gt 0] ! elan:annotations(.)
      ! (self::ALIGNABLE_ANNOTATION | self::REF_ANNOTATION) ! elan:details-of(.)"/>
  </xsl:function>

  <xsl:function name="elan:details-of" as="attribute()*">
    <xsl:param name="annotation" as="element()"/>
    <xsl:sequence select="$annotation ! (@EXT_REF, @LANG_REF[not(elan:is-language-tag(.))], @CVE_REF, @SVG_REF)"/>
  </xsl:function>

  <!--
    Whether an annotation's LANG_REF stands in TEI as xml:lang, which it can if that leads back to it. Beside a CVE_REF
    it only chooses among the wordings of the entry.
  -->
  <xsl:function name="elan:is-language-tag" as="xs:boolean">
    <xsl:param name="reference" as="attribute(LANG_REF)"/>
    <xsl:variable name="tag" as="xs:string?" select="lib:language-tag($reference)[. ne 'und']"/>
    <xsl:variable name="first" as="element()?" select="$reference/key('elan:language', $tag)[1]"/>
    <xsl:sequence select="$first/@LANG_ID = $reference and not($reference/../@CVE_REF)
      and not($reference/ancestor::TIER/lib:language-tag(@LANG_REF) = $tag)"/>
  </xsl:function>

  <xsl:key name="elan:language" match="/*/LANGUAGE" use="lib:language-tag(@LANG_ID)"/>

  <!-- What is left of elements when all that stands in TEI proper is taken away, empty attributes included. -->
  <xsl:function name="elan:remainder" as="element()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:apply-templates select="$elements" mode="elan:remainder"/>
  </xsl:function>

  <xsl:mode name="elan:remainder" on-no-match="shallow-copy"/>

  <xsl:template match="ANNOTATION_DOCUMENT | HEADER" mode="elan:remainder" as="element()">
    <xsl:copy>
      <xsl:sequence select="@VERSION, @FORMAT, @MEDIA_FILE, @TIME_UNITS, @*:noNamespaceSchemaLocation"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="MEDIA_DESCRIPTOR" mode="elan:remainder" as="element()?">
    <xsl:variable name="left" as="attribute()*" select="@EXTRACTED_FROM, @MIME_TYPE[not(matches(., '^[!-~]+$'))]"/>
    <xsl:if test="$left">
      <MEDIA_DESCRIPTOR ref="#{elan:media-id(.)}"><xsl:sequence select="$left"/></MEDIA_DESCRIPTOR>
    </xsl:if>
  </xsl:template>

  <xsl:template match="PROPERTY" mode="elan:remainder" as="element()">
    <xsl:copy>
      <xsl:attribute name="position" select="count(preceding-sibling::PROPERTY) + 1"/>
      <xsl:sequence select="@NAME, text()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="LANGUAGE" mode="elan:remainder" as="element()">
    <xsl:copy><xsl:sequence select="@LANG_ID, @LANG_DEF, @LANG_LABEL[. eq '']"/></xsl:copy>
  </xsl:template>

  <xsl:template match="TIER" mode="elan:remainder" as="element()?">
    <xsl:variable name="left" as="attribute()*"
      select="(@DEFAULT_LOCALE, @EXT_REF)[string()], (@PARTICIPANT, @ANNOTATOR)[. eq '']"/>
    <xsl:if test="$left">
      <TIER ref="#{lib:numbered-tier(.)}"><xsl:sequence select="$left"/></TIER>
    </xsl:if>
  </xsl:template>

  <!-- "deviates" lets the writer tell a value that never was its entry's from one that was edited in the TEI. -->
  <xsl:template match="ALIGNABLE_ANNOTATION | REF_ANNOTATION" mode="elan:remainder" as="element()">
    <ANNOTATION ref="#{@ANNOTATION_ID}">
      <xsl:sequence select="elan:details-of(.)"/>
      <xsl:if test="@CVE_REF and not(
        elan:agrees-with-entry(string-join(ANNOTATION_VALUE), @CVE_REF, ancestor::TIER[1]/@LINGUISTIC_TYPE_REF))">
        <xsl:attribute name="deviates" select="true()"/>
      </xsl:if>
    </ANNOTATION>
  </xsl:template>

  <xsl:template match="CROSS_REF_LINK | GROUP_REF_LINK" mode="elan:remainder" as="element()">
    <xsl:copy>
      <xsl:attribute name="ref" select="(@REF1, @REF2, tokenize(@REFS)) ! ('#' || .)"/>
      <xsl:sequence select="@* except (@REF1, @REF2, @REFS), text()"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
