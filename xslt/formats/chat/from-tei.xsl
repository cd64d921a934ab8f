<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to CHAT.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.cha
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="syntax.xsl"/>
  <xsl:include href="write-text.xsl"/>
  <xsl:include href="write-header.xsl"/>
  <xsl:include href="write-body.xsl"/>
  <xsl:include href="write-report.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>What the text of utterances is: "notation" (CHAT's, written as it stands), "plain" (reserved
    characters are replaced), or "auto", which is notation if the header names the convention CHAT.</xd:desc></xd:doc>
  <xsl:param name="chat-text" as="xs:string" select="'auto'"/>

  <xsl:template match="/" as="text()+">
    <xsl:if test="not($chat-text = ('auto', 'notation', 'plain'))">
      <xsl:sequence select="ts:fail('bad-parameter', 'chat-text is auto, notation or plain, not '
        || lib:quoted($chat-text) || '.', ())"/>
    </xsl:if>
    <xsl:variable name="plan" as="map(*)" select="chat:plan(ts:prepared(.))"/>
    <xsl:variable name="hosts" as="map(*)" select="chat:hosts($plan?score, $plan?estimates)"/>
    <xsl:variable name="groups" as="map(*)">
      <xsl:map>
        <xsl:for-each-group select="$plan?score/ts:tier/ts:annotation"
          group-by="if (../@role = 'speech') then '' else string((chat:owner(.)/@id, $hosts(chat:aligned(.)/@id))[1])">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="timed" as="xs:boolean"
      select="some $opener in $groups('') satisfies exists(chat:bounds($opener, $plan))"/>
    <xsl:variable name="end" as="element()?" select="$plan?layout[self::end][1]"/>
    <xsl:sequence select="chat:report-header($plan), chat:report-body($plan, $groups(''), map:remove($groups, ''))"/>
    <xsl:value-of separator="" select="chat:header-lines(chat:opening($plan, $timed), $plan?layout[self::header]),
      chat:body($groups(''), $groups, $plan), chat:line('@End', '', $end/@gap)[not($end/@present = 'false')]"/>
  </xsl:template>

  <!--
    What every part of the writer needs. The TEI is "native" if it was read from CHAT, and "faithful" if it still
    has that file's layout; then the file comes back as it was, even where it broke CHAT's rules.
  -->
  <xsl:function name="chat:plan" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = 'chat'"/>
    <xsl:variable name="layout" as="element()*"
      select="lib:kept($tei, 'chat')[self::header or self::end or self::order]"/>
    <xsl:variable name="speech" as="element(ts:tier)*" select="$score/ts:tier[@role = 'speech']"/>
    <!-- Every utterance needs a speaker, and every file a participant. -->
    <xsl:variable name="persons" as="element(tei:person)*">
      <xsl:sequence select="lib:persons($tei)[@xml:id]"/>
      <xsl:for-each select="$speech[empty(lib:speaker(.))][ts:annotation]">
        <person><xsl:attribute name="xml:id" select="@id"/></person>
      </xsl:for-each>
      <xsl:if test="not(lib:persons($tei)/@xml:id or $speech/ts:annotation or $layout)">
        <person xml:id="nobody"/>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="codes" as="map(*)"
      select="chat:codes($persons ! map {'id': string(@xml:id), 'name': string(@n)}, exists($layout))"/>
    <xsl:sequence select="map {
      'tei': $tei, 'score': $score, 'layout': $layout, 'persons': $persons, 'codes': $codes,
      'native': $native, 'faithful': exists($layout), 'notation': chat:is-notation($tei),
      'speakers': map:merge($speech ! map:entry(string(@id), $codes((lib:speaker(.), @id)[1]))),
      'names': chat:tier-names($score, $native, chat:is-notation($tei)),
      'unspaced': map:merge($speech ! map:entry(string(@id), chat:is-unspaced(.))),
      'estimates': lib:times($score),
      'times': map:merge($score/ts:point[@time]
        ! map:entry(string(@id), max((0, xs:integer(round(xs:decimal(@time) * 1000))))))}"/>
  </xsl:function>

</xsl:stylesheet>
