<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fits a score to the common timeline, on which every event runs from one item to a later one. The editor
  deletes any other event when it opens the file.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A timeline that came $from-exmaralda keeps its items; in any other, points of one time become one. -->
  <xsl:function name="exb:fitted" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="from-exmaralda" as="xs:boolean"/>
    <xsl:variable name="fits" as="xs:boolean" select="not($score/ts:tier[lib:is-symbolic(.)])
      and ($from-exmaralda or exb:has-distinct-times($score)) and exb:all-run-forwards($score)"/>
    <xsl:sequence select="if ($fits) then $score else exb:on-new-timeline($score, $from-exmaralda)"/>
  </xsl:function>

  <xsl:function name="exb:has-distinct-times" as="xs:boolean">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="not($score/ts:point[not(@time)]) and lib:all-distinct(lib:times($score)?*)"/>
  </xsl:function>

  <xsl:function name="exb:all-run-forwards" as="xs:boolean">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)" select="exb:point-places($score)"/>
    <xsl:sequence select="every $annotation in $score/ts:tier/ts:annotation
      satisfies $places($annotation/@start) lt $places($annotation/@end)"/>
  </xsl:function>

  <xsl:function name="exb:point-places" as="map(xs:string, xs:integer)" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="exb:places($score/ts:point)"/>
  </xsl:function>

  <xsl:function name="exb:on-new-timeline" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="from-exmaralda" as="xs:boolean"/>
    <!-- Points are ranked by their places or by their times. -->
    <xsl:variable name="ranks" as="map(xs:string, xs:decimal)"
      select="if ($from-exmaralda) then exb:point-places($score) else lib:estimated-times($score, lib:times($score))"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)"
      select="if ($score/ts:tier[lib:is-symbolic(.)]) then lib:intervals($score, $ranks) else map {}"/>
    <xsl:variable name="timeline" as="element(timeline)"
      select="exb:timeline($score/ts:point, $ranks, $score/ts:tier[@relation = 'subdivision'] ! $intervals(@id))"/>
    <xsl:variable name="events" as="map(xs:string, map(*)*)"
      select="exb:events($score, $timeline, $ranks, $intervals)"/>
    <xsl:variable name="items" as="element()*" select="$timeline/moment/*[@id] | $events?* ! (?start, ?end)"/>
    <xsl:variable name="ids" as="map(xs:string, xs:string)" select="exb:item-ids($items, $score, $from-exmaralda)"/>
    <xsl:variable name="fitted" as="document-node()">
      <xsl:document>
        <ts:score>
          <xsl:for-each select="$items">
            <ts:point id="{$ids(generate-id())}"><xsl:sequence select="@time"/></ts:point>
          </xsl:for-each>
          <xsl:for-each select="$score/ts:tier">
            <xsl:copy>
              <xsl:sequence select="@*"/>
              <xsl:for-each select="$events(@id)">
                <ts:annotation id="{?annotation/@id}"
                  start="{$ids(generate-id(?start))}" end="{$ids(generate-id(?end))}">
                  <xsl:sequence select="?annotation/@continues"/>
                  <xsl:value-of select="?annotation"/>
                </ts:annotation>
              </xsl:for-each>
            </xsl:copy>
          </xsl:for-each>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$fitted/ts:score"/>
    <xsl:sequence select="ts:warn('instant-split', 'EXMARaLDA deletes an event that starts and ends at one
      timeline item; such an event now runs between two items of the same time.',
      $score/ts:tier ! $events(@id)[?end[self::timed-spare or self::untimed-spare]]?annotation)"/>
  </xsl:function>

  <!-- The id of each item, by generate-id(). Items are numbered from T0, but those from EXMARaLDA keep their ids. -->
  <xsl:function name="exb:item-ids" as="map(xs:string, xs:string)">
    <xsl:param name="items" as="element()*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="from-exmaralda" as="xs:boolean"/>
    <xsl:variable name="prefix" as="xs:string" select="
      if ($from-exmaralda) then lib:free-name('T', $score/ts:point ! substring-before(@id, '.')) || '.' else 'T'"/>
    <xsl:sequence select="map:merge($items
      ! map:entry(generate-id(), if ($from-exmaralda and @id) then string(@id) else $prefix || position() - 1))"/>
  </xsl:function>

</xsl:stylesheet>
