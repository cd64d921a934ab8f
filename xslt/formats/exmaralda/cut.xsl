<?xml version="1.0" encoding="UTF-8"?>
<!--
  Cuts an annotation into events: at its anchors, and round each word that has annotations or times of its own. A space
  stays with the word before it, and a silence between two words is an empty event, so that the chain is unbroken.

  An event is an interval (lib/from-tei/intervals.xsl) with its "text" and its "number" in the annotation. A place in
  the text is the number of characters "at" which it stands.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The rendered text shows where each word is, whatever signs the notation has put in and round it. -->
  <xsl:template match="tei:w[exb:is-marked(.)] | tei:pc[exb:is-marked(.)]" mode="ts:render" as="node()+"
    use-when="$lib:has-markup">
    <exb:word-start ids="{@xml:id, generate-id()}"/>
    <xsl:next-match/>
    <exb:word-end/>
  </xsl:template>

  <xsl:function name="exb:is-marked" as="xs:boolean" use-when="$lib:has-markup">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="exb:has-analyses(root($token)) and not($token/ancestor::tei:w)"/>
  </xsl:function>

  <xsl:function name="exb:has-analyses" as="xs:boolean" cache="yes" use-when="$lib:has-markup">
    <xsl:param name="root" as="node()"/>
    <xsl:sequence select="$lib:wants-word-tiers
      or exists($root//tei:w[@norm or @lemma or @pos or @msd or @ana or tei:m or lib:spans-at(.)])
      or exists($root//tei:anchor[@type = 'word'])"/>
  </xsl:function>

  <!--
    A map of the "events" of an interval, and of the "words" in it, each with the extent of its events. $words are the
    intervals of the words to cut at, by their ids.
  -->
  <xsl:function name="exb:cut" as="map(*)">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="words" as="map(xs:string, map(*))"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="text" as="xs:string" select="string($interval?annotation)"/>
    <xsl:variable name="marks" as="map(*)*" select="exb:marks($interval?annotation)"/>
    <xsl:variable name="places" as="map(*)*" select="exb:word-places($marks, $words, $text)"/>
    <xsl:variable name="timed" as="map(*)*" select="
      $marks[lib:is-boundary(?node)] ! exb:boundary(exb:after-spaces($text, ?at), lib:target(?node/@synch), $ranks),
      $places ! (exb:boundary(?before, ?start-point, $ranks), exb:boundary(?after, ?end-point, $ranks))"/>
    <xsl:variable name="in-order" as="map(*)*" select="sort($timed, (), function ($each) {$each?at, $each?time})"/>
    <xsl:variable name="kept" as="map(*)*" select="lib:advancing($in-order, $interval?start, $interval?end)"/>
    <xsl:variable name="boundaries" as="map(*)+" select="exb:with-ranks((
      map {'at': 0, 'time': $interval?start, 'point': $interval?start-point},
      sort(($kept, exb:untimed-boundaries($places, $kept, $interval, $text)), (), function ($each) {$each?at}),
      map {'at': string-length($text), 'time': $interval?end, 'point': $interval?end-point}))"/>
    <xsl:variable name="events" as="map(*)+" select="
      for-each-pair($boundaries, tail($boundaries), exb:event-between(?, ?, $text))
      ! map:merge((., map {'annotation': $interval?annotation, 'number': position()}))"/>
    <xsl:sequence select="map {'events': $events, 'words': exb:word-extents($places, $events)}"/>
  </xsl:function>

  <!-- Each element in an annotation, as its "node" and its place. -->
  <xsl:function name="exb:marks" as="map(*)*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:iterate select="$annotation/node()">
      <xsl:param name="at" as="xs:integer" select="0"/>
      <xsl:sequence select="self::* ! map {'node': ., 'at': $at}"/>
      <xsl:next-iteration>
        <xsl:with-param name="at" select="$at + string-length()"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!--
    For each word, its "annotation" and the points that it has of its own. Its letters run "from" one place "to"
    another; with the signs that cling to it and its space, it runs from "before" to "after".
  -->
  <xsl:function name="exb:word-places" as="map(*)*">
    <xsl:param name="marks" as="map(*)*"/>
    <xsl:param name="words" as="map(xs:string, map(*))"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="found" as="map(*)*" select="for-each-pair(
      $marks[?node/self::exb:word-start], $marks[?node/self::exb:word-end], function ($start, $end) {
        (tokenize($start?node/@ids) ! $words(.))[1] ! map:merge((map {'from': $start?at, 'to': $end?at}, .))})"/>
    <xsl:variable name="starts" as="xs:integer*"
      select="for-each-pair((0, $found?to), $found?from, exb:before-signs($text, ?, ?))"/>
    <xsl:variable name="limits" as="xs:integer+" select="tail($starts), string-length($text)"/>
    <xsl:for-each select="$found">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="rest" as="xs:string" select="substring($text, ?to + 1, $limits[$i] - ?to)"/>
      <xsl:variable name="other" as="xs:string" select="replace($rest, '^\S+\s*|^\s+', '', 's')"/>
      <xsl:sequence select="map:merge((., map {
        'before': $starts[$i], 'after': $limits[$i] - string-length($other),
        'is-followed': matches($other, '[\p{L}\p{N}(•]')}))"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Where a word begins with the signs before it, as far as they do not touch the word that has its $last-end. -->
  <xsl:function name="exb:before-signs" as="xs:integer">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="last-end" as="xs:integer"/>
    <xsl:param name="from" as="xs:integer"/>
    <xsl:variable name="between" as="xs:string*"
      select="tokenize(substring($text, $last-end + 1, $from - $last-end), '\s')"/>
    <xsl:sequence select="
      if ($last-end eq 0 or count($between) gt 1) then $from - string-length($between[last()]) else $from"/>
  </xsl:function>

  <xsl:function name="exb:after-spaces" as="xs:integer">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="at" as="xs:integer"/>
    <xsl:sequence select="
      if (substring($text, $at + 1, 1) = (' ', '&#9;', '&#10;')) then exb:after-spaces($text, $at + 1) else $at"/>
  </xsl:function>

  <xsl:function name="exb:boundary" as="map(*)?">
    <xsl:param name="at" as="xs:integer"/>
    <xsl:param name="point" as="xs:string?"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:sequence select="$point ! $ranks(.) ! map {'at': $at, 'time': ., 'point': $point}"/>
  </xsl:function>

  <!-- A word begins an event, and so does a pause or the like after it, unless the word would lose a time by that. -->
  <xsl:function name="exb:untimed-boundaries" as="map(*)*">
    <xsl:param name="places" as="map(*)*"/>
    <xsl:param name="timed" as="map(*)*"/>
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="taken" as="map(xs:integer, xs:boolean)"
      select="map:merge((exb:after-spaces($text, 0), 0, string-length($text), $timed?at) ! map:entry(., true()))"/>
    <xsl:variable name="wanted" as="xs:integer*" select="
      head($places)[empty(?start-point)]?before, tail($places)?before, $places[?is-followed][empty(?end-point)]?after"/>
    <xsl:if test="$interval?start lt $interval?end">
      <xsl:sequence select="distinct-values($wanted)[not($taken(.))] ! map {'at': .}"/>
    </xsl:if>
  </xsl:function>

  <!-- A boundary without a time needs a rank, for its place among the items of the timeline. -->
  <xsl:function name="exb:with-ranks" as="map(*)+">
    <xsl:param name="boundaries" as="map(*)+"/>
    <xsl:sequence select="
      for-each-pair($boundaries, lib:interpolated($boundaries ! (?time, '')[1]), map:put(?, 'time', ?))"/>
  </xsl:function>

  <xsl:function name="exb:event-between" as="map(*)">
    <xsl:param name="start" as="map(*)"/>
    <xsl:param name="end" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="from" as="xs:integer" select="exb:after-spaces($text, $start?at)"/>
    <xsl:sequence select="map {'at': $start?at, 'text': substring($text, $from + 1, $end?at - $from),
      'start': $start?time, 'start-point': $start?point, 'end': $end?time, 'end-point': $end?point}"/>
  </xsl:function>

  <!-- One sweep finds the event in which each word begins, and that in which it ends. -->
  <xsl:function name="exb:word-extents" as="map(*)*">
    <xsl:param name="places" as="map(*)*"/>
    <xsl:param name="events" as="map(*)+"/>
    <xsl:variable name="letters" as="map(*)*"
      select="$places ! (map {'at': ?from}, map {'at': max((?from, ?to - 1))})"/>
    <xsl:variable name="hosts" as="map(*)*">
      <xsl:for-each-group select="sort(($events, $letters), (), function ($each) {$each?at})"
        group-starting-with=".[exists(?text)]">
        <xsl:sequence select="tail(current-group()) ! current()"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each select="$places">
      <xsl:variable name="i" as="xs:integer" select="2 * position()"/>
      <xsl:variable name="first" as="map(*)" select="$hosts[$i - 1]"/>
      <xsl:variable name="last" as="map(*)" select="$hosts[$i]"/>
      <xsl:sequence select="map {'annotation': ?annotation,
        'start': $first?start, 'start-point': $first?start-point, 'end': $last?end, 'end-point': $last?end-point}"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
