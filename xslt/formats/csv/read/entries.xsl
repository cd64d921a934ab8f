<?xml version="1.0" encoding="UTF-8"?>
<!--
  From rows to entries. An entry is an annotation as its row gives it, a map:

    id, start, end         start and end are seconds, and may be missing
    row, layer             its record, and its layer: a map of the number "n", and of the columns by their roles
    values                 the columns that depend on it
    tokens                 in a table of tokens: the entries of its words
    further-rows           the numbers of the other rows that repeat it, each with its layer
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:layers" as="map(*)+">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:for-each select="csv:layer-numbers($sheet?columns)">
      <xsl:variable name="columns" as="element(column)*" select="csv:columns-of($sheet?columns, .)"/>
      <xsl:variable name="end" as="element(column)?" select="csv:most-exact($columns[@role = 'end'])"/>
      <xsl:map>
        <xsl:for-each select="'text', 'tier', 'speaker', 'annotator', 'type', 'parent', 'id'">
          <xsl:map-entry key="." select="$columns[@role = current()][1]"/>
        </xsl:for-each>
        <xsl:map-entry key="'n'" select="."/>
        <xsl:map-entry key="'own'" select="$columns[@layer]"/>
        <xsl:map-entry key="'times'" select="$columns[@role = ('start', 'end', 'duration')]"/>
        <xsl:map-entry key="'start'" select="csv:most-exact($columns[@role = 'start'])"/>
        <xsl:map-entry key="'end'" select="$end"/>
        <xsl:map-entry key="'duration'" select="if ($end) then () else csv:most-exact($columns[@role = 'duration'])"/>
        <xsl:map-entry key="'values'" select="$columns[@role = 'value'][@layer]"/>
        <xsl:map-entry key="'shared-values'" select="$columns[@role = 'value'][not(@layer)]"/>
        <!-- The tables of oral history collections are made for web pages. -->
        <xsl:map-entry key="'has-references'" select="$columns ! csv:name-words(@name) = ('words', 'timestamp')"/>
      </xsl:map>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:most-exact" as="element(column)?">
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:sequence select="($columns[@unit], $columns[not(@rate)], $columns)[1]"/>
  </xsl:function>

  <!-- As csv:at, for a record (settled.xsl). -->
  <xsl:function name="csv:cell" as="xs:string">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="column" as="element(column)?"/>
    <xsl:variable name="n" as="xs:integer" select="if ($column) then xs:integer($column/@n) else 0"/>
    <xsl:sequence select="string($row/*[$n])"/>
  </xsl:function>

  <xsl:function name="csv:time" as="xs:decimal?">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="column" as="element(column)?"/>
    <xsl:sequence select="$column ! csv:seconds-in(csv:cell($row, .), .)"/>
  </xsl:function>

  <xsl:function name="csv:times-in" as="map(xs:string, xs:decimal?)">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="layer" as="map(*)"/>
    <xsl:variable name="start" as="xs:decimal?" select="csv:time($row, $layer?start)"/>
    <xsl:sequence select="map {'start': $start,
      'end': if ($layer?duration) then $start + csv:time($row, $layer?duration) else csv:time($row, $layer?end)}"/>
  </xsl:function>

  <!-- The cell, unless it is its column's sign for nothing. -->
  <xsl:function name="csv:value" as="xs:string">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="column" as="element(column)?"/>
    <xsl:variable name="cell" as="xs:string" select="csv:cell($row, $column)"/>
    <xsl:sequence select="if ($cell eq $column/@nothing) then '' else $cell"/>
  </xsl:function>

  <xsl:function name="csv:entries" as="map(*)*">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:param name="rows" as="element(record)*"/>
    <xsl:variable name="layers" as="map(*)+" select="csv:layers($sheet)"/>
    <xsl:choose>
      <xsl:when test="$sheet?shape eq 'tokens'">
        <xsl:sequence select="csv:utterances($layers, $rows)"/>
      </xsl:when>
      <xsl:when test="$sheet?shape eq 'matches'">
        <xsl:sequence select="csv:without-repeats($rows ! csv:row-entries(., $layers))"/>
      </xsl:when>
      <xsl:when test="exists($layers[2])">
        <xsl:sequence select="$rows ! csv:row-entries(., $layers)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="values" as="element(column)*" select="$layers?('values', 'shared-values')"/>
        <xsl:sequence select="$rows ! csv:entry(., $layers, csv:id('r', @n), $values)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A layer has an annotation if one of its own cells is filled. The first takes the values that belong to none. -->
  <xsl:function name="csv:row-entries" as="map(*)+">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="layers" as="map(*)+"/>
    <xsl:variable name="filled" as="map(*)*" select="$layers[some $column in ?own satisfies csv:cell($row, $column)]"/>
    <xsl:for-each select="if (exists($filled)) then $filled else $layers[1]">
      <xsl:sequence select="csv:entry($row, ., csv:id('r', ($row/@n, ?n)),
        (?values, if (position() eq 1) then ?shared-values else ()))"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:entry" as="map(*)">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="layer" as="map(*)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="values" as="element(column)*"/>
    <xsl:variable name="times" as="map(*)" select="csv:times-in($row, $layer)"/>
    <xsl:sequence select="map {'id': if ($layer?id) then csv:cell($row, $layer?id) else $id,
      'start': $times?start, 'end': $times?end, 'row': $row, 'layer': $layer, 'values': $values}"/>
  </xsl:function>

  <xsl:function name="csv:text" as="xs:string">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:variable name="cell" as="xs:string" select="csv:value($entry?row, $entry?layer?text)"/>
    <xsl:sequence select="if ($entry?layer?has-references) then csv:text-in($cell) else $cell"/>
  </xsl:function>

  <!-- Such as r12.2. Saxon needs four times the memory for a string that is made with "||". -->
  <xsl:function name="csv:id" as="xs:string">
    <xsl:param name="letter" as="xs:string"/>
    <xsl:param name="numbers" as="xs:integer+"/>
    <xsl:sequence select="string-join(($letter, string-join($numbers, '.')))"/>
  </xsl:function>

  <xsl:function name="csv:row-number" as="xs:integer">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:sequence select="xs:integer($entry?row/@n)"/>
  </xsl:function>

  <!-- Whether the entries stand in the order of their rows. -->
  <xsl:function name="csv:follow-rows" as="xs:boolean">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:sequence select="lib:ascending($entries ! csv:row-number(.))"/>
  </xsl:function>

  <xsl:function name="csv:without-repeats" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:for-each-group select="$entries" composite="yes"
      group-by="let $row := ?row return (?layer?own, ?values) ! csv:cell($row, .)">
      <xsl:sequence select="
        map:put(., 'further-rows', tail(current-group()) ! map {'row': csv:row-number(.), 'layer': ?layer?n})"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The rows of an utterance stand together. Without times of its own, it has those of its first and last word. -->
  <xsl:function name="csv:utterances" as="map(*)*">
    <xsl:param name="layers" as="map(*)+"/>
    <xsl:param name="rows" as="element(record)*"/>
    <xsl:variable name="own" as="map(*)" select="$layers[1]"/>
    <xsl:for-each-group select="$rows" composite="yes"
      group-adjacent="string(@text), let $row := . return ($own?own, $own?speaker) ! csv:cell($row, .)">
      <xsl:variable name="entry" as="map(*)" select="csv:entry(., $own, csv:id('u', @n), $own?values)"/>
      <xsl:variable name="tokens" as="map(*)+"
        select="current-group() ! csv:entry(., $layers[2], csv:id('r', @n), $layers[2]?values)"/>
      <xsl:variable name="words" as="map(*)*" select="$tokens[not(csv:is-punctuation(.))]"/>
      <xsl:sequence select="map:merge((map {'tokens': $tokens,
        'start': if ($own?start) then $entry?start else $words[1]?start,
        'end': if ($own?end) then $entry?end else $words[last()]?end}, $entry))"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="csv:is-punctuation" as="xs:boolean">
    <xsl:param name="token" as="map(*)"/>
    <xsl:sequence select="empty(($token?start, $token?end)) and matches(csv:text($token), '^\p{P}+$')"/>
  </xsl:function>

</xsl:stylesheet>
