<?xml version="1.0" encoding="UTF-8"?>
<!-- Pauses (6.2) and gaps (6.5). spellings.xsl has the rule for those that keep a spelling of their own. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tei:pause" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*" select="notation:symbols-here('pause', ., $rendering)"/>
    <xsl:variable name="timed" as="element(ts:symbol)?" select="$symbols[contains(@text, '{}')][1]"/>
    <xsl:variable name="seconds" as="xs:decimal?" select="
      (@dur[. castable as xs:dayTimeDuration] ! (xs:dayTimeDuration(.) div xs:dayTimeDuration('PT1S')))[. ge 0]"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?" select="
      (notation:nearest($symbols, @type), notation:nearest($symbols, 'short'), $symbols[@type])[1]"/>
    <xsl:choose>
      <xsl:when test="$timed and exists($seconds)">
        <xsl:sequence select="notation:timed-pause(., $seconds, $timed, $rendering)"/>
      </xsl:when>
      <xsl:when test="$symbol">
        <xsl:variable name="what" as="xs:string"
          select="if (@type) then 'a pause that is ' || lib:quoted(@type) else 'a pause of unknown length'"/>
        <xsl:variable name="is-true" as="xs:boolean"
          select="if (@type) then @type eq $symbol/@type else notation:is-neutral($rendering?to)"/>
        <!-- Two of HIAT's pauses with one space between them would be a longer one. -->
        <xsl:variable name="would-merge" as="xs:boolean" select="not($rendering?exact)
          and notation:previous(.)/self::tei:pause[not(@dur)] and $symbols[contains(@text, ' ')]"/>
        <xsl:sequence select="
          notation:in-one-piece(., (if ($would-merge) then ' ' else '') || $symbol/@text, $rendering)
          => notation:expressing(@type)
          => notation:losing(if ($is-true) then ()
            else notation:approximated((@type, .)[1], $symbol/@text, $what, $rendering))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:left-out(., 'a pause', $rendering?space, $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="notation:timed-pause" as="map(*)">
    <xsl:param name="pause" as="element(tei:pause)"/>
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="digits" as="xs:integer?" select="$symbol/@fraction[. castable as xs:integer] ! xs:integer(.)"/>
    <xsl:variable name="rounded" as="xs:decimal"
      select="if (exists($digits)) then round($seconds, $digits) else $seconds"/>
    <xsl:variable name="number" as="xs:string">
      <xsl:choose>
        <xsl:when test="notation:is-neutral($rendering?to) and matches($pause/@dur, '^PT[0-9.]+S$')">
          <xsl:value-of select="translate($pause/@dur, 'PTS', '')"/>
        </xsl:when>
        <xsl:when test="$symbol/@fraction and $rounded eq floor($rounded)">{$rounded}.0</xsl:when>
        <xsl:otherwise>{$rounded}</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="text" as="xs:string"
      select="notation:spelling($symbol, translate($number, '.', ($symbol/@decimal, '.')[1]))"/>
    <xsl:variable name="lost" as="map(*)?" select="
      if ($rounded eq $seconds) then ()
      else notation:lost($pause/@dur, 'is rounded', 'so fine a measure', $rendering)"/>
    <xsl:sequence select="
      notation:in-one-piece($pause, $text, $rendering) => notation:expressing($pause/@dur) => notation:losing($lost)"/>
  </xsl:function>

  <!-- The symbols of a role that may stand where an element does. Within a word, any other would cut it in two. -->
  <xsl:function name="notation:symbols-here" as="element(ts:symbol)*">
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="element" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*" select="$rendering?to?by-role($role)"/>
    <xsl:sequence select="
      if ($element/ancestor::tei:w and not(notation:is-neutral($rendering?to))) then $symbols[@in-word]
      else $symbols[not(@type = 'syllable')]"/>
  </xsl:function>

  <!-- A gap for which there is no sign at all is written like an event, with its reason. -->
  <xsl:template match="tei:gap" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*" select="notation:symbols-here('gap', ., $rendering)[@text]"/>
    <xsl:variable name="reason" as="xs:string" select="(@reason, 'incomprehensible')[1]"/>
    <xsl:variable name="type" as="xs:string?" select="
      (notation:nearest($symbols, $reason),
        $symbols[@type = 'incomprehensible'][not($reason = $notation:omissions)])[1]/@type"/>
    <xsl:variable name="count" as="xs:integer?"
      select="@quantity[. castable as xs:unsignedByte][. > 0][../@unit = ('syllable', 'syllables')] ! xs:integer(.)"/>
    <xsl:variable name="of-type" as="element(ts:symbol)*" select="$symbols[@type = $type]"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?"
      select="($of-type[exists(@syllable) eq exists($count)], $of-type)[1]"/>
    <xsl:choose>
      <xsl:when test="$symbol">
        <xsl:variable name="syllables" as="xs:string*" select="(1 to ($count, 1)[1]) ! $symbol/@syllable"/>
        <xsl:variable name="text" as="xs:string"
          select="notation:spelling($symbol, string-join($syllables, string($symbol/@between)))"/>
        <xsl:variable name="lost" as="map(*)*">
          <xsl:sequence select="@reason[. ne $type]
            ! notation:approximated(., $symbol/@text[not($symbol/@syllable)], 'a gap that is ' || lib:quoted(.),
              $rendering)"/>
          <xsl:if test="$symbol/@syllable and empty($count)">
            <xsl:sequence select="notation:approximated(., $text, 'a gap without a count of syllables', $rendering)"/>
          </xsl:if>
          <xsl:sequence select="tei:desc ! notation:approximated(., (), 'the description of a gap', $rendering)"/>
        </xsl:variable>
        <xsl:sequence select="notation:in-one-piece(., $text, $rendering) => notation:losing($lost)
          => notation:expressing((@reason, if ($symbol/@syllable and exists($count)) then (@unit, @quantity)
            else ()))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="description" as="xs:string" select="lib:description(.)"/>
        <xsl:variable name="sign" as="map(*)"
          select="notation:as-remark(., ($description[.], @reason, '…')[1], $rendering)"/>
        <xsl:sequence select="if ($description) then $sign else notation:expressing($sign, @reason)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The reasons of gaps that were understood, and must not seem otherwise. -->
  <xsl:variable name="notation:omissions" as="xs:string+"
    select="'omitted', 'untranscribed', 'editorial', 'sampling', 'irrelevant', 'anonymised', 'anonymized'"/>

</xsl:stylesheet>
