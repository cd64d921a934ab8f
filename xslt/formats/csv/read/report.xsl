<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader had to guess, and the cells that are not what their column promises. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:report-sheet" as="empty-sequence()">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="columns" as="element(column)*" select="$sheet?columns"/>
    <xsl:variable name="first" as="map(*)?" select="($sheet?header, $sheet?rows)[1]"/>
    <xsl:variable name="width" as="xs:integer?" select="$sheet?header ! count(?cells)"/>
    <xsl:if test="($sheet?is-guessed or $sheet?lacks-text) and empty($csv:given)">
      <xsl:sequence select="ts:inform('guessed-columns', 'Not all columns have names that we know. They are taken for: '
        || string-join($columns[not(@band or @within)] ! replace(@role, 'property', 'file'), ', ')
        || '. The parameter csv-columns gives them other roles.', $first)"/>
    </xsl:if>
    <xsl:sequence select="csv:report-units($columns, $sheet?rows[1])"/>
    <xsl:sequence select="ts:warn('bad-time', 'A column that is named for times has something else; it is kept as a
      tier.', $sheet?false-times ! map {'line': $first?line, 'text': lib:quoted(@name)})"/>
    <xsl:sequence select="ts:warn('bad-time', 'A cell is not a time; its boundary has none.',
      $columns[@role = ('start', 'end', 'duration')] ! csv:bad-times(., $sheet?rows))"/>
    <xsl:sequence select="ts:warn('times-disagree', 'A column of times does not agree with the start and the end; it is
      kept as a tier.', $sheet?disagreeing ! map {'line': $first?line, 'text': lib:quoted(csv:label(.))})"/>
    <xsl:sequence select="ts:warn('extra-cells', 'A row has more cells than the header; these are kept as tiers. A
      separator in a text needs quotation marks round its cell.',
      $width ! $sheet?rows[subsequence(?written, $width + 1) != ''])"/>
    <xsl:variable name="strays" as="element(record)*"
      select="$sheet?records[@stray or position() = (1, last()) and csv:is-stray(., $columns)]"/>
    <xsl:sequence select="ts:warn('stray-row', 'A row looks like a sum, a list of units or a footer. It is kept as an
      annotation without text.', $strays ! map {'line': xs:integer(@line)})"/>
    <xsl:sequence select="ts:inform('speaker-continued', 'A row has no speaker, and is given that of the row above.',
      $sheet?records[@speaker] ! map {'line': xs:integer(@line)})"/>
  </xsl:function>

  <xsl:function name="csv:bad-times" as="map(*)*">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:for-each select="csv:down($rows, $column)">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:if test="
        not(normalize-space() = $csv:nothing or . castable as xs:decimal) and empty(csv:seconds-in(., $column))">
        <xsl:sequence select="map {'line': $rows[$n]?line, 'text': lib:quoted(.)}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:report-units" as="empty-sequence()">
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:param name="place" as="map(*)?"/>
    <xsl:variable name="number" as="element(column)?" select="$columns[@guessed][@unit][1]"/>
    <xsl:choose>
      <xsl:when test="$number/@unit = 's' and $columns/@guessed = 'decimal'">
        <xsl:sequence select="
          ts:inform('time-units', 'The times are taken for seconds. The parameter csv-unit sets another unit.',
          $place)"/>
      </xsl:when>
      <xsl:when test="$number">
        <xsl:sequence select="ts:warn('time-units', 'The times are taken for '
          || (if ($number/@unit = 's') then 'seconds' else 'milliseconds')
          || '. If they are not, set the parameter csv-unit to s or ms.', $place)"/>
      </xsl:when>
    </xsl:choose>
    <!-- Frames beside a finer spelling are not read. -->
    <xsl:for-each select="$columns[@guessed = 'frames'][not($columns[@role = 'start'][not(@rate)])][1]">
      <xsl:sequence select="ts:warn('time-units', 'The timecodes are taken to have ' || @rate
        || ' frames a second. If they have not, set the parameter csv-frame-rate.', $place)"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
