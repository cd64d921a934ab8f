<?xml version="1.0" encoding="UTF-8"?>
<!--
  The way back to a table that was read, in the shape that xenoData describes (../read/keep.xsl). A layout is a map of
  that "table" and its "columns", the "tei" and the "score".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../columns.xsl"/>
  <xsl:include href="../times.xsl"/>
  <xsl:include href="../spelling.xsl"/>
  <xsl:include href="rows.xsl"/>
  <xsl:include href="cells.xsl"/>
  <xsl:include href="tokens.xsl"/>
  <xsl:include href="fit.xsl"/>

  <!-- Texts go into one table if they came from tables with the same columns, of which one names the file. -->
  <xsl:function name="csv:tables" as="map(*)+">
    <xsl:param name="texts" as="element(tei:TEI)+"/>
    <xsl:variable name="tables" as="map(*)+" select="$texts ! map {'tei': ., 'layouts': csv:layout(.)}"/>
    <xsl:variable name="layouts" as="map(*)*" select="$tables?layouts"/>
    <xsl:variable name="shapes" as="xs:string*"
      select="$layouts ! string-join((?table/@separator, ?columns ! (@name, @role)), '&#10;')"/>
    <xsl:variable name="are-alike" as="xs:boolean" select="count($layouts) eq count($texts)
      and count(distinct-values($shapes)) eq 1 and $layouts[1]?columns/@role = 'property'"/>
    <xsl:sequence select="if ($are-alike) then map {'tei': $texts, 'layouts': $layouts} else $tables"/>
  </xsl:function>

  <!-- Nothing if the transcript came from no table, or has outgrown it. -->
  <xsl:function name="csv:layout" as="map(*)?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'csv')"/>
    <xsl:variable name="read" as="element(table)?" select="$kept[self::table][string-length(@separator) eq 1][1]"/>
    <!-- An output that is named .tsv gets tabs, whatever the source had. -->
    <xsl:variable name="table" as="element(table)?" select="
      if ($csv:separator eq '&#9;' and $read/@separator ne '&#9;')
      then csv:with($read, map {'separator': '&#9;', 'padding': (), 'quotes': 'quote'}) else $read"/>
    <xsl:variable name="columns" as="element(column)*" select="$kept[self::column][@n castable as xs:integer]"/>
    <xsl:if test="$table and $columns and empty($csv-rows)">
      <xsl:variable name="layout" as="map(*)"
        select="map {'table': $table, 'columns': $columns, 'tei': $tei, 'score': ts:score($tei)} => csv:with-places()"/>
      <xsl:sequence select="ts:warn('table-reshaped', 'The table that the transcript came from has no place for a tier,
        so ours is written, with a row for each annotation.', $layout?misfits)"/>
      <xsl:sequence select="$layout[empty(?misfits)]"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match=".[exists(?layouts)]" mode="csv:table">
    <xsl:variable name="layouts" as="map(*)+" select="?layouts"/>
    <xsl:variable name="table" as="element(table)" select="$layouts[1]?table"/>
    <xsl:variable name="names" as="xs:string*" select="csv:header($layouts[1])"/>
    <xsl:for-each select="$layouts">
      <xsl:sequence select="csv:report-layout(., position() eq 1)"/>
    </xsl:for-each>
    <xsl:for-each select="csv:rows-above($table, $layouts[1]?tei)">
      <xsl:text>{csv:joined-cells(?* ! csv:quoted(., false(), $table), $table)}&#10;</xsl:text>
    </xsl:for-each>
    <xsl:if test="$table/@header">
      <xsl:text>{csv:joined-cells($names ! csv:quoted(., $table/@header = 'quoted', $table), $table)}&#10;</xsl:text>
      <xsl:text>{string-join((1 to csv:count($table/@gap)) ! '&#10;')}</xsl:text>
    </xsl:if>
    <xsl:for-each select="
      if (exists($layouts[2])) then sort($layouts ! csv:lines(.), (), map:get(?, 'n')) else csv:lines($layouts)">
      <xsl:text>{?text}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="csv:count" as="xs:integer">
    <xsl:param name="number" as="xs:string?"/>
    <xsl:sequence select="if (matches($number, '^[0-9]{1,4}$')) then xs:integer($number) else 0"/>
  </xsl:function>

  <!-- A column that is one tier follows its name. -->
  <xsl:function name="csv:header" as="xs:string*">
    <xsl:param name="layout" as="map(*)"/>
    <xsl:for-each select="$layout?columns[@name][not(@band)]">
      <xsl:variable name="tiers" as="element(ts:tier)*" select="key('lib:tier', lib:targets(@tiers), $layout?score)"/>
      <xsl:variable name="label" as="xs:string" select="csv:label(.)"/>
      <xsl:variable name="is-renamed" as="xs:boolean"
        select="count($tiers) eq 1 and not(starts-with($tiers/@name || '@', $label || '@'))"/>
      <xsl:sequence select="string(if ($is-renamed) then $tiers/@name else @name)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The cells of each row above the header. The last row of a comment also takes those that have been added. -->
  <xsl:function name="csv:rows-above" as="array(xs:string)*">
    <xsl:param name="table" as="element(table)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="file" as="element()*" select="$tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="notes" as="xs:string*"
      select="$file/tei:notesStmt/tei:note[not(@type = 'property')] ! string()"/>
    <xsl:variable name="kinds" as="xs:string*" select="tokenize($table/@above) ! substring-before(., ':')"/>
    <xsl:for-each select="tokenize($table/@above)">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="width" as="xs:integer" select="csv:count(substring-after(., ':'))"/>
      <xsl:variable name="note" as="xs:integer" select="count(subsequence($kinds, 1, $n)[. eq 'note'])"/>
      <xsl:variable name="texts" as="xs:string*" select="
        if ($kinds[$n] eq 'title') then string($file/tei:titleStmt/tei:title[1])
        else if ($kinds[$n] eq 'empty') then ''
        else if (subsequence($kinds, $n + 1) = 'note') then $notes[$note] else subsequence($notes, $note)"/>
      <xsl:sequence select="$texts ! array {csv:widened(map {'cells': tokenize(., '\t')}, $width)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- For each row, its "text" and any number "n" that it has among the rows of several texts. -->
  <xsl:function name="csv:lines" as="map(*)*">
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="table" as="element(table)" select="$layout?table"/>
    <xsl:variable name="columns" as="element(column)+" select="$layout?columns"/>
    <xsl:variable name="rows" as="map(*)*" select="csv:rows($layout)?*"/>
    <xsl:variable name="cells" as="array(xs:string*)"
      select="array:join($columns ! [csv:column-cells(., $rows, $layout)])"/>
    <xsl:variable name="spelt" as="array(xs:string*)"
      select="array:join($columns[not(@within or @band)] ! [csv:written-cells(., $cells, $layout)])"/>
    <xsl:variable name="bands" as="xs:integer*" select="index-of($columns ! exists(@band), true())"/>
    <xsl:variable name="width" as="xs:integer" select="csv:count($table/@width)"/>
    <xsl:for-each select="$rows">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="written" as="xs:string*" select="(1 to array:size($spelt)) ! $spelt(.)[$n]"/>
      <xsl:variable name="last" as="xs:integer" select="
        if ($written[last()]) then count($written) else max(($width, index-of($written ! boolean(.), true())))"/>
      <xsl:variable name="band" as="xs:string*" select="$bands ! $cells(.)[$n]"/>
      <xsl:sequence select="map {'n': ?n, 'text': csv:joined-cells(subsequence($written, 1, $last), $table)
        || (if ($band != '') then '&#10;' || csv:joined-cells(('\', $band), $table) else '')}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A column as it stands in the file: with the column within it, its sign for nothing, and its quoting. -->
  <xsl:function name="csv:written-cells" as="xs:string*">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="cells" as="array(xs:string*)"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="table" as="element(table)" select="$layout?table"/>
    <xsl:variable name="own" as="xs:string*" select="$cells(index-of($layout?columns ! (. is $column), true()))"/>
    <xsl:variable name="inner" as="xs:integer?" select="index-of($layout?columns ! (@within = $column/@n), true())[1]"/>
    <xsl:variable name="joint" as="xs:string" select="string($layout?columns[@within = $column/@n][1]/@joint)"/>
    <xsl:variable name="whole" as="xs:string*" select="if (not($inner)) then $own
      else for-each-pair($own, $cells($inner), function ($start, $end) {string-join(($start, $end)[.], $joint)})"/>
    <xsl:variable name="nothing" as="xs:string"
      select="csv:quoted(string($column/@nothing), $column/@quotes = 'all', $table)"/>
    <xsl:variable name="is-quoted" as="xs:boolean" select="exists($column/@quotes)"/>
    <xsl:variable name="is-guarded" as="xs:boolean" select="$table/@guard and not($column/@role = $csv:time-roles)"/>
    <xsl:sequence select="$whole ! (if (not(.)) then $nothing
      else csv:quoted(if ($is-guarded and csv:is-formula(.)) then '''' || . else ., $is-quoted, $table))"/>
  </xsl:function>

  <xsl:function name="csv:joined-cells" as="xs:string">
    <xsl:param name="cells" as="xs:string*"/>
    <xsl:param name="table" as="element(table)"/>
    <xsl:sequence select="string-join($cells, $table/@separator || $table/@padding)"/>
  </xsl:function>

  <!-- A table of tabs without quoting has no way to hold a tab or a line break. -->
  <xsl:function name="csv:quoted" as="xs:string">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:param name="always" as="xs:boolean"/>
    <xsl:param name="table" as="element(table)"/>
    <xsl:sequence select="
      if (not($table/@quotes)) then translate($cell, '&#9;&#10;&#13;', '   ')
      else if ($always or contains($cell, $table/@separator) or matches($cell, csv:needs-quotes($table)))
      then csv:in-quotes($cell)
      else $cell"/>
  </xsl:function>

  <xsl:function name="csv:needs-quotes" as="xs:string" cache="yes">
    <xsl:param name="table" as="element(table)"/>
    <xsl:sequence select="string-join(('^ *&quot;|[\r\n]', tokenize($table/@quotes) ! $csv:signs(.)), '|')"/>
  </xsl:function>

</xsl:stylesheet>
