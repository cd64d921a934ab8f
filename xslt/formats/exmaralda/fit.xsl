<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fits a score to the common timeline, on which every event runs from one item to a later one. The editor
  deletes any other event when it opens the file.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The "score", in which every annotation has two points, and the "places" of those points.
    A $native timeline came from EXMARaLDA and keeps its items; in any other, points of one time become one.
  -->
  <xsl:function name="exb:fitted" as="map(*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:variable name="plain" as="xs:boolean" select="not($score/ts:tier[lib:is-symbolic(.)])
      and ($native or not($score/ts:point[not(@time)]) and lib:all-distinct($score/ts:point ! $times(@id)))"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)"
      select="exb:places($score[$plain or $native]/ts:point)"/>
    <xsl:sequence select="
      if (
        $plain and (every $each in $score/ts:tier/ts:annotation satisfies $places($each/@start) lt $places($each/@end)))
      then map {'score': $score, 'places': $places}
      else exb:on-new-timeline($score, if ($native) then $places else lib:estimated-times($score, $times), $native)
        ! map {'score': ., 'places': exb:places(ts:point)}"/>
  </xsl:function>

  <!--
    $ranks orders the points: by place or by time. At each rank there are four slots, of which those in use
    become items: 0 with a time and 1 without, and then the same two again for the ends of instants.
  -->
  <xsl:function name="exb:on-new-timeline" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)"
      select="if ($score/ts:tier[lib:is-symbolic(.)]) then lib:intervals($score, $ranks) else map {}"/>
    <xsl:variable name="bases" as="map(xs:decimal, xs:integer)" select="map:merge(sort(distinct-values((
      $score/ts:point ! $ranks(@id), $score/ts:tier[@relation = 'subdivision'] ! $intervals(@id) ! (?start, ?end))))
      ! map:entry(., 4 * position()))"/>
    <xsl:variable name="slots" as="map(xs:string, xs:integer)"
      select="map:merge($score/ts:point ! map:entry(string(@id), $bases($ranks(@id)) + (if (@time) then 0 else 1)))"/>
    <xsl:variable name="points" as="map(xs:integer, element(ts:point))"
      select="map:merge($score/ts:point ! map:entry($slots(@id), .))"/>
    <xsl:variable name="spans" as="map(xs:string, array(*)*)"
      select="map:merge($score/ts:tier ! map:entry(string(@id), exb:spans(., $intervals, $slots, $bases)))"/>
    <xsl:variable name="used" as="xs:integer*"
      select="sort(distinct-values((map:keys($points), $spans?* ! (?2, ?3))))"/>
    <xsl:variable name="prefix" as="xs:string"
      select="if ($native) then lib:free-name('T', $score/ts:point ! substring-before(@id, '.')) || '.' else 'T'"/>
    <xsl:variable name="ids" as="map(xs:integer, xs:string)" select="map:merge($used ! map:entry(.,
      if ($native and map:contains($points, .)) then string($points(.)/@id) else $prefix || position() - 1))"/>
    <xsl:variable name="fitted" as="document-node()">
      <xsl:document>
        <ts:score>
          <xsl:for-each select="$used">
            <ts:point id="{$ids(.)}">
              <xsl:copy-of select="if (. mod 2 eq 0) then $points(. - . mod 4)/@time else ()"/>
            </ts:point>
          </xsl:for-each>
          <xsl:for-each select="$score/ts:tier">
            <xsl:copy>
              <xsl:sequence select="@*"/>
              <xsl:for-each select="$spans(@id)">
                <ts:annotation id="{?1/@id}" start="{$ids(?2)}" end="{$ids(?3)}">{?1}</ts:annotation>
              </xsl:for-each>
            </xsl:copy>
          </xsl:for-each>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$fitted/*, ts:warn('instant-split', 'EXMARaLDA deletes an event that starts and ends at one
      timeline item; such an event now runs between two items of the same time.',
      $score/ts:tier ! $spans(@id)[?3 mod 4 ge 2] ! ?1)"/>
  </xsl:function>

  <!-- A tier's annotations, each as [annotation, slot of its start, slot of its end]. -->
  <xsl:function name="exb:spans" as="array(*)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:param name="slots" as="map(xs:string, xs:integer)"/>
    <xsl:param name="bases" as="map(xs:decimal, xs:integer)"/>
    <xsl:sequence select="
      if (lib:is-symbolic($tier))
      then $intervals($tier/@id) ! exb:span(?annotation,
        if (?start-point) then $slots(?start-point) else $bases(?start) + 1,
        if (?end-point) then $slots(?end-point) else $bases(?end) + 1)
      else $tier/* ! exb:span(., $slots(@start), $slots(@end))"/>
  </xsl:function>

  <xsl:function name="exb:span" as="array(*)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="start" as="xs:integer"/>
    <xsl:param name="end" as="xs:integer"/>
    <xsl:sequence select="
      if ($start lt $end) then [$annotation, $start, $end]
      else if ($start idiv 4 eq $end idiv 4) then [$annotation, $start, $end + 2]
      else [$annotation, $end, $start]"/>
  </xsl:function>

</xsl:stylesheet>
