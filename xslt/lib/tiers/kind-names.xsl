<?xml version="1.0" encoding="UTF-8"?>
<!-- The kind that a tier's name or type suggests. "none" is a name, such as "notes", that rules out every kind. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The first entry that matches a word counts, so that FLEx's "A_word-gls-en" is a gloss and no word. -->
  <xsl:variable name="lib:kind-words" as="element(words)+">
    <words kind="none">comment\w* koment\w* kommentar\w* coment\w* notes? nt</words>
    <words kind="pos">pos upos xpos ps stts wortart msa mc rx</words>
    <words kind="none">lang language confidence score kan ipa sampa syll\w* silbe\w* accents? stress tones? foot syntax
      type mt speaker mor gra</words>
    <words kind="pos">tags?</words>
    <words kind="gloss">gloss?\w* ge gg gr gl gls</words>
    <words kind="translation">transla\w* traduc\w* traduz\w* übersetzung\w* перевод ft[a-z]? fe fg fr</words>
    <words kind="lemma">lemm?a\w* lemmes? lexeme?s? underlying cf mp</words>
    <words kind="features">feats? features msd morphology infl\w*</words>
    <words kind="norm">norm\w* reg form</words>
    <words kind="phone">phone?s? phonemes? phonem phonetic ph phn fone\w* segments? mau</words>
    <words kind="morpheme">morph\w* morf\w* mb</words>
    <words kind="reference">refs? reference id segnum</words>
    <words kind="word">words? wort wörter mots? palabras? parol[ae] slov[oa] tok tokens? ort wrd wd dipl</words>
    <words kind="utterance">utt\w* äußerung\w* phrases? sentences? satz cu ipus? turns? ts</words>
  </xsl:variable>

  <!-- The kinds of FLEx's lines, by the types that its reader gives to their tiers. -->
  <xsl:variable name="lib:kinds-of-items" as="map(xs:string, xs:string)">
    <xsl:map>
      <xsl:sequence select="
        map {'phrase-segnum': 'reference', 'phrase-reference-label': 'reference', 'phrase-gls': 'translation'}"/>
      <xsl:sequence select="map {'word': 'word', 'word-gls': 'gloss', 'word-pos': 'pos', 'word-norm': 'norm',
        'word-lemma': 'lemma', 'word-features': 'features'}"/>
      <xsl:sequence select="map {'morph': 'morpheme', 'morph-cf': 'lemma', 'morph-gls': 'gloss', 'morph-msa': 'pos'}"/>
    </xsl:map>
  </xsl:variable>

  <xsl:function name="lib:kind-by-name" as="xs:string?" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="speaker" as="xs:string*" select="lib:lineage($tier)/@speaker-name ! lib:name-words(.)"/>
    <xsl:variable name="label" as="xs:string"
      select="string-join(lib:name-words($tier/@name)[not(. = $speaker)], ' ')"/>
    <!-- A tier of speech may be named after its language too. -->
    <xsl:variable name="by-language" as="xs:string?"
      select="if ($tier/@role != 'speech' and lib:named-language($label)) then 'translation' else ()"/>
    <xsl:variable name="by-type" as="xs:string?"
      select="lib:kind-of-words(string-join(lib:name-words($tier/@type), ' '))"/>
    <!-- Our writers give the timed words of CHAT's %wor this name, and Praat has no type to say what they are.
      FLEx calls a free translation the gloss of a phrase. -->
    <xsl:sequence select="
      if (matches($tier/@name, '^%wor@.+ \(segments\)$')) then 'word'
      else if (matches($tier/@name, '(^|_)phrase-gls(-|$)')) then 'translation'
      else (lib:kind-of-words($label), $by-language, $by-type)[1]"/>
  </xsl:function>

  <xsl:function name="lib:kind-of-words" as="xs:string?" cache="yes">
    <xsl:param name="words" as="xs:string"/>
    <xsl:sequence select="lib:listed-kind(tokenize($words), $lib:kind-words)"/>
  </xsl:function>

</xsl:stylesheet>
