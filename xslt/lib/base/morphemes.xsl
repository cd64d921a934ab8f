<?xml version="1.0" encoding="UTF-8"?>
<!-- Morphemes and their glosses as one word, in the manner of the Leipzig glossing rules. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A text for each of the morphemes with these $forms, joined by "=" beside a clitic, and else by "-". -->
  <xsl:function name="lib:hyphenated" as="xs:string">
    <xsl:param name="forms" as="xs:string+"/>
    <xsl:param name="texts" as="xs:string+"/>
    <xsl:value-of>
      <xsl:for-each select="$texts">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:variable name="is-clitic" as="xs:boolean"
          select="starts-with($forms[$n], '=') or ends-with($forms[$n - 1], '=')"/>
        <xsl:text>{if ($n eq 1) then '' else if ($is-clitic) then '=' else '-'}</xsl:text>
        <xsl:text>{replace(., '^[-=](.)', '$1') => replace('(.)[-=]$', '$1')}</xsl:text>
      </xsl:for-each>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
