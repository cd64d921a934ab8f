<?xml version="1.0" encoding="UTF-8"?>
<!-- A table of recordings or of speakers. A row names the columns, and they show which of the two it is. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="meta:table-records" as="map(*)*">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:variable name="all" as="map(*)*" select="lib:table-file($uri)"/>
    <xsl:variable name="titles" as="map(*)*" select="meta:rows-above(subsequence($all, 1, 10))"/>
    <xsl:variable name="rows" as="map(*)*" select="subsequence($all, count($titles) + 1)"/>
    <xsl:sequence
      select="ts:inform('metadata-value', 'A row above the names of the columns is taken for a title.', $titles)"/>
    <xsl:if test="count($rows) lt 2">
      <xsl:sequence select="ts:fail('bad-metadata', 'A table of metadata needs a row that names its columns, and a row
        for each recording or speaker.', map {'file': $uri, 'line': 1})"/>
    </xsl:if>
    <xsl:variable name="names" as="xs:string+" select="$rows[1]?cells ! normalize-space()"/>
    <xsl:variable name="about" as="xs:string" select="meta:subject($names, $rows[1])"/>
    <xsl:variable name="kinds" as="xs:string+" select="$names ! meta:kind(., $about)"/>
    <xsl:variable name="table" as="map(*)"
      select="map {'names': $names, 'kinds': $kinds, 'rows': tail($rows), 'keys': meta:key-columns($kinds, $about)}"/>
    <xsl:sequence select="ts:warn('surplus-cells', 'A row has more cells than the table has columns. If a value has
      the separator in it, it needs quotation marks.',
      $rows[subsequence(?cells, count($names) + 1)[normalize-space()][1]])"/>
    <xsl:sequence select="tail($rows) ! meta:row-record(., $table, $about)"/>
  </xsl:function>

  <!-- The names follow a title if their row has two that we know, and more cells than any row above it. -->
  <xsl:function name="meta:rows-above" as="map(*)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="head" as="map(*)?" select="head($rows[count(?cells ! meta:column(.)) ge 2])"/>
    <xsl:variable name="above" as="map(*)*" select="$rows[?line lt $head?line]"/>
    <xsl:variable name="widths" as="xs:integer*" select="($head, $above) ! count(?cells[normalize-space()])"/>
    <xsl:sequence select="if (tail($widths) >= head($widths)) then () else $above"/>
  </xsl:function>

  <!-- Whether the rows are about a "recording" or a "speaker". -->
  <xsl:function name="meta:subject" as="xs:string">
    <xsl:param name="names" as="xs:string+"/>
    <xsl:param name="head" as="map(*)"/>
    <xsl:variable name="columns" as="element(column)*" select="$names ! meta:column(.)"/>
    <xsl:variable name="keys" as="xs:string*" select="$columns ! @kind[. = ('code', 'file', 'recording', 'speaker')]"/>
    <xsl:variable name="of-speakers" as="xs:integer" select="count($columns[@of = 'speaker'])"/>
    <xsl:variable name="of-recordings" as="xs:integer" select="count($columns[@of = 'recording'])"/>
    <xsl:variable name="file-name" as="xs:string" select="meta:folded(lib:file-name($head?file))"/>
    <xsl:choose>
      <xsl:when test="$keys = 'speaker' and $of-speakers gt $of-recordings">speaker</xsl:when>
      <xsl:when test="$keys[1] = 'speaker' and not($keys = ('file', 'recording'))">speaker</xsl:when>
      <xsl:when test="$keys[1] = ('file', 'recording') and not($keys = ('speaker', 'code'))">recording</xsl:when>
      <xsl:when test="matches($file-name, 'speaker|participant|person|informant|sprecher')">speaker</xsl:when>
      <xsl:when test="matches($file-name, 'recording|conversation|session|interview|aufnahme')">recording</xsl:when>
      <xsl:when test="$of-speakers gt $of-recordings">speaker</xsl:when>
      <xsl:when test="$of-recordings gt $of-speakers">recording</xsl:when>
      <xsl:when test="$keys = 'speaker'">speaker</xsl:when>
      <xsl:when test="$keys = ('file', 'recording')">recording</xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="ts:fail('bad-metadata', 'The columns do not show whether this is a table of recordings or
          of speakers. Call the first one &quot;file&quot; or &quot;speaker&quot;. It is '
          || lib:quoted($names[1]) || '.', $head)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The columns by which a row is found. If we know none, it is the first. -->
  <xsl:function name="meta:key-columns" as="xs:integer+">
    <xsl:param name="kinds" as="xs:string+"/>
    <xsl:param name="about" as="xs:string"/>
    <xsl:variable name="wanted" as="xs:string+"
      select="if ($about eq 'speaker') then 'speaker' else ('file', 'recording'), 'code'"/>
    <xsl:variable name="keys" as="xs:integer*" select="$wanted ! index-of($kinds, .)"/>
    <xsl:sequence select="if (exists($keys)) then $keys else 1"/>
  </xsl:function>

  <xsl:function name="meta:row-record" as="map(*)">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:param name="about" as="xs:string"/>
    <xsl:variable name="given" as="xs:string*"
      select="$table?keys ! normalize-space(subsequence($row?cells, ., 1))[.]"/>
    <!-- Beside a name, a number only counts the rows. -->
    <xsl:variable name="keys" as="xs:string*" select="head($given), tail($given)[not(matches(., '^[0-9]+$'))]"/>
    <xsl:variable name="cells" as="function(xs:string+) as xs:string*" select="meta:cells($row, $table, ?)"/>
    <xsl:map>
      <xsl:sequence select="map {'form': 'row', 'about': $about, 'table': $table, 'cells': $row?cells}"/>
      <xsl:sequence select="map {'line': $row?line, 'text': lib:quoted($keys[1]), 'names': $keys ! meta:folded(.)}"/>
      <xsl:choose>
        <xsl:when test="$about eq 'recording'">
          <xsl:map-entry key="'title'" select="$keys[1] ! meta:stem(.)"/>
          <xsl:map-entry key="'media'" select="$cells('media') ! meta:locations(.)"/>
          <xsl:map-entry key="'speakers'" select="$cells('speakers') ! meta:list(.)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:map-entry key="'aliases'" select="$cells('persName')"/>
          <xsl:map-entry key="'within'"
            select="$cells(('file', 'recording', 'recordings')) ! meta:list(.) ! meta:folded(.)"/>
          <xsl:map-entry key="'only'" select="exists($cells(('file', 'recording')))"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:map>
  </xsl:function>

  <xsl:function name="meta:cells" as="xs:string*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:param name="kinds" as="xs:string+"/>
    <xsl:sequence select="($kinds ! index-of($table?kinds, .) ! subsequence($row?cells, ., 1))[meta:is-value(.)]"/>
  </xsl:function>

  <!-- Commas are common in the names of files, so they do not part these. -->
  <xsl:function name="meta:locations" as="xs:string*">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:sequence select="tokenize($cell, '[;|\n]') ! normalize-space()[.]"/>
  </xsl:function>

  <xsl:template match=".[?form = 'row']" mode="meta:fields" as="element(field)*">
    <xsl:variable name="record" as="map(*)" select="."/>
    <xsl:for-each select="1 to count(?cells)">
      <xsl:variable name="column" as="xs:integer" select="."/>
      <xsl:variable name="name" as="xs:string" select="($record?table?names[$column][.], 'column ' || $column)[1]"/>
      <xsl:variable name="kind" as="xs:string" select="($record?table?kinds[$column], 'property')[1]"/>
      <xsl:variable name="cell" as="xs:string" select="$record?cells[$column]"/>
      <xsl:choose>
        <!-- These have found the row, and say nothing that the transcript does not. -->
        <xsl:when test="$record?about eq 'speaker'
          and ($kind = ('file', 'recording') or $column eq $record?table?keys[1] and $kind ne 'persName')"/>
        <xsl:when test="$kind = ('file', 'recording') and meta:is-recording($cell) or $kind eq 'media'">
          <xsl:sequence select="meta:locations($cell)
            ! meta:field(if (matches(., '[./\\]')) then 'media' else 'property', $name, .)"/>
        </xsl:when>
        <xsl:when test="$kind eq 'file'"/>
        <xsl:when test="$kind = ('date', 'birth')">
          <xsl:for-each select="meta:field($kind, $name, $cell)">
            <xsl:copy>
              <xsl:attribute name="order" select="meta:date-order($record?table?rows ! ?cells[$column])"/>
              <xsl:sequence select="@*, node()"/>
            </xsl:copy>
          </xsl:for-each>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="meta:field($kind, $name, $cell)"/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="meta:is-recording" as="xs:boolean">
    <xsl:param name="location" as="xs:string"/>
    <xsl:sequence select="contains($location, '.') and lib:media-type(meta:folded($location))"/>
  </xsl:function>

</xsl:stylesheet>
