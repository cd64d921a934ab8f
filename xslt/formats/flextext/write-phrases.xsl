<?xml version="1.0" encoding="UTF-8"?>
<!--
  From an utterance to the units that FLEx has. A unit is a map:

    level       phrase, word or morph
    node, id    what it is made of, and the id by which xenoData knows it
    text        its baseline
    language    the writing system of that
    values      as in lib/words/interlinear.xsl, with what write-lines.xsl adds
    parts       its words or morphs
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A phrase also has all its "words" as the library gives them, and the "partial" spans that have become notes. -->
  <xsl:function name="flex:phrase" as="map(*)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="interlinear" as="map(*)" select="lib:interlinear($u)"/>
    <xsl:variable name="is-own" as="xs:boolean" select="flex:is-from-flex($tei)"/>
    <xsl:variable name="languages" as="map(xs:string, xs:string)" select="flex:vernaculars($u, $tei)"/>
    <xsl:variable name="partial" as="element()*" select="flex:partial-spans($u) except $interlinear?values?nodes"/>
    <xsl:variable name="values" as="map(*)*"
      select="$interlinear?values[not($is-own and ?nodes/../@subtype = 'wording')], $partial ! lib:exact-value(.)"/>
    <xsl:variable name="text" as="xs:string" select="
      if ($is-own) then string-join(lib:source-content($u)[self::text()])
      else normalize-space(string-join(lib:rendered($u)[self::text()]))"/>
    <xsl:variable name="words" as="map(*)*"
      select="if ($u//tei:seg and not($is-own)) then flex:with-marks($interlinear?words, $text, $u)
        else $interlinear?words"/>
    <xsl:sequence select="map {'level': 'phrase', 'node': $u, 'id': string($u/@xml:id),
      'text': $text, 'language': $languages('phrase'),
      'values': flex:on-lines($values, 'phrase', $languages('phrase'), $tei),
      'parts': flex:words($words, $languages, $tei), 'words': $words, 'partial': $partial}"/>
  </xsl:function>

  <!-- A convention ends its units with signs that are no tokens. FLEx needs words for those in the $text. -->
  <xsl:function name="flex:with-marks" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:iterate select="$words">
      <xsl:param name="at" as="xs:integer" select="1"/>
      <xsl:on-completion select="flex:marks(substring($text, $at), $u)"/>
      <xsl:variable name="ahead" as="xs:string" select="substring($text, $at, string-length(?text) + 100)"/>
      <xsl:variable name="gap" as="xs:string" select="substring-before($ahead, ?text)"/>
      <xsl:sequence select="flex:marks($gap, $u), ."/>
      <xsl:next-iteration>
        <xsl:with-param name="at"
          select="if (contains($ahead, ?text)) then $at + string-length($gap || ?text) else $at"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="flex:marks" as="map(*)*">
    <xsl:param name="gap" as="xs:string"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="tokenize($gap)[matches(., '^[.,;?!…]+$')] ! map {'node': $u, 'text': .}"/>
  </xsl:function>

  <!-- What is said of a stretch of the utterance, and not of its single words. -->
  <xsl:function name="flex:partial-spans" as="element(tei:span)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:for-each select="$u/../tei:spanGrp[@ana][not(@subtype or @type = 'wordForm')][tei:span]">
      <xsl:variable name="tier" as="map(*)" select="lib:span-tier(tei:span[1])"/>
      <xsl:if test="$tier?kind eq '' and not($tier?is-of-tokens)">
        <xsl:sequence select="tei:span[normalize-space()][not(@subtype)]
          [not(id(lib:target((@target, @from)[1])) ! flex:is-word-or-part(.))]"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="flex:is-word-or-part" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element ! (
      self::tei:w or self::tei:pc or self::tei:m or self::tei:span ! lib:span-tier(.)?kind = ('word', 'morpheme'))"/>
  </xsl:function>

  <!-- A token that only the phrase's own text has was no word in FLEx, unless something has since been said of it. -->
  <xsl:function name="flex:words" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="languages" as="map(xs:string, xs:string)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:choose>
      <xsl:when test="flex:is-from-flex($tei)">
        <xsl:variable name="has-gained" as="xs:boolean"
          select="exists($words[empty(?spelling)] ! (?values, ?morphemes))"/>
        <xsl:sequence select="$words[$has-gained or exists(?spelling)] ! flex:own-word(., $languages, $tei)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$words[not(lib:is-event(?node))][normalize-space(?text)]
          ! flex:other-word(., $languages('word'), $tei)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="flex:own-word" as="map(*)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="languages" as="map(xs:string, xs:string)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="map {'level': 'word', 'node': $word?node, 'id': $word?id,
      'text': ($word?spelling, $word?text)[1], 'language': $languages('word'),
      'values': flex:on-lines($word?values, 'word', $languages('word'), $tei),
      'parts': $word?morphemes ! flex:morph(., $languages('morph'), $tei)}"/>
  </xsl:function>

  <!--
    FLEx has dictionary forms and grammar only for morphs, so a word that has them and is not divided is one morph. It
    has nothing for punctuation.
  -->
  <xsl:function name="flex:other-word" as="map(*)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="language" as="xs:string"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($word?text)"/>
    <xsl:variable name="analysis" as="map(*)?" select="if (flex:is-punctuation($text)) then () else $word"/>
    <xsl:variable name="values" as="map(*)*" select="$analysis?values"/>
    <xsl:variable name="of-morph" as="map(*)*" select="
      if (exists($analysis?morphemes)) then () else $values[?kind = ('lemma', 'features')][normalize-space(?text)]"/>
    <xsl:variable name="morphemes" as="map(*)*" select="
      if (exists($of-morph)) then map {'node': $word?node, 'form': $text, 'values': $of-morph}
      else $analysis?morphemes"/>
    <xsl:variable name="of-word" as="map(*)*"
      select="if (exists($of-morph)) then $values[not(?kind = ('lemma', 'features'))] else $values"/>
    <xsl:sequence select="map {'level': 'word', 'node': $word?node, 'id': '', 'text': $text, 'language': $language,
      'values': flex:on-lines($of-word, 'word', $language, $tei),
      'parts': $morphemes ! flex:morph(., $language, $tei)}"/>
  </xsl:function>

  <xsl:function name="flex:morph" as="map(*)">
    <xsl:param name="morpheme" as="map(*)"/>
    <xsl:param name="language" as="xs:string"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="map {'level': 'morph', 'node': $morpheme?node, 'id': string($morpheme?node/@xml:id),
      'text': if (flex:is-from-flex($tei)) then $morpheme?form else normalize-space($morpheme?form),
      'language': $language, 'values': flex:on-lines($morpheme?values, 'morph', $language, $tei)}"/>
  </xsl:function>

  <!-- The writing systems of an utterance's baselines, by level. -->
  <xsl:function name="flex:vernaculars" as="map(xs:string, xs:string)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="of-tiers" as="map(xs:string, xs:string)" select="flex:tier-vernaculars(lib:tier-id($u), $tei)"/>
    <xsl:variable name="own" as="xs:string?"
      select="($u, $u/..)/@xml:lang[. ne 'und'][not(. = lib:language-tag($of-tiers('phrase')))] => head()"/>
    <xsl:sequence select="if (exists($own)) then map {'phrase': $own, 'word': $own, 'morph': $own} else $of-tiers"/>
  </xsl:function>

  <xsl:function name="flex:tier-vernaculars" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="speech-id" as="xs:string"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="speech" as="element()?" select="lib:categories($tei)[@xml:id = $speech-id][1]"/>
    <xsl:variable name="words" as="element()?" select="$speech ! lib:marked-up-in(.)[lib:markup(.) = 'w'][1]"/>
    <xsl:variable name="morphs" as="element()?"
      select="$words ! lib:child-categories(.)[lib:tier-kind(.) = 'morpheme'][1]"/>
    <xsl:variable name="general" as="xs:string*"
      select="($tei/tei:text/@xml:lang, lib:languages($tei)[1]/@ident)[. ne 'und'], $flex:unlisted-language"/>
    <xsl:sequence select="map {
      'phrase': (($speech, $words) ! flex:tier-language(.), $general)[1],
      'word': (($words, $speech) ! flex:tier-language(.), $general)[1],
      'morph': (($morphs, $words, $speech) ! flex:tier-language(.), $general)[1]}"/>
  </xsl:function>

</xsl:stylesheet>
