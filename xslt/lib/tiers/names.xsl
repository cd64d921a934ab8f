<?xml version="1.0" encoding="UTF-8"?>
<!-- What a tier's name says about it, for formats that do not say which tier is speech. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Lists the words in the names of tiers by which their roles are guessed. Each "words" element has
    regular expressions, and says in @kind what they stand for. That is a role, or "utterance" or "word" for speech of
    that size, or "label" for a tier that numbers or groups the speech below it. The first entry that matches a word of
    the tier's name is used. If none does, the tier's type is tried.</xd:desc></xd:doc>
  <xsl:variable name="ts:tier-words" as="element(words)+">
    <words kind="annotation">transla\w* traduc\w* übersetzung\w* ft gloss?\w* ge gls pos lemma\w* morph\w* mb norm tags?
      comment\w* koment\w* kommentar\w* coment\w* notes? phon\w* phn fone\w* segments? syll\w* silbe\w* mau kan ipa
      sampa tones? tobi pitch accents? stress prosod\w* inton\w* foot disfluenc\w* annotations? markers? codes? coding
      item confidence</words>
    <words kind="kinesic">gest[ueio]\w* gaze\w* blick\w* regard nods? head hands? face facial brows? eyebrows?
      posture body nv nonverbal</words>
    <words kind="vocal">laugh\w* lachen rires? breath\w* cough\w* vocal\w*</words>
    <words kind="incident">noises? ruidos? bruits? geräusche? background music sounds? events? incidents? nn
      silences? pauses?</words>
    <words kind="label">refs? id segnum paragraphs? sections? title interlinear</words>
    <words kind="word">words? wort wörter mots? palabras? parol[ae] slov[oa] tok tokens? ort wrd wd</words>
    <words kind="utterance">utt\w* äußerung\w* phrases? sentences? speech spch transcri\w* transkri\w* orth\w* ortogr\w*
      tx txt text turns? ipus? verbal trl trn</words>
  </xsl:variable>

  <!-- The kind of the first entry of a list such as ts:tier-words that matches one of the words. -->
  <xsl:function name="lib:listed-kind" as="xs:string?">
    <xsl:param name="words" as="xs:string*"/>
    <xsl:param name="list" as="element(words)+"/>
    <xsl:sequence select="$list[some $word in $words satisfies lib:lists-word(., $word)][1]/@kind"/>
  </xsl:function>

  <!-- Saxon compiles such a regular expression anew each time, so only those are tried that begin as the word does. -->
  <xsl:function name="lib:lists-word" as="xs:boolean">
    <xsl:param name="entry" as="element(words)"/>
    <xsl:param name="word" as="xs:string"/>
    <xsl:variable name="beginning" as="xs:string"
      select="if (lib:has-plain-beginnings($entry)) then substring($word || ' ', 1, 2) else ''"/>
    <xsl:sequence select="contains($entry, $beginning) and (
      some $pattern in tokenize($entry)[starts-with(., $beginning)]
      satisfies $word eq $pattern or matches($word, '^(' || $pattern || ')$'))"/>
  </xsl:function>

  <!-- Whether each pattern begins with two letters that a word must have. -->
  <xsl:function name="lib:has-plain-beginnings" as="xs:boolean" cache="yes">
    <xsl:param name="entry" as="element(words)"/>
    <xsl:sequence select="not(contains($entry, '|')) and (every $pattern in tokenize($entry)
      satisfies string-length(translate(substring($pattern, 1, 2), '\.[(^$+?*{', '')) eq 2
        and not(substring($pattern, 3, 1) = ('?', '*', '{')))"/>
  </xsl:function>

  <!-- After "@" comes a speaker, whose name may be any word. MAUS ends the names of all its tiers in "-MAU". -->
  <xsl:function name="lib:name-words" as="xs:string*" cache="yes">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="$name => replace('(.)(@.*|-MAU$)', '$1', 's')
      => replace('(\p{Ll})(\p{Lu})', '$1 $2') => lower-case() => tokenize('\P{L}+')"/>
  </xsl:function>

  <xsl:function name="lib:named-role" as="xs:string?" cache="yes">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="lib:listed-kind(lib:name-words($name), $ts:tier-words)"/>
  </xsl:function>

  <!-- What ts:tier-words says of a tier's name, or else of its type. -->
  <xsl:function name="lib:role-by-name" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <!-- CHAT's headers and dependent lines keep their signs in other tools. -->
    <xsl:sequence select="
      if (matches($tier/@name, '^[@%]\p{L}')) then 'annotation'
      else (lib:named-role($tier/@name[not(lib:has-speaker-name($tier))]), lib:named-role($tier/@type))[1]"/>
  </xsl:function>

  <!-- A speaker's code may spell a word. Beside "CHI" or "%mor@MOT", "MOT" is a mother and no French word. -->
  <xsl:function name="lib:has-speaker-name" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/@name = $tier/@speaker-name or matches($tier/@name, '^[A-Z]{3}$')
      and $tier/../ts:tier/@name[. eq 'CHI' and $tier/@name eq 'MOT' or matches(., '^%.+@' || $tier/@name || '$')]"/>
  </xsl:function>

  <!-- A name such as "Lea - words", "Lea: words", "Lea_words" or "Lea [words]", in its parts. -->
  <xsl:function name="lib:name-parts" as="xs:string*" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="tokenize(replace($name, '^(\p{Lu}[^\s_-]*)[_-](\S+)$', '$1 - $2'), '\s+-\s+|:\s+|\s*[\[(]')"/>
  </xsl:function>

  <!-- The tiers that others are named after, as "Lea: English" is after "Lea". They are speakers' main tiers. -->
  <xsl:function name="lib:main-names" as="xs:string*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <!-- A reader calls the tiers of a track's attributes "TRACK: TYPE", which says nothing of a speaker. -->
    <xsl:variable name="of-tracks" as="element(ts:tier)*"
      select="$tiers[@coded = 'true' and not(@parent) or @role and @name = lib:parent-tier(.)/@name || ': ' || @type]"/>
    <xsl:variable name="names" as="xs:string*" select="($tiers except $of-tracks)/@name"/>
    <xsl:sequence select="distinct-values($names[matches(lib:name-parts(.)[2], '\p{L}{2}')] ! lib:name-parts(.)[1])
      [. = $names][not(lib:named-role(.))]"/>
  </xsl:function>

  <xsl:function name="lib:named-speaker" as="xs:string?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="main-names" as="xs:string*"/>
    <xsl:variable name="parts" as="xs:string*" select="lib:name-parts($name)"/>
    <xsl:variable name="has-label" as="xs:boolean"
      select="$parts[2] and (lib:named-role($parts[2]) or ends-with($name, ']'))"/>
    <xsl:variable name="speaker" as="xs:string?" select="
      if (matches($name, '.@.')) then replace(substring-after($name, '@'), ' \(segments\)$', '')
      else $parts[1][. = $main-names or $has-label and not(lib:named-role(.))]"/>
    <xsl:sequence select="$speaker[normalize-space()]"/>
  </xsl:function>

</xsl:stylesheet>
