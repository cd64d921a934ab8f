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
  <xsl:include href="parse.xsl"/>
  <xsl:include href="read-header.xsl"/>
  <xsl:include href="read-speakers.xsl"/>
  <xsl:include href="read-timeline.xsl"/>
  <xsl:include href="read-body.xsl"/>
  <xsl:include href="read-bullets.xsl"/>
  <xsl:include href="read-layout.xsl"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="file" as="element(file)" select="chat:parsed(chat:records($text))/file"/>
    <xsl:variable name="headers" as="element(header)*" select="$file/head/header-line ! chat:header(.)"/>
    <xsl:variable name="speakers" as="element(speaker)*" select="chat:speakers($headers, $file/body)"/>
    <xsl:variable name="points" as="xs:anyAtomicType*" select="chat:timeline($file/body)"/>
    <xsl:variable name="places" as="map(*)" select="map:merge($points ! map:entry(., position()))"/>
    <xsl:variable name="score" as="document-node()">
      <xsl:document>
        <ts:score format="chat" speakers="declared">
          <xsl:sequence select="chat:metadata($headers, $speakers)"/>
          <xsl:call-template name="chat:layout">
            <xsl:with-param name="file" select="$file"/>
            <xsl:with-param name="headers" select="$headers"/>
            <xsl:with-param name="speakers" select="$speakers"/>
            <xsl:with-param name="places" select="$places" tunnel="yes"/>
          </xsl:call-template>
          <xsl:for-each select="$points">
            <ts:point id="{chat:point-id(position())}">
              <xsl:if test=". instance of xs:integer"><xsl:attribute name="time" select=". * 0.001"/></xsl:if>
            </ts:point>
          </xsl:for-each>
          <xsl:call-template name="chat:tiers">
            <xsl:with-param name="body" select="$file/body"/>
            <xsl:with-param name="speakers" select="$speakers"/>
            <xsl:with-param name="places" select="$places" tunnel="yes"/>
            <xsl:with-param name="gem-ends" select="chat:gem-ends($file/body, $places)" tunnel="yes"/>
          </xsl:call-template>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <!-- Only a file that has control characters besides its bullets needs the search for their lines. -->
    <xsl:if test="matches(string-join(($file, $file//@name)), '[&#x2400;-&#x241F;]')">
      <xsl:sequence
        select="lib:report-controls($text => replace($chat:bullet, '') => replace('␂␁([^␂\n]+)␂␂', ''))"/>
    </xsl:if>
    <xsl:sequence select="chat:report-headers($file, $headers, $speakers), chat:report-lines($file)"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" select="$score"/>
      <xsl:with-param name="lib:in-line-order" select="true()" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Date, place and situation have a header each, and are one setting. -->
  <xsl:function name="chat:metadata" as="element()+">
    <xsl:param name="headers" as="element(header)*"/>
    <xsl:param name="speakers" as="element(speaker)*"/>
    <xsl:variable name="parts" as="element()*">
      <xsl:apply-templates select="$headers[not(@speaker)]" mode="ts:from-chat"/>
    </xsl:variable>
    <xsl:sequence select="$parts[not(self::tei:setting)]"/>
    <xsl:sequence select="for $speaker in $speakers return chat:person($speaker, $headers[@speaker = $speaker/@code])"/>
    <xsl:where-populated>
      <setting><xsl:sequence select="$parts[self::tei:setting] ! *"/></setting>
    </xsl:where-populated>
    <transcriptionDesc ident="CHAT"/>
  </xsl:function>

  <xsl:function name="chat:report-headers" as="empty-sequence()">
    <xsl:param name="file" as="element(file)"/>
    <xsl:param name="headers" as="element(header)*"/>
    <xsl:param name="speakers" as="element(speaker)*"/>
    <xsl:variable name="lines" as="xs:integer+" select="1, $file/(head/* | body/*/*)/@line"/>
    <xsl:variable name="missing" as="map(*)*" select="
      ('@UTF8', '@Begin', '@Languages', '@Participants')[not(. = $file/head/header-line/@name)]
        ! map {'line': 1, 'text': .},
      if ($file/header-line) then () else map {'line': $lines[last()], 'text': '@End'}"/>
    <xsl:variable name="unlisted" as="map(*)*">
      <xsl:for-each select="$speakers[@listed = 'false']">
        <xsl:variable name="first" as="element()"
          select="($headers[@speaker = current()/@code], key('chat:main-lines', @code, $file))[1]"/>
        <xsl:sequence select="map {'line': xs:integer($first/@line), 'text': string(@code)}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="unparsed" as="element(header)*"
      select="$headers[@name = ('ID', 'Participants', 'Languages', 'Media')][not(@parsed or @speaker)]"/>
    <xsl:sequence select="ts:warn('missing-header', 'A header that CHAT demands is missing.', $missing)"/>
    <xsl:sequence select="ts:warn('missing-speaker', 'A speaker is not in @Participants; a person has been added.',
      $unlisted)"/>
    <xsl:sequence select="ts:warn('bad-header',
      'A header is repeated or malformed; it is kept whole, as a named field.',
      $unparsed ! map {'line': xs:integer(@line), 'text': '@' || @name})"/>
  </xsl:function>

  <xsl:function name="chat:report-lines" as="empty-sequence()">
    <xsl:param name="file" as="element(file)"/>
    <xsl:sequence select="ts:warn('missing-tab', 'The name of a line is not followed by a colon and one tab.',
      $file//*[@gap][node()] ! chat:place(.))"/>
    <xsl:sequence select="ts:warn('visible-bullet',
      'Bullets are saved as the dot that CLAN shows, and not as its control character. They are read as times.',
      $file/body/*/*[bullet/@after[not(ends-with(., '␕'))]] ! chat:place(.))"/>
    <xsl:sequence select="ts:warn('irregular-bullet',
      'The bullets of a line run backwards, time no text or lie outside their utterance. They are kept; formats other
        than CHAT get only the time of the whole utterance.',
      $file/body/*/*[bullet][not(chat:is-anchorable(.))] ! chat:place(.))"/>
  </xsl:function>

</xsl:stylesheet>
