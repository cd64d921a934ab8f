<?xml version="1.0" encoding="UTF-8"?>
<!--
  FOLKER does not parse contributions of one speaker that overlap at all, and drops one without length. Here the
  utterances and events become contributions that it takes. A contribution is an interval (lib/from-tei/intervals.xsl)
  which may have these further entries:
    code     for speech that has gone to a further code of its speaker, that code; empty if an event has gone to nobody
    actor    the code of the person of such an event
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- FOLKER takes points that lie closer for one. -->
  <xsl:variable name="folker:least-length" as="xs:decimal" select="0.05"/>

  <!-- The contributions in their order. What came from FOLKER stays as it was. -->
  <xsl:function name="folker:fitted" as="map(*)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="by-tier" as="map(xs:string, map(*)*)" select="lib:intervals($score, $times)"/>
    <xsl:variable name="codes" as="map(xs:string, xs:string)" select="folker:codes($tei)"/>
    <xsl:variable name="is-own" as="xs:boolean" select="folker:is-own($tei)"/>
    <xsl:variable name="contributions" as="map(*)*">
      <xsl:for-each-group select="$score/ts:tier[@role ne 'annotation']" group-by="string(@speaker)">
        <xsl:variable name="code" as="xs:string?" select="$codes(current-grouping-key())"/>
        <xsl:variable name="intervals" as="map(*)*" select="folker:in-time-order(current-group() ! $by-tier(@id))"/>
        <xsl:variable name="lasting" as="map(*)*"
          select="if ($is-own) then $intervals else folker:lasting($intervals)"/>
        <xsl:choose>
          <xsl:when test="empty($code)"><xsl:sequence select="$lasting"/></xsl:when>
          <xsl:when test="$is-own">
            <xsl:sequence select="$lasting, ts:warn('self-overlap', 'Contributions of one speaker overlap, so FOLKER
              will not parse them.', array:tail(lib:lanes($lasting))?*?annotation)"/>
          </xsl:when>
          <xsl:otherwise><xsl:sequence select="folker:without-overlaps($lasting, $code, $codes?*)"/></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="ranks" as="map(xs:string, xs:integer)" select="
      map:merge(lib:kept($tei, 'folker')[self::order] ! tokenize(@of) ! map:entry(lib:target(.), position()))"/>
    <xsl:variable name="has-kept-order" as="xs:boolean"
      select="every $each in $contributions satisfies map:contains($ranks, $each?annotation/@id)"/>
    <xsl:variable name="turn-ranks" as="map(xs:string, xs:integer)" select="lib:turn-ranks($score, lib:origin($tei))"/>
    <xsl:for-each select="$contributions">
      <xsl:sort select="if ($has-kept-order) then $ranks(?annotation/@id) else ?start"/>
      <xsl:sort select="$turn-ranks(string(?start-point))"/>
      <!-- All the contributions stay in memory, so the usual one keeps only what is needed from here on. -->
      <xsl:sequence select="
        if (?estimated or map:contains(., 'code')) then .
        else map {'annotation': ?annotation, 'start': ?start, 'end': ?end}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="folker:in-time-order" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:sequence select="sort($intervals, (), function ($interval) {$interval?start})"/>
  </xsl:function>

  <xsl:function name="folker:lasting" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:sequence select="ts:loss('widened-annotation', 'A contribution needs a length; an instant is made 50 ms long.',
      $intervals[?start eq ?end]?annotation)"/>
    <xsl:sequence select="
      $intervals ! (if (?start eq ?end) then map:put(., 'end', ?start + $folker:least-length) else .)"/>
  </xsl:function>

  <!-- Of one speaker, speech comes first. An event is theirs only while they say and do nothing else. -->
  <xsl:function name="folker:without-overlaps" as="map(*)*">
    <xsl:param name="contributions" as="map(*)*"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="codes" as="xs:string*"/>
    <xsl:variable name="speech" as="array(*)" select="lib:lanes($contributions[folker:is-speech(.)])"/>
    <xsl:variable name="events" as="array(*)" select="lib:lanes($contributions[not(folker:is-speech(.))])"/>
    <xsl:variable name="clashes" as="map(xs:string, xs:boolean)" select="folker:clashes($speech(1), $events(1))"/>
    <xsl:variable name="unowned" as="map(*)*" select="$events(1)[$clashes(?annotation/@id)], array:tail($events)?*"/>
    <xsl:sequence select="ts:warn('overlap-moved', 'The contributions of a speaker may not overlap; an utterance went to
      a further speaker, whose code ends in _2, _3 and so on.', array:tail($speech)?*?annotation)"/>
    <xsl:sequence select="ts:warn('overlap-moved', 'The contributions of a speaker may not overlap; an event has no
      speaker, and its description begins with the code.', $unowned?annotation)"/>
    <xsl:sequence select="$speech(1), $events(1)[not($clashes(?annotation/@id))]"/>
    <xsl:for-each select="2 to array:size($speech)">
      <xsl:variable name="further-code" as="xs:string" select="folker:unused($code || '_' || ., $codes)"/>
      <xsl:sequence select="$speech(.) ! map:put(., 'code', $further-code)"/>
    </xsl:for-each>
    <xsl:sequence select="$unowned ! map:merge((map {'code': (), 'actor': $code}, .))"/>
  </xsl:function>

  <xsl:function name="folker:is-speech" as="xs:boolean">
    <xsl:param name="contribution" as="map(*)"/>
    <xsl:sequence select="$contribution?annotation/../@role eq 'speech'"/>
  </xsl:function>

  <!-- By their ids, the annotations of two lanes that overlap one of the other lane. -->
  <xsl:function name="folker:clashes" as="map(xs:string, xs:boolean)">
    <xsl:param name="speech" as="map(*)*"/>
    <xsl:param name="events" as="map(*)*"/>
    <xsl:variable name="annotations" as="element(ts:annotation)*">
      <xsl:iterate select="if (exists($events)) then folker:in-time-order(($speech, $events)) else ()">
        <xsl:param name="open" as="map(*)?" select="()"/>
        <xsl:if test="?start lt $open?end">
          <xsl:sequence select="?annotation, $open?annotation"/>
        </xsl:if>
        <xsl:next-iteration>
          <xsl:with-param name="open" select="if (?end lt $open?end) then $open else ."/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="map:merge($annotations ! map:entry(string(@id), true()))"/>
  </xsl:function>

  <xsl:function name="folker:unused" as="xs:string">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="taken" as="xs:string*"/>
    <xsl:sequence select="if ($code = $taken) then folker:unused($code || '_', $taken) else $code"/>
  </xsl:function>

</xsl:stylesheet>
