<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a file's rows and columns are. The reader and facts.xsl share this sheet, which is a map:

    separator, padding   what stands between two cells
    above, header        the rows above the header, empty ones too, and the header if there is one
    rows                 the rows with content (lib/tables)
    columns              as in ../columns.xsl
    gap                  the number of empty lines below the header
    is-guessed           whether the roles follow from where the times stand
    shape                "tokens" if a row is a word of an utterance, "matches" if rows repeat annotations, or "plain"
    is-guarded           whether its formulas had the apostrophe that we put before them
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../../lib/tables/table.xsl"/>
  <xsl:include href="../columns.xsl"/>
  <xsl:include href="../formulas.xsl"/>
  <xsl:include href="../times.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="headerless.xsl"/>
  <xsl:include href="layers.xsl"/>
  <xsl:include href="joints.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="unrelated.xsl"/>

  <xd:doc><xd:desc>The sign between the cells of a table that is read, or "tab". Without it, a comma, semicolon, tab or
    vertical bar is found from the content.</xd:desc></xd:doc>
  <xsl:param name="csv-separator" as="xs:string?" select="()"/>

  <xsl:function name="csv:sheet" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="csv:sheet($text, function ($rows) {$rows})"/>
  </xsl:function>

  <!-- $revised may change the rows before anything is made of them. -->
  <xsl:function name="csv:sheet" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="revised" as="function(map(*)*) as map(*)*"/>
    <xsl:variable name="separator" as="xs:string" select="csv:separator($text)"/>
    <xsl:variable name="all" as="map(*)*" select="$revised(lib:table-rows($text, $separator))"/>
    <xsl:variable name="padding" as="xs:string?" select="csv:padding($all)"/>
    <xsl:variable name="rows" as="map(*)*"
      select="$all[not(lib:is-empty-row(.))] ! (if (exists($padding)) then csv:trimmed(.) else .)"/>
    <xsl:variable name="table" as="map(*)" select="csv:headed($rows)"/>
    <xsl:variable name="first-line" as="xs:integer?" select="($table?header, $table?rows)[1]?line"/>
    <!-- Blank lines at the very top are layout. -->
    <xsl:variable name="above" as="map(*)*" select="subsequence($all, 1, count($all[?line lt $first-line]))"/>
    <xsl:variable name="layout" as="map(*)" select="map {'separator': $separator, 'padding': $padding,
      'above': $above[?line ge $above[?cells[2] or not(lib:is-empty-row(.))][1]?line], 'shape': 'plain',
      'gap': count($all[?line gt $first-line and ?line lt $table?rows[1]?line])}"/>
    <xsl:sequence select="map:merge(($table, $layout))
      => csv:unguarded() => csv:with-split-times() => csv:with-true-times() => csv:with-layers()
      => csv:checked() => csv:with-units() => csv:with-bands()"/>
  </xsl:function>

  <xsl:function name="csv:separator" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="empty($csv-separator)"><xsl:sequence select="lib:table-separator($text)"/></xsl:when>
      <xsl:when test="$csv-separator = ('tab', '\t')"><xsl:sequence select="'&#9;'"/></xsl:when>
      <xsl:when test="matches($csv-separator, '^[^&quot;\n]$')"><xsl:sequence select="$csv-separator"/></xsl:when>
      <xsl:otherwise>
        <xsl:sequence
          select="ts:fail('bad-parameter', 'The parameter &quot;csv-separator&quot; is one sign, or tab.', ())"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Spaces round a cell are layout if most cells have them. Gives what follows a separator then. -->
  <xsl:function name="csv:padding" as="xs:string?">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="cells" as="xs:string*" select="subsequence($rows, 1, 50)?written[normalize-space()]"/>
    <xsl:variable name="later" as="xs:string*" select="subsequence($rows, 1, 50) ! tail(?written)[normalize-space()]"/>
    <xsl:choose>
      <xsl:when test="exists($later) and (every $cell in $later satisfies starts-with($cell, ' '))">{' '}</xsl:when>
      <xsl:when test="count($cells[matches(., '^[ &#xA0;]|[ &#xA0;]$')]) * 2 gt count($cells)">
        <xsl:sequence select="''"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="csv:trimmed" as="map(*)">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="written" as="xs:string*" select="$row?written ! replace(., '^[ &#xA0;]+|[ &#xA0;]+$', '')"/>
    <xsl:variable name="cells" as="xs:string*" select="
      for $n in 1 to count($written) return if ($row?cells[$n] eq $row?written[$n]) then $written[$n]
      else $row?cells[$n]"/>
    <xsl:sequence select="map {'line': $row?line, 'cells': $cells, 'written': $written}"/>
  </xsl:function>

  <!-- The "header", the "rows" and the "columns" with the roles that their names or their cells give them. -->
  <xsl:function name="csv:headed" as="map(*)">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="header" as="map(*)?" select="head(subsequence($rows, 1, 40)[csv:is-header(.)])"/>
    <!-- Files that were joined have the header again. -->
    <xsl:variable name="below" as="map(*)*"
      select="$rows[?line gt $header?line][not(deep-equal(?cells, $header?cells))]"/>
    <xsl:sequence select="
      if (empty($header)) then csv:headerless($rows)
      else map {'header': $header, 'rows': $below,
        'columns': csv:named-columns(csv:blank-columns($header, $below), csv:sample($below))}"/>
  </xsl:function>

  <xsl:function name="csv:blank-columns" as="element(column)*">
    <xsl:param name="header" as="map(*)?"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:for-each select="1 to max((0, ($header, $rows) ! count(?cells)))">
      <xsl:variable name="n" as="xs:integer" select="."/>
      <column n="{$n}" role="value">
        <xsl:if test="exists($header?cells[$n])">
          <xsl:attribute name="name" select="$header?cells[$n]"/>
        </xsl:if>
      </column>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:is-ours" as="xs:boolean">
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:sequence select="some $names in ('file tier speaker start end text parent', 'file utterance_id id word')
      satisfies every $name in tokenize($names) satisfies $columns ! @name = $name"/>
  </xsl:function>

  <!-- Our own table has an apostrophe before each formula, unless it was written without. -->
  <xsl:function name="csv:unguarded" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="is-guarded" as="xs:boolean" select="
      csv:is-ours($sheet?columns) and empty($sheet?rows?cells[csv:looks-like-formula(.)])"/>
    <xsl:sequence select="
      if ($is-guarded) then map:merge((map {'rows': $sheet?rows ! csv:unguarded-row(.), 'is-guarded': true()}, $sheet))
      else $sheet"/>
  </xsl:function>

  <xsl:function name="csv:unguarded-row" as="map(*)">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="cells" as="xs:string*" select="$row?cells
      ! (if (starts-with(., '''') and csv:looks-like-formula(substring(., 2))) then substring(., 2) else .)"/>
    <xsl:sequence select="if ($row?cells[starts-with(., '''')][1]) then map:put($row, 'cells', $cells) else $row"/>
  </xsl:function>

</xsl:stylesheet>
