<?xml version="1.0" encoding="UTF-8"?>
<!--
  Shares the words of an utterance out among the segments that it spans. The words between two anchors are taken to
  last equally long, and each goes to the segment that has its middle.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="trs:anchor-times" as="xs:decimal*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:sequence select="$annotation/tei:anchor[trs:is-time(.)] ! trs:seconds(@synch, $times)"/>
  </xsl:function>

  <!-- The anchor of a change of background stays among the words. -->
  <xsl:function name="trs:is-time" as="xs:boolean">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:sequence select="$anchor/@synch and not($anchor/@type = 'background')"/>
  </xsl:function>

  <!-- Anchors become Syncs where they divided a tool's annotations, unless that would make a segment of each word. -->
  <xsl:function name="trs:has-syncs" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:variable name="words" as="xs:integer" select="count(tokenize($annotation))"/>
    <xsl:variable name="stretches" as="xs:integer" select="count($annotation/tei:anchor) + 1"/>
    <xsl:sequence select="
      $annotation[../@unit = 'segment'][not(tei:anchor/@type = 'word')] and ($words le 3 or $stretches lt $words)"/>
  </xsl:function>

  <!-- The pieces of an utterance (see tile.xsl) in the segments from $first to $last, without their speaker. -->
  <xsl:function name="trs:cut" as="map(*)+">
    <xsl:param name="utterance" as="map(*)"/>
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="last" as="xs:integer"/>
    <xsl:param name="boundaries" as="array(xs:decimal)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="shares" as="map(xs:integer, node())*">
      <xsl:iterate select="trs:words($utterance, $times)">
        <xsl:param name="previous" as="xs:integer" select="$first"/>
        <xsl:variable name="segment" as="xs:integer" select="trs:segment-at(?middle, $previous, $last, $boundaries)"/>
        <xsl:sequence select="map:entry($segment, ?node)"/>
        <xsl:next-iteration><xsl:with-param name="previous" select="$segment"/></xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:variable name="by-segment" as="map(xs:integer, node()*)"
      select="map:merge($shares, map {'duplicates': 'combine'})"/>
    <xsl:variable name="has-anchors" as="xs:boolean" select="exists($utterance?annotation/tei:anchor)"/>
    <xsl:for-each select="$first to $last">
      <xsl:variable name="nodes" as="node()*" select="$by-segment(.)"/>
      <xsl:sequence select="map {'segment': ., 'content': if ($has-anchors) then $nodes else trs:trimmed($nodes)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The space at a cut of our own making belongs to neither side. -->
  <xsl:function name="trs:trimmed" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:variable name="last" as="text()?" select="$nodes[last()]/self::text()"/>
    <xsl:sequence select="$nodes[not(. is $last)], $last ! lib:text(replace(., '\s+$', ''))"/>
  </xsl:function>

  <xsl:function name="trs:segment-at" as="xs:integer">
    <xsl:param name="time" as="xs:decimal?"/>
    <xsl:param name="segment" as="xs:integer"/>
    <xsl:param name="last" as="xs:integer"/>
    <xsl:param name="boundaries" as="array(xs:decimal)"/>
    <xsl:sequence select="
      if ($segment lt $last and $boundaries($segment + 1) lt $time)
      then trs:segment-at($time, $segment + 1, $last, $boundaries)
      else $segment"/>
  </xsl:function>

  <!--
    Each word or event as a map of its "node" and the time of its "middle". What has to stay with the word before has
    no time: white space, and the rest of a word that an anchor divides.
  -->
  <xsl:function name="trs:words" as="map(*)*">
    <xsl:param name="utterance" as="map(*)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:for-each-group select="$utterance?annotation/node()" group-starting-with="tei:anchor[trs:is-time(.)]">
      <xsl:variable name="opener" as="element()?" select="self::tei:anchor[trs:is-time(.)]"/>
      <xsl:variable name="closer" as="element()?" select="following-sibling::tei:anchor[trs:is-time(.)][1]"/>
      <xsl:variable name="from" as="xs:decimal" select="(trs:seconds($opener/@synch, $times), $utterance?start)[1]"/>
      <xsl:variable name="to" as="xs:decimal" select="(trs:seconds($closer/@synch, $times), $utterance?end)[1]"/>
      <xsl:variable name="nodes" as="node()*">
        <xsl:apply-templates select="current-group() except $opener" mode="trs:words"/>
      </xsl:variable>
      <xsl:variable name="leading" as="node()?"
        select="head($nodes)[self::text()][not(normalize-space()) or trs:divides-word($opener)]"/>
      <xsl:sequence select="$leading ! map {'node': .}"/>
      <xsl:for-each select="subsequence($nodes, count($leading) + 1)">
        <xsl:variable name="middle" as="xs:decimal" select="$from + ($to - $from) * (position() - 0.5) div last()"/>
        <xsl:sequence select="map {'node': ., 'middle': $middle}"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="trs:words" on-no-match="deep-copy" on-multiple-match="fail"/>

  <xsl:template match="text()" mode="trs:words" as="text()*">
    <xsl:analyze-string select="." regex="\s*\S+\s*">
      <xsl:matching-substring>{.}</xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:template>

  <!-- An overlap may begin within a word. In a script that has no spaces, it is taken to begin between two. -->
  <xsl:function name="trs:divides-word" as="xs:boolean">
    <xsl:param name="anchor" as="element()?"/>
    <xsl:variable name="before" as="xs:string" select="string($anchor/preceding-sibling::text()[1])"/>
    <xsl:variable name="after" as="xs:string" select="string($anchor/following-sibling::text()[1])"/>
    <xsl:variable name="neighbours" as="xs:string"
      select="substring($before, string-length($before)) || substring($after, 1, 1)"/>
    <xsl:sequence select="matches($neighbours, '^[^\s\p{Lo}.?!,;]\S$')"/>
  </xsl:function>

</xsl:stylesheet>
