<?xml version="1.0" encoding="UTF-8"?>
<!--
  A MAF document as a chart: one lattice of tokens and one of word-forms, in the form that graph.xsl describes.
  Each edge has an "item", which is a token, wordForm or wfAlt. Every stylesheet here imports this module.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:include href="graph.xsl"/>
  <xsl:include href="faults.xsl"/>
  <xsl:include href="embedded.xsl"/>

  <xsl:variable name="lattice:line" as="text()" select="lib:line(1)"/>

  <!--
    "maf" is the root, "tokens" and "word-forms" are the lattices, and "token" gives the edge for a token's id.
    "progress" gives for each word-form state the furthest token state that the word-forms before it cover.
  -->
  <xsl:function name="lattice:chart" as="map(*)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="maf" as="element(maf)" select="lattice:separated($document)"/>
    <xsl:variable name="tokens" as="map(*)*" select="lattice:chain($maf, 'tokens')"/>
    <xsl:variable name="word-forms" as="map(*)*" select="lattice:chain($maf, 'word-forms')"/>
    <xsl:variable name="entries" as="map(*)*"
      select="for $edge in $tokens return $edge?item/@xml:id ! map:entry(string(), $edge)"/>
    <xsl:variable name="token" as="map(*)" select="map:merge($entries)"/>
    <xsl:sequence select="
      if (lattice:malformed($maf) or map:size($token) lt count($entries)) then lattice:refuse-faults($maf)
      else map {'maf': $maf, 'tokens': $tokens, 'word-forms': $word-forms, 'token': $token,
        'progress': lattice:progress($word-forms, $token)}"/>
  </xsl:function>

  <!-- The items of one level, and the fsm elements, linked in document order (8.4). -->
  <xsl:function name="lattice:chain" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:iterate select="if ($level eq 'tokens') then $maf/*[self::token or self::fsm]
      else $maf/*[self::wordForm or self::wfAlt or self::fsm]">
      <xsl:param name="state" as="xs:integer" select="0"/>
      <xsl:choose>
        <xsl:when test="self::fsm">
          <xsl:variable name="edges" as="map(*)*" select="lattice:local(., $level, $state)"/>
          <xsl:sequence select="$edges"/>
          <xsl:next-iteration>
            <xsl:with-param name="state" select="($edges[last()]?to, $state)[1]"/>
          </xsl:next-iteration>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="map {'from': $state, 'to': $state + 1, 'item': .}"/>
          <xsl:next-iteration><xsl:with-param name="state" select="$state + 1"/></xsl:next-iteration>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <!-- One level of an fsm, with its states numbered from $first. Most are written in order, and need no sorting. -->
  <xsl:function name="lattice:local" as="map(*)*">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="first" as="xs:integer"/>
    <xsl:variable name="transitions" as="element(transition)*" select="lattice:transitions($fsm, $level)"/>
    <xsl:variable name="init" as="xs:string?" select="lattice:declared($fsm, $level, 'init')"/>
    <xsl:variable name="final" as="xs:string?" select="lattice:declared($fsm, $level, 'final')"/>
    <xsl:choose>
      <xsl:when test="$transitions">
        <xsl:variable name="as-written" as="map(*)*" select="lattice:numbered($transitions, $init, $final, $first)"/>
        <xsl:variable name="edges" as="map(*)*"
          select="if (exists($as-written)) then $as-written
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
    <xsl:variable name="number" as="map(*)" select="map:merge($states ! map:entry(., $first + position() - 1))"/>
    <xsl:variable name="edges" as="map(*)*">
      <xsl:for-each-group select="$transitions" group-by="string(@source)">
        <xsl:variable name="from" as="xs:integer" select="$first + position() - 1"/>
        <xsl:sequence select="current-group() ! map {
          'from': $from, 'to': $number(string(@target)), 'item': *[self::token or self::wordForm or self::wfAlt][1]}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:if test="not($init ne $states[1]) and map:size($number) eq count($states)
      and (every $edge in $edges satisfies $edge?to gt $edge?from)
        and count(distinct-values($edges?to)) eq count($states) - 1">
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

  <xsl:function name="lattice:progress" as="map(*)">
    <xsl:param name="word-forms" as="map(*)*"/>
    <xsl:param name="token" as="map(*)"/>
    <xsl:iterate select="$word-forms">
      <xsl:param name="progress" as="map(*)" select="map {0: 0}"/>
      <xsl:on-completion select="$progress"/>
      <xsl:variable name="item" as="element()?" select="?item"/>
      <xsl:variable name="ends" as="xs:integer*" select="for $id in $item ! lattice:covered(.)
        return if (map:contains($token, $id)) then $token($id)?to else lattice:refuse-faults($item/ancestor::maf)"/>
      <xsl:next-iteration>
        <xsl:with-param name="progress"
          select="map:put($progress, ?to, max(($ends, $progress(?from), $progress(?to))))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- A lattice with an edge for each word-form of a wfAlt. -->
  <xsl:function name="lattice:unfolded" as="map(*)*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:sequence select="for $edge in $edges
      return if ($edge?item/self::wfAlt) then $edge?item/wordForm ! map:put($edge, 'item', .) else $edge"/>
  </xsl:function>

  <xsl:function name="lattice:level" as="map(*)*">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:sequence select="if ($level = ('tokens', 'word-forms')) then lattice:unfolded($chart($level))
      else ts:fail('bad-parameter', 'The level is word-forms or tokens, not ' || lib:quoted($level) || '.', ())"/>
  </xsl:function>

  <xsl:function name="lattice:transitions" as="element(transition)*">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:sequence select="if ($level eq 'tokens') then $fsm/transition[token] else $fsm/transition[not(token)]"/>
  </xsl:function>

  <xsl:function name="lattice:declared" as="xs:string?">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="end" as="xs:string"/>
    <xsl:sequence select="if ($level eq 'tokens') then (if ($end eq 'init') then $fsm/@tinit else $fsm/@tfinal)
      else if ($end eq 'init') then $fsm/@init else $fsm/@final"/>
  </xsl:function>

  <!-- The standard's own examples write pointers both with and without #. -->
  <xsl:function name="lattice:ids" as="xs:string*">
    <xsl:param name="pointers" as="xs:string?"/>
    <xsl:sequence select="tokenize($pointers) ! (if (starts-with(., '#')) then substring(., 2) else .)"/>
  </xsl:function>

  <!-- The ids of the tokens of an item and of the word-forms in it. -->
  <xsl:function name="lattice:covered" as="xs:string*">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="$item/descendant-or-self::wordForm ! lattice:ids(@tokens)"/>
  </xsl:function>

  <!--
    A name for each word-form state. Token states are s0, s1 and so on, and a word-form state shares the name of the
    one that its progress has reached (8.5.3). Where several have reached s4, all but the last are s4.1, s4.2 and so on.
  -->
  <xsl:function name="lattice:state-names" as="map(xs:integer, xs:string)">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:variable name="progress" as="map(*)" select="$chart?progress"/>
    <xsl:variable name="entries" as="map(*)*">
      <xsl:for-each-group select="0 to lattice:final($chart?word-forms)" group-by="$progress(.)">
        <xsl:variable name="name" as="xs:string" select="'s' || current-grouping-key()"/>
        <xsl:variable name="shared" as="xs:integer" select="if (. eq 0) then 0 else current-group()[last()]"/>
        <xsl:sequence select="current-group() ! map:entry(., if (. eq $shared) then $name
          else $name || '.' || position())"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map:merge($entries)"/>
  </xsl:function>

  <!-- What an fsm, a transition or a wfAlt has beyond what the standard gives it, such as scores. -->
  <xsl:function name="lattice:foreign-attributes" as="attribute()*">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="$element ! (if (self::transition)
      then @*[not(self::attribute(source) or self::attribute(target))]
      else if (self::fsm) then @* except (@init, @final, @tinit, @tfinal) else @*)"/>
  </xsl:function>

  <xsl:function name="lattice:foreign-children" as="node()*">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="$element/node()[if (self::text()) then normalize-space()
      else not(self::token or self::wordForm or self::wfAlt or self::transition or self::fsm)]"/>
  </xsl:function>

</xsl:stylesheet>
