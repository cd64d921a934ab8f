<?xml version="1.0" encoding="UTF-8"?>
<!-- The tokens of a transcript: its w and pc elements (ISO 24624, 6.1.1). Pauses, events and notes are none. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- What an utterance consists of, in order: tokens, choices, anchors, text, and the elements that are no speech. -->
  <xsl:function name="bridge:atoms" as="node()*">
    <xsl:param name="parent" as="element()"/>
    <xsl:apply-templates select="$parent/node()" mode="bridge:atoms"/>
  </xsl:function>

  <!-- Other elements only group or mark their content, and are looked through. -->
  <xsl:mode name="bridge:atoms" on-no-match="shallow-skip"/>

  <xsl:template mode="bridge:atoms" priority="1" match="
    text() | tei:w | tei:pc | tei:choice[*[2]] | *[not(node())]
    | tei:vocal | tei:kinesic | tei:incident | tei:gap | tei:note">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:function name="bridge:is-token" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/self::tei:w or $node/self::tei:pc"/>
  </xsl:function>

  <!-- The tokens in an element; of a choice, those of its first alternative. -->
  <xsl:function name="bridge:tokens" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="if (bridge:is-token($element)) then $element else bridge:atoms($element)"
      mode="bridge:tokens"/>
  </xsl:function>

  <xsl:mode name="bridge:tokens" on-no-match="deep-skip"/>

  <xsl:template match="tei:w | tei:pc" mode="bridge:tokens">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:choice[*]" mode="bridge:tokens">
    <xsl:sequence select="bridge:tokens(*[1])"/>
  </xsl:template>

  <xsl:function name="bridge:text" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="
      if ($token/*) then string-join($token//text()[not(parent::tei:desc | parent::tei:note)]) else string($token)"/>
  </xsl:function>

  <xsl:function name="bridge:utterances" as="element(tei:u)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei/tei:text/tei:body//tei:annotationBlock/tei:u"/>
  </xsl:function>

  <!-- For each token that has no xml:id, by generate-id(), one that follows from its place. -->
  <xsl:function name="bridge:new-ids" as="map(xs:string, xs:string)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="bare" as="element()*"
      select="bridge:utterances($tei) ! descendant::*[bridge:is-token(.)][not(@xml:id)]"/>
    <xsl:map>
      <xsl:if test="$bare">
        <xsl:variable name="prefix" as="xs:string"
          select="lib:free-name('token', $tei//@xml:id ! substring-before(., '.'))"/>
        <xsl:sequence select="$bare ! map:entry(generate-id(), $prefix || '.' || position())"/>
      </xsl:if>
    </xsl:map>
  </xsl:function>

  <xsl:function name="bridge:id" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="if ($token/@xml:id) then $token/@xml:id else $new-ids(generate-id($token))"/>
  </xsl:function>

  <!-- What counts when two spellings are compared. -->
  <xsl:function name="bridge:letters" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="translate(normalize-unicode($text, 'NFD'), ' &#9;&#10;&#13;&#xA0;', '')"/>
  </xsl:function>

</xsl:stylesheet>
