<?xml version="1.0" encoding="UTF-8"?>
<!--
  From records to a tree. A point has xmin and xmax too, and they are equal; @at is for praat:places.

    <TextGrid xmin="0" xmax="2">
      <tier class="IntervalTier" name="Lea" xmin="0" xmax="2"><interval xmin="0" xmax="2">ja</interval></tier>
      <tier class="TextTier" name="tones" xmin="0" xmax="2"><point xmin="1" xmax="1">H*</point></tier>
    </TextGrid>

  Tiers are found by their shape and not by the counts, which are often wrong in files edited by hand.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="praat:parsed" as="element(TextGrid)">
    <xsl:variable name="kind" as="xs:string?" select="subsequence($praat:pieces, 1, 4)[position() mod 2 eq 0]
      [matches(., '^(TextGrid\s*$|Praat chronological TextGrid)')][1]"/>
    <xsl:variable name="records" as="array(*)+" select="
      if ($kind) then praat:records()
      else ts:fail('wrong-format', 'This is not a Praat TextGrid: it does not begin by naming that class.',
        map {'line': 1})"/>
    <!-- A tier begins with its class, then a name with no number before it, then numbers. -->
    <xsl:variable name="heads" as="xs:integer*" select="
      for $i in $records ! (if (?2 = ('IntervalTier', 'TextTier', 'PointTier')) then position() else ())
      return $i[empty($records[$i + 1]?1) and exists($records[$i + 1]?2) and exists($records[$i + 2]?1)]"/>
    <xsl:variable name="first" as="array(*)" select="$records[($heads, count($records))[1]]"/>
    <xsl:variable name="numbers" as="xs:decimal*" select="subsequence($records, 1, ($heads, count($records))[1])?1"/>
    <TextGrid xmin="{$numbers[1]}" xmax="{$numbers[2]}">
      <xsl:choose>
        <xsl:when test="empty($heads) and (contains($praat:text, '&lt;absent&gt;') or $numbers[3] eq 0)"/>
        <xsl:when test="empty($heads)">
          <xsl:sequence select="praat:cut-off('before its first tier')"/>
        </xsl:when>
        <xsl:when test="count($numbers) ne 3">
          <xsl:sequence select="praat:malformed('The start, the end and the number of tiers must precede the first
            IntervalTier or TextTier.', $first)"/>
        </xsl:when>
        <xsl:when test="starts-with($kind, 'Praat')">
          <xsl:sequence select="praat:chronological-tiers($records, $heads)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="for-each-pair($heads, (tail($heads), count($records)), function ($from, $to) {
            praat:listed-tier(subsequence($records, $from, $to - $from + 1))})"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="count($heads) lt $numbers[3] and matches($praat:pieces[last()], '(item|class)\D*\d*\D*$')">
        <xsl:sequence select="praat:cut-off('after tier ' || count($heads))"/>
      </xsl:if>
      <xsl:sequence select="praat:check-count('tiers', $numbers[3], count($heads), $first)"/>
    </TextGrid>
  </xsl:function>

  <!-- $records: the class, the name, the items, and the record that follows them. -->
  <xsl:function name="praat:listed-tier" as="element(tier)">
    <xsl:param name="records" as="array(*)+"/>
    <xsl:variable name="numbers" as="xs:decimal*" select="$records[3]?1"/>
    <xsl:variable name="listed" as="array(*)+" select="
      [subsequence($numbers, 4), $records[3]?2, $records[3]?3], subsequence($records, 4)"/>
    <xsl:variable name="items" as="array(*)*" select="subsequence($listed, 1, count($listed) - 1)"/>
    <xsl:variable name="after" as="array(*)" select="$listed[last()]"/>
    <xsl:variable name="name" as="xs:string" select="'tier ' || lib:quoted($records[2]?2)"/>
    <!-- Intervals that reach the end of their tier are all there, whatever the count says. -->
    <xsl:variable name="incomplete" as="xs:boolean" select="count($numbers) lt 3 or exists($after?1)"/>
    <xsl:sequence select="
      if (empty($after?2) and ($incomplete or count($items) lt $numbers[3] and not($items[last()]?1[2] ge $numbers[2])))
      then praat:cut-off('within ' || $name)
      else if ($incomplete) then praat:malformed('A time, a count or a label is missing in ' || $name || '.', $after)
      else praat:check-count('intervals or points in a tier', $numbers[3], count($items), $records[2]),
      praat:tier($records, $items)"/>
  </xsl:function>

  <!-- All tiers are declared first. Each item then begins with the number of its tier. -->
  <xsl:function name="praat:chronological-tiers" as="element(tier)+">
    <xsl:param name="records" as="array(*)+"/>
    <xsl:param name="heads" as="xs:integer+"/>
    <xsl:variable name="rest" as="array(*)+" select="subsequence($records, $heads[last()] + 2)
      ! (if (position() eq 1) then [subsequence(?1, 3), ?2, ?3] else .)"/>
    <xsl:variable name="items" as="map(xs:decimal, array(*)+)">
      <xsl:map>
        <xsl:for-each-group select="$rest[exists(?2)]" group-by="(?1, 0)[1]">
          <xsl:map-entry key="current-grouping-key()" select="
            if (current-grouping-key() = (1 to count($heads))) then current-group() ! [tail(?1), ?2, ?3]
            else praat:malformed('An interval or point does not begin with the number of a tier.', .)"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="
      if (exists($rest[last()]?1) or empty($records[$heads[last()] + 2]?1[2])) then praat:cut-off('within an entry')
      else (),
      $heads ! praat:tier(subsequence($records, ., 3), $items(position()))"/>
  </xsl:function>

  <xsl:function name="praat:tier" as="element(tier)">
    <xsl:param name="head" as="array(*)+"/>
    <xsl:param name="items" as="array(*)*"/>
    <xsl:variable name="extent" as="xs:decimal*" select="subsequence($head[3]?1, 1, 2)"/>
    <xsl:variable name="points" as="xs:boolean" select="$head[1]?2 ne 'IntervalTier'"/>
    <xsl:variable name="wanted" as="xs:integer" select="if ($points) then 1 else 2"/>
    <tier class="{if ($points) then 'TextTier' else 'IntervalTier'}" name="{$head[2]?2}"
      xmin="{$extent[1]}" xmax="{$extent[last()]}" at="{$head[2]?3}">
      <xsl:for-each select="$items">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="times" as="xs:decimal+" select="
          if (count(?1) ge $wanted) then subsequence(?1, count(?1) - $wanted + 1)
          else (($extent[1], $items[$i - 1]?1)[last()], ($items[$i + 1]?1, $extent[last()])[1])"/>
        <xsl:choose>
          <xsl:when test="$points">
            <point xmin="{$times[1]}" xmax="{$times[1]}" at="{?3}">{?2}</point>
          </xsl:when>
          <xsl:otherwise>
            <interval xmin="{$times[1]}" xmax="{$times[2]}" at="{?3}">{?2}</interval>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:sequence select="ts:warn('bad-time', 'A label has too few or too many readable times; where one is missing,
        it takes those of its neighbours.', praat:lines($items[count(?1) ne $wanted]?3))"/>
    </tier>
  </xsl:function>

  <xsl:function name="praat:check-count" as="empty-sequence()">
    <xsl:param name="what" as="xs:string"/>
    <xsl:param name="declared" as="xs:decimal?"/>
    <xsl:param name="found" as="xs:integer"/>
    <xsl:param name="record" as="array(*)"/>
    <xsl:if test="$declared ne $found">
      <xsl:sequence select="
        ts:warn('wrong-count', 'The number of ' || $what || ' is not as declared; all that the file has were read.',
          map {'line': praat:line($record?3), 'text': $declared || ' declared, ' || $found || ' found'})"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="praat:cut-off" as="item()*">
    <xsl:param name="where" as="xs:string"/>
    <xsl:sequence select="
      ts:fail('cut-off', 'The TextGrid is cut off ' || $where || '.', praat:lines(count($praat:pieces)))"/>
  </xsl:function>

  <xsl:function name="praat:malformed" as="item()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="record" as="array(*)"/>
    <xsl:sequence select="ts:fail('bad-textgrid', $text, praat:lines($record?3))"/>
  </xsl:function>

</xsl:stylesheet>
