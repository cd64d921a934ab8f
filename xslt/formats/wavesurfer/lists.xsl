<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the score to lists of labels. A list is a map:

    name          that of its tier
    tiers         the tiers that it holds: one, or in HTK also those of its scores and levels
    rows          intervals (lib/from-tei/intervals.xsl) with "names": an annotation for each level that begins there
    alternative   true if it follows /// in the file of the list before it
    speech        true if one of its tiers is speech
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lab:lists" as="map(*)*">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$plan?score/ts:tier"/>
    <xsl:variable name="stacks" as="map(xs:string, map(*))"
      select="map:merge($tiers[$plan?htk] ! lab:stack(., $plan) ! map:entry(string(?tiers[1]/@id), .))"/>
    <xsl:variable name="absorbed" as="element(ts:tier)*"
      select="$stacks?* ! tail(?tiers), $tiers[$plan?htk] ! lab:score-tier(.)"/>
    <xsl:for-each select="$tiers except $absorbed">
      <xsl:variable name="tier" as="element(ts:tier)" select="."/>
      <xsl:variable name="stack" as="map(*)?" select="$stacks(@id)"/>
      <xsl:variable name="rows" as="map(*)*" select="if (exists($stack)) then $stack?rows
        else lab:rows(., $plan)[$plan?native or normalize-space(?annotation)] ! map:put(., 'names', ?annotation)"/>
      <xsl:variable name="lanes" as="array(*)"
        select="if ($plan?native or $plan?dialect eq 'text') then [$rows] else lib:lanes($rows)"/>
      <xsl:sequence select="
        lib:report-overlaps(array:tail($lanes)?*?annotation),
        (1 to array:size($lanes))
          ! map {'name': lib:lane-name($tier/@name, .), 'tiers': if (exists($stack)) then $stack?tiers else $tier,
            'rows': $lanes(.), 'speech': ($tier, $stack?tiers)/@role = 'speech',
            'alternative': $plan?htk and lib:kept($plan?tei, 'wavesurfer', $tier/@id)/@alternative != '1'}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A tier's intervals in time order, or in the order of the label file that they came from. -->
  <xsl:function name="lab:rows" as="map(*)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="intervals" as="map(*)*" select="$plan?intervals($tier/@id)"/>
    <xsl:sequence select="if ($plan?native and lib:kept($plan?tei, 'tei-spoken', $tier/@id)[self::order])
      then let $by-id := map:merge($intervals ! map:entry(string(?annotation/@id), .))
        return lib:in-source-order($tier, $plan?tei) ! $by-id(@id)
      else $intervals"/>
  </xsl:function>

  <!-- The tier that gives a number for some of this one's annotations, and so fits HTK's column of scores. -->
  <xsl:function name="lab:score-tier" as="element(ts:tier)?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/key('lib:child-tiers', @id)[@type = 'score'][@relation = 'association']
      [every $score in ts:annotation satisfies matches($score, '^' || $lab:number || '$')]
      [lib:all-distinct(ts:annotation/@parent)][1]"/>
  </xsl:function>

  <!--
    A tier with the higher levels that it had in its source, if they still fit: each name begins with a line that has
    the levels below it, and ends where the next begins. If not, they are tiers like any other.
  -->
  <xsl:function name="lab:stack" as="map(*)?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="levels" as="element(ts:tier)*"
      select="lib:kept($plan?tei, 'wavesurfer', $tier/@id)/@levels ! tokenize(.) ! key('lib:tier', ., $plan?score)"/>
    <xsl:if test="$levels">
      <xsl:variable name="rows" as="map(*)*" select="lab:rows($tier, $plan)"/>
      <xsl:variable name="places" as="array(map(*)*)*"
        select="$levels ! [lab:placed(lab:rows(., $plan), $rows, $plan)]"/>
      <xsl:variable name="by-row" as="map(*)*" select="$places ! map:merge(?1 ! map:entry(?row, ?annotation))"/>
      <xsl:variable name="stacked" as="map(*)*"
        select="$rows ! (let $i := position() return map:put(., 'names', (?annotation, $by-row ! .($i))))"/>
      <xsl:if test="every $level in 1 to count($levels) satisfies lab:fits($places[$level]?1, $stacked, $level + 1)">
        <xsl:sequence select="map {'tiers': ($tier, $levels), 'rows': $stacked}"/>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <!-- Gives each interval of a higher level the number of the "row" on which it begins, or 0. -->
  <xsl:function name="lab:placed" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="map:merge($rows ! (let $i := position() return
      (string(?start), lib:kept($plan?tei, 'wavesurfer', ?annotation/@id)/@names ! tokenize(.)) ! map:entry(., $i)))"/>
    <xsl:sequence select="
      sort($intervals ! map:put(., 'row', ($numbers(?annotation/@id), $numbers(string(?start)), 0)[1]), (),
        function ($interval) {$interval?row})"/>
  </xsl:function>

  <xsl:function name="lab:fits" as="xs:boolean">
    <xsl:param name="placed" as="map(*)*"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:sequence select="every $fits in for-each-pair($placed, (tail($placed)?row, count($rows) + 1),
      function ($name as map(*), $next as xs:integer) {
        let $first := xs:integer($name?row)
        return $first lt $next and $rows[$first]?names[$level] is $name?annotation
          and $rows[$first]?start = $name?start and $rows[$next - 1]?end = $name?end
      }) satisfies $fits"/>
  </xsl:function>

</xsl:stylesheet>
