<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a writer imports. A writer takes the TEI from ts:prepared, and reads its annotations tier by tier
  from ts:score or, if the target knows only times, from ts:intervals. See docs/architecture.md.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="core.xsl"/>
  <xsl:include href="to-tei/transcript.xsl"/>
  <xsl:include href="normalize/normalized.xsl"/>
  <xsl:include href="from-tei/tokens.xsl"/>
  <xsl:include href="render/text.xsl"/>
  <xsl:include href="from-tei/score.xsl"/>
  <xsl:include href="from-tei/intervals.xsl"/>
  <xsl:include href="from-tei/losses.xsl"/>
  <xsl:include href="render/notation.xsl"/>

  <xd:doc><xd:desc>The transcript of a TEI document, in the form that docs/tei.md describes.</xd:desc></xd:doc>
  <xsl:function name="ts:prepared" as="element(tei:TEI)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="texts" as="element()*" select="$document/tei:teiCorpus//tei:TEI"/>
    <xsl:variable name="tei" as="element()" select="
      if ($texts) then $texts[1]
      else lib:expect-root($document, QName('http://www.tei-c.org/ns/1.0', 'TEI'), 'a TEI transcript')"/>
    <xsl:sequence select="
      $tei/tei:teiHeader//tei:application[@ident = 'tei-spoken'][number(@version) gt number($lib:format-version)]
        ! ts:fail('newer-format', 'This TEI is in our format version ' || @version || ', and needs a newer tei-spoken.',
          .),
      ts:loss('lost-texts', 'Only the first text of a corpus is written. tei/normalize.xsl gives a file for each.',
        tail($texts)),
      if (norm:is-normal($tei)) then $tei else norm:normalized($tei)"/>
  </xsl:function>

  <!-- The format that the TEI was read from, such as "elan". -->
  <xsl:function name="lib:origin" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="($tei/tei:teiHeader/tei:encodingDesc/tei:appInfo
      /tei:application[@ident = 'tei-spoken']/tei:desc[@type = 'source-format'])[1]"/>
  </xsl:function>

</xsl:stylesheet>
