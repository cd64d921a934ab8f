<?xml version="1.0" encoding="UTF-8"?>
<!-- What a transcript says of an utterance, as the comments of a sentence in CoNLL-U. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    A sentence that $opens its utterance has that one's id, and its translations and other annotations as a whole. A
    later sentence has the id of its first token. "text" marks the place of the comment that the tokens spell.
  -->
  <xsl:function name="bridge:comments" as="xs:string+">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="token-id" as="xs:string"/>
    <xsl:param name="recording" as="xs:string?"/>
    <xsl:param name="opens" as="xs:boolean"/>
    <xsl:variable name="block" as="element()" select="$u/.."/>
    <xsl:variable name="speaker" as="element()?" select="id(lib:target($block/@who), $block)"/>
    <xsl:sequence select="bridge:comment('sent_id', if ($opens and $u/@xml:id) then $u/@xml:id else $token-id)"/>
    <xsl:sequence select="$speaker ! bridge:comment('speaker', (@n, @xml:id)[1])"/>
    <xsl:sequence select="lib:time-at($block/@start) ! bridge:comment('start', .)"/>
    <xsl:sequence select="lib:time-at($block/@end) ! bridge:comment('end', .)"/>
    <xsl:sequence select="$recording ! bridge:comment('sound_url', .)"/>
    <xsl:sequence select="'text'"/>
    <xsl:if test="$opens">
      <xsl:apply-templates select="bridge:whole-spans($u)" mode="bridge:comment"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="bridge:comment" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="value" as="xs:anyAtomicType"/>
    <xsl:sequence select="normalize-space('# ' || $key || ' = ' || $value)"/>
  </xsl:function>

  <xsl:mode name="bridge:comment" on-no-match="fail"/>

  <xsl:template match="tei:spanGrp[@type = 'translation'][@xml:lang]/tei:span" mode="bridge:comment" as="xs:string">
    <xsl:sequence select="bridge:comment('text_' || ../@xml:lang, lib:rendered-text(text()))"/>
  </xsl:template>

  <xsl:template match="tei:span" mode="bridge:comment" as="xs:string">
    <xsl:variable name="tier" as="xs:string?" select="id(lib:target(../@ana))/@n"/>
    <xsl:sequence select="bridge:comment('tier_' || lib:token(translate($tier, '=', ' ')), lib:rendered-text(text()))"/>
  </xsl:template>

</xsl:stylesheet>
