<?xml version="1.0" encoding="UTF-8"?>
<!--
  The JSON of AssemblyAI, Deepgram, ElevenLabs, Rev, Speechmatics and Vosk, in Whisper's shape (rewrite.xsl), and that
  of the recognisers which we know and do not read.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- AssemblyAI has the keys of Whisper, but counts milliseconds. -->
  <xsl:template mode="whisper:shape" priority="5" match="
    fn:map[*/@key = ('audio_duration', 'acoustic_model')][not(*/@key = 'segments')]
      [whisper:assembly-items(.)[1]/*[@key = 'end'] castable as xs:integer]">
    <xsl:variable name="items" as="element(fn:map)+" select="whisper:assembly-items(.)"/>
    <xsl:variable name="unit" as="map(*)" select="map {'unit': 0.001}"/>
    <xsl:variable name="rewritten" as="element(fn:map)+" select="$items ! whisper:item(., map:merge(($unit,
      map {'words': whisper:items(., 'words') ! whisper:item(., $unit), 'used': whisper:field(., 'words')})))"/>
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="vendor" select="'AssemblyAI'"/>
      <xsl:with-param name="segments"
        select="if ($items/../@key = 'words') then whisper:loose($rewritten, *[@key = 'text'][1]) else $rewritten"/>
      <xsl:with-param name="used" select="$items/.., whisper:field(., ('words', 'text'))"/>
    </xsl:call-template>
    <xsl:sequence select="ts:inform('time-units', 'This is the JSON of AssemblyAI, whose times are milliseconds.',
      map {'line': whisper:line($items[1])})"/>
  </xsl:template>

  <xsl:function name="whisper:assembly-items" as="element(fn:map)*">
    <xsl:param name="root" as="element(fn:map)"/>
    <xsl:variable name="lists" as="element()*"
      select="('utterances', 'sentences', 'paragraphs', 'words') ! whisper:field($root, .)[fn:map]"/>
    <xsl:sequence select="head($lists)/fn:map"/>
  </xsl:function>

  <!-- Deepgram has the words of each channel, and if asked the same again in utterances. -->
  <xsl:template match="fn:map[fn:map[@key = 'results']/fn:array[@key = 'channels']]" mode="whisper:shape" priority="6">
    <xsl:variable name="results" as="element(fn:map)" select="fn:map[@key = 'results'][1]"/>
    <xsl:variable name="channels" as="element(fn:map)*" select="whisper:items($results, 'channels')"/>
    <xsl:variable name="utterances" as="element(fn:map)*" select="whisper:items($results, 'utterances')"/>
    <xsl:variable name="segments" as="element(fn:map)*">
      <xsl:for-each select="if ($utterances) then $utterances else $channels">
        <xsl:variable name="speaker" as="xs:string?"
          select="whisper:channel-speaker((*[@key = 'channel'], position() - 1)[1], count($channels))"/>
        <xsl:variable name="holder" as="element(fn:map)" select="(whisper:best(.), .)[1]"/>
        <xsl:variable name="words" as="element(fn:map)*"
          select="whisper:items($holder, 'words') ! whisper:deepgram-item(., $speaker, ())"/>
        <xsl:sequence select="
          if ($utterances) then whisper:deepgram-item(., $speaker, $words)
          else whisper:loose($words, if ($words) then () else $holder/*[@key = 'transcript'][1])"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="vendor" select="'Deepgram'"/>
      <xsl:with-param name="segments" select="$segments"/>
      <xsl:with-param name="language" select="whisper:field($channels, 'detectedlanguage')"/>
      <xsl:with-param name="used" select="
        $utterances/.., whisper:field($channels ! whisper:best(.), ('words', 'transcript')),
        whisper:field($channels ! whisper:best(.), 'paragraphs')//fn:string[@key = ('text', 'transcript')]"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Deepgram counts speakers anew in each channel. Its "word" is the punctuated one in small letters. -->
  <xsl:function name="whisper:deepgram-item" as="element(fn:map)">
    <xsl:param name="item" as="element(fn:map)"/>
    <xsl:param name="channel" as="xs:string?"/>
    <xsl:param name="words" as="element(fn:map)*"/>
    <xsl:variable name="rewritten" as="element(fn:map)"
      select="whisper:item($item, map {'words': $words, 'used': $item/*[@key = ('word', 'words')]})"/>
    <xsl:variable name="speaker" as="element()?" select="$rewritten/*[@key = 'speaker']"/>
    <fn:map>
      <xsl:sequence select="$rewritten/(@*, * except $speaker)"/>
      <xsl:where-populated>
        <fn:string key="speaker">{string-join(($channel, $speaker), ', speaker ')}</fn:string>
      </xsl:where-populated>
    </fn:map>
  </xsl:function>

  <!-- ElevenLabs lists the spaces among the words. It gives each channel as a transcript. -->
  <xsl:template mode="whisper:shape" priority="4" match="
    fn:map[whisper:items((., whisper:items(., 'transcripts')), 'words')[1]
      [*[@key = 'type'] = ('word', 'audio_event')]]">
    <xsl:variable name="transcripts" as="element(fn:map)+"
      select="(., whisper:items(., 'transcripts'))[*/@key = 'words']"/>
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="vendor" select="'ElevenLabs'"/>
      <xsl:with-param name="segments" as="element(fn:map)*">
        <xsl:for-each select="$transcripts">
          <xsl:variable name="channel" as="xs:string?" select="whisper:channel-speaker(position() - 1, last())"/>
          <xsl:variable name="words" as="element(fn:map)*"
            select="whisper:items(., 'words')[not(*[@key = 'type'] = 'spacing')]"/>
          <xsl:sequence select="whisper:loose(
            $words ! whisper:item(., map {'speaker': $channel, 'used': *[@key = 'type'][. = 'word']}), ())"/>
        </xsl:for-each>
      </xsl:with-param>
      <xsl:with-param name="language" select="whisper:field($transcripts, 'languagecode')"/>
      <xsl:with-param name="used" select="whisper:field($transcripts, ('words', 'text'))"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Rev lists spaces and punctuation among a monologue's "elements". Gecko and Vosk's transcriber have "terms". -->
  <xsl:template match="fn:map[fn:array[@key = 'monologues']]" mode="whisper:shape" priority="5">
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="vendor" select="if (.//fn:array/@key = 'terms') then 'the recogniser' else 'Rev'"/>
      <xsl:with-param name="segments" as="element(fn:map)*">
        <xsl:for-each select="whisper:items(., 'monologues')">
          <xsl:variable name="list" as="element()?" select="whisper:first-field(., ('elements', 'terms'))"/>
          <xsl:variable name="words" as="element(fn:map)*" select="$list/fn:map[not(*[@key = 'type'] = 'punct')]"/>
          <xsl:sequence select="whisper:item(., map {
            'text': string-join($list/fn:map/*[@key = 'value']), 'used': ($list, *[@key = 'speaker']),
            'words': $words ! whisper:item(., map {'used': *[@key = 'type'][lower-case(.) = ('text', 'word')]})})"/>
        </xsl:for-each>
      </xsl:with-param>
      <xsl:with-param name="used" select="whisper:field(., 'monologues')"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Speechmatics has one list of words and punctuation. -->
  <xsl:template mode="whisper:shape" priority="5"
    match="fn:map[whisper:items(., 'results')[*/@key = 'type'][whisper:best(.)/*/@key = 'content']]">
    <xsl:variable name="items" as="element(fn:map)*" select="whisper:items(., 'results')[whisper:best(.)]"/>
    <xsl:variable name="channel-count" as="xs:integer" select="count(distinct-values($items/*[@key = 'channel']))"/>
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="vendor" select="'Speechmatics'"/>
      <xsl:with-param name="segments" as="element(fn:map)*">
        <xsl:for-each-group select="$items" group-by="string(*[@key = 'channel'][1])">
          <xsl:variable name="channel" as="xs:string?"
            select="whisper:channel-speaker(current-grouping-key(), $channel-count)"/>
          <xsl:variable name="language" as="xs:string?" select="whisper:best(.)/*[@key = 'language'][1]"/>
          <xsl:sequence select="whisper:loose(whisper:punctuated(current-group()) ! whisper:item(?word, map {
            'text': ?text, 'speaker': $channel, 'used': (?used, whisper:best(?word)/*[@key = 'language'][. = $language])
            }), ())"/>
        </xsl:for-each-group>
      </xsl:with-param>
      <xsl:with-param name="language" select="whisper:field(whisper:best($items[1]), 'language')"/>
      <xsl:with-param name="used" select="whisper:field(., 'results')"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Vosk gives one result for each utterance. Between them stand partial ones, which the next result takes up. -->
  <xsl:function name="whisper:vosk-results" as="element(fn:map)*">
    <xsl:param name="root" as="element()"/>
    <xsl:variable name="objects" as="element(fn:map)*" select="$root/self::fn:map, $root/self::fn:array/fn:map"/>
    <xsl:if test="whisper:items($objects ! (., whisper:best(.)), 'result')/*/@key = 'word'">
      <xsl:sequence select="$objects[not(*/@key = 'partial')]"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="*[whisper:vosk-results(.)]" mode="whisper:shape" priority="4">
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="vendor" select="'Vosk'"/>
      <xsl:with-param name="segments" as="element(fn:map)*">
        <xsl:for-each select="whisper:vosk-results(.)">
          <xsl:variable name="words" as="element(fn:map)*" select="whisper:items((., whisper:best(.)), 'result')"/>
          <xsl:sequence select="whisper:item(., map {'words': $words ! whisper:item(.), 'used': $words/..})"/>
        </xsl:for-each>
      </xsl:with-param>
      <xsl:with-param name="used" select="*"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="fn:map[whisper:items(., 'results') ! whisper:best(.)/*/@key = 'timestamps']" mode="whisper:shape"
    priority="7">
    <xsl:sequence select="whisper:refuse('IBM Watson')"/>
  </xsl:template>

  <xsl:template match="fn:map[whisper:items(., 'tokens')/*/@key = 'start_ms']" mode="whisper:shape" priority="7">
    <xsl:sequence select="whisper:refuse('Soniox')"/>
  </xsl:template>

  <xsl:template match="fn:map[whisper:items(., 'events')/*/@key = 'tStartMs']" mode="whisper:shape" priority="7">
    <xsl:sequence select="whisper:refuse('YouTube''s captions (json3)')"/>
  </xsl:template>

  <xsl:function name="whisper:refuse" as="item()*">
    <xsl:param name="vendor" as="xs:string"/>
    <xsl:sequence select="ts:fail('unknown-input',
      'This is the JSON of ' || $vendor || ', which we do not read. Ask for WebVTT or SRT in its place.',
      map {'line': 1})"/>
  </xsl:function>

</xsl:stylesheet>
