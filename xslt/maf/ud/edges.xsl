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
      <xsl:variable name="edges" as="map(*)*">
        <xsl:apply-templates select="." mode="ud:edges"/>
      </xsl:variable>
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
    <xsl:sequence select="if ($bare) then ud:interleaved($chain, $bare, $maf//token) else $chain"/>
  </xsl:function>

  <!-- Each link is placed at its first token, but no link of the $chain before an earlier one. -->
  <xsl:function name="ud:interleaved" as="element()*">
    <xsl:param name="chain" as="element()*"/>
    <xsl:param name="bare" as="element()*"/>
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)"
      select="map:merge($tokens ! map:entry(generate-id(), position()))"/>
    <xsl:variable name="placed" as="map(*)*">
      <xsl:iterate select="$chain">
        <xsl:param name="previous" as="xs:integer" select="0"/>
        <xsl:variable name="place" as="xs:integer"
          select="max(($previous, min(descendant-or-self::wordForm/ud:tokens-of(.) ! $places(generate-id()))))"/>
        <xsl:sequence select="map {'link': ., 'place': $place}"/>
        <xsl:next-iteration>
          <xsl:with-param name="previous" select="$place"/>
        </xsl:next-iteration>
      </xsl:iterate>
      <xsl:for-each select="$bare">
        <xsl:sequence select="map {'link': ., 'place': (descendant-or-self::token[1] ! $places(generate-id()), 0)[1]}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="sort($placed, (), function ($each) {$each?place})?link"/>
  </xsl:function>

  <!-- The edges of a link, or of what a transition holds between the states $from and $to. -->
  <xsl:mode name="ud:edges" on-no-match="deep-skip"/>

  <xsl:template match="token" mode="ud:edges" as="map(*)">
    <xsl:param name="from" as="xs:integer" select="0" tunnel="yes"/>
    <xsl:param name="to" as="xs:integer" select="1" tunnel="yes"/>
    <xsl:sequence select="map {'from': $from, 'to': $to, 'tokens': ., 'transition': parent::transition}"/>
  </xsl:template>

  <xsl:template match="wordForm" mode="ud:edges" as="map(*)">
    <xsl:param name="from" as="xs:integer" select="0" tunnel="yes"/>
    <xsl:param name="to" as="xs:integer" select="1" tunnel="yes"/>
    <xsl:sequence select="map {'from': $from, 'to': $to, 'word-form': ., 'tokens': ud:tokens-of(.),
      'transition': ancestor::transition[1]}"/>
  </xsl:template>

  <xsl:template match="wfAlt" mode="ud:edges" as="map(*)*">
    <xsl:apply-templates select="wordForm" mode="#current"/>
  </xsl:template>

  <xsl:template match="maf/fsm" mode="ud:edges" as="map(*)*">
    <xsl:sequence select="ud:lattice-edges(.)"/>
  </xsl:template>

  <!-- The lattice of word-forms, or else that of tokens. -->
  <xsl:function name="ud:lattice-edges" as="map(*)*">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:variable name="words" as="element(transition)*" select="$fsm/transition[wordForm or wfAlt]"/>
    <xsl:sequence select="ud:transition-edges(if ($words) then $words else $fsm/transition)"/>
  </xsl:function>

  <xsl:function name="ud:transition-edges" as="map(*)*">
    <xsl:param name="transitions" as="element(transition)*"/>
    <xsl:variable name="states" as="xs:string*"
      select="ud:ordered-states($transitions ! map {'from': string(@source), 'to': ud:target(.)})"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)"
      select="map:merge($states ! map:entry(., position() - 1))"/>
    <xsl:for-each select="$transitions">
      <xsl:if test="not(map:contains($numbers, ud:target(.)))">
        <xsl:sequence select="ts:fail('lattice-cycle', 'A lattice has a cycle, so its states have no order.', .)"/>
      </xsl:if>
      <xsl:apply-templates select="*[1]" mode="ud:edges">
        <xsl:with-param name="from" select="$numbers(string(@source))" tunnel="yes"/>
        <xsl:with-param name="to" select="$numbers(ud:target(.))" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:for-each>
  </xsl:function>

  <!-- A transition that is alone need not name its states (B.1.6). No name has a space. -->
  <xsl:function name="ud:target" as="xs:string">
    <xsl:param name="transition" as="element(transition)"/>
    <xsl:sequence select="($transition/@target, 'the end')[1]"/>
  </xsl:function>

  <xsl:function name="ud:edge-form" as="xs:string">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:sequence select="($edge?word-form/@form, string-join($edge?tokens ! ud:token-text(.), ' '))[1]"/>
  </xsl:function>

</xsl:stylesheet>
