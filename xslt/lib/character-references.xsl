<?xml version="1.0" encoding="UTF-8"?>
<!-- The character references of HTML, which character-references.xml lists. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Most files have no others than these, and so never load the list. -->
  <xsl:variable name="lib:common-references" as="map(xs:string, xs:string)" select="map {'&amp;amp;': '&amp;',
    '&amp;lt;': '&lt;', '&amp;gt;': '>', '&amp;nbsp;': '&#xA0;', '&amp;lrm;': '&#x200E;', '&amp;rlm;': '&#x200F;'}"/>

  <!-- The code points in hexadecimal, by the name after the ampersand. -->
  <xsl:variable name="lib:html-references" as="map(xs:string, xs:string)" select="
    map:merge(tokenize(doc('character-references.xml'))
    ! map:entry(substring-before(., '='), substring-after(., '=')))"/>

  <xsl:variable name="lib:character-reference" as="xs:string" static="yes" select="'&amp;#?[A-Za-z0-9]+;?'"/>

  <!-- Nothing if the reference names no character, or none that XML can hold. -->
  <xsl:function name="lib:referenced-characters" as="xs:string?">
    <xsl:param name="reference" as="xs:string"/>
    <xsl:variable name="number" as="xs:integer?" select="lib:code-point($reference)"/>
    <xsl:choose>
      <xsl:when test="map:contains($lib:common-references, $reference)">{$lib:common-references($reference)}</xsl:when>
      <xsl:when test="empty($number) or $number ge 128 and $number lt 160">
        <xsl:variable name="name" as="xs:string"
          select="if (exists($number)) then '#' || $number else substring($reference, 2)"/>
        <xsl:sequence select="$lib:html-references($name) ! codepoints-to-string(tokenize(., '\+') ! lib:hex(.))"/>
      </xsl:when>
      <xsl:when test="lib:is-xml-character($number)">{codepoints-to-string($number)}</xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- 233 for "&#233;" or "&#xE9;". -->
  <xsl:function name="lib:code-point" as="xs:integer?">
    <xsl:param name="reference" as="xs:string"/>
    <xsl:variable name="digits" as="xs:string" select="upper-case(translate($reference, '&amp;#;xX', ''))"/>
    <xsl:sequence select="
      if (matches($reference, '^&amp;#[0-9]{1,7};?$')) then xs:integer($digits)
      else if (matches($reference, '^&amp;#[xX][0-9A-Fa-f]{1,6};?$')) then lib:hex($digits)
      else ()"/>
  </xsl:function>

  <!-- From the space on: U+0020 to U+D7FF, U+E000 to U+FFFD, and U+10000 to U+10FFFF. -->
  <xsl:function name="lib:is-xml-character" as="xs:boolean">
    <xsl:param name="code-point" as="xs:integer"/>
    <xsl:sequence select="$code-point ! (. ge 32 and . le 55295 or . ge 57344 and . le 65533
      or . ge 65536 and . le 1114111)"/>
  </xsl:function>

  <xsl:function name="lib:without-references" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" _regex="{$lib:character-reference}">
        <xsl:matching-substring>{(lib:referenced-characters(.), .)[1]}</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
