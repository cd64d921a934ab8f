<?xml version="1.0" encoding="UTF-8"?>
<!-- From the records of tiers, in either order that a file may have them in, to the tree that parse.xsl describes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The head of a tier, from the records that begin with its class: a map of its "class", "name", "xmin", "xmax" and
    "size", and of the piece "at" which it stands. The numbers come in the record after the name.
  -->
  <xsl:function name="praat:tier-head" as="map(*)">
    <xsl:param name="records" as="map(*)+"/>
    <xsl:variable name="class" as="xs:string" select="$records[1]?string"/>
    <xsl:variable name="name" as="map(*)" select="$records[2]"/>
    <xsl:sequence select="map:merge((
      map {'class': if ($class eq 'IntervalTier') then $class else 'TextTier', 'name': $name?string, 'at': $name?at},
      praat:dimensions($records[3]?numbers)))"/>
  </xsl:function>

  <!-- In the long and short forms, $records are the class, the name, the items, and the record that follows them. -->
  <xsl:function name="praat:listed-tier" as="element(tier)">
    <xsl:param name="records" as="map(*)+"/>
    <xsl:variable name="head" as="map(*)" select="praat:tier-head($records)"/>
    <xsl:variable name="body" as="map(*)+" select="praat:without-numbers($records[3], 3), subsequence($records, 4)"/>
    <xsl:variable name="items" as="map(*)*" select="subsequence($body, 1, count($body) - 1)"/>
    <xsl:variable name="following" as="map(*)" select="$body[last()]"/>
    <xsl:variable name="lacks-value" as="xs:boolean" select="empty($head?size) or exists($following?numbers)"/>
    <!-- Intervals that reach the end of their tier are all there, whatever the count says. -->
    <xsl:variable name="lacks-items" as="xs:boolean"
      select="count($items) lt $head?size and not(praat:dimensions($items[last()]?numbers)?xmax ge $head?xmax)"/>
    <xsl:choose>
      <xsl:when test="empty($following?string) and ($lacks-value or $lacks-items)">
        <xsl:sequence select="praat:cut-off('within tier ' || lib:quoted($head?name))"/>
      </xsl:when>
      <xsl:when test="$lacks-value">
        <xsl:sequence select="praat:malformed(
          'A time, a count or a label is missing in tier ' || lib:quoted($head?name) || '.', $following?at)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="praat:check-count('intervals or points in a tier', $head?size, count($items), $head?at)"/>
        <xsl:sequence select="praat:tier($head, $items)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- All tiers are declared first, without a size. Each item then begins with the number of its tier. -->
  <xsl:function name="praat:chronological-tiers" as="element(tier)+">
    <xsl:param name="records" as="map(*)+"/>
    <xsl:param name="tier-starts" as="xs:integer+"/>
    <xsl:variable name="heads" as="map(*)+" select="$tier-starts ! praat:tier-head(subsequence($records, ., 3))"/>
    <xsl:variable name="after-names" as="map(*)+" select="subsequence($records, $tier-starts[last()] + 2)"/>
    <xsl:variable name="body" as="map(*)+" select="praat:without-numbers(head($after-names), 2), tail($after-names)"/>
    <xsl:variable name="items-by-tier" as="map(xs:decimal, map(*)+)">
      <xsl:map>
        <xsl:for-each-group select="$body[exists(?string)]" group-by="(?numbers, 0)[1]">
          <xsl:map-entry key="current-grouping-key()" select="
            if (current-grouping-key() = (1 to count($heads))) then current-group() ! praat:without-numbers(., 1)
            else praat:malformed('An interval or point does not begin with the number of a tier.', ?at)"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:if test="exists($body[last()]?numbers) or empty($heads[last()]?xmax)">
      <xsl:sequence select="praat:cut-off('within an entry')"/>
    </xsl:if>
    <xsl:sequence select="$heads ! praat:tier(., $items-by-tier(position()))"/>
  </xsl:function>

  <xsl:function name="praat:tier" as="element(tier)">
    <xsl:param name="head" as="map(*)"/>
    <xsl:param name="items" as="map(*)*"/>
    <xsl:variable name="xmax" as="xs:decimal" select="($head?xmax, $head?xmin)[1]"/>
    <xsl:variable name="has-points" as="xs:boolean" select="$head?class eq 'TextTier'"/>
    <xsl:variable name="times-per-item" as="xs:integer" select="if ($has-points) then 1 else 2"/>
    <tier class="{$head?class}" name="{$head?name}" xmin="{$head?xmin}" xmax="{$xmax}" line="{praat:line($head?at)}">
      <xsl:for-each select="$items">
        <xsl:variable name="times" as="xs:decimal+" select="
          if (count(?numbers) eq $times-per-item) then ?numbers
          else praat:guessed-times($items, position(), $times-per-item, $head?xmin, $xmax)"/>
        <xsl:choose>
          <xsl:when test="$has-points">
            <point xmin="{$times[1]}" xmax="{$times[1]}" line="{praat:line(?at)}">{?string}</point>
          </xsl:when>
          <xsl:otherwise>
            <interval xmin="{$times[1]}" xmax="{$times[2]}" line="{praat:line(?at)}">{?string}</interval>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:sequence select="ts:warn('bad-time',
        'A label has too few or too many readable times; where one is missing, it takes those of its neighbours.',
        praat:lines($items[count(?numbers) ne $times-per-item]?at))"/>
    </tier>
  </xsl:function>

  <!-- An item's times are the last of its numbers. Where it has too few, it lies between its neighbours. -->
  <xsl:function name="praat:guessed-times" as="xs:decimal+">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="i" as="xs:integer"/>
    <xsl:param name="wanted" as="xs:integer"/>
    <xsl:param name="xmin" as="xs:decimal"/>
    <xsl:param name="xmax" as="xs:decimal"/>
    <xsl:variable name="numbers" as="xs:decimal*" select="$items[$i]?numbers"/>
    <xsl:sequence select="
      if (count($numbers) ge $wanted) then subsequence($numbers, count($numbers) - $wanted + 1)
      else (($xmin, $items[$i - 1]?numbers)[last()], ($items[$i + 1]?numbers, $xmax)[1])"/>
  </xsl:function>

</xsl:stylesheet>
