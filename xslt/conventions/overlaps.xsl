<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds the point of the timeline at which an overlap bracket stands (5.2). No point is made up: a bracket that neither
  stands at one nor meets another speaker's has no @synch.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The pointer for each bracket of an utterance, by its offset. -->
  <xsl:function name="parse:overlap-points" as="map(xs:integer, xs:string)">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="transcript" as="node()"/>
    <xsl:variable name="brackets" as="map(*)*" select="$lexemes[?role eq 'overlap']"/>
    <xsl:sequence select="map:merge((
      parse:points-of-anchors($brackets, $lexemes),
      if ($u/tei:anchor) then () else parse:points-of-edges($brackets, $lexemes, $u, $transcript)))"/>
  </xsl:function>

  <!-- A bracket stands at the point of whatever has a @synch just before or after it. -->
  <xsl:function name="parse:points-of-anchors" as="map(xs:integer, xs:string)*">
    <xsl:param name="brackets" as="map(*)*"/>
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:variable name="anchors" as="map(xs:integer, xs:string)"
      select="map:merge($lexemes[?node/@synch][empty(?back)] ! map:entry(?offset, string(?node/@synch)))"/>
    <xsl:for-each select="$brackets">
      <xsl:variable name="pointer" as="xs:string?"
        select="($anchors(?offset - 1), $anchors(?offset + string-length(?text)))[1]"/>
      <xsl:if test="exists($pointer)">
        <xsl:map-entry key="?offset" select="$pointer"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- A bracket before or after all speech is at an edge of its own utterance, and any other perhaps at another's. -->
  <xsl:function name="parse:points-of-edges" as="map(xs:integer, xs:string)*">
    <xsl:param name="brackets" as="map(*)*"/>
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="transcript" as="node()"/>
    <xsl:variable name="speech" as="map(*)*" select="$lexemes[?role = ('word', 'words', 'pause', 'gap', 'event')]"/>
    <xsl:variable name="speech-start" as="xs:integer?" select="head($speech?offset)"/>
    <xsl:variable name="speech-end" as="xs:integer?" select="max($speech ! (?offset + string-length(?text)))"/>
    <xsl:if test="$u/../@start">
      <xsl:sequence select="$brackets[?offset lt $speech-start] ! map:entry(?offset, string($u/../@start))"/>
    </xsl:if>
    <xsl:if test="$u/../@end">
      <xsl:sequence select="$brackets[?offset ge $speech-end] ! map:entry(?offset, string($u/../@end))"/>
    </xsl:if>
    <xsl:sequence select="
      parse:points-of-others($brackets[?offset ge $speech-start and ?offset lt $speech-end], $u, $transcript)"/>
  </xsl:function>

  <!--
    Brackets in the middle of an utterance take the points at which other speakers' bracketed utterances begin or end,
    if there are as many of those as of such brackets, and if their times then ascend.
  -->
  <xsl:function name="parse:points-of-others" as="map(xs:integer, xs:string)*">
    <xsl:param name="brackets" as="map(*)*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="transcript" as="node()"/>
    <xsl:variable name="met" as="map(*)*">
      <xsl:for-each-group select="$brackets" group-by="?symbol/@type">
        <xsl:variable name="edges" as="map(*)*"
          select="parse:edges-during($u, $transcript)[?type eq current-grouping-key()]"/>
        <xsl:if test="count($edges) eq count(current-group())">
          <xsl:sequence select="for-each-pair($edges, current-group()?offset, map:put(?, 'offset', ?))"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:if test="lib:ascending(sort($met, (), function ($edge) {$edge?offset})?time)">
      <xsl:sequence select="$met ! map:entry(?offset, ?pointer)"/>
    </xsl:if>
  </xsl:function>

  <!-- The edges on other tiers, in time order. They are looked up second by second, so an hour is the limit. -->
  <xsl:function name="parse:edges-during" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="transcript" as="node()"/>
    <xsl:variable name="start" as="xs:decimal?" select="lib:time-at($u/../@start)"/>
    <xsl:variable name="end" as="xs:decimal?" select="lib:time-at($u/../@end)"/>
    <xsl:if test="$end - $start lt 3600">
      <xsl:variable name="by-second" as="map(*)" select="parse:edges($transcript)"/>
      <xsl:variable name="near" as="map(*)*"
        select="(xs:integer(floor($start)) to xs:integer(floor($end))) ! $by-second(.)"/>
      <xsl:perform-sort select="$near[?time gt $start and ?time lt $end][?tier ne $u/../@ana]">
        <xsl:sort select="?time"/>
      </xsl:perform-sort>
    </xsl:if>
  </xsl:function>

  <!--
    An edge is the start or end of an utterance at which a bracket faces inwards. It has that bracket's "type", its
    "pointer" and "time", and the utterance's "tier". The keys are whole seconds.
  -->
  <xsl:function name="parse:edges" as="map(xs:integer, map(*)+)" cache="yes">
    <xsl:param name="transcript" as="node()"/>
    <xsl:variable name="edges" as="map(*)*">
      <xsl:for-each select="parse:table($transcript)?symbols[@role = 'overlap']">
        <xsl:variable name="type" as="xs:string" select="@type"/>
        <xsl:variable name="pointers" as="attribute()*">
          <xsl:apply-templates select="." mode="parse:edges">
            <xsl:with-param name="utterances" select="$transcript//tei:u[contains(., current()/@text)]"/>
          </xsl:apply-templates>
        </xsl:variable>
        <xsl:sequence select="
          $pointers ! map {'type': $type, 'pointer': string(), 'time': lib:time-at(.), 'tier': string(../@ana)}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each-group select="$edges[exists(?time)]" group-by="xs:integer(floor(?time))">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A few signs that are no letters may stand between the bracket and the edge. -->
  <xsl:mode name="parse:edges" on-no-match="fail"/>

  <xsl:template match="ts:symbol[@type = 'start']" mode="parse:edges" as="attribute(start)*">
    <xsl:param name="utterances" as="element(tei:u)*"/>
    <xsl:variable name="begins-with-it" as="function(*)"
      select="notation:matcher('^\P{L}{0,2}?(' || notation:pattern(.) || ')')"/>
    <xsl:sequence select="$utterances[$begins-with-it(string())] ! ../@start"/>
  </xsl:template>

  <xsl:template match="ts:symbol" mode="parse:edges" as="attribute(end)*">
    <xsl:param name="utterances" as="element(tei:u)*"/>
    <xsl:variable name="ends-with-it" as="function(*)"
      select="notation:matcher('(' || notation:pattern(.) || ')\P{L}{0,3}$')"/>
    <xsl:sequence select="$utterances[$ends-with-it(string())] ! ../@end"/>
  </xsl:template>

</xsl:stylesheet>
