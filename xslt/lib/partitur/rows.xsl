<?xml version="1.0" encoding="UTF-8"?>
<!--
  Lays tiers out as EXMARaLDA's structure check wants them, for its own format and for its kind of TEI. Each speaker has
  one row of speech, and each annotation of it begins and ends where events in one chain of that row do. A chain is a
  run of abutting events. A tier gives a row for each lane of its overlaps, and a row is a map:

    tier       the ts:tier
    type       "t" for speech, "a" for what annotates speech, and "d" for a description, which is free of these rules
    person     the id of the person that the tier belongs to, if any
    speaker    the same, or the id of a speaker who has to be added for this row or for its speech
    intervals  maps of an "annotation", its "start" and its "end", in order; the events of one utterance abut
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The rows of each tier, by its id. -->
  <xsl:function name="lib:rows" as="map(xs:string, map(*)+)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:variable name="voices" as="map(*)*" select="lib:voices($tiers[@role = 'speech'], $intervals)"/>
    <xsl:map>
      <xsl:for-each select="$tiers">
        <xsl:map-entry key="string(@id)">
          <xsl:apply-templates select="." mode="lib:rows">
            <xsl:with-param name="intervals" select="$intervals(@id)"/>
            <xsl:with-param name="voices" select="$voices"/>
          </xsl:apply-templates>
        </xsl:map-entry>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!-- The rows of speech. A person's first is theirs, and each other needs a speaker of its own. -->
  <xsl:function name="lib:voices" as="map(*)*">
    <xsl:param name="speech" as="element(ts:tier)*"/>
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:for-each select="$speech">
      <xsl:variable name="tier" as="element(ts:tier)" select="."/>
      <xsl:variable name="person" as="xs:string?" select="lib:speaker(.)"/>
      <xsl:variable name="is-first" as="xs:boolean" select="exists($speech[lib:speaker(.) = $person][1] intersect .)"/>
      <xsl:variable name="lanes" as="array(map(*)*)" select="lib:lanes(lib:whole-utterances($intervals(@id)))"/>
      <xsl:for-each select="1 to array:size($lanes)">
        <xsl:variable name="added" as="xs:string" select="string-join(('SPK', $tier/@id, .[. gt 1]), '.')"/>
        <xsl:variable name="events" as="map(*)*" select="$lanes(.)?events"/>
        <xsl:sequence select="map {'tier': $tier, 'type': 't', 'person': $person, 'intervals': $events,
          'speaker': if ($is-first and . eq 1) then $person else $added}"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <!-- An utterance that has been cut into "events" moves to another lane as a whole. -->
  <xsl:function name="lib:whole-utterances" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:for-each-group select="$intervals" group-by="string(?annotation ! (@continues, @id)[1])">
      <xsl:sequence select="map {'start': ?start, 'end': current-group()[last()]?end, 'events': current-group()}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="lib:rows" on-no-match="fail"/>

  <xsl:template match="ts:tier[@role = 'speech']" mode="lib:rows" as="map(*)+">
    <xsl:param name="voices" as="map(*)*"/>
    <xsl:sequence select="$voices[?tier is current()]"/>
  </xsl:template>

  <!-- Each annotation goes with the first voice that it fits. If one fits none, the tier is a description. -->
  <xsl:template match="ts:tier[@role = 'annotation']" mode="lib:rows" as="map(*)+">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="voices" as="map(*)*"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="."/>
    <xsl:variable name="candidates" as="map(*)*" select="lib:voices-of(., $voices)"/>
    <xsl:variable name="chains" as="map(*)*" select="$candidates ! lib:chains(?intervals)"/>
    <xsl:variable name="placed" as="map(*)*" select="$intervals ! map:put(., 'voice', lib:first-fit(., $chains))"/>
    <xsl:choose>
      <xsl:when test="empty($candidates) or exists($placed[empty(?voice)])">
        <xsl:sequence select="lib:rows-like(lib:description-row(.), $intervals)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="if (exists($placed)) then sort(distinct-values($placed?voice)) else 1">
          <xsl:variable name="number" as="xs:integer" select="."/>
          <xsl:variable name="row" as="map(*)"
            select="map:merge((map {'tier': $tier, 'type': 'a'}, $candidates[$number]))"/>
          <xsl:sequence select="lib:rows-like($row, $placed[?voice eq $number])"/>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="ts:tier" mode="lib:rows" as="map(*)+">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:sequence select="lib:rows-like(lib:description-row(.), $intervals)"/>
  </xsl:template>

  <xsl:function name="lib:description-row" as="map(*)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="
      map {'tier': $tier, 'type': 'd', 'person': lib:speaker($tier), 'speaker': lib:speaker($tier)}"/>
  </xsl:function>

  <xsl:function name="lib:rows-like" as="map(*)+">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:sequence select="array:for-each(lib:lanes($intervals), map:put($row, 'intervals', ?))?*"/>
  </xsl:function>

  <!--
    The voices that a tier may annotate: those of the speech in its family, and then its speaker's others. A tier that
    the source gives to another speaker than that speech's stays with its own.
  -->
  <xsl:function name="lib:voices-of" as="map(*)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="voices" as="map(*)*"/>
    <xsl:variable name="owner" as="xs:string?" select="$tier[not(@speaker-source = 'guessed')]/@speaker"/>
    <xsl:variable name="speech" as="element(ts:tier)?"
      select="lib:annotated-speech($tier)[empty($owner) or lib:speaker(.) = $owner]"/>
    <xsl:variable name="person" as="xs:string?" select="lib:speaker(($speech, $tier)[1])"/>
    <xsl:sequence select="$voices[?tier is $speech], $voices[not(?tier is $speech)][?person = $person]"/>
  </xsl:function>

  <!-- The nearest speech above a tier, or else the first in its family. -->
  <xsl:function name="lib:annotated-speech" as="element(ts:tier)?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="(lib:lineage($tier), lib:descendant-tiers(lib:top-tier($tier)))[@role = 'speech'][1]"/>
  </xsl:function>

  <!-- For each of the "starts" and "ends" of a row's events, the time at which the event's chain begins. -->
  <xsl:function name="lib:chains" as="map(xs:string, map(*))">
    <xsl:param name="events" as="map(*)*"/>
    <xsl:variable name="beginnings" as="xs:decimal*">
      <xsl:iterate select="$events">
        <xsl:param name="reached" as="xs:decimal?" select="()"/>
        <xsl:param name="before" as="xs:decimal?" select="()"/>
        <xsl:variable name="beginning" as="xs:decimal" select="if (?start eq $reached) then $before else ?start"/>
        <xsl:sequence select="$beginning"/>
        <xsl:next-iteration>
          <xsl:with-param name="reached" select="?end"/>
          <xsl:with-param name="before" select="$beginning"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="map {
      'starts': map:merge(for-each-pair($events?start, $beginnings, map:entry#2)),
      'ends': map:merge(for-each-pair($events?end, $beginnings, map:entry#2))}"/>
  </xsl:function>

  <xsl:function name="lib:first-fit" as="xs:integer?">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="chains" as="map(*)*"/>
    <xsl:sequence select="index-of($chains ! boolean(?starts($interval?start) eq ?ends($interval?end)), true())[1]"/>
  </xsl:function>

  <!-- A row's added speaker has the code of the person, which is how Coma knows one person in several places. -->
  <xsl:function name="lib:added-speakers" as="element(tei:person)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:for-each select="$rows[?type eq 't'][?speaker ne string(?person)]">
      <xsl:variable name="person" as="element()?" select="id(?person, root($tei))[1]"/>
      <person xmlns="http://www.tei-c.org/ns/1.0"
        n="{($person/@n, $person/@xml:id, ?tier/@name[normalize-space()], ?tier/@id)[1]}">
        <xsl:attribute name="xml:id" select="?speaker"/>
        <xsl:sequence select="$person/@sex"/>
      </person>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lib:report-rows" as="empty-sequence()">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="voices" as="map(*)*" select="$rows[?type eq 't']"/>
    <xsl:sequence select="ts:inform('speaker-added',
      'EXMARaLDA needs a speaker for all speech; a tier has been given one of its own name.',
      $voices[empty(?person)]?tier/.)"/>
    <xsl:sequence select="ts:warn('speaker-repeated', 'EXMARaLDA allows a speaker one tier of speech; for a further one,
      the speaker is listed again with the same abbreviation.', $voices[?speaker ne ?person]?tier/.)"/>
    <xsl:sequence select="ts:warn('description-tier', 'In EXMARaLDA an annotation begins and ends where its speaker''s
      events do; a tier that has others is a description tier.',
      $rows[?type eq 'd']?tier/self::*[@role = 'annotation'][*])"/>
  </xsl:function>

</xsl:stylesheet>
