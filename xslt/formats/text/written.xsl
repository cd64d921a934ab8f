<?xml version="1.0" encoding="UTF-8"?>
<!-- What a transcript in plain text holds, and what it does not (lib/from-tei/losses.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:txt="urn:tei-spoken:private:text"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../lib/unshown.xsl"/>

  <xsl:function name="txt:report" as="empty-sequence()">
    <xsl:param name="page" as="map(*)"/>
    <xsl:param name="turns" as="map(*)*"/>
    <xsl:variable name="written" as="element(ts:tier)*" select="$page?tiers | $page?comments?* ! .."/>
    <xsl:sequence select="ts:loss('lost-tier', 'A transcript in text shows speech and events; a tier is left out.',
      $page?score/ts:tier[ts:annotation or not($page?is-typed)] except ($written, lib:wording-tiers($page?tiers)))"/>
    <xsl:sequence select="ts:loss('lost-annotation', 'Simple EXMARaLDA has one comment for each utterance; an annotation
      is left out.', ($written except $page?tiers)/ts:annotation[not($page?within-turns(@id))][normalize-space()])"/>
    <xsl:sequence select="ts:loss('lost-tier-names', 'A transcript in text has speakers, but no tiers; the name of a
      tier is left out.', $written[not(@name = ($page?labels(@id), txt:usual-names(.)))])"/>
    <xsl:sequence select="ts:loss('lost-empty-annotation', 'An annotation without words gives no turn.',
      $page?tiers[not($page?is-typed)]/ts:annotation[not(lib:says-something(.))])"/>
    <xsl:sequence select="ts:warn('speaker-renamed', 'A label cannot have a colon, or be that of another speaker; a name
      is changed.', $page?tiers[@speaker-name ne $page?labels(@id)])"/>
    <xsl:sequence select="txt:report-times($page, $turns), txt:report-words($page, $turns)"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$page?tei"/>
      <xsl:with-param name="score" select="$page?score" tunnel="yes"/>
      <xsl:with-param name="format" select="'text'" tunnel="yes"/>
      <xsl:with-param name="held" select="'speakers', 'title', 'media', 'properties', 'comments'" tunnel="yes"/>
      <xsl:with-param name="numbered" tunnel="yes"
        select="map:merge($turns[contains(?head, '%')] ! map:entry(string(?annotation/@id), true()))"/>
      <xsl:with-param name="unshown" select="($page?score/ts:tier except $written) ! string(@id)" tunnel="yes"/>
    </xsl:call-template>
  </xsl:function>

  <!-- The names that the reader would give the tier. -->
  <xsl:function name="txt:usual-names" as="xs:string+">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="'speech', 'events', $tier/@speaker-name ! (., . || ': actions', . || ': comments')"/>
  </xsl:function>

  <!-- A time also shows in the stamp of the turn that ends or begins there. -->
  <xsl:function name="txt:report-times" as="empty-sequence()">
    <xsl:param name="page" as="map(*)"/>
    <xsl:param name="turns" as="map(*)*"/>
    <xsl:variable name="hidden-starts" as="map(*)*" select="
      for-each-pair($turns, (map {}, $turns), function ($turn, $before) {
        $turn[exists(?start)][not(txt:shows-start(.) or $before[txt:shows-end(.)]?end = ?start)]})"/>
    <xsl:variable name="hidden-ends" as="map(*)*" select="
      for-each-pair($turns, (tail($turns), map {}), function ($turn, $next) {
        $turn[exists(?end)][not(txt:shows-end(.) or $next[txt:shows-start(.)]?start = ?end)]})"/>
    <xsl:variable name="asides" as="map(*)*" select="$turns?asides?*"/>
    <xsl:sequence select="ts:loss('lost-times', 'No stamp shows when a turn begins.',
      ($hidden-starts, $asides[exists(?start)])?annotation)"/>
    <xsl:sequence select="ts:loss('lost-times', 'No stamp shows when a turn ends.',
      ($hidden-ends, $asides[exists(?end)])?annotation)"/>
    <xsl:sequence select="ts:loss('lost-overlap', 'A turn begins before an earlier one has ended, and is written after
      it.', txt:overlapping($turns, $page)?annotation)"/>
    <xsl:sequence select="ts:loss('lost-anchors', 'The times within a turn, such as those of words, are left out.',
      $turns[some $anchor in ?annotation/tei:anchor satisfies txt:is-lost($anchor, ., $page)]?annotation)"/>
    <xsl:sequence select="ts:warn('rounded-time', 'A stamp is less precise than its time, which is rounded down.',
      $turns[txt:is-rounded(., $page)]?annotation)"/>
    <xsl:sequence select="ts:loss('time-out-of-range', 'A stamp has no times before zero; such a time is now zero.',
      $turns[?start lt 0 and txt:shows-start(.) or ?end lt 0 and txt:shows-end(.)]?annotation)"/>
  </xsl:function>

  <xsl:function name="txt:shows-start" as="xs:boolean">
    <xsl:param name="turn" as="map(*)"/>
    <xsl:sequence select="contains($turn?head, 's')"/>
  </xsl:function>

  <xsl:function name="txt:shows-end" as="xs:boolean">
    <xsl:param name="turn" as="map(*)"/>
    <xsl:sequence select="contains($turn?head || $turn?tail, 'S')"/>
  </xsl:function>

  <xsl:function name="txt:is-rounded" as="xs:boolean">
    <xsl:param name="turn" as="map(*)"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="exact" as="xs:boolean*">
      <xsl:sequence select="$turn[txt:shows-start(.)] ! txt:is-exact(?head, ?start, false())"/>
      <xsl:sequence select="$turn[txt:shows-end(.)] ! txt:is-exact(?head || ?tail, ?end, true())"/>
      <xsl:sequence select="for $anchor in $turn?annotation/tei:anchor
        return txt:stamp-form($anchor, $page) ! txt:is-exact(., $page?points(lib:target($anchor/@synch)), false())"/>
    </xsl:variable>
    <xsl:sequence select="$exact = false()"/>
  </xsl:function>

  <xsl:function name="txt:is-lost" as="xs:boolean">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:param name="turn" as="map(*)"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="point" as="xs:string" select="string(lib:target($anchor/@synch))"/>
    <xsl:variable name="is-marked" as="xs:boolean" select="exists($turn?asides?($point))
      or exists($page?overlaps) and txt:overlap-marks($turn?annotation, $point, $page)"/>
    <xsl:sequence select="not($point = $turn?annotation/(@start, @end) or txt:stamp-form($anchor, $page)
      or $is-marked and not(map:contains($page?points, $point)))"/>
  </xsl:function>

  <!-- The turns whose overlap neither their stamps nor the marks of Simple EXMARaLDA show. -->
  <xsl:function name="txt:overlapping" as="map(*)*">
    <xsl:param name="turns" as="map(*)*"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:iterate select="$turns[not($page?is-own)][?annotation/../@role = 'speech']">
      <xsl:param name="reached" as="xs:decimal?" select="()"/>
      <xsl:variable name="marks" as="xs:string*"
        select="if (exists($page?overlaps)) then txt:stretches(?annotation) ! $page?overlaps(.) else ()"/>
      <xsl:if test="?span[1] lt $reached and empty($marks)">
        <xsl:sequence select="."/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="max(($reached, ?span[2]))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="txt:report-words" as="empty-sequence()">
    <xsl:param name="page" as="map(*)"/>
    <xsl:param name="turns" as="map(*)*"/>
    <xsl:variable name="broken" as="map(*)*" select="$turns[contains(?annotation, '&#10;')]"/>
    <xsl:sequence select="ts:loss('lost-line-break', 'A turn is written as one paragraph; a line break in it becomes a
      space.', $broken[matches(?annotation, '\S\s*\n\s*\n\s*\S')
      or (some $line in tail(txt:filled-lines(?annotation)) satisfies txt:must-join($line, ., $page))]?annotation)"/>
    <xsl:sequence select="ts:loss('lost-line-break', 'A field or comment of the preamble is written on one line.',
      txt:header-parts($page?tei)?('title', 'property', 'comment')[matches(., '\S\s*\n\s*\S')])"/>
    <xsl:sequence select="ts:loss('reserved-text', 'Plain text has no escapes: words that look like a time stamp, or
      like another turn between slashes, will be taken for one.',
      $turns[not(?kept/@unread)]?annotation[txt:is-reserved(.)])"/>
  </xsl:function>

  <!-- Most text is spared the long pattern. "(3:16)" is no stamp within a turn. -->
  <xsl:function name="txt:is-reserved" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="(contains($text, ':') or contains($text, '['))
      and matches(replace($text, '\([0-9]:[0-9]+\)', ''),
        $turn:enclosed-stamp || '|//' || $turn:aside-label || '.*//')"/>
  </xsl:function>

  <xsl:template match="tei:body//*[@xml:id]/@n" mode="lib:subtract" as="map(*)*">
    <xsl:param name="numbered" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:if test="not($numbered(../@xml:id))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <!-- An editor's own records, and fields that nobody filled in, are of no use to somebody who reads the talk. -->
  <xsl:template match="tei:notesStmt/tei:note[txt:is-clutter(.)]" mode="lib:subtract" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-properties', 'is empty or an editor''s own record, and is left out')"/>
  </xsl:template>

  <!-- The preamble lists every recording. -->
  <xsl:template match="tei:recording/tei:media" mode="lib:subtract" priority="1" as="map(*)*">
    <xsl:call-template name="lib:written"/>
    <xsl:sequence select="tei:desc[@type = 'time-origin'][number() ne 0] ! lib:lost-feature(., 'media-offset')"/>
  </xsl:template>

</xsl:stylesheet>
