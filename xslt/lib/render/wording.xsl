<?xml version="1.0" encoding="UTF-8"?>
<!-- For a writer whose output people read: an utterance has its own wording, and not that of its tier of words. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Where a tier of words does not spell its utterance, someone has mostly corrected the utterance. -->
  <xsl:template match="tei:u[lib:wording(.)]" mode="ts:render" as="node()*">
    <xsl:apply-templates select="lib:wording(.)/node()" mode="#current"/>
  </xsl:template>

  <xsl:function name="lib:wording" as="element(tei:span)?">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="($u/../tei:spanGrp[@subtype = 'wording']/tei:span)[1][normalize-space()]"/>
  </xsl:function>

</xsl:stylesheet>
