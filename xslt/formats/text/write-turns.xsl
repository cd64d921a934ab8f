<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the score to turns, in the order of the page (from-tei.xsl). A turn is a map:

    annotation, label, number
    kept          its entry in xenoData
    start, end    seconds, where the transcript has them; "span" has both, estimated if need be
    head, tail    the forms (lib/turns/stamps.xsl) of what stands before and after its words
    brackets      those of an event
    asides        the turns that stand within it, by the id of their first point

  It has no entry for what it lacks, as a long transcript has all its turns in memory.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:txt="urn:tei-spoken:private:text"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="txt:turns" as="map(*)*">
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="by-tier" as="map(*)" select="ts:intervals($page?score)"/>
    <xsl:variable name="intervals" as="map(*)*"
      select="($page?tiers ! $by-tier(@id))[txt:is-turn(?annotation, $page)]"/>
    <xsl:variable name="sorted" as="map(*)*" select="txt:sorted($intervals, $page)"/>
    <xsl:variable name="inner" as="map(*)*" select="$sorted[txt:kept(?annotation, $page)/@aside]"/>
    <xsl:variable name="hosts" as="map(xs:string, xs:string)"
      select="if (exists($inner)) then txt:hosts($sorted?annotation[not(txt:kept(., $page)/@aside)]) else map {}"/>
    <xsl:variable name="asides" as="map(xs:string, map(*)+)" select="map:merge(
      $inner[$hosts(string(?start-point))] ! map:entry(?start-point, txt:aside(txt:turn(., $page))),
      map {'duplicates': 'combine'})"/>
    <xsl:iterate select="$sorted[not($hosts(string(?start-point)) and txt:kept(?annotation, $page)/@aside)]">
      <xsl:param name="last-label" as="xs:string?" select="()"/>
      <xsl:variable name="turn" as="map(*)" select="txt:turn(., $page)"/>
      <xsl:variable name="id" as="xs:string" select="?annotation/@id"/>
      <xsl:variable name="own-asides" as="map(*)*"
        select="?annotation/tei:anchor ! lib:target(@synch)[$hosts(.) = $id] ! map:entry(., $asides(.))[exists(?*)]"/>
      <xsl:sequence select="map:merge(($turn, txt:forms($turn, $last-label, $page),
        if (exists($own-asides)) then map {'asides': map:merge($own-asides)} else ()))"/>
      <xsl:next-iteration>
        <xsl:with-param name="last-label" select="($turn?label, $last-label)[1]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="txt:kept" as="element(turn)?">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:sequence select="if ($page?is-own) then lib:kept($page?tei, 'text', $annotation/@id)[self::turn][1] else ()"/>
  </xsl:function>

  <!-- An action of Simple EXMARaLDA may stand in the turn of its utterance. -->
  <xsl:function name="txt:is-turn" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:sequence select="not($page?within-turns ! .($annotation/@id))
      and ($page?is-typed or lib:says-something($annotation))"/>
  </xsl:function>

  <!-- By time; at one time by the order of the points, and then events come before speech. -->
  <xsl:function name="txt:sorted" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="ids" as="xs:string*" select="lib:kept($page?tei, 'text')[self::order] ! tokenize(@ids)"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)" select="map:merge($ids ! map:entry(., position()))"/>
    <xsl:variable name="by-time" as="map(*)*">
      <xsl:perform-sort select="$intervals">
        <xsl:sort select="?start"/>
        <xsl:sort select="?start-point[$page?is-typed] ! $page?ranks(.)"/>
        <xsl:sort select="?annotation/../@role eq 'speech'"/>
      </xsl:perform-sort>
    </xsl:variable>
    <!-- What the source's order does not know stays behind the turn that it follows in time. -->
    <xsl:for-each-group select="$by-time" group-starting-with=".[map:contains($places, ?annotation/@id)]">
      <xsl:sort select="$places(?annotation/@id)"/>
      <xsl:sequence select="current-group()"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="txt:turn" as="map(*)">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="annotation" as="element(ts:annotation)" select="$interval?annotation"/>
    <xsl:variable name="kept" as="element(turn)?" select="txt:kept($annotation, $page)"/>
    <xsl:variable name="is-bracketed" as="xs:boolean" select="turn:is-bracketed(normalize-space($annotation))"/>
    <xsl:variable name="is-bare-event" as="xs:boolean"
      select="$annotation/../@role = $lib:event-roles and not($is-bracketed)"/>
    <!-- Brackets without a label show a noise that is nobody's. -->
    <xsl:variable name="is-noise" as="xs:boolean"
      select="$is-bracketed and txt:is-nobodys($annotation/..) and not($page?names-all)"/>
    <xsl:map>
      <xsl:sequence select="map {'annotation': $annotation, 'span': ($interval?start, $interval?end)}"/>
      <xsl:sequence select="$kept ! map {'kept': .}"/>
      <xsl:sequence select="$page[?is-own]?tei ! id($annotation/@id, .)/@n ! map {'number': string()}"/>
      <xsl:sequence select="if ($is-noise) then () else $page?labels($annotation/../@id) ! map {'label': .}"/>
      <xsl:sequence select="$interval?start-point ! $page?points(.) ! map {'start': .}"/>
      <xsl:sequence select="$interval?end-point ! $page?points(.) ! map {'end': .}"/>
      <xsl:sequence select="($kept/@brackets, if ($is-bare-event) then '[]' else ())[1] ! map {'brackets': string()}"/>
    </xsl:map>
  </xsl:function>

  <!-- By the id of a point, that of the first turn with an anchor at it. Only an aside asks. -->
  <xsl:function name="txt:hosts" as="map(xs:string, xs:string)">
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:sequence
      select="map:merge($annotations ! tei:anchor ! map:entry(string(lib:target(@synch)), string(../@id)))"/>
  </xsl:function>

  <xsl:function name="txt:aside" as="map(*)">
    <xsl:param name="turn" as="map(*)"/>
    <xsl:sequence
      select="map:merge(($turn, map {'head': string($turn?kept/@head), 'tail': string($turn?kept/@tail)}))"/>
  </xsl:function>

  <!-- The head and tail that a turn had, or else the usual ones, as far as they suit it now. -->
  <xsl:function name="txt:forms" as="map(xs:string, xs:string)">
    <xsl:param name="turn" as="map(*)"/>
    <xsl:param name="last-label" as="xs:string?"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="model" as="element()" select="($turn?kept[not(@aside)], $page?dialect)[1]"/>
    <xsl:variable name="head" as="xs:string" select="string($model/@head)"/>
    <xsl:variable name="label-form" as="xs:string" select="($page?dialect/@label, '@: ')[1]"/>
    <xsl:variable name="has-times" as="xs:boolean" select="txt:can-spell($head, $turn)"/>
    <xsl:variable name="is-implied" as="xs:boolean" select="not(contains($head, '@')) and $turn?label = $last-label"/>
    <!-- The tier "speech" has what came before the first label. -->
    <xsl:variable name="is-nameless" as="xs:boolean" select="empty($turn?label)
      or $page?is-typed and not($last-label or $turn?annotation/../@speaker or $page?names-all)"/>
    <xsl:map>
      <xsl:map-entry key="'head'" select="
        if ($is-nameless or $is-implied) then (if ($has-times) then txt:without-label($head) else '')
        else if (not($has-times)) then $label-form
        else if (contains($head, '@')) then $head
        else $head || $label-form"/>
      <xsl:map-entry key="'tail'"
        select="if (txt:can-spell(string($model/@tail), $turn)) then string($model/@tail) else ''"/>
    </xsl:map>
  </xsl:function>

  <xsl:function name="txt:paragraph" as="xs:string">
    <xsl:param name="turn" as="map(*)"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="words" as="xs:string">
      <xsl:value-of>
        <xsl:apply-templates select="$turn?annotation" mode="ts:to-text">
          <xsl:with-param name="page" select="$page" tunnel="yes"/>
          <xsl:with-param name="asides" select="($turn?asides, map {})[1]" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:value-of>
    </xsl:variable>
    <xsl:variable name="half" as="xs:integer" select="string-length($turn?brackets) idiv 2"/>
    <xsl:variable name="body" as="xs:string" select="substring($turn?brackets, 1, $half)
      || txt:lines(txt:with-exmaralda-parts($words, $turn?annotation, $page), $turn, $page)
      || substring($turn?brackets, $half + 1)"/>
    <xsl:variable name="head" as="xs:string" select="txt:spelled($turn?head, $turn)"/>
    <xsl:variable name="tail" as="xs:string" select="txt:spelled($turn?tail, $turn)"/>
    <xsl:sequence select="if ($body or $tail) then $head || $body || $tail else replace($head, '[ \n]+$', '')"/>
  </xsl:function>

  <!-- Coding software takes each line for a paragraph, so a turn has only one, unless it was typed with more. -->
  <xsl:function name="txt:lines" as="xs:string">
    <xsl:param name="words" as="xs:string"/>
    <xsl:param name="turn" as="map(*)"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="lines" as="xs:string*" select="txt:filled-lines($words)"/>
    <xsl:variable name="indent" as="xs:string" select="string($page?dialect/@indent)"/>
    <xsl:sequence select="string-join((head($lines),
      tail($lines) ! (if (txt:must-join(., $turn, $page)) then ' ' else '&#10;' || $indent, .)))"/>
  </xsl:function>

  <xsl:function name="txt:filled-lines" as="xs:string*">
    <xsl:param name="words" as="xs:string"/>
    <xsl:sequence select="
      if ($words eq normalize-space($words)) then $words
      else tokenize($words, '[\r\n]')[normalize-space()] ! lib:stripped(.)"/>
  </xsl:function>

  <xsl:function name="txt:must-join" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:param name="turn" as="map(*)"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:sequence select="not($page?is-own) or $turn?brackets or $page?dialect/@name = 'exmaralda'
      or turn:head($line)[?style = ('colon', 'tab', 'tight', 'brackets')]?name = $page?labels?*"/>
  </xsl:function>

</xsl:stylesheet>
