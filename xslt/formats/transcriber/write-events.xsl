<?xml version="1.0" encoding="UTF-8"?>
<!--
  What Transcriber has an element for is rendered as that element, whatever the convention of the words round it. In
  our namespace, and with its description as its text, it passes through the score to write-turns.xsl.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="trs:event-types" as="xs:string+"
    select="'noise', 'lexical', 'pronounce', 'language', 'entities'"/>

  <xsl:variable name="trs:extents" as="xs:string+" select="'begin', 'end', 'previous', 'next'"/>

  <!-- The editor's descriptions of speech that could not be made out, by the reason of a gap. -->
  <xsl:variable name="trs:gaps" as="map(xs:string, xs:string)"
    select="map {'incomprehensible': 'pi', 'inaudible': 'pif'}"/>

  <xsl:key name="trs:stretch" match="tei:spanGrp[@subtype = 'notation']/tei:span" use="@from, @to"/>

  <xsl:template match="tei:u//*[trs:has-element(.)]" mode="ts:render" as="element()?">
    <xsl:apply-templates select="." mode="trs:element"/>
  </xsl:template>

  <xsl:function name="trs:has-element" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="trs:has-element"/>
  </xsl:function>

  <xsl:mode name="trs:has-element" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="*" mode="trs:has-element" as="xs:boolean">
    <xsl:sequence select="false()"/>
  </xsl:template>

  <xsl:template match="tei:note" mode="trs:has-element" as="xs:boolean">
    <xsl:sequence select="true()"/>
  </xsl:template>

  <!-- Our reader gives each of Transcriber's events a type, and each end of a stretch its extent. -->
  <xsl:template match="tei:vocal | tei:kinesic | tei:incident" mode="trs:has-element" as="xs:boolean">
    <xsl:sequence select="exists(@type) or not(@rend and trs:was-typed(.))"/>
  </xsl:template>

  <xsl:template match="tei:anchor[@subtype = ('start', 'end')][@type = ($trs:event-types, 'manner')]"
    mode="trs:has-element" as="xs:boolean">
    <xsl:sequence select="exists(trs:stretch(.)) and (@rend = $trs:extents or not(trs:was-typed(.)))"/>
  </xsl:template>

  <!-- A convention has signs of its own for a gap. -->
  <xsl:template match="tei:gap[map:contains($trs:gaps, string(@reason))][not(@quantity or *)]" mode="trs:has-element"
    as="xs:boolean">
    <xsl:sequence select="starts-with(@rend, '[pronounce=') or empty(lib:convention-of(.))"/>
  </xsl:template>

  <!-- What was parsed from the text of a Transcriber file goes back as text. -->
  <xsl:function name="trs:was-typed" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      $element/ancestor::tei:TEI[1] ! lib:origin(.) = 'transcriber' and lib:is-parsed($element/ancestor::tei:u[1])"/>
  </xsl:function>

  <xsl:function name="trs:stretch" as="element(tei:span)?">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:sequence select="$anchor[ancestor::tei:TEI]/key('trs:stretch', '#' || @xml:id)[1]"/>
  </xsl:function>

  <xsl:mode name="trs:element" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="tei:vocal | tei:kinesic | tei:incident" mode="trs:element" as="element(trs:Event)">
    <xsl:sequence select="trs:event(trs:description(.), @type, @subtype)"/>
  </xsl:template>

  <xsl:template match="tei:vocal[@type = 'vocal']" mode="trs:element" as="element(trs:Vocal)">
    <trs:Vocal>{trs:description(.)}</trs:Vocal>
  </xsl:template>

  <xsl:template match="tei:note" mode="trs:element" as="element(trs:Comment)">
    <trs:Comment>{lib:rendered-text(.//text())}</trs:Comment>
  </xsl:template>

  <xsl:template match="tei:gap" mode="trs:element" as="element(trs:Event)">
    <xsl:sequence select="trs:event($trs:gaps(@reason), 'pronounce', ())"/>
  </xsl:template>

  <!-- A stretch has an event at each end. One that is still over a single word may have one event beside it. -->
  <xsl:template match="tei:anchor" mode="trs:element" as="element(trs:Event)?">
    <xsl:variable name="span" as="element(tei:span)" select="trs:stretch(.)"/>
    <xsl:variable name="beside" as="xs:string?" select="trs:one-word-extent($span)"/>
    <xsl:variable name="extent" as="xs:string?" select="
      if (@subtype eq 'start') then (if ($beside) then $beside[. eq 'next'] else 'begin')
      else (if ($beside) then $beside[. eq 'previous'] else 'end')"/>
    <xsl:if test="$extent">
      <xsl:sequence select="trs:event(lib:rendered-text($span//text()), @type, $extent)"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="trs:one-word-extent" as="xs:string?">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="start" as="element()?" select="$span/id(lib:target(@from))[@rend = ('previous', 'next')]"/>
    <xsl:variable name="end" as="element()?" select="$span/id(lib:target(@to))"/>
    <xsl:variable name="u" as="element()?" select="$start/ancestor::tei:u[1] intersect $end/ancestor::tei:u[1]"/>
    <xsl:variable name="texts" as="text()*"
      select="$u//text()[. >> $start and $end >> .][not(parent::tei:desc or parent::tei:note)]"/>
    <xsl:if test="count(tokenize(string-join($texts))) eq 1">
      <xsl:sequence select="$start/@rend"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="trs:event" as="element(trs:Event)">
    <xsl:param name="description" as="xs:string"/>
    <xsl:param name="type" as="xs:string?"/>
    <xsl:param name="extent" as="xs:string?"/>
    <trs:Event type="{($type[. = $trs:event-types], 'noise')[1]}"
      extent="{($extent[. = $trs:extents], 'instantaneous')[1]}">{$description}</trs:Event>
  </xsl:function>

  <!-- An event of another person than the speaker begins with that person's name. -->
  <xsl:function name="trs:description" as="xs:string">
    <xsl:param name="event" as="element()"/>
    <xsl:variable name="speaker" as="attribute(who)?" select="$event/ancestor::*[@who][1]/@who"/>
    <xsl:variable name="others" as="element()*"
      select="$event[ancestor::tei:TEI]/id(tokenize(@who[not(. = $speaker)]) ! lib:target(.))"/>
    <xsl:value-of>
      <xsl:if test="$others">{string-join($others ! (@n, @xml:id)[1], ', ')}: </xsl:if>
      <xsl:value-of select="$event/tei:desc ! lib:rendered-text(.//text())" separator="; "/>
      <xsl:if test="not($event/tei:desc)">{($event/@type, local-name($event))[1]}</xsl:if>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
