<?xml version="1.0" encoding="UTF-8"?>
<!--
  A family is a tier of utterances with the tiers that are about it. It is a map:

    id          that of the speech tier, which is yet to be made if "is-made"
    speech-tier the ts:tier of the sample score that has the speech, be it utterances or words
    tokens      "tier", "anchors" or "lines", as lib/tiers/kinds.xsl has it; nothing if there are no tokens to make
    tiers       each tier's finding by the pointer to it, with its "category", whether it "is-timed", whether it
                "has-dependents", and the "attribute" of w that it may become
    words, morphemes, frame    the pointers to these tiers
    peels       whether punctuation that touches a word is a token of its own
    is-literal  whether each word is one token as it stands
    is-regular  whether its blocks may take the short cut of regular.xsl
    strays      the pointers to the tiers whose blocks are taken apart, to put their content with the utterances
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="words:families" as="map(*)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:if test="lib:may-have-word-tiers($tei)">
      <xsl:variable name="score" as="element(ts:score)" select="lib:sample-score($tei)"/>
      <xsl:variable name="findings" as="map(*)*" select="
        if (words:is-declared($tei)) then words:declared-findings($score)
        else lib:findings($score/ts:tier, $score, lib:point-time(?, $tei))"/>
      <xsl:for-each-group select="$findings" group-by="?speech">
        <xsl:sequence select="words:family(current-group(), $score, $tei)"/>
      </xsl:for-each-group>
    </xsl:if>
  </xsl:function>

  <xsl:function name="words:family" as="map(*)">
    <xsl:param name="findings" as="map(*)+"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="speech" as="map(*)" select="$findings[?id eq ?speech]"/>
    <xsl:variable name="speech-tier" as="element(ts:tier)" select="key('lib:tier', $speech?id, $score)"/>
    <xsl:variable name="is-words" as="xs:boolean" select="$speech?words = $speech?id"/>
    <!-- Words that are parsed already cannot be joined as text, and stay the utterances that they are. -->
    <xsl:variable name="stays" as="xs:boolean" select="$is-words
      and (not($speech-tier/*) or lib:layers-by-tier($tei)($speech?id)/self::tei:u/*[not(self::tei:anchor)])"/>
    <xsl:variable name="is-made" as="xs:boolean" select="$is-words and not($stays)"/>
    <xsl:variable name="tiers" as="map(*)+" select="$findings ! words:tier(., $findings, $score, $tei)"/>
    <xsl:variable name="own-head" as="element(ts:tier)?" select="if ($is-made) then () else lib:head($speech-tier)"/>
    <xsl:variable name="wanted" as="map(*)*" select="
      if ($stays) then () else if ($is-made) then $tiers
      else $tiers[?level != 'utterance' or ?kind eq 'translation']"/>
    <xsl:variable name="strays" as="element(ts:tier)*"
      select="(key('lib:tier', $wanted?id, $score)[ts:annotation]/lib:head(.) except $own-head)[@id = $findings?id]"/>
    <xsl:map>
      <xsl:map-entry key="'id'" select="
        if ($is-made) then lib:free-name($speech?id || '-utterances', $score/ts:tier/@id) else $speech?id"/>
      <xsl:map-entry key="'is-made'" select="$is-made"/>
      <xsl:map-entry key="'speech-tier'" select="$speech-tier"/>
      <xsl:map-entry key="'tokens'" select="if ($stays) then () else $speech?tokens"/>
      <xsl:map-entry key="'tiers'" select="map:merge($tiers ! map:entry('#' || ?id, .))"/>
      <xsl:map-entry key="'words'" select="$speech?words ! ('#' || .)"/>
      <xsl:map-entry key="'morphemes'" select="head($tiers[?kind eq 'morpheme']) ! ('#' || ?id)"/>
      <xsl:map-entry key="'frame'" select="$speech?frame ! ('#' || .)"/>
      <xsl:map-entry key="'strays'" select="$strays ! ('#' || @id)"/>
      <xsl:map-entry key="'is-regular'" select="words:has-regular-tiers($tiers, $speech?words, $tei)"/>
      <xsl:map-entry key="'is-literal'" select="words:is-declared($tei)"/>
      <xsl:map-entry key="'peels'"
        select="not(key('lib:tier', $speech?words, $score)/ts:annotation[. = ('.', ',', '?', '!')])"/>
    </xsl:map>
  </xsl:function>

  <xsl:variable name="words:attributes" as="map(xs:string, xs:string)"
    select="map {'norm': 'norm', 'lemma': 'lemma', 'pos': 'pos', 'features': 'msd'}"/>

  <!-- Of two tiers of one kind, the one that is called after the attribute becomes it, or else the first. -->
  <xsl:function name="words:tier" as="map(*)">
    <xsl:param name="finding" as="map(*)"/>
    <xsl:param name="findings" as="map(*)+"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="key('lib:tier', $finding?id, $score)"/>
    <xsl:variable name="attribute" as="xs:string?" select="$words:attributes($finding?kind)"/>
    <xsl:variable name="rivals" as="element(ts:tier)*" select="
      key('lib:tier', $findings[?kind eq $finding?kind][?level = 'word'][empty(?layout)]?id, $score)[ts:annotation]"/>
    <xsl:variable name="is-chosen" as="xs:boolean"
      select="exists($findings?words) and ($rivals[@type = $attribute], $rivals)[1] is $tier"/>
    <xsl:sequence select="map:merge(($finding, map {
      'category': id($finding?id, $tei),
      'is-timed': not(lib:is-symbolic($tier)),
      'has-dependents': exists(lib:descendant-tiers($tier)[lib:is-symbolic(.)]),
      'attribute': if ($is-chosen) then $attribute else ()}))"/>
  </xsl:function>

  <!-- The spans that name an annotation as their parent. -->
  <xsl:key name="words:dependents" match="tei:spanGrp[@ana]/tei:span" use="@from"/>

  <xsl:function name="words:is-symbolic" as="xs:boolean">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:sequence select="$pointer ! words:symbolic-tiers(root())($pointer) = true()"/>
  </xsl:function>

  <xsl:function name="words:symbolic-tiers" as="map(xs:string, xs:boolean)" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:sequence select="map:merge($root/tei:TEI ! lib:categories(.)
      ! map:entry('#' || @xml:id, lib:tier-term(., 'relation') = ('association', 'subdivision')))"/>
  </xsl:function>

  <xsl:function name="words:dependents" as="element(tei:span)*">
    <xsl:param name="annotation" as="element()?"/>
    <xsl:sequence select="$annotation/key('words:dependents', '#' || @xml:id)"/>
  </xsl:function>

</xsl:stylesheet>
