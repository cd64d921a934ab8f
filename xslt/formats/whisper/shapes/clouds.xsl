<?xml version="1.0" encoding="UTF-8"?>
<!-- The JSON of Amazon Transcribe, Google Speech-to-Text and Azure Speech, in Whisper's shape (rewrite.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Amazon has one list of words and punctuation. Its segments, channels and speakers refer to these. -->
  <xsl:template match="fn:map[fn:map[@key = 'results']/fn:array[@key = 'transcripts']]" mode="whisper:shape"
    priority="5">
    <xsl:variable name="results" as="element(fn:map)" select="fn:map[@key = 'results'][1]"/>
    <xsl:variable name="channels" as="element(fn:map)*"
      select="whisper:items(whisper:field($results, 'channellabels'), 'channels')"/>
    <xsl:variable name="labels" as="element(fn:map)*"
      select="whisper:field($results, 'speakerlabels')//fn:array[@key = 'items']/fn:map"/>
    <xsl:variable name="speakers" as="map(xs:string, xs:string)" select="
      map:merge($labels ! map:entry(string(*[@key = 'start_time'][1]), string(*[@key = 'speaker_label'][1])))"/>
    <xsl:variable name="segments" as="element(fn:map)*">
      <xsl:for-each select="if (tail($channels)) then $channels else $results">
        <xsl:variable name="channel" as="xs:string?" select="*[@key = 'channel_label'][1]"/>
        <xsl:variable name="words" as="element(fn:map)*">
          <xsl:for-each select="whisper:punctuated(whisper:items(., 'items'))">
            <xsl:sequence select="whisper:item(?word, map {'text': ?text,
              'speaker': ($speakers(string(?word/*[@key = 'start_time'][1])), $channel)[1],
              'used': (?used, ?word/*[@key = ('id', 'channel_label')])})"/>
          </xsl:for-each>
        </xsl:variable>
        <xsl:sequence select="
          whisper:loose($words, if ($words) then () else string-join(whisper:items(., 'transcripts'), ' '))"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="vendor" select="'Amazon Transcribe'"/>
      <xsl:with-param name="segments" select="$segments"/>
      <xsl:with-param name="language" select="whisper:field($results, 'languagecode')"/>
      <xsl:with-param name="used" select="
        whisper:field($results, ('transcripts', 'items', 'speakerlabels', 'channellabels')),
        whisper:field(whisper:items($results, 'audiosegments'), ('transcript', 'items'))"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="whisper:google-results" as="element(fn:map)*">
    <xsl:param name="root" as="element()"/>
    <xsl:variable name="results" as="element(fn:map)*"
      select="whisper:items(($root, $root/fn:map[@key = 'response']), 'results')"/>
    <xsl:sequence select="if ($results[whisper:best(.)/*/@key = ('transcript', 'words')]) then $results else ()"/>
  </xsl:function>

  <xsl:template match="fn:map[whisper:google-results(.)]" mode="whisper:shape" priority="4">
    <xsl:variable name="results" as="element(fn:map)+" select="whisper:google-results(.)"/>
    <xsl:variable name="channel-count" as="xs:integer"
      select="count(distinct-values(whisper:field($results, 'channeltag')))"/>
    <xsl:variable name="last-words" as="element(fn:map)*"
      select="whisper:items(whisper:best($results[last()]), 'words')"/>
    <xsl:variable name="earlier-words" as="element(fn:map)*"
      select="$results[position() lt last()] ! whisper:items(whisper:best(.), 'words')"/>
    <!-- Asked for speakers, version 1 repeats all words in a last result, where alone they have speakers. -->
    <xsl:variable name="repeats" as="xs:boolean" select="
      $earlier-words and count($last-words) ge count($earlier-words)
      and whisper:times($earlier-words[1], 1)?end eq whisper:times($last-words[1], 1)?end
      and whisper:field($last-words, ('speakertag', 'speakerlabel')) and $channel-count le 1"/>
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="vendor" select="'Google Speech-to-Text'"/>
      <xsl:with-param name="segments" select="
        if ($repeats) then whisper:loose($last-words ! whisper:google-word(.), ())
        else $results[whisper:best(.)/*] ! whisper:google-segment(., $channel-count)"/>
      <xsl:with-param name="language" select="whisper:field($results, 'languagecode')"/>
      <xsl:with-param name="used" select="
        if ($repeats) then whisper:field($results ! whisper:best(.), ('transcript', 'words')) else $results/.."/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="whisper:google-segment" as="element(fn:map)">
    <xsl:param name="result" as="element(fn:map)"/>
    <xsl:param name="channel-count" as="xs:integer"/>
    <xsl:variable name="words" as="element(fn:map)*" select="whisper:items(whisper:best($result), 'words')"/>
    <xsl:variable name="channel" as="xs:string?" select="whisper:field($result, 'channeltag')[1]"/>
    <xsl:sequence select="whisper:item($result, map {'words': $words ! whisper:google-word(.), 'used': $words/..,
      'speaker': whisper:channel-speaker($channel, $channel-count)})"/>
  </xsl:function>

  <!-- Google leaves out a start that is zero. A speaker's tag of zero means that it has not looked for speakers. -->
  <xsl:function name="whisper:google-word" as="element(fn:map)">
    <xsl:param name="word" as="element(fn:map)"/>
    <xsl:variable name="mended" as="element(fn:map)">
      <fn:map whisper:line="{whisper:line($word)}">
        <xsl:if test="whisper:field($word, ('endtime', 'endoffset')) and empty(whisper:times($word, 1)?start)">
          <fn:number key="start">0</fn:number>
        </xsl:if>
        <xsl:sequence select="$word/* except whisper:field($word, ('speakertag', 'speakerlabel'))[. = ('0', '')]"/>
      </fn:map>
    </xsl:variable>
    <xsl:sequence select="whisper:item($mended, map {'used': whisper:field($mended, 'speakertag')})"/>
  </xsl:function>

  <!-- Azure's batches have recognizedPhrases and its fast service phrases. Its SDK gives one phrase at a time. -->
  <xsl:function name="whisper:azure-phrases" as="element(fn:map)*">
    <xsl:param name="root" as="element()"/>
    <xsl:sequence select="
      whisper:items($root, 'recognizedphrases'),
      whisper:items($root, 'phrases')[whisper:field(., 'offsetmilliseconds')],
      ($root/self::fn:map, $root/self::fn:array/fn:map)[*/@key = 'Offset'][*/@key = ('DisplayText', 'NBest')]"/>
  </xsl:function>

  <xsl:template match="*[whisper:azure-phrases(.)]" mode="whisper:shape" priority="5">
    <xsl:variable name="phrases" as="element(fn:map)+" select="whisper:azure-phrases(.)"/>
    <xsl:variable name="channel-count" as="xs:integer"
      select="count(distinct-values(whisper:field($phrases, 'channel')))"/>
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="vendor" select="'Azure Speech'"/>
      <xsl:with-param name="segments" select="$phrases ! whisper:azure-segment(., $channel-count)"/>
      <xsl:with-param name="language" select="whisper:field($phrases, 'locale')"/>
      <xsl:with-param name="used" select="
        $phrases/parent::fn:array, (. intersect $phrases)/*,
        whisper:field(., ('combinedrecognizedphrases', 'combinedphrases'))"/>
    </xsl:call-template>
  </xsl:template>

  <!-- A bare number counts ticks of 100 ns. The words as they are displayed go before those as they were spoken. -->
  <xsl:function name="whisper:azure-segment" as="element(fn:map)">
    <xsl:param name="phrase" as="element(fn:map)"/>
    <xsl:param name="channel-count" as="xs:integer"/>
    <xsl:variable name="objects" as="element()+" select="$phrase, whisper:best($phrase)"/>
    <xsl:variable name="list" as="element()?" select="whisper:first-field($objects, ('displaywords', 'words'))"/>
    <xsl:variable name="ticks" as="map(*)" select="map {'unit': 0.0000001}"/>
    <xsl:variable name="channel" as="xs:string?" select="whisper:field($phrase, 'channel')[1]"/>
    <xsl:sequence select="whisper:item($phrase, map:merge(($ticks, map {
      'words': $list/fn:map ! whisper:item(., $ticks), 'speaker': whisper:channel-speaker($channel, $channel-count),
      'used': ($list, whisper:field($objects, 'display'))})))"/>
  </xsl:function>

</xsl:stylesheet>
