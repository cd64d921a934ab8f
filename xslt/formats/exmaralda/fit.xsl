<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fits a score to the common timeline, on which every event runs from one item to a later one. The editor
  deletes any other event when it opens the file.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A timeline that came $from-exmaralda keeps its items; in any other, points of one time become one. -->
  <xsl:function name="exb:fitted" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="from-exmaralda" as="xs:boolean"/>
    <xsl:variable name="word-tiers" as="element(ts:tier)*" select="exb:word-tiers($score, $from-exmaralda)"/>
    <xsl:variable name="fits" as="xs:boolean" select="
      not($score/ts:tier[lib:is-symbolic(.)] or $word-tiers[@role ne 'speech'] or $score/ts:tier/*/tei:anchor)
      and ($from-exmaralda or exb:has-distinct-times($score)) and exb:all-run-forwards($score)"/>
    <xsl:sequence select="if ($fits) then $score else exb:on-new-timeline($score, $word-tiers, $from-exmaralda)"/>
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
    <xsl:sequence select="lib:position-by-id($score/ts:point)"/>
  </xsl:function>

  <xsl:function name="exb:on-new-timeline" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="word-tiers" as="element(ts:tier)*"/>
    <xsl:param name="from-exmaralda" as="xs:boolean"/>
    <!-- Points are ranked by their places or by their times. -->
    <xsl:variable name="ranks" as="map(xs:string, xs:decimal)"
      select="if ($from-exmaralda) then exb:point-places($score) else lib:estimated-times($score)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="exb:laid-out($score, $word-tiers, $ranks)"/>
    <xsl:variable name="timeline" as="element(timeline)" select="exb:timeline($score/ts:point, $ranks, $intervals?*)"/>
    <xsl:variable name="events" as="map(xs:string, map(*)*)"
      select="exb:events($score/ts:point, $timeline, $ranks, $intervals)"/>
    <xsl:variable name="items" as="element()*" select="$timeline/moment/*[@id] | $events?* ! (?start, ?end)"/>
    <xsl:variable name="ids" as="map(xs:string, xs:string)" select="exb:item-ids($items, $score, $from-exmaralda)"/>
    <xsl:variable name="fitted" as="document-node()">
      <xsl:document>
        <ts:score>
          <xsl:for-each select="$items">
            <ts:point id="{$ids(generate-id())}"><xsl:sequence select="@time, @type"/></ts:point>
          </xsl:for-each>
          <xsl:for-each select="$score/ts:tier[map:contains($events, @id)]">
            <xsl:copy>
              <xsl:sequence select="@*, exb:new-place(., $word-tiers)"/>
              <xsl:sequence select="
                $events(@id) ! exb:annotation(?interval, $ids(generate-id(?start)), $ids(generate-id(?end)))"/>
            </xsl:copy>
          </xsl:for-each>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="ts:warn('instant-split', 'EXMARaLDA deletes an event that starts and ends at one
      timeline item; such an event now runs between two items of the same time.',
      $score/ts:tier ! $events(@id)[?end[self::timed-spare or self::untimed-spare]]?interval?annotation)"/>
    <xsl:sequence select="$fitted/ts:score"/>
  </xsl:function>

  <!-- Words that are a tier take the role of their speech. What depends on words that were markup depends on it. -->
  <xsl:function name="exb:new-place" as="attribute()*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="word-tiers" as="element(ts:tier)*"/>
    <xsl:variable name="derived" as="element(ts:tier)?"
      select="(lib:lineage($tier) intersect $word-tiers[@derived])[1]"/>
    <xsl:choose>
      <xsl:when test="$derived">
        <xsl:attribute name="parent" select="lib:annotated-speech($derived)/@id"/>
        <xsl:attribute name="parent-source" select="'guessed'"/>
      </xsl:when>
      <xsl:when test="$tier intersect $word-tiers">
        <xsl:attribute name="role" select="'speech'"/>
      </xsl:when>
      <xsl:when test="$tier intersect $word-tiers[not(@derived)] ! lib:annotated-speech(.)">
        <xsl:attribute name="role" select="'annotation'"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!--
    The first event of an annotation has its id. Each later one adds its number, and names that id in @continues. The
    number 0 is for an event that stands in for its annotation among words.
  -->
  <xsl:function name="exb:annotation" as="element(ts:annotation)">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="start" as="xs:string"/>
    <xsl:param name="end" as="xs:string"/>
    <xsl:variable name="id" as="xs:string" select="$interval?annotation/@id"/>
    <xsl:variable name="number" as="xs:integer" select="($interval?number, 1)[1]"/>
    <ts:annotation id="{if ($number eq 0) then $id || '-' || $start else lib:segment-id($id, $number)}"
      start="{$start}" end="{$end}">
      <xsl:sequence select="$interval?annotation/@continues"/>
      <xsl:if test="$number gt 1">
        <xsl:attribute name="continues" select="$id"/>
      </xsl:if>
      <xsl:value-of select="($interval?text, $interval?annotation)[1]"/>
    </ts:annotation>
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
