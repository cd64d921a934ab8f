<?xml version="1.0" encoding="UTF-8"?>
<!-- What a transcript says of an utterance, as the comments of a sentence in CoNLL-U. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="comment-lines.xsl"/>

  <!--
    A sentence that $opens its utterance has that one's id, and its translations and other annotations as a whole. A
    later sentence has the id of its first token. "text" marks the place of the comment that the tokens spell.
  -->
  <xsl:function name="bridge:comments" as="xs:string*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="token-id" as="xs:string"/>
    <xsl:param name="opens" as="xs:boolean"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:variable name="block" as="element()" select="$u/.."/>
    <xsl:choose>
      <xsl:when test="$opens and $transcript?from-maf">
        <xsl:sequence select="bridge:former-comments($u, ($u/@xml:id, $token-id)[1], $transcript)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="bridge:comment('sent_id', if ($opens and $u/@xml:id) then $u/@xml:id else $token-id)"/>
        <xsl:sequence select="bridge:speaker-of($u) ! bridge:comment('speaker', (@n, @xml:id)[1])"/>
        <xsl:sequence select="lib:time-at($block/@start) ! bridge:comment('start', .)"/>
        <xsl:sequence select="lib:time-at($block/@end) ! bridge:comment('end', .)"/>
        <xsl:sequence select="$transcript?recording ! bridge:comment('sound_url', .)"/>
        <xsl:sequence select="'text'"/>
        <xsl:if test="$opens and $block/tei:spanGrp">
          <xsl:sequence select="bridge:tier-comments($u) ! bridge:comment(?key, ?value)"/>
        </xsl:if>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="bridge:speaker-of" as="element()?">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="id(lib:target($u/../@who), $u)[1]"/>
  </xsl:function>

  <!-- A "key" and a "value" for each annotation of the whole utterance. Only one translation has a language's key. -->
  <xsl:function name="bridge:tier-comments" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:iterate select="bridge:whole-values($u)">
      <xsl:param name="taken" as="xs:string*" select="()"/>
      <xsl:variable name="group" as="element()" select="?nodes[1]/.."/>
      <xsl:variable name="keys" as="xs:string+" select="bridge:tier-keys($group/id(lib:target(@ana))[1])"/>
      <xsl:variable name="language" as="xs:string?" select="($group/@xml:lang, ?language)[1]"/>
      <xsl:variable name="as-translation" as="xs:string?" select="
        if (?kind ne 'translation') then () else if ($language) then 'text_' || $language else 'translation'"/>
      <xsl:variable name="key" as="xs:string"
        select="($keys[position() lt last()], $as-translation[not(. = $taken)], $keys[last()])[1]"/>
      <xsl:sequence select="map {'key': $key, 'value': ?text}"/>
      <xsl:next-iteration>
        <xsl:with-param name="taken" select="$taken, $key"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The key of the comments that a tier was made of, if it was; and one that is made of the tier's name. -->
  <xsl:function name="bridge:tier-keys" as="xs:string+" cache="yes">
    <xsl:param name="category" as="element()?"/>
    <xsl:variable name="type" as="xs:string?" select="$category ! lib:tier-term(., 'type')"/>
    <xsl:if test="
      $type and ends-with($category/@n, ': ' || $type) and lib:origin($category/ancestor::tei:TEI[1]) = 'maf'">
      <xsl:sequence select="$type"/>
    </xsl:if>
    <xsl:sequence select="'tier_' || lib:token(translate($category/@n, '=', ' '))"/>
  </xsl:function>

</xsl:stylesheet>
