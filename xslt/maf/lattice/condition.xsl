<?xml version="1.0" encoding="UTF-8"?>
<!--
  The condition of 8.3.2: the tokens that a path of word-forms covers lie on one path of tokens. In a graph without
  cycles that is so exactly if every two of them do, and two can fail to only within one stretch. No path is built.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The word-forms that cover a token which excludes one of their own, or one of a word-form that can precede them.
  -->
  <xsl:function name="lattice:breaches" as="element(wordForm)*">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:variable name="edges" as="map(*)*" select="lattice:covering-edges($chart)"/>
    <xsl:variable name="entering" as="map(*)" select="lattice:edges-by($edges, 'to')"/>
    <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by($chart?tokens, 'from')"/>
    <!--
      Every token covered on the way to a state is one of its latest, or leads to one. A word-form whose tokens all
      come after these needs no further look, and that is nearly every one.
    -->
    <xsl:iterate select="$edges">
      <xsl:param name="latest" as="map(*)" select="map {}"/>
      <xsl:variable name="own" as="map(*)*" select="?covers"/>
      <xsl:variable name="before" as="map(*)*" select="$latest(?from)"/>
      <xsl:variable name="in-order" as="xs:boolean"
        select="every $a in $before, $b in $own satisfies lattice:leads-to($a, $b, $leaving)"/>
      <xsl:variable name="rivals" as="map(*)*"
        select="if ($in-order) then $own else ($own, lattice:covered-before(., $entering, $chart?progress))"/>
      <xsl:if test="some $a in $rivals, $b in $own
        satisfies not(lattice:leads-to($a, $b, $leaving) or lattice:leads-to($b, $a, $leaving))">
        <xsl:sequence select="?item"/>
      </xsl:if>
      <xsl:variable name="still-latest" as="map(*)*"
        select="$before[not(some $b in $own satisfies lattice:leads-to(., $b, $leaving))]"/>
      <xsl:variable name="after" as="map(*)*">
        <xsl:for-each-group select="$latest(?to), $own, $still-latest" group-by="?id">
          <xsl:sequence select="."/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:next-iteration>
        <xsl:with-param name="latest" select="map:put($latest, ?to, $after)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The edge of each word-form, with the contested tokens that it "covers". There are none if no token is. -->
  <xsl:function name="lattice:covering-edges" as="map(*)*">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:variable name="contested" as="map(*)" select="lattice:contested($chart?tokens)"/>
    <xsl:if test="map:size($contested) gt 0">
      <xsl:for-each select="lattice:unfolded($chart?word-forms)">
        <xsl:sequence select="map:put(., 'covers', distinct-values(lattice:covered(?item)) ! $contested(.))"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- By id, the edges of the tokens that some path avoids, each with its "id" and the start of its "stretch". -->
  <xsl:function name="lattice:contested" as="map(xs:string, map(*))">
    <xsl:param name="tokens" as="map(*)*"/>
    <xsl:map>
      <xsl:for-each select="lattice:stretches($tokens)[count(?edges) gt 1]">
        <xsl:variable name="start" as="xs:integer" select="?start"/>
        <xsl:for-each select="?edges[?item/@xml:id]">
          <xsl:variable name="id" as="xs:string" select="?item/@xml:id"/>
          <xsl:map-entry key="$id" select="map {'id': $id, 'from': ?from, 'to': ?to, 'stretch': $start}"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!-- Whether token $a is token $b, or comes before it on some path. -->
  <xsl:function name="lattice:leads-to" as="xs:boolean">
    <xsl:param name="a" as="map(*)"/>
    <xsl:param name="b" as="map(*)"/>
    <xsl:param name="leaving" as="map(*)"/>
    <xsl:variable name="next" as="function(*)" select="function ($state) {$leaving($state)?to[. le $b?from]}"/>
    <xsl:sequence select="
      if ($a?id eq $b?id or $a?to eq $b?from or $a?stretch lt $b?stretch) then true()
      else if ($a?to gt $b?from) then false()
      else lattice:reachable($a?to, $next, $b?from - $a?to) => map:contains($b?from)"/>
  </xsl:function>

  <!-- The contested tokens of the word-forms that can precede an edge, as far back as its own stretches reach. -->
  <xsl:function name="lattice:covered-before" as="map(*)*">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:param name="entering" as="map(*)"/>
    <xsl:param name="progress" as="map(*)"/>
    <xsl:variable name="start" as="xs:integer" select="min($edge?covers?stretch)"/>
    <xsl:variable name="previous" as="function(*)"
      select="function ($state) {$entering($state)?from[$progress(.) gt $start]}"/>
    <xsl:sequence select="map:keys(lattice:reachable($edge?from, $previous, $edge?from)) ! $entering(.)?covers"/>
  </xsl:function>

</xsl:stylesheet>
