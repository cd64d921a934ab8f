<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to Transcriber.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.trs

  A plan of sections, turns, segments and parts, in the form that read-turns.xsl keeps, says what goes where.
  The one that was kept is used while it fits the utterances; otherwise tile.xsl makes one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="tile.xsl"/>
  <xsl:include href="write-events.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no" doctype-system="trans-14.dtd"/>

  <xd:doc><xd:desc>Writes speakers, and the sections, turns and segments of the plan.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-transcriber" on-no-match="fail"/>

  <xsl:variable name="trs:tei" as="element(tei:TEI)" select="ts:prepared(/)"/>
  <xsl:variable name="trs:score" as="element(ts:score)" select="lib:score($trs:tei, 'segments')"/>
  <xsl:variable name="trs:times" as="map(xs:string, xs:decimal)" select="lib:times($trs:score)"/>
  <xsl:variable name="trs:kept" as="element()*" select="lib:kept($trs:tei, 'transcriber')"/>
  <xsl:variable name="trs:tiers" as="element(ts:tier)*"
    select="$trs:score/ts:tier[@role ne 'annotation'][not(@type = 'background')]"/>
  <xsl:variable name="trs:annotations" as="map(xs:string, element(ts:annotation))"
    select="map:merge($trs:tiers/ts:annotation ! map:entry('#' || @id, .))"/>
  <xsl:variable name="trs:speakers" as="map(xs:string, xs:string)" select="
    map:merge(for-each-pair(lib:persons($trs:tei),
      lib:distinct-names(
        lib:persons($trs:tei) ! string((lib:kept($trs:tei, 'transcriber', @xml:id)/@id, 'spk' || position())[1])),
      function ($person, $id) {map:entry('#' || $person/@xml:id, $id)}))"/>
  <xsl:variable name="trs:line" as="text()" select="lib:line(0)"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="fits" as="xs:boolean" select="trs:fits($trs:kept[self::Section])"/>
    <xsl:variable name="file" as="element()?" select="$trs:tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="properties" as="element()*" select="$file/tei:notesStmt/tei:note[@type = 'property']"/>
    <xsl:sequence select="
      lib:report-losses($trs:tei, $trs:score, 'transcriber',
        ('author', 'media', 'speakers', 'silent-speakers', 'properties',
          ('divisions', 'speaker-details', 'tier-types', 'tier-languages')[$fits])),
      ts:loss('lost-properties', 'The target has no place for named metadata fields.',
        $properties[not(@n = ('program', 'air_date'))]),
      ts:loss('lost-media', 'The target has a place for one recording only.', tail(lib:media($trs:tei))),
      ts:loss('lost-tier', 'The target has no place for a tier of annotations.',
        $trs:score/ts:tier[@role eq 'annotation'][not(@derived)]),
      ts:loss('lost-tier-names', 'The target knows speakers, but not the names of tiers.',
        $trs:tiers[not($fits)][not(@name = @speaker-name)]),
      ts:loss('lost-settings', 'The utterances no longer fit the turns that the file had, so these are made anew.',
        $trs:kept[self::Section][not($fits)])"/>
    <Trans>
      <xsl:sequence select="$trs:kept[self::Trans]/@*"/>
      <xsl:if test="$file/tei:titleStmt/tei:author">
        <xsl:attribute name="scribe" select="$file/tei:titleStmt/tei:author" separator=", "/>
      </xsl:if>
      <xsl:for-each select="lib:media($trs:tei)[1]">
        <xsl:attribute name="audio_filename" select="lib:location(@url)"/>
      </xsl:for-each>
      <xsl:variable name="lists" as="element()*">
        <xsl:where-populated>
          <Topics><xsl:apply-templates select="$trs:kept[self::Topic]" mode="ts:to-transcriber"/></Topics>
          <Speakers><xsl:apply-templates select="lib:persons($trs:tei)" mode="ts:to-transcriber"/></Speakers>
        </xsl:where-populated>
      </xsl:variable>
      <xsl:sequence select="$lists ! lib:indented(., 0), $trs:line"/>
      <Episode>
        <xsl:sequence select="$trs:kept[self::Episode]/@*"/>
        <xsl:for-each select="$properties[@n = ('program', 'air_date')]">
          <xsl:attribute name="{@n}" select="."/>
        </xsl:for-each>
        <xsl:sequence select="$trs:line"/>
        <xsl:apply-templates select="if ($fits) then $trs:kept[self::Section] else trs:tiled()"
          mode="ts:to-transcriber"/>
      </Episode>
      <xsl:sequence select="$trs:line"/>
    </Trans>
    <xsl:sequence select="$trs:line"/>
  </xsl:template>

  <!-- Whether the plan has every utterance, with its speaker and times, and no point that is gone. -->
  <xsl:function name="trs:fits" as="xs:boolean">
    <xsl:param name="plan" as="element(Section)*"/>
    <xsl:variable name="turns" as="element(Turn)*" select="$plan/Turn"/>
    <xsl:sequence select="exists($plan) and count($turns/segment/part/@of) eq map:size($trs:annotations)
      and (every $time in ($plan, $turns) ! (@startTime, @endTime, segment/@time) satisfies exists(trs:time($time)))
      and (
        every $speaker in distinct-values($turns ! tokenize(@speaker)) satisfies map:contains($trs:speakers, $speaker))
      and (every $part in $turns/segment/part[@of] satisfies trs:is-in-place($part))"/>
  </xsl:function>

  <xsl:function name="trs:is-in-place" as="xs:boolean">
    <xsl:param name="part" as="element(part)"/>
    <xsl:variable name="turn" as="element(Turn)" select="$part/../.."/>
    <xsl:variable name="start" as="xs:decimal?" select="trs:time(($part/../@time, $turn/@startTime)[1])"/>
    <xsl:variable name="end" as="xs:decimal?"
      select="trs:time(($part/../following-sibling::*[1]/@time, $turn/@endTime)[1])"/>
    <xsl:variable name="speaker" as="xs:string?" select="tokenize($turn/@speaker)[number(($part/@nb, 1)[1])]"/>
    <xsl:sequence select="exists($trs:annotations(string($part/@of))[string(../@speaker) eq substring($speaker, 2)]
      [$trs:times(string(@start)) eq $start]
      [$trs:times(string(@end)) eq (if ($end lt $start) then $start else $end)])"/>
  </xsl:function>

  <!-- A pointer to a point, or the seconds themselves. -->
  <xsl:function name="trs:time" as="xs:decimal?">
    <xsl:param name="time" as="xs:string?"/>
    <xsl:sequence select="if (starts-with($time, '#')) then $trs:times(substring($time, 2)) else lib:number($time)"/>
  </xsl:function>

  <xsl:template match="tei:person" mode="ts:to-transcriber" as="element(Speaker)">
    <Speaker id="{$trs:speakers('#' || @xml:id)}" name="{@n}">
      <xsl:sequence select="lib:kept($trs:tei, 'transcriber', @xml:id)/(@* except (@ref, @id))"/>
      <xsl:for-each select="@sex ! map {'1': 'male', 'm': 'male', '2': 'female', 'f': 'female'}(lower-case(.))">
        <xsl:attribute name="type" select="."/>
      </xsl:for-each>
    </Speaker>
  </xsl:template>

  <xsl:template match="Topic" mode="ts:to-transcriber" as="element(Topic)">
    <xsl:variable name="heads" as="element()*"
      select="$trs:kept[@topic = current()/@id]/id(lib:target(@ref))/tei:head"/>
    <Topic id="{@id}" desc="{($heads[. ne current()/@desc], @desc)[1]}"/>
  </xsl:template>

  <xsl:template match="Section | Turn" mode="ts:to-transcriber" as="node()+">
    <xsl:copy copy-namespaces="no">
      <xsl:if test="self::Section">
        <xsl:attribute name="type"
          select="(@ref ! id(lib:target(.), $trs:tei)/@type[. = ('nontrans', 'filler')], 'report')[1]"/>
      </xsl:if>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:sequence select="$trs:line"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:copy>
    <xsl:sequence select="$trs:line"/>
  </xsl:template>

  <xsl:template match="@*" mode="ts:to-transcriber" as="attribute()?">
    <xsl:sequence select=".[not(self::attribute(ref))]"/>
  </xsl:template>

  <xsl:template match="@startTime | @endTime" mode="ts:to-transcriber" as="attribute()">
    <xsl:attribute name="{name()}" select="trs:time(.)"/>
  </xsl:template>

  <xsl:template match="@speaker" mode="ts:to-transcriber" as="attribute()">
    <xsl:attribute name="speaker" select="tokenize(.) ! $trs:speakers(.)"/>
  </xsl:template>

  <xsl:template match="segment" mode="ts:to-transcriber" as="node()*">
    <xsl:variable name="segment" as="element()" select="."/>
    <xsl:for-each select="@time">
      <Sync time="{trs:time(.)}"/>
      <xsl:sequence select="$trs:line"/>
    </xsl:for-each>
    <xsl:for-each select="part">
      <xsl:for-each select="@nb">
        <Who nb="{.}"/>
        <xsl:sequence select="$trs:line"/>
      </xsl:for-each>
      <xsl:sequence select="trs:with-events(string(if (@of) then $trs:annotations(@of) else .))"/>
    </xsl:for-each>
    <xsl:sequence select="$trs:backgrounds[trs:is-within(xs:decimal(@time), $segment)] ! (., $trs:line)"/>
  </xsl:template>

  <!-- The last segment that starts no later, or else the first of all. -->
  <xsl:function name="trs:is-within" as="xs:boolean">
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:param name="segment" as="element(segment)"/>
    <xsl:sequence select="$segment ! ((trs:time((@time, ../@startTime)[1]) le $time or not(preceding::segment[1]))
      and not(following::segment[1] ! trs:time((@time, ../@startTime)[1]) le $time))"/>
  </xsl:function>

</xsl:stylesheet>
