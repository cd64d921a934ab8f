<?xml version="1.0" encoding="UTF-8"?>
<!--
  The kinds of tiers: by a tier map, else by evidence, else by name. lib:findings has a map for each tier that has a
  kind or belongs to a tier of speech:

    id, kind    the kind is '' if it has none
    speech      the id of the speech tier that it is or belongs to
    tokens      on a speech tier, what gives its tokens: "tier", "anchors" or "lines"
    words       on a speech tier, the id of its word tier, which may be its own
    frame       on a speech tier of words, the id of a tier that groups them in utterances
    level       "word" or "morpheme" for what is said about these, and else "utterance"
    layout      "line" if a value has an item for each word
    joined      whether a value has the word's morphemes, or their glosses, joined by "-" and "="
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="word-tiers.xsl"/>
  <xsl:include href="value-kinds.xsl"/>

  <xsl:variable name="lib:kinds" as="xs:string+" select="
    'utterance', 'word', 'morpheme', 'phone', 'norm', 'lemma', 'pos', 'features', 'gloss', 'translation', 'reference',
    'none'"/>

  <!-- These formats have tokens of their own, or utterances that must stay as they are. -->
  <xsl:variable name="lib:formats-without-word-tiers" as="xs:string+"
    select="'chat', 'folker', 'transcriber', 'srt', 'vtt'"/>

  <!-- The kind of each tier of a writer's score that has one, by id. -->
  <xsl:function name="lib:tier-kinds" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="lib:kinds-by-id(lib:findings($score/ts:tier, $score, lib:times($score)))"/>
  </xsl:function>

  <xsl:function name="lib:kinds-by-id" as="map(xs:string, xs:string)">
    <xsl:param name="findings" as="map(*)*"/>
    <xsl:sequence select="map:merge($findings[?kind ne ''] ! map:entry(?id, ?kind))"/>
  </xsl:function>

  <xsl:function name="lib:findings" as="map(*)*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="time" as="function(xs:string) as xs:decimal?"/>
    <xsl:variable name="samples" as="map(*)*" select="lib:samples($tiers, $score, $time)"/>
    <xsl:variable name="spoken" as="map(*)*" select="$samples[?tier/@role = 'speech']"/>
    <xsl:variable name="speech" as="map(*)*" select="$spoken[not(lib:is-layer(., $spoken))]"/>
    <xsl:variable name="others" as="map(*)*"
      select="$samples[?tier/@role = ('speech', 'annotation')][not(?id = $speech?id)]"/>
    <xsl:variable name="owned" as="map(*)*"
      select="$others ! map {'sample': ., 'speech': lib:speech-of(., $speech)?id}"/>
    <xsl:for-each select="$speech">
      <xsl:variable name="id" as="xs:string" select="?id"/>
      <xsl:sequence select="lib:family-findings(., $owned[?speech = $id]?sample, $score) ! map:put(., 'speech', $id)"/>
    </xsl:for-each>
    <xsl:for-each select="$owned[empty(?speech)]?sample">
      <xsl:variable name="kind" as="xs:string?"
        select="(?tier/@kind, lib:kind-by-name(?tier)[. = ('translation', 'phone')])[1]"/>
      <xsl:sequence select="map {'id': ?id, 'kind': string($kind[. ne 'none'])}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- ANNIS calls a second tokenisation speech, and even gives it a speaker. -->
  <xsl:function name="lib:is-layer" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="spoken" as="map(*)*"/>
    <xsl:sequence select="not($sample?tier/@parent) and lib:is-named-for-words($sample?tier) and exists(
      $spoken[?shape eq 'words'][not(lib:is-named-for-words(?tier))][lib:aligned($sample, .) ge 0.5])"/>
  </xsl:function>

  <xsl:function name="lib:is-named-for-words" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:stated-kind($tier) = ('norm', 'lemma', 'pos', 'features', 'gloss', 'morpheme')"/>
  </xsl:function>

  <xsl:function name="lib:stated-kind" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="if ($tier/@kind) then string($tier/@kind) else lib:kind-by-name($tier)"/>
  </xsl:function>

  <!-- The speech that a tier is about: that of its own hierarchy, else the one whose times it follows best. -->
  <xsl:function name="lib:speech-of" as="map(*)?">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)*"/>
    <xsl:variable name="lineage" as="element(ts:tier)+" select="lib:lineage($sample?tier)"/>
    <xsl:variable name="related" as="map(*)*"
      select="for $tier in $lineage return $speech[lib:lineage(?tier) intersect $tier]"/>
    <xsl:variable name="speaker" as="xs:string?" select="lib:speaker($sample?tier)"/>
    <xsl:variable name="own" as="map(*)*" select="$speech[lib:speaker(?tier) = $speaker]"/>
    <xsl:variable name="rated" as="map(*)*" select="
      (if (exists($own)) then $own else $speech)[exists($sample?values)] ! map {'speech': ., 'fit': lib:fit($sample,
      .)}"/>
    <xsl:choose>
      <xsl:when test="exists($related)">
        <xsl:sequence select="head($related)"/>
      </xsl:when>
      <xsl:when test="not($lineage/@role = $lib:event-roles)">
        <xsl:sequence select="sort($rated[?fit ge (if (lib:is-named-for-words($sample?tier)) then 0.4
          else 0.7)], (), function ($each) {-$each?fit})[1]?speech"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:fit" as="xs:decimal">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)"/>
    <xsl:variable name="aligned" as="xs:decimal" select="lib:aligned($sample, $speech)"/>
    <xsl:variable name="may-lie-inside" as="xs:boolean" select="$sample?shape ne 'phrases'"/>
    <xsl:variable name="may-enclose" as="xs:boolean"
      select="$speech?shape eq 'words' and lib:stated-kind($sample?tier) = ('utterance', 'reference', 'translation')"/>
    <xsl:sequence select="max(($aligned,
      if ($aligned lt 1 and $may-lie-inside) then 0.9 * lib:inside($sample, $speech) else 0,
      if ($aligned lt 1 and $may-enclose) then 0.9 * lib:inside($speech, $sample) else 0))"/>
  </xsl:function>

  <!-- A speech tier and its $members. -->
  <xsl:function name="lib:family-findings" as="map(*)+">
    <xsl:param name="speech" as="map(*)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="below" as="map(*)?" select="lib:word-tier($speech, $members)"/>
    <xsl:variable name="is-words" as="xs:boolean" select="empty($below) and lib:is-word-speech($speech, $members)"/>
    <xsl:variable name="words" as="map(*)?" select="if ($is-words) then $speech else $below"/>
    <xsl:variable name="frame" as="map(*)?" select="if ($is-words) then lib:frame($speech, $members) else ()"/>
    <xsl:variable name="others" as="map(*)*" select="$members[not(?id = $words?id)]"/>
    <xsl:variable name="of-words" as="map(*)*" select="
      if (exists($words)) then lib:word-findings($words, $others[not(?id = $frame?id)]) else ()"/>
    <xsl:variable name="rest" as="map(*)*" select="$others[not(?id = $of-words?id)]"/>
    <xsl:variable name="lines" as="map(*)*" select="if ($is-words) then () else lib:line-findings($speech, $rest)"/>
    <xsl:variable name="tokens" as="xs:string?" select="
      if (exists($words)) then 'tier'
      else if (lib:has-word-anchors(key('lib:tier', $speech?id, $score))) then 'anchors'
      else if (exists($lines)) then 'lines'
      else ()"/>
    <xsl:variable name="kind" as="xs:string" select="
      if ($is-words) then 'word' else if (lib:is-phone-speech($speech)) then 'phone' else 'utterance'"/>
    <xsl:sequence select="map {'id': $speech?id, 'kind': if ($speech?tier/@kind = 'none') then '' else $kind,
      'tokens': $tokens, 'words': $words?id, 'frame': $frame?id}"/>
    <xsl:sequence select="$below ! map {'id': ?id, 'kind': 'word', 'level': 'word'}, $of-words, $lines"/>
    <xsl:for-each select="$rest[not(?id = $lines?id)]">
      <xsl:variable name="is-at-anchors" as="xs:boolean"
        select="$tokens = 'anchors' and ?shape ne 'phrases' and not(lib:is-symbolic(?tier))"/>
      <xsl:sequence select="
        if ($is-at-anchors) then map {'id': ?id, 'kind': lib:given-or(., lib:named-value-kind(?tier)), 'level': 'word'}
        else map {'id': ?id, 'kind': lib:given-or(., lib:utterance-kind(., $speech, $frame)), 'level': 'utterance'}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lib:given-or" as="xs:string">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="guess" as="xs:string?"/>
    <xsl:sequence select="string(($sample?tier/@kind, $guess)[1][. ne 'none'])"/>
  </xsl:function>

  <!-- The kind of a tier that is not about single words. -->
  <xsl:function name="lib:utterance-kind" as="xs:string?">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)"/>
    <xsl:param name="frame" as="map(*)?"/>
    <xsl:variable name="named" as="xs:string?" select="lib:kind-by-name($sample?tier)"/>
    <xsl:variable name="utterances" as="map(*)" select="($frame, $speech)[1]"/>
    <xsl:choose>
      <xsl:when test="$sample?shape eq 'references' and lib:aligned($sample, $utterances) ge 0.8">reference</xsl:when>
      <xsl:when test="$sample?shape eq 'phrases' and exists($frame) and lib:spelled($speech, $sample) ge 0.8">
        <xsl:text>utterance</xsl:text>
      </xsl:when>
      <xsl:when test="$sample?id = $frame?id and ($sample?shape ne 'phrases'
        or $named = 'utterance')">utterance</xsl:when>
      <xsl:when test="$sample?shape = ('numbers', 'tags', 'features')"/>
      <xsl:when test="$named = 'translation' or $named = 'gloss' and $sample?shape eq 'phrases'">translation</xsl:when>
      <xsl:when test="$named = 'reference' and $sample?shape eq 'words'">reference</xsl:when>
      <xsl:when test="empty($named) and lib:may-translate($sample, $speech, $utterances)">translation</xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- Nearly every utterance has one value, in other words and of about its length. -->
  <xsl:function name="lib:may-translate" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)"/>
    <xsl:param name="utterances" as="map(*)"/>
    <xsl:variable name="pairs" as="map(*)*" select="lib:filled($speech, $sample)"/>
    <xsl:variable name="alike" as="map(*)*" select="$pairs[
      let $said := string-join(?parts, ' '), $length := string-length(?whole) div string-length($said)
      return $length ge 0.4 and $length le 3 and lib:letters(?whole) ne lib:letters($said)]"/>
    <xsl:sequence select="$sample?shape eq 'phrases' and lib:aligned($utterances, $sample) ge 0.8
      and count($alike) ge 3 and count($alike) ge 0.8 * count($pairs)
      and count(distinct-values($pairs?whole)) ge 0.8 * count(distinct-values($pairs ! string-join(?parts)))"/>
  </xsl:function>

</xsl:stylesheet>
