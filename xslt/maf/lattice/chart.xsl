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
  <xsl:include href="../common/root.xsl"/>
  <xsl:include href="graph.xsl"/>
  <xsl:include href="local.xsl"/>
  <xsl:include href="faults.xsl"/>
  <xsl:include href="embedded.xsl"/>
  <xsl:include href="foreign.xsl"/>

  <!--
    A chart is a map:

      maf                  the root, with no token embedded in a word-form
      tokens, word-forms   the edges of the two levels
      token-by-id          the edge for a token's id
      progress             for each word-form state, the furthest token state that the word-forms before it cover
  -->
  <xsl:function name="lattice:chart" as="map(*)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="maf" as="element(maf)" select="lattice:separated($document)"/>
    <xsl:variable name="tokens" as="map(*)*" select="lattice:chain($maf/*[self::token or self::fsm], 'tokens')"/>
    <xsl:variable name="word-forms" as="map(*)*"
      select="lattice:chain($maf/*[self::wordForm or self::wfAlt or self::fsm], 'word-forms')"/>
    <xsl:variable name="entries" as="map(*)*"
      select="for $edge in $tokens return $edge?item/@xml:id ! map:entry(string(), $edge)"/>
    <xsl:variable name="token-by-id" as="map(*)" select="map:merge($entries)"/>
    <xsl:choose>
      <xsl:when test="lattice:malformed($maf) or map:size($token-by-id) lt count($entries)">
        <xsl:sequence select="lattice:refuse-faults($maf)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map {'maf': $maf, 'tokens': $tokens, 'word-forms': $word-forms,
          'token-by-id': $token-by-id, 'progress': lattice:progress($word-forms, $token-by-id)}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The items of one level, and the fsm elements, linked in document order (8.4). -->
  <xsl:function name="lattice:chain" as="map(*)*">
    <xsl:param name="links" as="element()*"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:iterate select="$links">
      <xsl:param name="state" as="xs:integer" select="0"/>
      <xsl:variable name="edges" as="map(*)*">
        <xsl:apply-templates select="." mode="lattice:edges">
          <xsl:with-param name="state" select="$state"/>
          <xsl:with-param name="level" select="$level"/>
        </xsl:apply-templates>
      </xsl:variable>
      <xsl:sequence select="$edges"/>
      <xsl:next-iteration>
        <xsl:with-param name="state" select="if (exists($edges)) then $edges[last()]?to else $state"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The edges of a link that begins at $state. -->
  <xsl:mode name="lattice:edges" on-no-match="fail"/>

  <xsl:template match="token | wordForm | wfAlt" mode="lattice:edges">
    <xsl:param name="state" as="xs:integer"/>
    <xsl:sequence select="map {'from': $state, 'to': $state + 1, 'item': .}"/>
  </xsl:template>

  <xsl:template match="fsm" mode="lattice:edges">
    <xsl:param name="state" as="xs:integer"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:sequence select="lattice:local(., $level, $state)"/>
  </xsl:template>

  <xsl:function name="lattice:progress" as="map(*)">
    <xsl:param name="word-forms" as="map(*)*"/>
    <xsl:param name="token-by-id" as="map(*)"/>
    <xsl:iterate select="$word-forms">
      <xsl:param name="progress" as="map(*)" select="map {0: 0}"/>
      <xsl:on-completion select="$progress"/>
      <xsl:variable name="item" as="element()?" select="?item"/>
      <xsl:variable name="ends" as="xs:integer*" select="
        for $id in $item ! lattice:covered(.) return
          if (map:contains($token-by-id, $id)) then $token-by-id($id)?to
          else if (lattice:is-external($id)) then ()
          else lattice:refuse-faults($item/ancestor::maf)"/>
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

  <!-- A pointer is any URI (B.3.5). A token in another file has no place in this file's lattice of tokens. -->
  <xsl:function name="lattice:is-external" as="xs:boolean">
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="matches($id, '[#:/]')"/>
  </xsl:function>

  <!-- The ids of the tokens of an item and of the word-forms in it. -->
  <xsl:function name="lattice:covered" as="xs:string*">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="$item/descendant-or-self::wordForm ! lib:targets(@tokens)"/>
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
        <xsl:sequence select="
          current-group() ! map:entry(., if (. eq $shared) then $name else $name || '.' || position())"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map:merge($entries)"/>
  </xsl:function>

</xsl:stylesheet>
