<?xml version="1.0" encoding="UTF-8"?>
<!--
  Which item of a line stands under which item of the line above it. An item is a run of characters between spaces, and
  a line is a field without its marker. The answer is a map:

    owners    for each item, the number of the item above that it belongs to
    by        "bytes", "characters" or "screen" for columns that line up, "count" for numbers of items that agree,
              and else "nearest"
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Toolbox pads by UTF-8 bytes, and Shoebox by characters. A person lines up what an editor shows. -->
  <xsl:variable name="toolbox:measures" as="xs:string+" select="'bytes', 'characters', 'screen'"/>

  <!-- Lines without any padding were typed by hand, and there an empty column is less likely than a chance fit. -->
  <xsl:function name="toolbox:alignment" as="map(*)">
    <xsl:param name="line" as="element(field)"/>
    <xsl:param name="above" as="element(field)"/>
    <xsl:param name="measures" as="xs:string+"/>
    <xsl:variable name="fit" as="map(*)?" select="toolbox:fit($line, $above, $measures)"/>
    <xsl:variable name="counted" as="xs:integer*"
      select="if ($fit?is-full) then () else toolbox:counted(tokenize($line), tokenize($above))"/>
    <xsl:choose>
      <xsl:when test="exists($fit) and (empty($counted) or toolbox:is-padded(($line, $above)))">
        <xsl:sequence select="$fit"/>
      </xsl:when>
      <xsl:when test="exists($counted)">
        <xsl:sequence select="map {'owners': $counted, 'by': 'count'}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="columns" as="xs:string+" select="toolbox:columns($line, $above, head($measures))"/>
        <xsl:sequence select="map {'owners': toolbox:owners($columns), 'by': 'nearest'}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="toolbox:is-padded" as="xs:boolean">
    <xsl:param name="lines" as="element(field)*"/>
    <xsl:sequence select="exists($lines[contains(., '  ')])"/>
  </xsl:function>

  <!-- By the first measure by which no item begins within a column. It "is-full" if no column is empty. -->
  <xsl:function name="toolbox:fit" as="map(*)?">
    <xsl:param name="line" as="element(field)"/>
    <xsl:param name="above" as="element(field)"/>
    <xsl:param name="measures" as="xs:string+"/>
    <xsl:iterate select="$measures">
      <xsl:variable name="columns" as="xs:string+" select="toolbox:columns($line, $above, .)"/>
      <xsl:variable name="unstarted" as="xs:string*" select="tail($columns)[not(starts-with(., 'S'))]"/>
      <xsl:if test="empty((head($columns), $unstarted)[normalize-space()])">
        <xsl:break select="map {'owners': toolbox:owners($columns), 'by': ., 'is-full': empty($unstarted)}"/>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!--
    A line may fit the wrong measure by chance, so the one that suits more of the file is tried first. Each of the
    $pairs is a map of a "line" and the one "above" it.
  -->
  <xsl:function name="toolbox:likely-measures" as="xs:string+">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:variable name="wide" as="map(*)*" select="$pairs[matches(?line || ?above, '[&#x80;-&#x10FFFF;]')]"/>
    <xsl:variable name="by-bytes" as="map(*)*" select="$wide ! toolbox:fit(?line, ?above, 'bytes')"/>
    <xsl:variable name="by-characters" as="map(*)*" select="$wide ! toolbox:fit(?line, ?above, 'characters')"/>
    <xsl:sequence select="
      if (count($by-characters) gt count($by-bytes)) then ('characters', 'bytes', 'screen') else $toolbox:measures"/>
  </xsl:function>

  <!-- The outline of a line, cut where each item above it begins. The first piece is what lies before them all. -->
  <xsl:function name="toolbox:columns" as="xs:string+">
    <xsl:param name="line" as="element(field)"/>
    <xsl:param name="above" as="element(field)"/>
    <xsl:param name="measure" as="xs:string"/>
    <xsl:variable name="outline" as="xs:string" select="toolbox:outline($line, $measure)"/>
    <xsl:variable name="starts" as="xs:integer*" select="toolbox:starts(toolbox:outline($above, $measure))"/>
    <xsl:sequence select="for-each-pair((1, $starts), ($starts, string-length($outline) + 1),
      function ($from as xs:integer, $to as xs:integer) {substring($outline, $from, $to - $from)})"/>
  </xsl:function>

  <!-- A character for each unit of width, which is "S" only where an item starts: "ʃa ba" is "Sxa Sa" in bytes. -->
  <xsl:function name="toolbox:outline" as="xs:string" cache="yes">
    <xsl:param name="line" as="element(field)"/>
    <xsl:param name="measure" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="
      if ($measure eq 'bytes') then toolbox:as-wide-as-its-bytes($line)
      else if ($measure eq 'characters') then string($line)
      else replace($line/@marker, '.', ' ') || replace($line, '(\S)\p{M}+', '$1')"/>
    <xsl:sequence select="replace(' ' || translate($text, 'S&#9;&#10;', 'x  '), ' [^ ]', ' S')"/>
  </xsl:function>

  <xsl:function name="toolbox:starts" as="xs:integer*">
    <xsl:param name="outline" as="xs:string"/>
    <xsl:sequence select="index-of(string-to-codepoints($outline), string-to-codepoints('S'))"/>
  </xsl:function>

  <xsl:function name="toolbox:as-wide-as-its-bytes" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (not(matches($text, '[&#x80;-&#x10FFFF;]'))) then $text
      else $text => replace('[&#x80;-&#x7FF;]', 'xx') => replace('[&#x800;-&#xFFFD;]', 'xxx')
        => replace('[&#x10000;-&#x10FFFF;]', 'xxxx')"/>
  </xsl:function>

  <xsl:function name="toolbox:owners" as="xs:integer*">
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:for-each select="$columns">
      <xsl:variable name="owner" as="xs:integer" select="max((position() - 1, 1))"/>
      <xsl:sequence select="toolbox:starts(.) ! $owner"/>
    </xsl:for-each>
  </xsl:function>

  <!--
    The owners if there is an item for each one above, or a group that "-", "=" or "~" hold together. Punctuation above
    may have none.
  -->
  <xsl:function name="toolbox:counted" as="xs:integer*">
    <xsl:param name="items" as="xs:string*"/>
    <xsl:param name="above" as="xs:string*"/>
    <xsl:variable name="groups" as="xs:integer*" select="toolbox:group-numbers($items)"/>
    <xsl:variable name="words" as="xs:integer*"
      select="$above ! (if (matches(., '[\p{L}\p{N}]')) then position() else ())"/>
    <xsl:choose>
      <xsl:when test="$groups[last()] eq count($above)">
        <xsl:sequence select="$groups"/>
      </xsl:when>
      <xsl:when test="$groups[last()] eq count($words) and empty($above[matches(., '^[\-=~]|[\-=~]$')])">
        <xsl:sequence select="$groups ! subsequence($words, ., 1)"/>
      </xsl:when>
      <xsl:when test="count($items) eq count($above)">
        <xsl:sequence select="1 to count($items)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="toolbox:group-numbers" as="xs:integer*">
    <xsl:param name="items" as="xs:string*"/>
    <xsl:iterate select="$items">
      <xsl:param name="number" as="xs:integer" select="0"/>
      <xsl:param name="previous" as="xs:string?" select="()"/>
      <xsl:variable name="own" as="xs:integer"
        select="if (exists($previous) and toolbox:are-attached($previous, .)) then $number else $number + 1"/>
      <xsl:sequence select="$own"/>
      <xsl:next-iteration>
        <xsl:with-param name="number" select="$own"/>
        <xsl:with-param name="previous" select="."/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="toolbox:are-attached" as="xs:boolean">
    <xsl:param name="one" as="xs:string"/>
    <xsl:param name="next" as="xs:string"/>
    <xsl:sequence select="matches($one, '[\-=~]$') or matches($next, '^[\-=~]')"/>
  </xsl:function>

</xsl:stylesheet>
