<?xml version="1.0" encoding="UTF-8"?>
<!--
  Line breaks and indentation in XML output. The serialiser's own indenting is no use: it can add white
  space to speech, wraps long start tags, and differs between Saxon's versions.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="lib:margin" as="xs:string" select="'&#10;' || string-join((1 to 256) ! '  ')"/>

  <!-- A line break and the indentation of an element with that many ancestors. -->
  <xsl:function name="lib:line" as="text()">
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:value-of select="substring($lib:margin, 1, 2 * $depth + 1)"/>
  </xsl:function>

  <!-- Copies of the elements, each on a line of its own. An element that holds text is left as it is. -->
  <xsl:function name="lib:indented" as="node()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:apply-templates select="$elements" mode="lib:indent">
      <xsl:with-param name="depth" select="$depth"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="lib:indent" on-no-match="fail"/>

  <!-- These rules write their own line breaks, as lib:line would make a node of each. -->
  <xsl:template match="*" mode="lib:indent">
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:value-of select="substring($lib:margin, 1, 2 * $depth + 1)"/>
    <xsl:copy-of select="." copy-namespaces="no"/>
  </xsl:template>

  <xsl:template match="*[*][not(text()[normalize-space()])]" mode="lib:indent">
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:variable name="line" as="xs:string" select="substring($lib:margin, 1, 2 * $depth + 1)"/>
    <xsl:value-of select="$line"/>
    <xsl:copy copy-namespaces="no">
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="*" mode="#current">
        <xsl:with-param name="depth" select="$depth + 1"/>
      </xsl:apply-templates>
      <xsl:value-of select="$line"/>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="lib:text" as="text()">
    <xsl:param name="text" as="xs:string"/>
    <xsl:text>{$text}</xsl:text>
  </xsl:function>

  <!-- The text without the white space at its ends. Most have only single spaces within, and need no pattern. -->
  <xsl:function name="lib:stripped" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="normalized" as="xs:string" select="normalize-space($text)"/>
    <xsl:sequence select="if (contains($text, $normalized)) then $normalized else replace($text, '^\s+|\s+$', '')"/>
  </xsl:function>

  <!-- A line break with its indentation. -->
  <xsl:function name="lib:is-layout" as="xs:boolean">
    <xsl:param name="text" as="text()"/>
    <xsl:sequence select="contains($text, '&#10;') and not(normalize-space($text))"/>
  </xsl:function>

</xsl:stylesheet>
