<?xml version="1.0" encoding="UTF-8"?>
<!-- The kinds of the tiers that say something about words. The arguments are samples; kinds.xsl describes the results.
  -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A tier that spans several words, as syntax does, is about them too, unless it is about whole utterances. -->
  <xsl:function name="lib:is-about-words" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="words" as="map(*)"/>
    <xsl:variable name="timed" as="element(ts:tier)" select="lib:lineage($sample?tier)[not(lib:is-symbolic(.))][1]"/>
    <xsl:sequence select="
      if (lib:hangs-from($sample?tier, $words?tier)) then true()
      else if (lib:is-symbolic($words?tier) or $timed intersect lib:lineage($words?tier)) then false()
      else if ($sample?shape = ('phrases', 'references') or $sample?tier/@kind = 'utterance')
      then lib:inside($sample, $words) ge 0.7
      else lib:is-named-for-words($sample?tier) or lib:inside($sample, $words) ge 0.7
      or lib:aligned($sample, $words) ge 0.7"/>
  </xsl:function>

  <xsl:function name="lib:word-findings" as="map(*)*">
    <xsl:param name="words" as="map(*)"/>
    <xsl:param name="candidates" as="map(*)*"/>
    <xsl:variable name="members" as="map(*)*" select="$candidates[lib:is-about-words(., $words)]"/>
    <xsl:variable name="phones" as="map(*)*" select="$members[lib:holds-phones(., $words)]"/>
    <xsl:variable name="others" as="map(*)*" select="$members[not(?id = $phones?id)]"/>
    <xsl:variable name="morphemes" as="map(*)?" select="head(($others[?tier/@kind = 'morpheme'],
      sort($others[lib:holds-morphemes(., $words)], (), function ($each) {count(lib:lineage($each?tier))})))"/>
    <xsl:variable name="is-joined" as="xs:boolean" select="exists($morphemes[lib:parts-per-whole(., $words) le 1])"/>
    <xsl:sequence select="$phones ! map {'id': ?id, 'kind': 'phone', 'level': 'word'}"/>
    <xsl:sequence select="$morphemes ! map {'id': ?id, 'kind': 'morpheme', 'level': 'word',
      'joined': $is-joined and lib:value-texts(?values) ! count(lib:joined-parts(.)) > 1}"/>
    <xsl:for-each select="$others[not(?id = $morphemes?id)]">
      <xsl:variable name="pairs" as="map(*)*" select="if (exists($morphemes)) then lib:filled(., $morphemes) else ()"/>
      <xsl:choose>
        <xsl:when test="$is-joined and lib:are-joined-alike($pairs)">
          <xsl:sequence select="map {'id': ?id, 'level': 'morpheme', 'joined': true(),
            'kind': lib:value-kind(., $pairs ! lib:joined-pairs(.), 'morpheme')}"/>
        </xsl:when>
        <xsl:when test="exists($morphemes) and lib:is-about-morphemes(., $morphemes, $words)">
          <xsl:sequence select="map {'id': ?id, 'level': 'morpheme', 'kind': lib:value-kind(., $pairs, 'morpheme')}"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="
            map {'id': ?id, 'level': 'word', 'kind': lib:value-kind(., lib:filled(., $words), 'word')}"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lib:holds-phones" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="words" as="map(*)"/>
    <xsl:variable name="stated" as="xs:string?" select="lib:stated-kind($sample?tier)"/>
    <xsl:variable name="parts" as="xs:decimal" select="lib:parts-per-whole($sample, $words)"/>
    <xsl:sequence select="
      if ($sample?tier/@kind) then $stated eq 'phone'
      else if ($stated = 'phone') then $parts gt 1 or empty($sample?values)
      else empty($stated) and $parts ge 1.8 and not(lib:is-symbolic($sample?tier))
      and lib:are-phones(lib:value-texts($sample?values))"/>
  </xsl:function>

  <!-- Morphemes spell their word, or have boundary signs. A value may hold them all, joined by these. -->
  <xsl:function name="lib:holds-morphemes" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="words" as="map(*)"/>
    <xsl:sequence select="not($sample?tier/@kind) and $sample?shape eq 'words'
      and lib:are-morphemes(lib:filled($sample, $words), lib:kind-by-name($sample?tier))"/>
  </xsl:function>

  <xsl:function name="lib:are-morphemes" as="xs:boolean">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:param name="named" as="xs:string?"/>
    <xsl:variable name="divided" as="map(*)*"
      select="$pairs[count(?parts ! lib:joined-parts(.)) gt count(lib:joined-parts(?whole))]"/>
    <xsl:variable name="spelling" as="map(*)*"
      select="$divided[lib:letters(string-join(?parts)) eq lib:letters(?whole)]"/>
    <xsl:variable name="is-alike" as="xs:boolean" select="lib:resemblance($pairs) ge 0.5"/>
    <xsl:sequence select="
      if ($named = ('none', 'norm', 'gloss', 'pos')) then false()
      else exists($divided) and count($spelling) ge 0.5 * count($divided)
        or $named = 'morpheme' and ($is-alike or not(lib:are-glosses($pairs?parts)))
        or empty($named) and $is-alike and lib:share-matching($pairs?parts, '[\-=]') ge 0.2 and exists($divided)"/>
  </xsl:function>

  <xsl:function name="lib:is-about-morphemes" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="morphemes" as="map(*)"/>
    <xsl:param name="words" as="map(*)"/>
    <xsl:sequence select="lib:hangs-from($sample?tier, $morphemes?tier)
      or not(lib:is-symbolic($morphemes?tier)) and lib:inside($sample, $morphemes) ge 0.9
        and lib:parts-per-whole($sample, $words) gt 1"/>
  </xsl:function>

  <!-- Whether values have a part for each morpheme, where a word has several. -->
  <xsl:function name="lib:are-joined-alike" as="xs:boolean">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:variable name="divided" as="map(*)*" select="$pairs[count(lib:joined-parts(?whole)) gt 1]"/>
    <xsl:sequence select="exists($divided) and count($divided[exists(lib:joined-pairs(.))]) ge 0.6 * count($divided)"/>
  </xsl:function>

  <xsl:function name="lib:joined-pairs" as="map(*)*">
    <xsl:param name="pair" as="map(*)"/>
    <xsl:variable name="morphemes" as="xs:string*" select="lib:joined-parts($pair?whole)"/>
    <xsl:variable name="items" as="xs:string*" select="lib:joined-parts($pair?parts[1]) ! replace(., '^[\-=]+', '')"/>
    <xsl:if test="count($items) eq count($morphemes)">
      <xsl:sequence select="
        for-each-pair($morphemes, $items, function ($whole, $part) {map {'whole': $whole, 'parts': $part}})"/>
    </xsl:if>
  </xsl:function>

  <!-- The share of words whose first value begins as they do. -->
  <xsl:function name="lib:resemblance" as="xs:decimal">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:variable name="lettered" as="map(*)*" select="$pairs[lib:letters(?whole)]"/>
    <xsl:sequence select="lib:ratio(
      count($lettered[substring(lib:letters(?whole), 1, 2) eq substring(lib:letters(string-join(?parts)), 1, 2)]),
      count($lettered))"/>
  </xsl:function>

  <xsl:function name="lib:named-value-kind" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:kind-by-name($tier)[. = ('norm', 'lemma', 'pos', 'features', 'gloss')]"/>
  </xsl:function>

  <!-- $pairs have the words or morphemes, as $level says, with the tier's values for them. -->
  <xsl:function name="lib:value-kind" as="xs:string">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="named" as="xs:string?" select="lib:kind-by-name($sample?tier)"/>
    <xsl:variable name="texts" as="xs:string*" select="$pairs?parts"/>
    <xsl:variable name="shape" as="xs:string" select="lib:shape($texts)"/>
    <xsl:variable name="is-alike" as="xs:boolean" select="lib:resemblance($pairs) ge 0.6"/>
    <xsl:variable name="unchanged" as="map(*)*" select="$pairs[lib:letters(?whole) eq lib:letters(?parts[1])]"/>
    <xsl:variable name="is-dense" as="xs:boolean" select="count($texts) ge 0.7 * count($sample?values)"/>
    <xsl:variable name="is-open" as="xs:boolean" select="count(distinct-values($texts)) * 4 gt count($texts)"/>
    <xsl:variable name="guess" as="xs:string?">
      <xsl:choose>
        <xsl:when test="$named = 'none' or $shape = ('numbers', 'references') and empty($named)"/>
        <xsl:when test="$shape eq 'features' and not($named = ('pos', 'gloss'))">features</xsl:when>
        <xsl:when test="$named = 'pos' and lib:are-glosses($texts) and $is-open">gloss</xsl:when>
        <xsl:when test="lib:named-value-kind($sample?tier)">{$named}</xsl:when>
        <xsl:when test="$named = 'translation'">gloss</xsl:when>
        <xsl:when test="not($is-dense) or empty($texts)"/>
        <xsl:when test="lib:are-known-tags($texts) and not($is-alike)">pos</xsl:when>
        <xsl:when test="$named = 'morpheme' and not($is-alike)">features</xsl:when>
        <xsl:when test="$named = ('phone', 'word', 'utterance')"/>
        <xsl:when test="$is-alike">{if (count($unchanged) ge 0.8 * count($pairs)) then 'norm' else 'lemma'}</xsl:when>
        <xsl:when test="lib:are-glosses($texts)">gloss</xsl:when>
        <xsl:when test="$shape eq 'tags'">{if (count(distinct-values($texts)) ge 5) then 'pos' else 'none'}</xsl:when>
        <xsl:when test="$level eq 'morpheme' or $is-open and count($texts) ge 5">gloss</xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="lib:given-or($sample, $guess)"/>
  </xsl:function>

  <!-- Tiers with a value for each utterance, in which there is an item for each word. -->
  <xsl:function name="lib:line-findings" as="map(*)*">
    <xsl:param name="speech" as="map(*)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:variable name="lines" as="map(*)*" select="$members[?shape eq 'phrases'][$speech?shape eq 'phrases']
      ! map {'sample': ., 'pairs': lib:line-pairs(., $speech)}[exists(?pairs)]"/>
    <xsl:variable name="morphemes" as="map(*)?" select="head(($lines[?sample?tier/@kind = 'morpheme'],
      $lines[not(?sample?tier/@kind)][lib:are-morphemes(?pairs, lib:kind-by-name(?sample?tier))]))"/>
    <xsl:for-each select="$lines">
      <xsl:variable name="kind" as="xs:string"
        select="if (?sample?id = $morphemes?sample?id) then 'morpheme' else lib:value-kind(?sample, ?pairs, 'word')"/>
      <xsl:variable name="is-joined" as="xs:boolean"
        select="exists($morphemes) and lib:share-matching(?pairs?parts, '.[\-=].') ge 0.1"/>
      <xsl:sequence select="map {'id': ?sample?id, 'kind': $kind, 'layout': 'line', 'joined': $is-joined,
        'level': if ($is-joined and $kind ne 'morpheme') then 'morpheme' else 'word'}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A translation may have as many words as its utterance, so the items have to look like an analysis too. -->
  <xsl:function name="lib:line-pairs" as="map(*)*">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)"/>
    <xsl:variable name="stated" as="xs:string?" select="lib:stated-kind($sample?tier)"/>
    <xsl:variable name="lines" as="map(*)*" select="lib:nested-values($sample, $speech)[count(?parts) eq 1]
      ! map {'words': tokenize(?whole?text)[lib:letters(.)], 'line': ?parts?text}[count(?words) gt 1]"/>
    <xsl:variable name="fitting" as="map(*)*"
      select="$lines ! map:put(., 'pattern', lib:line-pattern(?line, count(?words)))[exists(?pattern)]"/>
    <xsl:variable name="pairs" as="map(*)*"
      select="$fitting ! for-each-pair(?words, analyze-string(?line, ?pattern)/*:match,
      function ($word, $item) {map {'whole': $word, 'parts': normalize-space($item)}})"/>
    <xsl:if test="not($stated = ('translation', 'none', 'phone')) and count($fitting) ge 0.6 * count($lines) and (
      lib:is-named-for-words($sample?tier) or lib:are-glosses($pairs?parts)
      or lib:shape($pairs?parts) = ('tags', 'features') or lib:are-morphemes($pairs, ()))">
      <xsl:sequence select="$pairs"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
