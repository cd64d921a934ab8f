<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes Praat's tiers of one tier of the score. A lane is a map of the "class" of a Praat tier and of the "intervals"
  that it gets, which do not overlap. The tunnel parameters xmin and xmax are the extent of each of these tiers.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The tier itself, and further ones for what overlaps or is not of the tier's kind. -->
  <xsl:template name="praat:tiers">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="boundaries" as="xs:decimal*"/>
    <xsl:param name="from-praat" as="xs:boolean"/>
    <xsl:param name="xmin" as="xs:decimal" tunnel="yes"/>
    <xsl:param name="xmax" as="xs:decimal" tunnel="yes"/>
    <xsl:variable name="lasting" as="map(*)*" select="$intervals[?start lt ?end]"/>
    <xsl:variable name="instants" as="map(*)*" select="$intervals[?start eq ?end]"/>
    <xsl:variable name="unlabelled" as="map(*)*" select="$lasting[not(string(?annotation))]"/>
    <xsl:variable name="has-points" as="xs:boolean"
      select="$tier/@unit = 'point' or not($from-praat) and exists($instants) and empty($lasting)"/>
    <xsl:variable name="class" as="xs:string" select="if ($has-points) then 'TextTier' else 'IntervalTier'"/>
    <xsl:variable name="point-lanes" as="map(*)*" select="praat:lanes('TextTier', $instants)"/>
    <xsl:variable name="interval-lanes" as="map(*)*"
      select="praat:lanes('IntervalTier', $lasting[string(?annotation)])"/>
    <xsl:variable name="own-lanes" as="map(*)*" select="if ($has-points) then $point-lanes else $interval-lanes"/>
    <xsl:variable name="other-lanes" as="map(*)*" select="if ($has-points) then $interval-lanes else $point-lanes"/>
    <xsl:variable name="cuts" as="xs:decimal*"
      select="($boundaries, $unlabelled ! (?start, ?end))[. gt $xmin and . lt $xmax]"/>
    <xsl:sequence select="ts:loss('lost-empty-annotation',
      'To Praat an interval without a label is a gap; an empty annotation leaves only its boundaries.',
      $unlabelled?annotation)"/>
    <xsl:sequence select="lib:report-overlaps((tail($point-lanes), tail($interval-lanes))?intervals?annotation)"/>
    <xsl:sequence select="ts:warn('mixed-tier', 'A Praat tier has either intervals or points; annotations of the other
      kind went to a further tier, whose name ends in (2), (3) and so on.', $other-lanes?intervals?annotation)"/>
    <xsl:for-each select="if (exists($own-lanes)) then $own-lanes else map {'class': $class}, $other-lanes">
      <tier class="{?class}" name="{lib:lane-name($tier/@name, position())}" xmin="{$xmin}" xmax="{$xmax}">
        <xsl:apply-templates select="." mode="praat:items">
          <xsl:with-param name="cuts" select="if (position() eq 1) then $cuts else ()"/>
        </xsl:apply-templates>
      </tier>
    </xsl:for-each>
  </xsl:template>

  <!-- No intervals give no lane. -->
  <xsl:function name="praat:lanes" as="map(*)*">
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:if test="exists($intervals)">
      <xsl:sequence
        select="array:for-each(lib:lanes($intervals), function ($lane) {map {'class': $class, 'intervals': $lane}})?*"/>
    </xsl:if>
  </xsl:function>

  <xsl:mode name="praat:items" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match=".[?class eq 'TextTier']" mode="praat:items">
    <xsl:for-each select="?intervals">
      <point xmin="{?start}" xmax="{?start}">{?annotation}</point>
    </xsl:for-each>
  </xsl:template>

  <!--
    The labelled intervals, and unlabelled ones for the gaps. A gap stops at the next interval, at a cut, or at the end
    of the tier; the last two are stops with a start and no end. A cut means nothing outside a gap.
  -->
  <xsl:template match=".[?class eq 'IntervalTier']" mode="praat:items">
    <xsl:param name="cuts" as="xs:decimal*"/>
    <xsl:param name="xmin" as="xs:decimal" tunnel="yes"/>
    <xsl:param name="xmax" as="xs:decimal" tunnel="yes"/>
    <xsl:variable name="stops" as="map(*)*" select="
      if (empty($cuts)) then ?intervals
      else sort((?intervals, $cuts ! map {'start': .}), (), function ($stop) {number($stop?start), empty($stop?end)})"/>
    <xsl:iterate select="$stops, map {'start': $xmax}">
      <xsl:param name="reached" as="xs:decimal" select="$xmin"/>
      <xsl:variable name="ends-gap" as="xs:boolean" select="?start gt $reached and number(?start) gt number($reached)"/>
      <xsl:if test="$ends-gap">
        <interval xmin="{$reached}" xmax="{?start}"/>
      </xsl:if>
      <xsl:if test="exists(?end)">
        <interval xmin="{?start}" xmax="{?end}">{?annotation}</interval>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="reached"
          select="if (exists(?end)) then ?end else if ($ends-gap) then ?start else $reached"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:template>

</xsl:stylesheet>
