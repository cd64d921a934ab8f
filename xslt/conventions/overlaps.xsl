<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds the point of the timeline at which an overlap bracket stands (5.2). No point is made up: a bracket that neither
  stands at one nor meets another speaker's has no @synch.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- For each bracket that faces into an utterance from its edge: [kind, time, pointer, tier]. By whole second. -->
  <xsl:variable name="notation:edges" as="map(xs:integer, array(*)+)">
    <xsl:map>
      <xsl:for-each-group group-by="xs:integer(floor(?2))" select="
        for $symbol in $notation:table?symbols[@role = 'overlap'], $u in //tei:u[contains(., $symbol/@text)]
        return (
          if ($symbol/@type = 'start') then $u[matches(., '^\P{L}{0,2}?(' || notation:pattern($symbol) || ')')]/../@start
          else $u[matches(., '(' || notation:pattern($symbol) || ')\P{L}{0,3}$')]/../@end)
          [exists(lib:time-at(.))]
          ! [string($symbol/@type), lib:time-at(.), string(), string(../@ana)]">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:variable>

  <!--
    The pointer for each bracket, by its offset. A bracket in the middle of an utterance takes the point at which
    another speaker's bracketed utterance begins or ends, if there are as many of those as of such brackets.
  -->
  <xsl:function name="notation:overlap-points" as="map(xs:integer, xs:string)">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="said" as="xs:integer*"
      select="$lexemes[?role = ('word', 'words', 'pause', 'gap', 'event')]?at"/>
    <xsl:variable name="first" as="xs:integer?" select="$said[1]"/>
    <xsl:variable name="last" as="xs:integer?"
      select="max($lexemes[?role = ('word', 'words', 'pause', 'gap', 'event')] ! (?at + string-length(?text)))"/>
    <xsl:variable name="from" as="xs:decimal?" select="lib:time-at($u/../@start)"/>
    <xsl:variable name="to" as="xs:decimal?" select="lib:time-at($u/../@end)"/>
    <xsl:variable name="brackets" as="map(*)*" select="$lexemes[?role eq 'overlap']"/>
    <xsl:variable name="middle" as="map(*)*" select="$brackets[?at ge $first and ?at lt $last][not($u/tei:anchor)]"/>
    <xsl:variable name="met" as="array(*)*">
      <xsl:for-each-group select="$middle[$to - $from lt 3600]" group-by="?symbol/@type">
        <xsl:variable name="kind" as="xs:string" select="current-grouping-key()"/>
        <xsl:variable name="edges" as="array(*)*" select="sort(
          (xs:integer(floor($from)) to xs:integer(floor($to)))
            ! $notation:edges(.)[?1 eq $kind and ?2 gt $from and ?2 lt $to and ?4 ne $u/../@ana],
          (), function ($edge) {$edge?2})"/>
        <xsl:if test="count($edges) eq count(current-group())">
          <xsl:sequence select="
            for-each-pair(current-group(), $edges, function ($bracket, $edge) {[$bracket?at, $edge?2, $edge?3]})"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="anchors" as="map(xs:integer, xs:string)"
      select="map:merge($lexemes[?node/@synch][empty(?back)] ! map:entry(?at, string(?node/@synch)))"/>
    <xsl:variable name="own" as="map(*)*" select="
      for $bracket in $brackets return (
        $anchors($bracket?at - 1), $anchors($bracket?at + string-length($bracket?text)),
        $u[not(tei:anchor)]/../(@start[$bracket?at lt $first], @end[$bracket?at ge $last])
      )[1] ! map:entry($bracket?at, string())"/>
    <xsl:variable name="in-order" as="xs:boolean" select="lib:ascending(sort($met, (), function ($each) {$each?1})?2)"/>
    <xsl:sequence select="map:merge(($own, $met[$in-order] ! map:entry(?1, ?3)))"/>
  </xsl:function>

</xsl:stylesheet>
