<?xml version="1.0" encoding="UTF-8"?>
<!-- A new common timeline for a score, and the items of it between which each annotation runs. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The items that the new timeline may need, in their order. There is a moment for the rank of each point, and of each
    boundary between the $parts of a subdivision. It has an item with a time, one without, and a spare of each for an
    instant to end at. An item that stands for points has the @id of the first of them.
  -->
  <xsl:function name="exb:timeline" as="element(timeline)">
    <xsl:param name="points" as="element(ts:point)*"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="parts" as="map(*)*"/>
    <xsl:variable name="boundaries" as="map(*)*"
      select="$points ! map {'rank': $ranks(@id), 'point': .}, $parts ! (?start, ?end) ! map {'rank': .}"/>
    <timeline>
      <xsl:for-each-group select="$boundaries" group-by="?rank">
        <xsl:sort select="?rank"/>
        <xsl:variable name="timed" as="element(ts:point)?" select="(current-group()?point)[@time][1]"/>
        <xsl:variable name="untimed" as="element(ts:point)?" select="(current-group()?point)[not(@time)][1]"/>
        <moment rank="{?rank}">
          <timed><xsl:sequence select="$timed/(@id, @time)"/></timed>
          <untimed><xsl:sequence select="$untimed/@id"/></untimed>
          <timed-spare><xsl:sequence select="$timed/@time"/></timed-spare>
          <untimed-spare/>
        </moment>
      </xsl:for-each-group>
    </timeline>
  </xsl:function>

  <!-- The events of each tier, by its id. An event is a map of its "annotation" and its "start" and "end" items. -->
  <xsl:function name="exb:events" as="map(xs:string, map(*)*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="timeline" as="element(timeline)"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:variable name="moments" as="map(xs:decimal, element(moment))"
      select="map:merge($timeline/moment ! map:entry(xs:decimal(@rank), .))"/>
    <xsl:variable name="items" as="map(xs:string, element())" select="map:merge($score/ts:point
      ! map:entry(string(@id), if (@time) then $moments($ranks(@id))/timed else $moments($ranks(@id))/untimed))"/>
    <xsl:map>
      <xsl:for-each select="$score/ts:tier">
        <xsl:map-entry key="string(@id)">
          <xsl:apply-templates select="." mode="exb:events">
            <xsl:with-param name="items" select="$items"/>
            <xsl:with-param name="moments" select="$moments"/>
            <xsl:with-param name="intervals" select="$intervals(@id)"/>
          </xsl:apply-templates>
        </xsl:map-entry>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!-- A rule gets the $items by the id of their point, the $moments by rank, and the tier's $intervals in ranks. -->
  <xsl:mode name="exb:events" on-no-match="fail"/>

  <xsl:template match="ts:tier" mode="exb:events" as="map(*)*">
    <xsl:param name="items" as="map(xs:string, element())"/>
    <xsl:sequence select="ts:annotation ! exb:event(., $items(@start), $items(@end))"/>
  </xsl:template>

  <!-- A boundary inside a subdivided annotation has no point, and so no time. -->
  <xsl:template match="ts:tier[lib:is-symbolic(.)]" mode="exb:events" as="map(*)*">
    <xsl:param name="items" as="map(xs:string, element())"/>
    <xsl:param name="moments" as="map(xs:decimal, element(moment))"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:sequence select="$intervals ! exb:event(?annotation,
      if (?start-point) then $items(?start-point) else $moments(?start)/untimed,
      if (?end-point) then $items(?end-point) else $moments(?end)/untimed)"/>
  </xsl:template>

  <!-- An instant ends at a spare item of its moment. An annotation that runs backwards is turned round. -->
  <xsl:function name="exb:event" as="map(*)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="start" as="element()"/>
    <xsl:param name="end" as="element()"/>
    <xsl:choose>
      <xsl:when test="$end >> $start">
        <xsl:sequence select="map {'annotation': $annotation, 'start': $start, 'end': $end}"/>
      </xsl:when>
      <xsl:when test="$end/.. is $start/..">
        <xsl:variable name="spare" as="element()"
          select="if ($end/self::timed) then $end/../timed-spare else $end/../untimed-spare"/>
        <xsl:sequence select="map {'annotation': $annotation, 'start': $start, 'end': $spare}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map {'annotation': $annotation, 'start': $end, 'end': $start}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
