<?xml version="1.0" encoding="UTF-8"?>
<!--
  The evidence for roles and kinds is the beginning of each tier, so that its cost does not grow with the file.
  A sample is a map of the tier's "id", its "tier" element, its "values", their "shape" (shapes.xsl), and the time
  "until" which it is complete. A value has an "id", a "text", a "start" and an "end", and the ids of the annotations
  that it is "under". One without times of its own has those of its parent.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="lib:sample-size" as="xs:integer" select="200"/>

  <!-- $tiers have the roles and parents, and $score the annotations. $time gives the time of a point's id. -->
  <xsl:function name="lib:samples" as="map(*)*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="time" as="function(xs:string) as xs:decimal?"/>
    <xsl:iterate select="lib:parents-first($tiers)">
      <xsl:param name="samples" as="map(xs:string, map(*))" select="map {}"/>
      <xsl:on-completion select="$tiers ! $samples(@id)"/>
      <xsl:variable name="annotations" as="element()*"
        select="key('lib:tier', @id, $score)/ts:annotation[position() le $lib:sample-size]"/>
      <xsl:variable name="all" as="map(*)*" select="
        if (lib:is-symbolic(.)) then lib:dependent-values($annotations, $samples(string(@parent))?values)
        else if (@unit = 'segment') then $annotations ! lib:segment-values(., $time)
        else $annotations ! lib:timed-value(@id, string(), $time(string(@start)), $time(string(@end)))"/>
      <xsl:variable name="values" as="map(*)*" select="subsequence($all, 1, $lib:sample-size)"/>
      <xsl:variable name="is-whole" as="xs:boolean"
        select="count($values) lt $lib:sample-size and count($values) ge count($annotations)"/>
      <xsl:next-iteration>
        <xsl:with-param name="samples" select="map:put($samples, string(@id), map {
          'id': string(@id), 'tier': ., 'values': $values, 'shape': lib:shape(lib:value-texts($values)),
          'until': if ($is-whole) then () else $values[last()]?start})"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="lib:timed-value" as="map(*)?">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="start" as="xs:decimal?"/>
    <xsl:param name="end" as="xs:decimal?"/>
    <xsl:if test="exists($start) and exists($end)">
      <xsl:sequence select="map {'id': $id, 'text': $text, 'start': $start, 'end': $end}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:segment-values" as="map(*)*">
    <xsl:param name="annotation" as="element()"/>
    <xsl:param name="time" as="function(xs:string) as xs:decimal?"/>
    <xsl:variable name="nodes" as="node()*" select="$annotation/node()[position() le 2 * $lib:sample-size]"/>
    <xsl:variable name="points" as="xs:string*"
      select="$annotation/@start, $nodes[self::tei:anchor/@synch] ! lib:target(@synch), $annotation/@end"/>
    <xsl:for-each-group select="$annotation, $nodes" group-starting-with="tei:anchor[@synch]">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:sequence select="lib:timed-value($annotation/@id || '-' || $n, string-join(tail(current-group())),
        $points[$n] ! $time(.), $points[$n + 1] ! $time(.))"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lib:dependent-values" as="map(*)*">
    <xsl:param name="annotations" as="element()*"/>
    <xsl:param name="parents" as="map(*)*"/>
    <xsl:variable name="by-id" as="map(*)" select="map:merge($parents ! map:entry(?id, .))"/>
    <xsl:sequence select="
      for $annotation in $annotations
      return $by-id(string($annotation/@parent)) ! map {
        'id': string($annotation/@id), 'text': string($annotation), 'start': ?start, 'end': ?end, 'under': (?id,
        ?under)}"/>
  </xsl:function>

  <!-- What values say, without the empty ones and the labels of silence. -->
  <xsl:function name="lib:value-texts" as="xs:string*">
    <xsl:param name="values" as="map(*)*"/>
    <xsl:sequence select="$values ! normalize-space(?text)[. ne ''][not(lib:is-silence(.))]"/>
  </xsl:function>

  <!-- Whether each annotation of one tier names one of another as its parent, or as a more distant ancestor. -->
  <xsl:function name="lib:hangs-from" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)?"/>
    <xsl:param name="ancestor" as="element(ts:tier)"/>
    <xsl:sequence select="
      exists($tier[lib:is-symbolic(.)] ! lib:parent-tier(.)[. is $ancestor or lib:hangs-from(., $ancestor)])"/>
  </xsl:function>

  <!-- For each value of $outer, as far as both samples go: a map of that "whole", and of $inner's "parts" in it. -->
  <xsl:function name="lib:nested-values" as="map(*)*">
    <xsl:param name="inner" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:variable name="wholes" as="map(*)*" select="$outer?values[not(?end gt $inner?until)]"/>
    <xsl:choose>
      <xsl:when test="lib:hangs-from($inner?tier, $outer?tier)">
        <xsl:variable name="parts" as="map(*)"
          select="map:merge((for $part in $inner?values
            return $part?under ! map:entry(., $part)), map {'duplicates': 'combine'})"/>
        <xsl:variable name="known" as="map(*)*" select="if (exists($wholes)) then $wholes else $outer?values"/>
        <xsl:sequence select="$known ! map {'whole': ., 'parts': $parts(?id)}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="known" as="map(*)*" select="if (exists($wholes)) then $wholes else head($outer?values)"/>
        <xsl:for-each-group select="
          sort(($known ! map:put(., 'is-whole', true()), $inner?values), (), map:get(?, 'start'))"
          group-starting-with=".[?is-whole]">
          <xsl:variable name="end" as="xs:decimal" select="?end"/>
          <xsl:if test="?is-whole">
            <xsl:sequence select="map {'whole': ., 'parts': tail(current-group())[?end le $end]}"/>
          </xsl:if>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The share of $inner's values that lie in one of $outer's. Silence may lie between them. -->
  <xsl:function name="lib:inside" as="xs:decimal">
    <xsl:param name="inner" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:variable name="nested" as="map(*)*" select="lib:nested-values($inner, $outer)"/>
    <xsl:variable name="limit" as="xs:decimal?"
      select="if (exists(($inner?until, $outer?until))) then $nested[last()]?whole?end else ()"/>
    <xsl:sequence select="
      lib:ratio(count(lib:value-texts($nested?parts)), count(lib:value-texts($inner?values[not(?start ge $limit)])))"/>
  </xsl:function>

  <!-- The share of one sample's values that begin where one of another's begins, and end where one ends. -->
  <xsl:function name="lib:aligned" as="xs:decimal">
    <xsl:param name="one" as="map(*)"/>
    <xsl:param name="other" as="map(*)"/>
    <xsl:variable name="values" as="map(*)*" select="$one?values[not(?end gt $other?until)]"/>
    <xsl:variable name="starts" as="map(*)" select="map:merge($other?values ! map:entry(?start, true()))"/>
    <xsl:variable name="ends" as="map(*)" select="map:merge($other?values ! map:entry(?end, true()))"/>
    <xsl:sequence select="lib:ratio(count($values[$starts(?start) and $ends(?end)]), count($values))"/>
  </xsl:function>

  <!-- How many values of $inner there are to one of $outer that has any. -->
  <xsl:function name="lib:parts-per-whole" as="xs:decimal">
    <xsl:param name="inner" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:variable name="filled" as="map(*)*" select="lib:filled($inner, $outer)"/>
    <xsl:sequence select="lib:ratio(count($filled?parts), count($filled))"/>
  </xsl:function>

  <!-- The texts of lib:nested-values, where there are both a "whole" and "parts". -->
  <xsl:function name="lib:filled" as="map(*)*">
    <xsl:param name="inner" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:sequence select="lib:nested-values($inner, $outer)
      ! map {'whole': lib:value-texts(?whole), 'parts': lib:value-texts(?parts)}[exists(?whole) and exists(?parts)]"/>
  </xsl:function>

  <!-- The share of $inner's values whose letters occur in the value of $outer that they lie in. -->
  <xsl:function name="lib:spelled" as="xs:decimal">
    <xsl:param name="inner" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:variable name="found" as="xs:boolean*" select="
      for $each in lib:filled($inner, $outer), $whole in lib:letters($each?whole)
      return $each?parts ! lib:letters(.)[. ne ''] ! contains($whole, .)"/>
    <xsl:sequence select="lib:ratio(count($found[.]), count($found))"/>
  </xsl:function>

  <xsl:function name="lib:ratio" as="xs:decimal">
    <xsl:param name="some" as="xs:integer"/>
    <xsl:param name="all" as="xs:integer"/>
    <xsl:sequence select="if ($all eq 0) then 0 else round($some div $all, 2)"/>
  </xsl:function>

</xsl:stylesheet>
