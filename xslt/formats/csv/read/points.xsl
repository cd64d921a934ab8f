<?xml version="1.0" encoding="UTF-8"?>
<!--
  The timeline. A boundary without a time is a point without one, which keeps its place after the last time that the
  rows above it give. If a table has such a boundary, each entry gains the ids of its points as "from" and "to".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    A map of the "entries", the "ids" of the points by their times, and the "further" points. Each of those is a map of
    its "id", the time that it comes "after", and any "time" that it repeats.
  -->
  <xsl:function name="csv:with-points" as="map(*)">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:variable name="ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids(($entries, $entries?tokens)?('start', 'end'))"/>
    <xsl:variable name="chained" as="map(*)*"
      select="if (csv:are-timed($entries)) then () else csv:chains($entries, $ids)"/>
    <!-- The annotations of one row name the same points. -->
    <xsl:variable name="further" as="map(*)*">
      <xsl:for-each-group select="$chained?points" group-by="?id"><xsl:sequence select="."/></xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map {'ids': $ids, 'further': $further,
      'entries': if (empty($chained)) then $entries else sort($chained, (), csv:row-number#1)}"/>
  </xsl:function>

  <xsl:function name="csv:are-timed" as="xs:boolean">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:sequence select="every $entry in $entries satisfies exists($entry?start) and exists($entry?end)"/>
  </xsl:function>

  <!-- An entry with its points, and with the further "points" that it adds. Each map:put would take more memory. -->
  <xsl:function name="csv:placed" as="map(*)">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:param name="from" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="end" as="xs:decimal?"/>
    <xsl:param name="points" as="map(*)*"/>
    <xsl:sequence select="map:merge((map {'from': $from, 'to': $to, 'end': $end, 'points': $points}, $entry))"/>
  </xsl:function>

  <!-- Rows follow each other within their tier, or across independent tiers if they are in the order of the talk. -->
  <xsl:function name="csv:chains" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="is-talk" as="xs:boolean" select="csv:is-talk($entries[csv:is-turn(.)])"/>
    <xsl:for-each-group select="$entries" composite="yes"
      group-by="if (?layer?tier and not($is-talk and csv:is-turn(.))) then csv:tier-key(.) else string(?layer?n)">
      <xsl:sequence select="
        if (exists((?layer?end, ?layer?duration, ?tokens))) then csv:chained(current-group(), $ids, $is-talk)
        else csv:until-next(current-group(), $ids)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="csv:is-turn" as="xs:boolean">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:sequence select="not(csv:cell($entry?row, $entry?layer?parent))"/>
  </xsl:function>

  <!-- Some turn has no start, and the others ascend. Where starts stand for ends too, each tier has its own. -->
  <xsl:function name="csv:is-talk" as="xs:boolean">
    <xsl:param name="turns" as="map(*)*"/>
    <xsl:variable name="starts" as="xs:decimal*" select="$turns?start"/>
    <xsl:sequence select="count($starts) lt count($turns) and lib:ascending($starts)
      and (empty($starts) or exists($turns[1]?layer?('end', 'duration')))"/>
  </xsl:function>

  <!--
    Where a table gives only starts, a row lasts until the next one. Rows that share a time have a point each, as only
    these tell which came first.
  -->
  <xsl:function name="csv:until-next" as="map(*)+">
    <xsl:param name="entries" as="map(*)+"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="is-timed" as="xs:boolean" select="count($entries?start) eq count($entries)"/>
    <xsl:iterate select="if ($is-timed) then sort($entries, (), map:get(?, 'start')) else $entries">
      <!-- The row before, which waits for its end. -->
      <xsl:param name="last" as="map(*)?" select="()"/>
      <xsl:on-completion select="csv:ended($last, ())"/>
      <xsl:variable name="last-time" as="xs:decimal" select="($last?after, -1000000000)[1]"/>
      <xsl:variable name="after" as="xs:decimal" select="(?start, $last-time)[1]"/>
      <xsl:variable name="point" as="map(*)?" select="if ($after eq $last-time) then csv:own-start(., $after) else ()"/>
      <xsl:variable name="begun" as="map(*)"
        select="map {'entry': ., 'from': ($point?id, $ids($after))[1], 'point': $point, 'after': $after}"/>
      <xsl:sequence select="$last ! csv:ended(., $begun[?after ge $last-time])"/>
      <xsl:next-iteration>
        <xsl:with-param name="last" select="$begun"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="csv:ended" as="map(*)">
    <xsl:param name="begun" as="map(*)"/>
    <xsl:param name="next" as="map(*)?"/>
    <xsl:variable name="end" as="map(*)?"
      select="if (exists($next)) then () else csv:own-end($begun?entry, $begun?after)"/>
    <xsl:sequence
      select="csv:placed($begun?entry, $begun?from, ($next?from, $end?id), $next?entry?start, ($begun?point, $end))"/>
  </xsl:function>

  <!--
    An entry without a start begins where the one before ends, if that has no time either. In talk, one that starts at
    the time of a turn without length gets a point of its own, since only that tells which of them came first.
  -->
  <xsl:function name="csv:chained" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:param name="is-talk" as="xs:boolean"/>
    <xsl:variable name="times" as="xs:decimal*" select="$entries ! (?start, ?tokens ! (?start, ?end), ?end)"/>
    <xsl:iterate select="$entries">
      <xsl:param name="times-above" as="xs:integer" select="0"/>
      <xsl:param name="last-time" as="xs:decimal" select="0"/>
      <xsl:param name="open-end" as="xs:string?" select="()"/>
      <xsl:param name="instant" as="xs:decimal?" select="()"/>
      <xsl:variable name="inner" as="xs:decimal*" select="?tokens ! (?start, ?end)"/>
      <xsl:variable name="next-time" as="xs:decimal?" select="$times[$times-above + 1]"/>
      <xsl:variable name="is-earlier" as="xs:boolean" select="boolean($next-time le $last-time)"/>
      <xsl:variable name="begins" as="xs:decimal"
        select="(?start, if ($is-earlier) then $next-time - 0.0000001 else $last-time)[1]"/>
      <xsl:variable name="shared" as="xs:string?" select="if ($is-earlier) then () else $open-end"/>
      <xsl:variable name="needs-point" as="xs:boolean"
        select="if (exists(?start)) then $is-talk and ?start eq $instant and empty(?tokens) else not($shared)"/>
      <xsl:variable name="start" as="map(*)?" select="if ($needs-point) then csv:own-start(., $begins) else ()"/>
      <xsl:variable name="end" as="map(*)?"
        select="if (exists(?end)) then () else csv:own-end(., ($begins, $inner)[last()])"/>
      <xsl:variable name="from" as="xs:string" select="($start?id, ?start ! $ids(.), $shared)[1]"/>
      <xsl:variable name="to" as="xs:string" select="if (?end eq ?start) then $from else (?end ! $ids(.), $end?id)"/>
      <xsl:sequence select="csv:placed(., $from, $to, ?end, ($start, $end))"/>
      <xsl:next-iteration>
        <xsl:with-param name="times-above" select="$times-above + count((?start, $inner, ?end))"/>
        <xsl:with-param name="last-time" select="(?end, $end?after)[1]"/>
        <xsl:with-param name="open-end" select="$end?id"/>
        <xsl:with-param name="instant" select="if (?end eq ?start and csv:is-turn(.)) then ?start else ()"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="csv:own-start" as="map(*)">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:param name="after" as="xs:decimal"/>
    <xsl:sequence
      select="map {'id': csv:id('U', csv:row-number($entry) * 2 - 1), 'after': $after, 'time': $entry?start}"/>
  </xsl:function>

  <xsl:function name="csv:own-end" as="map(*)">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:param name="after" as="xs:decimal"/>
    <xsl:sequence select="map {'id': csv:id('U', csv:row-number($entry) * 2), 'after': $after}"/>
  </xsl:function>

  <!-- A boundary that only its parent gives an annotation needs no point. -->
  <xsl:template name="csv:points">
    <xsl:param name="placed" as="map(*)"/>
    <xsl:param name="tiers" as="map(*)*"/>
    <xsl:variable name="used" as="map(xs:string, xs:boolean)"
      select="map:merge($tiers[empty(?parents)]?entries?('from', 'to') ! map:entry(., true()))"/>
    <xsl:variable name="needed" as="map(*)*"
      select="if (empty($tiers?parents)) then $placed?further else $placed?further[exists(?time) or $used(?id)]"/>
    <xsl:variable name="further" as="map(xs:decimal, map(*)+)">
      <xsl:map>
        <xsl:for-each-group select="$needed" group-by="?after">
          <xsl:map-entry key="?after" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:for-each select="sort(distinct-values((map:keys($placed?ids), map:keys($further))))">
      <xsl:if test="map:contains($placed?ids, .)">
        <ts:point id="{$placed?ids(.)}" time="{.}"/>
      </xsl:if>
      <xsl:for-each select="$further(.)">
        <ts:point id="{?id}">
          <xsl:if test="exists(?time)">
            <xsl:attribute name="time" select="?time"/>
          </xsl:if>
        </ts:point>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
