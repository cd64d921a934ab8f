<?xml version="1.0" encoding="UTF-8"?>
<!-- The backslash escapes of HTK, in its label files and its lattices. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- HTK writes each byte beyond ASCII as three octal digits. We take the bytes for UTF-8, or else for Latin-1. -->
  <xsl:function name="lib:htk-unescaped" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$value" flags="x" regex="
          \\3[0-3][0-7] (\\2[0-7][0-7])
        | \\3[45][0-7] (\\2[0-7][0-7]){{2}}
        | \\36[0-3] (\\2[0-7][0-7]){{3}}
        | \\[0-3][0-7][0-7]
        | \\(.)">
        <xsl:matching-substring>
          <xsl:value-of select="
            if (regex-group(4)) then regex-group(4) else lib:htk-character(tail(tokenize(., '\\')) ! lib:octal(.))"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="lib:octal" as="xs:integer">
    <xsl:param name="digits" as="xs:string"/>
    <xsl:sequence select="fold-left(1 to string-length($digits), 0,
      function ($sum, $i) {$sum * 8 + xs:integer(substring($digits, $i, 1))})"/>
  </xsl:function>

  <!-- In UTF-8 the first of two, three or four bytes gives five, four or three bits, and each further byte six. -->
  <xsl:function name="lib:htk-character" as="xs:string">
    <xsl:param name="bytes" as="xs:integer+"/>
    <xsl:variable name="leading" as="xs:integer"
      select="head($bytes) mod map {1: 256, 2: 32, 3: 16, 4: 8}(count($bytes))"/>
    <xsl:variable name="code" as="xs:integer"
      select="fold-left(tail($bytes), $leading, function ($sum, $byte) {$sum * 64 + $byte mod 64})"/>
    <!-- Control characters, surrogates, U+FFFE and U+FFFF. -->
    <xsl:variable name="unusable" as="xs:boolean"
      select="$code lt 32 or $code ge 55296 and $code lt 57344 or $code = (65534, 65535)"/>
    <xsl:sequence select="if ($unusable) then '&#xFFFD;' else codepoints-to-string($code)"/>
  </xsl:function>

  <!-- Text with every byte beyond ASCII in octal digits, as HTK writes it. -->
  <xsl:function name="lib:htk-octal-escaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="[^\t\n\r -~]+">
        <xsl:matching-substring>
          <xsl:for-each select="tail(tokenize(encode-for-uri(.), '%')) ! lib:hex(.)">
            <xsl:text>\{. idiv 64}{. idiv 8 mod 8}{. mod 8}</xsl:text>
          </xsl:for-each>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
