<?xml version="1.0" encoding="UTF-8"?>
<!-- For a writer whose format knows speakers and their speech, but no tiers, and has one link to one recording. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="one-link.xsl"/>

  <xsl:template match="recording/media[not(. is lib:media(ancestor::TEI[1])[1])]" mode="lib:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-media', 'is left out, as the target has a place for one recording')"/>
  </xsl:template>

  <!-- The writer says whether a tier of annotations is lost or goes to the words. Its details go with it. -->
  <xsl:template match="category[lib:is-tier(.)][lib:tier-term(., 'role') = 'annotation']" mode="lib:subtract"/>

  <xsl:template match="w/@ana | pc/@ana" mode="lib:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-annotation', 'is left out')"/>
  </xsl:template>

  <!-- An aligner's silence between two utterances shows in their times. -->
  <xsl:template match="body/pause[lib:pointed-at(@ana)/self::category ! lib:tier-term(., 'role') = 'annotation']"
    mode="lib:subtract"/>

  <!-- $own are the names that the format's reader gives to tiers without a speaker. -->
  <xsl:function name="lib:report-tier-names" as="empty-sequence()">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="own" as="xs:string*"/>
    <xsl:variable name="made" as="xs:string*" select="lib:categories($tei)[lib:tier-term(., 'derived')]/@xml:id"/>
    <xsl:sequence select="ts:loss('lost-tier-names', 'The target knows speakers, but not the names of tiers.',
      $score/ts:tier[@role ne 'annotation'][not(@name = (@speaker-name, $own) or @id = $made)])"/>
  </xsl:function>

</xsl:stylesheet>
