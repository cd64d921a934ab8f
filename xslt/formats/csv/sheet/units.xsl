<?xml version="1.0" encoding="UTF-8"?>
<!-- What the numbers in a column of times count. A column whose unit or frame rate is a guess has @guessed. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The unit of plain numbers in a table's columns of times: "s" or "ms". By default it is taken from the
    header row, or guessed.</xd:desc></xd:doc>
  <xsl:param name="csv-unit" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The frames in a second, for a table with timecodes such as 00:01:02:15.</xd:desc></xd:doc>
  <xsl:param name="csv-frame-rate" as="xs:decimal?" select="()"/>

  <!-- A column called "from" or "time" may hold places or dates. -->
  <xsl:function name="csv:with-true-times" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="sample" as="map(*)*" select="csv:sample($sheet?rows)"/>
    <xsl:variable name="false" as="element(column)*" select="$sheet?columns[@role = $csv:time-roles]
      [not(csv:given-role(.) or @within or csv:column-kind(., $sample))][exists(csv:filled($sample, .))]"/>
    <xsl:sequence select="map:merge((map {'false-times': $false[@role = ('start', 'end')],
      'columns': $sheet?columns ! (if (. intersect $false) then csv:in-role(., 'value') else .)}, $sheet))"/>
  </xsl:function>

  <xsl:function name="csv:with-units" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="sample" as="map(*)*" select="csv:sample($sheet?rows)"/>
    <xsl:variable name="times" as="element(column)*" select="$sheet?columns[@role = $csv:time-roles]"/>
    <xsl:variable name="kinds" as="map(xs:string, xs:string)"
      select="map:merge($times ! map:entry(string(@n), string(csv:column-kind(., $sample))))"/>
    <xsl:variable name="numbers" as="element(column)*" select="$times[$kinds(@n) = ('integer', 'decimal')]"/>
    <xsl:variable name="has-spellings" as="xs:boolean" select="not(lib:all-distinct($times ! (@role || @layer)))"/>
    <xsl:variable name="stated" as="xs:string?"
      select="(if (csv:is-ours($sheet?columns)) then 's' else (), $numbers ! csv:stated-unit(., $sample))[1]"/>
    <xsl:variable name="apparent" as="xs:string" select="csv:apparent-unit($numbers, $sample)"/>
    <xsl:variable name="rate" as="map(*)" select="csv:frame-rate($times[$kinds(@n) eq 'frames'], $sheet?rows)"/>
    <xsl:variable name="columns" as="element(column)*">
      <xsl:for-each select="$sheet?columns">
        <xsl:variable name="kind" as="xs:string?" select="$kinds(@n)"/>
        <!-- Where ELAN gives a time in several spellings, whole numbers are its milliseconds. -->
        <xsl:variable name="known" as="xs:string?" select="
          if ($has-spellings) then (csv:stated-unit(., $sample), if ($kind eq 'integer') then 'ms' else 's')[1]
          else (csv:unit-parameter(), csv:stated-unit(., $sample), $stated)[1]"/>
        <xsl:choose>
          <xsl:when test="$kind eq 'frames'"><xsl:sequence select="csv:with(., $rate)"/></xsl:when>
          <xsl:when test="$kind = ('integer', 'decimal', '')">
            <xsl:sequence select="csv:with(., map {
              'unit': ($known, $apparent)[1], 'guessed': if ($known or not($kind)) then () else $kind})"/>
          </xsl:when>
          <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:put($sheet, 'columns', $columns)"/>
  </xsl:function>

  <xsl:function name="csv:unit-parameter" as="xs:string?">
    <xsl:sequence select="if ($csv-unit = ('s', 'ms') or empty($csv-unit)) then $csv-unit
      else ts:fail('bad-parameter', 'The parameter &quot;csv-unit&quot; is s or ms.', ())"/>
  </xsl:function>

  <!-- In the header, where ELAN's "ss.msec" means seconds, or after the numbers. -->
  <xsl:function name="csv:stated-unit" as="xs:string?">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="sample" as="map(*)*"/>
    <xsl:variable name="after-number" as="xs:string"
      select="replace(head(csv:filled($sample, $column)), '^.*[0-9]', '')"/>
    <xsl:sequence
      select="head((tail(csv:name-words($column/@name)), csv:name-words($after-number)) ! $csv:units-by-word(.))"/>
  </xsl:function>

  <!-- Hardly anything in talk takes less than 60 ms or more than 60 s. Starts alone lie further apart. -->
  <xsl:function name="csv:apparent-unit" as="xs:string">
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:param name="sample" as="map(*)*"/>
    <xsl:variable name="start" as="element(column)?" select="$columns[@role = 'start'][1]"/>
    <xsl:variable name="end" as="element(column)?" select="$columns[@role = 'end'][1]"/>
    <xsl:variable name="starts" as="xs:decimal*" select="sort(csv:numbers-in(subsequence($sample, 1, 100), $start))"/>
    <xsl:variable name="lengths" as="xs:decimal*" select="
      ($sample ! (csv:numbers-in(., $end) - csv:numbers-in(., $start)),
      csv:numbers-in($sample, $columns[@role = 'duration'][1]))[. gt 0]"/>
    <xsl:variable name="steps" as="xs:decimal*"
      select="for-each-pair($starts, tail($starts), function ($one, $next) {($next - $one) * 0.1})[. gt 0]"/>
    <xsl:variable name="measures" as="xs:decimal*" select="sort(if (exists($lengths)) then $lengths else $steps)"/>
    <xsl:variable name="has-fractions" as="xs:boolean"
      select="some $number in $columns ! csv:numbers-in($sample, .) satisfies $number ne floor($number)"/>
    <xsl:variable name="middle" as="xs:integer" select="count($measures) idiv 2 + 1"/>
    <xsl:sequence select="if (not($has-fractions) and $measures[$middle] gt 60) then 'ms' else 's'"/>
  </xsl:function>

  <xsl:function name="csv:numbers-in" as="xs:decimal*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="column" as="element(column)?"/>
    <xsl:sequence select="csv:filled($rows, $column) ! csv:number(csv:bare-time(.))"/>
  </xsl:function>

  <!-- The lowest usual rate that has room for every frame. Semicolons are those of NTSC. -->
  <xsl:function name="csv:frame-rate" as="map(*)">
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="cells" as="xs:string*" select="$columns ! csv:filled($rows, .)[csv:time-kind(.) eq 'frames']"/>
    <xsl:variable name="last" as="xs:integer?"
      select="max($cells ! xs:integer(tokenize(csv:bare-time(.), '[:;]')[4]))"/>
    <xsl:variable name="stated" as="xs:decimal?"
      select="($csv-frame-rate, $columns ! csv:name-words(@name) ! map {'pal': 25, 'ntsc': 30}(.))[1]"/>
    <xsl:variable name="usual" as="xs:integer+"
      select="(if (contains($cells[1], ';')) then () else 25), 30, 50, 60, 100, 1000"/>
    <xsl:if test="$csv-frame-rate lt 1 or $csv-frame-rate gt 1000">
      <xsl:sequence
        select="ts:fail('bad-parameter', 'The parameter &quot;csv-frame-rate&quot; lies between 1 and 1000.', ())"/>
    </xsl:if>
    <xsl:sequence select="
      if ($stated) then map {'rate': $stated} else map {'rate': $usual[. gt $last][1], 'guessed': 'frames'}"/>
  </xsl:function>

</xsl:stylesheet>
