<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the score to cues. A cue is a map:

    parts         the annotations that it shows
    id            the id of the first of them
    start, end    milliseconds
    kept, holds   what xenoData says of it, and of the cues after it that only prolong it
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="cutting.xsl"/>

  <!-- The cues in their order, with $label-widths as for cue:cut. Reports what subtitles of any format cannot hold. -->
  <xsl:function name="cue:cues" as="map(*)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="label-widths" as="map(xs:string, xs:integer)"/>
    <!-- What came from this format goes back as it was, even a cue without text or length. -->
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = $format"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, $format)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="cue:tiers($score)"/>
    <xsl:variable name="by-tier" as="map(*)" select="ts:intervals($score)"/>
    <xsl:variable name="ranks" as="map(xs:string, xs:integer)" select="lib:turn-ranks($score, lib:origin($tei))"/>
    <xsl:variable name="in-tiers" as="map(*)*" select="$tiers ! $by-tier(@id)"/>
    <xsl:variable name="intervals" as="map(*)*" select="if (map:size($ranks) eq 0) then $in-tiers
      else sort($in-tiers, (), function ($each) {$each?start-point ! $ranks(.)})"/>
    <xsl:variable name="shown" as="map(*)*"
      select="if ($native) then $intervals else $intervals[cue:says-something(?annotation)]"/>
    <xsl:variable name="entries-of" as="function(xs:string) as element()*"
      select="function ($id) {if ($kept) then lib:kept($tei, $format, $id) else ()}"/>
    <xsl:variable name="whole" as="map(*)*"
      select="cue:joined($shown, $kept[self::join], $entries-of) => cue:sorted($kept[self::order][1])"/>
    <xsl:variable name="cues" as="map(*)*" select="
      if (cue:is-from-subtitles($tei)) then $whole
      else cue:cut($whole, cue:point-times($score), $label-widths) => cue:sorted(())"/>
    <xsl:sequence select="cue:report-tiers($score, cue:written-tier-ids($score, $format), $tiers, $native)"/>
    <xsl:if test="not($native)">
      <xsl:sequence select="ts:loss('lost-empty-annotation', 'An annotation without words gives no cue.',
        $intervals?annotation[not(cue:says-something(.))])"/>
    </xsl:if>
    <xsl:sequence select="cue:report-intervals($shown), cue:report-cuts($cues)"/>
    <xsl:sequence select="if ($native) then $cues else cue:widened($cues)"/>
  </xsl:function>

  <!-- Of an utterance that was only an action, plain text leaves the end sign. An aligner even labels silence. -->
  <xsl:function name="cue:says-something" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($annotation)"/>
    <xsl:sequence select="
      not($text = ('', '.') or lib:is-silence-label($text) and not($annotation/../@kind = 'utterance'))"/>
  </xsl:function>

  <xsl:function name="cue:is-from-subtitles" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)?"/>
    <xsl:sequence select="$tei ! lib:origin(.) = ('srt', 'vtt')"/>
  </xsl:function>

  <!-- The milliseconds of each point that has a time, by the pointer to it. -->
  <xsl:function name="cue:point-times" as="map(xs:string, xs:integer)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="points" as="element(ts:point)*" select="$score[.//tei:anchor]/ts:point[@time]"/>
    <xsl:sequence select="map:merge($points ! map:entry('#' || @id, cue:milliseconds(xs:decimal(@time))))"/>
  </xsl:function>

  <!-- Utterances that shared a cue share it again, unless their times have since come apart. -->
  <xsl:function name="cue:joined" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="joins" as="element(join)*"/>
    <xsl:param name="entries-of" as="function(xs:string) as element()*"/>
    <xsl:variable name="join-of" as="map(xs:string, element(join))"
      select="map:merge($joins ! map:entry(string(lib:target(@ref)), .))"/>
    <xsl:choose>
      <xsl:when test="$joins">
        <xsl:for-each-group select="$intervals" composite="yes"
          group-by="?annotation/@id ! ($join-of(.)/@cue, .)[1], ?start, ?end">
          <xsl:variable name="parts" as="element(ts:annotation)+"
            select="sort(current-group()?annotation, (), function ($part) {$join-of($part/@id)/@position ! number()})"/>
          <xsl:sequence select="cue:cue($parts, ., $entries-of($parts[1]/@id))"/>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$intervals ! cue:cue(?annotation, ., $entries-of(?annotation/@id))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cue:cue" as="map(*)">
    <xsl:param name="parts" as="element(ts:annotation)+"/>
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="entries" as="element()*"/>
    <xsl:sequence select="map {'parts': $parts, 'id': string($parts[1]/@id),
      'start': cue:milliseconds($interval?start), 'end': cue:milliseconds($interval?end),
      'kept': $entries[self::cue], 'holds': $entries[self::hold]}"/>
  </xsl:function>

  <xsl:function name="cue:milliseconds" as="xs:integer">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:sequence select="max((0, xs:integer(round($seconds * 1000))))"/>
  </xsl:function>

  <xsl:function name="cue:widened" as="map(*)*">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:sequence select="ts:warn('widened-annotation', 'A cue must have a length; it now lasts a millisecond.',
      $cues[?start eq ?end]?parts)"/>
    <xsl:sequence select="$cues ! (if (?start eq ?end) then map:put(., 'end', ?end + 1) else .)"/>
  </xsl:function>

  <!-- By time, and then by the order of the source; by that alone if the source was not in time order. -->
  <xsl:function name="cue:sorted" as="map(*)*">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="order" as="element(order)?"/>
    <xsl:variable name="by-time" as="xs:boolean" select="not($order/@by-time = 'false')"/>
    <xsl:variable name="ranks" as="map(xs:string, xs:integer)"
      select="map:merge(tokenize($order/@ids) ! map:entry(., position()))"/>
    <xsl:variable name="last-rank" as="xs:integer" select="map:size($ranks) + 1"/>
    <xsl:perform-sort select="$cues">
      <xsl:sort select="if ($by-time) then ?start else 0"/>
      <xsl:sort select="($ranks(?id), $last-rank)[1]"/>
    </xsl:perform-sort>
  </xsl:function>

  <xsl:function name="cue:report-tiers" as="empty-sequence()">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="written" as="xs:string*"/>
    <xsl:param name="shown" as="element(ts:tier)*"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:variable name="others" as="element(ts:tier)*"
      select="$score/ts:tier[not(@id = $written)] except lib:wording-tiers($shown)"/>
    <xsl:sequence select="ts:loss('lost-tier',
      'Subtitles show only speech, or the tiers that the parameter subtitle-tiers names; a tier is left out.',
      if ($native) then $others[ts:annotation] else $others)"/>
    <xsl:sequence select="ts:loss('lost-tier-names',
      'Subtitles have speakers, but no tiers; the name of a tier is left out.',
      $shown[not(@name = (@speaker-name, 'speech'))])"/>
  </xsl:function>

  <!-- The text with a mark for each tag, as a line that has only a tag is not empty. -->
  <xsl:function name="cue:with-tag-marks" as="xs:string">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="string-join($annotation/node() ! (if (self::cue:tag) then '*' else .))"/>
  </xsl:function>

  <xsl:function name="cue:has-lost-break" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="starts-with($text, '&#10;') or ends-with($text, '&#10;')
      or contains($text, '&#10;&#10;') or contains($text, '&#13;')"/>
  </xsl:function>

  <xsl:function name="cue:report-intervals" as="empty-sequence()">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:sequence select="ts:loss('lost-line-break',
      'An empty line would end a cue, and a carriage return is read as a line feed; such line breaks are left out or
        changed.',
      $intervals?annotation[cue:has-lost-break(.)][cue:has-lost-break(cue:with-tag-marks(.))])"/>
    <xsl:sequence select="lib:report-estimates($intervals)"/>
    <xsl:sequence select="ts:loss('time-out-of-range', 'Subtitles have no times before zero; such a time is now zero.',
      $intervals[?start lt 0]?annotation)"/>
    <xsl:sequence select="ts:warn('rounded-time', 'Subtitles count in milliseconds; a time is rounded.',
      $intervals[round(?start, 3) ne ?start or round(?end, 3) ne ?end]?annotation)"/>
  </xsl:function>

</xsl:stylesheet>
