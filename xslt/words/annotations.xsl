<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the other tiers say about the words of a block. A span that names its word as its parent points at the token as
  it is, since the token has the word's id. One with times gets @corresp. A plain value becomes an attribute.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- For each span with times that is about words: a map of that "span", and the "words" that it overlaps. -->
  <xsl:function name="words:timed-links" as="map(*)*">
    <xsl:param name="block" as="element(tei:annotationBlock)"/>
    <xsl:param name="all-words" as="map(*)*"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="timed-tiers" as="map(*)*"
      select="$family?tiers?*[?is-timed and ?level != 'utterance' and empty(?layout) and ?kind ne 'word']"/>
    <xsl:variable name="groups" as="element()*" select="$block/tei:spanGrp[lib:target(@ana) = $timed-tiers?id]"/>
    <xsl:if test="$groups">
      <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:point-times($block/ancestor::tei:TEI[1])"/>
      <xsl:variable name="words" as="map(*)*" select="$all-words[exists(?id) and exists(?from)]"/>
      <xsl:variable name="starts" as="xs:decimal*" select="$words ! $times(?from)"/>
      <xsl:variable name="by-points" as="map(*)" select="map:merge($words ! map:entry(?from || ?to, .))"/>
      <xsl:for-each select="$groups/tei:span[not(@corresp)]">
        <xsl:variable name="exact" as="map(*)?" select="$by-points(@from || @to)"/>
        <xsl:variable name="start" as="xs:decimal?" select="$times(string(@from))"/>
        <xsl:variable name="end" as="xs:decimal?" select="$times(string(@to))"/>
        <xsl:variable name="first" as="xs:integer"
          select="max((1, words:last-at($starts, $start, 0, count($starts))))"/>
        <xsl:variable name="near" as="map(*)*"
          select="subsequence($words, $first, words:last-at($starts, $end, 0, count($starts)) - $first + 1)"/>
        <xsl:variable name="overlapped" as="map(*)*" select="
          if (exists($exact)) then $exact
          else $near[$times(?to) gt $start and ($times(?from) lt $end or $start eq $end)]"/>
        <xsl:if test="exists($overlapped)">
          <xsl:sequence select="map {'span': ., 'words': $overlapped}"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- The place of the last of the ascending $starts that is not after $time, by bisection between $low and $high. -->
  <xsl:function name="words:last-at" as="xs:integer">
    <xsl:param name="starts" as="xs:decimal*"/>
    <xsl:param name="time" as="xs:decimal?"/>
    <xsl:param name="low" as="xs:integer"/>
    <xsl:param name="high" as="xs:integer"/>
    <xsl:variable name="middle" as="xs:integer" select="($low + $high + 1) idiv 2"/>
    <xsl:sequence select="
      if ($low ge $high) then $low
      else if (subsequence($starts, $middle, 1) le $time) then words:last-at($starts, $time, $middle, $high)
      else words:last-at($starts, $time, $low, $middle - 1)"/>
  </xsl:function>

  <!-- Gives each word its "values", and its "spans" and "morphemes" where the family has a tier of these. -->
  <xsl:function name="words:annotated" as="map(*)*">
    <xsl:param name="block" as="element(tei:annotationBlock)"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="links" as="map(*)*"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="timed" as="map(xs:integer, element()+)" select="
      map:merge((for $link in $links return $link?words ! map:entry(?n, $link?span)), map {'duplicates': 'combine'})"/>
    <xsl:variable name="line" as="map(xs:integer, xs:string)?"
      select="$family?morphemes[$family?tiers(.)?layout]
        ! words:line-items($block/tei:spanGrp[@ana = $family?morphemes], $words)"/>
    <xsl:for-each select="$words">
      <xsl:variable name="word" as="map(*)" select="."/>
      <xsl:variable name="spans" as="element()*" select="words:dependents(?span), $timed(?n)"/>
      <xsl:variable name="is-token" as="xs:boolean" select="exists(?id) and ?element = ('w', 'pc') and not(?shares)"/>
      <xsl:variable name="valued" as="map(*)" select="
        if ($is-token and ?span) then map:put(., 'values', words:absorbed($spans, ., $family)) else ."/>
      <xsl:sequence select="
        if (empty($family?morphemes) or not($is-token)) then $valued
        else map:put($valued, 'spans', $spans)
        => map:put('morphemes', words:morphemes(., $spans, $line ! .($word?n), $family))"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The spans that attributes can hold, with their dependents, which have to be such spans too. -->
  <xsl:function name="words:absorbed" as="element(tei:span)*">
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:for-each select="$spans">
      <xsl:variable name="tier" as="map(*)?" select="$family?tiers(../@ana)"/>
      <xsl:if test="exists($tier?attribute) and words:is-plain-value(.) and words:is-alone(., $spans, $word, $tier)">
        <xsl:variable name="dependents" as="element()*"
          select="if ($tier?has-dependents) then words:dependents(.) else ()"/>
        <xsl:variable name="below" as="element()*" select="words:absorbed($dependents, $word, $family)"/>
        <xsl:sequence select="if ($dependents except $below) then () else (., $below)"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- xenoData names an annotation by its id, for which an attribute has no place. -->
  <xsl:function name="words:is-plain-value" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:sequence select="
      words:is-bare($span) and normalize-space($span) and not($span/key('lib:kept', '#' || @xml:id))"/>
  </xsl:function>

  <!-- Whether a span is all that its tier and the token say on the matter, and any times of it are the word's. -->
  <xsl:function name="words:is-alone" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="spans" as="element(tei:span)+"/>
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:sequence select="count($spans[.. is $span/..]) eq 1 and not($word?main/@*[name() eq $tier?attribute])
      and (not($tier?is-timed) or $span/@from = $word?from and $span/@to = $word?to)"/>
  </xsl:function>

  <!-- For a tier's $group of spans: the new form of each span that changes, by its generate-id(). -->
  <xsl:mode name="words:changes" on-no-match="deep-skip"/>

  <!-- A word that stays a span says where it stands among the words, and names its token if it has one. -->
  <xsl:template match=".[?kind eq 'word']" mode="words:changes" priority="4" as="map(xs:string, element())*">
    <xsl:param name="group" as="element(tei:spanGrp)"/>
    <xsl:param name="words" as="map(*)*" tunnel="yes"/>
    <xsl:for-each select="$words[not(?is-own)][?span/.. is $group]">
      <xsl:variable name="word" as="map(*)" select="."/>
      <xsl:map-entry key="generate-id(?span)">
        <xsl:copy select="?span">
          <xsl:sequence select="@*"/>
          <xsl:attribute name="n" select="$word?n"/>
          <xsl:sequence select="words:corresp($word?id), node()"/>
        </xsl:copy>
      </xsl:map-entry>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match=".[?is-timed]" mode="words:changes" priority="1" as="map(xs:string, element())*">
    <xsl:param name="group" as="element(tei:spanGrp)"/>
    <xsl:param name="family" as="map(*)" tunnel="yes"/>
    <xsl:param name="links" as="map(*)*" tunnel="yes"/>
    <xsl:variable name="morphemes" as="map(*)" select="
      if (?level = 'morpheme' and not(?joined)) then words:timed-morphemes($links, $family) else map {}"/>
    <xsl:for-each select="$links[?span/.. is $group]">
      <xsl:variable name="morpheme" as="element()?" select="words:enclosing(?span, $morphemes(?words[1]?n))"/>
      <xsl:variable name="ids" as="xs:string*"
        select="if ($morpheme) then $morpheme/@xml:id else distinct-values(?words?id)"/>
      <xsl:map-entry key="generate-id(?span)">
        <xsl:copy select="?span">
          <xsl:sequence select="@*, words:corresp($ids), node()"/>
        </xsl:copy>
      </xsl:map-entry>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="words:corresp" as="attribute(corresp)?">
    <xsl:param name="ids" as="xs:string*"/>
    <xsl:where-populated>
      <xsl:attribute name="corresp" select="$ids ! ('#' || .)"/>
    </xsl:where-populated>
  </xsl:function>

  <!-- The spans of a morpheme tier with times, by the number of their word. -->
  <xsl:function name="words:timed-morphemes" as="map(xs:integer, element()+)">
    <xsl:param name="links" as="map(*)*"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:sequence select="map:merge(
      $links[?span/../@ana = $family?morphemes] ! map:entry(?words[1]?n, ?span), map {'duplicates': 'combine'})"/>
  </xsl:function>

  <xsl:function name="words:enclosing" as="element()?">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="others" as="element(tei:span)*"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:point-times($span/ancestor::tei:TEI[1])"/>
    <xsl:sequence select="$others[$times(@from) le $times($span/@from) and $times(@to) ge $times($span/@to)][1]"/>
  </xsl:function>

</xsl:stylesheet>
