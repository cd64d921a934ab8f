<?xml version="1.0" encoding="UTF-8"?>
<!--
  TEI to TEI: chooses among the encodings that ISO 24624 allows. The input is normalised first, which gives
  blocks and puts them inline; each other choice is a pass of its own.

    java -jar saxon-he.jar -xsl:arrange.xsl -s:talk.xml -o:bare.xml utterances=bare
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:arrange="urn:tei-spoken:private:arrange"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:include href="arrange/spans.xsl"/>
  <xsl:include href="arrange/tokens.xsl"/>
  <xsl:include href="arrange/shifts.xsl"/>
  <xsl:include href="arrange/blocks.xsl"/>
  <xsl:include href="../maf/ud/names.xsl"/>
  <xsl:include href="../maf/bridge/inline.xsl"/>

  <xd:doc><xd:desc>With "blocks", each utterance stands in an annotationBlock. With "bare", there are no blocks (ISO
    24624, clause 5.4).</xd:desc></xd:doc>
  <xsl:param name="utterances" as="xs:string" select="'blocks'"/>

  <xd:doc><xd:desc>Where the annotationBlock elements stand. "inline" leaves them in the body. "stand-off" moves them to
    standOff/listAnnotation, from where they point to the utterances (ISO 24624, clause 5.4).</xd:desc></xd:doc>
  <xsl:param name="blocks" as="xs:string" select="'inline'"/>

  <xd:doc><xd:desc>Whether changes of tempo, loudness, pitch, tension, rhythm and voice are written as "shift" elements
    or as "spans" (ISO 24624, clause 5.6). By default they stay as they are.</xd:desc></xd:doc>
  <xsl:param name="paralinguistics" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>Whether a token's lemma, part of speech, features and normal form are written as "attributes" or as
    "spans" (ISO 24624, clause 6.1.2). By default they stay as they are.</xd:desc></xd:doc>
  <xsl:param name="token-annotations" as="xs:string?" select="()"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="passes" as="(function(element(tei:TEI)) as element(tei:TEI))*">
      <xsl:sequence select="if ($token-annotations = 'attributes') then bridge:inlined#1 else ()"/>
      <xsl:sequence select="arrange:pass('token-annotations', $token-annotations,
        map {'attributes': arrange:token-attributes#1, 'spans': arrange:token-spans#1})"/>
      <xsl:sequence select="arrange:pass('paralinguistics', $paralinguistics,
        map {'shift': arrange:shifts#1, 'spans': arrange:shift-spans#1})"/>
      <xsl:sequence select="arrange:pass('blocks', $blocks, map {'inline': (), 'stand-off': arrange:stand-off#1})"/>
      <xsl:sequence select="arrange:pass('utterances', $utterances, map {'blocks': (), 'bare': arrange:bare#1})"/>
    </xsl:variable>
    <xsl:variable name="arranged" as="element(tei:TEI)"
      select="fold-left($passes, ts:prepared(.), function ($tei, $pass) {lib:rooted($pass($tei))})"/>
    <xsl:sequence select="lib:line(0), $arranged, lib:line(0)"/>
  </xsl:template>

  <!-- The pass, if any, that the value of a parameter asks for. -->
  <xsl:function name="arrange:pass" as="function(*)?">
    <xsl:param name="parameter" as="xs:string"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:param name="passes" as="map(xs:string, function(*)?)"/>
    <xsl:variable name="choices" as="xs:string" select="string-join(sort(map:keys($passes)), ' or ')"/>
    <xsl:sequence select="
      if (empty($value)) then ()
      else if (map:contains($passes, $value)) then $passes($value)
      else ts:fail('bad-parameter', 'The parameter ' || lib:quoted($parameter) || ' is ' || $choices || '.', ())"/>
  </xsl:function>

</xsl:stylesheet>
