<?xml version="1.0" encoding="UTF-8"?>
<!-- A new common timeline for a score, and the items of it between which each annotation runs. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The items that the new timeline may need, in their order. There is a moment for the rank of each point, and of each
    boundary of the $parts that has no point. It has an item with a time, one without, and a spare of each for an
    instant to end at. An item that stands for points has the @id of the first of them.
  -->
  <xsl:function name="exb:timeline" as="element(timeline)">
    <xsl:param name="points" as="element(ts:point)*"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="parts" as="map(*)*"/>
    <xsl:variable name="boundaries" as="map(*)*"
      select="$points ! map {'rank': $ranks(@id), 'point': .},
        $parts ! (.[empty(?start-point)]?start, .[empty(?end-point)]?end) ! map {'rank': .}"/>
    <timeline>
      <xsl:for-each-group select="$boundaries" group-by="?rank">
        <xsl:sort select="?rank"/>
        <xsl:variable name="timed" as="element(ts:point)?" select="(current-group()?point)[@time][1]"/>
        <xsl:variable name="untimed" as="element(ts:point)?" select="(current-group()?point)[not(@time)][1]"/>
        <moment rank="{?rank}">
          <timed><xsl:sequence select="$timed/(@id, @time, @type)"/></timed>
          <untimed><xsl:sequence select="$untimed/@id"/></untimed>
          <timed-spare><xsl:sequence select="$timed/@time"/></timed-spare>
          <untimed-spare/>
        </moment>
      </xsl:for-each-group>
    </timeline>
  </xsl:function>

  <!-- The events of each tier, by its id. An event is a map of its "interval" and its "start" and "end" items. -->
  <xsl:function name="exb:events" as="map(xs:string, map(*)*)">
    <xsl:param name="points" as="element(ts:point)*"/>
    <xsl:param name="timeline" as="element(timeline)"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:variable name="moments" as="map(xs:decimal, element(moment))"
      select="map:merge($timeline/moment ! map:entry(xs:decimal(@rank), .))"/>
    <xsl:variable name="items" as="map(xs:string, element())" select="map:merge($points
      ! map:entry(string(@id), if (@time) then $moments($ranks(@id))/timed else $moments($ranks(@id))/untimed))"/>
    <xsl:map>
      <xsl:for-each select="map:keys($intervals)">
        <xsl:map-entry key="." select="$intervals(.) ! exb:event(.,
          if (?start-point) then $items(?start-point) else $moments(?start)/untimed,
          if (?end-point) then $items(?end-point) else $moments(?end)/untimed)"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!-- An instant ends at a spare item of its moment. An annotation that runs backwards is turned round. -->
  <xsl:function name="exb:event" as="map(*)">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="start" as="element()"/>
    <xsl:param name="end" as="element()"/>
    <xsl:choose>
      <xsl:when test="$end >> $start">
        <xsl:sequence select="map {'interval': $interval, 'start': $start, 'end': $end}"/>
      </xsl:when>
      <xsl:when test="$end/.. is $start/..">
        <xsl:variable name="spare" as="element()"
          select="if ($end/self::timed) then $end/../timed-spare else $end/../untimed-spare"/>
        <xsl:sequence select="map {'interval': $interval, 'start': $start, 'end': $spare}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map {'interval': $interval, 'start': $end, 'end': $start}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
