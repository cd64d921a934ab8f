<?xml version="1.0" encoding="UTF-8"?>
<!--
  What any transcript holds of MAF's word-forms. to-transcript.xsl and merge.xsl each say what it holds of tokens.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../common/written.xsl"/>

  <xsl:template match="wordForm/@form | wordForm/@lemma | wordForm/@entry | wordForm/@tag" mode="lib:subtract"
    priority="0"/>

  <xsl:template match="wordForm/wordForm" mode="lib:subtract" priority="0">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <!-- A structure is copied, but for text that stands beside elements. -->
  <xsl:template match="wordForm/fs" mode="lib:subtract" priority="0">
    <xsl:apply-templates select="node() except f, f/descendant-or-self::*[*]/text()" mode="#current"/>
  </xsl:template>

  <xsl:function name="bridge:report-tagset" as="empty-sequence()">
    <xsl:param name="dropped" as="element(tagset)*"/>
    <xsl:sequence select="
      ts:inform('tagset-dropped', 'Tags are written out in full, and the tagset is left out.', $dropped)"/>
  </xsl:function>

</xsl:stylesheet>
