<?xml version="1.0" encoding="UTF-8"?>
<!-- One level of an fsm, which is "tokens" or "word-forms", as edges between numbered states. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The states are numbered from $first. Most lattices are written in order, and need no sorting. -->
  <xsl:function name="lattice:local" as="map(*)*">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="first" as="xs:integer"/>
    <xsl:variable name="transitions" as="element(transition)*" select="lattice:transitions($fsm, $level)"/>
    <xsl:variable name="init" as="xs:string?" select="lattice:declared-init($fsm, $level)"/>
    <xsl:variable name="final" as="xs:string?" select="lattice:declared-final($fsm, $level)"/>
    <xsl:choose>
      <xsl:when test="$transitions[1][not(@source and @target)]">
        <xsl:sequence select="map {'from': $first, 'to': $first + 1,
          'item': $transitions[1]/*[self::token or self::wordForm or self::wfAlt][1]}"/>
      </xsl:when>
      <xsl:when test="$transitions">
        <xsl:variable name="as-written" as="map(*)*" select="lattice:numbered($transitions, $init, $final, $first)"/>
        <xsl:variable name="edges" as="map(*)*" select="
          if (exists($as-written)) then $as-written
          else lattice:numbered(lattice:sorted($transitions), $init, $final, $first)"/>
        <xsl:sequence select="if (exists($edges)) then $edges else lattice:refuse-faults($fsm/..)"/>
      </xsl:when>
      <xsl:when test="$init ne $final">
        <xsl:sequence select="lattice:refuse-faults($fsm/..)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- The edges, with states numbered in the order in which they are first left; or none, if that is no lattice. -->
  <xsl:function name="lattice:numbered" as="map(*)*">
    <xsl:param name="transitions" as="element(transition)*"/>
    <xsl:param name="init" as="xs:string?"/>
    <xsl:param name="final" as="xs:string?"/>
    <xsl:param name="first" as="xs:integer"/>
    <xsl:variable name="states" as="xs:string*"
      select="distinct-values($transitions ! string(@source)), string(($final, $transitions[last()]/@target)[1])"/>
    <xsl:variable name="numbers" as="map(*)" select="map:merge($states ! map:entry(., $first + position() - 1))"/>
    <xsl:variable name="edges" as="map(*)*">
      <xsl:for-each-group select="$transitions" group-by="string(@source)">
        <xsl:variable name="from" as="xs:integer" select="$first + position() - 1"/>
        <xsl:sequence select="current-group() ! map {
          'from': $from, 'to': $numbers(string(@target)), 'item': *[self::token or self::wordForm or self::wfAlt][1]}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="ends-fit" as="xs:boolean"
      select="not($init ne $states[1]) and map:size($numbers) eq count($states)"/>
    <xsl:variable name="runs-upwards" as="xs:boolean" select="every $edge in $edges satisfies $edge?to gt $edge?from"/>
    <xsl:variable name="enters-all" as="xs:boolean" select="count(distinct-values($edges?to)) eq count($states) - 1"/>
    <xsl:if test="$ends-fit and $runs-upwards and $enters-all">
      <xsl:sequence select="$edges"/>
    </xsl:if>
  </xsl:function>

  <!-- In topological order; or none, if there is a cycle. -->
  <xsl:function name="lattice:sorted" as="element(transition)*">
    <xsl:param name="transitions" as="element(transition)*"/>
    <xsl:variable name="edges" as="map(*)*" select="lattice:named-edges($transitions)"/>
    <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by($edges, 'from')"/>
    <xsl:variable name="sorted" as="element()*" select="lattice:topological-order($edges) ! $leaving(.)?transition"/>
    <xsl:sequence select="if (count($sorted) eq count($transitions)) then $sorted else ()"/>
  </xsl:function>

  <!-- Edges between the states as the document names them, each with its "transition". -->
  <xsl:function name="lattice:named-edges" as="map(*)*">
    <xsl:param name="transitions" as="element(transition)*"/>
    <xsl:sequence select="$transitions ! map {'from': string(@source), 'to': string(@target), 'transition': .}"/>
  </xsl:function>

  <xsl:function name="lattice:transitions" as="element(transition)*">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:sequence select="if ($level eq 'tokens') then $fsm/transition[token] else $fsm/transition[not(token)]"/>
  </xsl:function>

  <xsl:function name="lattice:declared-init" as="xs:string?">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:sequence select="if ($level eq 'tokens') then $fsm/@tinit else $fsm/@init"/>
  </xsl:function>

  <xsl:function name="lattice:declared-final" as="xs:string?">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:sequence select="if ($level eq 'tokens') then $fsm/@tfinal else $fsm/@final"/>
  </xsl:function>

</xsl:stylesheet>
