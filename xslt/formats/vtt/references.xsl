<?xml version="1.0" encoding="UTF-8"?>
<!-- Character references. WebVTT has those of HTML. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../lib/character-references.xsl"/>

  <!-- The names that a file uses for characters beyond ASCII, so that the writer can spell these alike. -->
  <xsl:function name="vtt:spellings" as="element(reference)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="references" as="xs:string*">
      <xsl:analyze-string select="$text" regex="&amp;[A-Za-z0-9]+;">
        <xsl:matching-substring>{.}</xsl:matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:for-each select="distinct-values($references)[not(map:contains($lib:common-references, .))]">
      <xsl:if test="matches(lib:referenced-characters(.), '^[^\t -~]$')">
        <reference name="{translate(., '&amp;;', '')}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="vtt:respelled" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="reference" as="xs:string"/>
    <xsl:variable name="character" as="xs:string?"
      select="lib:referenced-characters($reference)[matches(., '^[^\t -~]$')]"/>
    <xsl:sequence select="if ($character) then replace($text, $character, $reference, 'q') else $text"/>
  </xsl:function>

</xsl:stylesheet>
