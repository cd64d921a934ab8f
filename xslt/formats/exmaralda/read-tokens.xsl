<?xml version="1.0" encoding="UTF-8"?>
<!--
  In a transcription, an event that does not end in a space continues its word in the next. Tools such as ANNIS instead
  give each token an event, and no space. Such events must not be joined, or a whole text would be one word.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="exb:holds-tokens" as="xs:boolean">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="exb:lacks-spaces($tier)
      and (exb:is-named-for-tokens($tier/@category) or exb:has-twin($tier) or exb:runs-on($tier))"/>
  </xsl:function>

  <xsl:function name="exb:lacks-spaces" as="xs:boolean">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:variable name="texts" as="xs:string*" select="$tier/event ! string-join(text())"/>
    <xsl:sequence select="not(some $text in $texts satisfies matches($text, '^\s|\s$'))
      and 5 * count($texts[contains(., ' ')]) le count($texts)
      and exists($texts[string-length() gt 2])"/>
  </xsl:function>

  <xsl:function name="exb:is-named-for-tokens" as="xs:boolean">
    <xsl:param name="category" as="xs:string?"/>
    <xsl:sequence select="lib:named-role($category) = 'word' or lower-case($category) = ('dipl', 'norm', 'text')"/>
  </xsl:function>

  <!-- Whether another tier has an event of the same extent for most of this one's, as one of lemmas has. -->
  <xsl:function name="exb:has-twin" as="xs:boolean">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:variable name="extents" as="map(xs:string, xs:boolean)"
      select="map:merge($tier/event ! map:entry(@start || ' ' || @end, true()))"/>
    <xsl:sequence select="some $other in $tier/../tier except $tier
      satisfies 2 * count($other/event[$extents(@start || ' ' || @end)]) gt count($tier/event)"/>
  </xsl:function>

  <!-- Whether eight events or more would be one word, in a script that puts spaces between words. -->
  <xsl:function name="exb:runs-on" as="xs:boolean">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="
      count($tier/event[@end eq following-sibling::*[1]/@start][matches(., '[A-Za-zΑ-ωА-я]')]) ge 7"/>
  </xsl:function>

</xsl:stylesheet>
