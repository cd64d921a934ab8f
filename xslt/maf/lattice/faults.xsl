<?xml version="1.0" encoding="UTF-8"?>
<!--
  What keeps a document from being two lattices. A fault is a map with a "code", a "text" and "places".
  These searches name the cause; chart.xsl only notices that there is one, which is much quicker.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lattice:faults" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="malformed" as="element()*" select="lattice:malformed($maf)"/>
    <xsl:variable name="found" as="map(*)*">
      <xsl:sequence select="lattice:fault('bad-transition',
        'A transition needs a source, a target, and one token, wordForm or wfAlt.', $malformed[self::transition])"/>
      <xsl:sequence select="lattice:fault('empty-alternative',
        'A wfAlt needs at least one wordForm.', $malformed[self::wfAlt])"/>
      <xsl:sequence select="lattice:fault('token-in-transition',
        'A word-form in a transition has a token embedded in it, to which ISO 24611 (8.5.1) gives no meaning.
          Move the token out, and point to it.', $maf/fsm//wordForm/token)"/>
      <xsl:sequence select="lattice:fault('duplicate-id',
        'Two tokens have one id.', $maf//token[key('maf:token', '#' || @xml:id)[1] &lt;&lt; .])"/>
      <xsl:sequence select="lattice:fault('dangling-pointer',
        'A word-form points to a token that the document does not have.',
        $maf//wordForm[tokenize(maf:unknown-tokens(.)) ! lattice:is-external(lib:target(.)) = false()])"/>
      <xsl:for-each select="$maf/fsm except $malformed/..">
        <xsl:variable name="levels" as="xs:string*"
          select="('tokens', 'word-forms')[not(lattice:transitions(current(), .)[not(@source and @target)])]"/>
        <xsl:sequence select="$levels ! lattice:state-faults(current(), .)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each-group select="$found" group-by="?text">
      <xsl:sequence select="map:put(., 'places', current-group()?places)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lattice:fault" as="map(*)?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="places" as="item()*"/>
    <xsl:if test="exists($places)">
      <xsl:sequence select="map {'code': $code, 'text': $text, 'places': $places}"/>
    </xsl:if>
  </xsl:function>

  <!-- Stops at the first fault, if there is one. -->
  <xsl:function name="lattice:refuse-faults" as="item()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="lattice:faults($maf)[1] ! ts:fail(?code, ?text, ?places[1])"/>
  </xsl:function>

  <xsl:function name="lattice:malformed" as="element()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="incomplete" as="element(transition)*" select="$maf/fsm/transition[
      not(@source and @target or lattice:is-sole(.)) or count(*[self::token or self::wordForm or self::wfAlt]) ne 1]"/>
    <xsl:sequence select="$incomplete, ($maf, $maf/fsm/transition) ! wfAlt[not(wordForm)]"/>
  </xsl:function>

  <!-- Annex B lets a transition do without states. That has a meaning only if it is alone on its level. -->
  <xsl:function name="lattice:is-sole" as="xs:boolean">
    <xsl:param name="transition" as="element(transition)"/>
    <xsl:sequence select="empty($transition/../transition[exists(token) eq exists($transition/token)][2])"/>
  </xsl:function>

  <xsl:function name="lattice:state-faults" as="map(*)*">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="edges" as="map(*)*" select="lattice:named-edges(lattice:transitions($fsm, $level))"/>
    <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by($edges, 'from')"/>
    <xsl:variable name="entering" as="map(*)" select="lattice:edges-by($edges, 'to')"/>
    <xsl:variable name="init" as="xs:string"
      select="string((lattice:declared-init($fsm, $level), $edges?from[empty($entering(.))], $edges?from)[1])"/>
    <xsl:variable name="final" as="xs:string"
      select="string((lattice:declared-final($fsm, $level), $edges?to[empty($leaving(.))], $edges?to)[1])"/>
    <xsl:variable name="reached" as="map(*)"
      select="lattice:reachable($init, function ($state) {$leaving($state)?to}, count($edges))"/>
    <xsl:variable name="reaching" as="map(*)"
      select="lattice:reachable($final, function ($state) {$entering($state)?from}, count($edges))"/>
    <xsl:sequence select="lattice:fault('lattice-cycle',
      'A transition lies on a cycle, and a lattice has none.', lattice:cyclic($edges)?transition)"/>
    <xsl:sequence select="lattice:fault('unreachable-state',
      'A transition leaves a state that no path from the initial state reaches.',
      $edges[not($reached(?from))]?transition)"/>
    <xsl:sequence select="lattice:fault('dead-state',
      'A transition enters a state from which no path leads to the final state.',
      $edges[not($reaching(?to))]?transition)"/>
    <xsl:if test="empty($edges) and $init and $final and $init ne $final">
      <xsl:sequence select="lattice:fault('unreachable-state',
        'An fsm has an initial and a final state for ' || $level || ', and no transition between them.', $fsm)"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="transition" mode="lib:place" as="element(ts:place)">
    <xsl:variable name="place" as="element(ts:place)"><xsl:next-match/></xsl:variable>
    <ts:place>
      <xsl:sequence select="$place/@*"/>
      <xsl:text>transition from {lib:quoted(@source)} to {lib:quoted(@target)}</xsl:text>
    </ts:place>
  </xsl:template>

  <xsl:template match="wordForm[@tokens]" mode="lib:place" as="element(ts:place)">
    <xsl:variable name="place" as="element(ts:place)"><xsl:next-match/></xsl:variable>
    <ts:place>
      <xsl:sequence select="$place/@*"/>
      <xsl:text>wordForm on {lib:quoted(@tokens)}</xsl:text>
    </ts:place>
  </xsl:template>

</xsl:stylesheet>
