<?xml version="1.0" encoding="UTF-8"?>
<!-- The tokens of an utterance, and their times. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Of a choice, only the first alternative counts. -->
  <xsl:function name="lib:tokens" as="element()*">
    <xsl:param name="parent" as="element()"/>
    <xsl:sequence select="lib:atoms($parent)[self::tei:w or self::tei:pc]"/>
  </xsl:function>

  <!-- The tokens in an element, and the anchors, pauses and events between them. -->
  <xsl:function name="lib:atoms" as="element()*">
    <xsl:param name="parent" as="element()"/>
    <xsl:apply-templates select="$parent/*" mode="lib:atoms"/>
  </xsl:function>

  <xsl:mode name="lib:atoms" on-no-match="shallow-skip"/>

  <xsl:template mode="lib:atoms" as="element()"
    match="tei:w | tei:pc | tei:anchor | tei:pause | tei:gap | tei:vocal | tei:kinesic | tei:incident">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:choice" mode="lib:atoms" as="element()*">
    <xsl:apply-templates select="*[1]" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:note" mode="lib:atoms"/>

  <!-- The letters of a token, a morpheme or a span, without any notation. -->
  <xsl:function name="lib:token-text" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="
      if ($lib:uncustomised and not($token/*)) then string($token)
      else lib:rendered-text($token//text()[not(parent::tei:desc or parent::tei:note)])"/>
  </xsl:function>

  <!--
    A map for each "token", with the "start" and "end" of its time as "when" elements. Either is missing where the
    transcript does not give it, and a "when" need not have a time: lib:when-time tells.
  -->
  <xsl:function name="lib:timed-tokens" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="timed" as="map(*)*"
      select="lib:timed-atoms($u)[?token/self::tei:w or ?token/self::tei:pc]"/>
    <xsl:sequence select="if (lib:item-line($u, 'wor')) then $timed ! lib:with-wor-times(.) else $timed"/>
  </xsl:function>

  <xsl:function name="lib:when-time" as="xs:decimal?">
    <xsl:param name="when" as="element()?"/>
    <xsl:sequence select="$when ! (if (@interval) then lib:number(@interval) else lib:origin-time(.))"/>
  </xsl:function>

  <xsl:function name="lib:origin-time" as="xs:decimal?">
    <xsl:param name="when" as="element()"/>
    <xsl:sequence select="if ($when is lib:timeline-origin($when/..)) then 0 else ()"/>
  </xsl:function>

  <xsl:function name="lib:timeline-origin" as="element()?" cache="yes">
    <xsl:param name="timeline" as="element()"/>
    <xsl:sequence select="($timeline/tei:when/@since)[1]/id(lib:target(.))"/>
  </xsl:function>

  <!--
    The same for tokens, pauses and events, by the anchors alone. Of what stands between two anchors, the first starts
    at one and the last ends at the other. Punctuation takes no time from the words beside it.
  -->
  <xsl:function name="lib:timed-atoms" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="atoms" as="element()*" select="lib:atoms($u)[not(self::tei:anchor) or lib:anchor-point(.)]"/>
    <xsl:variable name="points" as="element()*" select="$atoms[self::tei:anchor] ! id(lib:anchor-point(.))"/>
    <xsl:for-each-group select="$u, $atoms" group-starting-with="tei:anchor">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="start" as="element()?" select="if ($n eq 1) then id(lib:start($u)) else $points[$n - 1]"/>
      <xsl:variable name="end" as="element()?" select="if ($n eq last()) then id(lib:end($u)) else $points[$n]"/>
      <xsl:variable name="members" as="element()*" select="tail(current-group())"/>
      <xsl:variable name="is-enclosed" as="xs:boolean" select="not($members[2] or $n = (1, last()) or $start is $end)"/>
      <xsl:variable name="spoken" as="element()*"
        select="if ($is-enclosed) then $members else $members[not(self::tei:pc)]"/>
      <xsl:variable name="first" as="element()?" select="$spoken[1]"/>
      <xsl:variable name="last" as="element()?" select="$spoken[last()]"/>
      <xsl:sequence select="$members ! map {
        'token': ., 'start': if (. is $first) then $start else (), 'end': if (. is $last) then $end else ()}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The anchor of a word has @corresp in place of @synch if the timeline does not have its points in order. -->
  <xsl:function name="lib:anchor-point" as="xs:string?">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:sequence select="$anchor ! lib:target(if (@synch) then @synch else self::*[@type = 'word']/@corresp)"/>
  </xsl:function>

  <!-- A map for each phone of a token's first tier of phones: its "text", its "node", and any "start" and "end". -->
  <xsl:function name="lib:phones" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="lib:spans-at($token)"/>
    <xsl:variable name="parts" as="element()*" select="$token/tei:m, $spans[lib:span-tier(.)?kind eq 'morpheme']"/>
    <xsl:variable name="phones" as="element()*"
      select="($spans, $parts ! lib:spans-at(.))[lib:span-tier(.)?kind eq 'phone']"/>
    <xsl:for-each select="$phones[.. is $phones[1]/..]">
      <xsl:sequence select="map {'text': lib:token-text(.), 'node': .,
        'start': id(lib:target(@from))/self::tei:when, 'end': id(lib:target(@to))/self::tei:when}"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
