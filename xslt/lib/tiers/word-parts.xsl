<?xml version="1.0" encoding="UTF-8"?>
<!-- Which tiers have the phones and morphemes of words. The arguments are samples, and pairs from lib:filled. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The findings (kinds.xsl) for those of the $candidates that are about words. -->
  <xsl:function name="lib:word-findings" as="map(*)*">
    <xsl:param name="words" as="map(*)"/>
    <xsl:param name="candidates" as="map(*)*"/>
    <xsl:variable name="members" as="map(*)*"
      select="$candidates[lib:is-about-words(., $words)] ! map:put(., 'pairs', lib:filled(., $words))"/>
    <xsl:variable name="phones" as="map(*)*" select="$members[lib:holds-phones(.)]"/>
    <xsl:variable name="others" as="map(*)*" select="$members[not(?id = $phones?id)]"/>
    <xsl:variable name="likely" as="map(*)*" select="
      $others[not(?tier/@kind)][?shape eq 'words'][lib:are-morphemes(?pairs, lib:kind-by-name(?tier))]"/>
    <xsl:variable name="highest" as="element(ts:tier)?" select="head(lib:parents-first($likely?tier))"/>
    <xsl:variable name="morphemes" as="map(*)?"
      select="head(($others[?tier/@kind = 'morpheme'], $likely[?tier is $highest]))"/>
    <xsl:variable name="is-joined" as="xs:boolean" select="
      lib:parts-per-whole($morphemes?pairs) le 1 and $morphemes?texts ! count(lib:joined-parts(.)) > 1"/>
    <xsl:sequence select="$phones ! map {'id': ?id, 'kind': 'phone', 'level': 'word'}"/>
    <xsl:sequence select="$morphemes ! map {'id': ?id, 'kind': 'morpheme', 'level': 'word', 'joined': $is-joined}"/>
    <xsl:for-each select="$others[not(?id = $morphemes?id)]">
      <xsl:variable name="pairs" as="map(*)*" select="if (exists($morphemes)) then lib:filled(., $morphemes) else ()"/>
      <xsl:choose>
        <xsl:when test="$is-joined and lib:are-joined-alike($pairs)">
          <xsl:sequence select="map {'id': ?id, 'level': 'morpheme', 'joined': true(),
            'kind': lib:value-kind(., $pairs ! lib:joined-pairs(.), 'morpheme')}"/>
        </xsl:when>
        <xsl:when test="exists($morphemes) and lib:is-about-morphemes(., $morphemes)">
          <xsl:sequence select="map {'id': ?id, 'level': 'morpheme', 'kind': lib:value-kind(., $pairs, 'morpheme')}"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="map {'id': ?id, 'level': 'word', 'kind': lib:value-kind(., ?pairs, 'word')}"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lib:is-about-words" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="words" as="map(*)"/>
    <xsl:variable name="timed" as="element(ts:tier)?" select="lib:lineage($sample?tier)[not(lib:is-symbolic(.))][1]"/>
    <xsl:choose>
      <!-- Where the words have no times, or the tier takes its own from above them, only the hierarchy can tell. -->
      <xsl:when test="lib:is-symbolic($words?tier) or $timed intersect lib:lineage($words?tier)">
        <xsl:sequence select="lib:hangs-from($sample?tier, $words?tier)"/>
      </xsl:when>
      <!-- Sentences begin and end with words too, so their boundaries show nothing. -->
      <xsl:when test="$sample?shape = ('phrases', 'references') or $sample?tier/@kind = 'utterance'">
        <xsl:sequence select="lib:inside($sample, $words) ge $lib:most"/>
      </xsl:when>
      <!-- A label may span several words, as those of syntax do. -->
      <xsl:otherwise>
        <xsl:sequence select="lib:is-named-for-words($sample?tier)
          or lib:aligned($sample, $words) ge $lib:most or lib:inside($sample, $words) ge $lib:most"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The sample has its "pairs" with the words. -->
  <xsl:function name="lib:holds-phones" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:variable name="stated" as="xs:string?" select="lib:stated-kind($sample?tier)"/>
    <xsl:variable name="parts" as="xs:decimal" select="lib:parts-per-whole($sample?pairs)"/>
    <xsl:sequence select="
      if ($sample?tier/@kind) then $stated eq 'phone'
      else if (exists($stated)) then $stated eq 'phone' and ($parts gt 1 or empty($sample?values))
      else $parts ge 2 and not(lib:is-symbolic($sample?tier)) and lib:are-phones($sample?texts)"/>
  </xsl:function>

  <!-- Morphemes spell their word, or resemble it
    and have boundary signs. A value may hold them all, joined by these. -->
  <xsl:function name="lib:are-morphemes" as="xs:boolean">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:param name="named" as="xs:string?"/>
    <xsl:variable name="divided" as="map(*)*"
      select="$pairs[count(?parts ! lib:joined-parts(.)) gt count(lib:joined-parts(?whole))]"/>
    <xsl:variable name="spelling" as="map(*)*"
      select="$divided[lib:letters(string-join(?parts)) eq lib:letters(?whole)]"/>
    <xsl:variable name="is-alike" as="xs:boolean" select="lib:resemblance($pairs) ge $lib:half"/>
    <xsl:variable name="has-signs" as="xs:boolean"
      select="lib:share-of($pairs?parts ! matches(., '[\-=]')) ge $lib:some"/>
    <xsl:variable name="look-it" as="xs:boolean" select="exists($divided)
      and (count($spelling) ge $lib:half * count($divided) or empty($named) and $is-alike and $has-signs)"/>
    <xsl:variable name="are-called-so" as="xs:boolean"
      select="$named = 'morpheme' and ($is-alike or not(lib:are-glosses($pairs?parts)))"/>
    <xsl:sequence select="$are-called-so or $look-it and not($named = ('none', 'norm', 'gloss', 'pos'))"/>
  </xsl:function>

  <xsl:function name="lib:is-about-morphemes" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="morphemes" as="map(*)"/>
    <xsl:sequence select="lib:hangs-from($sample?tier, $morphemes?tier)
      or not(lib:is-symbolic($morphemes?tier)) and lib:parts-per-whole($sample?pairs) gt 1
        and lib:inside($sample, $morphemes) ge $lib:nearly-all"/>
  </xsl:function>

  <!-- Whether values have a part for each morpheme, where a word has several. -->
  <xsl:function name="lib:are-joined-alike" as="xs:boolean">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:variable name="divided" as="map(*)*" select="$pairs[count(lib:joined-parts(?whole)) gt 1]"/>
    <xsl:sequence select="lib:ratio(count($divided[exists(lib:joined-pairs(.))]), count($divided)) ge $lib:many"/>
  </xsl:function>

  <xsl:function name="lib:joined-pairs" as="map(*)*">
    <xsl:param name="pair" as="map(*)"/>
    <xsl:variable name="morphemes" as="xs:string*" select="lib:joined-parts($pair?whole)"/>
    <xsl:variable name="items" as="xs:string*" select="lib:joined-parts($pair?parts[1]) ! replace(., '^[\-=]+', '')"/>
    <xsl:if test="count($items) eq count($morphemes)">
      <xsl:sequence select="for-each-pair($morphemes, $items, lib:pair#2)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:pair" as="map(*)">
    <xsl:param name="whole" as="xs:string"/>
    <xsl:param name="part" as="xs:string"/>
    <xsl:sequence select="map {'whole': $whole, 'parts': normalize-space($part)}"/>
  </xsl:function>

</xsl:stylesheet>
