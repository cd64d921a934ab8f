<?xml version="1.0" encoding="UTF-8"?>
<!--
  The evidence for roles and kinds is the beginning of each tier, so that its cost does not grow with the file.
  A sample is a map:

    id, tier        the tier's id and its element
    values          a map for each annotation: its "id", "text", "start" and "end", which may be its parent's; what is
                    "said", unless it is empty or a silence; and the ids of the annotations that it is "under"
    texts, shape    all that is said, and what that looks like (shapes.xsl)
    starts, ends    the times of the values, as sets
    until           the time up to which it is complete, unless it is the whole tier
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
      <xsl:variable name="values" as="map(*)*" select="
        if (lib:is-symbolic(.)) then lib:dependent-values($annotations, $samples(string(@parent))?values)
        else if (@unit = 'segment') then $annotations ! lib:segment-values(., $time)
        else $annotations ! lib:sampled(@id, string(), $time(string(@start)), $time(string(@end)), ())"/>
      <xsl:variable name="sample" as="map(*)"
        select="lib:sample(., subsequence($values, 1, $lib:sample-size), count($annotations))"/>
      <xsl:next-iteration>
        <xsl:with-param name="samples" select="map:put($samples, string(@id), $sample)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="lib:sample" as="map(*)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="values" as="map(*)*"/>
    <xsl:param name="annotations" as="xs:integer"/>
    <xsl:variable name="is-whole" as="xs:boolean"
      select="count($values) lt $lib:sample-size and count($values) ge $annotations"/>
    <xsl:map>
      <xsl:sequence select="map {'id': string($tier/@id), 'tier': $tier, 'values': $values, 'texts': $values?said}"/>
      <xsl:map-entry key="'shape'" select="lib:shape($values?said)"/>
      <xsl:map-entry key="'starts'" select="map:merge($values ! map:entry(?start, true()))"/>
      <xsl:map-entry key="'ends'" select="map:merge($values ! map:entry(?end, true()))"/>
      <xsl:map-entry key="'until'" select="if ($is-whole) then () else $values[last()]?start"/>
    </xsl:map>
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

  <xsl:function name="lib:dependent-values" as="map(*)*">
    <xsl:param name="annotations" as="element()*"/>
    <xsl:param name="parents" as="map(*)*"/>
    <xsl:variable name="by-id" as="map(*)" select="map:merge($parents ! map:entry(?id, .))"/>
    <xsl:for-each select="$annotations">
      <xsl:variable name="parent" as="map(*)?" select="$by-id(string(@parent))"/>
      <xsl:sequence select="lib:sampled(@id, string(), $parent?start, $parent?end, ($parent?id, $parent?under))"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
