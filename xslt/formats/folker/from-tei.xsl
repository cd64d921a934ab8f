<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to FOLKER. An utterance is written at parse level 1, which FOLKER parses itself, unless it was
  read at another or the tokens have lemmas, parts of speech or normal forms. Those give OrthoNormal's attributes.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.flk
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/from-tei/room/slots.xsl"/>
  <xsl:include href="../../lib/from-tei/speaker-codes.xsl"/>
  <xsl:include href="../../lib/render/wording.xsl"/>
  <xsl:include href="symbols.xsl"/>
  <xsl:include href="fit.xsl"/>
  <xsl:include href="levels.xsl"/>
  <xsl:include href="write-contributions.xsl"/>
  <xsl:include href="write-text.xsl"/>
  <xsl:include href="write-markup.xsl"/>
  <xsl:include href="write-prosody.xsl"/>
  <xsl:include href="write-analysis.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Writes the markup in an utterance as the elements of FOLKER's parse levels 2 and
    3.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-folker" on-no-match="text-only-copy"/>

  <!-- FOLKER knows cGAT alone. Only what was typed in FOLKER goes back as it was, however it has been parsed. -->
  <xsl:function name="lib:target-convention" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)?"/>
    <xsl:param name="parsed" as="xs:string?"/>
    <xsl:sequence select="if ($parsed and $tei ! folker:is-own(.)) then $parsed else 'cgat'"/>
  </xsl:function>

  <xsl:variable name="lib:convention-is-forced" as="xs:boolean" select="true()"/>

  <xsl:function name="folker:is-own" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="lib:origin($tei) = 'folker'"/>
  </xsl:function>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)"
      select="lib:score($tei, 'none') ! (if (folker:is-own($tei)) then . else lib:with-room(.))"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'folker')"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:estimated-times($score)"/>
    <xsl:variable name="contributions" as="map(*)*" select="folker:fitted($score, $times, $tei)"/>
    <xsl:variable name="levels" as="xs:integer*" select="folker:levels($contributions, $tei)"/>
    <xsl:variable name="parsed" as="element()*" select="for-each-pair($contributions, $levels,
      function ($each, $level) {if ($level ge 2) then folker:element($each?annotation, $tei) else ()})"/>
    <xsl:variable name="timeline" as="xs:decimal+"
      select="folker:timeline(($times?*, $contributions?start, $contributions?end))"/>
    <xsl:variable name="timepoint-ids" as="map(xs:decimal, xs:string)"
      select="map:merge($timeline ! map:entry(., 'TLI_' || position() - 1))"/>
    <xsl:sequence select="folker:report-losses($tei, $score, $parsed)"/>
    <xsl:sequence select="lib:report-estimates($contributions), lib:line(0)"/>
    <folker-transcription>
      <xsl:sequence select="$kept[self::folker-transcription]/@*, lib:line(1)"/>
      <head><xsl:copy-of select="$kept[self::head]/(@*, node())" copy-namespaces="no"/></head>
      <xsl:variable name="lists" as="element()+">
        <speakers><xsl:sequence select="folker:speakers($tei, $contributions)"/></speakers>
        <recording path="{lib:media($tei)[1] ! lib:location(@url)}"/>
      </xsl:variable>
      <xsl:sequence select="lib:indented($lists, 1), lib:line(1)"/>
      <timeline>
        <xsl:for-each select="$timeline">
          <xsl:text>&#10;    </xsl:text>
          <timepoint timepoint-id="TLI_{position() - 1}" absolute-time="{.}"/>
        </xsl:for-each>
        <xsl:sequence select="lib:line(1)"/>
      </timeline>
      <xsl:apply-templates mode="folker:contribution"
        select="for-each-pair($contributions, $levels, folker:contribution(?, ?, $tei))">
        <xsl:with-param name="folker:tei" select="$tei" tunnel="yes"/>
        <xsl:with-param name="folker:is-own" select="folker:is-own($tei)" tunnel="yes"/>
        <xsl:with-param name="folker:times" select="$times" tunnel="yes"/>
        <xsl:with-param name="folker:timepoint-ids" select="$timepoint-ids" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:sequence select="lib:line(0)"/>
    </folker-transcription>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <!-- FOLKER needs two points at least. -->
  <xsl:function name="folker:timeline" as="xs:decimal+">
    <xsl:param name="times" as="xs:decimal*"/>
    <xsl:variable name="distinct" as="xs:decimal*" select="distinct-values($times)"/>
    <xsl:sequence select="sort(if (count($distinct) ge 2) then $distinct else distinct-values(($distinct, 0, 1)))"/>
  </xsl:function>

  <!-- By the id of each person, a code. It is an XML id, so it must be a name, and not that of a timepoint. -->
  <xsl:function name="folker:codes" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="labels" as="xs:string*" select="lib:persons($tei) ! (@n[string()], @xml:id, 'SPK')[1]"/>
    <xsl:variable name="wanted" as="xs:string*"
      select="$labels ! replace(., '[\C:]', '_') ! replace(., '^(\I|TLI_)', '_$1')"/>
    <xsl:sequence select="lib:speaker-codes(lib:persons($tei), $wanted)"/>
  </xsl:function>

  <!-- A label that could not be the code serves as the name of a speaker who has no other. -->
  <xsl:function name="folker:speakers" as="element(speaker)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="contributions" as="map(*)*"/>
    <xsl:variable name="codes" as="map(xs:string, xs:string)" select="folker:codes($tei)"/>
    <xsl:variable name="moved" as="map(*)*" select="$contributions[?code]"/>
    <xsl:sequence select="ts:warn('speaker-renamed', 'The code of a speaker must be an XML name.',
      lib:persons($tei)[@n ne $codes(lib:person-key(.))])"/>
    <xsl:for-each select="lib:persons($tei)">
      <xsl:variable name="code" as="xs:string" select="$codes(lib:person-key(.))"/>
      <xsl:variable name="person" as="element(tei:person)" select="."/>
      <xsl:for-each select="distinct-values(($code, $moved[?annotation/../@speaker = $person/@xml:id]?code))">
        <speaker speaker-id="{.}">
          <xsl:sequence select="folker:kept-attributes($person, 'speaker')"/>
          <name>{($person/tei:persName[1]/normalize-space(), $person/@n[. ne current()])[1]}</name>
        </speaker>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <xsl:key name="folker:entry" match="tei:teiHeader/tei:xenoData[@type = 'folker']/data/*" use="lib:target(@ref)"/>

  <!--
    The entry in xenoData for the element of that name that a part of the transcript was read from. A user's rule may
    hand on a copy, which is in no transcript.
  -->
  <xsl:function name="folker:entry" as="element()?">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="$element[ancestor::tei:TEI] ! key('folker:entry', @xml:id)[name() eq $name][1]"/>
  </xsl:function>

  <xsl:function name="folker:kept-attributes" as="attribute()*">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="folker:entry($element, $name) ! folker:own-attributes(.)"/>
  </xsl:function>

  <!-- Those of an entry that are FOLKER's, and not ours (read-xenodata.xsl). -->
  <xsl:function name="folker:own-attributes" as="attribute()*">
    <xsl:param name="entry" as="element()?"/>
    <xsl:sequence select="$entry ! (@* except (@ref, @implied-level, @repeats-time))"/>
  </xsl:function>

</xsl:stylesheet>
