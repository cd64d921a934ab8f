<?xml version="1.0" encoding="UTF-8"?>
<!--
  The kinds of tiers: by a tier map, else by evidence, else by name. lib:findings has a map for each tier of speech or
  annotations:

    id, kind    the kind is '' if it has none
    speech      the id of the speech tier that it is or belongs to, if any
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

  <xsl:include href="samples.xsl"/>
  <xsl:include href="measures.xsl"/>
  <xsl:include href="kind-names.xsl"/>
  <xsl:include href="speech.xsl"/>
  <xsl:include href="word-tiers.xsl"/>
  <xsl:include href="word-parts.xsl"/>
  <xsl:include href="value-kinds.xsl"/>

  <!-- The kind of each tier of a writer's score that has one, by id. -->
  <xsl:function name="lib:tier-kinds" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="lib:kinds-by-id(lib:findings($score/ts:tier, $score, lib:times($score)))"/>
  </xsl:function>

  <xsl:function name="lib:kinds-by-id" as="map(xs:string, xs:string)">
    <xsl:param name="findings" as="map(*)*"/>
    <xsl:sequence select="map:merge($findings[?kind ne ''] ! map:entry(?id, ?kind))"/>
  </xsl:function>

  <!-- A quick test, which spares most files their samples: whether a tier begins with values that have no spaces. -->
  <xsl:function name="lib:may-have-words" as="xs:boolean">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="
      some $tier in key('lib:tier', $tiers[@role = ('speech', 'annotation')]/@id, $score)
      satisfies lib:share-of(subsequence($tier/*/text(), 1, 20) ! not(contains(normalize-space(), ' '))) ge $lib:half"/>
  </xsl:function>

  <xsl:function name="lib:findings" as="map(*)*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="time" as="function(xs:string) as xs:decimal?"/>
    <xsl:for-each select="lib:families($tiers, $score, $time, $lib:sample-size)">
      <xsl:variable name="id" as="xs:string?" select="?speech?id"/>
      <xsl:sequence select="
        if (exists($id)) then lib:family-findings(?speech, ?members, $score) ! map:put(., 'speech', $id)
        else ?members
          ! map {'id': ?id, 'kind': lib:given-or(., lib:kind-by-name(?tier)[. = ('translation', 'phone')])}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The sample of each tier of "speech" with its "members", which are about it. The last family has all the rest. -->
  <xsl:function name="lib:families" as="map(*)+">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="time" as="function(xs:string) as xs:decimal?"/>
    <xsl:param name="size" as="xs:integer"/>
    <xsl:variable name="samples" as="map(*)*"
      select="lib:samples($tiers, $score, $time, $size)[?tier/@role = ('speech', 'annotation')]"/>
    <xsl:variable name="speech" as="map(*)*" select="lib:speech-samples($samples)"/>
    <xsl:variable name="owned" as="map(*)*"
      select="$samples[not(?id = $speech?id)] ! map {'sample': ., 'speech': lib:speech-of(., $speech)?id}"/>
    <xsl:sequence select="
      for $each in $speech return map {'speech': $each, 'members': $owned[?speech = $each?id]?sample}"/>
    <xsl:sequence select="map {'members': $owned[empty(?speech)]?sample}"/>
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
    <xsl:variable name="of-words" as="map(*)*"
      select="if (exists($words)) then lib:word-findings($words, $others[not(?id = $frame?id)]) else ()"/>
    <xsl:variable name="rest" as="map(*)*" select="$others[not(?id = $of-words?id)]"/>
    <xsl:variable name="lines" as="map(*)*" select="if ($is-words) then () else lib:line-findings($speech, $rest)"/>
    <xsl:variable name="tokens" as="xs:string?" select="
      if (exists($words)) then 'tier'
      else if (lib:has-word-anchors($speech, $score)) then 'anchors'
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
    <xsl:variable name="shape" as="xs:string" select="$sample?shape"/>
    <xsl:variable name="utterances" as="map(*)" select="($frame, $speech)[1]"/>
    <xsl:choose>
      <xsl:when test="$shape eq 'references' and lib:aligned($sample, $utterances) ge $lib:most">reference</xsl:when>
      <xsl:when test="$shape eq 'phrases' and exists($frame) and lib:spells($speech, $sample)">utterance</xsl:when>
      <xsl:when test="$sample?id = $frame?id and ($shape ne 'phrases' or $named = 'utterance')">utterance</xsl:when>
      <xsl:when test="$shape = ('numbers', 'tags', 'features')"/>
      <xsl:when test="$named = 'translation' or $named = 'gloss' and $shape eq 'phrases'">translation</xsl:when>
      <xsl:when test="$named = 'reference' and $shape eq 'words'">reference</xsl:when>
      <xsl:when test="exists($named) or $shape ne 'phrases' or lib:aligned($utterances, $sample) lt $lib:most"/>
      <xsl:when test="lib:may-translate(lib:filled($speech, $sample))">translation</xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- A translation has other words than the speech, about as many, and does not repeat itself as a label does. -->
  <xsl:function name="lib:may-translate" as="xs:boolean">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:variable name="texts" as="map(*)*"
      select="$pairs ! map {'said': lib:letters(string-join(?parts)), 'other': lib:letters(?whole)}"/>
    <xsl:variable name="alike" as="map(*)*" select="$texts[?said ne ?other]
      [string-length(?said) le 3 * string-length(?other) and string-length(?other) le 3 * string-length(?said)]"/>
    <xsl:sequence select="count($alike) ge 3 and count($alike) ge $lib:most * count($pairs)
      and count(distinct-values($texts?other)) ge $lib:most * count(distinct-values($texts?said))"/>
  </xsl:function>

</xsl:stylesheet>
