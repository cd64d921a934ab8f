<?xml version="1.0" encoding="UTF-8"?>
<!--
  What TEI says by markup and a tool can hold only as a tier. A writer of tiers passes its transcript through
  lib:with-implied-tiers, and then finds these kinds as ordinary spans:

    shift                 a tier for each feature
    language, notation    of an utterance
    note, writing         within an utterance, from whose text they are taken
    event                 what someone else does within an utterance, in a tier of that person
    aside                 a note between utterances

  An element that becomes a tier stands whole in its span, so that ts:render and the report of losses still see it.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:imply="urn:tei-spoken:private:implied"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="additions.xsl"/>
  <xsl:include href="shifts.xsl"/>
  <xsl:include href="blocks.xsl"/>
  <xsl:include href="rules.xsl"/>

  <xsl:function name="lib:with-markup-as-tiers" as="element(TEI)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="kinds" as="xs:string*"/>
    <xsl:variable name="body" as="element()*" select="$tei/text/body"/>
    <xsl:variable name="candidates" as="node()*" select="
      $body//shift | $body//note | $body//writing | $body//vocal | $body//kinesic | $body//incident
      | $body//u/@notation | (if ($kinds = 'language') then imply:other-languages($tei) else ())"/>
    <xsl:variable name="found" as="node()*"
      select="outermost($candidates[imply:kind(.) = $kinds][not(imply:has-rule-of-user(.))])"/>
    <xsl:sequence select="if ($found) then imply:with-tiers($tei, $found) else $tei"/>
  </xsl:function>

  <xsl:function name="imply:with-tiers" as="element(TEI)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="found" as="node()+"/>
    <xsl:variable name="own" as="node()*" select="$found[imply:kind(.) = ('language', 'notation', 'note', 'writing')]"/>
    <xsl:variable name="additions" as="map(*)*"
      select="lib:shift-spans($tei, $found[self::shift]), imply:spans($own)"/>
    <xsl:variable name="independent" as="map(*)*"
      select="imply:event-spans($found[imply:kind(.) eq 'event']), imply:aside-spans($found[self::note] except $own)"/>
    <xsl:variable name="changed" as="document-node()">
      <xsl:document>
        <xsl:apply-templates select="$tei" mode="imply:tiers">
          <xsl:with-param name="found" select="map:merge($found ! map:entry(generate-id(), true()))" tunnel="yes"/>
          <xsl:with-param name="additions" select="lib:additions-by-block($additions)" tunnel="yes"/>
          <xsl:with-param name="independent" select="$independent" tunnel="yes"/>
          <xsl:with-param name="new-tiers" tunnel="yes"
            select="lib:added-tiers($additions) ! imply:with-guessed-parent(.), imply:independent-tiers($independent)"/>
        </xsl:apply-templates>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$changed/TEI"/>
  </xsl:function>

  <xsl:function name="imply:kind" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:apply-templates select="$node" mode="imply:kind"/>
  </xsl:function>

  <xsl:mode name="imply:kind" on-no-match="deep-skip"/>

  <xsl:template match="shift[@synch][imply:shifted(.)]" mode="imply:kind" as="xs:string">shift</xsl:template>
  <xsl:template match="@xml:lang" mode="imply:kind" as="xs:string">language</xsl:template>
  <xsl:template match="@notation" mode="imply:kind" as="xs:string">notation</xsl:template>
  <xsl:template match="u//note | u//writing" mode="imply:kind" as="xs:string">{local-name()}</xsl:template>

  <xsl:template match="body/note[normalize-space()] | div/note[normalize-space()]" mode="imply:kind"
    as="xs:string?">
    <xsl:sequence select="imply:neighbouring-part(.) ! 'aside'"/>
  </xsl:template>

  <xsl:template match="u//*[@who ne ancestor::annotationBlock/@who][not(self::shift or self::note)]"
    mode="imply:kind" priority="1" as="xs:string">event</xsl:template>

  <!-- Released TEI from FOLKER has the ends of a manner of speaking as notes. They are notation. -->
  <xsl:template match="note[@type = 'manner'][@subtype] | span//*" mode="imply:kind" priority="2"/>

  <!-- The languages of the utterances in those tiers in which one differs from that of the tier or the text. -->
  <xsl:function name="imply:other-languages" as="attribute()*">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:for-each-group select="$tei/text/body//u[@xml:lang or ../@xml:lang]" group-by="string(../@ana) || @ana">
      <xsl:variable name="of-tier" as="xs:string?" select="id(lib:tier-id(.)) ! lib:tier-term(., 'language')"/>
      <xsl:variable name="usual" as="xs:string"
        select="string((lib:language-tag($of-tier), $tei/text/@xml:lang, $tei/@xml:lang)[1])"/>
      <xsl:variable name="languages" as="attribute()*" select="current-group() ! (@xml:lang, ../@xml:lang)[1]"/>
      <xsl:sequence select="if ($languages != $usual) then $languages else ()"/>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    A span stands at its utterance. But a tool may cut an utterance at its anchors, and then the span lies between the
    two that are round what it was made of. What falls on one place shares a span.
  -->
  <xsl:function name="imply:spans" as="map(*)*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:for-each-group select="$nodes" group-by="lib:tier-id(imply:utterance-of(.)), imply:type(.)" composite="yes">
      <xsl:variable name="utterances" as="element(u)*" select="current-group()/imply:utterance-of(.)"/>
      <xsl:variable name="is-timed" as="xs:boolean" select="
        $utterances[not(@xml:id)] or lib:tier-term(id(current-grouping-key()[1]), 'unit') = 'segment'"/>
      <xsl:for-each-group select="current-group()" composite="yes"
        group-by="generate-id(imply:utterance-of(.)), if ($is-timed) then imply:stretch(.)?from else ''">
        <xsl:variable name="u" as="element(u)" select="imply:utterance-of(.)"/>
        <xsl:variable name="place" as="map(*)"
          select="if ($is-timed) then imply:stretch(.) else map {'from': '#' || $u/@xml:id, 'to': '#' || $u/@xml:id}"/>
        <xsl:sequence select="map {
          'u': $u, 'type': imply:type(.), 'span': imply:span(current-group(), $place),
          'relation': if ($is-timed) then 'inclusion' else 'association'}"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="imply:utterance-of" as="element(u)">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="($node/ancestor::u[1], $node/../u)[1]"/>
  </xsl:function>

  <xsl:function name="imply:type" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="lib:token(($node/self::note/@type, imply:kind($node))[1])"/>
  </xsl:function>

  <!-- The points "from" and "to" which a node lies in its utterance. -->
  <xsl:function name="imply:stretch" as="map(xs:string, xs:string)">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="u" as="element(u)" select="imply:utterance-of($node)"/>
    <xsl:variable name="anchors" as="element(anchor)*" select="$u[$node/self::*]//anchor[@synch][not(@type)]"/>
    <xsl:variable name="from" as="attribute()"
      select="($anchors[. &lt;&lt; $node][@synch ne $u/../@end][last()]/@synch, $u/../@start)[1]"/>
    <xsl:variable name="to" as="attribute()" select="($anchors[. >> $node][@synch ne $from]/@synch, $u/../@end)[1]"/>
    <xsl:sequence select="map {'from': string($from), 'to': string($to)}"/>
  </xsl:function>

  <xsl:function name="imply:span" as="element(span)">
    <xsl:param name="nodes" as="node()+"/>
    <xsl:param name="place" as="map(*)"/>
    <span from="{$place?from}" to="{$place?to}">
      <xsl:for-each select="$nodes">
        <xsl:text>{if (position() gt 1) then '; ' else ''}{if (self::*) then '' else .}</xsl:text>
        <xsl:copy select="self::*">
          <xsl:attribute name="lib:implied" select="true()"/>
          <xsl:sequence select="@*, node()"/>
        </xsl:copy>
      </xsl:for-each>
    </span>
  </xsl:function>

  <!-- The transcript has not said that the tier depends on the speech, so nothing is lost with that. -->
  <xsl:function name="imply:with-guessed-parent" as="element(ts:tier)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <ts:tier parent-source="guessed"><xsl:sequence select="$tier/@*"/></ts:tier>
  </xsl:function>

</xsl:stylesheet>
