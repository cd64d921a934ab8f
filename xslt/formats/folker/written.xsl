<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a FOLKER file holds of a transcript; see lib/from-tei/losses.xsl. The rules get more tunnel parameters:
    folker:parsed        the utterances that are written at the level 2 or 3, and so not through the renderer
    folker:written       the spans and features that have become attributes of words
    folker:lost-tiers    pointers to the tiers of which nothing is written
  The first two are sets of nodes, by their generate-id.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../lib/losses/speech-only.xsl"/>

  <!-- $parsed are the utterances and events that are written at the levels 2 and 3. -->
  <xsl:function name="folker:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="parsed" as="element()*"/>
    <xsl:variable name="written" as="node()*" select="$parsed ! descendant::w ! folker:further-values(.)?nodes"/>
    <xsl:variable name="written-tiers" as="xs:string*"
      select="distinct-values($written ! ancestor::spanGrp ! lib:target(@ana))"/>
    <xsl:variable name="lost-tiers" as="element(category)*" select="lib:categories($tei)
      [lib:tier-term(., 'role') = 'annotation'][not(lib:tier-term(., 'markup') or @xml:id = $written-tiers)]"/>
    <xsl:sequence select="ts:loss('lost-tier', 'The target has no place for a tier of annotations.', $lost-tiers)"/>
    <xsl:sequence select="lib:report-tier-names($tei, $score, ('events', 'speech'))"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="format" select="'folker'" tunnel="yes"/>
      <xsl:with-param name="held" select="'media', 'speakers', 'silent-speakers'" tunnel="yes"/>
      <xsl:with-param name="folker:parsed" select="folker:node-set($parsed)" tunnel="yes"/>
      <xsl:with-param name="folker:written" select="folker:node-set($written)" tunnel="yes"/>
      <xsl:with-param name="folker:lost-tiers" select="$lost-tiers ! ('#' || @xml:id)" tunnel="yes"/>
    </xsl:call-template>
  </xsl:function>

  <xsl:function name="folker:node-set" as="map(xs:string, xs:boolean)">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="map:merge($nodes ! map:entry(generate-id(), true()))"/>
  </xsl:function>

  <xsl:template match="person/persName[1]" mode="lib:subtract">
    <xsl:call-template name="lib:written"/>
  </xsl:template>

  <xsl:template match="transcriptionDesc[lower-case(@ident) = 'cgat']" mode="lib:subtract"/>

  <!-- Where a tier of words does not spell its utterance, the level 1 has the utterance, and the others the words. -->
  <xsl:template match="spanGrp[@subtype = 'wording']/span[normalize-space()]" mode="lib:subtract" priority="1">
    <xsl:param name="folker:parsed" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:variable name="u" as="element(u)?" select="../../u[1]"/>
    <xsl:sequence select="
      if ($folker:parsed(generate-id($u)))
      then lib:leftover(., 'lost-annotation', 'is left out, as its utterance is written as the tier of words spells it')
      else $u ! lib:leftover(., 'lost-annotation', 'is written in its own wording, without its tier of words')"/>
  </xsl:template>

  <!-- A tier that is lost has been named as a whole. Of another, each annotation that no word has is named. -->
  <xsl:template match="spanGrp[@ana]//span | spanGrp[@ana]//f" mode="lib:subtract">
    <xsl:param name="folker:written" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:param name="folker:lost-tiers" as="xs:string*" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="ancestor::spanGrp[1]/@ana = $folker:lost-tiers"><xsl:next-match/></xsl:when>
      <xsl:when test="$folker:written(generate-id()) and folker:says-more(.)">
        <xsl:sequence select="lib:leftover(., 'lost-annotation', 'is reduced to its lemma and its part of speech')"/>
      </xsl:when>
      <xsl:when test="$folker:written(generate-id()) and self::span ! lib:span-tokens(.)[2]">
        <xsl:sequence select="lib:leftover(., 'lost-extent', 'is about several words, and is written on the first')"/>
      </xsl:when>
      <xsl:when test="$folker:written(generate-id())"/>
      <xsl:when test="span or fs"><xsl:apply-templates select="span, fs/f" mode="#current"/></xsl:when>
      <!-- The end of an utterance has an item in CHAT's lines, which only repeats its sign. -->
      <xsl:when test="../@subtype = 'items' and not(matches(., '[\p{L}\p{N}]'))"/>
      <xsl:otherwise>
        <xsl:variable name="tier" as="xs:string" select="lib:quoted(lib:pointed-at(ancestor::spanGrp[1]/@ana)/@n)"/>
        <xsl:sequence select="lib:leftover(., 'lost-annotation', 'in the tier ' || $tier || ' is left out, as a word has
          only one normal form, lemma and part of speech')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- One item may give a word its features, its gloss or further analyses as well. -->
  <xsl:function name="folker:says-more" as="xs:boolean">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="analyses" as="map(*)*"
      select="$item[../@subtype = 'items'] ! lib:span-tokens(.)[1] ! lib:analyses(.)"/>
    <xsl:variable name="further" as="map(*)*"
      select="$analyses?words?values[?kind = ('features', 'gloss')], tail($analyses)?words?values"/>
    <xsl:sequence select="exists($further?nodes intersect $item)"/>
  </xsl:function>

  <!-- At the level 1 the renderer's rules apply, but no tier takes the annotations of the tokens. -->
  <xsl:template mode="lib:subtract" match="
    w/@*[name() = ('norm', 'lemma', 'pos', 'msd')][not(lib:is-notation(.))]
    | pc/@*[name() = ('norm', 'lemma', 'pos', 'msd')][not(lib:is-notation(.))]">
    <xsl:sequence select="lib:leftover(., 'lost-annotation', 'is left out')"/>
  </xsl:template>

  <xsl:template match="w//m" mode="lib:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-markup', 'is reduced to its text')"/>
  </xsl:template>

  <xsl:template match="annotationBlock/u" mode="lib:subtract">
    <xsl:param name="folker:parsed" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$folker:parsed(generate-id())">
        <xsl:apply-templates select="@* except @xml:id" mode="#current"/>
        <xsl:apply-templates select="descendant::*/(@* except @xml:id)" mode="folker:subtract"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="spanGrp[@subtype = 'notation']" mode="lib:subtract" priority="1">
    <xsl:param name="folker:parsed" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$folker:parsed(generate-id(../u[1]))">
        <xsl:variable name="comments" as="element(span)*"
          select="self::*[@type = 'manner']/span[id(lib:target(@from))/self::anchor/@subtype = 'start']"/>
        <xsl:sequence select="(span except $comments)
          ! lib:leftover(., 'lost-notation', 'of the type ' || ../@type || ' is left out, as cGAT lacks it')"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The attributes within an utterance at the level 2 or 3. The rules of ts:to-folker report the elements. -->
  <xsl:mode name="folker:subtract" on-no-match="fail"/>

  <xsl:template match="@*" mode="folker:subtract" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is left out')"/>
  </xsl:template>

  <!-- Spellings, and what ties a token to the tier that it was made of. -->
  <xsl:template mode="folker:subtract" match="
    @rend | w/@corresp | pc/@corresp | anchor/@corresp | w/@join | pc/@join | pause/@n"/>

  <xsl:template mode="folker:subtract" match="
    w/@norm | w/@lemma | w/@pos | w/@type[. = 'assimilated'] | anchor/@synch | anchor/@type | anchor/@subtype
    | seg/@type | pc/@type[. = ('latching', 'boundary', 'false-start')] | note[@type = 'manner']/@type
    | note[@type = 'manner']/@subtype"/>

  <xsl:template mode="folker:subtract" match="
    pause/(@dur | @type[map:contains($folker:pauses, .)]) | (vocal | kinesic | incident)/(@who | @type[not(../*)])
    | pause[@type = 'short'][not(@dur)]/@subtype[. = 'hesitation']
    | gap[@unit = 'syllable']/(@unit | @quantity) | gap/@reason[. = ('incomprehensible', 'inaudible') or not(../*)]"/>

  <xsl:template mode="folker:subtract" match="
    seg[@type = 'lengthened']/@n | seg[@type = 'accentuated']/@subtype[. = 'strong']
    | seg[folker:is-prosody(.)]/@subtype[. = $folker:movements/@subtype]"/>

  <xsl:template mode="folker:subtract"
    match="seg[@type = 'utterance']/@subtype[map:contains($folker:end-signs, .) or . = 'not_classified']"/>

  <xsl:template match="seg[folker:is-prosody(.)]/@subtype[. = $folker:movements/tokenize(@near)]"
    mode="folker:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-notation', 'is written as the nearest movement of pitch')"/>
  </xsl:template>

  <xsl:template match="w/@ana" mode="folker:subtract">
    <xsl:param name="folker:written" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:if test="not($folker:written(generate-id()))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
