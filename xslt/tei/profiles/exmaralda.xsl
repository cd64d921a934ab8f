<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tokenised TEI as EXMARaLDA and ZuMult need it: pointers without "#", a flat body, a speaker for every block, all
  speech in w and pc between anchors, and spans that point to times or tokens. conventions/tokenize.xsl makes the
  tokens.

    java -jar saxon-he.jar -xsl:exmaralda.xsl -s:tokenized.xml -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/partitur/boundaries.xsl"/>
  <xsl:include href="../../lib/partitur/room.xsl"/>
  <xsl:include href="../../lib/partitur/rows.xsl"/>
  <xsl:include href="common.xsl"/>
  <xsl:include href="exmaralda-header.xsl"/>
  <xsl:include href="exmaralda-speech.xsl"/>
  <xsl:include href="exmaralda-tokens.xsl"/>
  <xsl:include href="exmaralda-spans.xsl"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)"
      select="ts:prepared(.) => lib:with-implied-tiers(('shift', 'notation', 'note', 'writing', 'event', 'aside'))"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none') => lib:with-room-for-words()"/>
    <xsl:variable name="token-tiers" as="element(ts:tier)*" select="$score/ts:tier[profile:is-at-tokens(.)]"/>
    <xsl:variable name="timed-tiers" as="element(ts:tier)*" select="$score/ts:tier except $token-tiers"/>
    <xsl:variable name="rows-by-tier" as="map(*)"
      select="lib:rows($timed-tiers, profile:events($timed-tiers, $score))"/>
    <xsl:variable name="rows" as="map(*)*" select="$timed-tiers ! $rows-by-tier(@id)"/>
    <xsl:variable name="point-ids" as="map(xs:decimal, xs:string)"
      select="profile:point-ids($rows?intervals, $score)"/>
    <xsl:sequence
      select="lib:report-losses($tei, $score, 'profile', ('speakers', 'silent-speakers', 'tier-types', 'hierarchy'))"/>
    <xsl:sequence select="profile:report-rows($rows)"/>
    <xsl:sequence select="lib:line(0)"/>
    <TEI>
      <xsl:sequence select="profile:header($tei, (lib:persons($tei), lib:added-speakers($rows, $tei)), ())"/>
      <xsl:sequence select="lib:line(1)"/>
      <text>
        <xsl:sequence select="profile:timeline($point-ids, ''), lib:line(2)"/>
        <xsl:call-template name="profile:body">
          <xsl:with-param name="voices" select="$rows[?type eq 't']"/>
          <xsl:with-param name="others" select="profile:with-categories((
            $token-tiers ! map {'tier': ., 'type': 'token', 'speaker': lib:speaker(.)}, $rows[?type ne 't']))"/>
          <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
          <xsl:with-param name="point-ids" select="$point-ids" tunnel="yes"/>
        </xsl:call-template>
      </text>
    </TEI>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <!-- The intervals of each tier, by its id. Each has a length, and those of speech are cut at their anchors. -->
  <xsl:function name="profile:events" as="map(xs:string, map(*)*)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:estimated-times($score)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($score)"/>
    <xsl:sequence select="lib:report-estimates($tiers ! $intervals(@id))"/>
    <xsl:sequence select="ts:warn('widened-annotation',
      'EXMARaLDA deletes an event without length; each now lasts a millisecond.',
      $tiers ! $intervals(@id)[?start eq ?end]?annotation)"/>
    <xsl:sequence select="ts:loss('lost-anchor', 'EXMARaLDA reads times only within speech; those within another
      annotation are left out.', $tiers[@role ne 'speech']/*[*[lib:is-boundary(.)][not(profile:is-in-speech(.))]])"/>
    <xsl:map>
      <xsl:for-each select="$tiers">
        <xsl:variable name="lasting" as="map(*)*"
          select="$intervals(@id) ! (if (?start eq ?end) then map:put(., 'end', ?start + 0.001) else .)"/>
        <xsl:map-entry key="string(@id)"
          select="if (@role = 'speech') then $lasting ! profile:at-anchors(., $times) else $lasting"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!-- The id of each time at which an interval starts or ends. Annotations, tokens and persons keep their ids. -->
  <xsl:function name="profile:point-ids" as="map(xs:decimal, xs:string)">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="wanted" as="map(xs:decimal, xs:string)"
      select="ts:point-ids((0, $intervals ! (?start, ?end)))"/>
    <xsl:variable name="taken" as="map(xs:string, xs:boolean)"
      select="map:merge($score/ts:tier/(@speaker, */@id, .//@xml:id) ! map:entry(string(), true()))"/>
    <xsl:map>
      <xsl:for-each select="map:keys($wanted)">
        <xsl:map-entry key="." select="if ($taken($wanted(.))) then 'point.' || $wanted(.) else $wanted(.)"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!-- Whether the utterance that an anchor's annotation depends on has an anchor at the same point. -->
  <xsl:function name="profile:is-in-speech" as="xs:boolean">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:sequence select="$anchor/@synch = lib:named-parent($anchor/..)/tei:anchor/@synch"/>
  </xsl:function>

  <xsl:function name="profile:at-anchors" as="map(*)+">
    <xsl:param name="utterance" as="map(*)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="anchors" as="map(*)*"
      select="$utterance?annotation/*[lib:is-boundary(.)] ! map {'anchor': ., 'time': $times(lib:target(@synch))}"/>
    <xsl:variable name="starts" as="map(*)+"
      select="map {'time': $utterance?start}, lib:advancing($anchors, $utterance?start, $utterance?end)"/>
    <xsl:sequence select="for-each-pair($starts, (tail($starts)?time, $utterance?end), function ($start, $end) {
      map {'annotation': $utterance?annotation, 'anchor': $start?anchor, 'start': $start?time, 'end': $end}})"/>
  </xsl:function>

  <xsl:function name="profile:report-rows" as="empty-sequence()">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="unattached" as="element(ts:tier)*"
      select="$rows[not(?type eq 'a' and lib:parent-tier(?tier)/@role = 'speech')]?tier/."/>
    <xsl:sequence select="lib:report-rows($rows)"/>
    <xsl:sequence select="
      ts:loss('lost-tier-names', 'EXMARaLDA names a tier after its speaker and category.', $rows?tier/.)"/>
    <xsl:sequence select="ts:loss('lost-hierarchy',
      'In EXMARaLDA a tier can depend only on the transcription tier of its speaker, and only by time.',
      $unattached[@parent][not(@parent-source = 'guessed')])"/>
  </xsl:function>

  <xsl:template name="profile:body" as="element(tei:body)">
    <xsl:param name="voices" as="map(*)*"/>
    <xsl:param name="others" as="map(*)*"/>
    <xsl:variable name="spans" as="map(*)*" select="
      $others[?type eq 'token'] ! profile:token-spans(.),
      for $row in $others[?type eq 'a'] return profile:timed-spans($row, $voices[?speaker eq $row?speaker])"/>
    <xsl:variable name="spans-within" as="map(xs:string, map(*)+)"
      select="map:merge($spans ! map:entry(?within, .), map {'duplicates': 'combine'})"/>
    <xsl:variable name="parts" as="map(*)*" select="
      $voices ! profile:utterances(.),
      for $row in $others[?type eq 'd'] return $row?intervals ! map:put(., 'row', $row)"/>
    <body>
      <xsl:apply-templates select="$parts" mode="profile:part">
        <xsl:sort select="?start"/>
        <xsl:with-param name="spans-within" select="$spans-within"/>
      </xsl:apply-templates>
      <!-- TEI refuses a body that has only events. -->
      <xsl:if test="empty($voices?intervals)"><div/></xsl:if>
    </body>
  </xsl:template>

  <xsl:function name="profile:utterances" as="map(*)*">
    <xsl:param name="voice" as="map(*)"/>
    <xsl:variable name="utterances" as="map(*)*" select="lib:whole-utterances($voice?intervals)"/>
    <xsl:sequence select="for-each-pair($utterances, (tail($utterances), map {}), function ($this, $next) {
      map:merge(($this, map {'row': $voice, 'is-followed': $this?end = $next?start}))})"/>
  </xsl:function>

  <xsl:mode name="profile:part" on-no-match="fail"/>

  <xsl:template match=".[?row?type eq 't']" mode="profile:part" as="node()+">
    <xsl:param name="spans-within" as="map(xs:string, map(*)+)"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="utterance" as="map(*)" select="."/>
    <xsl:sequence select="lib:line(3)"/>
    <annotationBlock who="{?row?speaker}" start="{$point-ids(?start)}" end="{$point-ids(?end)}">
      <xsl:for-each select="head(?events)?annotation">
        <xsl:attribute name="xml:id" select="'block.' || @id"/>
        <xsl:call-template name="profile:utterance">
          <xsl:with-param name="events" select="$utterance?events"/>
          <xsl:with-param name="is-followed" select="$utterance?is-followed"/>
        </xsl:call-template>
        <xsl:call-template name="profile:span-groups">
          <xsl:with-param name="spans" select="$spans-within(@id)"/>
        </xsl:call-template>
      </xsl:for-each>
    </annotationBlock>
  </xsl:template>

  <!-- What is not speech, and does not begin and end with speech, is an incident. These become description tiers. -->
  <xsl:template match=".[?row?type eq 'd']" mode="profile:part" as="node()+">
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:sequence select="lib:line(3)"/>
    <incident>
      <xsl:where-populated>
        <xsl:attribute name="who" select="?row?speaker"/>
      </xsl:where-populated>
      <xsl:attribute name="type" select="?row?category"/>
      <xsl:attribute name="start" select="$point-ids(?start)"/>
      <xsl:attribute name="end" select="$point-ids(?end)"/>
      <desc>{?annotation}</desc>
    </incident>
  </xsl:template>

</xsl:stylesheet>
