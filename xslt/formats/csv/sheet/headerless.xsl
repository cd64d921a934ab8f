<?xml version="1.0" encoding="UTF-8"?>
<!--
  The columns of a table without names that we know, by where its times stand:

    start, end, label                                     Audacity
    tier, participant, start, end, duration, value, file  ELAN; each time may have several spellings
    annotator, label, start, end                          pygamma-agreement
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:headerless" as="map(*)">
    <xsl:param name="all" as="map(*)*"/>
    <xsl:variable name="top" as="map(*)*" select="subsequence($all, 1, 40)[not(csv:is-band(.))]"/>
    <xsl:variable name="timed" as="map(*)?" select="head($top[csv:has-times(.)])"/>
    <!-- The first rows may lack one of their times. -->
    <xsl:variable name="first" as="map(*)?" select="
      if (exists($csv:given) and not($csv:given?role = 'start')) then head($all[count(?cells) gt 1])
      else ($top[?line lt $timed?line][csv:is-like(., $timed)], $timed)[1]"/>
    <xsl:variable name="rows" as="map(*)*" select="$all[?line ge $first?line] => csv:with-joined-bands()"/>
    <xsl:variable name="sample" as="map(*)*" select="csv:sample($rows)"/>
    <!-- A row of names that we do not know has a cell above each time. -->
    <xsl:variable name="header" as="map(*)?" select="
      $top[?line lt $first?line][last()][count(?cells[.]) ge max((2, count($first?cells[.])))]"/>
    <xsl:variable name="columns" as="element(column)*" select="csv:blank-columns($header, $rows)"/>
    <xsl:variable name="times" as="element(column)*" select="csv:time-columns($columns, $sample)"/>
    <xsl:variable name="before" as="element(column)*" select="$columns[number(@n) lt number($times[1]/@n)]"/>
    <xsl:variable name="after" as="element(column)*" select="$columns[number(@n) gt number($times[last()]/@n)]"/>
    <!-- Empty cells after the times are ELAN's values or Audacity's labels, or else come from a last separator. -->
    <xsl:variable name="is-trailing" as="xs:boolean"
      select="$before[2] and not($times/@role = 'duration') and empty($after ! csv:filled($sample, .))"/>
    <xsl:variable name="roles" as="xs:string*"
      select="csv:roles-round-times($before, if ($is-trailing) then () else $after, $sample), $after ! 'value'"/>
    <xsl:variable name="others" as="element(column)*" select="for-each-pair(($before, $after), $roles, csv:in-role#2)"/>
    <xsl:variable name="placed" as="element(column)*"
      select="if ($times) then sort(($others, $times), (), function ($column) {xs:integer($column/@n)}) else $columns"/>
    <xsl:sequence
      select="map {'header': $header, 'rows': $rows, 'columns': csv:with-given-roles($placed), 'is-guessed': true()}"/>
  </xsl:function>

  <xsl:function name="csv:has-times" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="kinds" as="xs:string*" select="$row?cells ! csv:time-kind(.)"/>
    <xsl:sequence select="
      count($kinds) gt 1 or exists($kinds)
      and (exists($csv:given) or $kinds ne 'integer' and count($row?cells[.]) gt 2)"/>
  </xsl:function>

  <xsl:function name="csv:is-like" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="timed" as="map(*)"/>
    <xsl:sequence select="count($row?cells) eq count($timed?cells) and true() = for-each-pair($row?cells, $timed?cells,
      function ($own, $other) {csv:time-kind($own) and csv:time-kind($other)})"/>
  </xsl:function>

  <!-- The kind of time in a column, if at least half of its cells are times. -->
  <xsl:function name="csv:column-kind" as="xs:string?">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="sample" as="map(*)*"/>
    <xsl:variable name="cells" as="xs:string*" select="csv:filled($sample, $column)"/>
    <xsl:variable name="kinds" as="xs:string*" select="$cells ! csv:time-kind(.)"/>
    <xsl:if test="count($kinds) * 2 ge count($cells)">
      <xsl:sequence select="head(('frames', 'clock', 'decimal', 'integer')[. = $kinds])"/>
    </xsl:if>
  </xsl:function>

  <!-- The first columns of times that stand together. Numbers before them may count the rows, or name speakers. -->
  <xsl:function name="csv:time-columns" as="element(column)*">
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:param name="sample" as="map(*)*"/>
    <xsl:variable name="kinds" as="xs:string*" select="$columns ! string(csv:column-kind(., $sample))"/>
    <xsl:variable name="first" as="xs:integer?" select="head((1 to count($columns))[csv:begins-times(
      subsequence($kinds, ., 3), subsequence($columns, ., 3), $sample)])"/>
    <xsl:if test="$first">
      <xsl:variable name="count" as="xs:integer" select="index-of((subsequence($kinds, $first), ''), '')[1] - 1"/>
      <xsl:variable name="run" as="element(column)+" select="subsequence($columns, $first, $count)"/>
      <xsl:variable name="own" as="xs:string+" select="subsequence($kinds, $first, $count)"/>
      <xsl:variable name="spellings" as="xs:integer" select="((4, 3, 2)[lib:all-distinct(subsequence($own, 1, .))]
        [. * 2 le $count and deep-equal(subsequence($own, 1, .), subsequence($own, . + 1, .))], 1)[1]"/>
      <xsl:variable name="three" as="element(column)+" select="$run[position() mod $spellings eq 1 mod $spellings]"/>
      <xsl:variable name="roles" as="xs:string+" select="csv:roles-of-times(subsequence($three, 1, 3), $sample)"/>
      <xsl:sequence
        select="for-each-pair($run, for $role in $roles, $n in 1 to $spellings return $role, csv:in-role#2)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="csv:begins-times" as="xs:boolean">
    <xsl:param name="kinds" as="xs:string+"/>
    <xsl:param name="columns" as="element(column)+"/>
    <xsl:param name="sample" as="map(*)*"/>
    <xsl:variable name="numbers" as="xs:decimal*"
      select="subsequence($sample, 1, 100) ! lib:number(csv:at(., $columns[1]))"/>
    <xsl:variable name="is-count" as="xs:boolean" select="$kinds[1] eq 'integer' and $kinds[3] and count($numbers) gt 1
      and (deep-equal($numbers ! (. + 1), (tail($numbers), $numbers[last()] + 1))
        or count(distinct-values($numbers)) * 2 le count($numbers))"/>
    <xsl:sequence select="$kinds[1] = ('clock', 'frames') or $kinds[1] and $kinds[2] and not($is-count)"/>
  </xsl:function>

  <!-- The second is the duration if it is mostly less than the first, and the third if it is their difference. -->
  <xsl:function name="csv:roles-of-times" as="xs:string+">
    <xsl:param name="columns" as="element(column)+"/>
    <xsl:param name="sample" as="map(*)*"/>
    <xsl:variable name="rows" as="map(*)*">
      <xsl:for-each select="$sample">
        <xsl:variable name="row" as="map(*)" select="."/>
        <xsl:variable name="times" as="xs:decimal*" select="$columns ! csv:seconds-in(csv:at($row, .), .)"/>
        <xsl:if test="count($times) eq count($columns)">
          <xsl:sequence select="map {'length': $times[2] - $times[1], 'third': $times[3]}"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="
      if (not($columns[2])) then 'start'
      else if (count($rows[abs(?length - ?third) le 0.05]) * 2 gt count($rows)) then ('start', 'end', 'duration')
      else if (count($rows[?length lt 0]) * 2 gt count($rows) and exists($rows[3])) then ('start', 'duration')
      else ('start', 'end')"/>
  </xsl:function>

  <!-- A role for each column before and after the times. -->
  <xsl:function name="csv:roles-round-times" as="xs:string*">
    <xsl:param name="before" as="element(column)*"/>
    <xsl:param name="after" as="element(column)*"/>
    <xsl:param name="sample" as="map(*)*"/>
    <xsl:variable name="named" as="element(column)*" select="$before[not(csv:column-kind(., $sample))]"/>
    <xsl:variable name="files" as="element(column)*" select="($named, tail($after))[csv:names-files(., $sample)]"/>
    <xsl:variable name="names" as="element(column)*" select="$named[not(. intersect $files)]"/>
    <xsl:variable name="later" as="element(column)*" select="$after[not(. intersect $files)]"/>
    <xsl:variable name="is-turn" as="xs:boolean"
      select="empty($names) and csv:length($later[2], $sample) gt csv:length($later[1], $sample)"/>
    <xsl:variable name="text" as="element(column)?"
      select="if ($is-turn) then $later[2] else ($later, $names[last()])[1]"/>
    <xsl:variable name="first-role" as="xs:string"
      select="if (empty($later) and csv:are-codes(csv:filled($sample, $text))) then 'annotator' else 'tier'"/>
    <xsl:for-each select="$before, $after">
      <xsl:choose>
        <xsl:when test=". is $text">text</xsl:when>
        <xsl:when test=". intersect $files">property</xsl:when>
        <xsl:when test=". is $names[1]">{$first-role}</xsl:when>
        <xsl:when test=". is $names[2] or $is-turn and . is $later[1]">speaker</xsl:when>
        <xsl:otherwise>value</xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:length" as="xs:integer">
    <xsl:param name="column" as="element(column)?"/>
    <xsl:param name="sample" as="map(*)*"/>
    <xsl:sequence select="sum(csv:filled($sample, $column)[not(csv:time-kind(.))] ! string-length())"/>
  </xsl:function>

  <xsl:function name="csv:names-files" as="xs:boolean">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="sample" as="map(*)*"/>
    <xsl:variable name="cells" as="xs:string*" select="csv:filled($sample, $column)"/>
    <xsl:sequence select="exists($cells) and (every $cell in $cells satisfies csv:is-file-name($cell))"/>
  </xsl:function>

  <xsl:function name="csv:is-file-name" as="xs:boolean">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:sequence select="matches(lower-case($cell), '.\.(eaf|exb|trs|cha|textgrid|txt|wav|mp3|mp4|flac|ogg)$')"/>
  </xsl:function>

  <!-- Single words that recur so often are the categories of a coding scheme. -->
  <xsl:function name="csv:are-codes" as="xs:boolean">
    <xsl:param name="cells" as="xs:string*"/>
    <xsl:sequence select="empty($cells[contains(., ' ')]) and count(distinct-values($cells)) * 3 le count($cells)"/>
  </xsl:function>

</xsl:stylesheet>
