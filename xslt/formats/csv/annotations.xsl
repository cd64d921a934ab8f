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

  <xsl:template name="csv:annotation-table" as="text()+">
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
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($score)"/>
    <!-- An estimate would pass for a measurement, so a boundary without a time is an empty cell. -->
    <xsl:variable name="times" as="map(xs:string, xs:string)"
      select="map:merge($score/ts:point[@time] ! map:entry(string(@id), string(@time)))"/>
    <xsl:variable name="lines" as="xs:string*">
      <xsl:apply-templates select="$score/ts:tier" mode="csv:rows">
        <xsl:with-param name="file" select="$file"/>
        <xsl:with-param name="intervals" select="$intervals"/>
        <xsl:with-param name="times" select="$times"/>
        <xsl:with-param name="speech-tiers"
          select="if ($has-words) then map:merge($findings ! map:entry(?id, ?speech)) else ()"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:for-each select="
      if (csv:needs-talk-order($score, $has-words)) then csv:in-talk-order($lines, $score, $intervals)
      else $lines">
      <xsl:text>{.}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

  <xsl:mode name="csv:rows" on-no-match="fail"/>

  <!-- A line for each interval. $speech-tiers has the speech that each tier is about, if the table has ids. -->
  <xsl:template match="ts:tier" mode="csv:rows" as="xs:string*">
    <xsl:param name="file" as="xs:string"/>
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:param name="times" as="map(xs:string, xs:string)"/>
    <xsl:param name="speech-tiers" as="map(xs:string, xs:string?)?"/>
    <xsl:variable name="speaker" as="xs:string" select="string((lib:lineage(.) ! @speaker-name)[1])"/>
    <xsl:variable name="first-cells" as="xs:string+" select="($file, @name, $speaker) ! csv:cell(.)"/>
    <xsl:variable name="parent" as="xs:string" select="csv:cell(string(lib:parent-tier(.)/@name))"/>
    <xsl:variable name="own" as="map(*)*" select="$intervals(@id)"/>
    <xsl:variable name="speech" as="xs:string?" select="$speech-tiers ! .(current()/@id)"/>
    <xsl:variable name="utterances" as="map(*)*"
      select="if ($speech = @id) then $own else csv:enclosing($own, $speech ! $intervals(.))"/>
    <xsl:variable name="parents" as="map(*)*" select="
      if (lib:is-symbolic(.) or empty($speech-tiers)) then ()
      else if (@parent = $speech) then $utterances
      else csv:enclosing($own, @parent ! $intervals(.))"/>
    <xsl:for-each select="$own">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="links" as="xs:string*" select="$speech-tiers ! (string(current()?annotation/@id),
        current()?annotation/@parent || $parents[$n]?annotation/@id, string($utterances[$n]?annotation/@id),
        csv:times($utterances[$n], $times))"/>
      <xsl:variable name="cells" as="xs:string+"
        select="$first-cells, csv:times(., $times), csv:cell(?annotation), $parent, $links"/>
      <xsl:sequence select="string-join($cells, $csv:separator)"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="csv:times" as="xs:string">
    <xsl:param name="interval" as="map(*)?"/>
    <xsl:param name="times" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="$interval?start-point ! $times(.) || $csv:separator || $interval?end-point ! $times(.)"/>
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
