<?xml version="1.0" encoding="UTF-8"?>
<!--
  The lines that are aligned under the words of a record. A bundle is one line of words with the lines under it. An
  aligned line is a map of its alignment (columns.xsl), and of these:

    field, above    its field, and the one that it is aligned with
    cells           its items, by the number of the item above that they belong to
    annotations     its morphemes or values, each a map of its "id", the id of its "parent", and its "text"
    after-hyphens   for a line of morphemes, the ids of those that follow a column of hyphens
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The aligned lines of all the bundles. $words are the ids of the record's words. -->
  <xsl:function name="toolbox:aligned-lines" as="map(*)*">
    <xsl:param name="entries" as="map(*)+"/>
    <xsl:param name="words" as="xs:string*"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="word-lines" as="element(field)*" select="$entries[?holds eq 'words']?field"/>
    <xsl:variable name="sizes" as="xs:integer*" select="$word-lines ! toolbox:size(.)"/>
    <xsl:for-each-group select="$entries[?holds eq 'aligned'][?field/text()]" group-by="?n">
      <xsl:sort select="?n"/>
      <xsl:variable name="n" as="xs:integer" select="?n"/>
      <xsl:variable name="own-words" as="xs:string*"
        select="subsequence($words, sum(subsequence($sizes, 1, $n - 1)) + 1, $sizes[$n])"/>
      <xsl:sequence select="toolbox:bundle(current-group()?field, $word-lines[$n], $own-words, $scheme)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="toolbox:bundle" as="map(*)+">
    <xsl:param name="fields" as="element(field)+"/>
    <xsl:param name="word-line" as="element(field)"/>
    <xsl:param name="words" as="xs:string*"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="of-words" as="map(*)*"
      select="$fields[$scheme?levels(@marker) = 'word'] ! toolbox:line(., $word-line, $scheme)"/>
    <xsl:sequence select="$of-words ! toolbox:with-values(., $words, $scheme)"/>
    <xsl:for-each select="$fields[@marker = $scheme?morphemes]">
      <xsl:variable name="line" as="map(*)" select="toolbox:morpheme-line(., $word-line, $of-words, $scheme)"/>
      <xsl:variable name="below" as="map(*)*"
        select="$fields[$scheme?levels(@marker) = 'morpheme'] ! toolbox:line(., $line?field, $scheme)"/>
      <xsl:variable name="hyphens" as="xs:integer*" select="toolbox:hyphens($line, $below)"/>
      <xsl:variable name="morphemes" as="map(*)+" select="toolbox:morphemes($line, $hyphens, $words)"/>
      <!-- An id for each item of the line, which is empty for a hyphen. -->
      <xsl:variable name="ids" as="xs:string+" select="fold-left($hyphens, $morphemes?id, insert-before(?, ?, ''))"/>
      <xsl:sequence select="
        map:put($line, 'annotations', $morphemes) => map:put('after-hyphens', $hyphens ! subsequence($ids, . + 1, 1))"/>
      <xsl:sequence select="$below ! toolbox:with-values(., $ids, $scheme)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="toolbox:line" as="map(*)">
    <xsl:param name="field" as="element(field)"/>
    <xsl:param name="above" as="element(field)"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="alignment" as="map(*)" select="toolbox:alignment($field, $above, $scheme?measures)"/>
    <xsl:variable name="cells" as="map(xs:integer, xs:string+)" select="
      map:merge(for-each-pair($alignment?owners, tokenize($field), map:entry#2), map {'duplicates': 'combine'})"/>
    <xsl:sequence select="map:merge((map {'field': $field, 'above': $above, 'cells': $cells}, $alignment))"/>
  </xsl:function>

  <!-- Morphemes may have been parsed from a corrected copy of the words, and stand in the columns of that. -->
  <xsl:function name="toolbox:morpheme-line" as="map(*)">
    <xsl:param name="field" as="element(field)"/>
    <xsl:param name="words" as="element(field)"/>
    <xsl:param name="of-words" as="map(*)*"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="copies" as="element(field)*" select="
      $of-words[?by eq 'count'][deep-equal(?owners, 1 to toolbox:size($words))]?field[. &lt;&lt; $field]"/>
    <xsl:sequence select="
      head((reverse($copies) ! toolbox:line($field, ., $scheme)[?is-full], toolbox:line($field, $words, $scheme)))"/>
  </xsl:function>

  <!-- Toolbox parts the roots of a compound by a column with a hyphen in each line. That is no morpheme. -->
  <xsl:function name="toolbox:hyphens" as="xs:integer*">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="below" as="map(*)*"/>
    <xsl:variable name="items" as="xs:string*" select="tokenize($line?field)"/>
    <xsl:variable name="owners" as="xs:integer*" select="$line?owners"/>
    <xsl:for-each select="index-of($items, '-')">
      <xsl:variable name="n" as="xs:integer" select="."/>
      <xsl:variable name="is-between-roots" as="xs:boolean"
        select="$owners[$n - 1] = $owners[$n + 1] and not(($items[$n - 1], $items[$n + 1]) = '-')"/>
      <xsl:if test="$is-between-roots and (every $cells in $below?cells satisfies
        deep-equal($cells($n), '-') and exists(($cells($n - 1), $cells($n + 1))))">
        <xsl:sequence select="$n"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="toolbox:morphemes" as="map(*)+">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="hyphens" as="xs:integer*"/>
    <xsl:param name="words" as="xs:string*"/>
    <xsl:variable name="items" as="xs:string*" select="tokenize($line?field)"/>
    <xsl:variable name="is-hyphen" as="map(*)" select="map:merge($hyphens ! map:entry(., true()))"/>
    <xsl:for-each-group select="(1 to count($items))[not($is-hyphen(.))]"
      group-adjacent="subsequence($line?owners, ., 1)">
      <xsl:sequence select="
        toolbox:numbered(current-group() ! subsequence($items, ., 1), subsequence($words, current-grouping-key(), 1))"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The annotations for the words of a record, or for the morphemes of a word. -->
  <xsl:function name="toolbox:numbered" as="map(*)*">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:param name="parent" as="xs:string"/>
    <xsl:sequence select="$texts ! map {'id': $parent || '.' || position(), 'parent': $parent, 'text': .}"/>
  </xsl:function>

  <!-- $ids are those of the items above. Several items under one of these are one value, as "at first" is. -->
  <xsl:function name="toolbox:with-values" as="map(*)">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="ids" as="xs:string*"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="suffix" as="xs:string" select="'.f' || index-of($scheme?analyses, $line?field/@marker)"/>
    <xsl:variable name="values" as="map(*)*">
      <xsl:for-each select="$ids">
        <xsl:variable name="items" as="xs:string*" select="$line?cells(position())"/>
        <xsl:if test=". and exists($items)">
          <xsl:sequence select="map {'id': . || $suffix, 'parent': ., 'text': string-join($items, ' ')}"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:put($line, 'annotations', $values)"/>
  </xsl:function>

  <!-- Bytes are what Toolbox means, and go without saying. So do characters in a line where each is one byte. -->
  <xsl:function name="toolbox:report-alignment" as="empty-sequence()">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:variable name="hard-padded" as="element(field)*"
      select="($lines ! (?field, ?above))[contains(., '&#xA0;')]/.[matches(., '&#xA0;[ &#xA0;]| &#xA0;')]"/>
    <xsl:variable name="by-characters" as="map(*)*" select="
      $lines[?by = ('characters', 'screen')]
        [not(deep-equal(?owners, toolbox:fit(?field, ?above, 'bytes')?owners))]"/>
    <xsl:sequence select="ts:warn('bad-line', 'A line is padded with no-break spaces, which were read as letters.
      Replace them with plain spaces.', $hard-padded ! toolbox:place(.))"/>
    <xsl:sequence select="ts:inform('aligned-by-characters', 'The columns of a line do not line up by bytes, as
      Toolbox''s do, but by characters, and were read so.', $by-characters?field ! toolbox:place(.))"/>
    <xsl:sequence select="ts:warn('aligned-by-count', 'The columns of a line do not line up with those above it. Its
      items were paired with these by their number.', $lines[?by eq 'count']?field ! toolbox:place(.))"/>
    <xsl:sequence select="ts:warn('aligned-by-nearest', 'Neither the columns of a line nor its number of items agree
      with the line above it. Each item went to the last one there that begins at or before it.',
      $lines[?by eq 'nearest']?field ! toolbox:place(.))"/>
  </xsl:function>

  <xsl:function name="toolbox:place" as="map(*)">
    <xsl:param name="field" as="element(field)"/>
    <xsl:sequence select="
      map {'line': xs:integer($field/@line), 'text': '\' || $field/@marker || ' ' || lib:quoted($field)}"/>
  </xsl:function>

</xsl:stylesheet>
