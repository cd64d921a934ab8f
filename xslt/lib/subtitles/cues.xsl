<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the score to cues. A cue is an interval (lib/from-tei/intervals.xsl), but its "annotation" is a sequence if it
  shows several, which are its parts. Most cues are the score's own intervals, as more maps would take much memory.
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
    <xsl:variable name="whole" as="map(*)*" select="cue:whole-cues($tei, $score, $format)"/>
    <xsl:variable name="cues" as="map(*)*" select="
      if (cue:is-from-subtitles($tei)) then $whole
      else cue:cut($whole, cue:point-times($score), $label-widths) => cue:sorted(())"/>
    <xsl:sequence select="cue:report-cuts($cues)"/>
    <xsl:sequence select="if (lib:origin($tei) = $format) then $cues else cue:widened($cues)"/>
  </xsl:function>

  <!-- The cues before any is cut. -->
  <xsl:function name="cue:whole-cues" as="map(*)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, $format)"/>
    <xsl:variable name="by-tier" as="map(*)" select="ts:intervals($score)"/>
    <xsl:variable name="ranks" as="map(xs:string, xs:integer)" select="lib:turn-ranks($score, lib:origin($tei))"/>
    <xsl:variable name="in-tiers" as="map(*)*" select="cue:tiers($score) ! $by-tier(@id)"/>
    <xsl:variable name="intervals" as="map(*)*" select="if (map:size($ranks) eq 0) then $in-tiers
      else sort($in-tiers, (), function ($each) {$each?start-point ! $ranks(.)})"/>
    <!-- What came from this format goes back as it was, even a cue without text. -->
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = $format"/>
    <xsl:variable name="shown" as="map(*)*"
      select="if ($native) then $intervals else $intervals[cue:says-something(?annotation)]"/>
    <xsl:sequence select="cue:report-tiers($tei, $score, $format)"/>
    <xsl:if test="count($shown) lt count($intervals)">
      <xsl:sequence select="ts:loss('lost-empty-annotation', 'An annotation without words gives no cue.',
        $intervals?annotation[not(cue:says-something(.))])"/>
    </xsl:if>
    <xsl:sequence select="cue:report-intervals($shown)"/>
    <xsl:sequence select="cue:joined($shown, $kept[self::join]) => cue:sorted($kept[self::order][1])"/>
  </xsl:function>

  <!-- Of an utterance that was only an action, plain text leaves the end sign. -->
  <xsl:function name="cue:says-something" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="lib:says-something($annotation) and normalize-space($annotation) ne '.'"/>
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
    <xsl:variable name="join-of" as="map(xs:string, element(join))"
      select="map:merge($joins ! map:entry(string(lib:target(@ref)), .))"/>
    <xsl:choose>
      <xsl:when test="$joins">
        <xsl:for-each-group select="$intervals" composite="yes"
          group-by="?annotation/@id ! ($join-of(.)/@cue, .)[1], ?start, ?end">
          <xsl:variable name="parts" as="element(ts:annotation)+"
            select="sort(current-group()?annotation, (), function ($part) {$join-of($part/@id)/@position ! number()})"/>
          <xsl:sequence select="map {'annotation': $parts, 'start': ?start, 'end': ?end}"/>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$intervals"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cue:in-milliseconds" as="map(*)">
    <xsl:param name="cue" as="map(*)"/>
    <xsl:sequence select="
      $cue ! map {'annotation': ?annotation, 'start': cue:milliseconds(?start), 'end': cue:milliseconds(?end)}"/>
  </xsl:function>

  <xsl:function name="cue:milliseconds" as="xs:integer">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:sequence select="max((0, xs:integer(round($seconds * 1000))))"/>
  </xsl:function>

  <xsl:function name="cue:widened" as="map(*)*">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:sequence select="ts:warn('widened-annotation', 'A cue must have a length; it now lasts a millisecond.',
      $cues[cue:is-instant(.)]?annotation)"/>
    <xsl:sequence select="
      $cues ! (if (cue:is-instant(.)) then map:put(., 'end', (cue:milliseconds(?end) + 1) * 0.001) else .)"/>
  </xsl:function>

  <xsl:function name="cue:is-instant" as="xs:boolean">
    <xsl:param name="cue" as="map(*)"/>
    <xsl:sequence select="cue:milliseconds($cue?start) eq cue:milliseconds($cue?end)"/>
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
      <xsl:sort select="if ($by-time) then cue:milliseconds(?start) else 0"/>
      <xsl:sort select="($ranks(head(?annotation)/@id), $last-rank)[1]"/>
    </xsl:perform-sort>
  </xsl:function>

  <xsl:function name="cue:report-tiers" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="shown" as="element(ts:tier)*" select="cue:tiers($score)"/>
    <xsl:variable name="others" as="element(ts:tier)*"
      select="cue:unshown-tiers($score, $format) except lib:wording-tiers($shown)"/>
    <xsl:sequence select="ts:loss('lost-tier',
      'Subtitles show only speech, or the tiers that the parameter subtitle-tiers names; a tier is left out.',
      if (lib:origin($tei) = $format) then $others[ts:annotation] else $others)"/>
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
