<?xml version="1.0" encoding="UTF-8"?>
<!-- The table with a row for each annotation. Where the transcript has words, ids join each row to its utterance. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="talk-order.xsl"/>

  <xsl:template name="csv:annotation-table">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="file" as="xs:string"/>
    <xsl:variable name="findings" as="map(*)*" select="
      if (lib:may-have-words($score/ts:tier, $score)) then lib:findings($score/ts:tier, $score, lib:times($score))
      else ()"/>
    <xsl:variable name="has-words" as="xs:boolean" select="$findings?kind = 'word'"/>
    <xsl:sequence select="csv:report($score, $file)"/>
    <xsl:variable name="names" as="xs:string+" select="'file', 'tier', 'speaker', 'start', 'end', 'text', 'parent',
      if ($has-words) then ('id', 'parent_id', 'utterance_id', 'utterance_start', 'utterance_end') else ()"/>
    <xsl:text>{string-join($names, $csv:separator)}&#10;</xsl:text>
    <xsl:variable name="speech-tiers" as="map(xs:string, xs:string?)?"
      select="if ($has-words) then map:merge($findings ! map:entry(?id, ?speech)) else ()"/>
    <xsl:choose>
      <xsl:when test="csv:needs-talk-order($score, $has-words)">
        <xsl:sequence select="csv:in-talk-order($score/ts:tier ! csv:tier-lines(., $file, $speech-tiers), $score)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="$score/ts:tier">
          <xsl:sequence select="csv:tier-lines(., $file, $speech-tiers)"/>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A line for each interval. $speech-tiers has the speech that each tier is about, if the table has ids. -->
  <xsl:function name="csv:tier-lines" as="text()*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="file" as="xs:string"/>
    <xsl:param name="speech-tiers" as="map(xs:string, xs:string?)?"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($tier/..)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="csv:given-times($tier/..)"/>
    <xsl:variable name="speaker" as="xs:string" select="string((lib:lineage($tier) ! @speaker-name)[1])"/>
    <xsl:variable name="first-cells" as="xs:string"
      select="string-join(($file, $tier/@name, $speaker) ! csv:cell(.), $csv:separator)"/>
    <xsl:variable name="parent" as="xs:string" select="csv:cell(string(lib:parent-tier($tier)/@name))"/>
    <xsl:variable name="own" as="map(*)*" select="$intervals($tier/@id)"/>
    <xsl:variable name="speech" as="xs:string?" select="$speech-tiers?($tier/@id)"/>
    <xsl:variable name="utterances" as="map(*)*"
      select="if ($speech = $tier/@id) then $own else csv:enclosing($own, $intervals?($speech))"/>
    <xsl:variable name="parents" as="map(*)*" select="
      if (lib:is-symbolic($tier) or empty($speech-tiers)) then ()
      else if ($tier/@parent = $speech) then $utterances
      else csv:enclosing($own, $intervals?($tier/@parent))"/>
    <xsl:for-each select="$own">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="annotation" as="element(ts:annotation)" select="?annotation"/>
      <xsl:variable name="utterance" as="map(*)?" select="$utterances[$n]"/>
      <xsl:variable name="links" as="xs:string*" select="
        if (empty($speech-tiers)) then ()
        else (string($annotation/@id), $annotation/@parent || $parents[$n]?annotation/@id,
          string($utterance?annotation/@id), csv:time-cells($utterance, $times))"/>
      <xsl:value-of select="string-join(
        ($first-cells, csv:time-cells(., $times), csv:cell($annotation), $parent, $links), $csv:separator) || '&#10;'"/>
    </xsl:for-each>
  </xsl:function>

  <!-- An estimate would pass for a measurement, so a boundary without a time is an empty cell. -->
  <xsl:function name="csv:given-times" as="map(xs:string, xs:decimal)" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="all" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
    <xsl:sequence select="
      if ($score/ts:point[not(@time)]) then map:merge($score/ts:point[@time] ! map:entry(string(@id), $all(@id)))
      else $all"/>
  </xsl:function>

  <xsl:function name="csv:time-cells" as="xs:string+">
    <xsl:param name="interval" as="map(*)?"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:sequence select="string($interval?start-point ! $times(.)), string($interval?end-point ! $times(.))"/>
  </xsl:function>

  <!-- For each of the intervals, the last of the $containers to begin before it if that holds it, or an empty map. -->
  <xsl:function name="csv:enclosing" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="containers" as="map(*)*"/>
    <xsl:variable name="starts" as="xs:decimal*" select="$containers?start"/>
    <xsl:iterate select="if (exists($containers)) then $intervals else ()">
      <xsl:param name="n" as="xs:integer" select="0"/>
      <xsl:variable name="last" as="xs:integer" select="csv:last-begun($starts, $n, ?start)"/>
      <xsl:sequence select="if ($containers[$last]?end ge ?end) then $containers[$last] else map {}"/>
      <xsl:next-iteration>
        <xsl:with-param name="n" select="$last"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="csv:last-begun" as="xs:integer">
    <xsl:param name="starts" as="xs:decimal*"/>
    <xsl:param name="n" as="xs:integer"/>
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:sequence select="if ($starts[$n + 1] le $time) then csv:last-begun($starts, $n + 1, $time) else $n"/>
  </xsl:function>

  <xsl:function name="csv:report" as="empty-sequence()">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="file" as="xs:string"/>
    <xsl:sequence
      select="ts:loss('lost-tier', 'A tier without annotations has no row.', $score/ts:tier[not(ts:annotation)])"/>
    <xsl:sequence select="csv:report-guarded(($file[csv:is-formula(.)],
      $score/ts:tier ! (.[(@name, @speaker-name)[csv:is-formula(.)]], ts:annotation[csv:is-formula(.)])))"/>
  </xsl:function>

</xsl:stylesheet>
