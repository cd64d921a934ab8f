<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to CHAT.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.cha

  The body is first made as a tree of lines (write-body.xsl), in which the rules also note each change that they make.
  Then the lines are printed, and the notes become messages.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/base/morphemes.xsl"/>
  <xsl:include href="syntax.xsl"/>
  <xsl:include href="write-notation.xsl"/>
  <xsl:include href="write-header.xsl"/>
  <xsl:include href="write-languages.xsl"/>
  <xsl:include href="write-speakers.xsl"/>
  <xsl:include href="write-layout.xsl"/>
  <xsl:include href="write-body.xsl"/>
  <xsl:include href="write-hosts.xsl"/>
  <xsl:include href="write-turns.xsl"/>
  <xsl:include href="write-events.xsl"/>
  <xsl:include href="main-tier/utterances.xsl"/>
  <xsl:include href="write-tiers.xsl"/>
  <xsl:include href="write-times.xsl"/>
  <xsl:include href="write-wor.xsl"/>
  <xsl:include href="write-words.xsl"/>
  <xsl:include href="write-mor.xsl"/>
  <xsl:include href="write-lines.xsl"/>
  <xsl:include href="write-report.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>How the text of utterances is written to CHAT. "notation" takes it for CHAT's own notation, and
    writes it as it stands. "plain" takes nothing in it for notation. "auto" keeps what can only be CHAT's notation, and
    makes the rest legal.</xd:desc></xd:doc>
  <xsl:param name="chat-text" as="xs:string" select="'auto'"/>

  <xsl:template match="/" as="text()+">
    <xsl:if test="not($chat-text = ('auto', 'notation', 'plain'))">
      <xsl:sequence select="ts:fail('bad-parameter', 'chat-text is auto, notation or plain, not '
        || lib:quoted($chat-text) || '.', ())"/>
    </xsl:if>
    <xsl:variable name="tei" as="element(tei:TEI)"
      select="ts:prepared(.) => lib:with-implied-tiers(('shift', 'language', 'notation', 'writing'))"/>
    <xsl:variable name="file" as="map(*)" select="chat:file($tei)"/>
    <xsl:variable name="body" as="element(body)" select="chat:body($file)/body"/>
    <xsl:variable name="end" as="element()?" select="$file?layout[self::end][1]"/>
    <xsl:value-of separator="">
      <xsl:sequence select="chat:header-lines(chat:headers($body, $file), $file)"/>
      <xsl:sequence select="chat:body-lines($body, $file)"/>
      <xsl:if test="not($end/@present = 'false')">
        <xsl:sequence select="chat:line('@End', '', $end/@gap)"/>
      </xsl:if>
    </xsl:value-of>
    <xsl:sequence select="chat:report($body, $file)"/>
  </xsl:template>

  <!--
    What every part of the writer needs to know of the file:

      native       the TEI was read from CHAT
      faithful     it still has that file's layout, so the file comes back even where it broke CHAT's rules
      notation     the text of its utterances is CHAT's notation
      verbatim     its lines are written as they stand
      lengthens    it puts colons in words, as a sign of lengthening
      unspaced     the ids of the tiers whose segments are words, and need spaces between them
      language     the code of the talk's main language, if any is known
      codes        by the id of a person; speakers has them by the id of a tier of speech
      by-word      the ids of the tiers that annotate tokens, and are written with an item for each word
      wordings     the ids of the tiers that have an utterance's own text, where its words do not spell that
      names        by the id of any other tier
      places       the seconds, perhaps estimated, by the id of a point; times has the known milliseconds
  -->
  <xsl:function name="chat:file" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="speech" as="element(ts:tier)*" select="$score/ts:tier[@role = 'speech']"/>
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = 'chat'"/>
    <xsl:variable name="notation" as="xs:boolean" select="chat:is-notation($tei)"/>
    <xsl:variable name="layout" as="element()*"
      select="lib:kept($tei, 'chat')[self::header or self::end or self::order]"/>
    <xsl:variable name="persons" as="element(tei:person)*" select="chat:persons($tei, $speech, exists($layout))"/>
    <xsl:variable name="codes" as="map(*)" select="chat:codes($persons, exists($layout))"/>
    <xsl:variable name="by-word" as="element(ts:tier)*"
      select="if ($notation) then chat:wor-tiers($score, $tei) else chat:word-tiers($score, $tei)"/>
    <xsl:map>
      <xsl:sequence select="map {'tei': $tei, 'score': $score, 'layout': $layout, 'persons': $persons}"/>
      <xsl:sequence select="map {'native': $native, 'faithful': exists($layout), 'notation': $notation}"/>
      <xsl:map-entry key="'verbatim'" select="$native and $notation"/>
      <xsl:map-entry key="'lengthens'"
        select="not($notation) and $speech/ts:annotation[contains(., ':')][matches(., '\p{L}:[:\p{Ll}]')]"/>
      <xsl:map-entry key="'unspaced'" select="$speech[chat:is-unspaced(.)] ! string(@id)"/>
      <xsl:map-entry key="'language'" select="head(chat:known-languages($tei, $score, $persons))"/>
      <xsl:map-entry key="'codes'" select="$codes"/>
      <xsl:map-entry key="'speakers'"
        select="map:merge($speech ! map:entry(string(@id), $codes((lib:speaker(.), @id)[1])))"/>
      <xsl:map-entry key="'by-word'" select="$by-word ! string(@id)"/>
      <xsl:map-entry key="'wordings'" select="lib:wording-tiers($speech) ! string(@id)"/>
      <xsl:map-entry key="'names'" select="chat:tier-names($tei, $score/ts:tier except ($speech, $by-word))"/>
      <xsl:map-entry key="'places'" select="lib:times($score)"/>
      <xsl:map-entry key="'times'"
        select="map:merge($score/ts:point[@time] ! map:entry(string(@id), chat:milliseconds(@time)))"/>
    </xsl:map>
  </xsl:function>

  <xsl:function name="chat:milliseconds" as="xs:integer">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:sequence select="if ($seconds lt 0) then 0 else xs:integer(round($seconds * 1000))"/>
  </xsl:function>

  <!-- A tier whose segments never end in a space has a word in each, and they would run together. -->
  <xsl:function name="chat:is-unspaced" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/@unit = 'segment' and $tier/ts:annotation/tei:anchor and not($tier/*/chat:token)
      and not($tier/ts:annotation/node()[matches(., '^\s|\s$')])"/>
  </xsl:function>

</xsl:stylesheet>
