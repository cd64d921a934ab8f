<?xml version="1.0" encoding="UTF-8"?>
<!--
  The tier list: a copy of a score's tiers without their annotations, in which every tier has been given its role,
  speaker and parent. It is small, so each decision is a pass of its own. docs/reference/tiers.md has the rules in
  words.

    <lib:tiers><person …/><ts:tier id="tier1" name="Lea" role="speech" speaker="SPK1"/></lib:tiers>
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="map.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="languages.xsl"/>
  <xsl:include href="evidence.xsl"/>
  <xsl:include href="roles.xsl"/>
  <xsl:include href="overruled.xsl"/>
  <xsl:include href="links.xsl"/>
  <xsl:include href="shapes.xsl"/>
  <xsl:include href="samples.xsl"/>
  <xsl:include href="measures.xsl"/>
  <xsl:include href="kind-names.xsl"/>
  <xsl:include href="kinds.xsl"/>

  <xsl:function name="lib:tier-list" as="document-node(element(lib:tiers))">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="list" as="document-node()" select="lib:mapped-tiers($score)
      => lib:with-evidence($score)
      => lib:with-default-roles()
      => lib:with-overruled-speech($score)
      => lib:with-guessed-links()
      => lib:with-possible-roles($score)
      => lib:with-persons($score)"/>
    <xsl:sequence select="if ($lib:suggest-words) then lib:suggest-words($list/*/ts:tier, $score) else (), $list"/>
  </xsl:function>

  <!-- The pipeline sets this where the user gets the TEI, and has not said whether it is to have words. -->
  <xsl:param name="lib:suggest-words" as="xs:boolean" select="false()"/>

  <!-- This runs for every file, so quick tests settle the plain cases either way. -->
  <xsl:function name="lib:suggest-words" as="empty-sequence()">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="named" as="element(ts:tier)*" select="$tiers[@named = 'word'][@values = 'words']"/>
    <xsl:variable name="may-have-lines" as="xs:boolean" select="exists(
      key('lib:tier', $tiers[@role = 'annotation']/@id, $score)/*[position() le 10][matches(.,
      '[A-Z][A-Z]|\S  +\S|=')])"/>
    <xsl:variable name="may-gain" as="xs:boolean"
      select="$may-have-lines or lib:may-have-words($tiers, $score) or $score/ts:tier[not(@unit)]/*[1]/tei:anchor"/>
    <xsl:variable name="places" as="element(ts:tier)*" select="
      if ($score/@format = $lib:formats-without-word-tiers) then ()
      else if ($named or not($may-gain)) then $named
      else lib:findings($tiers, $score, lib:times($score))[exists(?tokens)] ! key('lib:tier', (?words, ?id)[1],
      $score)"/>
    <xsl:sequence select="ts:inform('has-words', 'The file has words or their annotations in tiers. The option --words,
      or the parameter words=true, makes tokens of them.', $places)"/>
  </xsl:function>

</xsl:stylesheet>
