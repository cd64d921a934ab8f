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
    <xsl:variable name="positions" as="map(xs:string, xs:integer)"
      select="map:merge($score/ts:point ! map:entry(string(@id), position()))"/>
    <xsl:variable name="timed" as="element(ts:point)*" select="$score/ts:point[@time]"/>
    <xsl:variable name="misplaced" as="element(ts:point)*" select="
      for-each-pair($timed, tail($timed), function ($a, $b) {$b[xs:decimal(@time) lt xs:decimal($a/@time)]})
        | $score/ts:tier/ts:annotation[@start][$positions(@start) gt $positions(@end)]/(@start, @end)
          /lib:point(.)[not(@time)]"/>
    <xsl:variable name="places" as="map(xs:string, array(*))" select="lib:places($score)"/>
    <xsl:sequence select="
      ts:warn('unsorted-timeline',
        'The time points are not in the order of their times and annotations; they have been sorted.', $misplaced),
      if ($misplaced)
      then lib:rebuilt($score,
        ($score/tei:*, sort($score/ts:point, (), function ($point) {$places($point/@id)?*}),
          $score/(ts:* except ts:point)))
      else $score"/>
  </xsl:function>

  <!--
    Where each point belongs, as [time, steps]. An untimed point lies some steps after the latest timed point
    from which a chain of annotations leads to it. The longest chain counts, so that a word boundary follows
    all the phone boundaries within that word. The rounds are limited, as a chain may be a circle.
  -->
  <xsl:function name="lib:places" as="map(xs:string, array(*))">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="sources" as="element(ts:point)*"
      select="$score/ts:point[@time or not(key('lib:arriving', @id))]"/>
    <xsl:iterate select="0 to count($score/ts:point[not(@time)])">
      <xsl:param name="places" as="map(xs:string, array(*))" select="lib:first-places($score)"/>
      <xsl:param name="moved" as="element(ts:point)*" select="$sources"/>
      <xsl:on-completion select="$places"/>
      <xsl:variable name="moves" as="map(xs:string, array(*))">
        <xsl:map>
          <xsl:for-each-group select="$moved ! key('lib:leaving', @id)[not(lib:point(@end)/@time)][@start ne @end]"
            group-by="string(@end)">
            <xsl:variable name="reached" as="array(*)"
              select="sort(current-group() ! $places(@start))[last()] ! [?1, ?2 + 1]"/>
            <xsl:variable name="before" as="array(*)" select="$places(current-grouping-key())"/>
            <xsl:if test="
              $before?2 eq 0 or $reached?1 gt $before?1 or $reached?1 eq $before?1 and $reached?2 gt $before?2">
              <xsl:map-entry key="current-grouping-key()" select="$reached"/>
            </xsl:if>
          </xsl:for-each-group>
        </xsl:map>
      </xsl:variable>
      <xsl:next-iteration>
        <xsl:with-param name="places"
          select="fold-left(map:keys($moves), $places, function ($all, $id) {map:put($all, $id, $moves($id))})"/>
        <xsl:with-param name="moved" select="key('lib:identified', map:keys($moves), $score)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!--
    Before any chain is followed, an untimed point stays with the timed one before it, but not past its annotation's
    end.
  -->
  <xsl:function name="lib:first-places" as="map(xs:string, array(*))">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:map>
      <xsl:for-each-group select="$score/ts:point" group-starting-with="*[@time]">
        <xsl:variable name="time" as="xs:decimal" select="xs:decimal((@time, 0)[1])"/>
        <xsl:sequence select="current-group() ! map:entry(string(@id), [
          if (@time) then $time else min(($time, key('lib:leaving', @id) ! xs:decimal(lib:point(@end)/@time))), 0])"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="lib:with-forward-annotations" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*">
      <xsl:for-each select="$score/ts:tier">
        <xsl:copy>
          <xsl:sequence select="@*"/>
          <xsl:for-each select="ts:annotation">
            <xsl:copy>
              <xsl:sequence select="@*"/>
              <xsl:if test="@start and $times(@start) gt $times(@end)">
                <xsl:attribute name="start" select="@end"/>
                <xsl:attribute name="end" select="@start"/>
              </xsl:if>
              <xsl:sequence select="node()"/>
            </xsl:copy>
          </xsl:for-each>
        </xsl:copy>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="
      ts:warn('reversed-annotation', 'An annotation ends before it starts; its start and end have been exchanged.',
        $score/ts:tier/ts:annotation[@start][$times(@start) gt $times(@end)]),
      lib:rebuilt($score, ($score/(* except ts:tier), $tiers))"/>
  </xsl:function>

</xsl:stylesheet>
