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
    <xsl:choose>
      <xsl:when test="every $tier in $grid/tier satisfies praat:is-faultless($tier)">
        <xsl:sequence select="$grid"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="praat:report-faults($grid/tier)"/>
        <xsl:apply-templates select="$grid" mode="praat:mend"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A quick test, which spares most files the search for each kind of fault. -->
  <xsl:function name="praat:is-faultless" as="xs:boolean">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:apply-templates select="$tier" mode="praat:is-faultless"/>
  </xsl:function>

  <xsl:mode name="praat:is-faultless" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="tier[@class eq 'IntervalTier']" mode="praat:is-faultless" as="xs:boolean">
    <xsl:variable name="is-filled" as="xs:boolean"
      select="deep-equal(data((@xmin, interval ! @xmax)), data((interval ! @xmin, @xmax)))"/>
    <xsl:sequence select="$is-filled and exists(interval) and praat:rises((@xmin, interval ! @xmax) ! number())"/>
  </xsl:template>

  <xsl:template match="tier[@class eq 'TextTier']" mode="praat:is-faultless" as="xs:boolean">
    <xsl:sequence select="praat:rises(point ! number(@xmin))
      and not(praat:has-no-length(.) or (point[1], point[last()])[praat:sticks-out(.)])"/>
  </xsl:template>

  <xsl:function name="praat:rises" as="xs:boolean">
    <xsl:param name="times" as="xs:double*"/>
    <xsl:sequence select="not(for-each-pair($times, tail($times), function ($a, $b) {$a lt $b}) = false())"/>
  </xsl:function>

  <xsl:function name="praat:has-no-length" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="number($element/@xmin) ge number($element/@xmax)"/>
  </xsl:function>

  <xsl:function name="praat:sticks-out" as="xs:boolean">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="$item ! (number(@xmin) lt number(../@xmin) or number(@xmax) gt number(../@xmax))"/>
  </xsl:function>

  <!-- Intervals may touch, and points may not. -->
  <xsl:function name="praat:overlapping" as="element()*">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="$tier/interval[number(@xmin) lt number(preceding-sibling::*[1]/@xmax)]"/>
    <xsl:sequence select="$tier/point[number(@xmin) le number(preceding-sibling::*[1]/@xmax)]"/>
  </xsl:function>

  <!-- The intervals after a gap, the last one if it ends too soon, or the tier itself if it has none. -->
  <xsl:function name="praat:beside-gaps" as="element()*">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="
      $tier/interval[number(@xmin) gt number((preceding-sibling::*[1]/@xmax, ../@xmin)[1])]
      | $tier/interval[last()][number(@xmax) lt number(../@xmax)]
      | $tier[@class eq 'IntervalTier'][not(*)]"/>
  </xsl:function>

  <xsl:function name="praat:report-faults" as="empty-sequence()">
    <xsl:param name="tiers" as="element(tier)*"/>
    <xsl:sequence select="ts:warn('reversed-annotation',
      'An annotation ends before it starts; its start and end have been exchanged.',
      praat:places($tiers/interval[number(@xmin) gt number(@xmax)]))"/>
    <xsl:sequence select="ts:warn('zero-length-interval',
      'An interval has no length. If it has a label, that is kept as an instant.',
      praat:places($tiers/interval[number(@xmin) eq number(@xmax)]))"/>
    <xsl:sequence select="ts:warn('overlap-in-tier',
      'An interval or point does not come after the one before it; both are kept.',
      praat:places($tiers ! praat:overlapping(.)))"/>
    <xsl:sequence select="ts:warn('gap-in-tier',
      'Intervals do not fill their tier; a gap counts as an unlabelled interval.',
      praat:places($tiers ! praat:beside-gaps(.)))"/>
    <xsl:sequence select="ts:warn('bad-extent',
      'A tier does not reach as far as its content, or has no length; it has been extended.',
      praat:places($tiers[praat:has-no-length(.)] | $tiers/*[praat:sticks-out(.)]))"/>
  </xsl:function>

  <!-- Everything runs forwards and covers its content. Gaps and overlaps stay: TEI can hold them. -->
  <xsl:mode name="praat:mend" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="TextGrid" mode="praat:mend" as="element(TextGrid)">
    <xsl:copy>
      <xsl:sequence select="@*, praat:extent-around((., tier/*[praat:sticks-out(.)]))"/>
      <xsl:apply-templates select="tier" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="tier" mode="praat:mend" as="element(tier)">
    <xsl:copy>
      <xsl:sequence select="@*, praat:extent-around((., *[praat:sticks-out(.)]))"/>
      <xsl:apply-templates select="*" mode="#current">
        <xsl:sort select="min((xs:decimal(@xmin), xs:decimal(@xmax)))"/>
      </xsl:apply-templates>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="interval | point" mode="praat:mend" as="element()">
    <xsl:copy><xsl:sequence select="@*, praat:extent-around(.), text()"/></xsl:copy>
  </xsl:template>

  <xsl:function name="praat:extent-around" as="attribute()+">
    <xsl:param name="elements" as="element()+"/>
    <xsl:variable name="times" as="xs:decimal+" select="$elements ! (@xmin, @xmax) ! xs:decimal(.)"/>
    <xsl:attribute name="xmin" select="min($times)"/>
    <xsl:attribute name="xmax" select="max($times)"/>
  </xsl:function>

</xsl:stylesheet>
