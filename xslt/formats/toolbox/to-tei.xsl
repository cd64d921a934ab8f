<?xml version="1.0" encoding="UTF-8"?>
<!--
  A Toolbox or Shoebox text, in UTF-8, to ISO 24624 TEI. words/words.xsl then makes tokens of its words.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=story.txt -o:story.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/score/placing.xsl"/>
  <xsl:include href="../../lib/tables/file.xsl"/>
  <xsl:include href="spaces.xsl"/>
  <xsl:include href="fields.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="times.xsl"/>
  <xsl:include href="columns.xsl"/>
  <xsl:include href="declared.xsl"/>
  <xsl:include href="evidence.xsl"/>
  <xsl:include href="markers.xsl"/>
  <xsl:include href="aligned-markers.xsl"/>
  <xsl:include href="frame.xsl"/>
  <xsl:include href="records.xsl"/>
  <xsl:include href="bundles.xsl"/>
  <xsl:include href="read-tiers.xsl"/>
  <xsl:include href="read-header.xsl"/>

  <xd:doc><xd:desc>Each field passes through this mode, which copies it, as an element "field" with its @marker, its
    @line and its text. A rule can rename a marker or leave a field out before it is read.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-toolbox" on-no-match="shallow-copy"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="source-text" as="xs:string" select="toolbox:with-plain-spaces(ts:source-text())"/>
    <xsl:variable name="file" as="document-node()">
      <xsl:document>
        <xsl:apply-templates select="toolbox:fields($source-text)" mode="ts:from-toolbox"/>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="toolbox:refuse-others($file/field), lib:report-controls($source-text)"/>
    <xsl:sequence select="toolbox:report-indented($file/field)"/>
    <xsl:variable name="first" as="element(field)?" select="$file/field[not(toolbox:is-header(@marker))][1]"/>
    <xsl:variable name="body" as="element(field)*" select="$first/(., following-sibling::field)"/>
    <xsl:variable name="scheme" as="map(*)" select="toolbox:scheme($file, $body)"/>
    <xsl:variable name="texts" as="map(*)+"
      select="toolbox:texts($body, $scheme) ! toolbox:read(., position(), $scheme)"/>
    <xsl:sequence select="toolbox:report-scheme($scheme, $file), toolbox:report-alignment($texts?records?lines)"/>
    <xsl:sequence select="toolbox:report-values($texts?records?entries[?holds eq 'value'][?field/text()], $scheme)"/>
    <xsl:call-template name="lib:transcripts">
      <xsl:with-param name="scores" as="document-node()+">
        <xsl:apply-templates select="$texts" mode="toolbox:score">
          <xsl:with-param name="top" select="$file/field except $body"/>
          <xsl:with-param name="scheme" select="$scheme" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- A text as the entries of its "head" and of its "media", and its "records". -->
  <xsl:function name="toolbox:read" as="map(*)">
    <xsl:param name="text" as="map(*)"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="media" as="map(*)" select="toolbox:media-entries($text?fields)"/>
    <xsl:variable name="of-head" as="map(*)"
      select="map {'purposes': map:merge($scheme?text ! map:entry(., 'title'))}"/>
    <xsl:variable name="prefix" as="xs:string" select="if ($number eq 1) then 'a' else 't' || $number || 'a'"/>
    <xsl:variable name="records" as="map(*)*" select="
      $text?records ! toolbox:record(toolbox:entries(?fields, $scheme, $media), $prefix || position(), $scheme)"/>
    <xsl:sequence select="map {'media': $media?*, 'head': toolbox:entries($text?head, $of-head, $media),
      'records': if (exists($scheme?end)) then $records else toolbox:with-ends($records)}"/>
  </xsl:function>

  <!-- bundles.xsl describes the aligned "lines". The "words" are annotations as those have them. -->
  <xsl:function name="toolbox:record" as="map(*)">
    <xsl:param name="entries" as="map(*)+"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="fields" as="map(*)" select="map:merge($entries ! map:entry(?holds, ?field))"/>
    <xsl:variable name="words" as="map(*)*"
      select="toolbox:numbered($entries[?holds eq 'words'] ! tokenize(?field), $id)"/>
    <xsl:variable name="speech" as="element(field)" select="head(($fields?utterance, $fields?words, $entries?field))"/>
    <xsl:variable name="text" as="xs:string"
      select="if ($fields?utterance) then toolbox:value($speech) else string-join($words?text, ' ')"/>
    <xsl:sequence select="map {
      'id': $id, 'line': string($speech/@line), 'speaker': normalize-space($fields?speaker), 'text': $text,
      'start': toolbox:seconds($fields?start), 'end': toolbox:seconds($fields?end),
      'entries': $entries, 'words': $words, 'lines': toolbox:aligned-lines($entries, $words?id, $scheme)}"/>
  </xsl:function>

  <!-- Where a file has only starts, each record lasts until the next. -->
  <xsl:function name="toolbox:with-ends" as="map(*)*">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:sequence select="for-each-pair($records, (tail($records), map {}),
      function ($record, $next) {map:put($record, 'end', $next?start[. gt $record?start])})"/>
  </xsl:function>

  <xsl:function name="toolbox:report-values" as="empty-sequence()">
    <xsl:param name="values" as="map(*)*"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:sequence select="ts:warn('time-kept-as-text', 'A time is no number of seconds or hh:mm:ss, lies before its
      start, or is given twice. It is kept as text.',
      $values[?marker = ($scheme?start, $scheme?end)]?field ! toolbox:place(.))"/>
    <xsl:sequence select="ts:warn('unaligned', 'A line has no line above it to align with, or is the second of its
      bundle. It stays on its utterance.', $values[$scheme?purposes(?marker) = 'aligned']?field ! toolbox:place(.))"/>
  </xsl:function>

  <xsl:mode name="toolbox:score" on-no-match="fail"/>

  <xsl:template match="." mode="toolbox:score" as="document-node()">
    <xsl:param name="top" as="element(field)*"/>
    <xsl:param name="scheme" as="map(*)" tunnel="yes"/>
    <xsl:variable name="timeline" as="map(*)" select="lib:placed(?records)"/>
    <xsl:document>
      <ts:score format="toolbox" speakers="declared">
        <xsl:sequence select="toolbox:header(if (position() eq 1) then $top else (), ?head, ?media)"/>
        <xsl:sequence select="toolbox:xenodata($top, ?head, $timeline?records, $scheme), $timeline?points"/>
        <xsl:call-template name="toolbox:tiers">
          <xsl:with-param name="records" select="$timeline?records"/>
        </xsl:call-template>
      </ts:score>
    </xsl:document>
  </xsl:template>

</xsl:stylesheet>
