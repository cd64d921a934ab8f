<?xml version="1.0" encoding="UTF-8"?>
<!--
  CHAT to ISO 24624 TEI. Saxon reads the control character of a bullet only under XML 1.1:

    java -jar saxon-he.jar -xmlversion:1.1 -xsl:to-tei.xsl -it source=talk.cha -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="syntax.xsl"/>
  <xsl:include href="records.xsl"/>
  <xsl:include href="read-header.xsl"/>
  <xsl:include href="read-bullets.xsl"/>
  <xsl:include href="read-body.xsl"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="all" as="map(*)*" select="chat:records($text)"/>
    <xsl:variable name="end" as="map(*)?" select="$all[last()][?name eq '@End'][not(?value)]"/>
    <xsl:variable name="size" as="xs:integer" select="count($all) - count($end)"/>
    <xsl:variable name="first" as="xs:integer"
      select="($all[not(starts-with(?name, '@')) or ?name = ('@G', '@Bg', '@Eg')][1]?number, $size + 1)[1]"/>
    <xsl:variable name="headers" as="element(header)*" select="chat:headers(subsequence($all, 1, $first - 1))"/>
    <xsl:variable name="body" as="map(*)*"
      select="subsequence($all, $first, $size - $first + 1) ! chat:with-bullets(.)"/>
    <!-- A header needs a point even in a file without utterances. -->
    <xsl:variable name="points" as="xs:anyAtomicType*"
      select="let $found := chat:timeline($body) return ($found, 'untimed'[exists($body) and empty($found)])"/>
    <xsl:variable name="ranks" as="map(*)" select="map:merge($points ! map:entry(., position()))"/>
    <xsl:variable name="lines" as="map(*)*"
      select="sort(chat:placed($body, $ranks), (), function ($record) {$record?number})"/>
    <xsl:variable name="listed" as="xs:string*" select="chat:participants($headers) ! tokenize(.)[1]"/>
    <xsl:variable name="codes" as="xs:string*"
      select="distinct-values(($listed, $headers ! @speaker ! string(), $lines?speaker))"/>
    <xsl:variable name="persons" as="map(*)" select="map:merge($codes ! map:entry(., 'SPK' || position()))"/>
    <xsl:variable name="layout" as="element()*">
      <xsl:sequence select="$headers ! chat:header-layout(., $persons)"/>
      <end xmlns="" present="{exists($end)}"><xsl:sequence select="$end ! chat:odd-gap(.)"/></end>
      <xsl:for-each select="$codes">
        <speaker xmlns="" ref="#{$persons(.)}" listed="{. = $listed}"/>
      </xsl:for-each>
      <xsl:sequence select="$lines ! chat:line-layout(.), chat:line-order($lines)"/>
    </xsl:variable>
    <xsl:variable name="parts" as="element()*">
      <xsl:apply-templates select="$headers[not(@speaker)]" mode="ts:from-chat"/>
    </xsl:variable>
    <xsl:variable name="score" as="document-node()">
      <xsl:document>
        <ts:score format="chat" speakers="declared">
          <xsl:sequence select="$parts[not(self::tei:setting)], $codes ! chat:person(., $persons(.), $headers)"/>
          <xsl:where-populated>
            <setting><xsl:sequence select="$parts[self::tei:setting] ! *"/></setting>
          </xsl:where-populated>
          <transcriptionDesc ident="CHAT"/>
          <xsl:sequence select="lib:keep('chat', 'layout', (), $layout)"/>
          <xsl:for-each select="$points">
            <ts:point id="T{position()}">
              <xsl:if test=". instance of xs:decimal"><xsl:attribute name="time" select="."/></xsl:if>
            </ts:point>
          </xsl:for-each>
          <xsl:sequence select="chat:tiers($lines, $codes, $ranks)"/>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="
      lib:report-controls($text => replace($chat:bullet, '') => replace('␂␁([^␂\n]+)␂␂', '')),
      ts:warn('missing-header', 'A header that CHAT demands is missing.',
        (('UTF8', 'Begin', 'Languages', 'Participants')[not(. = $headers/@name)], 'End'[empty($end)]) ! ('@' || .)),
      ts:warn('missing-speaker', 'A speaker is not in @Participants; a person has been added.',
        $codes[not(. = $listed)]),
      ts:warn('bad-header', 'A header is repeated or malformed; it is kept whole, as a named field.',
        $headers[@name = ('ID', 'Participants', 'Languages', 'Media')][not(@parsed or @speaker)]
          ! map {'line': xs:integer(@line), 'text': '@' || @name}),
      ts:warn('missing-tab', 'The name of a line is not followed by a colon and one tab.',
        $all[?value][?gap ne ':&#9;'] ! chat:place(.)),
      ts:warn('irregular-bullet',
        'The bullets of a line run backwards, time no text or lie outside their utterance. They are kept; formats other
          than CHAT get only the time of the whole utterance.',
        $lines[not(?anchorable)] ! chat:place(.))"/>
    <xsl:variable name="transcript" as="node()+">
      <xsl:call-template name="ts:transcript">
        <xsl:with-param name="score" select="$score"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:apply-templates select="$transcript" mode="chat:arrange"/>
  </xsl:template>

</xsl:stylesheet>
