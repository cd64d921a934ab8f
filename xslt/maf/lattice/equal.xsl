<?xml version="1.0" encoding="UTF-8"?>
<!--
  Whether two documents have the same token readings and the same word-form readings. Writes nothing if so. Otherwise
  the first line names the document (first or second) and the level, and the next is a reading that only that one has.

    java -jar saxon-he.jar -xsl:equal.xsl -s:in.maf other=other.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="labels.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>The second document, or its path.</xd:desc></xd:doc>
  <xsl:param name="other" as="item()" required="yes"/>

  <xsl:variable name="lattice:charts" as="map(*)+" select="lattice:chart(/), lattice:chart(lib:document($other))"/>

  <!-- Offsets count only if both have some, so that stand-off can equal inline. -->
  <xsl:variable name="lattice:by-offset" as="xs:boolean"
    select="every $chart in $lattice:charts satisfies exists($chart?tokens[?item/@from])"/>

  <!-- Position tells two tokens with one text apart. In a token lattice it depends on how the states are drawn. -->
  <xsl:variable name="lattice:by-position" as="xs:boolean"
    select="every $chart in $lattice:charts satisfies count($chart?tokens) eq lattice:final($chart?tokens)"/>

  <xsl:template match="/" as="text()?">
    <xsl:variable name="tokens" as="xs:string?" select="lattice:difference('tokens')"/>
    <xsl:value-of select="if ($tokens) then $tokens else lattice:difference('word-forms')"/>
  </xsl:template>

  <!-- All that makes an item what it is. Each part has its length in front, so that no two run together. -->
  <xsl:function name="lattice:identity" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:param name="chart" as="map(*)"/>
    <xsl:sequence select="string-join($item ! (
      if (self::token) then (string(), (@form, @phonetic, @transcription, @transliteration) ! (name() || '=' || .),
        (@from, @to)[$lattice:by-offset] ! (name() || '=' || .))
      else ((@lemma, @form, @entry) ! (name() || '=' || .), lattice:features(.),
        lattice:ids(@tokens) ! $chart?token(.) ! (if ($lattice:by-position) then string(?to)
          else lattice:identity(?item, $chart)),
        wordForm ! ('+' || lattice:identity(., $chart)))) ! (string-length() || ':' || .))"/>
  </xsl:function>

  <!--
    Follows both lattices at once, breadth first. A visit is the set of states, of either lattice, that one sequence
    of labels leads to; the second lattice's states are numbered after the first's. As every state leads on to the end,
    the two differ exactly if some set has states of one only, or one final state without the other.
  -->
  <xsl:function name="lattice:difference" as="xs:string?">
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="first" as="map(*)*" select="lattice:identified($lattice:charts[1], $level, 0)"/>
    <xsl:variable name="border" as="xs:integer" select="lattice:final($first)"/>
    <xsl:variable name="second" as="map(*)*" select="lattice:identified($lattice:charts[2], $level, $border + 1)"/>
    <xsl:variable name="finals" as="xs:integer+" select="$border, max((lattice:final($second), $border + 1))"/>
    <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by(($first, $second), 'from')"/>
    <xsl:variable name="limit" as="xs:integer" select="200000 + 10 * $finals[2]"/>
    <xsl:iterate select="0 to $finals[2]">
      <xsl:param name="visits" as="map(*)*" select="map {'key': '', 'states': (0, $border + 1)}"/>
      <xsl:param name="seen" as="map(*)" select="map {}"/>
      <xsl:variable name="odd" as="map(*)?" select="$visits[
        ?states[1] gt $border or ?states[last()] le $border or count(?states[. = $finals]) eq 1][1]"/>
      <xsl:choose>
        <xsl:when test="exists($odd)">
          <xsl:variable name="state" as="xs:integer" select="($odd?states[. = $finals], $odd?states)[1]"/>
          <xsl:break select="(if ($state le $border) then 'first' else 'second') || '&#9;' || $level || '&#10;'
            || lattice:reading((lattice:way-to($odd, $seen), lattice:way-on($state, $leaving))) || '&#10;'"/>
        </xsl:when>
        <xsl:when test="map:size($seen) gt $limit">
          <xsl:break select="ts:fail('over-limit', 'So many different paths have the same labels that the comparison
            would pass our limit of ' || $limit || ' sets of states.', ())"/>
        </xsl:when>
        <xsl:when test="empty($visits)">
          <xsl:break/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="next" as="map(*)*">
            <xsl:for-each-group select="$visits ! lattice:onward(., $leaving)" group-by="?key">
              <xsl:sequence select=".[not(map:contains($seen, ?key))]"/>
            </xsl:for-each-group>
          </xsl:variable>
          <xsl:next-iteration>
            <xsl:with-param name="visits" select="$next"/>
            <xsl:with-param name="seen"
              select="fold-left($next, $seen, function ($all, $visit) {map:put($all, $visit?key, $visit)})"/>
          </xsl:next-iteration>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="lattice:identified" as="map(*)*">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="offset" as="xs:integer"/>
    <xsl:sequence select="lattice:level($chart, $level) ! map {'from': ?from + $offset, 'to': ?to + $offset,
      'item': ?item, 'identity': lattice:identity(?item, $chart)}"/>
  </xsl:function>

  <xsl:function name="lattice:onward" as="map(*)*">
    <xsl:param name="visit" as="map(*)"/>
    <xsl:param name="leaving" as="map(*)"/>
    <xsl:for-each-group select="$visit?states ! $leaving(.)" group-by="?identity">
      <xsl:variable name="states" as="xs:integer+" select="sort(distinct-values(current-group()?to))"/>
      <xsl:sequence select="map {'key': string-join($states, ' '), 'states': $states, 'previous': $visit?key,
        'item': ?item}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lattice:way-to" as="map(*)*">
    <xsl:param name="visit" as="map(*)"/>
    <xsl:param name="seen" as="map(*)"/>
    <xsl:variable name="backwards" as="map(*)*">
      <xsl:iterate select="1 to map:size($seen)">
        <xsl:param name="at" as="map(*)?" select="$visit"/>
        <xsl:sequence select="$at"/>
        <xsl:next-iteration><xsl:with-param name="at" select="$at?previous ! $seen(.)"/></xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="reverse($backwards)"/>
  </xsl:function>

  <xsl:function name="lattice:way-on" as="map(*)*">
    <xsl:param name="state" as="xs:integer"/>
    <xsl:param name="leaving" as="map(*)"/>
    <xsl:iterate select="1 to map:size($leaving)">
      <xsl:param name="edge" as="map(*)?" select="$leaving($state)[1]"/>
      <xsl:sequence select="$edge"/>
      <xsl:next-iteration><xsl:with-param name="edge" select="$edge ! $leaving(?to)[1]"/></xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
