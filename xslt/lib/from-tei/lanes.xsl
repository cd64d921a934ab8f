<?xml version="1.0" encoding="UTF-8"?>
<!-- Lanes, for targets that allow no overlap within a tier. Each lane becomes a tier of its own. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Deals intervals in time order out to as few lanes as keep each free of overlaps. There is always a first
    lane. Two intervals with one start count as overlapping, even if they have no length.
  -->
  <xsl:function name="lib:lanes" as="array(map(*)*)">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:variable name="numbers" as="xs:integer*">
      <xsl:iterate select="$intervals">
        <xsl:param name="last" as="map(*)*" select="()"/>
        <xsl:variable name="start" as="xs:decimal" select="?start"/>
        <xsl:variable name="lane" as="xs:integer"
          select="($last ! (if (?end le $start and ?start lt $start) then position() else ()), count($last) + 1)[1]"/>
        <xsl:sequence select="$lane"/>
        <xsl:next-iteration>
          <xsl:with-param name="last"
            select="if (empty($last[2]) and $lane eq 1) then . else insert-before(remove($last, $lane), $lane, .)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:variable name="lanes" as="array(*)*">
      <xsl:for-each-group select="$intervals" group-by="let $i := position() return $numbers[$i]">
        <xsl:sequence select="[current-group()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="if (exists($lanes)) then array:join($lanes) else [()]"/>
  </xsl:function>

  <xsl:function name="lib:lane-name" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="lane" as="xs:integer"/>
    <xsl:sequence select="if ($lane eq 1) then $name else $name || ' (' || $lane || ')'"/>
  </xsl:function>

  <xsl:function name="lib:report-overlaps" as="empty-sequence()">
    <xsl:param name="moved" as="element(ts:annotation)*"/>
    <xsl:sequence select="ts:warn('overlap-moved', 'The target allows no overlap within a tier; an annotation went to
      a further tier, whose name ends in (2), (3) and so on.', $moved)"/>
  </xsl:function>

</xsl:stylesheet>
