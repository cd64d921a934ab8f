<?xml version="1.0" encoding="UTF-8"?>
<!-- Which tier has a speaker's words, and which groups them in utterances. The arguments are samples. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The tier that divides utterances into words. -->
  <xsl:function name="lib:word-tier" as="map(*)?">
    <xsl:param name="speech" as="map(*)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:variable name="given" as="map(*)*" select="$members[?tier/@kind = 'word']"/>
    <xsl:choose>
      <xsl:when test="$speech?tier/@kind = ('word', 'phone', 'none') or $speech?tier/@role = 'annotation'"/>
      <xsl:when test="exists($given)">
        <xsl:sequence select="head($given)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="$members[lib:may-hold-words(.)] ! lib:rated-as-words(., $speech)">
          <xsl:sort select="?is-named" order="descending"/>
          <xsl:sort select="round(?spelled - ?miscount, 1)" order="descending"/>
          <xsl:sort select="count(lib:descendant-tiers(?sample?tier))" order="descending"/>
          <xsl:sequence select="if (position() eq 1) then ?sample else ()"/>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- "segments" may be phones, or the words that we have made of a recogniser's anchors. -->
  <xsl:function name="lib:may-hold-words" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:variable name="named" as="xs:string?" select="lib:kind-by-name($sample?tier)"/>
    <xsl:sequence select="not($sample?tier/@kind) and $sample?shape = ('words', 'tags')
      and not($named = ('lemma', 'gloss', 'pos', 'features', 'translation', 'none'))
      and not($named = 'phone' and lib:are-phones($sample?texts))"/>
  </xsl:function>

  <!-- Nothing if it cannot be the words. "miscount" is how far its values outnumber the words, or fall short. -->
  <xsl:function name="lib:rated-as-words" as="map(*)?">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)"/>
    <xsl:variable name="named" as="xs:string?" select="lib:kind-by-name($sample?tier)"/>
    <xsl:variable name="pairs" as="map(*)*" select="lib:filled($sample, $speech)"/>
    <xsl:variable name="spaced" as="xs:integer" select="count($pairs?whole ! tokenize(.)[lib:letters(.)])"/>
    <xsl:variable name="listed" as="xs:integer" select="count($pairs?parts[lib:letters(.)])"/>
    <xsl:variable name="miscount" as="xs:decimal" select="lib:ratio(abs($listed - $spaced), max(($listed, $spaced)))"/>
    <xsl:variable name="spelled" as="xs:decimal" select="lib:spelled($pairs)"/>
    <xsl:variable name="is-named" as="xs:boolean" select="$named = 'word' and $sample?shape eq 'words'"/>
    <!-- A script without spaces gives no count to go by, but its utterances last longer than words do. -->
    <xsl:variable name="is-unspaced" as="xs:boolean" select="not(lib:are-brief($speech)) and $listed gt count($pairs)"/>
    <xsl:variable name="has-utterances" as="xs:boolean" select="
      $speech?shape eq 'phrases' or ($is-named or $is-unspaced) and not(lib:stated-kind($speech?tier) = 'word')"/>
    <xsl:variable name="spells-all" as="xs:boolean" select="$spelled ge $lib:most and $listed ge $lib:most * $spaced
      and ($miscount le $lib:half or $speech?shape ne 'phrases')"/>
    <!-- Words in another spelling are known by the tiers that analyse them. -->
    <xsl:variable name="is-analysed" as="xs:boolean" select="
      empty($named) and $sample?shape eq 'words' and $miscount le $lib:half and lib:descendant-tiers($sample?tier)"/>
    <xsl:if test="exists($pairs) and $has-utterances and ($is-named or $spells-all or $is-analysed)
      and lib:inside($sample, $speech) ge $lib:many">
      <xsl:sequence select="
        map {'sample': $sample, 'is-named': $is-named, 'spelled': $spelled, 'miscount': $miscount}"/>
    </xsl:if>
  </xsl:function>

  <!-- A word lasts a second at most, which is also the step of a timeline without times. -->
  <xsl:function name="lib:are-brief" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:variable name="spoken" as="map(*)*" select="$sample?values[exists(?said)]"/>
    <xsl:sequence select="count($spoken[?end - ?start le 1]) ge $lib:most * count($spoken)"/>
  </xsl:function>

  <!-- Whether each annotation of a speech tier is one word, in running speech. -->
  <xsl:function name="lib:is-word-speech" as="xs:boolean">
    <xsl:param name="speech" as="map(*)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="$speech?tier"/>
    <xsl:choose>
      <xsl:when test="lib:is-symbolic($tier)">
        <xsl:sequence select="$tier/@role = 'annotation'"/>
      </xsl:when>
      <xsl:when test="$tier/@kind">
        <xsl:sequence select="$tier/@kind = 'word'"/>
      </xsl:when>
      <!-- The full-context labels of speech synthesis are long, and have no spaces either. -->
      <xsl:when test="
        $speech?shape ne 'words' or lib:is-phone-speech($speech)
        or lib:share-of($speech?texts ! matches(., '.{30}')) ge $lib:some">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:kind-by-name($tier) = 'word' or $tier/@relation = 'time-subdivision'
          or lib:is-running($speech) and not($speech?parts-words) or exists($members[lib:is-analysis(.)])"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Short values that follow each other within a fifth of a second, as answers of one word do not. -->
  <xsl:function name="lib:is-running" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:variable name="gaps" as="xs:decimal*"
      select="for-each-pair($sample?values, tail($sample?values), function ($one, $next) {$next?start - $one?end})"/>
    <xsl:sequence select="
      lib:are-brief($sample) and count($gaps) ge 4 and count($gaps[. lt 0.2]) ge $lib:half * count($gaps)"/>
  </xsl:function>

  <xsl:function name="lib:is-analysis" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:sequence select="exists($sample?texts) and (
      lib:stated-kind($sample?tier) = ('norm', 'lemma', 'pos', 'morpheme', 'phone')
      or lib:are-known-tags($sample?texts))"/>
  </xsl:function>

  <!-- A word in Chinese, Japanese or Korean script is as short as a phone. -->
  <xsl:function name="lib:is-phone-speech" as="xs:boolean">
    <xsl:param name="speech" as="map(*)"/>
    <xsl:variable name="stated" as="xs:string?" select="lib:stated-kind($speech?tier)"/>
    <xsl:sequence select="$stated = 'phone' or empty($stated) and count($speech?texts) ge 4 and lib:are-brief($speech)
      and lib:are-phones($speech?texts)
      and lib:share-of($speech?texts ! matches(., '[&#x3040;-&#xD7AF;]')) lt $lib:half"/>
  </xsl:function>

  <!-- The tier whose annotations each span the words of an utterance. The surest signs come first. -->
  <xsl:function name="lib:frame" as="map(*)?">
    <xsl:param name="words" as="map(*)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:variable name="timed" as="map(*)*" select="$members[exists(?values)][not(lib:is-symbolic(?tier))]"/>
    <xsl:variable name="above" as="element(ts:tier)?" select="
      if ($words?tier/@parent-source = 'guessed') then ()
      else tail(lib:lineage($words?tier))[not(lib:is-symbolic(.))][1]"/>
    <xsl:variable name="spanning" as="map(*)*">
      <xsl:for-each select="$timed[count(?values) lt count($words?values)][not(?tier/@kind = 'none')]">
        <!-- Paragraphs have all the words too, so of two tiers that do, the finer comes first. -->
        <xsl:sort select="lib:inside($words, .)" order="descending"/>
        <xsl:sort select="count(?values)" order="descending"/>
        <xsl:if test="lib:inside($words, .) ge $lib:most and lib:nested-values($words, .) ! count(?parts) > 1">
          <xsl:sequence select="."/>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="by-values" as="map(*)*" select="
      $spanning[?shape eq 'phrases'][lib:spells($words, .)],
      $spanning[lib:stated-kind(?tier) = ('utterance', 'reference', 'translation')],
      $spanning[?shape = ('references', 'phrases', 'none')][empty(lib:stated-kind(?tier))]"/>
    <xsl:sequence select="
      if (lib:is-symbolic($words?tier)) then $timed[?tier is $above]
      else head(($timed[?tier/@kind = 'utterance'], $timed[?tier is $above], $by-values))"/>
  </xsl:function>

  <!-- A recogniser's utterances have anchors round each word. Those of an overlap may stand inside one. -->
  <xsl:function name="lib:has-word-anchors" as="xs:boolean">
    <xsl:param name="speech" as="map(*)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="key('lib:tier', $speech?id, $score)"/>
    <xsl:variable name="anchored" as="element()*"
      select="if ($tier/@unit or $speech?parts-words) then () else $tier/ts:annotation[position() le 50][tei:anchor]"/>
    <xsl:variable name="stretches" as="xs:string*"
      select="$anchored/node()[position() le 100][not(self::tei:anchor)] ! normalize-space()[. ne '']"/>
    <xsl:variable name="marked" as="xs:string"
      select="string-join($anchored ! (node()[position() le 100] ! (if (self::tei:anchor) then '|' else .), ' '))"/>
    <xsl:variable name="inner-anchors" as="xs:integer"
      select="count(tokenize($marked, '[\p{Lu}\p{Ll}]\|+\p{Ll}')) - 1"/>
    <xsl:sequence select="lib:shape($stretches) eq 'words' and $inner-anchors * 20 le count($stretches)"/>
  </xsl:function>

</xsl:stylesheet>
