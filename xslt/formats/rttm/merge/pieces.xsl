<?xml version="1.0" encoding="UTF-8"?>
<!--
  The plan for an utterance is a map of its "block", its "pieces" and the "strays" that nobody overlaps. A piece has a
  "speaker" and "stretches". A stretch is a word, or whatever words stand between two anchors:

    texts               its text nodes
    opening, closing    those anchors; one is missing at an end of the utterance
    start, end          seconds
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:merge="urn:tei-spoken:private:merge"
  xmlns:nist="urn:tei-spoken:private:nist"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="merge:utterance-plan" as="map(*)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="speakers" as="map(*)*"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="stretches" as="map(*)+" select="merge:stretches($u, $times)"/>
    <xsl:variable name="whole" as="map(*)" select="map {'start': min($stretches?start), 'end': max($stretches?end)}"/>
    <xsl:variable name="channel" as="xs:string" select="id(lib:target($u/../@ana), $u) ! merge:channel(.)"/>
    <xsl:variable name="turns" as="map(*)*" select="merge:turns-during($speakers, $channel, $whole)"/>
    <xsl:variable name="heard" as="map(*)*"
      select="merge:without-classes($turns[some $stretch in $stretches satisfies merge:overlaps(., $stretch)])"/>
    <xsl:map>
      <xsl:map-entry key="'block'" select="$u/.."/>
      <xsl:map-entry key="'strays'"
        select="$stretches[not(some $turn in $heard satisfies merge:overlaps($turn, .))]"/>
      <xsl:map-entry key="'pieces'">
        <xsl:for-each-group select="if (exists($heard)) then merge:with-speakers($stretches, $heard, $whole) else ()"
          group-adjacent="?speaker">
          <xsl:sequence select="map {'speaker': ?speaker, 'stretches': current-group()}"/>
        </xsl:for-each-group>
      </xsl:map-entry>
    </xsl:map>
  </xsl:function>

  <xsl:function name="merge:channel" as="xs:string" cache="yes">
    <xsl:param name="tier" as="element(tei:category)"/>
    <xsl:variable name="words" as="element()?"
      select="$tier/tei:catDesc/*[@type = 'derived']/id(lib:target(@corresp))"/>
    <xsl:sequence select="nist:channel(lib:tier-term(($words, $tier)[1], 'type'))"/>
  </xsl:function>

  <!-- A word that two overlap alike goes to the one who was speaking, or else to the utterance's main speaker. -->
  <xsl:function name="merge:with-speakers" as="map(*)*">
    <xsl:param name="stretches" as="map(*)*"/>
    <xsl:param name="turns" as="map(*)*"/>
    <xsl:param name="whole" as="map(*)"/>
    <xsl:iterate select="$stretches">
      <xsl:param name="last" as="xs:string?" select="()"/>
      <xsl:variable name="best" as="xs:string+"
        select="if (exists($turns[2])) then merge:best-speakers($turns, .) else $turns?speaker"/>
      <xsl:variable name="speaker" as="xs:string" select="
        if (empty($best[2])) then $best
        else if ($last = $best) then $last
        else merge:best-speakers($turns[?speaker = $best], $whole)[1]"/>
      <xsl:sequence select="map:put(., 'speaker', $speaker)"/>
      <xsl:next-iteration>
        <xsl:with-param name="last" select="$speaker"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- An utterance without words is one stretch. So is one that takes its times from a parent, which stays whole. -->
  <xsl:function name="merge:stretches" as="map(*)+">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="anchors" as="element(tei:anchor)*"
      select="$u[not(@corresp)]//tei:anchor[exists(lib:anchor-point(.) ! $times(.))][merge:parts-words(.)]"/>
    <xsl:variable name="bounds" as="xs:decimal+" select="
      ($times(lib:start($u)), 0)[1], $anchors ! $times(lib:anchor-point(.)), ($times(lib:end($u)), 0)[1]"/>
    <xsl:variable name="stretches" as="map(*)*">
      <xsl:for-each-group select="$u, $anchors | notation:speech($u)" group-starting-with="tei:anchor">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:variable name="texts" as="text()*" select="tail(current-group())"/>
        <xsl:if test="$texts[merge:has-letters(.)]">
          <xsl:sequence select="map {'texts': $texts, 'opening': $anchors[$n - 1], 'closing': $anchors[$n],
            'start': $bounds[$n], 'end': max(($bounds[$n], $bounds[$n + 1]))}"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="
      if (exists($stretches)) then $stretches else map {'start': $bounds[1], 'end': max($bounds)}"/>
  </xsl:function>

  <xsl:function name="merge:parts-words" as="xs:boolean">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:sequence select="not($anchor/(ancestor::tei:w or ancestor::tei:choice or ancestor::tei:desc
      or ancestor::tei:note or nist:is-within-word(.)))"/>
  </xsl:function>

  <xsl:function name="merge:has-letters" as="xs:boolean">
    <xsl:param name="text" as="text()"/>
    <xsl:sequence select="matches($text, '[\p{L}\p{N}]')"/>
  </xsl:function>

  <!-- The content of an utterance with a merge:cut between any two of its pieces, and no element across one. -->
  <xsl:function name="merge:divided" as="node()*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="pieces" as="map(*)+"/>
    <xsl:variable name="cuts" as="map(*)*" select="for-each-pair($pieces, tail($pieces),
      function ($one, $next) {merge:cut($one?stretches[last()], $next?stretches[1])})"/>
    <xsl:apply-templates select="$u/node()" mode="merge:divide">
      <xsl:with-param name="cuts" select="map:merge($cuts ! map:entry(generate-id(?node), ?replacement))" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <!--
    The "node" at which to cut, and its "replacement". That is the last space between the words, so that punctuation
    stays with the word that it touches. An anchor that falls to the other side is repeated.
  -->
  <xsl:function name="merge:cut" as="map(*)">
    <xsl:param name="last" as="map(*)"/>
    <xsl:param name="next" as="map(*)"/>
    <xsl:variable name="before" as="text()" select="$last?texts[merge:has-letters(.)][last()]"/>
    <xsl:variable name="space" as="text()?" select="
      $next?texts[merge:has-letters(.)][1]/preceding::text()[not(normalize-space()) or . is $before][1]
      [not(. is $before or ancestor::tei:w or ancestor::tei:choice or ancestor::tei:desc or ancestor::tei:note)]"/>
    <xsl:variable name="node" as="node()" select="($space, $next?opening)[1]"/>
    <xsl:variable name="replacement" as="element()+">
      <xsl:sequence select="$last?closing[not(. &lt;&lt; $node)] ! merge:repeated(.)"/>
      <merge:cut/>
      <xsl:sequence select="$next?opening[. &lt;&lt; $node] ! merge:repeated(.), $node/self::tei:anchor"/>
    </xsl:variable>
    <xsl:sequence select="map {'node': $node, 'replacement': $replacement}"/>
  </xsl:function>

  <xsl:function name="merge:repeated" as="element(tei:anchor)">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:copy select="$anchor">
      <xsl:sequence select="@synch, if (@type = 'word') then (@type, @corresp) else ()"/>
    </xsl:copy>
  </xsl:function>

  <xsl:mode name="merge:divide" on-no-match="deep-copy"/>

  <xsl:template match="text() | tei:anchor" mode="merge:divide" as="node()+">
    <xsl:param name="cuts" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="if (map:contains($cuts, generate-id())) then $cuts(generate-id()) else ."/>
  </xsl:template>

  <!-- The first part of an element has its id, and the last has the way in which a unit ends. -->
  <xsl:template match="*[*]" mode="merge:divide" as="element()+">
    <xsl:variable name="element" as="element()" select="."/>
    <xsl:variable name="content" as="node()*">
      <xsl:apply-templates mode="#current"/>
    </xsl:variable>
    <xsl:for-each-group select="., $content" group-starting-with="merge:cut">
      <xsl:variable name="omitted" as="attribute()*" select="
        if (position() gt 1) then $element/@xml:id else (),
        if (position() lt last() and lib:is-unit($element)) then $element/(@subtype, @rend) else ()"/>
      <xsl:variable name="part" as="node()*" select="tail(current-group())"/>
      <xsl:sequence select="self::merge:cut"/>
      <xsl:copy select="$element"><xsl:sequence select="@* except $omitted, $part"/></xsl:copy>
    </xsl:for-each-group>
  </xsl:template>

</xsl:stylesheet>
