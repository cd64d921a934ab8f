<?xml version="1.0" encoding="UTF-8"?>
<!--
  JSON in Whisper's shape (rewrite.xsl) as segments:

    <segment line="7" start="0.4" end="2" speaker="SPEAKER_00" text="Da kommt sie.">
      <word text="Da" start="0.4" end="0.6" confidence="0.93" speaker="SPEAKER_00"/>…
      <value key="avg_logprob">-0.2</value>…
    </segment>

  Every attribute but line and text is optional. A value is a field for which TEI has no place. A segment with @loose
  is only a list of words.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="whisper:segment-list" as="element(fn:array)?">
    <xsl:param name="json" as="element()"/>
    <xsl:variable name="lists" as="element(fn:array)*"
      select="$json/self::fn:array, $json/fn:array[@key = ('segments', 'transcription', 'chunks')]"/>
    <xsl:sequence select="($lists[*], $lists)[1]"/>
  </xsl:function>

  <!-- OpenAI's service lists the words apart from the segments. WhisperX does so as well as within them. -->
  <xsl:function name="whisper:word-list" as="element(fn:array)?">
    <xsl:param name="json" as="element()"/>
    <xsl:sequence select="$json/fn:array[@key = ('words', 'word_segments')][1]"/>
  </xsl:function>

  <xsl:function name="whisper:segments" as="element(segment)*">
    <xsl:param name="json" as="element()"/>
    <xsl:variable name="list" as="element()?" select="whisper:segment-list($json)"/>
    <xsl:variable name="loose-words" as="element()*"
      select="if ($list/*/fn:array[@key = 'words']/*) then () else whisper:word-list($json)/fn:map"/>
    <!-- Without segments, the file is one: it has the text, or the words. -->
    <xsl:variable name="segments" as="element()*" select="
      if ($list/*) then $list/*
      else if ($loose-words or normalize-space($json/fn:string[@key = 'text'][1])) then $json
      else ()"/>
    <xsl:variable name="is-transcript" as="xs:boolean"
      select="if ($segments) then $segments/*/@key = ('text', 'words', 'word_segments') else exists($list)"/>
    <xsl:if test="not($is-transcript)">
      <xsl:sequence select="ts:fail('wrong-format', 'This JSON is not from a speech recogniser that we know: it has no
        &quot;segments&quot; with &quot;text&quot;.', map {'line': 1})"/>
    </xsl:if>
    <xsl:variable name="words-by-segment" as="map(xs:integer, element()*)"
      select="if ($loose-words) then whisper:words-by-segment($segments, $loose-words) else map {}"/>
    <xsl:for-each select="$segments">
      <xsl:variable name="text" as="element()?" select="*[@key = 'text'][1]"/>
      <xsl:variable name="own-words" as="element()?" select="fn:array[@key = 'words'][1]"/>
      <segment line="{whisper:line(.)}" text="{lib:stripped($text)}">
        <xsl:if test="@whisper:loose or . is $json and $loose-words">
          <xsl:attribute name="loose" select="'true'"/>
        </xsl:if>
        <xsl:call-template name="whisper:times-and-speaker"/>
        <xsl:apply-templates select="if ($loose-words) then $words-by-segment(position()) else $own-words/*"
          mode="whisper:word"/>
        <xsl:apply-templates select="(. except $json) ! whisper:other-fields(., $text, $own-words)"
          mode="whisper:value"/>
      </segment>
    </xsl:for-each>
  </xsl:function>

  <!-- The words by the number of their segment, which is the last that has begun by the middle of the word. -->
  <xsl:function name="whisper:words-by-segment" as="map(xs:integer, element()*)">
    <xsl:param name="segments" as="element()+"/>
    <xsl:param name="words" as="element()+"/>
    <!-- The first segment gets no time, so that it sorts before all words. -->
    <xsl:variable name="starts" as="map(*)+"
      select="map {'segment': 1}, tail($segments) ! map {'segment': position() + 1, 'time': whisper:start(.)}"/>
    <xsl:variable name="word-times" as="xs:decimal+"
      select="lib:interpolated($words ! (avg((whisper:start(.), whisper:end(.))), '')[1])"/>
    <xsl:variable name="middles" as="map(*)+"
      select="for-each-pair($words, $word-times, function ($word, $time) {map {'word': $word, 'time': $time}})"/>
    <xsl:map>
      <xsl:for-each-group select="sort(($starts, $middles), (), function ($each) {$each?time})"
        group-starting-with=".[exists(?segment)]">
        <xsl:map-entry key="?segment" select="current-group()?word"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:mode name="whisper:word" on-no-match="fail"/>

  <xsl:template match="*[*]" mode="whisper:word">
    <xsl:variable name="text" as="element()?" select="*[@key eq 'word' or @key eq 'text'][1]"/>
    <xsl:variable name="confidence" as="element()?"
      select="fn:number[@key = ('probability', 'confidence', 'score')][1]"/>
    <word line="{whisper:line(.)}" text="{lib:stripped($text)}">
      <xsl:if test="$confidence">
        <xsl:attribute name="confidence" select="$confidence"/>
      </xsl:if>
      <xsl:call-template name="whisper:times-and-speaker"/>
      <xsl:apply-templates select="whisper:other-fields(., $text, $confidence)" mode="whisper:value"/>
    </word>
  </xsl:template>

  <!-- A list of words may have only their texts. -->
  <xsl:template match="*" mode="whisper:word">
    <word line="{whisper:line(.)}" text="{lib:stripped(.)}"/>
  </xsl:template>

  <xsl:template name="whisper:times-and-speaker">
    <xsl:context-item as="element()" use="required"/>
    <xsl:for-each select="whisper:start(.)">
      <xsl:attribute name="start" select="."/>
    </xsl:for-each>
    <xsl:for-each select="whisper:end(.)">
      <xsl:attribute name="end" select="."/>
    </xsl:for-each>
    <xsl:for-each select="*[@key eq 'speaker'] ! whisper:speaker-name(.)">
      <xsl:attribute name="speaker" select="."/>
    </xsl:for-each>
  </xsl:template>

  <!-- What an item has besides its times, its speaker and the two fields that are given. A time may be unreadable. -->
  <xsl:function name="whisper:other-fields" as="element()*">
    <xsl:param name="item" as="element()"/>
    <xsl:param name="text" as="element()?"/>
    <xsl:param name="further" as="element()?"/>
    <xsl:sequence select="$item[text()], $item/*[not(. is $text or . is $further or @key eq 'speaker')]
      [not(@key = $whisper:time-keys) or self::fn:string[empty(lib:clock-seconds(.))]]"/>
  </xsl:function>

  <!-- Speechmatics says UU, and Azure Unknown, where they cannot tell. -->
  <xsl:function name="whisper:speaker-name" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="names" as="element()*"
      select="if ($field/*) then ('name', 'id') ! whisper:field($field, .) else $field"/>
    <xsl:sequence select="head($names ! normalize-space()[not(. = ('', 'UU', 'Unknown'))])"/>
  </xsl:function>

</xsl:stylesheet>
