<?xml version="1.0" encoding="UTF-8"?>
<!--
  The JSON of Whisper and its relatives, in one shape:

    <segment id="s1" start="0.4" end="2" speaker="SPEAKER_00" text="Da kommt sie.">
      <word text="Da" start="0.4" end="0.6" confidence="0.93" speaker="SPEAKER_00"/>…
      <value key="avg_logprob">-0.2</value>…
    </segment>

  Every attribute but id and text is optional. A value is a field for which TEI has no place.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:err="http://www.w3.org/2005/xqt-errors"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="whisper:lists" as="xs:string+" select="'segments', 'transcription', 'chunks'"/>
  <xsl:variable name="whisper:word-lists" as="xs:string+" select="'words', 'word_segments'"/>
  <xsl:variable name="whisper:confidences" as="xs:string+" select="'probability', 'confidence', 'score'"/>
  <xsl:variable name="whisper:times" as="xs:string+" select="'start', 'end', 'timestamp', 'timestamps', 'offsets'"/>

  <xsl:function name="whisper:json" as="element()">
    <xsl:param name="text" as="xs:string"/>
    <!-- Python writes NaN and Infinity, which JSON does not have. -->
    <xsl:variable name="legal" as="xs:string" select="if (contains($text, 'NaN') or contains($text, 'Infinity'))
      then replace($text, '([^\\]&quot;:\s*)(NaN|-?Infinity)(\s*[,}])', '$1null$3') else $text"/>
    <xsl:try select="json-to-xml($legal, map {'fallback': whisper:illegal-character#1})/*">
      <xsl:catch errors="err:FOJS0001" select="ts:fail('bad-json', 'This is not well-formed JSON, or is cut off: '
        || replace($err:description, '^Invalid JSON input( on line [0-9]+)?: ', ''),
        map {'line': (analyze-string($err:description, 'on line ([0-9]+)')//fn:group ! xs:integer(.), 1)[1]})"/>
    </xsl:try>
  </xsl:function>

  <xsl:function name="whisper:illegal-character" as="xs:string">
    <xsl:param name="escape" as="xs:string"/>
    <xsl:sequence select="
      ts:warn('control-character', 'XML cannot hold a character; it stands as U+FFFD.', $escape), '&#xFFFD;'"/>
  </xsl:function>

  <xsl:function name="whisper:segments" as="element(segment)*">
    <xsl:param name="json" as="element()"/>
    <xsl:variable name="list" as="element()?"
      select="($json/self::fn:array, $json/fn:array[@key = $whisper:lists])[1]"/>
    <xsl:variable name="loose" as="element()*"
      select="$json[not($list/*/fn:array[@key = 'words']/*)]/fn:array[@key = $whisper:word-lists][1]/fn:map"/>
    <!-- Without segments, the file is one: it has the text, or the words. -->
    <xsl:variable name="segments" as="element()*"
      select="if ($list/*) then $list/* else $json[$loose or normalize-space(fn:string[@key = 'text'][1])]"/>
    <xsl:variable name="foreign" as="element()*" select="$segments[not(*[@key = ('text', $whisper:word-lists)])]"/>
    <xsl:if test="not($list or $segments) or $segments and count($foreign) eq count($segments)">
      <xsl:sequence select="ts:fail('wrong-format', 'This JSON is not from Whisper: it has no &quot;segments&quot; with
        &quot;text&quot;.', map {'line': 1})"/>
    </xsl:if>
    <xsl:variable name="dealt" as="map(xs:integer, element()*)" select="whisper:dealt($segments, $loose)"/>
    <xsl:for-each select="$segments">
      <segment id="s{position()}" text="{whisper:trimmed(*[@key = 'text'][1])}">
        <xsl:sequence select="whisper:attributes(.),
          (if ($loose) then $dealt(position()) else fn:array[@key = 'words']/*) ! whisper:word(.),
          whisper:values(.[not(. is $json)], ('text', 'words', 'speaker', $whisper:times))"/>
      </segment>
    </xsl:for-each>
  </xsl:function>

  <!--
    OpenAI's service lists the words apart from the segments. Each goes to the last segment that has begun by its
    middle.
  -->
  <xsl:function name="whisper:dealt" as="map(xs:integer, element()*)">
    <xsl:param name="segments" as="element()*"/>
    <xsl:param name="words" as="element()*"/>
    <xsl:variable name="marks" as="map(*)*" select="$words[1] ! (
      $segments ! map {'time': whisper:time(., 1), 'segment': position()},
      for-each-pair($words, lib:interpolated($words ! (avg((whisper:time(., 1), whisper:time(., 2))), '')[1]),
        function ($word, $time) {map {'time': $time, 'word': $word}}))"/>
    <xsl:map>
      <xsl:for-each-group select="sort($marks, (), function ($mark) {$mark?time[not($mark?segment = 1)]})"
        group-starting-with=".[exists(?segment)]">
        <xsl:map-entry key="?segment" select="current-group()?word"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="whisper:word" as="element(word)">
    <xsl:param name="word" as="element()"/>
    <xsl:variable name="confidence" as="element()?" select="$word/fn:number[@key = $whisper:confidences][1]"/>
    <word text="{whisper:trimmed(($word/*[@key = ('word', 'text')], $word[not(*)])[1])}">
      <xsl:if test="$confidence">
        <xsl:attribute name="confidence" select="$confidence"/>
      </xsl:if>
      <xsl:sequence select="whisper:attributes($word),
        whisper:values($word, ('word', 'text', 'speaker', $confidence/@key, $whisper:times))"/>
    </word>
  </xsl:function>

  <xsl:function name="whisper:attributes" as="attribute()*">
    <xsl:param name="item" as="element()"/>
    <xsl:for-each select="whisper:time($item, 1)"><xsl:attribute name="start" select="."/></xsl:for-each>
    <xsl:for-each select="whisper:time($item, 2)"><xsl:attribute name="end" select="."/></xsl:for-each>
    <xsl:for-each select="$item/*[@key = 'speaker'][normalize-space()]">
      <xsl:attribute name="speaker" select="normalize-space()"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The start (1) or end (2). Rounding to microseconds rids 2.8600000000000003 of what is only arithmetic. -->
  <xsl:function name="whisper:time" as="xs:decimal?">
    <xsl:param name="item" as="element()"/>
    <xsl:param name="which" as="xs:integer"/>
    <xsl:variable name="plain" as="element()?" select="$item/*[@key eq (if ($which eq 1) then 'start' else 'end')][1]"/>
    <xsl:sequence select="round(
      if ($plain/self::fn:number) then lib:number($plain)
      else if ($plain) then lib:clock-seconds($plain)
      else ($item/fn:array[@key = 'timestamp']/*[$which] ! lib:number(.),
        $item/fn:map[@key = 'offsets']/*[@key = ('from', 'to')[$which]] ! (lib:number(.) div 1000))[1], 6)"/>
  </xsl:function>

  <xsl:function name="whisper:trimmed" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="replace($text, '^\s+|\s+$', '')"/>
  </xsl:function>

  <!-- The fields of an object other than the known ones, each as JSON unless it is a plain value. -->
  <xsl:function name="whisper:values" as="element(value)*">
    <xsl:param name="item" as="element()?"/>
    <xsl:param name="known" as="xs:string*"/>
    <xsl:for-each select="$item/*[not(@key = $known)][not(self::fn:null)], $item[not(*)][text()]">
      <value key="{@key}">
        <xsl:try select="if (*) then xml-to-json(.) else string()">
          <xsl:catch select="string-join(descendant::text(), ' ')"/>
        </xsl:try>
      </value>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
