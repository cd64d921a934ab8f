<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes each contribution (see fit.xsl and levels.xsl). These tunnel parameters reach the rules of ts:to-folker too:
    folker:tei              the transcript
    folker:is-own           whether it came from FOLKER
    folker:small-letters    whether words lose their capitals, which cGAT would take for accents
    folker:times            the seconds of each point of the score, by its id
    folker:timepoint-ids    the id of FOLKER's timepoint, by its seconds
    folker:idle-anchors     the anchors of the contribution that are not written, by their generate-id
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    A contribution with all that these rules need: its "code" and "level", its "element" in the TEI, and any "entry" of
    that in xenoData. It is made as it is written, since such maps for a long transcript would fill the memory.
  -->
  <xsl:function name="folker:contribution" as="map(*)">
    <xsl:param name="fitted" as="map(*)"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="element" as="element()?" select="folker:element($fitted?annotation, $tei)"/>
    <xsl:variable name="code" as="xs:string?" select="
      if (map:contains($fitted, 'code')) then $fitted?code
      else map:get(folker:codes($tei), string($fitted?annotation/../@speaker))"/>
    <xsl:sequence select="$fitted ! map {'annotation': ?annotation, 'start': ?start, 'end': ?end, 'actor': ?actor,
      'code': $code, 'level': $level, 'element': $element, 'entry': folker:entry($element, 'contribution')}"/>
  </xsl:function>

  <xsl:mode name="folker:contribution" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="." mode="folker:contribution">
    <xsl:param name="folker:is-own" as="xs:boolean" tunnel="yes"/>
    <xsl:param name="folker:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:param name="folker:timepoint-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:text>&#10;  </xsl:text>
    <contribution>
      <xsl:if test="?code">
        <xsl:attribute name="speaker-reference" select="?code"/>
      </xsl:if>
      <xsl:attribute name="start-reference" select="$folker:timepoint-ids(?start)"/>
      <xsl:attribute name="end-reference" select="$folker:timepoint-ids(?end)"/>
      <xsl:sequence select="folker:own-attributes(?entry), folker:repeated-time(?entry, ?start)"/>
      <xsl:if test="not(?entry/@implied-level)">
        <xsl:attribute name="parse-level" select="?level"/>
      </xsl:if>
      <xsl:apply-templates select="." mode="folker:content">
        <xsl:with-param name="folker:idle-anchors" tunnel="yes"
          select="if ($folker:is-own) then map {} else folker:node-set(folker:idle-anchors(., $folker:times))"/>
        <xsl:with-param name="folker:small-letters" tunnel="yes"
          select="not($folker:is-own) and ?level ge 2 and notation:rendering(?element)?small-letters"/>
      </xsl:apply-templates>
    </contribution>
  </xsl:template>

  <!-- FOLKER drops the words between two times that are not in order. So each must be later than the one before. -->
  <xsl:function name="folker:idle-anchors" as="element(tei:anchor)*">
    <xsl:param name="contribution" as="map(*)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:iterate select="$contribution ! (if (?level lt 2) then ?annotation else ?element)//tei:anchor[@synch]">
      <xsl:param name="latest" as="xs:decimal" select="$contribution?start"/>
      <xsl:variable name="time" as="xs:decimal?" select="$times(lib:target(@synch))"/>
      <xsl:variable name="is-idle" as="xs:boolean" select="not($time gt $latest and $time lt $contribution?end)"/>
      <xsl:if test="$is-idle">
        <xsl:sequence select="."/>
      </xsl:if>
      <xsl:if test="$is-idle and not($time = ($latest, $contribution?end))">
        <xsl:sequence select="ts:loss('lost-anchors', 'A time that is out of order in its utterance is left out.',
          $contribution?annotation)"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="latest" select="if ($is-idle) then $latest else $time"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- What a contribution holds. write-text.xsl has the levels 0 and 1. -->
  <xsl:mode name="folker:content" on-no-match="fail"/>

  <!-- The levels 2 and 3 need the markup of the TEI, which the score does not have. -->
  <xsl:template match=".[?level ge 2]" mode="folker:content">
    <xsl:apply-templates select="?element ! (if (self::tei:u) then node() else .)" mode="ts:to-folker"/>
  </xsl:template>

  <xsl:template match="tei:anchor[@synch]" mode="ts:to-folker" as="element(time)?">
    <xsl:param name="folker:tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="folker:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:param name="folker:timepoint-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:param name="folker:idle-anchors" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:variable name="time" as="xs:decimal?" select="$folker:times(lib:target(@synch))"/>
    <!-- At the level 1 the anchor is the score's copy, so its original is looked up. -->
    <xsl:variable name="entry" as="element()?" select="@xml:id ! folker:entry(id(., $folker:tei), 'time')"/>
    <xsl:if test="exists($time) and not($folker:idle-anchors(generate-id()))">
      <time timepoint-reference="{$folker:timepoint-ids($time)}">
        <xsl:sequence select="folker:own-attributes($entry), folker:repeated-time($entry, $time)"/>
      </time>
    </xsl:if>
  </xsl:template>

  <xsl:function name="folker:repeated-time" as="attribute(time)?">
    <xsl:param name="entry" as="element()?"/>
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:if test="$entry/@repeats-time">
      <xsl:attribute name="time" select="format-number($time, '0.0##############')"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
