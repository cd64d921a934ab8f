<?xml version="1.0" encoding="UTF-8"?>
<!-- How the values of two tiers lie to each other, and how they are spelled. The arguments are samples. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Whether each annotation of one tier names one of another as its parent, or as a more distant ancestor. -->
  <xsl:function name="lib:hangs-from" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="ancestor" as="element(ts:tier)"/>
    <xsl:sequence select="
      lib:is-symbolic($tier) and lib:parent-tier($tier) ! (. is $ancestor or lib:hangs-from(., $ancestor))"/>
  </xsl:function>

  <!-- For each value of $outer, as far as both samples go: a map of that "whole", and of $inner's "parts" in it. -->
  <xsl:function name="lib:nested-values" as="map(*)*">
    <xsl:param name="inner" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:variable name="complete" as="map(*)*" select="$outer?values[not(?end gt $inner?until)]"/>
    <xsl:variable name="wholes" as="map(*)*" select="if (exists($complete)) then $complete else $outer?values"/>
    <xsl:choose>
      <xsl:when test="lib:hangs-from($inner?tier, $outer?tier)">
        <xsl:variable name="entries" as="map(*)*"
          select="for $part in $inner?values return $part?under ! map:entry(., $part)"/>
        <xsl:variable name="parts" as="map(*)" select="map:merge($entries, map {'duplicates': 'combine'})"/>
        <xsl:sequence select="$wholes ! map {'whole': ., 'parts': $parts(?id)}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="all" as="map(*)*" select="$wholes ! map:put(., 'is-whole', true()), $inner?values"/>
        <xsl:for-each-group select="sort($all, (), map:get(?, 'start'))" group-starting-with=".[?is-whole]">
          <xsl:variable name="end" as="xs:decimal" select="?end"/>
          <xsl:if test="?is-whole">
            <xsl:sequence select="map {'whole': ., 'parts': tail(current-group())[?end le $end]}"/>
          </xsl:if>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The texts of lib:nested-values, where there are both a "whole" and "parts". These maps are called pairs. -->
  <xsl:function name="lib:filled" as="map(*)*">
    <xsl:param name="inner" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:sequence select="lib:nested-values($inner, $outer)
      ! map {'whole': ?whole?said, 'parts': ?parts?said}[exists(?whole) and exists(?parts)]"/>
  </xsl:function>

  <!-- The share of $inner's values that lie in one of $outer's. Silence may lie between them. -->
  <xsl:function name="lib:inside" as="xs:decimal">
    <xsl:param name="inner" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:variable name="nested" as="map(*)*" select="lib:nested-values($inner, $outer)"/>
    <xsl:variable name="limit" as="xs:decimal?"
      select="if (exists(($inner?until, $outer?until))) then $nested[last()]?whole?end else ()"/>
    <xsl:sequence select="lib:ratio(count($nested?parts?said), count($inner?values[not(?start ge $limit)]?said))"/>
  </xsl:function>

  <!-- The share of one sample's values that begin where one of another's begins, and end where one ends. -->
  <xsl:function name="lib:aligned" as="xs:decimal">
    <xsl:param name="one" as="map(*)"/>
    <xsl:param name="other" as="map(*)"/>
    <xsl:variable name="values" as="map(*)*" select="$one?values[not(?end gt $other?until)]"/>
    <xsl:variable name="starts" as="map(*)" select="$other?starts"/>
    <xsl:variable name="ends" as="map(*)" select="$other?ends"/>
    <xsl:sequence select="lib:ratio(count($values[$starts(?start) and $ends(?end)]), count($values))"/>
  </xsl:function>

  <!-- How many parts there are to a whole. -->
  <xsl:function name="lib:parts-per-whole" as="xs:decimal">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:sequence select="lib:ratio(count($pairs?parts), count($pairs))"/>
  </xsl:function>

  <!-- The share of the parts whose letters occur in their whole. -->
  <xsl:function name="lib:spelled" as="xs:decimal">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:variable name="found" as="xs:boolean*" select="
      for $pair in $pairs, $whole in lib:letters($pair?whole)
      return $pair?parts ! lib:letters(.)[. ne ''] ! contains($whole, .)"/>
    <xsl:sequence select="lib:share-of($found)"/>
  </xsl:function>

  <xsl:function name="lib:spells" as="xs:boolean">
    <xsl:param name="inner" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:sequence select="lib:spelled(lib:filled($inner, $outer)) ge $lib:most"/>
  </xsl:function>

  <!-- The share of the wholes whose parts begin with the same two letters. -->
  <xsl:function name="lib:resemblance" as="xs:decimal">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:variable name="lettered" as="map(*)*" select="$pairs[lib:letters(?whole)]"/>
    <xsl:variable name="alike" as="map(*)*"
      select="$lettered[substring(lib:letters(?whole), 1, 2) eq substring(lib:letters(string-join(?parts)), 1, 2)]"/>
    <xsl:sequence select="lib:ratio(count($alike), count($lettered))"/>
  </xsl:function>

</xsl:stylesheet>
