<?xml version="1.0" encoding="UTF-8"?>
<!-- How a line of rolling captions looks when it is new, and when it is carried over (rolling.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- YouTube puts the words after each timestamp in a class without a name. -->
  <xsl:function name="cue:classed" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="replace($text, '(&lt;[0-9:.]+>)([^&lt;\n]+)', '$1&lt;c>$2&lt;/c>')"/>
  </xsl:function>

  <!-- The last lines of a cue's text as the next cue repeats them, each with its line end. -->
  <xsl:function name="cue:carried-lines" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="count" as="xs:integer"/>
    <xsl:variable name="lines" as="xs:string*"
      select="tokenize(replace($text, '&lt;([0-9:.]+|/?c(\.[^&lt;>]*)?)>', ''), '\n')"/>
    <xsl:sequence select="string-join(subsequence($lines, count($lines) - $count + 1) ! (. || '&#10;'))"/>
  </xsl:function>

</xsl:stylesheet>
