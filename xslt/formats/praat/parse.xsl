<?xml version="1.0" encoding="UTF-8"?>
<!--
  From records to a tree. A point has xmin and xmax too, and they are equal; @line is for messages.

    <TextGrid xmin="0" xmax="2">
      <tier class="IntervalTier" name="Lea" xmin="0" xmax="2"><interval xmin="0" xmax="2">ja</interval></tier>
      <tier class="TextTier" name="tones" xmin="0" xmax="2"><point xmin="1" xmax="1">H*</point></tier>
    </TextGrid>

  Tiers are found by their shape and not by the counts, which are often wrong in files edited by hand.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="praat:tier-classes" as="xs:string+" select="'IntervalTier', 'TextTier', 'PointTier'"/>

  <xsl:function name="praat:parsed" as="element(TextGrid)">
    <xsl:variable name="class" as="xs:string?" select="praat:file-class()"/>
    <xsl:variable name="records" as="map(*)+" select="
      if ($class) then praat:records()
      else ts:fail('wrong-format', 'This is not a Praat TextGrid: it does not begin by naming that class.',
        map {'line': 1})"/>
    <xsl:variable name="tier-starts" as="xs:integer*" select="praat:tier-starts($records)"/>
    <xsl:variable name="preamble" as="map(*)+" select="subsequence($records, 1, ($tier-starts, count($records))[1])"/>
    <xsl:variable name="grid" as="map(*)" select="praat:dimensions($preamble?numbers)"/>
    <TextGrid xmin="{$grid?xmin}" xmax="{$grid?xmax}">
      <xsl:choose>
        <xsl:when test="empty($tier-starts) and (contains($praat:text, '&lt;absent&gt;') or $grid?size eq 0)"/>
        <xsl:when test="empty($tier-starts)">
          <xsl:sequence select="praat:cut-off('before its first tier')"/>
        </xsl:when>
        <xsl:when test="count($preamble?numbers) ne 3">
          <xsl:sequence select="praat:malformed('The start, the end and the number of tiers must precede the first
            IntervalTier or TextTier.', $preamble[last()]?at)"/>
        </xsl:when>
        <xsl:when test="starts-with($class, 'Praat chronological')">
          <xsl:sequence select="praat:chronological-tiers($records, $tier-starts)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="for-each-pair($tier-starts, (tail($tier-starts), count($records)),
            function ($from, $to) {praat:listed-tier(subsequence($records, $from, $to - $from + 1))})"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="count($tier-starts) lt $grid?size and praat:ends-in-tier-heading()">
        <xsl:sequence select="praat:cut-off('after tier ' || count($tier-starts))"/>
      </xsl:if>
      <xsl:sequence select="praat:check-count('tiers', $grid?size, count($tier-starts), $preamble[last()]?at)"/>
    </TextGrid>
  </xsl:function>

  <!-- One of the first two strings names the class, if the file is a TextGrid. -->
  <xsl:function name="praat:file-class" as="xs:string?">
    <xsl:variable name="strings" as="xs:string*" select="(2, 4)[. le $praat:last-piece] ! $praat:pieces(.)"/>
    <xsl:sequence select="$strings[matches(., '^(TextGrid\s*$|Praat chronological TextGrid)')][1]"/>
  </xsl:function>

  <xsl:function name="praat:ends-in-tier-heading" as="xs:boolean">
    <xsl:sequence select="matches($praat:pieces($praat:last-piece), '(item|class)\D*\d*\D*$')"/>
  </xsl:function>

  <!-- The records at which tiers begin: a class, then a name with no number before it, then numbers. -->
  <xsl:function name="praat:tier-starts" as="xs:integer*">
    <xsl:param name="records" as="map(*)+"/>
    <xsl:for-each select="$records ! (if (?string = $praat:tier-classes) then position() else ())">
      <xsl:variable name="name" as="map(*)?" select="subsequence($records, . + 1, 1)"/>
      <xsl:if test="exists($name?string) and empty($name?numbers) and exists(subsequence($records, . + 2, 1)?numbers)">
        <xsl:sequence select="."/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- The numbers with which a grid or a tier begins. Its size is the number of its tiers, intervals or points. -->
  <xsl:function name="praat:dimensions" as="map(xs:string, xs:decimal?)">
    <xsl:param name="numbers" as="xs:decimal*"/>
    <xsl:sequence select="map {'xmin': $numbers[1], 'xmax': $numbers[2], 'size': $numbers[3]}"/>
  </xsl:function>

</xsl:stylesheet>
