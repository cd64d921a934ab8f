<?xml version="1.0" encoding="UTF-8"?>
<!--
  What xenoData says about a table. It has no cell, only how cells are spelt and where they stand:

    table      the separator, the quoting, the rows above the header, and the order of the rows
    column     as in ../columns.xsl, with the "tiers" that fill it
    spelling   a picture (../spelling.xsl) for the annotations that differ from their column
    row        the annotations of a row, where "tiers" and "time" do not say which they are and in what order
    link       the annotation that an id names, or the tier in which it is found by its times
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:kept" as="element(tei:xenoData)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:param name="titles" as="map(*)*"/>
    <xsl:param name="tiers" as="map(*)*"/>
    <xsl:param name="dependents" as="element(ts:tier)*"/>
    <xsl:param name="placed" as="map(*)"/>
    <xsl:variable name="order" as="xs:string" select="csv:order($sheet, $tiers, $placed)"/>
    <xsl:variable name="entries" as="element()+">
      <xsl:copy select="$sheet?table">
        <xsl:sequence select="@*"/>
        <xsl:attribute name="order" select="$order"/>
        <xsl:where-populated>
          <xsl:attribute name="above" select="csv:kinds-of-titles($titles)"/>
          <xsl:attribute name="tiers" select="$tiers ! ('#' || ?id)"/>
        </xsl:where-populated>
      </xsl:copy>
      <xsl:for-each select="$sheet?columns">
        <xsl:variable name="column" as="element(column)" select="."/>
        <xsl:variable name="ids" as="xs:string*" select="
          if (@is-tier) then $tiers[?layer?text is $column]?id else $dependents/@id[ends-with(., '.c' || $column/@n)]"/>
        <xsl:variable name="attribute" as="xs:string?"
          select="if ($sheet?shape eq 'tokens') then csv:token-attribute(., $sheet?columns) else ()"/>
        <xsl:sequence select="csv:with(., map {'guessed': (), 'tiers': $ids ! ('#' || .), 'attribute': $attribute,
          'quotes': $sheet?quotes(@n)})"/>
      </xsl:for-each>
      <xsl:sequence select="$sheet?columns ! csv:spellings(., $placed?entries)"/>
      <xsl:sequence select="$sheet?columns[@role = ('parent-id', 'utterance-id')] ! csv:links(., $tiers)"/>
      <xsl:sequence select="if ($order eq 'rows') then csv:rows($placed?entries, $sheet) else ()"/>
    </xsl:variable>
    <xsl:sequence select="lib:keep('csv', 'layout', (), $entries)"/>
  </xsl:function>

  <!--
    The sheet with what all its texts share: the "table", the "quotes" of each column, and whether their rows are mixed.
    It is a new map without the rows, as one from map:remove would keep these in memory.
  -->
  <xsl:function name="csv:with-layout" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="rows" as="map(*)*" select="$sheet?rows"/>
    <xsl:variable name="has-quotes" as="xs:boolean"
      select="some $row in ($sheet?header, $rows) satisfies csv:has-quotes($row)"/>
    <xsl:variable name="widths" as="xs:integer*" select="$rows[?written[last()] eq ''] ! count(?written)"/>
    <xsl:variable name="table" as="element(table)">
      <table shape="{$sheet?shape}" separator="{$sheet?separator}"
        width="{(max($widths), min($rows ! count(?written)), 0)[1]}">
        <xsl:where-populated>
          <xsl:attribute name="padding" select="$sheet?padding"/>
          <xsl:attribute name="header"
            select="$sheet?header ! (if (csv:is-all-quoted(?written)) then 'quoted' else 'plain')"/>
          <xsl:attribute name="gap" select="$sheet?gap[. gt 0]"/>
          <xsl:attribute name="guard" select="$sheet?is-guarded"/>
        </xsl:where-populated>
        <xsl:if test="$has-quotes or $sheet?separator ne '&#9;'">
          <xsl:attribute name="quotes"
            select="if ($has-quotes) then csv:quoted-signs(($sheet?header, $rows)?written) else ()"/>
        </xsl:if>
      </table>
    </xsl:variable>
    <xsl:variable name="quotes" as="map(xs:string, xs:string?)" select="
      map:merge((if ($has-quotes) then $sheet?columns else ()) ! map:entry(string(@n), csv:quoting(., $rows)))"/>
    <xsl:variable name="texts" as="xs:string*">
      <xsl:for-each-group select="$sheet?records" group-adjacent="@text">
        <xsl:sequence select="string(@text)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map {'table': $table, 'quotes': $quotes, 'is-mixed': not(lib:all-distinct($texts)),
      'shape': $sheet?shape, 'above': $sheet?above, 'columns': $sheet?columns, 'records': $sheet?records}"/>
  </xsl:function>

  <!-- The names of the signs that stand in quotation marks, and nowhere else. -->
  <xsl:function name="csv:quoted-signs" as="xs:string*">
    <xsl:param name="written" as="xs:string*"/>
    <xsl:variable name="quoted" as="xs:string*"
      select="$written[contains(., '&quot;')][lib:is-in-quotes(.)] ! lib:unquoted(.)"/>
    <xsl:variable name="bare" as="xs:string*" select="$written[not(contains(., '&quot;') and lib:is-in-quotes(.))]"/>
    <xsl:sequence select="sort(map:keys($csv:signs))[csv:have-sign($quoted, .) and not(csv:have-sign($bare, .))]"/>
  </xsl:function>

  <!-- Every pattern but that for a space is one plain character, which is much quicker to look for. -->
  <xsl:function name="csv:have-sign" as="xs:boolean">
    <xsl:param name="cells" as="xs:string*"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="sign" as="xs:string" select="$csv:signs($name)"/>
    <xsl:sequence select="
      if ($name eq 'space') then exists($cells[starts-with(., ' ') or ends-with(., ' ')])
      else exists($cells[contains(., $sign)])"/>
  </xsl:function>

  <xsl:function name="csv:has-quotes" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="some $cell in $row?written satisfies contains($cell, '&quot;') and lib:is-in-quotes($cell)
      and not($cell = $row?cells)"/>
  </xsl:function>

  <xsl:function name="csv:is-all-quoted" as="xs:boolean">
    <xsl:param name="written" as="xs:string*"/>
    <xsl:sequence select="exists($written) and (every $cell in $written satisfies lib:is-in-quotes($cell))"/>
  </xsl:function>

  <!-- Whether "all" cells have quotation marks, or the "filled" ones even where nothing in them asks for that. -->
  <xsl:function name="csv:quoting" as="xs:string?">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="n" as="xs:integer" select="$column/@n"/>
    <xsl:variable name="written" as="xs:string*" select="$rows ! ?written[$n]"/>
    <xsl:variable name="filled" as="xs:string*" select="$written[not(. = ('', $column/@nothing))]"/>
    <xsl:if test="
      csv:is-all-quoted($filled) and (some $cell in $filled satisfies not(matches($cell, '.[&quot;,;\t\n].', 's')))">
      <xsl:value-of select="if (count($filled) eq count($written)) then 'all' else 'filled'"/>
    </xsl:if>
  </xsl:function>

  <!-- For each row above the header, what it is and how many cells it has. -->
  <xsl:function name="csv:kinds-of-titles" as="xs:string*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="title" as="xs:integer?" select="$rows[not(lib:is-empty-row(.))][1][csv:is-title(.)]?line"/>
    <xsl:sequence select="$rows
      ! ((if (lib:is-empty-row(.)) then 'empty' else if (?line eq $title) then 'title' else 'note') || ':'
      || count(?cells))"/>
  </xsl:function>

  <xsl:function name="csv:spellings" as="element(spelling)*">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:variable name="layer" as="xs:integer?" select="$column/@layer"/>
    <xsl:variable name="own" as="map(*)*"
      select="if ($layer) then $entries ! (., ?tokens)[?layer?n eq $layer] else $entries"/>
    <xsl:variable name="odd" as="map(*)*">
      <xsl:if test="$layer eq 2 and $column/@role = ('start', 'end')">
        <xsl:sequence select="$entries[exists(?tokens)] ! csv:unstated(., $column/@role)
          ! map {'id': ?id, 'picture': '!' || csv:value(?row, $column)}"/>
      </xsl:if>
      <xsl:apply-templates select="$column" mode="csv:odd-spellings">
        <xsl:with-param name="entries" select="$own"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:for-each-group select="$odd" group-by="?picture">
      <spelling ref="{current-group() ! ('#' || ?id)}" column="{$column/@n}" picture="{?picture}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The "id" and the "picture" of each entry whose cell the column's picture would not give. -->
  <xsl:mode name="csv:odd-spellings" on-no-match="deep-skip"/>

  <xsl:template match="column[@role = ('start', 'end', 'duration')]" mode="csv:odd-spellings" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:variable name="column" as="element(column)" select="."/>
    <xsl:variable name="usual" as="xs:string" select="(@picture, '0')[1]"/>
    <xsl:sequence select="$entries[empty(csv:time-for(., $column))][csv:value(?row, $column)]
      ! map {'id': ?id, 'picture': '?' || csv:value(?row, $column)}"/>
    <!-- Cells that have their zeros and signs in the same places are spelt alike, so one is tried for all. -->
    <xsl:for-each-group select="$entries[exists(csv:time-for(., $column))]"
      group-by="translate(csv:value(?row, $column), '23456789', '11111111')">
      <xsl:variable name="cell" as="xs:string" select="csv:value(?row, $column)"/>
      <xsl:if test="csv:spelt-time(csv:time-for(., $column), $usual, $column) ne $cell">
        <xsl:variable name="picture" as="xs:string" select="if ($cell) then csv:time-picture($cell) else ''"/>
        <xsl:sequence select="current-group() ! map {'id': ?id, 'picture': $picture}"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="column[@role = 'speaker'][@picture]" mode="csv:odd-spellings" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:variable name="column" as="element(column)" select="."/>
    <xsl:variable name="usual" as="xs:string" select="@picture"/>
    <xsl:for-each-group select="$entries[empty(?row/@speaker)]" group-by="csv:value(?row, $column)">
      <xsl:variable name="picture" as="xs:string" select="csv:speaker-picture(current-grouping-key())"/>
      <xsl:sequence
        select="if ($picture = ('', $usual)) then () else current-group() ! map {'id': ?id, 'picture': $picture}"/>
    </xsl:for-each-group>
    <xsl:sequence select="$entries[exists(?row/@speaker)] ! map {'id': ?id, 'picture': ''}"/>
  </xsl:template>

  <xsl:template match="column[@role = 'text']" mode="csv:odd-spellings" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:variable name="column" as="element(column)" select="."/>
    <xsl:sequence select="$entries[?layer?has-references][csv:text(.) ne csv:value(?row, $column)]
      ! map {'id': ?id, 'picture': csv:text-picture(csv:cell(?row, $column))}"/>
  </xsl:template>

  <xsl:template match="column[@role = 'property']" mode="csv:odd-spellings" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:sequence select="$entries[?row/@stray] ! map {'id': ?id, 'picture': '?' || csv:cell(?row, current())}"/>
  </xsl:template>

</xsl:stylesheet>
