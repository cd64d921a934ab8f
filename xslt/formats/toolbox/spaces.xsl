<?xml version="1.0" encoding="UTF-8"?>
<!-- White space in a Toolbox file, for the reader, the writer and the facts. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Where files have been joined, a byte order mark stands before a marker. A line with a no-break space after its
    marker has been through a web page or a word processor, and has these for its spaces.
  -->
  <xsl:function name="toolbox:with-plain-spaces" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="contains($text, '&#xFEFF;') or contains($text, '&#xA0;')">
        <xsl:value-of separator="&#10;" select="tokenize(replace($text, '\n?&#xFEFF;\\', '&#10;\\'), '\n')
          ! (if (matches(., '^\\\S+&#xA0;')) then translate(., '&#xA0;', ' ') else .)"/>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A pattern for white space at the end would be tried from every space of the padding. -->
  <xsl:function name="toolbox:without-end-space" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="length" as="xs:integer" select="string-length($text)"/>
    <xsl:iterate select="reverse(1 to $length)">
      <xsl:on-completion select="''"/>
      <xsl:if test="normalize-space(substring($text, ., 1))">
        <xsl:break select="substring($text, 1, .)"/>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!-- Toolbox breaks a long line wherever it reaches the margin, so only an empty line means something. -->
  <xsl:function name="toolbox:value" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="lines" as="xs:string*" select="tokenize($text, '\n') ! lib:stripped(.)"/>
    <xsl:variable name="paragraphs" as="xs:string*">
      <xsl:for-each-group select="$lines" group-adjacent=". eq ''">
        <xsl:sequence select="string-join(current-group()[.], ' ')[.]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="if (count($lines) eq 1) then $lines else string-join($paragraphs, '&#10;&#10;')"/>
  </xsl:function>

</xsl:stylesheet>
