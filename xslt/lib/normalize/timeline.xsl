<?xml version="1.0" encoding="UTF-8"?>
<!--
  The time of each when (TEI Guidelines 8.4.2). A timeline is a graph: some points have a time of their own, and an
  interval is an edge that gives either of its ends the time of the other. What no edge reaches has no time.

  A point is a map of its "id", its "time" if that is known, and the "rank" of its when if it has one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:whens" as="element(when)*" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:sequence select="$tei//when[not(ancestor::xenoData)][not(norm:is-placeholder(.))]"/>
  </xsl:function>

  <!-- The point of each when, by generate-id(). -->
  <xsl:function name="norm:declared-points" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="norm:times($tei)"/>
    <xsl:variable name="offsets" as="map(xs:string, xs:decimal)" select="norm:offsets($tei)"/>
    <xsl:map>
      <xsl:for-each select="norm:whens($tei)">
        <xsl:variable name="time" as="xs:decimal?" select="$times(generate-id()) + sum($offsets(generate-id(..)))"/>
        <xsl:map-entry key="generate-id()" select="map {'id': norm:id(.), 'time': $time, 'rank': position()}"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!--
    The seconds of each when within its recording, by generate-id(). They spread from the times that are stated, then
    from the origins that these do not reach, and last from the @absolute of a point that also has an interval.
  -->
  <xsl:function name="norm:times" as="map(xs:string, xs:decimal)" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:variable name="whens" as="element(when)*" select="norm:whens($tei)"/>
    <xsl:variable name="zero" as="xs:decimal" select="norm:clock-zero($tei)"/>
    <xsl:variable name="edges" as="map(xs:string, map(*)+)" select="norm:edges($whens)"/>
    <xsl:variable name="stated" as="map(*)*" select="$whens[empty(norm:base(.))]
      ! map {'when': ., 'time': (norm:seconds(@interval), norm:absolute(., $zero))[1]}"/>
    <xsl:variable name="origins" as="map(*)*" select="($whens/..) ! norm:origin(.)[map:contains($edges, generate-id())]
      ! map {'when': ., 'time': 0}"/>
    <xsl:variable name="others" as="map(*)*"
      select="$whens[@absolute] ! map {'when': ., 'time': norm:absolute(., $zero)}"/>
    <xsl:sequence select="
      map {} => norm:spread($stated, $edges) => norm:spread($origins, $edges) => norm:spread($others, $edges)"/>
  </xsl:function>

  <!-- Adds to $times the $seeds, which are maps of a "when" and its "time", and all that can be reached from these. -->
  <xsl:function name="norm:spread" as="map(xs:string, xs:decimal)">
    <xsl:param name="times" as="map(*)"/>
    <xsl:param name="seeds" as="map(*)*"/>
    <xsl:param name="edges" as="map(*)"/>
    <xsl:iterate select="0 to map:size($edges)">
      <xsl:param name="known" as="map(*)" select="$times"/>
      <xsl:param name="reached" as="map(*)*" select="$seeds[exists(?time)]"/>
      <xsl:on-completion select="$known"/>
      <xsl:variable name="new" as="map(*)*">
        <xsl:for-each-group select="$reached[not(map:contains($known, generate-id(?when)))]"
          group-by="generate-id(?when)">
          <xsl:sequence select="."/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:choose>
        <xsl:when test="empty($new)">
          <xsl:break select="$known"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:next-iteration>
            <xsl:with-param name="known" select="
              fold-left($new, $known, function ($all, $seed) {map:put($all, generate-id($seed?when), $seed?time)})"/>
            <xsl:with-param name="reached" select="
              for $seed in $new
              return $edges(generate-id($seed?when)) ! map {'when': ?to, 'time': $seed?time + ?seconds}"/>
          </xsl:next-iteration>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <!-- By the generate-id() of a when, maps of another "to" which it leads, and of the "seconds" to that. -->
  <xsl:function name="norm:edges" as="map(xs:string, map(*)+)">
    <xsl:param name="whens" as="element(when)*"/>
    <xsl:variable name="edges" as="map(*)*">
      <xsl:for-each select="$whens">
        <xsl:variable name="base" as="element(when)?" select="norm:base(.)"/>
        <xsl:variable name="seconds" as="xs:decimal?" select="norm:seconds((@interval, ../@interval)[1])"/>
        <xsl:if test="$base">
          <xsl:sequence select="map {'from': $base, 'to': ., 'seconds': $seconds}"/>
          <xsl:sequence select="map {'from': ., 'to': $base, 'seconds': -$seconds}"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each-group select="$edges" group-by="generate-id(?from)">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- The other when from which one lies at a known distance. -->
  <xsl:function name="norm:base" as="element(when)?" cache="yes">
    <xsl:param name="when" as="element(when)"/>
    <xsl:apply-templates select="$when" mode="norm:base"/>
  </xsl:function>

  <xsl:mode name="norm:base" on-no-match="deep-skip"/>

  <!-- Without @since, an interval counts from the origin. If that has an interval too, both count from 0. -->
  <xsl:template match="when[exists(lib:number(@interval))]" mode="norm:base" as="element(when)?">
    <xsl:variable name="since" as="element(when)?" select="norm:targets(@since)[self::when][1]"/>
    <xsl:sequence select="(if ($since) then $since else norm:declared-origin(..)[not(@interval)]) except ."/>
  </xsl:template>

  <xsl:template match="timeline[exists(lib:number(@interval))]/when[not(@interval or @absolute)]" mode="norm:base"
    as="element(when)?">
    <xsl:sequence select="preceding-sibling::when[1]"/>
  </xsl:template>

  <xsl:function name="norm:declared-origin" as="element(when)?">
    <xsl:param name="timeline" as="element()"/>
    <xsl:sequence select="(norm:targets($timeline/@origin)[self::when], $timeline/when[1])[1]"/>
  </xsl:function>

  <!-- The start of the recording. Where all times count from one when, it need not come first. -->
  <xsl:function name="norm:origin" as="element(when)?" cache="yes">
    <xsl:param name="timeline" as="element()"/>
    <xsl:variable name="roots" as="element(when)*" select="$timeline/when/norm:base(.)[empty(norm:base(.))]"/>
    <xsl:variable name="is-open" as="xs:boolean" select="not($timeline/@origin or $timeline/when/@absolute)"/>
    <xsl:sequence select="if ($is-open and count($roots) eq 1) then $roots else norm:declared-origin($timeline)"/>
  </xsl:function>

  <xsl:variable name="norm:units" as="map(xs:string, xs:decimal)"
    select="map {'ms': 0.001, 'cs': 0.01, 'ds': 0.1, 's': 1, 'min': 60, 'h': 3600, 'd': 86400}"/>

  <!-- The number in an attribute of a when or timeline, in seconds. -->
  <xsl:function name="norm:seconds" as="xs:decimal?">
    <xsl:param name="amount" as="attribute()?"/>
    <xsl:variable name="unit" as="xs:string" select="string(($amount/../@unit, $amount/../../@unit)[1])"/>
    <xsl:sequence select="lib:number($amount) * ($norm:units($unit), 1)[1]"/>
  </xsl:function>

  <xsl:function name="norm:absolute" as="xs:decimal?">
    <xsl:param name="when" as="element(when)"/>
    <xsl:param name="clock-zero" as="xs:decimal"/>
    <xsl:sequence select="$when/@absolute ! (norm:seconds(.), norm:clock(.) - $clock-zero)[1]"/>
  </xsl:function>

  <!-- The clock time from which all count. There is none if the earliest lies within the first hour of a recording. -->
  <xsl:function name="norm:wall-clock" as="attribute(absolute)?">
    <xsl:param name="whens" as="element(when)*"/>
    <xsl:variable name="clocks" as="attribute()*" select="$whens/@absolute[exists(norm:clock(.))]"/>
    <xsl:sequence select="sort($clocks, (), norm:clock#1)[1][norm:clock(.) ge 3600]"/>
  </xsl:function>

  <xsl:function name="norm:clock-zero" as="xs:decimal" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:sequence select="sum(norm:wall-clock(norm:whens($tei)) ! norm:clock(.))"/>
  </xsl:function>

  <xsl:function name="norm:clock" as="xs:decimal?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="local" as="xs:string" select="replace($text, '\s*([A-Z]+|[+-]..:..)\s*$', '')"/>
    <xsl:sequence select="
      if ($local castable as xs:dateTime)
      then (xs:dateTime($local) - xs:dateTime('1970-01-01T00:00:00')) div xs:dayTimeDuration('PT1S')
      else if (matches($local, '^\s*([0-9]+:){1,2}[0-9]+([.,][0-9]+)?\s*$')) then lib:clock-seconds($local)
      else ()"/>
  </xsl:function>

  <xsl:function name="norm:duration" as="xs:decimal?">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="
      $element/@dur[. castable as xs:dayTimeDuration] ! (xs:dayTimeDuration(.) div xs:dayTimeDuration('PT1S'))"/>
  </xsl:function>

</xsl:stylesheet>
