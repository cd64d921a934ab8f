<?xml version="1.0" encoding="UTF-8"?>
<!-- The signs of all the elements that may stand in an utterance, and the report of what they leave out. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="units.xsl"/>
  <xsl:include href="punctuation.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="affixes.xsl"/>
  <xsl:include href="sounds.xsl"/>
  <xsl:include href="spellings.xsl"/>
  <xsl:include href="pauses.xsl"/>
  <xsl:include href="events.xsl"/>
  <xsl:include href="doubts.xsl"/>
  <xsl:include href="marks.xsl"/>
  <xsl:include href="stretches.xsl"/>
  <xsl:include href="editorial.xsl"/>
  <xsl:include href="written.xsl"/>

  <!-- No convention has a sign for any other element. -->
  <xsl:template match="*" mode="notation:sign" as="map(*)">
    <xsl:variable name="fate" as="xs:string"
      select="if (normalize-space()) then 'is written as plain text' else 'is left out'"/>
    <xsl:sequence select="map {'expressed': @*, 'lost': lib:leftover(., 'lost-markup', $fate)}"/>
  </xsl:template>

</xsl:stylesheet>
