<?xml version="1.0" encoding="UTF-8"?>
<!--
  The items of MISC that MAF has its own markup for: TokenId is a token's xml:id, and SpaceAfter=No its @join.
  The feature "misc" keeps the other items, and the bare name of either where it did not stand at the end.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="ud:own-items" as="xs:string*">
    <xsl:param name="token-id" as="xs:string?"/>
    <xsl:param name="joined" as="xs:boolean"/>
    <xsl:sequence select="$token-id ! ('TokenId=' || .), if ($joined) then 'SpaceAfter=No' else ()"/>
  </xsl:function>

  <xsl:function name="ud:with-own-items" as="xs:string*">
    <xsl:param name="items" as="xs:string*"/>
    <xsl:param name="own" as="xs:string*"/>
    <xsl:variable name="marks" as="xs:string+" select="'TokenId=', 'SpaceAfter='"/>
    <xsl:sequence select="
      if (not($items = $marks)) then ($items, $own)
      else
        for $item in ($items, $marks[not(. = $items)])
        return if ($item = $marks) then $own[starts-with(., $item)] else $item"/>
  </xsl:function>

  <xsl:function name="ud:without-own-items" as="xs:string*">
    <xsl:param name="items" as="xs:string*"/>
    <xsl:param name="own" as="xs:string*"/>
    <xsl:variable name="others" as="xs:string*" select="$items[not(. = $own)]"/>
    <xsl:sequence select="
      if (empty($own) or string-join(($others, $own), '|') eq string-join($items, '|')) then $others
      else $items ! (if (. = $own) then substring-before(., '=') || '=' else .)"/>
  </xsl:function>

</xsl:stylesheet>
