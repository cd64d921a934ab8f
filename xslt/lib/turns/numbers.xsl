<?xml version="1.0" encoding="UTF-8"?>
<!-- Numbered lines, as conversation analysts type them and coding software exports them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    If most lines count upwards, each of these has its "number" and the "number-form" with % for it, and its "text"
    and "head" are those of the rest.
  -->
  <xsl:function name="turn:unnumbered" as="map(*)*">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:variable name="sample" as="map(*)*" select="subsequence($lines, 1, 100)"/>
    <xsl:variable name="numbers" as="xs:integer*" select="$sample ! turn:numbered(.)?number ! xs:integer(.)"/>
    <xsl:variable name="steps" as="xs:integer"
      select="count(for-each-pair($numbers, tail($numbers), function ($a, $b) {$b[. eq $a + 1]}))"/>
    <xsl:sequence select="
      if ($steps ge 2 and $steps * 3 ge count($sample)) then $lines ! turn:numbered(.) else $lines"/>
  </xsl:function>

  <xsl:function name="turn:numbered" as="map(*)">
    <xsl:param name="line" as="map(*)"/>
    <xsl:variable name="parts" as="map(*)?">
      <xsl:analyze-string select="$line?text" regex="{'^([0-9]{1,5})(\.?[ \t&#xA0;]+)([^\s&#xA0;].*)'}">
        <xsl:matching-substring>
          <xsl:sequence select="map {'number': regex-group(1), 'number-form': '%' || regex-group(2),
            'text': regex-group(3), 'head': turn:head(regex-group(3))}"/>
        </xsl:matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:sequence select="map:merge(($parts, $line))"/>
  </xsl:function>

</xsl:stylesheet>
