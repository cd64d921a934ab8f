<?xml version="1.0" encoding="UTF-8"?>
<!--
  Events (6.3), and remarks within an utterance, which are written like events so that they never pass for speech.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tei:vocal | tei:kinesic | tei:incident" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="described" as="xs:string" select="
      if (tei:desc) then string-join(tei:desc ! lib:description(.), '; ') else lib:description(.)"/>
    <xsl:variable name="description" as="xs:string" select="($described[.], @type, local-name())[1]"/>
    <xsl:variable name="speaker" as="xs:string?" select="notation:other-speaker(.)/id(lib:target(.))[1]/@n"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*" select="notation:symbols-here('event', ., $rendering)"/>
    <xsl:variable name="fixed" as="element(ts:symbol)?" select="
      ($symbols[@desc = $description], $symbols[tokenize(@near) = translate($description, ' ', '_')])[1]"/>
    <xsl:variable name="with-speaker" as="xs:string?" select="
      if ($speaker) then $symbols[@speaker][1]
      ! notation:event-text(., $speaker || @speaker || $description, $rendering)
      else ()"/>
    <xsl:variable name="text" as="xs:string?"
      select="($with-speaker, $fixed/@text, notation:free-event(., $description, $symbols, $rendering))[1]"/>
    <xsl:variable name="meant" as="element()?" select="$text ! notation:reading(., 'to', $rendering)?element"/>
    <xsl:choose>
      <xsl:when test="$text">
        <xsl:variable name="is-true" as="xs:boolean" select="notation:is-neutral($rendering?to)
          or $meant/tei:desc ! translate(., '_', ' ') = translate($description, '_', ' ')"/>
        <xsl:variable name="lost" as="map(*)?" select="
          if ($is-true) then notation:lost-kind(., $meant, $rendering)
          else notation:lost(., 'is written with another description', 'this one', $rendering)"/>
        <xsl:sequence select="notation:in-one-piece(., $text, $rendering) => notation:losing($lost)
          => notation:expressing((if ($with-speaker) then @who else (), @type[. eq $description]))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:left-out(., 'such an event', $rendering?space, $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The pointer of an event within an utterance to someone who is not the utterance's speaker. -->
  <xsl:function name="notation:other-speaker" as="attribute(who)?">
    <xsl:param name="event" as="element()"/>
    <xsl:if test="$event/@who and not($event/(@start[not(../ancestor::tei:u)] or parent::tei:annotationBlock))">
      <xsl:sequence select="$event/@who[$event/@rend or not(. = $event/ancestor::*[@who][1]/@who)]"/>
    </xsl:if>
  </xsl:function>

  <!-- Of the symbols that take any description, one for this kind of event that fits, or else the most general. -->
  <xsl:function name="notation:free-event" as="xs:string?">
    <xsl:param name="event" as="element()"/>
    <xsl:param name="description" as="xs:string"/>
    <xsl:param name="symbols" as="element(ts:symbol)*"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="free" as="element(ts:symbol)*" select="$symbols[contains(@text, '{}')][not(@speaker)]"/>
    <xsl:variable name="general" as="element(ts:symbol)*" select="$free[not(@element)]"/>
    <xsl:variable name="for-incidents" as="element(ts:symbol)*" select="$free[@element = 'incident']"/>
    <xsl:variable name="suitable" as="element(ts:symbol)*" select="
      if ($event/(self::tei:vocal or self::tei:kinesic or self::tei:incident))
      then ($free[@element = local-name($event)][@element ne 'incident'], $general, $for-incidents)
      else ($for-incidents, $general)"/>
    <xsl:variable name="unbracketed" as="xs:string" select="normalize-space(translate($description, '()[]&lt;>', ''))"/>
    <xsl:sequence select="head((
      $suitable ! notation:event-text(., $description, $rendering),
      $suitable ! notation:event-text(., $unbracketed, $rendering),
      $general[last()] ! notation:spelling(., $description)))"/>
  </xsl:function>

  <!--
    A symbol with a description in it, if it is read as that symbol again. One that has a sign for the space between
    words is spelled like a word, and holds no punctuation.
  -->
  <xsl:function name="notation:event-text" as="xs:string?">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="description" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="text" as="xs:string"
      select="notation:spelling($symbol, translate($description, ' ', ($symbol/@between, ' ')[1]))"/>
    <xsl:if test="not($symbol/@between) or matches($description, '^[\p{L}\p{M}\p{N}_:'' \-]+$')">
      <xsl:sequence select="$text[notation:read(., 'to', $rendering) is $symbol]"/>
    </xsl:if>
  </xsl:function>

  <!-- Most conventions have one sign for all events, and only the description tells a vocal from an incident. -->
  <xsl:function name="notation:lost-kind" as="map(*)?">
    <xsl:param name="event" as="element()"/>
    <xsl:param name="meant" as="element()?"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:if test="$event/(self::tei:vocal | self::tei:kinesic)[ancestor::tei:u][not(name() = $meant/name())]">
      <xsl:sequence select="notation:lost($event, 'is written like any event', 'its kind', $rendering)"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="tei:note | tei:writing | tei:stage | tei:desc" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="notation:as-remark(., local-name() || ': ' || lib:description(.), $rendering)"/>
  </xsl:template>

  <!-- The sign of what is no event, but is written as the description of one. -->
  <xsl:function name="notation:as-remark" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="description" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="text" as="xs:string?"
      select="notation:free-event($element, $description, notation:symbols-here('event', $element, $rendering),
        $rendering)"/>
    <xsl:variable name="what" as="xs:string" select="if ($element/self::tei:gap) then 'such a gap' else 'it'"/>
    <xsl:choose>
      <xsl:when test="not($text)">
        <xsl:sequence select="notation:left-out($element, $what, $rendering?space, $rendering)"/>
      </xsl:when>
      <xsl:when test="$element/self::tei:gap and notation:is-neutral($rendering?to)">
        <xsl:sequence select="notation:in-one-piece($element, $text, $rendering)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:in-one-piece($element, $text, $rendering)
          => notation:losing(notation:lost($element, 'is written like an event', $what, $rendering))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
