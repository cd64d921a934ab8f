<?xml version="1.0" encoding="UTF-8"?>
<!-- The lines of a bundle, with their columns padded by UTF-8 bytes. from-tei.xsl describes a word. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The column of hyphens between two roots. -->
  <xsl:variable name="toolbox:hyphen" as="map(*)" select="map {'cells': map {}}"/>

  <!-- The bytes after which a new bundle wraps. -->
  <xsl:variable name="toolbox:margin" as="xs:integer" select="76"/>

  <!-- A space would begin another word or morpheme. For one without letters, Toolbox has its mark of failure. -->
  <xsl:function name="toolbox:item-text" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (normalize-space($text)) then translate(normalize-space($text), ' ', '_') else '***'"/>
  </xsl:function>

  <xsl:function name="toolbox:plain-words" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="marker" as="xs:string"/>
    <xsl:sequence select="tokenize($text) ! map {'text': ., 'cells': map:entry($marker, .)}"/>
  </xsl:function>

  <xsl:function name="toolbox:bytes" as="xs:integer">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="string-length(toolbox:as-wide-as-its-bytes(string($text)))"/>
  </xsl:function>

  <!-- How many words go in each bundle but the last, if the lines are to keep within the margin. -->
  <xsl:function name="toolbox:wrapped-sizes" as="xs:integer*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:iterate select="$words">
      <xsl:param name="size" as="xs:integer" select="0"/>
      <xsl:param name="used" as="xs:integer" select="0"/>
      <xsl:variable name="width" as="xs:integer" select="toolbox:measured(., 1)?width"/>
      <xsl:variable name="wraps" as="xs:boolean" select="$size gt 0 and $used + $width gt $toolbox:margin"/>
      <xsl:sequence select="if ($wraps) then $size else ()"/>
      <xsl:next-iteration>
        <xsl:with-param name="size" select="if ($wraps) then 1 else $size + 1"/>
        <xsl:with-param name="used" select="if ($wraps) then $width else $used + $width"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The lines of each bundle, by their markers. -->
  <xsl:function name="toolbox:bundles" as="map(xs:string, xs:string)+">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="sizes" as="xs:integer*"/>
    <xsl:iterate select="$sizes">
      <xsl:param name="from" as="xs:integer" select="1"/>
      <xsl:on-completion select="toolbox:bundle-lines(subsequence($words, $from))"/>
      <xsl:sequence select="toolbox:bundle-lines(subsequence($words, $from, .))"/>
      <xsl:next-iteration>
        <xsl:with-param name="from" select="$from + ."/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- With single spaces throughout, an empty column could not be told from lines that nobody has aligned. -->
  <xsl:function name="toolbox:bundle-lines" as="map(xs:string, xs:string)">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:variable name="of-words" as="xs:string*" select="distinct-values($words?cells ! map:keys(.))"/>
    <xsl:variable name="of-parts" as="xs:string*" select="distinct-values($words?parts?cells ! map:keys(.))"/>
    <xsl:variable name="has-holes" as="xs:boolean" select="exists((
      $words[map:size(?cells) lt count($of-words) or exists($of-parts) and empty(?parts)],
      $words?parts[map:size(?cells) = 1 to count($of-parts) - 1]))"/>
    <xsl:variable name="gap" as="xs:integer" select="if ($has-holes) then 2 else 1"/>
    <xsl:variable name="measured" as="map(*)*" select="$words ! toolbox:measured(., $gap)"/>
    <xsl:map>
      <xsl:for-each select="$of-words">
        <xsl:variable name="marker" as="xs:string" select="."/>
        <xsl:map-entry key="." select="toolbox:row($measured ! toolbox:padded(?cells($marker), ?width))"/>
      </xsl:for-each>
      <xsl:for-each select="$of-parts[not(. = $of-words)]">
        <xsl:variable name="marker" as="xs:string" select="."/>
        <xsl:map-entry key="." select="toolbox:row($measured ! (
          ?parts ! toolbox:padded(if (map:size(?cells) eq 0) then '-' else ?cells($marker), ?width),
          toolbox:padded((), ?width - sum(?parts?width))))"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!-- A word or a morpheme with its "width", which includes the $gap after it. -->
  <xsl:function name="toolbox:measured" as="map(*)">
    <xsl:param name="item" as="map(*)"/>
    <xsl:param name="gap" as="xs:integer"/>
    <xsl:variable name="parts" as="map(*)*" select="$item?parts ! toolbox:measured(., $gap)"/>
    <xsl:sequence select="map {'cells': $item?cells, 'parts': $parts,
      'width': max((1 + $gap, $item?cells?* ! (toolbox:bytes(.) + $gap), sum($parts?width)))}"/>
  </xsl:function>

  <xsl:function name="toolbox:padded" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="width" as="xs:integer"/>
    <xsl:sequence select="$text || string-join((1 to $width - toolbox:bytes($text)) ! ' ')"/>
  </xsl:function>

  <xsl:function name="toolbox:row" as="xs:string">
    <xsl:param name="cells" as="xs:string*"/>
    <xsl:sequence select="toolbox:without-end-space(string-join($cells))"/>
  </xsl:function>

</xsl:stylesheet>
