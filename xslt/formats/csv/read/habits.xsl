<?xml version="1.0" encoding="UTF-8"?>
<!-- How each column of the sheet is mostly spelt, and its sign for nothing. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:with-habits" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="columns" as="element(column)*">
      <xsl:apply-templates select="$sheet?columns" mode="csv:habits">
        <xsl:with-param name="sheet" select="$sheet"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="map:put($sheet, 'columns', $columns)"/>
  </xsl:function>

  <xsl:mode name="csv:habits" on-no-match="deep-copy"/>

  <xsl:template match="column[@role = $csv:time-roles]" mode="csv:habits" as="element(column)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="cells" as="xs:string*" select="csv:filled(csv:sample($sheet?rows), .)"/>
    <!-- A cell that had only the end of a range was not empty. -->
    <xsl:variable name="inner" as="element(column)?" select="$sheet?columns[@within = current()/@n]"/>
    <xsl:sequence select="csv:with(., map {'picture': csv:usual-picture($cells[csv:time-kind(.)], .),
      'mark': if ($cells[matches(., ',[0-9]+[^0-9.]*$')][1]) then ',' else (),
      'nothing': if (@within) then () else csv:sign-for-nothing(., $sheet?rows[not(csv:at(., $inner))])})"/>
  </xsl:template>

  <xsl:template match="column[@role = 'speaker']" mode="csv:habits" as="element(column)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="pictures" as="xs:string*"
      select="csv:filled(csv:sample($sheet?rows), .) ! csv:speaker-picture(.)[.]"/>
    <xsl:sequence
      select="if ($sheet?columns/@role = 'tier') then . else csv:with(., map {'picture': csv:commonest($pictures)})"/>
  </xsl:template>

  <xsl:template match="column[@role = 'value']" mode="csv:habits" as="element(column)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:sequence select="
      if (csv:is-ours($sheet?columns)) then .
      else csv:with(., map {'nothing': csv:sign-for-nothing(., $sheet?rows)})"/>
  </xsl:template>

  <!-- A column has one only if it has no empty cell, and no other such sign. -->
  <xsl:function name="csv:sign-for-nothing" as="xs:string?">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="signs" as="xs:string*" select="distinct-values(csv:down($rows, $column)[. = ('', '_', 'NA')])"/>
    <xsl:sequence select="if (count($signs) eq 1) then $signs[.] else ()"/>
  </xsl:function>

  <!-- The picture that spells most cells as they are. With few decimals it also serves for those that need more. -->
  <xsl:function name="csv:usual-picture" as="xs:string?">
    <xsl:param name="cells" as="xs:string*"/>
    <xsl:param name="column" as="element(column)"/>
    <xsl:variable name="times" as="map(*)*"
      select="$cells ! map {'cell': translate(., ',', '.'), 'seconds': csv:seconds-in(., $column)}[exists(?seconds)]"/>
    <xsl:variable name="pictures" as="xs:string*"
      select="sort(distinct-values($cells ! csv:time-picture(.)), (), string-length#1)"/>
    <xsl:sequence select="head(sort(subsequence($pictures, 1, 6), (), function ($picture) {
      count($times[translate(csv:spelt-time(?seconds, $picture, $column), ',', '.') ne ?cell])}))"/>
  </xsl:function>

</xsl:stylesheet>
