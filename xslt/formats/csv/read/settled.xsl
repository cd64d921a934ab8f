<?xml version="1.0" encoding="UTF-8"?>
<!--
  The sheet, checked against every row. A column that repeats what other columns say is made again on the way back. One
  that does not agree with them becomes a column of values, so that nothing in it is lost.

  The sheet gains its "records": the rows again, as elements of one tree, which need a third of the memory. A record
  has its number, the key of its text, and in a table of turns the speaker that it goes on with:

    <record n="2" line="3" text="quay.wav" speaker="Lea"><cell>quay.wav</cell><cell/><cell>Ja.</cell></record>
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:settled" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="properties" as="element(column)*" select="$sheet?columns[@role = 'property']"/>
    <xsl:variable name="records" as="document-node()">
      <xsl:document>
        <xsl:for-each select="$sheet?rows">
          <record n="{position()}" line="{?line}" text="{string-join($properties ! csv:at(current(), .), '&#10;')}">
            <xsl:for-each select="?cells"><cell>{.}</cell></xsl:for-each>
          </record>
        </xsl:for-each>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="map:put($sheet, 'records', $records/record)
      => csv:without-stray-texts() => csv:with-possible-tokens() => csv:with-usable-ids() => csv:with-agreeing-times()
      => csv:with-continued-speakers() => csv:with-habits()"/>
  </xsl:function>

  <xsl:function name="csv:demoted" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:variable name="as-value" as="map(*)" select="map {'role': 'value', 'unit': (), 'rate': (), 'guessed': ()}"/>
    <xsl:sequence select="
      map:put($sheet, 'columns', $sheet?columns ! (if (. intersect $columns) then csv:with(., $as-value) else .))"/>
  </xsl:function>

  <!-- The anchors of an utterance have to run forwards. Words whose times do not are annotations by themselves. -->
  <xsl:function name="csv:with-possible-tokens" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="is-possible" as="xs:boolean" select="$sheet?shape ne 'tokens' or (
      every $utterance in csv:utterances(csv:layers($sheet), $sheet?records)
      satisfies lib:ascending(($utterance?start, $utterance?tokens ! (?start, ?end), $utterance?end)))"/>
    <xsl:variable name="flat" as="map(*)" select="csv:demoted($sheet, $sheet?columns[@layer = '1' or @role = 'id'])"/>
    <xsl:sequence select="if ($is-possible) then $sheet
      else map:merge((map {'shape': 'plain', 'columns': $flat?columns ! csv:with(., map {'layer': ()})}, $flat))"/>
  </xsl:function>

  <!-- Our ids become those of the TEI, unless the table has been cut down or changed so that they no longer fit. -->
  <xsl:function name="csv:with-usable-ids" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="links" as="element(column)*" select="$sheet?columns[@role = $csv:link-roles]"/>
    <xsl:variable name="fits" as="xs:boolean*">
      <xsl:for-each-group select="if ($links) then $sheet?records else ()" group-by="@text">
        <xsl:variable name="entries" as="map(*)*" select="csv:entries($sheet, current-group()) ! (., ?tokens)"/>
        <xsl:sequence select="$links ! @role = 'id', lib:all-distinct($entries?id),
          every $id in $entries?id satisfies lib:is-id($id) and not(matches($id, '^((T|U|SPK|tier)[0-9]+|tiers)$'))"/>
        <xsl:sequence select="csv:links-fit($entries, $links)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="if ($fits = false()) then csv:demoted($sheet, $links) else $sheet"/>
  </xsl:function>

  <xsl:function name="csv:links-fit" as="xs:boolean">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="links" as="element(column)*"/>
    <xsl:variable name="by-id" as="map(xs:string, map(*))" select="map:merge($entries ! map:entry(?id, .))"/>
    <xsl:variable name="pointers" as="element(column)*" select="$links[@role = ('parent-id', 'utterance-id')]"/>
    <xsl:variable name="utterance" as="element(column)?" select="$links[@role = 'utterance-id'][1]"/>
    <xsl:variable name="times" as="element(column)*" select="$links[@role = $csv:time-roles]"/>
    <xsl:sequence select="(every $entry in $entries, $id in $pointers ! csv:cell($entry?row, .)[.] satisfies
      map:contains($by-id, $id)) and (every $entry in $entries, $column in $times satisfies deep-equal(
        csv:time($entry?row, $column),
        $by-id(csv:cell($entry?row, $utterance)) ! .(substring-after($column/@role, '-'))))"/>
  </xsl:function>

  <xsl:function name="csv:with-agreeing-times" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="others" as="element(column)*" select="
      for $layer in csv:layers($sheet), $column in $layer?times[not(. intersect $layer?('start', 'end', 'duration'))]
      return $column[some $row in $sheet?records satisfies csv:disagrees($row, $column, $layer)]"/>
    <xsl:sequence select="csv:demoted($sheet, $others) => map:put('disagreeing', $others/.)"/>
  </xsl:function>

  <xsl:function name="csv:disagrees" as="xs:boolean">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="layer" as="map(*)"/>
    <xsl:variable name="cell" as="xs:string" select="csv:cell($row, $column)"/>
    <xsl:variable name="time" as="xs:decimal?" select="csv:time-for(csv:times-in($row, $layer), $column)"/>
    <xsl:sequence select="$cell and exists($time) and not(csv:seconds-in($cell, $column) eq $time
      or $column/@rate and csv:spelt-time($time, csv:time-picture($cell), $column) eq $cell)"/>
  </xsl:function>

  <!-- An empty cell means "as above" in a table that gives no ends, or that never has one name twice in a row. -->
  <xsl:function name="csv:with-continued-speakers" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="roles" as="xs:string*" select="$sheet?columns ! @role"/>
    <xsl:variable name="column" as="element(column)?"
      select="if ($roles = 'tier' or $sheet?columns/@layer) then () else $sheet?columns[@role = 'speaker'][1]"/>
    <xsl:variable name="names" as="xs:string*" select="csv:down($sheet?rows, $column) ! normalize-space()"/>
    <xsl:variable name="repeats" as="xs:boolean"
      select="for-each-pair($names, tail($names), function ($one, $next) {$one and $one eq $next}) = true()"/>
    <xsl:sequence select="
      if ($names = '' and not($repeats and $roles = ('end', 'duration')))
      then map:put($sheet, 'records', csv:continued($sheet?records, $column)/record)
      else $sheet"/>
  </xsl:function>

  <xsl:function name="csv:continued" as="document-node()">
    <xsl:param name="records" as="element(record)*"/>
    <xsl:param name="column" as="element(column)"/>
    <xsl:document>
      <xsl:for-each-group select="$records" group-adjacent="@text">
        <xsl:for-each-group select="current-group()" group-starting-with="*[normalize-space(csv:cell(., $column))]">
          <xsl:variable name="name" as="xs:string" select="csv:speaker-in(csv:cell(., $column))"/>
          <xsl:sequence select="."/>
          <xsl:for-each select="tail(current-group())">
            <record>
              <xsl:if test="$name and not(@stray)">
                <xsl:attribute name="speaker" select="$name"/>
              </xsl:if>
              <xsl:sequence select="@*, cell"/>
            </record>
          </xsl:for-each>
        </xsl:for-each-group>
      </xsl:for-each-group>
    </xsl:document>
  </xsl:function>

</xsl:stylesheet>
