<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to a transcript in plain text: a preamble, and then a paragraph for each turn.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.txt text-dialect=f4
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:txt="urn:tei-spoken:private:text"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/from-tei/speaker-codes.xsl"/>
  <xsl:include href="../../lib/losses/speech-only.xsl"/>
  <xsl:include href="../../lib/render/wording.xsl"/>
  <xsl:include href="../../lib/turns/dialects.xsl"/>
  <xsl:include href="../../lib/turns/heads.xsl"/>
  <xsl:include href="write-exmaralda.xsl"/>
  <xsl:include href="write-preamble.xsl"/>
  <xsl:include href="write-stamps.xsl"/>
  <xsl:include href="write-turns.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>Writes an annotation of the score as the words of a turn in plain text, without its label and the
    stamps at its ends.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-text" on-no-match="text-only-copy"/>

  <!--
    All the rules and functions of this writer get a map, the "page":

      tei, score
      dialect     see lib/turns/keep.xsl
      is-own      the dialect is that of the source, so that each turn goes back as it was typed
      is-typed    the source was text or Word, so that its anchors are stamps
      tiers       those whose annotations become turns
      labels      the label of each of these that has one, by its id
      names-all   every turn needs a label, as EXMARaLDA refuses a line without one
      points      the time of each point that has one, and "ranks" the position of each, by id
  -->
  <xsl:template match="/" as="text()*">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="page" as="map(*)" select="txt:page($tei, lib:score($tei, 'none'))"/>
    <xsl:variable name="turns" as="map(*)*" select="txt:turns($page)"/>
    <xsl:variable name="preamble" as="xs:string*" select="txt:preamble($page, $turns)"/>
    <xsl:sequence select="txt:report($page, $turns)"/>
    <xsl:value-of select="$preamble ! (. || '&#10;')" separator=""/>
    <xsl:for-each select="$turns">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="is-parted" as="xs:boolean" select="
        if ($i eq 1) then exists($preamble)
        else $page?dialect/@spaced or not(?head || ?brackets || $turns[$i - 1]?tail)"/>
      <xsl:text>{if ($is-parted) then '&#10;' else ()}{txt:paragraph(., $page)}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="txt:page" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="own" as="element(dialect)?" select="lib:kept($tei, 'text')[self::dialect][1]"/>
    <xsl:variable name="is-own" as="xs:boolean" select="$own and (empty($text-dialect) or $text-dialect = $own/@name)"/>
    <xsl:variable name="dialect" as="element(dialect)" select="if ($is-own) then $own else turn:dialect()"/>
    <xsl:variable name="filled" as="element(ts:tier)*" select="$score/ts:tier[ts:annotation]"/>
    <xsl:variable name="talk" as="element(ts:tier)*" select="$filled[@role ne 'annotation']"/>
    <xsl:variable name="page" as="map(*)">
      <xsl:map>
        <xsl:sequence select="map {'tei': $tei, 'score': $score, 'dialect': $dialect, 'is-own': $is-own}"/>
        <xsl:map-entry key="'is-typed'" select="lib:origin($tei) = ('text', 'docx')"/>
        <xsl:map-entry key="'tiers'" select="if ($talk) then $talk else $filled[1]"/>
        <xsl:map-entry key="'points'"
          select="map:merge($score/ts:point[@time] ! map:entry(string(@id), xs:decimal(@time)))"/>
        <xsl:map-entry key="'ranks'" select="lib:position-by-id($score/ts:point)"/>
        <xsl:map-entry key="'names-all'" select="$dialect/@name = 'exmaralda' and not($is-own)"/>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="map:merge(($page, map {'labels': txt:labels($page)}, txt:exmaralda-parts($page)))"/>
  </xsl:function>

  <!-- Speech without a speaker needs a label only beside other speech, which it would seem to continue. -->
  <xsl:function name="txt:labels" as="map(xs:string, xs:string)">
    <xsl:param name="page" as="map(*)"/>
    <xsl:variable name="persons" as="element(tei:person)*" select="lib:persons($page?tei)"/>
    <xsl:variable name="codes" as="map(xs:string, xs:string)"
      select="lib:speaker-codes($persons, $persons ! txt:label((@n[normalize-space()], @xml:id)[1]))"/>
    <xsl:variable name="unknown" as="xs:string" select="lib:free-name('?', $codes?*)"/>
    <xsl:map>
      <xsl:for-each select="$page?tiers">
        <xsl:variable name="speaker" as="xs:string?" select="lib:speaker(.)"/>
        <xsl:if test="$speaker or $page?names-all or @role = 'speech' and $page?tiers[@role = 'speech'][2]">
          <xsl:map-entry key="string(@id)"
            select="if (txt:is-nobodys(.)) then $unknown else ($speaker ! $codes(.), txt:label(@name))[1]"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!-- The name of a tier of speech may be its speaker's, unless it is our "speech" or like EXMARaLDA's "[v]". -->
  <xsl:function name="txt:is-nobodys" as="xs:boolean" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="empty(lib:speaker($tier))
      and ($tier/@role ne 'speech' or $tier/@name = 'speech' or starts-with($tier/@name, '['))"/>
  </xsl:function>

  <!-- A label ends at a colon, a tab or a dash, and cannot begin with a bracket. -->
  <xsl:function name="txt:label" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:variable name="label" as="xs:string"
      select="normalize-space(translate($name, ':：', '  ')) => replace(' ([\-–—]) ', '$1') => substring(1, 60)"/>
    <xsl:sequence select="
      if (turn:label($label || ': ')?name = $label) then $label
      else (normalize-space(replace($label, '[^\w ]', ' '))[.], '?')[1]"/>
  </xsl:function>

  <!-- An utterance keeps the anchors that are marked in its words. -->
  <xsl:template match="tei:anchor" mode="ts:to-text" as="text()?">
    <xsl:param name="page" as="map(*)" tunnel="yes"/>
    <xsl:param name="asides" as="map(xs:string, map(*)+)" tunnel="yes"/>
    <xsl:variable name="point" as="xs:string" select="string(lib:target(@synch))"/>
    <xsl:choose>
      <xsl:when test="map:contains($asides, $point)">
        <xsl:value-of select="$asides($point) ! txt:paragraph(., $page)" separator=""/>
      </xsl:when>
      <xsl:when test="$page?dialect/@name = 'exmaralda'">{txt:overlap-marks(.., $point, $page)}</xsl:when>
      <xsl:when test="txt:stamp-form(., $page)">
        <xsl:value-of select="txt:spelled(txt:stamp-form(., $page), map {'start': $page?points($point)})"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
