<?xml version="1.0" encoding="UTF-8"?>
<!-- Which spans at a token belong to one analysis, and which tokens a span covers. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Each consistent choice among the spans and their dependents, as an array. Where a tier of lemmas, tags or features
    has several spans at one place, each is in another reading, with those of other tiers that correspond to it.
  -->
  <xsl:function name="lib:readings" as="array(element(tei:span))+">
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:variable name="rivals" as="map(*)*">
      <xsl:for-each-group select="$spans[lib:span-tier(.)?kind = ('norm', 'lemma', 'pos', 'features')]"
        group-by="lib:span-tier(.)?id">
        <xsl:sort select="-count(current-group())"/>
        <xsl:sequence select="map {'spans': current-group()}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="common" as="element(tei:span)*" select="$spans except $rivals?spans"/>
    <xsl:for-each select="1 to max((1, count($rivals[1]?spans)))">
      <xsl:variable name="n" as="xs:integer" select="."/>
      <xsl:variable name="chosen" as="element(tei:span)*"
        select="$rivals ! lib:corresponding(?spans, $rivals[1]?spans[$n], $n), $common"/>
      <xsl:variable name="dependents" as="element(tei:span)*" select="$chosen ! lib:spans-at(.)"/>
      <xsl:sequence select="
        if ($dependents) then lib:readings($dependents) ! array {$chosen, ?*} else array {$chosen}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Among spans with times, the one in which the leading span begins; among others, the one of its number. -->
  <xsl:function name="lib:corresponding" as="element(tei:span)">
    <xsl:param name="spans" as="element(tei:span)+"/>
    <xsl:param name="leading" as="element(tei:span)"/>
    <xsl:param name="n" as="xs:integer"/>
    <xsl:variable name="start" as="element()?" select="$leading[@corresp]/id(lib:target(@from))"/>
    <xsl:variable name="begun" as="element(tei:span)*"
      select="$spans[@corresp][id(lib:target(@from)) ! (. &lt;&lt; $start or lib:same-moment(., $start))]"/>
    <xsl:sequence select="($spans intersect $leading, $begun[last()], $spans[$n], $spans[1])[1]"/>
  </xsl:function>

  <xsl:function name="lib:is-wide" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:sequence select="if ($span/@corresp) then contains($span/@corresp, ' ') else $span/@from != $span/@to"/>
  </xsl:function>

  <!-- The tokens that a span lists, or those from its first to its last. -->
  <xsl:function name="lib:span-tokens" as="element()*">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="pointers" as="xs:string*"
      select="$span ! (if (@corresp | @target) then tokenize((@corresp, @target)[1]) else (@from, @to))"/>
    <xsl:variable name="named" as="element()*"
      select="$pointers ! id(lib:target(.), $span)[self::tei:w or self::tei:pc]"/>
    <xsl:sequence select="
      if ($span/(@corresp | @target) or not($named[2]) or $named[1] is $named[2]) then $named/.
      else $named[1]/ancestor::tei:u ! lib:tokens(.)[not(. &lt;&lt; $named[1] or . >> $named[2])]"/>
  </xsl:function>

</xsl:stylesheet>
