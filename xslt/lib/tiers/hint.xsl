<?xml version="1.0" encoding="UTF-8"?>
<!-- Tells the user that the words step would find tokens. This runs for every file, so it takes only a glance. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The pipeline sets this where the user gets the TEI, and has not said whether it is to have words. -->
  <xsl:param name="lib:suggest-words" as="xs:boolean" select="false()"/>

  <xsl:variable name="lib:glance-size" as="xs:integer" select="40"/>

  <xsl:function name="lib:suggest-words" as="empty-sequence()">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="named" as="element(ts:tier)*" select="$tiers[@named = 'word'][@values = 'words']"/>
    <xsl:variable name="families" as="map(*)*" select="
      if ($named or not(lib:may-gain-words($tiers, $score))) then ()
      else lib:families($tiers, $score, lib:times($score), $lib:glance-size)[exists(?speech)]"/>
    <xsl:variable name="worded" as="map(*)*"
      select="$families ! head(lib:family-findings(?speech, ?members, $score))[exists(?tokens)]"/>
    <xsl:variable name="places" as="element(ts:tier)*"
      select="$named, $worded ! key('lib:tier', (?words, ?id)[1], $score)"/>
    <xsl:sequence select="ts:inform('has-words', 'The file has words or their annotations in tiers. The option --words,
      or the parameter words=true, makes tokens of them.', $places)"/>
  </xsl:function>

  <!-- A quick test, which spares most files their samples: single words, anchors, or what looks like glosses. -->
  <xsl:function name="lib:may-gain-words" as="xs:boolean">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="notes" as="element(ts:tier)*"
      select="key('lib:tier', $tiers[@role = 'annotation']/@id, $score)"/>
    <xsl:sequence select="lib:may-have-words($tiers, $score) or $score/ts:tier[not(@unit)]/*[1]/tei:anchor
      or $notes/*[position() le 10][matches(., '[A-Z][A-Z]|\S  +\S|=')]"/>
  </xsl:function>

</xsl:stylesheet>
