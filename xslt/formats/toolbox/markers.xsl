<?xml version="1.0" encoding="UTF-8"?>
<!--
  What each marker of a file is for: as the user has declared it, else by its name, else by its values. The "scheme" is
  a map with the marker, if the file has one, for each of these:

    text, record          what begins a text, and what begins the record of one utterance
    words, morphemes
    utterance             a line of its own for the whole utterance, beside that of its words
    start, end, speaker

  It also has these:

    markers               all the markers, in the order in which they first occur
    analyses, levels      the markers of the further aligned lines, and whether each is about a "word" or a "morpheme"
    purposes              what the fields of a marker hold (records.xsl), for those that are more than a value
    has-free-fields       whether any marker has no purpose
    measures              the order in which to try those of columns.xsl
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- $body is the file without its header lines. -->
  <xsl:function name="toolbox:scheme" as="map(*)">
    <xsl:param name="file" as="document-node()"/>
    <xsl:param name="body" as="element(field)*"/>
    <xsl:variable name="markers" as="xs:string*" select="distinct-values($body ! string(@marker))"/>
    <xsl:variable name="scheme" as="map(*)"
      select="toolbox:chosen-markers($markers[not(toolbox:is-header(.))], $file)"/>
    <xsl:variable name="purposes" as="map(xs:string, xs:string)" select="map:merge((
      for $purpose in ('words', 'utterance', 'start', 'end', 'speaker') return $scheme($purpose) ! map {.: $purpose},
      $scheme?text ! map:entry(., 'title'), $markers[toolbox:is-aligned(., $scheme)] ! map:entry(., 'aligned')))"/>
    <xsl:sequence select="map:merge(($scheme, map {
      'markers': $markers, 'analyses': $markers[map:contains($scheme?levels, .)],
      'purposes': $purposes, 'has-free-fields': exists($markers[empty($purposes(.))])}))"/>
  </xsl:function>

  <xsl:function name="toolbox:chosen-markers" as="map(*)">
    <xsl:param name="all" as="xs:string*"/>
    <xsl:param name="file" as="document-node()"/>
    <xsl:variable name="service" as="map(*)" select="toolbox:times-and-speaker($all, $file)"/>
    <xsl:variable name="open" as="xs:string*" select="$all[not(. = ($service?*, $toolbox:usual?record))]"/>
    <xsl:variable name="words" as="xs:string" select="toolbox:word-marker($open, $file)"/>
    <xsl:variable name="lines" as="map(*)" select="toolbox:aligned-markers($open[. ne $words], $words, $file)"/>
    <xsl:variable name="free" as="xs:string*"
      select="$open[not(. = ($words, $lines?morphemes, map:keys($lines?levels)))]"/>
    <xsl:variable name="utterance" as="xs:string?" select="head((
      $free[toolbox:declared(.)?kind = 'utterance'],
      toolbox:usual('utterance', $free[not(toolbox:declared(.)?kind)])))"/>
    <xsl:variable name="frame" as="map(*)" select="toolbox:frame($all, ($words, $utterance), $lines, $file)"/>
    <!-- "1:12" may be a chapter and a verse, but hardly "0:01:12" or "1:12.5". -->
    <xsl:variable name="references" as="element(field)*" select="key('toolbox:fields', $frame?record, $file)[text()]"/>
    <xsl:variable name="is-timed-by-reference" as="xs:boolean" select="empty($service?start) and $references
      and (every $field in $references satisfies matches($field, ':.*[:.,]') and exists(toolbox:seconds($field)))"/>
    <xsl:sequence select="map:merge((
      if ($is-timed-by-reference) then map {'start': $frame?record} else (),
      map {'words': $words, 'utterance': $utterance}, $service, $lines, $frame))"/>
  </xsl:function>

  <xsl:function name="toolbox:usual" as="xs:string*">
    <xsl:param name="purpose" as="xs:string"/>
    <xsl:param name="markers" as="xs:string*"/>
    <xsl:sequence select="$toolbox:usual($purpose)[. = $markers]"/>
  </xsl:function>

  <!-- ELAN's markers are certain. \end may be something else than a time, and \sp a translation into Spanish. -->
  <xsl:function name="toolbox:times-and-speaker" as="map(*)">
    <xsl:param name="all" as="xs:string*"/>
    <xsl:param name="file" as="document-node()"/>
    <xsl:variable name="markers" as="xs:string*" select="$all[not(toolbox:declared(.)?kind)]"/>
    <xsl:map>
      <xsl:for-each select="'start', 'end'">
        <xsl:map-entry key="."
          select="toolbox:usual(., $markers)[starts-with(., 'E') or toolbox:are-times(., $file)][1]"/>
      </xsl:for-each>
      <xsl:map-entry key="'speaker'" select="toolbox:usual('speaker', $markers)
        [starts-with(., 'E') or not(toolbox:samples(., $file)[toolbox:size(?line) gt 2 or ends-with(?line, '.')])][1]"/>
    </xsl:map>
  </xsl:function>

  <xsl:function name="toolbox:are-times" as="xs:boolean">
    <xsl:param name="marker" as="xs:string"/>
    <xsl:param name="file" as="document-node()"/>
    <xsl:sequence select="empty(toolbox:samples($marker, $file)[empty(toolbox:seconds(?line))])"/>
  </xsl:function>

  <!-- True for a line of analysis, false for free text, and nothing where neither the user nor the name tells. -->
  <xsl:function name="toolbox:is-analysis" as="xs:boolean?">
    <xsl:param name="marker" as="xs:string"/>
    <xsl:variable name="declared" as="map(*)" select="toolbox:declared($marker)"/>
    <xsl:choose>
      <xsl:when test="$declared?kind = ('translation', 'reference', 'utterance')">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <xsl:when test="$declared?kind[. ne 'none'] or $declared?parent and not($declared?is-by-map)">
        <xsl:sequence select="true()"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="toolbox:usual-kind($marker) ! exists(@level)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The line under which others are aligned. In a file without any, it is the line of the utterances. -->
  <xsl:function name="toolbox:word-marker" as="xs:string">
    <xsl:param name="markers" as="xs:string*"/>
    <xsl:param name="file" as="document-node()"/>
    <xsl:variable name="spoken" as="xs:string*" select="$markers[toolbox:declared(.)?kind = 'utterance']"/>
    <xsl:variable name="candidates" as="xs:string*" select="$markers[empty(toolbox:is-analysis(.)) or . = $spoken]"/>
    <xsl:variable name="analyses" as="xs:string*" select="$markers[toolbox:is-analysis(.)]"/>
    <xsl:variable name="named" as="xs:string*" select="$spoken, toolbox:usual('words', $candidates)"/>
    <xsl:variable name="lines" as="xs:string*" select="$analyses, $candidates"/>
    <xsl:variable name="analysed" as="xs:string*" select="toolbox:bases($candidates, $analyses, $file)"/>
    <!-- Where the analysed line only respells a usual one, word for word, that one has what was said. -->
    <xsl:variable name="respelled" as="xs:string*"
      select="$named[some $line in $analysed satisfies toolbox:counts-as(toolbox:samples($line, $file), .)]"/>
    <xsl:variable name="likely" as="xs:string?" select="
      head((toolbox:bases($candidates[. = $named], $lines, $file), $respelled, $analysed, $named))"/>
    <xsl:variable name="possible" as="xs:string*" select="
      toolbox:bases($candidates, $lines, $file), toolbox:nearest-above($candidates, head($analyses), $file),
      toolbox:longest($candidates[not(. = $toolbox:usual?text)], $file)"/>
    <xsl:sequence select="head(($markers[toolbox:declared(.)?kind = 'word'], $likely, $possible, 'tx'))"/>
  </xsl:function>

  <!-- The $candidates under which one of the $lines stands. -->
  <xsl:function name="toolbox:bases" as="xs:string*">
    <xsl:param name="candidates" as="xs:string*"/>
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="file" as="document-node()"/>
    <xsl:sequence select="
      $candidates[some $line in $lines satisfies toolbox:stands-under(toolbox:samples($line, $file), .)]"/>
  </xsl:function>

  <xsl:function name="toolbox:nearest-above" as="xs:string?">
    <xsl:param name="candidates" as="xs:string*"/>
    <xsl:param name="marker" as="xs:string?"/>
    <xsl:param name="file" as="document-node()"/>
    <xsl:sequence select="
      key('toolbox:fields', $marker, $file)[1]/preceding-sibling::*[@marker = $candidates][1]/@marker"/>
  </xsl:function>

  <!-- The first marker that has a fair share of the words, since a translation is often longer than what was said. -->
  <xsl:function name="toolbox:longest" as="xs:string?">
    <xsl:param name="markers" as="xs:string*"/>
    <xsl:param name="file" as="document-node()"/>
    <xsl:variable name="sizes" as="map(xs:string, xs:integer)" select="map:merge($markers
      ! map:entry(., count(key('toolbox:fields', ., $file) ! tokenize(.)[matches(., '^\P{N}*\p{L}\P{N}*$')])))"/>
    <xsl:sequence select="$markers[$sizes(.) * 3 ge max($sizes?*)][1]"/>
  </xsl:function>

  <xsl:function name="toolbox:kind" as="xs:string?">
    <xsl:param name="marker" as="xs:string"/>
    <xsl:sequence select="head((toolbox:declared($marker)?kind, toolbox:usual-kind($marker) ! string(@kind)))"/>
  </xsl:function>

  <!-- The usual markers in their usual places are no guess. -->
  <xsl:function name="toolbox:report-scheme" as="empty-sequence()">
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:param name="file" as="document-node()"/>
    <xsl:variable name="meanings" as="map(xs:string, xs:string)">
      <xsl:map>
        <xsl:sequence select="$scheme?words[not(. = $toolbox:usual?words)] ! map {.: 'the speech'}"/>
        <xsl:sequence select="$scheme?morphemes ! map {.: 'morphemes'}"/>
        <xsl:sequence select="map:keys($scheme?levels) ! map {.: 'a value for each ' || $scheme?levels(.)}"/>
        <xsl:sequence select="$scheme?start[not(starts-with(., 'E'))] ! map {.: 'the start time'}"/>
        <xsl:sequence select="$scheme?speaker[not(starts-with(., 'E'))] ! map {.: 'the speaker'}"/>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="guessed" as="xs:string*"
      select="map:keys($meanings)[not(toolbox:is-analysis(.) or toolbox:declared(.)?kind)]"/>
    <xsl:variable name="places" as="map(*)*" select="($guessed ! key('toolbox:fields', ., $file)[1])/.
      ! map {'line': xs:integer(@line), 'text': '\' || @marker || ' as ' || $meanings(@marker)}"/>
    <xsl:sequence select="ts:inform('guessed-markers', 'What a marker stands for was taken from its values. A tier map,
      or the project''s .typ file in the parameter toolbox-type, can say otherwise.', $places)"/>
  </xsl:function>

</xsl:stylesheet>
