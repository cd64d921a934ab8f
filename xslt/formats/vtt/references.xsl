<?xml version="1.0" encoding="UTF-8"?>
<!-- Character references. WebVTT has those of HTML, which references.xml lists. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The writer uses these itself. Most files have no others, and so never load the list. -->
  <xsl:variable name="vtt:own-references" as="map(xs:string, xs:string)" select="map {'&amp;amp;': '&amp;',
    '&amp;lt;': '&lt;', '&amp;gt;': '>', '&amp;nbsp;': '&#xA0;', '&amp;lrm;': '&#x200E;', '&amp;rlm;': '&#x200F;'}"/>

  <!-- The code points in hexadecimal, by the name after the ampersand. -->
  <xsl:variable name="vtt:html-references" as="map(xs:string, xs:string)" select="
    map:merge(tokenize(doc('references.xml')) ! map:entry(substring-before(., '='), substring-after(., '=')))"/>

  <xsl:variable name="vtt:reference" as="xs:string" static="yes" select="'&amp;#?[A-Za-z0-9]+;?'"/>

  <!-- Nothing if the reference names no character, or none that XML can hold. -->
  <xsl:function name="vtt:characters" as="xs:string?">
    <xsl:param name="reference" as="xs:string"/>
    <xsl:variable name="number" as="xs:integer?" select="vtt:code-point($reference)"/>
    <xsl:choose>
      <xsl:when test="map:contains($vtt:own-references, $reference)">{$vtt:own-references($reference)}</xsl:when>
      <xsl:when test="empty($number) or $number ge 128 and $number lt 160">
        <xsl:variable name="name" as="xs:string"
          select="if (exists($number)) then '#' || $number else substring($reference, 2)"/>
        <xsl:sequence select="$vtt:html-references($name) ! codepoints-to-string(tokenize(., '\+') ! lib:hex(.))"/>
      </xsl:when>
      <xsl:when test="vtt:is-xml-character($number)">{codepoints-to-string($number)}</xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- 233 for "&#233;" or "&#xE9;". -->
  <xsl:function name="vtt:code-point" as="xs:integer?">
    <xsl:param name="reference" as="xs:string"/>
    <xsl:variable name="digits" as="xs:string" select="upper-case(translate($reference, '&amp;#;xX', ''))"/>
    <xsl:sequence select="
      if (matches($reference, '^&amp;#[0-9]{1,7};?$')) then xs:integer($digits)
      else if (matches($reference, '^&amp;#[xX][0-9A-Fa-f]{1,6};?$')) then lib:hex($digits)
      else ()"/>
  </xsl:function>

  <!-- From the space on: U+0020 to U+D7FF, U+E000 to U+FFFD, and U+10000 to U+10FFFF. -->
  <xsl:function name="vtt:is-xml-character" as="xs:boolean">
    <xsl:param name="code-point" as="xs:integer"/>
    <xsl:sequence select="$code-point ! (. ge 32 and . le 55295 or . ge 57344 and . le 65533
      or . ge 65536 and . le 1114111)"/>
  </xsl:function>

  <xsl:function name="vtt:unescaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="{$vtt:reference}">
        <xsl:matching-substring>{(vtt:characters(.), .)[1]}</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- The names that a file uses for characters beyond ASCII, so that the writer can spell these alike. -->
  <xsl:function name="vtt:spellings" as="element(reference)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="references" as="xs:string*">
      <xsl:analyze-string select="$text" regex="&amp;[A-Za-z0-9]+;">
        <xsl:matching-substring>{.}</xsl:matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:for-each select="distinct-values($references)[not(map:contains($vtt:own-references, .))]">
      <xsl:if test="matches(vtt:characters(.), '^[^\t -~]$')">
        <reference name="{translate(., '&amp;;', '')}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
