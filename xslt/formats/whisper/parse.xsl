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

  <xsl:variable name="whisper:confidence-keys" as="xs:string+" select="'probability', 'confidence', 'score'"/>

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
      <segment line="{whisper:line(.)}" text="{whisper:trimmed($text)}">
        <xsl:if test="@whisper:loose or . is $json and $loose-words">
          <xsl:attribute name="loose" select="'true'"/>
        </xsl:if>
        <xsl:sequence select="whisper:times-and-speaker(.)"/>
        <xsl:sequence select="
          (if ($loose-words) then $words-by-segment(position()) else $own-words/*) ! whisper:word(.)"/>
        <xsl:sequence select="whisper:values(. except $json, ($text, $own-words, whisper:time-and-speaker-fields(.)))"/>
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

  <xsl:function name="whisper:word" as="element(word)">
    <xsl:param name="word" as="element()"/>
    <xsl:variable name="text" as="element()?"
      select="if ($word/*) then $word/*[@key = ('word', 'text')][1] else $word"/>
    <xsl:variable name="confidence" as="element()?" select="$word/fn:number[@key = $whisper:confidence-keys][1]"/>
    <word line="{whisper:line($word)}" text="{whisper:trimmed($text)}">
      <xsl:if test="$confidence">
        <xsl:attribute name="confidence" select="$confidence"/>
      </xsl:if>
      <xsl:sequence select="whisper:times-and-speaker($word)"/>
      <xsl:sequence select="whisper:values($word, ($text, $confidence, whisper:time-and-speaker-fields($word)))"/>
    </word>
  </xsl:function>

  <xsl:function name="whisper:times-and-speaker" as="attribute()*">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="start" as="xs:decimal?" select="whisper:start($item)"/>
    <xsl:variable name="end" as="xs:decimal?" select="whisper:end($item)"/>
    <xsl:variable name="speakers" as="xs:string*" select="$item/*[@key eq 'speaker'] ! whisper:speaker-name(.)"/>
    <xsl:if test="exists($start)">
      <xsl:attribute name="start" select="$start"/>
    </xsl:if>
    <xsl:if test="exists($end)">
      <xsl:attribute name="end" select="$end"/>
    </xsl:if>
    <xsl:if test="exists($speakers)">
      <xsl:attribute name="speaker" select="$speakers[last()]"/>
    </xsl:if>
  </xsl:function>

  <!-- A time that cannot be read is kept like any other value. -->
  <xsl:function name="whisper:time-and-speaker-fields" as="element()*">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="
      $item/*[@key = ('speaker', $whisper:time-keys)]
        [not(self::fn:string) or @key eq 'speaker' or whisper:is-time(.)]"/>
  </xsl:function>

  <!-- Speechmatics says UU, and Azure Unknown, where they cannot tell. -->
  <xsl:function name="whisper:speaker-name" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="names" as="element()*"
      select="if ($field/*) then ('name', 'id') ! whisper:field($field, .) else $field"/>
    <xsl:sequence select="head($names ! normalize-space()[not(. = ('', 'UU', 'Unknown'))])"/>
  </xsl:function>

  <!-- Most texts are one word, which needs no regular expression. -->
  <xsl:function name="whisper:trimmed" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="normalized" as="xs:string" select="normalize-space($text)"/>
    <xsl:sequence select="if (contains($normalized, ' ')) then replace($text, '^\s+|\s+$', '') else $normalized"/>
  </xsl:function>

</xsl:stylesheet>
