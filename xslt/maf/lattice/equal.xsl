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
  <xsl:include href="identity.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>The MAF document to compare with, or its path.</xd:desc></xd:doc>
  <xsl:param name="other" as="item()" required="yes"/>

  <xsl:template match="/" as="text()?">
    <xsl:variable name="first" as="map(*)" select="lattice:chart(.)"/>
    <xsl:variable name="second" as="map(*)" select="lattice:chart(lib:document($other))"/>
    <xsl:variable name="in-tokens" as="xs:string?" select="lattice:difference($first, $second, 'tokens')"/>
    <xsl:value-of select="if ($in-tokens) then $in-tokens else lattice:difference($first, $second, 'word-forms')"/>
  </xsl:template>

  <!--
    Follows both lattices at once, breadth first; the second one's states are numbered after the first one's. A visit
    is where one sequence of labels leads:

      states      the states of either lattice, in ascending order
      key         the same as one string
      previous    the key of the visit before it
      item        the token or word-form that leads here from that visit

    As every state leads on to the end, the two differ exactly if some visit has states of one only, or one final state
    without the other.
  -->
  <xsl:function name="lattice:difference" as="xs:string?">
    <xsl:param name="first" as="map(*)"/>
    <xsl:param name="second" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="first-edges" as="map(*)*" select="lattice:identified($first, $second, $level, 0)"/>
    <xsl:variable name="first-final" as="xs:integer" select="lattice:final($first-edges)"/>
    <xsl:variable name="second-init" as="xs:integer" select="$first-final + 1"/>
    <xsl:variable name="second-edges" as="map(*)*" select="lattice:identified($second, $first, $level, $second-init)"/>
    <xsl:variable name="second-final" as="xs:integer" select="max((lattice:final($second-edges), $second-init))"/>
    <xsl:variable name="finals" as="xs:integer+" select="$first-final, $second-final"/>
    <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by(($first-edges, $second-edges), 'from')"/>
    <xsl:variable name="limit" as="xs:integer" select="200000 + 10 * $second-final"/>
    <xsl:iterate select="0 to $second-final">
      <xsl:param name="visits" as="map(*)*" select="map {'key': '', 'states': (0, $second-init)}"/>
      <xsl:param name="seen" as="map(*)" select="map {}"/>
      <xsl:variable name="one-sided" as="map(*)?" select="
        $visits[?states[1] ge $second-init or ?states[last()] le $first-final or count(?states[. = $finals]) eq 1][1]"/>
      <xsl:choose>
        <xsl:when test="exists($one-sided)">
          <xsl:variable name="state" as="xs:integer" select="($one-sided?states[. = $finals], $one-sided?states)[1]"/>
          <xsl:variable name="document" as="xs:string" select="if ($state le $first-final) then 'first' else 'second'"/>
          <xsl:variable name="path" as="map(*)*"
            select="lattice:visits-up-to($one-sided, $seen), lattice:first-path-from($state, $leaving)"/>
          <xsl:break>{$document}&#9;{$level}&#10;{lattice:reading($path)}&#10;</xsl:break>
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
            <xsl:for-each-group select="$visits ! lattice:next-visits(., $leaving)" group-by="?key">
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

  <xsl:function name="lattice:next-visits" as="map(*)*">
    <xsl:param name="visit" as="map(*)"/>
    <xsl:param name="leaving" as="map(*)"/>
    <xsl:for-each-group select="$visit?states ! $leaving(.)" group-by="?identity">
      <xsl:variable name="states" as="xs:integer+" select="sort(distinct-values(current-group()?to))"/>
      <xsl:sequence select="
        map {'states': $states, 'key': string-join($states, ' '), 'previous': $visit?key, 'item': ?item}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lattice:visits-up-to" as="map(*)*">
    <xsl:param name="last" as="map(*)"/>
    <xsl:param name="seen" as="map(*)"/>
    <xsl:variable name="backwards" as="map(*)*">
      <xsl:iterate select="1 to map:size($seen)">
        <xsl:param name="visit" as="map(*)?" select="$last"/>
        <xsl:sequence select="$visit"/>
        <xsl:next-iteration><xsl:with-param name="visit" select="$visit?previous ! $seen(.)"/></xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="reverse($backwards)"/>
  </xsl:function>

  <xsl:function name="lattice:first-path-from" as="map(*)*">
    <xsl:param name="state" as="xs:integer"/>
    <xsl:param name="leaving" as="map(*)"/>
    <xsl:iterate select="1 to map:size($leaving)">
      <xsl:param name="edge" as="map(*)?" select="$leaving($state)[1]"/>
      <xsl:sequence select="$edge"/>
      <xsl:next-iteration><xsl:with-param name="edge" select="$edge ! $leaving(?to)[1]"/></xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
