<?xml version="1.0" encoding="UTF-8"?>
<!-- What a CHAT file cannot hold, or holds in a changed form. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="chat:report-header" as="empty-sequence()">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="$plan?tei"/>
    <xsl:variable name="media" as="element()*" select="lib:media($tei)"/>
    <xsl:variable name="persons" as="element()*" select="lib:persons($tei)"/>
    <xsl:variable name="foreign" as="element()*" select="$persons[empty(chat:kept(., $plan))]"/>
    <xsl:sequence select="
      lib:report-losses($tei, $plan?score, 'chat',
        ('speakers', 'silent-speakers', 'speaker-details', 'comments', 'properties', 'media', 'languages', 'setting',
          'metadata', 'convention'[$plan?notation], ('hierarchy', 'tier-types')[$plan?native])),
      ts:loss('lost-metadata', 'The target has no place for further parts of the header.',
        lib:header-features($tei)[?name eq 'metadata']?places
          except chat:transcribers($tei)/(tei:resp, tei:name[1])),
      ts:loss('lost-setting', 'Of a setting, CHAT holds only the date, the place and the activity.',
        $tei/tei:teiHeader/tei:profileDesc/tei:settingDesc/(*[not(self::tei:setting)],
          tei:setting/(* except (tei:date, tei:placeName, tei:activity)))),
      ts:loss('lost-languages', 'A language has no ISO 639-3 code, or is described by more than one.',
        $tei/tei:teiHeader/tei:profileDesc/tei:langUsage/tei:language[
          normalize-space() or empty(chat:language(@ident, $plan))]),
      ts:loss('lost-media', 'CHAT names one recording, without its folder and extension.',
        if ($plan?native) then tail($media) else $media),
      ts:warn('media-name', 'CLAN expects a CHAT file to have the name of its recording; rename one of them.',
        $media[1][not($plan?native)][chat:stem(lib:location(@url)) ne chat:stem($output-name)]),
      ts:loss('lost-speaker-details', 'CHAT has no place for a detail of a speaker.', (
        $persons/(
          * except (tei:persName[1], tei:age[1], tei:langKnowledge, tei:socecStatus[1], tei:education[1], tei:birth,
            tei:note[@type = 'property'][@n = ('corpus', 'sex', 'group', 'role', 'custom', 'Birthplace', 'L1')])),
        $persons/(@* except (@xml:id, @n, @evidence, @role, @sex[. = $chat:sexes?*])),
        $persons/tei:langKnowledge/*[@level or empty(chat:language(@tag, $plan))],
        $foreign/(@role[not(. = $chat:roles)], tei:note[@n = ('sex', 'role')],
          tei:birth[not(@when castable as xs:date)],
          tei:age[not(matches(., '^[0-9]+(;([0-9]{2}\.([0-9]{2})?)?)?$'))]))),
      ts:warn('speaker-renamed',
        'A speaker code is unique and has at most seven capitals and digits; a new one is made.',
        $persons[@n ne $plan?codes(@xml:id)] ! (lib:quoted(@n) || ' is ' || $plan?codes(@xml:id)))"/>
  </xsl:function>

  <xsl:function name="chat:report-body" as="empty-sequence()">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="openers" as="element(ts:annotation)*"/>
    <xsl:param name="guests" as="map(*)"/>
    <xsl:variable name="score" as="element(ts:score)" select="$plan?score"/>
    <xsl:variable name="annotations" as="element(ts:annotation)*" select="$score/ts:tier/ts:annotation"/>
    <xsl:variable name="foreign" as="element(ts:annotation)*" select="if ($plan?native) then () else $annotations"/>
    <xsl:variable name="plain" as="element(ts:annotation)*"
      select="$score[not($plan?notation)]/ts:tier[@role = 'speech']/ts:annotation"/>
    <xsl:sequence select="
      ts:loss('rounded-time', 'CHAT counts whole milliseconds; a time is rounded.',
        $score/ts:point[xs:decimal(@time) * 1000 mod 1 ne 0]),
      ts:loss('time-out-of-range', 'CHAT has no negative times; such a time becomes 0.',
        $score/ts:point[xs:decimal(@time) lt 0]),
      ts:loss('lost-time', 'A bullet needs a start and an end; an annotation that has only one gets no bullet.',
        $foreign[@start][count(($plan?times(@start), $plan?times(@end))) eq 1]),
      ts:loss('widened-annotation', 'A bullet needs a length; an instant is made one millisecond long.',
        $foreign[@start][$plan?times(@start) eq $plan?times(@end)]),
      ts:loss('lost-anchors', 'A point within an annotation has no time, and is left out.',
        $annotations[tei:anchor[@synch][empty($plan?times(lib:target(@synch)))]]),
      ts:loss('lost-line-break', 'A line break becomes a space.', $annotations[matches(., '[\n\r]')]),
      ts:loss('lost-empty-annotation', 'A dependent tier needs text; an empty annotation is left out.',
        $foreign[not(../@role = 'speech' or normalize-space())] except $openers),
      ts:loss('reserved-text',
        'CHAT would take some characters of an utterance for notation; they are written in their full-width forms, or as
          apostrophes. If the text is CHAT notation, set chat-text=notation.',
        $plain[chat:has-reserved(.)]),
      ts:warn('control-character', 'The picture of a control character is written as that character.',
        $foreign[not($plan?notation)][matches(., '[␁-␟]')]),
      ts:inform('space-added', 'No segment of a tier ends in a space, so each is taken for a word.',
        $score/ts:tier[$plan?unspaced(@id)]),
      ts:inform('terminator-added', 'An utterance needs a terminator; a full stop is added.',
        $plain[not(matches(., $chat:terminator))]),
      ts:warn('digit-in-word', 'CLAN''s CHECK refuses digits in the words of most languages; spell them out.',
        $plain[matches(replace(., $chat:shared-notation, ''), '[0-9]')]),
      ts:loss('annotation-as-comment',
        'An annotation belongs to no utterance; it is written as a comment with the name of its tier and a bullet.',
        $openers[not(../@role = 'speech' or chat:is-header(.., $plan?native))]),
      ts:loss('merged-annotations', 'An utterance has one line for each tier; several annotations share it.',
        $guests?*[following-sibling::*[1]/@parent = @parent]),
      ts:loss('tier-renamed',
        'CHAT names a main tier after its speaker, and other tiers with %x and up to six letters.',
        $score[not($plan?native)]/ts:tier[ts:annotation]
          [not(@name = ($plan?speakers(@id), $plan?names(@id) || '@' || @speaker-name))]),
      ts:loss('lost-empty-tier', 'CHAT has no place for a tier without annotations.',
        $score[not($plan?native)]/ts:tier[not(ts:annotation)])"/>
    <xsl:for-each-group select="$foreign[../@role = 'speech'] ! [., chat:bounds(., $plan)][exists(?2)]"
      group-by="$plan?speakers(?1/../@id)">
      <xsl:variable name="turns" as="array(*)+" select="sort(current-group(), (), function ($turn) {$turn?2})"/>
      <xsl:sequence select="ts:warn('self-overlap',
        'CLAN''s CHECK refuses utterances of one speaker that overlap by more than 500 ms; their times are kept.',
        for-each-pair($turns, tail($turns), function ($a, $b) {$b[$a?2[2] - ?2[1] gt 500]?1}))"/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
