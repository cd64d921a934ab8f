<?xml version="1.0" encoding="UTF-8"?>
<!--
  An annotation as the words between which a line or a cue may end. A word is a map:

    gap           the spaces, anchors and tags before it; a <space/> or <break/> is where it may be broken
    nodes         its text, with the anchors and tags in it
    text          its text alone
    from, to      how many characters come before it, and up to its end
    start, end    milliseconds
    is-timed      true if an anchor gives its end; else that is estimated by the number of characters
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The last item has no text, and only the gap after the last word. -->
  <xsl:function name="cue:words" as="map(*)+">
    <xsl:param name="cue" as="map(*)"/>
    <xsl:param name="times" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="atoms" as="node()*">
      <break/>
      <xsl:for-each select="$cue?annotation/node()">
        <xsl:sequence select="if (self::text()) then cue:atoms(.) else ."/>
      </xsl:for-each>
      <break/>
    </xsl:variable>
    <xsl:variable name="runs" as="map(*)+">
      <xsl:for-each-group select="$atoms" group-adjacent="boolean(self::text() or @verbatim)">
        <xsl:sequence select="
          map {'nodes': current-group(), 'is-gap': exists(current-group()[self::space or self::break])}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="words" as="map(*)+">
      <xsl:for-each-group select="$runs" group-starting-with=".[?is-gap]">
        <xsl:variable name="nodes" as="node()*" select="tail(current-group())?nodes"/>
        <xsl:sequence select="map {'gap': ?nodes, 'nodes': $nodes, 'text': string-join($nodes)}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="cue:timed(cue:measured($words), $cue, $times)"/>
  </xsl:function>

  <!-- Chinese and Japanese may be broken before any character, though not between one and its punctuation. -->
  <xsl:variable name="cue:ideograph" as="xs:string" static="yes" select="
    '[（「『【《“]*[&#x3041;-&#x30FA;&#x3400;-&#x9FFF;&#x20000;-&#x3FFFF;][ぁぃぅぇぉっゃゅょァィゥェォッャュョー々]*'"/>

  <xsl:function name="cue:atoms" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <!-- Punctuation that a space sets off, as in French, stays with its word. -->
    <xsl:analyze-string select="$text" _regex="\s+([.,;:!?…»]+)|(\s+)|{$cue:ideograph}">
      <xsl:matching-substring>
        <xsl:choose>
          <xsl:when test="regex-group(1)">{' ' || regex-group(1)}</xsl:when>
          <xsl:when test="regex-group(2)"><space/></xsl:when>
          <xsl:otherwise><break/>{.}</xsl:otherwise>
        </xsl:choose>
      </xsl:matching-substring>
      <xsl:non-matching-substring>
        <xsl:choose>
          <xsl:when test="string-length() le $cue:width">{.}</xsl:when>
          <xsl:otherwise><xsl:sequence select="cue:chopped(.)"/></xsl:otherwise>
        </xsl:choose>
      </xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- What is longer than a line, as a clause of Thai is, may be broken after every few letters. -->
  <xsl:function name="cue:chopped" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" regex=".{{1,4}}[\p{{M}}\p{{P}}]*">
      <xsl:matching-substring>
        <xsl:if test="position() gt 1"><break/></xsl:if>
        <xsl:value-of select="."/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="cue:measured" as="map(*)+">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:iterate select="$words">
      <xsl:param name="reached" as="xs:integer" select="0"/>
      <xsl:variable name="from" as="xs:integer" select="if (?gap[self::space]) then $reached + 1 else $reached"/>
      <xsl:variable name="to" as="xs:integer" select="$from + string-length(?text)"/>
      <xsl:sequence select="map:put(., 'from', $from) => map:put('to', $to)"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="$to"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="cue:timed" as="map(*)+">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="cue" as="map(*)"/>
    <xsl:param name="times" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="given" as="map(*)+">
      <xsl:for-each select="$words">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="anchors" as="element()*" select="$words[$i - 1] ! cue:final-anchors(?nodes), ?gap[@synch]"/>
        <xsl:variable name="known" as="xs:integer*"
          select="$anchors ! $times(@synch)[. ge $cue?start and . le $cue?end]"/>
        <xsl:sequence select="map {'offset': ?from, 'times':
          if ($i eq 1) then cue:edge($cue?start, max($known))
          else if ($i eq last()) then cue:edge($cue?end, min($known))
          else $known}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="gaps" as="map(*)+" select="cue:estimated($given)"/>
    <xsl:for-each select="$words">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="start" as="xs:integer" select="max($gaps[$i]?times)"/>
      <xsl:sequence select="map:merge((., map {'start': $start, 'end': max(($start, min($gaps[$i + 1]?times))),
        'is-timed': exists($given[$i + 1]?times)}))"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A word's end may be anchored before its punctuation. -->
  <xsl:function name="cue:final-anchors" as="element()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:if test="tail($nodes)">
      <xsl:for-each-group select="$nodes" group-starting-with="text()[matches(., '\w')]">
        <xsl:if test="position() eq last()">
          <xsl:sequence select="current-group()[@synch]"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:if>
  </xsl:function>

  <!-- An utterance is shown from its start to its end, but not through a long silence before or after its words. -->
  <xsl:function name="cue:edge" as="xs:integer">
    <xsl:param name="of-utterance" as="xs:integer"/>
    <xsl:param name="of-word" as="xs:integer?"/>
    <xsl:sequence select="if (abs($of-utterance - $of-word) ge $cue:long-pause) then $of-word else $of-utterance"/>
  </xsl:function>

  <!-- Gives the gaps without "times" one that is in proportion to their "offset". -->
  <xsl:function name="cue:estimated" as="map(*)+">
    <xsl:param name="gaps" as="map(*)+"/>
    <xsl:variable name="timed" as="map(*)+" select="$gaps[exists(?times)]"/>
    <xsl:for-each-group select="$gaps" group-starting-with=".[exists(?times)]">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="from" as="map(*)" select="."/>
      <xsl:variable name="to" as="map(*)" select="($timed[$i + 1], .)[1]"/>
      <xsl:variable name="start" as="xs:integer" select="max($from?times)"/>
      <xsl:variable name="length" as="xs:integer" select="min($to?times) - $start"/>
      <xsl:variable name="characters" as="xs:integer" select="max((1, $to?offset - $from?offset))"/>
      <xsl:sequence select="
        ., tail(current-group()) ! map {'times': $start + $length * (?offset - $from?offset) idiv $characters}"/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
