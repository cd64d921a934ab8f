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
    <xsl:variable name="candidates" as="map(*)*" select="
      $members[not(?tier/@kind)][?shape = ('words', 'tags')][not(lib:kind-by-name(?tier) = 'translation')]"/>
    <xsl:variable name="rated" as="map(*)*" select="$candidates ! lib:rated-as-words(., $speech)"/>
    <xsl:choose>
      <xsl:when test="$speech?tier/@kind = ('word', 'phone', 'none')"/>
      <xsl:when test="exists($given)">
        <xsl:sequence select="head($given)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="$rated">
          <xsl:sort select="?is-named" order="descending"/>
          <xsl:sort select="round(?spelled - ?miscount, 1)" order="descending"/>
          <xsl:sort select="count(lib:descendant-tiers(?sample?tier))" order="descending"/>
          <xsl:sequence select="if (position() eq 1) then ?sample else ()"/>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Nothing if the sample cannot be the words. "miscount" is how far its values outnumber the words,
    or fall short. -->
  <xsl:function name="lib:rated-as-words" as="map(*)?">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)"/>
    <xsl:variable name="named" as="xs:string?" select="lib:kind-by-name($sample?tier)"/>
    <xsl:variable name="pairs" as="map(*)*" select="lib:filled($sample, $speech)"/>
    <xsl:variable name="spaced" as="xs:integer" select="count($pairs?whole ! tokenize(.)[lib:letters(.)])"/>
    <xsl:variable name="listed" as="xs:integer" select="count($pairs?parts[lib:letters(.)])"/>
    <xsl:variable name="miscount" as="xs:decimal" select="lib:ratio(abs($listed - $spaced), max(($listed, $spaced)))"/>
    <xsl:variable name="spelled" as="xs:decimal" select="lib:spelled($sample, $speech)"/>
    <xsl:variable name="is-named" as="xs:boolean" select="$named = 'word' and $sample?shape eq 'words'"/>
    <!-- A script without spaces gives no count to go by, but its utterances last longer than words do. -->
    <xsl:variable name="has-utterances" as="xs:boolean" select="
      $speech?shape eq 'phrases' or $is-named and not(lib:stated-kind($speech?tier) = 'word')
      or not(lib:are-brief($speech) or lib:stated-kind($speech?tier) = 'word') and $listed gt count($pairs)"/>
    <xsl:variable name="is-plausible" as="xs:boolean" select="
      if ($is-named) then true()
      else if ($named = ('lemma', 'gloss', 'pos', 'features', 'none')) then false()
      else if ($named = 'phone' and lib:are-phones($pairs?parts)) then false()
      else if ($spelled ge 0.8) then $listed ge 0.7 * $spaced and ($miscount le 0.5 or $speech?shape ne 'phrases')
      else empty($named) and $sample?shape eq 'words' and $miscount le 0.1 and lib:descendant-tiers($sample?tier)"/>
    <xsl:if test="exists($pairs) and $has-utterances and $is-plausible and lib:inside($sample, $speech) ge 0.7">
      <xsl:sequence select="
        map {'sample': $sample, 'is-named': $is-named, 'spelled': $spelled, 'miscount': $miscount}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:are-brief" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:variable name="spoken" as="map(*)*" select="$sample?values[not(lib:is-silence(normalize-space(?text)))]"/>
    <xsl:sequence select="count($spoken[?end - ?start le 1]) ge 0.8 * count($spoken)"/>
  </xsl:function>

  <!-- Whether each annotation of a speech tier is one word, in running speech. -->
  <xsl:function name="lib:is-word-speech" as="xs:boolean">
    <xsl:param name="speech" as="map(*)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:variable name="values" as="map(*)*" select="$speech?values"/>
    <xsl:variable name="joins" as="xs:boolean*"
      select="for-each-pair($values, tail($values), function ($one, $next) {$next?start - $one?end lt 0.2})"/>
    <xsl:variable name="is-running" as="xs:boolean"
      select="lib:are-brief($speech) and count($values) ge 5 and count($joins[.]) ge 0.5 * count($joins)"/>
    <xsl:variable name="has-analyses" as="xs:boolean" select="exists($members[exists(?values)]
      [lib:stated-kind(?tier) = ('norm', 'lemma', 'pos', 'morpheme', 'phone')
      or lib:are-known-tags(lib:value-texts(?values))])"/>
    <xsl:choose>
      <xsl:when test="lib:is-symbolic($speech?tier)">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <xsl:when test="$speech?tier/@kind">
        <xsl:sequence select="$speech?tier/@kind = 'word'"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$speech?shape eq 'words' and not(lib:is-phone-speech($speech))
          and lib:share-matching(lib:value-texts($values), '.{30}') lt 0.2
          and (lib:kind-by-name($speech?tier) = 'word' or $is-running or $has-analyses
          or $speech?tier/@relation = 'time-subdivision')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:is-phone-speech" as="xs:boolean">
    <xsl:param name="speech" as="map(*)"/>
    <xsl:variable name="texts" as="xs:string*" select="lib:value-texts($speech?values)"/>
    <xsl:variable name="stated" as="xs:string?" select="lib:stated-kind($speech?tier)"/>
    <xsl:sequence select="$stated = 'phone' or empty($stated) and count($texts) ge 4 and lib:are-brief($speech)
      and lib:are-phones($texts) and lib:share-matching($texts, '[&#x3040;-&#xD7AF;]') lt 0.5"/>
  </xsl:function>

  <!-- The tier whose annotations each span the words of an utterance. -->
  <xsl:function name="lib:frame" as="map(*)?">
    <xsl:param name="words" as="map(*)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:variable name="timed" as="map(*)*" select="$members[exists(?values)][not(lib:is-symbolic(?tier))]"/>
    <xsl:variable name="spanning" as="map(*)*" select="
      $timed[lib:inside($words, .) ge 0.8][lib:nested-values($words,
      .) ! count(?parts) > 1][count(?values) lt count($words?values)]"/>
    <xsl:variable name="ranked" as="map(*)*"
      select="sort($spanning[not(?tier/@kind = 'none')], (), function ($each) {-lib:inside($words, $each)})"/>
    <xsl:sequence select="head((
      $timed[?tier/@kind = 'utterance'],
      $timed[?id = $words?tier[not(@parent-source = 'guessed')]/@parent],
      $ranked[?shape eq 'phrases'][lib:spelled($words, .) ge 0.8],
      $ranked[lib:stated-kind(?tier) = ('utterance', 'reference', 'translation')],
      $ranked[?shape = ('references', 'phrases', 'none')][empty(lib:stated-kind(?tier))]))"/>
  </xsl:function>

  <!-- A recogniser's utterances have anchors round each word. -->
  <xsl:function name="lib:has-word-anchors" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="anchored" as="element()*"
      select="$tier[not(@unit)]/ts:annotation[position() le 50][tei:anchor]"/>
    <xsl:variable name="stretches" as="xs:string*"
      select="$anchored/node()[position() le 100][not(self::tei:anchor)] ! normalize-space()[. ne '']"/>
    <xsl:sequence select="lib:shape($stretches) eq 'words'"/>
  </xsl:function>

</xsl:stylesheet>
