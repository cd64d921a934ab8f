<?xml version="1.0" encoding="UTF-8"?>
<!--
  The evidence for roles and kinds is a stretch of each tier, as a rule its beginning, so that its cost does
  not grow with the file. A sample is a map:

    id, tier        the tier's id and its element
    values          a map for each annotation: its "id", "text", "start" and "end", which may be its parent's; what is
                    "said", unless it is empty or a silence; and the ids of the annotations that it is "under"
    texts, shape    all that is said, and what that looks like (shapes.xsl)
    starts, ends    the times of the values, as sets
    parts-words     whether its anchors stand inside words
    until           the time up to which it is complete, unless it is the whole tier
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- $tiers have the roles and parents, and $score the annotations. $time gives the time of a point's id.
    $size is the most values that a sample may have. -->
  <xsl:function name="lib:samples" as="map(*)*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="time" as="function(xs:string) as xs:decimal?"/>
    <xsl:param name="size" as="xs:integer"/>
    <xsl:variable name="first" as="map(*)*" select="lib:samples-from($tiers, $score, $time, $size, map {})"/>
    <xsl:variable name="late" as="map(xs:string, xs:decimal)" select="lib:late-starts($first, $score, $time)"/>
    <xsl:sequence
      select="if (map:size($late) eq 0) then $first else lib:samples-from($tiers, $score, $time, $size, $late)"/>
  </xsl:function>

  <!--
    Often only a part of a recording is analysed. Where the largest tier that divides another begins after the sample
    of its independent tier, this has the time at which it does, by that independent tier's id.
  -->
  <xsl:function name="lib:late-starts" as="map(xs:string, xs:decimal)">
    <xsl:param name="samples" as="map(*)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="time" as="function(xs:string) as xs:decimal?"/>
    <xsl:map>
      <xsl:for-each-group select="$samples[?tier/@relation != 'association']"
        group-by="string(lib:top-tier(?tier)/@id)">
        <xsl:variable name="until" as="xs:decimal?" select="$samples[?id eq current-grouping-key()]?until"/>
        <xsl:variable name="largest" as="map(*)"
          select="sort(current-group(), (), function ($each) {count(key('lib:tier', $each?id, $score)/*)})[last()]"/>
        <xsl:if test="exists($until) and not($largest?values[1]?end le $until)">
          <xsl:variable name="first" as="element()?" select="key('lib:tier', $largest?id, $score)/*[1]"/>
          <xsl:sequence select="lib:first-point($first) ! $time(.) ! map:entry(current-grouping-key(), .)"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="lib:samples-from" as="map(*)*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="time" as="function(xs:string) as xs:decimal?"/>
    <xsl:param name="size" as="xs:integer"/>
    <xsl:param name="starts" as="map(xs:string, xs:decimal)"/>
    <xsl:iterate select="lib:parents-first($tiers)">
      <xsl:param name="samples" as="map(xs:string, map(*))" select="map {}"/>
      <xsl:on-completion select="$tiers ! $samples(@id)"/>
      <xsl:variable name="start" as="xs:decimal?" select="$starts(lib:top-tier(.)/@id)"/>
      <xsl:variable name="parents" as="map(*)"
        select="map:merge(self::*[lib:is-symbolic(.)] ! $samples(@parent)?values ! map:entry(?id, .))"/>
      <xsl:variable name="all" as="element()*" select="key('lib:tier', @id, $score)/ts:annotation"/>
      <xsl:variable name="due" as="element()*" select="
        if (empty($start)) then $all
        else if (lib:is-symbolic(.)) then $all[map:contains($parents, string(@parent))]
        else $all[$time(string(@end)) gt $start]"/>
      <xsl:variable name="annotations" as="element()*" select="subsequence($due, 1, $size)"/>
      <xsl:variable name="values" as="map(*)*" select="
        if (lib:is-symbolic(.)) then $annotations ! lib:dependent-value(., $parents(string(@parent)))
        else if (@unit = 'segment') then $annotations ! lib:segment-values(., $time)
        else $annotations ! lib:sampled(@id, string(), $time(string(@start)), $time(string(@end)), ())"/>
      <xsl:variable name="sample" as="map(*)"
        select="lib:sample(., subsequence($values, 1, $size), $annotations, $size)"/>
      <xsl:next-iteration>
        <xsl:with-param name="samples" select="map:put($samples, string(@id), $sample)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="lib:first-point" as="xs:string?">
    <xsl:param name="annotation" as="element()?"/>
    <xsl:sequence select="$annotation ! (
      if (lib:is-symbolic(..)) then lib:first-point(lib:parent-tier(..)/*[@id eq $annotation/@parent][1])
      else @start)"/>
  </xsl:function>

  <xsl:function name="lib:sample" as="map(*)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="values" as="map(*)*"/>
    <xsl:param name="annotations" as="element()*"/>
    <xsl:param name="size" as="xs:integer"/>
    <xsl:variable name="is-whole" as="xs:boolean"
      select="count($values) lt $size and count($values) ge count($annotations)"/>
    <xsl:map>
      <xsl:sequence select="map {'id': string($tier/@id), 'tier': $tier, 'values': $values, 'texts': $values?said}"/>
      <xsl:map-entry key="'shape'" select="lib:shape($values?said)"/>
      <xsl:map-entry key="'starts'" select="map:merge($values ! map:entry(?start, true()))"/>
      <xsl:map-entry key="'ends'" select="map:merge($values ! map:entry(?end, true()))"/>
      <xsl:map-entry key="'parts-words'" select="lib:anchors-part-words($annotations)"/>
      <xsl:map-entry key="'until'" select="if ($is-whole) then () else $values[last()]?start"/>
    </xsl:map>
  </xsl:function>

  <!-- Scripts without capitals may have no spaces between their words either. -->
  <xsl:function name="lib:anchors-part-words" as="xs:boolean">
    <xsl:param name="annotations" as="element()*"/>
    <xsl:variable name="anchors" as="element()*" select="subsequence($annotations ! tei:anchor, 1, $lib:sample-size)"/>
    <xsl:sequence select="lib:share-of($anchors ! (
      matches(preceding-sibling::node()[1], '[\p{Ll}\p{Lu}]$') and matches(following-sibling::node()[1], '^\p{Ll}')))
      ge $lib:some"/>
  </xsl:function>

  <xsl:function name="lib:sampled" as="map(*)?">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="start" as="xs:decimal?"/>
    <xsl:param name="end" as="xs:decimal?"/>
    <xsl:param name="under" as="xs:string*"/>
    <xsl:variable name="said" as="xs:string?" select="normalize-space($text)[. ne ''][not(lib:is-silence(.))]"/>
    <xsl:if test="exists($start) and exists($end)">
      <xsl:sequence select="
        map {'id': $id, 'text': $text, 'said': $said, 'start': $start, 'end': $end, 'under': $under}"/>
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
      <xsl:variable name="text" as="xs:string" select="string-join(tail(current-group()))"/>
      <xsl:sequence select="
        lib:sampled($annotation/@id || '-' || $n, $text, $points[$n] ! $time(.), $points[$n + 1] ! $time(.), ())"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lib:dependent-value" as="map(*)?">
    <xsl:param name="annotation" as="element()"/>
    <xsl:param name="parent" as="map(*)?"/>
    <xsl:sequence select="
      lib:sampled($annotation/@id, $annotation, $parent?start, $parent?end, ($parent?id, $parent?under))"/>
  </xsl:function>

</xsl:stylesheet>
