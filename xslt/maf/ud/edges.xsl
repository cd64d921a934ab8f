<?xml version="1.0" encoding="UTF-8"?>
<!--
  A whole MAF document as one graph with numbered states, for the formats that list edges. An edge is a map:

    from, to      states, numbered from 0 so that every edge runs upwards
    word-form     absent on the edge of a token that has none
    tokens        the tokens that it covers
    transition    the transition that it comes from, if any
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="ud:edges" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:iterate select="ud:links($maf)">
      <xsl:param name="offset" as="xs:integer" select="0"/>
      <xsl:variable name="edges" as="map(*)*"
        select="if (self::fsm) then ud:lattice-edges(.) else ud:edges-of(., 0, 1)"/>
      <xsl:sequence select="$edges ! (map:put(., 'from', ?from + $offset) => map:put('to', ?to + $offset))"/>
      <xsl:next-iteration>
        <xsl:with-param name="offset" select="$offset + max((0, $edges?to))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The links of the chain. A token without a word-form is one too, after the link that has the token before it. -->
  <xsl:function name="ud:links" as="element()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="chain" as="element()*" select="$maf/(wordForm | wfAlt | fsm[transition/(wordForm | wfAlt)])"/>
    <xsl:variable name="annotated" as="element(token)*" select="$maf//wordForm/ud:tokens-of(.)"/>
    <xsl:variable name="bare" as="element()*"
      select="($maf/token except $annotated) | ($maf/fsm except ($chain | $annotated/../..))"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)"
      select="map:merge($maf//token ! map:entry(generate-id(), position()))"/>
    <xsl:variable name="placed" as="array(*)*">
      <xsl:iterate select="$chain[$bare]">
        <xsl:param name="reach" as="xs:integer" select="0"/>
        <xsl:variable name="own" as="xs:integer"
          select="max(($reach, min(descendant-or-self::wordForm/ud:tokens-of(.) ! $places(generate-id()))))"/>
        <xsl:sequence select="[$own, .]"/>
        <xsl:next-iteration>
          <xsl:with-param name="reach" select="$own"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="
      if (not($bare)) then $chain
      else sort(($placed, $bare ! [(descendant-or-self::token[1] ! $places(generate-id()), 0)[1], .]), (),
        function ($link) {$link?1})?2"/>
  </xsl:function>

  <xsl:function name="ud:edges-of" as="map(*)*">
    <xsl:param name="label" as="element()"/>
    <xsl:param name="from" as="xs:integer"/>
    <xsl:param name="to" as="xs:integer"/>
    <xsl:sequence select="$label/(self::token | self::wordForm | self::wfAlt/wordForm) ! map {
      'from': $from, 'to': $to, 'word-form': self::wordForm, 'tokens': (self::token, self::wordForm ! ud:tokens-of(.)),
      'transition': $label/parent::transition}"/>
  </xsl:function>

  <xsl:function name="ud:lattice-edges" as="map(*)*">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:variable name="words" as="element(transition)*" select="$fsm/transition[wordForm or wfAlt]"/>
    <xsl:variable name="transitions" as="element(transition)*" select="if ($words) then $words else $fsm/transition"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="
      map:merge(ud:ordered-states($transitions ! map {'from': string(@source), 'to': string(@target)})
        ! map:entry(., position() - 1))"/>
    <xsl:sequence select="$transitions ! (
      if (map:contains($numbers, string(@target)))
      then *[1] ! ud:edges-of(., $numbers(string(../@source)), $numbers(string(../@target)))
      else ts:fail('lattice-cycle', 'A lattice has a cycle, so its states have no order.', .))"/>
  </xsl:function>

  <xsl:function name="ud:edge-form" as="xs:string">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:sequence select="($edge?word-form/@form, string-join($edge?tokens ! ud:token-text(.), ' '))[1]"/>
  </xsl:function>

</xsl:stylesheet>
