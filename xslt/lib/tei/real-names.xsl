<?xml version="1.0" encoding="UTF-8"?>
<!-- FOLKER keeps the key to a transcript's pseudonyms in the head of the file, which goes to xenoData. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The route unsets this where the target has no place for the key, or a later filter may take it out. -->
  <xsl:param name="lib:hands-on-key" as="xs:boolean" select="true()"/>

  <!-- $holder is a header or a score. -->
  <xsl:function name="lib:name-keys" as="element()*">
    <xsl:param name="holder" as="element()?"/>
    <xsl:sequence select="$holder/tei:xenoData[@type = 'folker']/data/head//*[lib:is-name-key(.)]"/>
  </xsl:function>

  <!-- The note on a stretch of the recording that is to be masked is a key too: it has the name and its pseudonym. -->
  <xsl:function name="lib:is-name-key" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="name($element) = ('key', 'mask-segment')"/>
  </xsl:function>

  <xsl:function name="lib:report-name-keys" as="empty-sequence()">
    <xsl:param name="holder" as="element()?"/>
    <xsl:if test="$lib:hands-on-key and lib:name-keys($holder)[normalize-space() or *//@*[normalize-space()]]">
      <xsl:sequence select="ts:warn('real-names', 'The transcript holds FOLKER''s key of real names and their
        pseudonyms, which goes into TEI and FOLKER. The filter pseudonymise leaves it out.', '')"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
