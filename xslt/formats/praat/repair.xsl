<?xml version="1.0" encoding="UTF-8"?>
<!--
  Praat loads many grids that break its rules, and then drops intervals without a word. Here every label is kept.
  A tier that reaches beyond its grid is no fault: Praat saves such files itself.
  Times are compared as doubles, as Praat compares them.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="praat:repaired" as="element(TextGrid)">
    <xsl:param name="grid" as="element(TextGrid)"/>
    <xsl:sequence select="
      if (every $tier in $grid/tier satisfies praat:is-sound($tier)) then $grid
      else (praat:report-faults($grid), praat:mended($grid))"/>
  </xsl:function>

  <xsl:function name="praat:is-sound" as="xs:boolean">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="$tier ! (number(@xmin) lt number(@xmax) and (
      if (@class eq 'TextTier') then empty(point[praat:sticks-out(.) or praat:overlaps(.)])
      else deep-equal(data((@xmin, interval ! @xmax)), data((interval ! @xmin, @xmax)))
        and empty(interval[number(@xmin) ge number(@xmax)])))"/>
  </xsl:function>

  <xsl:function name="praat:sticks-out" as="xs:boolean">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="$part ! (number(@xmin) lt number(../@xmin) or number(@xmax) gt number(../@xmax))"/>
  </xsl:function>

  <xsl:function name="praat:overlaps" as="xs:boolean">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="before" as="xs:double" select="number($item/preceding-sibling::*[1]/@xmax)"/>
    <xsl:sequence select="
      if ($item/self::point) then number($item/@xmin) le $before else number($item/@xmin) lt $before"/>
  </xsl:function>

  <xsl:function name="praat:report-faults" as="empty-sequence()">
    <xsl:param name="grid" as="element(TextGrid)"/>
    <xsl:variable name="intervals" as="element(interval)*" select="$grid/tier/interval"/>
    <xsl:sequence select="
      ts:warn('reversed-annotation', 'An annotation ends before it starts; its start and end have been exchanged.',
        praat:places($intervals[number(@xmin) gt number(@xmax)])),
      ts:warn('zero-length-interval', 'An interval has no length. If it has a label, that is kept as an instant.',
        praat:places($intervals[number(@xmin) eq number(@xmax)])),
      ts:warn('overlap-in-tier', 'An interval or point does not come after the one before it; both are kept.',
        praat:places($grid/tier/*[praat:overlaps(.)])),
      ts:warn('gap-in-tier', 'Intervals do not fill their tier; a gap counts as an unlabelled interval.',
        praat:places($intervals[number(@xmin) gt number((preceding-sibling::*[1]/@xmax, ../@xmin)[1])]
          | $grid/tier/interval[last()][number(@xmax) lt number(../@xmax)]
          | $grid/tier[@class eq 'IntervalTier'][not(*)])),
      ts:warn('bad-extent', 'A tier does not reach as far as its content, or has no length; it has been extended.',
        praat:places($grid/tier/(.[number(@xmin) ge number(@xmax)] | *[praat:sticks-out(.)])))"/>
  </xsl:function>

  <!-- Everything runs forwards and covers its content. Gaps and overlaps stay: TEI can hold them. -->
  <xsl:function name="praat:mended" as="element()">
    <xsl:param name="part" as="element()"/>
    <xsl:variable name="times" as="xs:decimal+"
      select="$part/(. | (interval | point | tier/*)[praat:sticks-out(.)]) ! (@xmin, @xmax) ! xs:decimal(.)"/>
    <xsl:copy select="$part">
      <xsl:sequence select="@*"/>
      <xsl:attribute name="xmin" select="min($times)"/>
      <xsl:attribute name="xmax" select="max($times)"/>
      <xsl:sequence select="text(), sort(* ! praat:mended(.), (), function ($child) {
        $child[not(self::tier)] ! xs:decimal(@xmin)})"/>
    </xsl:copy>
  </xsl:function>

</xsl:stylesheet>
