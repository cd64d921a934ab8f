<?xml version="1.0" encoding="UTF-8"?>
<!-- What label files of a format (write-format.xsl) cannot hold. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lab:report" as="empty-sequence()">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="held" as="xs:string*"
      select="if ($format?htk and lab:only-likelihoods-depend($score)) then ('hierarchy', 'tier-types') else ()"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'wavesurfer', $held)"/>
    <xsl:sequence select="ts:loss('lost-settings',
      'This dialect has no place for the header, colours or references of the source.',
      lib:kept($tei, 'wavesurfer')[lab:needed-dialect(.) ne $format?dialect])"/>
    <xsl:if test="not($format?native)">
      <xsl:sequence select="ts:loss('lost-empty-annotation',
        'In a label file, a stretch without a label is a gap; an empty annotation is left out.',
        $score/ts:tier/ts:annotation[not(normalize-space())])"/>
    </xsl:if>
    <xsl:sequence select="ts:loss('lost-line-break', 'A label is one line; a line break in it is now a space.',
      $rows?names[matches(., '[\r\n]')])"/>
    <xsl:sequence select="ts:inform('space-removed', 'A label cannot begin or end with a space.',
      $rows?names[matches(., '^[ \t]|[ \t]$')])"/>
    <xsl:if test="$format?dialect eq 'text'">
      <xsl:sequence select="
        ts:loss('lost-times', 'Plain text has no times.', $rows[not(lab:is-untimed(.))]?annotation)"/>
    </xsl:if>
    <xsl:if test="$format?timeless and not($format?native)">
      <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier[not(@parent)][ts:annotation]"/>
      <xsl:sequence select="ts:loss('lost-order', 'The lines have no times and each tier stands by itself, so the order
        of the turns is lost. The formats text and csv keep it.', if ($tiers[2]) then $tiers else ())"/>
    </xsl:if>
    <xsl:sequence select="lab:report-times($rows[lab:has-times(., $format)], $format)"/>
  </xsl:function>

  <!-- True if every tier with a type, or with a parent that was not guessed, is written as HTK's likelihoods. -->
  <xsl:function name="lab:only-likelihoods-depend" as="xs:boolean">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="every $tier in $score/ts:tier[@type or @parent][not(@parent-source = 'guessed')]
      satisfies lib:parent-tier($tier) ! lab:likelihood-tier(.) is $tier"/>
  </xsl:function>

  <!-- The one dialect that has a place for an entry of xenoData. Nothing if the entry is only layout. -->
  <xsl:function name="lab:needed-dialect" as="xs:string?">
    <xsl:param name="entry" as="element()"/>
    <xsl:apply-templates select="$entry" mode="lab:needed-dialect"/>
  </xsl:function>

  <xsl:mode name="lab:needed-dialect" on-no-match="deep-skip"/>

  <xsl:template match="header | label[@colour]" mode="lab:needed-dialect" as="xs:string">xwaves</xsl:template>
  <xsl:template match="reference" mode="lab:needed-dialect" as="xs:string">mlf</xsl:template>

  <xsl:function name="lab:report-times" as="empty-sequence()">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:sequence select="lib:report-estimates($rows)"/>
    <xsl:if test="$format?unit = ('100ns', 'samples')">
      <xsl:variable name="rounded" as="map(*)*" select="
        $rows[some $time in (?start, ?end) ! (. * $format?per-second) satisfies abs($time - round($time)) gt 0.001]"/>
      <xsl:sequence select="ts:warn('rounded-time', 'A time falls between two of the file''s units, and is rounded.',
        $rounded?annotation)"/>
    </xsl:if>
    <xsl:if test="$format?dialect eq 'xwaves' and not($format?native)">
      <xsl:sequence select="ts:loss('time-out-of-range', 'An xwaves file begins at zero, so an earlier start is lost.',
        $rows[?start lt 0]?annotation)"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
