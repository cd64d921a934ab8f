<?xml version="1.0" encoding="UTF-8"?>
<!--
  From fields to texts and records. A text is a map of its "fields", those of its "head", and its "records".
  Each field then becomes an entry, which is a map:

    field, marker
    holds     "title", "start", "end", "speaker", "utterance", "words", "aligned" for a line below these, "url",
              "mime-type" or "offset" of a recording, and "value" for anything else
    n         which bundle, recording or value of its marker; nothing for an empty value before another
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="toolbox:texts" as="map(*)+">
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="titles" as="element(field)*" select="$fields[@marker = $scheme?text]"/>
    <!-- Some projects repeat the title before each record. -->
    <xsl:variable name="new-titles" as="element(field)*" select="for-each-pair($titles, tail($titles),
      function ($one, $next) {$next[. ne $one or not(following-sibling::*[1]/@marker = $scheme?record)]})"/>
    <xsl:variable name="is-new" as="map(*)" select="map:merge($new-titles ! map:entry(generate-id(), true()))"/>
    <xsl:for-each-group select="$fields" group-starting-with="*[$is-new(generate-id())]">
      <xsl:sequence select="toolbox:text(current-group(), $scheme)"/>
    </xsl:for-each-group>
    <xsl:on-empty select="map {}"/>
  </xsl:function>

  <xsl:function name="toolbox:text" as="map(*)">
    <xsl:param name="fields" as="element(field)+"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="openers" as="xs:string*" select="$scheme?record, $scheme?words, $scheme?utterance"/>
    <xsl:variable name="first" as="element(field)?" select="$fields[@marker = $openers][1]"/>
    <xsl:variable name="head" as="element(field)*" select="if ($first) then $fields[. &lt;&lt; $first] else $fields"/>
    <xsl:variable name="records" as="map(*)*">
      <xsl:for-each-group select="subsequence($fields, count($head) + 1)"
        group-starting-with="*[toolbox:opens-record(., $scheme)]">
        <xsl:sequence select="map {'fields': current-group()}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map {'head': $head, 'records': $records, 'fields': $fields}"/>
  </xsl:function>

  <!-- Without a marker for records, one begins with speech that is not the next bundle of the same. -->
  <xsl:function name="toolbox:opens-record" as="xs:boolean">
    <xsl:param name="field" as="element(field)"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="previous" as="xs:string" select="string($field/preceding-sibling::*[1]/@marker)"/>
    <xsl:variable name="marker" as="xs:string" select="$field/@marker"/>
    <xsl:variable name="goes-on" as="xs:boolean"
      select="empty($scheme?utterance) and toolbox:is-aligned($previous, $scheme) and $scheme?has-free-fields"/>
    <xsl:sequence select="
      if (empty($scheme?record)) then $marker eq head(($scheme?utterance, $scheme?words)) and not($goes-on)
      else $marker = $scheme?text or $marker eq $scheme?record and not($previous = $scheme?text)"/>
  </xsl:function>

  <xsl:function name="toolbox:is-aligned" as="xs:boolean">
    <xsl:param name="marker" as="xs:string"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:sequence select="$marker = $scheme?morphemes or map:contains($scheme?levels, $marker)"/>
  </xsl:function>

  <!-- The entries of a record or of a head. $media is from toolbox:media-entries. -->
  <xsl:function name="toolbox:entries" as="map(*)*">
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:param name="media" as="map(*)"/>
    <xsl:variable name="entries" as="map(*)*">
      <xsl:for-each-group select="$fields" group-by="string(@marker)">
        <xsl:variable name="special" as="map(*)*"
          select="toolbox:special-entries(current-group(), $fields, $scheme), current-group() ! $media(generate-id())"/>
        <xsl:variable name="values" as="element(field)*" select="current-group() except $special?field"/>
        <xsl:variable name="filled" as="element(field)*" select="$values[text()]"/>
        <xsl:variable name="last" as="element(field)?" select="$filled[last()]"/>
        <xsl:variable name="numbered" as="element(field)*"
          select="$filled, $values[not(. &lt;&lt; $last)] except $last"/>
        <xsl:sequence select="$special, $numbered ! toolbox:entry(., 'value', position())"/>
        <xsl:sequence select="($values except $numbered) ! toolbox:entry(., 'value', ())"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="by-field" as="map(*)" select="map:merge($entries ! map:entry(generate-id(?field), .))"/>
    <xsl:sequence select="$fields ! $by-field(generate-id())"/>
  </xsl:function>

  <xsl:function name="toolbox:entry" as="map(*)">
    <xsl:param name="field" as="element(field)"/>
    <xsl:param name="holds" as="xs:string"/>
    <xsl:param name="n" as="xs:integer?"/>
    <xsl:sequence select="map {'field': $field, 'marker': string($field/@marker), 'holds': $holds, 'n': $n}"/>
  </xsl:function>

  <!-- Those of the $own fields of one marker that are more than a value. -->
  <xsl:function name="toolbox:special-entries" as="map(*)*">
    <xsl:param name="own" as="element(field)+"/>
    <xsl:param name="record" as="element(field)+"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="first" as="element(field)" select="head($own)"/>
    <xsl:variable name="marker" as="xs:string" select="$first/@marker"/>
    <xsl:variable name="purpose" as="xs:string?" select="$scheme?purposes($marker)"/>
    <xsl:choose>
      <xsl:when test="$purpose = 'words'">
        <xsl:sequence select="$own ! toolbox:entry(., 'words', position())"/>
      </xsl:when>
      <xsl:when test="$purpose = 'aligned'">
        <xsl:sequence select="toolbox:aligned-entries($own, $record, $scheme)"/>
      </xsl:when>
      <xsl:when test="$purpose = ('start', 'end') and $first[text()][not(toolbox:is-time(., $record, $scheme))]"/>
      <xsl:when test="exists($purpose)">
        <xsl:sequence select="toolbox:entry($first, $purpose, ())"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- An end before the start stays a value, so that the file comes back as it was. -->
  <xsl:function name="toolbox:is-time" as="xs:boolean">
    <xsl:param name="field" as="element(field)"/>
    <xsl:param name="record" as="element(field)+"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="time" as="xs:decimal?" select="toolbox:seconds($field)"/>
    <xsl:sequence select="exists($time)
      and not($field/@marker = $scheme?end and $time lt toolbox:seconds($record[@marker = $scheme?start][1]))"/>
  </xsl:function>

  <!-- A bundle has one line of a marker. A second one, or one with nothing above it, has no columns to go by. -->
  <xsl:function name="toolbox:aligned-entries" as="map(*)*">
    <xsl:param name="own" as="element(field)+"/>
    <xsl:param name="record" as="element(field)+"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="words" as="element(field)*" select="$record[@marker eq $scheme?words]"/>
    <xsl:variable name="is-of-morphemes" as="xs:boolean" select="$scheme?levels(head($own)/@marker) = 'morpheme'"/>
    <xsl:variable name="morphemes" as="map(xs:integer, element(field))" select="
      map:merge(toolbox:bundled($record[@marker = $scheme?morphemes], $words) ! map:entry(?n, ?field))"/>
    <xsl:for-each select="toolbox:bundled($own, $words)">
      <xsl:variable name="n" as="xs:integer" select="?n"/>
      <xsl:if test="not(?field/text()) or $words[$n]/text() and (not($is-of-morphemes) or $morphemes($n)/text())">
        <xsl:sequence select="."/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- With a line for each line of words, they go together in order. Otherwise each goes with the words before it. -->
  <xsl:function name="toolbox:bundled" as="map(*)*">
    <xsl:param name="own" as="element(field)*"/>
    <xsl:param name="words" as="element(field)*"/>
    <xsl:choose>
      <xsl:when test="count($own) eq count($words)">
        <xsl:sequence select="$own ! toolbox:entry(., 'aligned', position())"/>
      </xsl:when>
      <xsl:when test="$words">
        <xsl:for-each-group select="$words | $own[. >> head($words)]"
          group-starting-with="*[@marker eq head($words)/@marker]">
          <xsl:variable name="n" as="xs:integer" select="position()"/>
          <xsl:sequence select="current-group()[2] ! toolbox:entry(., 'aligned', $n)"/>
        </xsl:for-each-group>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- The entries for the recordings of a text, by generate-id(). Every record may name the same recording again. -->
  <xsl:function name="toolbox:media-entries" as="map(xs:string, map(*))">
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:variable name="links" as="map(*)*">
      <xsl:for-each-group select="$fields[map:contains($toolbox:media-markers, @marker)][text()]"
        group-starting-with="*[@marker eq 'ELANMediaURL']">
        <xsl:sequence select="
          if (@marker eq 'ELANMediaURL') then map {'url': toolbox:value(.), 'fields': current-group()} else ()"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each-group select="$links" group-by="?url">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:for-each-group select="current-group()?fields" group-by="$toolbox:media-markers(@marker)">
          <xsl:variable name="holds" as="xs:string" select="current-grouping-key()"/>
          <xsl:variable name="pattern" as="xs:string"
            select="map {'url': '.', 'mime-type': '^[!-~]+$', 'offset': '^(0|-?[1-9][0-9]*)$'}($holds)"/>
          <xsl:sequence select="current-group()[. eq current()][matches(., $pattern)]
            ! map:entry(generate-id(), toolbox:entry(., $holds, $n))"/>
        </xsl:for-each-group>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
