<?xml version="1.0" encoding="UTF-8"?>
<!--
  Gives a transcription tier an event for each word, as in the corpora of INEL, so that lemmas, tags and glosses can
  stand below the words. Where the words are markup, the speech is cut at them. Where they are a tier of the source's,
  that becomes the transcription tier, and the utterances annotate it.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The intervals that each tier's events have, by the tier's id. A tier that is not written has no entry. -->
  <xsl:function name="exb:laid-out" as="map(xs:string, map(*)*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="word-tiers" as="element(ts:tier)*"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="lib:intervals($score, $ranks)"/>
    <xsl:variable name="round-words" as="map(xs:string, map(*)*)*">
      <xsl:apply-templates select="$word-tiers" mode="exb:words">
        <xsl:with-param name="intervals" select="$intervals"/>
        <xsl:with-param name="ranks" select="$ranks"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="done" as="xs:string*" select="$round-words ! map:keys(.), $word-tiers[@derived]/@id"/>
    <xsl:variable name="others" as="map(xs:string, map(*)*)*"
      select="$score/ts:tier[not(@id = $done)] ! map:entry(string(@id), exb:at-anchors($intervals(@id), $ranks))"/>
    <xsl:sequence select="ts:inform('word-events', 'The transcription tier has an event for each word. The parts and
      alternatives of a word are joined in one event, and the utterances annotate their words.',
      $word-tiers[not(@derived)][@role ne 'speech' or lib:descendant-tiers(.)/@relation = 'subdivision'])"/>
    <xsl:sequence select="map:merge(($round-words, $others))"/>
  </xsl:function>

  <!-- For each tier of speech, the first tier of its words. The tiers of a file $from-exmaralda keep their types. -->
  <xsl:function name="exb:word-tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="from-exmaralda" as="xs:boolean"/>
    <xsl:variable name="declared" as="element(ts:tier)*" select="
      if ($from-exmaralda or not($score/ts:tier/@role = 'annotation')) then ()
      else $score/ts:tier[*][exb:kind(.) = 'word'][not(exb:crosses-utterances(.))]"/>
    <xsl:for-each-group select="$score/ts:tier[@derived = 'tokens'][*], $declared"
      group-by="lib:annotated-speech(.)/@id">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- If an utterance begins or ends within a word, it could not annotate the words, and so it stays the speech. -->
  <xsl:function name="exb:crosses-utterances" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($tier/..)"/>
    <xsl:variable name="edges" as="map(*)*"
      select="lib:annotated-speech($tier) ! $intervals(@id) ! (?start, ?end) ! map {'start': .}"/>
    <xsl:variable name="in-order" as="map(*)*"
      select="sort(($edges, $intervals($tier/@id)), (), function ($each) {$each?start})"/>
    <xsl:sequence select="not(lib:is-symbolic($tier)) and true() = for-each-pair($in-order, tail($in-order),
      function ($this, $next) {empty($next?end) and $next?start lt $this?end})"/>
  </xsl:function>

  <!-- A transcript that goes back to EXMARaLDA without tokens is asked for no kinds; see pipeline/needs.xsl. -->
  <xsl:function name="exb:kind" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="($tier/@kind, lib:tier-kinds($tier/..)($tier/@id))[1]" use-when="$lib:has-kinds"/>
  </xsl:function>

  <xsl:function name="exb:at-anchors" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:sequence select="$intervals ! (
      if (not(?annotation/tei:anchor)) then .
      else exb:cut(., map {}, $ranks)?events[?text or ?annotation/../@role = 'speech'])"/>
  </xsl:function>

  <!-- A rule gives the intervals of the speech, of its words if they stay a tier, and of what depends on them. -->
  <xsl:mode name="exb:words" on-no-match="fail"/>

  <xsl:template match="ts:tier[@derived]" mode="exb:words" as="map(xs:string, map(*)*)+">
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:param name="ranks" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="speech" as="xs:string" select="lib:annotated-speech(.)/@id"/>
    <xsl:variable name="words" as="map(*)*" select="$intervals(@id)[exb:stands-alone(?annotation)]"/>
    <xsl:variable name="by-id" as="map(xs:string, map(*))" select="map:merge(
      for $word in $words return $word?annotation/(@id, @node) ! map:entry(string(), exb:own-points($word)))"/>
    <xsl:variable name="cuts" as="map(*)*" select="$intervals($speech) ! exb:cut(., $by-id, $ranks)"/>
    <xsl:variable name="extents" as="map(xs:string, map(*))"
      select="map:merge(($cuts?words, $words) ! map:entry(string(?annotation/@id), .))"/>
    <xsl:sequence select="map:entry($speech, $cuts?events)"/>
    <xsl:sequence select="exb:below-words(., $words ! $extents(?annotation/@id))"/>
  </xsl:template>

  <xsl:template match="ts:tier[@role = 'speech']" mode="exb:words" as="map(xs:string, map(*)*)*">
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:sequence select="exb:below-words(., $intervals(@id))"/>
  </xsl:template>

  <xsl:template match="ts:tier" mode="exb:words" as="map(xs:string, map(*)*)+">
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:variable name="speech" as="xs:string" select="lib:annotated-speech(.)/@id"/>
    <xsl:sequence select="map:entry($speech, $intervals($speech))"/>
    <xsl:sequence select="map:entry(string(@id), exb:filled($intervals(@id), $intervals($speech)))"/>
    <xsl:sequence select="exb:below-words(., $intervals(@id))"/>
  </xsl:template>

  <!-- Punctuation clings to its word, unless it has annotations of its own. -->
  <xsl:function name="exb:stands-alone" as="xs:boolean">
    <xsl:param name="word" as="element(ts:annotation)"/>
    <xsl:sequence select="not(matches($word, '^\p{P}+$')) or exists($word/key('lib:dependents', @id))"/>
  </xsl:function>

  <xsl:function name="exb:own-points" as="map(*)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:variable name="annotation" as="element(ts:annotation)" select="$word?annotation"/>
    <xsl:sequence select="map {'annotation': $annotation,
      'start-point': $annotation/@start[lib:point(.)/@time] ! string(),
      'end-point': $annotation/@end[lib:point(.)/@time] ! string()}"/>
  </xsl:function>

  <!-- The words, an empty event for each gap between them in an utterance, and each utterance that has no words. -->
  <xsl:function name="exb:filled" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="utterances" as="map(*)*"/>
    <xsl:variable name="speech" as="element(ts:tier)?" select="head($utterances)?annotation/.."/>
    <xsl:for-each-group select="sort(($utterances, $words), (), function ($each) {$each?start})"
      group-starting-with=".[?annotation/.. is $speech]">
      <xsl:variable name="utterance" as="map(*)?" select=".[?annotation/.. is $speech]"/>
      <xsl:variable name="following" as="map(*)*" select="current-group()[not(?annotation/.. is $speech)]"/>
      <xsl:variable name="inside" as="map(*)*" select="$following[?start lt $utterance?end]"/>
      <xsl:variable name="opening" as="map(*)"
        select="map {'end': $utterance?start, 'end-point': $utterance?start-point}"/>
      <xsl:variable name="closing" as="map(*)"
        select="map {'start': $utterance?end, 'start-point': $utterance?end-point}"/>
      <xsl:variable name="gaps" as="map(*)*"
        select="for-each-pair(($opening, $inside), ($inside, $closing), exb:gap(?, ?, $utterance?annotation))"/>
      <xsl:variable name="fillers" as="map(*)*"
        select="if (exists($inside)) then $gaps else $utterance ! map:put(., 'number', 0)"/>
      <xsl:sequence select="sort(($following, $fillers), (), function ($each) {$each?start})"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="exb:gap" as="map(*)?">
    <xsl:param name="before" as="map(*)"/>
    <xsl:param name="after" as="map(*)"/>
    <xsl:param name="utterance" as="element(ts:annotation)?"/>
    <xsl:if test="$before?end lt $after?start">
      <xsl:sequence select="map {'annotation': $utterance, 'text': '', 'number': 0,
        'start': $before?end, 'start-point': $before?end-point, 'end': $after?start, 'end-point': $after?start-point}"/>
    </xsl:if>
  </xsl:function>

  <!-- Each tier that depends on the words without times of its own has one event for all that it says of a word. -->
  <xsl:function name="exb:below-words" as="map(xs:string, map(*)*)*">
    <xsl:param name="word-tier" as="element(ts:tier)"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:for-each select="lib:descendant-tiers($word-tier)">
      <xsl:variable name="path" as="element(ts:tier)+"
        select="reverse(lib:lineage(.)[empty(. intersect lib:lineage($word-tier))])"/>
      <xsl:if test="every $tier in $path satisfies lib:is-symbolic($tier)">
        <xsl:sequence select="map:entry(string(@id), $words ! exb:joined(., $path))"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- $path leads down from the word tier to the tier whose values are wanted. -->
  <xsl:function name="exb:joined" as="map(*)?">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="path" as="element(ts:tier)+"/>
    <xsl:variable name="values" as="element(ts:annotation)*" select="fold-left($path, $word?annotation, exb:parts#2)"/>
    <xsl:if test="$values">
      <xsl:sequence select="
        $word => map:put('annotation', $values[1]) => map:put('text', exb:value($word?annotation, $path))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="exb:parts" as="element(ts:annotation)*">
    <xsl:param name="parents" as="element(ts:annotation)*"/>
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$parents ! key('lib:dependents', @id)[.. is $tier]"/>
  </xsl:function>

  <xsl:function name="exb:value" as="xs:string">
    <xsl:param name="parent" as="element(ts:annotation)"/>
    <xsl:param name="path" as="element(ts:tier)+"/>
    <xsl:variable name="parts" as="element(ts:annotation)*" select="exb:parts($parent, $path[1])"/>
    <xsl:variable name="values" as="xs:string*"
      select="$parts ! (if ($path[2]) then exb:value(., tail($path)) else string())"/>
    <xsl:sequence select="
      if (not($parts[2])) then string($values)
      else if (exb:kind($path[1]) = 'morpheme') then lib:hyphenated($parts, $values ! replace(., '^[-=]$', ''))
      else string-join($values, if (exb:kind($path[1]) = ('phone', 'norm')) then ' ' else ' / ')"/>
  </xsl:function>

</xsl:stylesheet>
