<?xml version="1.0" encoding="UTF-8"?>
<!-- The annotations of a transcript that belong to no word-form: those of a token itself, and of a whole utterance. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The types of the tiers that hold attributes of a MAF token. -->
  <xsl:variable name="bridge:detail-types" as="xs:string+"
    select="'phon', 'phonetic', 'transcription', 'transliteration'"/>

  <!-- Its phones are a token's sound, and where a word tier spells it otherwise, that is its transcription. -->
  <xsl:function name="bridge:token-details" as="attribute()*">
    <xsl:param name="token" as="element()"/>
    <xsl:for-each-group select="bridge:detail-nodes($token)" group-by="bridge:detail-name(.)">
      <xsl:attribute name="{current-grouping-key()}"
        select="current-group() ! (if (self::*) then lib:token-text(.) else string())"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="bridge:detail-nodes" as="node()*">
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="lib:spans-on($token)"/>
    <xsl:sequence select="$token/@phon[string()]"/>
    <xsl:sequence select="
      $spans[../@type = $bridge:detail-types or lib:span-tier(.)?kind eq 'word'][not(bridge:is-phrase(.))]
      | lib:phones($token)?node"/>
  </xsl:function>

  <xsl:function name="bridge:detail-name" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="
      if ($node/self::*/../@type = ('transcription', 'transliteration')) then $node/../@type
      else if ($node/self::tei:span ! lib:span-tier(.)?kind = 'word') then 'transcription'
      else 'phonetic'"/>
  </xsl:function>

  <!-- The values of lib:utterance-values, and those of spans that reach from the first token to the last. -->
  <xsl:function name="bridge:whole-values" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="values" as="map(*)*" select="lib:utterance-values($u)"/>
    <xsl:variable name="others" as="element(tei:span)*" select="
      $u/../tei:spanGrp[@ana][not(@type = 'wordForm' or tei:span[2])]/tei:span[not(@subtype = 'items')]
      except $values?nodes"/>
    <xsl:sequence select="$values, lib:span-values($others[bridge:spans-all(., $u)])"/>
  </xsl:function>

  <xsl:function name="bridge:spans-all" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="
      $span/@from = '#' || $u/@xml:id
      or bridge:is-phrase($span) and empty(lib:tokens($u) except bridge:span-tokens($span))"/>
  </xsl:function>

</xsl:stylesheet>
