<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts points in time order (5.1), and turns annotations round that end before they start. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="lib:leaving" match="ts:annotation[@start]" use="@start"/>
  <xsl:key name="lib:arriving" match="ts:annotation[@end]" use="@end"/>

  <xsl:function name="lib:with-sorted-points" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)" select="lib:position-by-id($score/ts:point)"/>
    <xsl:variable name="timed" as="element(ts:point)*" select="$score/ts:point[@time]"/>
    <xsl:variable name="too-early" as="element(ts:point)*"
      select="for-each-pair($timed, tail($timed), function ($a, $b) {$b[xs:decimal(@time) lt xs:decimal($a/@time)]})"/>
    <xsl:variable name="backwards" as="element(ts:annotation)*"
      select="$score/ts:tier/ts:annotation[@start][$positions(@start) gt $positions(@end)]"/>
    <xsl:variable name="misplaced" as="element(ts:point)*"
      select="$too-early | $backwards/(@start, @end)/lib:point(.)[not(@time)]"/>
    <xsl:variable name="sorted" as="element(ts:point)*">
      <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
      <xsl:variable name="places" as="map(xs:string, map(*))"
        select="if ($score/ts:point[not(@time)]) then lib:places($score) else map {}"/>
      <xsl:perform-sort select="$score/ts:point">
        <xsl:sort select="if (@time) then $times(@id) else $places(@id)?time"/>
        <xsl:sort select="if (@time) then 0 else $places(@id)?steps"/>
      </xsl:perform-sort>
    </xsl:variable>
    <xsl:sequence select="ts:warn('unsorted-timeline', 'The time points are not in the order of their times and
      annotations; they have been sorted.', $misplaced)"/>
    <xsl:sequence select="
      if ($misplaced) then lib:rebuilt($score, ($score/tei:*, $sorted, $score/(ts:* except ts:point))) else $score"/>
  </xsl:function>

  <!--
    Where each point belongs, by its id: a number of "steps" after a "time". An untimed point lies after the latest
    timed point from which a chain of annotations leads to it. The longest chain counts, so that a word boundary follows
    all the phone boundaries within that word. The rounds are limited, as a chain may be a circle.
  -->
  <xsl:function name="lib:places" as="map(xs:string, map(*))">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:iterate select="0 to count($score/ts:point[not(@time)])">
      <xsl:param name="places" as="map(xs:string, map(*))" select="lib:first-places($score)"/>
      <xsl:param name="moved" as="element(ts:point)*" select="$score/ts:point[@time or not(key('lib:arriving', @id))]"/>
      <xsl:on-completion select="$places"/>
      <xsl:variable name="moves" as="map(xs:string, map(*))" select="lib:moves($moved, $places)"/>
      <xsl:next-iteration>
        <xsl:with-param name="places"
          select="fold-left(map:keys($moves), $places, function ($all, $id) {map:put($all, $id, $moves($id))})"/>
        <xsl:with-param name="moved" select="key('lib:identified', map:keys($moves), $score)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- New places for the untimed points that one annotation leads to from those that have just moved. -->
  <xsl:function name="lib:moves" as="map(xs:string, map(*))">
    <xsl:param name="moved" as="element(ts:point)*"/>
    <xsl:param name="places" as="map(xs:string, map(*))"/>
    <xsl:map>
      <xsl:for-each-group select="$moved ! key('lib:leaving', @id)[not(lib:point(@end)/@time)][@start ne @end]"
        group-by="string(@end)">
        <xsl:variable name="starts" as="map(*)+" select="current-group() ! $places(@start)"/>
        <xsl:variable name="time" as="xs:decimal" select="max($starts?time)"/>
        <xsl:variable name="steps" as="xs:integer" select="max($starts[?time eq $time]?steps) + 1"/>
        <xsl:variable name="old" as="map(*)" select="$places(current-grouping-key())"/>
        <xsl:if test="$old?steps eq 0 or $time gt $old?time or $time eq $old?time and $steps gt $old?steps">
          <xsl:map-entry key="current-grouping-key()" select="map {'time': $time, 'steps': $steps}"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- At first, an untimed point stays with the timed one before it, but not past the end of its annotation. -->
  <xsl:function name="lib:first-places" as="map(xs:string, map(*))">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:map>
      <xsl:for-each-group select="$score/ts:point" group-starting-with="*[@time]">
        <xsl:variable name="time" as="xs:decimal" select="xs:decimal((@time, 0)[1])"/>
        <xsl:for-each select="current-group()">
          <xsl:variable name="ends" as="xs:decimal*"
            select="if (@time) then () else key('lib:leaving', @id) ! xs:decimal(lib:point(@end)/@time)"/>
          <xsl:map-entry key="string(@id)" select="map {'time': min(($time, $ends)), 'steps': 0}"/>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="lib:with-forward-annotations" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="reversed" as="element(ts:annotation)*" select="$score/ts:tier ! lib:reversed(.)"/>
    <xsl:variable name="children" as="element()*">
      <xsl:apply-templates select="if ($reversed) then $score/* else ()" mode="lib:forwards"/>
    </xsl:variable>
    <xsl:sequence select="ts:warn('reversed-annotation', 'An annotation ends before it starts; its start and end have
      been exchanged.', $reversed)"/>
    <xsl:sequence select="if ($reversed) then lib:rebuilt($score, $children) else $score"/>
  </xsl:function>

  <xsl:function name="lib:reversed" as="element(ts:annotation)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier[not(lib:is-symbolic(.) or lib:is-in-a-row(.))]/ts:annotation[lib:is-reversed(.)]"/>
  </xsl:function>

  <xsl:function name="lib:is-reversed" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($annotation/../..)"/>
    <xsl:sequence select="$annotation/@start and $times($annotation/@start) gt $times($annotation/@end)"/>
  </xsl:function>

  <xsl:mode name="lib:forwards" on-no-match="deep-copy"/>

  <xsl:template match="ts:tier" mode="lib:forwards" as="element(ts:tier)">
    <xsl:copy>
      <xsl:apply-templates select="@*, ts:annotation" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="ts:annotation[lib:is-reversed(.)]" mode="lib:forwards" as="element(ts:annotation)">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:attribute name="start" select="@end"/>
      <xsl:attribute name="end" select="@start"/>
      <xsl:sequence select="node()"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
