<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a Transcriber file holds of a transcript; see lib/from-tei/losses.xsl. The rules get two more tunnel parameters:
    trs:divisions    the divs that have become sections, by their generate-id
    trs:language     the language of the file, if it has one
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../lib/losses/speech-only.xsl"/>

  <xsl:function name="trs:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="outline" as="element(Q{}Section)+"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="kept-outline" as="element()*" select="lib:kept($tei, 'transcriber')[self::Q{}Section]"/>
    <xsl:variable name="wordings" as="element(ts:tier)*" select="lib:wording-tiers($score/ts:tier[@role eq 'speech'])"/>
    <!-- A tier of words is written as the speech, unless an utterance has a wording of its own. -->
    <xsl:variable name="word-tiers" as="xs:string*"
      select="lib:categories($tei)[lib:markup(.) = 'w']/@xml:id[not(. = lib:stale-word-tiers($wordings, $tei))]"/>
    <xsl:variable name="divided" as="element(ts:annotation)*" select="trs:turn-tiers($score)/ts:annotation[anchor]"/>
    <xsl:variable name="syncs" as="map(xs:decimal, xs:boolean)"
      select="map:merge($outline/*/*/@time ! trs:seconds(., $times) ! map:entry(., true()))"/>
    <xsl:sequence select="ts:loss('lost-tier', 'The target has no place for a tier of annotations.',
      $score/ts:tier[@role eq 'annotation'][not(@derived or @id = $word-tiers)] except $wordings)"/>
    <xsl:sequence select="ts:loss('lost-anchors', 'The target has no place for times within a segment.',
      $divided[trs:anchor-times(., $times)[not($syncs(.))] != ($times(string(@end)), -1)[1]])"/>
    <xsl:sequence select="lib:report-tier-names($tei, $score, ('speech', 'Background'))"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="format" select="'transcriber'" tunnel="yes"/>
      <xsl:with-param name="held" select="'author', 'media', 'speakers', 'silent-speakers', 'properties'" tunnel="yes"/>
      <xsl:with-param name="trs:divisions" tunnel="yes"
        select="map:merge($outline ! trs:division(., $tei) ! map:entry(generate-id(), true()))"/>
      <xsl:with-param name="trs:language" select="trs:language($tei, $score)" tunnel="yes"/>
    </xsl:call-template>
    <xsl:sequence select="ts:loss('lost-settings',
      'The utterances no longer fit the turns that the file had, so these are made anew.',
      $kept-outline except $outline)"/>
  </xsl:function>

  <xsl:template match="notesStmt/note[@type = 'property'][not(. intersect trs:episode-notes(ancestor::TEI[1]))]"
    mode="lib:subtract">
    <xsl:sequence select="lib:lost-feature(., 'properties')"/>
  </xsl:template>

  <xsl:template match="person/@sex[map:contains($trs:speaker-types, lower-case(.))]" mode="lib:subtract"/>

  <xsl:template match="catDesc/term[@type = 'type'][. = 'background']" mode="lib:subtract"/>

  <xsl:template match="catDesc/term[@type = 'language'] | TEI/text/@xml:lang" mode="lib:subtract">
    <xsl:param name="trs:language" as="xs:string?" tunnel="yes"/>
    <xsl:if test="not(. = ($trs:language, ''))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="langUsage/language" mode="lib:subtract">
    <xsl:param name="trs:language" as="xs:string?" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="@ident = $trs:language"><xsl:call-template name="lib:container"/></xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="body//div" mode="lib:subtract">
    <xsl:param name="trs:divisions" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$trs:divisions(generate-id())">
        <xsl:apply-templates mode="#current"
          select="@* except @type[. = $trs:section-types], head[1]/(@*, *), node() except head[1]"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- What write-events.xsl writes. The element takes the place of a spelling in @rend. -->
  <xsl:template mode="lib:subtract" match="
    u//vocal[trs:has-element(.)] | u//kinesic[trs:has-element(.)] | u//incident[trs:has-element(.)]">
    <xsl:variable name="spelling" as="attribute()?"
      select="@rend[lib:is-parsed(ancestor::u[1]) or current()/desc[contains(current()/@rend, .)]]"/>
    <xsl:variable name="written" as="attribute()*"
      select="$spelling, @who, @type[. = ($trs:event-types, 'vocal') or not(../desc)], @subtype[. = $trs:extents]"/>
    <xsl:sequence select="trs:leftovers-beside(., ($written, desc)), desc ! trs:leftovers-beside(., ())"/>
  </xsl:template>

  <xsl:template match="u//note" mode="lib:subtract">
    <xsl:sequence select="trs:leftovers-beside(., @type[. = 'comment'])"/>
  </xsl:template>

  <xsl:template match="u//gap[trs:has-element(.)]" mode="lib:subtract">
    <xsl:sequence select="trs:leftovers-beside(., (@reason, @rend))"/>
  </xsl:template>

  <xsl:template match="u//anchor[trs:has-element(.)]" mode="lib:subtract" priority="1">
    <xsl:sequence select="trs:leftovers-beside(., (@type, @subtype, @rend))"/>
  </xsl:template>

  <xsl:template match="u//anchor[@type = 'background'][@synch]" mode="lib:subtract">
    <xsl:sequence select="trs:leftovers-beside(., (@type, @synch))"/>
  </xsl:template>

  <xsl:template match="spanGrp[@subtype = 'notation']/span[id(lib:target(@from))[trs:has-element(.)]]"
    mode="lib:subtract">
    <xsl:sequence select="trs:leftovers-beside(., (@from, @to))"/>
  </xsl:template>

  <!-- An event has no place for further attributes, and its description is plain text. -->
  <xsl:function name="trs:leftovers-beside" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="written" as="node()*"/>
    <xsl:sequence
      select="($element/(@* except @xml:id) except $written) ! lib:leftover(., 'lost-attribute', 'is left out')"/>
    <xsl:sequence select="($element/* except $written) ! lib:leftover(., 'lost-markup', 'is reduced to its text')"/>
  </xsl:function>

</xsl:stylesheet>
