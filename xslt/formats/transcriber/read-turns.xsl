<?xml version="1.0" encoding="UTF-8"?>
<!--
  Divides turns into segments, and keeps how they were grouped, which TEI does not say.

  A segment is a map of its "sync", "start" and "parts". A part, which is one speaker's share, has an "id", "who",
  "speaker", "start", "end", "section" and "content".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="trs:ids" as="map(xs:string, xs:string)" select="map:merge((
    $trs:root//Section ! map:entry(generate-id(), 'section' || position()),
    $trs:root//Turn ! map:entry(generate-id(), 'a' || position())))"/>

  <xsl:function name="trs:id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$trs:ids(generate-id($element))"/>
  </xsl:function>

  <xsl:function name="trs:segments" as="map(*)*" cache="yes">
    <xsl:param name="turn" as="element(Turn)"/>
    <xsl:variable name="speakers" as="xs:string*" select="tokenize($turn/@speaker)"/>
    <xsl:sequence select="($turn[not(@startTime and @endTime and parent::Section[@startTime and @endTime])],
      $turn/(Sync | Background)[not(@time)])[1]
      ! ts:fail('bad-time', 'A turn, its section, a Sync or a Background lacks a time.', .)"/>
    <xsl:for-each-group select="$turn/(* | text()[normalize-space()])" group-starting-with="Sync">
      <xsl:variable name="number" as="xs:integer" select="position()"/>
      <xsl:variable name="start" as="xs:decimal" select="lib:seconds((self::Sync/@time, $turn/@startTime)[1])"/>
      <xsl:variable name="end" as="xs:decimal"
        select="lib:seconds((following-sibling::Sync[1]/@time, $turn/@endTime)[1])"/>
      <xsl:variable name="parts" as="map(*)*">
        <xsl:for-each-group select="current-group()[not(self::Sync or self::Background)]" group-starting-with="Who">
          <xsl:variable name="nb" as="xs:double" select="number((self::Who/@nb, 1)[1])"/>
          <xsl:sequence select="
            ts:warn('missing-speaker', 'A Who names a speaker that its turn does not have.',
              self::Who[empty($speakers[$nb])]),
            ts:warn('reversed-segment', 'A segment ends before it starts, and is given no length.',
              $turn[$end lt $start]),
            map {'id': trs:id($turn) || '.' || $number || '.' || position(), 'who': self::Who,
              'speaker': string($speakers[$nb]), 'start': $start, 'end': max(($start, $end)),
              'section': trs:id($turn/..), 'content': current-group()[not(self::Who)]}"/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:sequence select="map {'sync': self::Sync, 'start': $start, 'parts': $parts}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="trs:rest" on-no-match="fail"/>

  <xsl:template name="trs:rest" as="element(tei:xenoData)*">
    <xsl:variable name="entries" as="element()*">
      <xsl:apply-templates mode="trs:rest" select="
        $trs:root/(., Speakers/Speaker, Topics/Topic, Episode/(., Section, .//Background[@level = 'off']))"/>
    </xsl:variable>
    <xsl:sequence select="
      lib:keep('transcriber', 'file', (), $entries[not(self::Topic or self::Section)]),
      lib:keep('transcriber', 'topics', 'Transcriber''s list of topics', $entries[self::Topic]),
      lib:keep('transcriber', 'turns', 'Transcriber''s turns, with their mode, fidelity and channel',
        $entries[self::Section])"/>
  </xsl:template>

  <xsl:template match="*" mode="trs:rest" as="element()">
    <xsl:copy>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:for-each select="self::Speaker ! trs:person(@id), self::Section ! trs:id(.)">
        <xsl:attribute name="ref" select="'#' || ."/>
      </xsl:for-each>
      <xsl:apply-templates select="Turn" mode="#current"/>
      <xsl:for-each select="self::Turn ! trs:segments(.)">
        <segment>
          <xsl:apply-templates select="?sync/@time" mode="#current"/>
          <xsl:for-each select="?parts">
            <part>
              <xsl:sequence select="?who/@nb"/>
              <xsl:if test="?content">
                <xsl:attribute name="of" select="'#' || ?id"/>
              </xsl:if>
            </part>
          </xsl:for-each>
        </segment>
      </xsl:for-each>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@*" mode="trs:rest" as="attribute()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="@startTime | @endTime | @time" mode="trs:rest" as="attribute()">
    <xsl:attribute name="{name()}" select="'#' || trs:point(.)"/>
  </xsl:template>

  <xsl:template match="Turn/@speaker" mode="trs:rest" as="attribute()">
    <xsl:attribute name="speaker" select="tokenize(.) ! ('#' || trs:person(.))"/>
  </xsl:template>

  <!-- These stand in the header. -->
  <xsl:template mode="trs:rest" as="empty-sequence()" match="(Trans/(@scribe | @audio_filename) | Episode/@*)[string()]
    | Speaker/@name[normalize-space()] | Speaker/@type[. = ('male', 'female')] | Section/@type"/>

</xsl:stylesheet>
