<?xml version="1.0" encoding="UTF-8"?>
<!--
  A short cut through blocks.xsl for the most usual block of a large corpus, which gives the same result in a third of
  the time: plain words that are their utterance with spaces between, and at most one value of a tier for each.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Whether all that is said about the words is associated with them directly, and nothing names these values. -->
  <xsl:function name="words:has-regular-tiers" as="xs:boolean">
    <xsl:param name="tiers" as="map(*)*"/>
    <xsl:param name="word-tier" as="xs:string?"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="of-words" as="map(*)*" select="$tiers[?level != 'utterance'][?id ne $word-tier]"/>
    <xsl:variable name="named" as="xs:string*" select="
      $tei/tei:teiHeader/tei:xenoData/data/*/id(lib:targets(@ref))/parent::tei:spanGrp/@ana"/>
    <xsl:sequence select="
      empty($of-words[?is-timed or ?has-dependents or ?kind eq 'morpheme' or exists(?layout)])
      and empty($of-words[?attribute]['#' || ?id = $named or lib:tier-term(?category, 'relation') != 'association'])"/>
  </xsl:function>

  <xsl:function name="words:is-regular" as="xs:boolean">
    <xsl:param name="block" as="element(tei:annotationBlock)"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="words" as="element()*" select="$block/tei:spanGrp[@ana = $family?words]/tei:span"/>
    <xsl:variable name="groups" as="element()*" select="words:attribute-groups($block, $family)"/>
    <xsl:variable name="values" as="element()*" select="$groups ! tei:span"/>
    <xsl:sequence select="$family?is-regular and exists($words) and words:are-the-text($words, $block/tei:u)
      and words:has-one-parent($words[1]) and empty(($words, $values)[* or @*[4] or not(@xml:id and normalize-space())])
      and (every $group in $groups satisfies lib:all-distinct($group/*/@from))"/>
  </xsl:function>

  <xsl:function name="words:are-the-text" as="xs:boolean">
    <xsl:param name="words" as="element(tei:span)+"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="not($u/*) and string-join($words, ' ') eq $u and count(tokenize($u)) eq count($words)
      and matches($u, '^[\p{L}\p{M}\p{N} ]+$') and not($words[lib:is-silence-label(.)])"/>
  </xsl:function>

  <xsl:function name="words:attribute-groups" as="element(tei:spanGrp)*">
    <xsl:param name="block" as="element(tei:annotationBlock)"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:sequence select="$block/tei:spanGrp[$family?tiers(string(@ana))?attribute]"/>
  </xsl:function>

  <xsl:template name="words:regular-block" as="element(tei:annotationBlock)">
    <xsl:context-item as="element(tei:annotationBlock)" use="required"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="word-group" as="element()+" select="tei:spanGrp[@ana = $family?words]"/>
    <xsl:variable name="groups" as="element()*" select="words:attribute-groups(., $family)"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each select="node()[not(self::text())] except ($word-group, $groups)">
        <xsl:text>&#10;        </xsl:text>
        <xsl:sequence select="if (self::tei:u) then words:regular-u(., $word-group/*, $groups/*, $family) else ."/>
      </xsl:for-each>
      <xsl:text>&#10;      </xsl:text>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="words:regular-u" as="element(tei:u)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="words" as="element(tei:span)+"/>
    <xsl:param name="values" as="element(tei:span)*"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="tiers" as="map(*)" select="$family?tiers"/>
    <xsl:variable name="link" as="xs:string?"
      select="if ($tiers($family?words)?is-timed) then words:anchor-link($u, $words ! (@from, @to)) else ()"/>
    <xsl:copy select="$u">
      <xsl:sequence select="@*"/>
      <xsl:for-each-group select="$words, $values"
        group-by="if (.. is $words[1]/..) then '#' || @xml:id else string(@from)">
        <xsl:if test="position() gt 1">
          <xsl:text> </xsl:text>
        </xsl:if>
        <xsl:if test="$link and not(@from eq preceding-sibling::*[1]/@to)">
          <xsl:sequence select="words:anchor(@from, $link)"/>
        </xsl:if>
        <w>
          <xsl:sequence select="@xml:id"/>
          <xsl:for-each select="tail(current-group())">
            <xsl:attribute name="{$tiers(../@ana)?attribute}" select="string()"/>
          </xsl:for-each>
          <xsl:value-of select="."/>
        </w>
        <xsl:if test="$link">
          <xsl:sequence select="words:anchor(@to, $link)"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:copy>
  </xsl:function>

</xsl:stylesheet>
