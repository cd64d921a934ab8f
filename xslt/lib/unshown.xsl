<?xml version="1.0" encoding="UTF-8"?>
<!-- What a writer leaves out whose output is for reading, as subtitles and typed transcripts are. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="tiers/labels.xsl" use-when="not($lib:has-words or $lib:has-kinds)"/>

  <!-- An aligner labels even silence. -->
  <xsl:function name="lib:says-something" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($annotation)"/>
    <xsl:sequence select="$text and not(lib:is-silence-label($text) and not($annotation/../@kind = 'utterance'))"/>
  </xsl:function>

  <!-- The writer reports the tiers that it does not show, and gives their ids. Each goes with all that is in it. -->
  <xsl:template mode="lib:subtract" match="
    tei:annotationBlock/tei:u | tei:annotationBlock/tei:spanGrp[not(@subtype = 'notation')]
    | tei:annotationBlock/*[lib:is-event(.)] | tei:body/*[@ana][lib:is-event(.)] | tei:div/*[@ana][lib:is-event(.)]">
    <xsl:param name="unshown" as="xs:string*" tunnel="yes"/>
    <xsl:if test="empty($unshown) or not(lib:tier-id(.) = $unshown)">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
