<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the writers of subtitles share: from TEI to cues. A cue is a map with "start" and "end" in milliseconds,
  the "id" of its first annotation, and its "parts", the annotations that it shows. Their content is text,
  tei:anchor, and cue:tag for markup.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:err="http://www.w3.org/2005/xqt-errors"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="styles.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>A regular expression for the whole names of the tiers that become subtitles. Without it they
    are the tiers of speech.</xd:desc></xd:doc>
  <xsl:param name="subtitle-tiers" as="xs:string?" select="()"/>

  <xsl:template match="tei:hi[@rend]" mode="ts:render" as="node()*">
    <xsl:variable name="words" as="xs:string*" select="tokenize(@rend)"/>
    <xsl:variable name="name" as="xs:string" select="string(($words[1] ! $cue:tags(.), $words)[1])"/>
    <cue:tag name="{$name}" classes="{tail($words)}" value="{@n}"/>
    <xsl:apply-templates mode="#current"/>
    <cue:tag name="{$name}" closes="true"/>
  </xsl:template>

  <!-- Markup that the source had and that is no style. Once edited out of shape, it is only text. -->
  <xsl:template match="tei:hi[@rend = 'tag'][not(*)][matches(@n || ., '^(&lt;[^&lt;>\n]*>|\{[^{}\n]*\}|&amp;\w+;)$')]
    [not(contains(@n || ., '-->'))]" mode="ts:render" priority="1" as="element(cue:tag)">
    <cue:tag verbatim="{@n}{.}">{.}</cue:tag>
  </xsl:template>

  <xsl:function name="cue:tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="filled" as="element(ts:tier)*" select="$score/ts:tier[ts:annotation]"/>
    <xsl:choose>
      <xsl:when test="$subtitle-tiers">
        <xsl:variable name="named" as="element(ts:tier)*">
          <xsl:try select="$score/ts:tier[matches(@name, '^(' || $subtitle-tiers || ')$')]">
            <xsl:catch errors="err:FORX0002" select="()"/>
          </xsl:try>
        </xsl:variable>
        <xsl:sequence select="
          if ($named) then $named
          else ts:fail('bad-parameter',
            'The parameter subtitle-tiers is a regular expression, and must match one of the tiers '
              || string-join($score/ts:tier ! lib:quoted(@name), ', ') || '.',
            ())"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="if ($filled/@role = 'speech') then $filled[@role = 'speech'] else $filled[1]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The cues in their order. Reports what subtitles of any format cannot hold. -->
  <xsl:function name="cue:cues" as="map(*)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = $format"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="cue:tiers($score)"/>
    <xsl:variable name="by-tier" as="map(*)"
      select="ts:intervals($score)"/>
    <xsl:variable name="all" as="map(*)*" select="$tiers ! $by-tier(@id)"/>
    <xsl:variable name="shown" as="map(*)*" select="$all[$native or normalize-space(?annotation)]"/>
    <xsl:variable name="cues" as="map(*)*" select="cue:joined($shown, lib:kept($tei, $format)[self::join])"/>
    <xsl:variable name="order" as="element()?" select="lib:kept($tei, $format)[self::order][1]"/>
    <xsl:variable name="by-time" as="xs:boolean" select="not($order/@by-time = 'false')"/>
    <xsl:variable name="ranks" as="map(xs:string, xs:integer)"
      select="map:merge(tokenize($order/@ids) ! map:entry(., position()))"/>
    <xsl:sequence select="
      ts:loss('lost-tier', 'Subtitles show only speech, or the tiers that the parameter subtitle-tiers names; a tier
        is left out.', ($score/ts:tier except $tiers)[ts:annotation or not($native)]),
      ts:loss('lost-tier-names', 'Subtitles have speakers, but no tiers; the name of a tier is left out.',
        $tiers[not(@name = (@speaker-name, 'speech'))]),
      ts:loss('lost-empty-annotation', 'An annotation without text gives no cue.',
        $all[not($native or normalize-space(?annotation))]?annotation),
      ts:loss('lost-line-break', 'An empty line would end a cue, and a carriage return is read as a line feed; such
        line breaks are left out or changed.', $shown?annotation[matches(., '^\n|\n\n|\n$|\r')]),
      lib:report-estimates($shown),
      ts:loss('time-out-of-range', 'Subtitles have no times before zero; such a time is now zero.',
        $shown[?start lt 0]?annotation),
      ts:warn('rounded-time', 'Subtitles count in milliseconds; a time is rounded.',
        $shown[round(?start, 3) ne ?start or round(?end, 3) ne ?end]?annotation),
      ts:warn('widened-annotation', 'A cue must have a length; it now lasts a millisecond.',
        $cues[not($native)][?start eq ?end]?parts)"/>
    <xsl:perform-sort select="$cues ! (if (?start eq ?end and not($native)) then map:put(., 'end', ?end + 1) else .)">
      <xsl:sort select="if ($by-time) then ?start else 0"/>
      <xsl:sort select="($ranks(?id), map:size($ranks) + 1)[1]"/>
    </xsl:perform-sort>
  </xsl:function>

  <!-- Utterances that shared a cue share it again, unless their times have since come apart. -->
  <xsl:function name="cue:joined" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="joins" as="element(join)*"/>
    <xsl:variable name="by-id" as="map(xs:string, element(join))"
      select="map:merge($joins ! map:entry(substring(@ref, 2), .))"/>
    <xsl:for-each-group select="$intervals"
      group-by="?annotation/@id ! ($by-id(.)/@cue, .)[1] || ' ' || ?start || ' ' || ?end">
      <xsl:variable name="parts" as="element(ts:annotation)+" select="if (count(current-group()) eq 1) then ?annotation
        else sort(current-group()?annotation, (), function ($part) {$by-id($part/@id)/@position ! number()})"/>
      <xsl:sequence select="map {'id': string($parts[1]/@id), 'parts': $parts, 'start': cue:milliseconds(?start),
        'end': cue:milliseconds(?end)}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cue:milliseconds" as="xs:integer">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:sequence select="max((0, xs:integer(round($seconds * 1000))))"/>
  </xsl:function>

  <!-- The name to show for each tier, by its id. One speaker whom we only guessed is not worth showing. -->
  <xsl:function name="cue:speakers" as="map(xs:string, xs:string)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="cue:tiers($score)"/>
    <xsl:sequence select="map:merge(
      for $tier in $tiers
      return lib:lineage($tier)[@speaker][1][$tiers[2] or not(@speaker-source = 'guessed')]
        ! normalize-space(@speaker-name)[.] ! map:entry(string($tier/@id), .))"/>
  </xsl:function>

  <!-- Text as the lines of a block, which an empty line would end. -->
  <xsl:function name="cue:lines" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="string-join(tokenize($text, '[\r\n]')[.] ! (. || '&#10;'))"/>
  </xsl:function>

  <xsl:function name="cue:report-styles" as="empty-sequence()">
    <xsl:param name="tags" as="element(cue:tag)*"/>
    <xsl:sequence select="
      ts:loss('lost-style', 'The target has no such style or tag; only the text is kept.', $tags ! ..)"/>
  </xsl:function>

</xsl:stylesheet>
