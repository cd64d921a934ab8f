<?xml version="1.0" encoding="UTF-8"?>
<!--
  The sentences of a MAF document, with what CoNLL-U's comments and MISC say of them. A sentence is a map:

    number, speaker    the speaker is '' if none is named
    opener             its first token
    comments, keys     the values of its comments, and their keys in order
    start, end         seconds, if it has times
    words              maps of "token", "id", "start", "end", whether it is "spaced" from the next, and whether the
                       lack of that space "shows-join"; a choice also has "paths", each an array of such maps
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="comment-lines.xsl"/>

  <xsl:function name="bridge:sentences" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="links" as="map(*)*">
      <xsl:apply-templates select="$maf/*" mode="bridge:links"/>
    </xsl:variable>
    <xsl:variable name="numbers" as="xs:integer*" select="ud:sentence-of-each($links?token)"/>
    <xsl:variable name="timed" as="element(wordForm)*" select="ud:first-reading($maf/*[not(self::token)])
      [self::wordForm][fs/f[@name = 'misc'][contains((*/@value, .)[1], 'Align')]]"/>
    <!-- The items of MISC that a token's timed word-forms have, by its generate-id(). -->
    <xsl:variable name="misc" as="map(xs:string, xs:string*)">
      <xsl:map>
        <xsl:for-each-group select="$timed" group-by="ud:tokens-of(.) ! generate-id()">
          <xsl:map-entry key="current-grouping-key()"
            select="current-group() ! fs/f[@name = 'misc'] ! tokenize(normalize-space((*/@value, .)[1]), '\|')"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:for-each-group select="$links" group-adjacent="let $n := position() return $numbers[$n]">
      <xsl:sequence select="bridge:sentence(current-group(), position(), $misc)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The links of the chain of tokens. Each has its first "token", and a choice also has "paths" of tokens. -->
  <xsl:mode name="bridge:links" on-no-match="deep-skip"/>

  <xsl:template match="token | wordForm | wfAlt" mode="bridge:links">
    <xsl:sequence select="descendant-or-self::token ! map {'token': .}"/>
  </xsl:template>

  <xsl:template match="fsm" mode="bridge:links" as="map(*)*">
    <xsl:variable name="links" as="map(*)*" select="bridge:choices(.)"/>
    <xsl:sequence select="
      if (exists($links)) then $links else ud:first-reading(.)[self::token][string()] ! map {'token': .}"/>
  </xsl:template>

  <!--
    The links of a lattice of tokens, if TEI can hold it: where paths part, they meet again all at once. The best path
    through a recogniser's lattice says more than all its guesses without their scores, so that is not a choice.
  -->
  <xsl:function name="bridge:choices" as="map(*)*" cache="yes">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:if test="not($fsm/transition[token[not(string())] or @* except (@source, @target)])">
      <xsl:variable name="edges" as="map(*)*" select="ud:transition-edges($fsm/transition[token])"/>
      <xsl:variable name="stretches" as="map(*)*"
        select="lattice:stretches(sort($edges, (), function ($e) {$e?from}))"/>
      <xsl:variable name="links" as="map(*)*" select="$stretches ! bridge:choice(?edges, ?start)"/>
      <xsl:sequence select="if (count($links) eq count($stretches)) then $links else ()"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="bridge:choice" as="map(*)?">
    <xsl:param name="edges" as="map(*)+"/>
    <xsl:param name="start" as="xs:integer"/>
    <xsl:variable name="end" as="xs:integer" select="max($edges?to)"/>
    <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by($edges, 'from')"/>
    <xsl:choose>
      <xsl:when test="count($edges) eq 1">
        <xsl:sequence select="map {'token': $edges?tokens}"/>
      </xsl:when>
      <xsl:when test="lib:all-distinct($edges?from[. ne $start]) and lib:all-distinct($edges?to[. ne $end])">
        <xsl:variable name="paths" as="array(*)+" select="$leaving($start) ! array {bridge:onward(., $leaving)}"/>
        <xsl:if test="count($paths?*) eq count($edges)">
          <xsl:sequence select="map {'token': head($paths?*), 'paths': $paths}"/>
        </xsl:if>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="bridge:onward" as="element(token)*">
    <xsl:param name="edge" as="map(*)?"/>
    <xsl:param name="leaving" as="map(*)"/>
    <xsl:sequence select="if (exists($edge)) then ($edge?tokens, bridge:onward($leaving($edge?to), $leaving)) else ()"/>
  </xsl:function>

  <xsl:function name="bridge:sentence" as="map(*)">
    <xsl:param name="links" as="map(*)+"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="misc" as="map(xs:string, xs:string*)"/>
    <xsl:variable name="opener" as="element(token)" select="$links[1]?token"/>
    <xsl:variable name="lines" as="map(*)*" select="bridge:comment-lines($opener/@ts:sentence)"/>
    <xsl:variable name="comments" as="map(xs:string, xs:string)" select="bridge:comment-values($lines)"/>
    <xsl:variable name="words" as="map(*)+" select="bridge:words($links, 'u' || $number || '.w', $misc)"/>
    <xsl:variable name="speaker" as="xs:string" select="($comments?speaker, $comments?speaker_id, '')[1]"/>
    <xsl:variable name="keys" as="xs:string*"
      select="distinct-values($lines?key)[not(. = ($bridge:time-keys, 'global.columns'))]"/>
    <xsl:variable name="times" as="xs:decimal*" select="$words?('start', 'end'), bridge:commented-times($comments)"/>
    <xsl:sequence select="map {'number': $number, 'speaker': $speaker, 'opener': $opener, 'comments': $comments,
      'keys': $keys, 'start': min($times), 'end': max($times), 'words': $words}"/>
  </xsl:function>

  <xsl:function name="bridge:words" as="map(*)+">
    <xsl:param name="links" as="map(*)+"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:param name="misc" as="map(xs:string, xs:string*)"/>
    <xsl:variable name="tokens" as="element(token)+" select="$links?token"/>
    <xsl:for-each select="$links">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="first" as="element(token)" select="?token"/>
      <xsl:variable name="last" as="element(token)" select="if (exists(?paths)) then ?paths[1]?*[last()] else $first"/>
      <xsl:variable name="next" as="element(token)?" select="$tokens[$n + 1]"/>
      <xsl:variable name="items" as="xs:string*"
        select="($first | $last) ! (@ts:misc ! tokenize(., '\|'), $misc(generate-id()))"/>
      <xsl:variable name="paths" as="array(*)*" select="
        ?paths ! array {bridge:words(?* ! map {'token': .}, $prefix || $n || '.' || position() || '.', map {})}"/>
      <xsl:variable name="start" as="xs:decimal?"
        select="if (exists($items)) then min(bridge:seconds($items, 'AlignBegin=')) else ()"/>
      <xsl:variable name="end" as="xs:decimal?"
        select="if (exists($items)) then max(bridge:seconds($items, 'AlignEnd=')) else ()"/>
      <xsl:sequence select="map {
        'token': $first, 'id': bridge:tei-id($first, $prefix || $n), 'paths': $paths, 'start': $start, 'end': $end,
        'spaced': $next and not(ud:is-joined($last, $next)),
        'shows-join': $next and not($next/@join = ('left', 'both', 'overlap'))}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The words of sentences, with those of their choices in place of these. -->
  <xsl:function name="bridge:all-words" as="map(*)*">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:sequence select="$sentences?words ! (if (exists(?paths)) then ?paths?* else .)"/>
  </xsl:function>

  <!-- A token keeps its id. One that has none, or one that a reader has made up, gets the id of its $place. -->
  <xsl:function name="bridge:tei-id" as="xs:string">
    <xsl:param name="token" as="element(token)"/>
    <xsl:param name="place" as="xs:string"/>
    <xsl:sequence select="
      if (not(ud:is-generated-id($token/@xml:id)) and bridge:is-free($token/@xml:id)) then string($token/@xml:id)
      else if (id($place, $token)) then $place || '.new'
      else $place"/>
  </xsl:function>

</xsl:stylesheet>
