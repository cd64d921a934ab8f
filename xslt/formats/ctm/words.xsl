<?xml version="1.0" encoding="UTF-8"?>
<!--
  The words of utterances. Each is the interval (lib/from-tei/intervals.xsl) of its annotation with a "start" and an
  "end" of its own, its "text", and any annotation that gives its "confidence". Words are what spaces or anchors part.
  Those between two anchors share the time by their lengths, and are "estimated".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ctm="urn:tei-spoken:private:ctm"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:nist="urn:tei-spoken:private:nist"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="ctm:listed-words" as="map(*)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="ts:intervals($text?score)($tier/@id) ! ctm:shares(nist:fields(?annotation), .)"/>
  </xsl:function>

  <xsl:function name="ctm:words" as="map(*)*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($text?score)"/>
    <xsl:variable name="confidences" as="map(xs:string, element(ts:annotation))" select="
      map:merge($tiers[1]/../ts:tier[@type = 'confidence'] ! $intervals(@id)[?annotation castable as xs:double]
      ! map:entry(ctm:key(., $text), ?annotation))"/>
    <xsl:for-each select="$tiers ! $intervals(@id)">
      <xsl:for-each select="nist:with-signs(ctm:stretches(., $text?score) ! ctm:shares(nist:fields(?text), .))">
        <xsl:variable name="word" as="map(*)" select="(?*[not(ctm:is-sign(?text))], ?*)[1]"/>
        <xsl:sequence select="
          map:merge((map {'text': string-join(?*?text), 'confidence': $confidences(ctm:key($word, $text))}, $word))"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <!-- A confidence is that of the word which has its speaker and its times. -->
  <xsl:function name="ctm:key" as="xs:string">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="
      string-join(($interval?start, $interval?end, $text?speakers($interval?annotation/../@id)), ' ')"/>
  </xsl:function>

  <xsl:function name="ctm:is-sign" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="nist:is-closing-sign($text) or nist:is-opening-sign($text)"/>
  </xsl:function>

  <!-- The intervals between the anchors of an utterance, each with its "text". -->
  <xsl:function name="ctm:stretches" as="map(*)+">
    <xsl:param name="utterance" as="map(*)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="annotation" as="element(ts:annotation)" select="$utterance?annotation"/>
    <xsl:variable name="points" as="map(*)" select="ctm:points($score)"/>
    <xsl:variable name="anchors" as="element(tei:anchor)*"
      select="$annotation/tei:anchor[map:contains($points, string(@synch))][not(nist:is-within-word(.))]"/>
    <xsl:variable name="boundaries" as="map(*)+" select="
      map {'time': $utterance?start, 'estimated': $utterance?estimated}, $anchors ! $points(string(@synch)),
      map {'time': $utterance?end, 'estimated': $utterance?estimated}"/>
    <xsl:for-each-group select="$annotation, $annotation/text() | $anchors" group-starting-with="tei:anchor">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="from" as="map(*)" select="$boundaries[$n]"/>
      <xsl:variable name="to" as="map(*)" select="$boundaries[$n + 1]"/>
      <xsl:sequence select="map {'annotation': $annotation, 'text': string-join(tail(current-group())),
        'start': $from?time, 'end': max(($from?time, $to?time)), 'estimated': $from?estimated or $to?estimated}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- By the pointer to each point, its "time" and whether that is "estimated". -->
  <xsl:function name="ctm:points" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:estimated-times($score)"/>
    <xsl:sequence select="
      map:merge($score/ts:point ! map:entry('#' || @id, map {'time': $times(@id), 'estimated': not(@time)}))"/>
  </xsl:function>

  <!-- Signs take no time from the words beside them. -->
  <xsl:function name="ctm:shares" as="map(*)*">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:param name="whole" as="map(*)"/>
    <xsl:variable name="lengths" as="xs:integer*" select="$texts ! (if (ctm:is-sign(.)) then 0 else string-length())"/>
    <xsl:variable name="total" as="xs:integer" select="sum($lengths)"/>
    <xsl:choose>
      <xsl:when test="empty($lengths[. gt 0][2])">
        <xsl:sequence select="$texts ! map:put($whole, 'text', .)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:iterate select="$texts">
          <xsl:param name="from" as="xs:integer" select="0"/>
          <xsl:variable name="n" as="xs:integer" select="position()"/>
          <xsl:variable name="to" as="xs:integer" select="$from + $lengths[$n]"/>
          <xsl:sequence select="map {'annotation': $whole?annotation, 'text': ., 'estimated': true(),
            'start': lib:between($whole?start, $whole?end, $from, $total),
            'end': lib:between($whole?start, $whole?end, $to, $total)}"/>
          <xsl:next-iteration>
            <xsl:with-param name="from" select="$to"/>
          </xsl:next-iteration>
        </xsl:iterate>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Words that overlap have their times in @corresp, which the renderer would leave out. -->
  <xsl:template match="tei:anchor[@type = 'word'][@corresp][not(@synch)]" mode="ts:render" as="element(tei:anchor)">
    <anchor xmlns="http://www.tei-c.org/ns/1.0" type="word" synch="{@corresp}"/>
  </xsl:template>

  <!-- So would it those of CHAT's line %wor. -->
  <xsl:template match="tei:u[lib:item-line(., 'wor')]//tei:w[not(ancestor::tei:w)]" mode="ts:render" as="node()*">
    <xsl:variable name="timed" as="map(*)" select="lib:with-wor-times(map {'token': .})"/>
    <xsl:sequence select="$timed?start ! ctm:anchor(.)"/>
    <xsl:next-match/>
    <xsl:sequence select="$timed?end ! ctm:anchor(.)"/>
  </xsl:template>

  <xsl:function name="ctm:anchor" as="element(tei:anchor)">
    <xsl:param name="when" as="element(tei:when)"/>
    <anchor xmlns="http://www.tei-c.org/ns/1.0" type="word" synch="#{$when/@xml:id}"/>
  </xsl:function>

</xsl:stylesheet>
