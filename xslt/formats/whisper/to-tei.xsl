<?xml version="1.0" encoding="UTF-8"?>
<!--
  The JSON of Whisper and other speech recognisers to ISO 24624 TEI.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=talk.json -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/sentence-ends.xsl"/>
  <xsl:include href="json.xsl"/>
  <xsl:include href="times.xsl"/>
  <xsl:include href="rewrite.xsl"/>
  <xsl:include href="rewrite-times.xsl"/>
  <xsl:include href="shapes/whisper.xsl"/>
  <xsl:include href="shapes/clouds.xsl"/>
  <xsl:include href="shapes/services.xsl"/>
  <xsl:include href="parse.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="parting.xsl"/>
  <xsl:include href="align.xsl"/>
  <xsl:include href="points.xsl"/>
  <xsl:include href="keep.xsl"/>
  <xsl:include href="languages.xsl"/>

  <xd:doc><xd:desc>Turns a recogniser's JSON into utterances of the score. Your rules match "segment" elements and the
    "word" elements in them, in no namespace. Both have @text, and may have @start, @end and
    @speaker.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-whisper" on-no-match="fail"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="json" as="element()">
      <xsl:apply-templates select="$whisper:source" mode="whisper:shape"/>
    </xsl:variable>
    <xsl:variable name="given" as="element(segment)*" select="whisper:in-seconds(whisper:segments($json), $json)"/>
    <xsl:variable name="parted" as="element(segment)*">
      <xsl:apply-templates select="$given" mode="whisper:parted"/>
    </xsl:variable>
    <xsl:variable name="aligned" as="element(segment)*" select="$parted ! whisper:aligned(., position())"/>
    <xsl:variable name="segments" as="element(segment)*" select="$aligned[word or string(@text)]"/>
    <xsl:variable name="ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids($segments ! (., word) ! (@start, @end) ! xs:decimal(.))"/>
    <xsl:variable name="language" as="xs:string?"
      select="whisper:language-tag(($json, $json/fn:map[@key = 'result'])/fn:string[@key = 'language'] => head())"/>
    <xsl:sequence select="lib:report-controls($whisper:text)"/>
    <xsl:sequence select="ts:inform('grouped-words',
      'The file only lists its words. An utterance ends with a sentence, at a pause or where the speaker changes.',
      whisper:places($given[@loose]/word[1]))"/>
    <xsl:sequence select="ts:warn('empty-segment', 'A segment or a word has no text, and is left out.',
      whisper:places(($aligned[not(word or string(@text))], $parted ! word[not(string(@text))])))"/>
    <xsl:sequence select="whisper:report($segments)"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <ts:score format="whisper" speakers="declared">
            <xsl:sequence select="whisper:kept($json, $segments, exists($language))"/>
            <xsl:sequence select="lib:partly-timed-points($ids, whisper:untimed-points($segments))"/>
            <xsl:for-each-group select="$segments" group-by="string(@speaker)">
              <xsl:call-template name="whisper:tiers">
                <xsl:with-param name="segments" select="current-group()"/>
                <xsl:with-param name="id" select="'tier' || position()"/>
                <xsl:with-param name="language" select="$language"/>
                <xsl:with-param name="ids" select="$ids" tunnel="yes"/>
              </xsl:call-template>
            </xsl:for-each-group>
            <xsl:if test="empty($segments)">
              <xsl:call-template name="whisper:tiers">
                <xsl:with-param name="language" select="$language"/>
                <xsl:with-param name="ids" select="$ids" tunnel="yes"/>
              </xsl:call-template>
            </xsl:if>
          </ts:score>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- One speaker's speech, and below it what the recogniser says about the words. -->
  <xsl:template name="whisper:tiers">
    <xsl:param name="segments" as="element(segment)*" select="()"/>
    <xsl:param name="id" as="xs:string" select="'tier1'"/>
    <xsl:param name="language" as="xs:string?"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="speaker" as="xs:string?" select="$segments[1]/@speaker"/>
    <xsl:variable name="name" as="xs:string" select="($speaker, 'speech')[1]"/>
    <xsl:variable name="timed-words" as="element(word)*" select="$segments ! word[@start]"/>
    <ts:tier id="{$id}" name="{$name}" role="speech" line="{($segments[1]/@line, 1)[1]}">
      <xsl:where-populated>
        <xsl:attribute name="speaker-name" select="$speaker"/>
        <xsl:attribute name="language" select="(lib:language-code($language), $language)[1]"/>
      </xsl:where-populated>
      <xsl:apply-templates select="$segments" mode="ts:from-whisper"/>
    </ts:tier>
    <xsl:for-each-group select="$timed-words ! @confidence, $timed-words ! @speaker[not(. = $speaker)]"
      group-by="name()">
      <ts:tier id="{$id}-{name()}" name="{$name}: {name()}" role="annotation" type="{name()}" parent="{$id}"
        relation="inclusion" line="{../@line}">
        <xsl:for-each select="current-group()">
          <ts:annotation id="{$id}-{name()}.{position()}" line="{../@line}" start="{$ids(xs:decimal(../@start))}"
            end="{$ids(xs:decimal(../@end))}">{.}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each-group>
    <xsl:if test="$segments[@differs]">
      <ts:tier id="{$id}-text" name="{$name}: text" role="annotation" type="text" parent="{$id}" relation="association">
        <xsl:for-each select="$segments[@differs]">
          <ts:annotation id="{@id}.text" parent="{@id}" line="{@line}">{(@wording, @text)[1]}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:if>
  </xsl:template>

  <xsl:template match="segment" mode="ts:from-whisper">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <ts:annotation id="{@id}" line="{@line}">
      <xsl:attribute name="start" select="if (@start) then $ids(xs:decimal(@start)) else @id || '.start'"/>
      <xsl:attribute name="end" select="if (@end) then $ids(xs:decimal(@end)) else @id || '.end'"/>
      <xsl:apply-templates select="word" mode="#current"/>
      <xsl:value-of select="@after"/>
    </ts:annotation>
  </xsl:template>

  <!-- An anchor on either side. Where two words touch, that of the second serves both. -->
  <xsl:template match="word[@start]" mode="ts:from-whisper">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="next" as="element(word)?" select="following-sibling::word[1]"/>
    <xsl:value-of select="@before"/>
    <anchor xmlns="http://www.tei-c.org/ns/1.0" synch="#{$ids(xs:decimal(@start))}"/>
    <xsl:value-of select="@text"/>
    <xsl:if test="not($next/@start = @end) or normalize-space($next/@before)">
      <anchor xmlns="http://www.tei-c.org/ns/1.0" synch="#{$ids(xs:decimal(@end))}"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="word" mode="ts:from-whisper">
    <xsl:value-of select="@before"/>
    <xsl:if test="whisper:follows-untimed(.)">
      <anchor xmlns="http://www.tei-c.org/ns/1.0" synch="#{whisper:boundary-id(.)}"/>
    </xsl:if>
    <xsl:value-of select="@text"/>
  </xsl:template>

  <xsl:function name="whisper:report" as="empty-sequence()">
    <xsl:param name="segments" as="element(segment)*"/>
    <xsl:sequence select="ts:warn('untimed-segment', 'A segment lacks a start or an end; that boundary has no time.',
      whisper:places($segments[not(@start and @end)]))"/>
    <xsl:sequence select="ts:inform('untimed-word',
      'A word has no times, as with numbers in WhisperX; it stands between its neighbours without any.',
      whisper:places($segments ! word[not(@start)]))"/>
    <xsl:sequence select="ts:warn('widened-annotation',
      'Words lie outside their segment; it has been widened to cover them.', whisper:places($segments[@widened]))"/>
    <xsl:sequence select="ts:warn('overlapping-word',
      'A word begins before the last one ends, or ends before it begins; that time has been moved forward.',
      whisper:places($segments ! word[@moved]))"/>
    <xsl:sequence select="ts:warn('words-differ',
      'The text of a segment does not contain its words. The utterance is made of the words, and the text is on a tier
        of its own.',
      whisper:places($segments[@differs]))"/>
  </xsl:function>

  <xsl:function name="whisper:places" as="map(*)*">
    <xsl:param name="items" as="element()*"/>
    <xsl:for-each select="$items">
      <xsl:variable name="start" as="xs:string?" select="(@start, ../@start)[1]"/>
      <xsl:sequence select="
        map {'line': xs:integer(@line), 'text': lib:quoted(@text) || $start ! (' at ' || . || ' s')}"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
