<?xml version="1.0" encoding="UTF-8"?>
<!-- The names of the data categories in ISO 24611:2012, Annex C, with the values that each may take. -->
<categories>
  <category name="abbreviation"/>
  <category name="abessiveCase"/>
  <category name="ablativeCase"/>
  <category name="absolutiveCase"/>
  <category name="accusativeCase"/>
  <category name="activeVoice"/>
  <category name="additiveCase"/>
  <category name="adessiveCase"/>
  <category name="adjective"/>
  <category name="adposition"/>
  <category name="adverb"/>
  <category name="affirmativeParticle"/>
  <category name="affix"/>
  <category name="affixedPersonalPronoun"/>
  <category name="affixRank"/>
  <category name="allativeCase"/>
  <category name="allomorph"/>
  <category name="allusivePronoun"/>
  <category name="animacy" values="animate inanimate otherAnimacy"/>
  <category name="animate"/>
  <category name="aorist"/>
  <category name="apocope"/>
  <category name="article"/>
  <category name="aspect" values="cessative imperfective inchoative perfective unaccomplished"/>
  <category name="attributiveAdjective"/>
  <category name="auxiliary"/>
  <category name="be"/>
  <category name="benchLevelRegister"/>
  <category name="benefactiveCase"/>
  <category name="bound"/>
  <category name="brokenPlural"/>
  <category name="bullet"/>
  <category name="case" values="abessiveCase ablativeCase absolutiveCase accusativeCase adessiveCase additiveCase
    allativeCase benefactiveCase causativeCase comitativeCase dativeCase delativeCase elativeCase equativeCase
    ergativeCase essiveCase genitiveCase illativeCase inessiveCase instrumentalCase lativeCase locativeCase
    nominativeCase obliqueCase partitiveCase prolativeCase sociativeCase sublativeCase superessiveCase terminativeCase
    translativeCase vocativeCase"/>
  <category name="causativeCase"/>
  <category name="cessative"/>
  <category name="circumposition"/>
  <category name="cliticness" values="bound no yes"/>
  <category name="closeBracket"/>
  <category name="closeCurlyBracket"/>
  <category name="closeParenthesis"/>
  <category name="closePunctuation"/>
  <category name="collective"/>
  <category name="colon"/>
  <category name="comitativeCase"/>
  <category name="comma"/>
  <category name="commonGender"/>
  <category name="commonlyUsed"/>
  <category name="commonNoun"/>
  <category name="comparative"/>
  <category name="comparativeParticle"/>
  <category name="complement"/>
  <category name="compoundPreposition"/>
  <category name="conditional"/>
  <category name="conditionalParticle"/>
  <category name="conditionalPronoun"/>
  <category name="conjugated"/>
  <category name="conjunction"/>
  <category name="contextualVariation"/>
  <category name="coordinatingConjunction"/>
  <category name="coordinationParticle"/>
  <category name="copula"/>
  <category name="countryCoding"/>
  <category name="dativeCase"/>
  <category name="definite"/>
  <category name="definiteArticle"/>
  <category name="definiteness" values="definite fullArticle indefinite shortArticle"/>
  <category name="degree" values="comparative positive superlative positive comparative superlative"/>
  <category name="delativeCase"/>
  <category name="demonstrativeDeterminer"/>
  <category name="demonstrativePronoun"/>
  <category name="derivation"/>
  <category name="determiner"/>
  <category name="dialectRegister"/>
  <category name="diminutiveNoun"/>
  <category name="directObject"/>
  <category name="distinctiveParticle"/>
  <category name="ditransitive"/>
  <category name="dual"/>
  <category name="elativeCase"/>
  <category name="elision"/>
  <category name="emphaticPronoun"/>
  <category name="equativeCase"/>
  <category name="ergativeCase"/>
  <category name="essiveCase"/>
  <category name="etymologicalRoot"/>
  <category name="exclamativeDeterminer"/>
  <category name="exclamativePoint"/>
  <category name="exclamativePronoun"/>
  <category name="expansionVariation"/>
  <category name="expletive"/>
  <category name="facetiousRegister"/>
  <category name="feminine"/>
  <category name="finite"/>
  <category name="finiteness" values="finite nonFinite"/>
  <category name="firstPerson"/>
  <category name="foreignText"/>
  <category name="formalRegister"/>
  <category name="formula"/>
  <category name="fullArticle"/>
  <category name="fusedPreposition"/>
  <category name="future"/>
  <category name="futureParticle"/>
  <category name="futurePerfect"/>
  <category name="generalAdverb"/>
  <category name="genitiveCase"/>
  <category name="geographicalVariant"/>
  <category name="gerundive"/>
  <category name="grammaticalFunction" values="attributiveAdjective predicativeAdjective"/>
  <category name="grammaticalGender" values="commonGender feminine masculine neuter masculine feminine neuter
    masculine feminine feminine masculine neuter feminine masculine commonGender"/>
  <category name="grammaticalNumber" values="collective dual paucal plural quadrial singular trial singular plural
    singular plural"/>
  <category name="grammaticalTense" values="future imperfect past present present imperfect past future present
    past"/>
  <category name="graphicalSeparator"/>
  <category name="have"/>
  <category name="hyphen"/>
  <category name="illativeCase"/>
  <category name="image"/>
  <category name="imperative"/>
  <category name="imperfect"/>
  <category name="imperfective"/>
  <category name="impersonal"/>
  <category name="impersonalPronoun"/>
  <category name="inanimate"/>
  <category name="inchoative"/>
  <category name="indefinite"/>
  <category name="indefiniteArticle"/>
  <category name="indefiniteDeterminer"/>
  <category name="indefinitePronoun"/>
  <category name="indicative"/>
  <category name="indirectObject"/>
  <category name="inessiveCase"/>
  <category name="infinitive"/>
  <category name="infinitiveParticle"/>
  <category name="infix"/>
  <category name="instrumentalCase"/>
  <category name="intensity"/>
  <category name="interjection"/>
  <category name="interrogative"/>
  <category name="interrogativeDeterminer"/>
  <category name="interrogativeParticle"/>
  <category name="interrogativePoint"/>
  <category name="interrogativePronoun"/>
  <category name="interrogativePunctuation"/>
  <category name="intransitive"/>
  <category name="invertedComma"/>
  <category name="invertedInterrogativePoint"/>
  <category name="lativeCase"/>
  <category name="letter"/>
  <category name="locativeCase"/>
  <category name="macron"/>
  <category name="mainPunctuation"/>
  <category name="mainVerb"/>
  <category name="masculine"/>
  <category name="masdar"/>
  <category name="middleVoice"/>
  <category name="modal"/>
  <category name="modalParticle"/>
  <category name="morpheme"/>
  <category name="negativeParticle"/>
  <category name="negativePronoun"/>
  <category name="neuter"/>
  <category name="no"/>
  <category name="nominativeCase"/>
  <category name="nonFinite"/>
  <category name="nonSpacedPinyin"/>
  <category name="noun"/>
  <category name="numeral"/>
  <category name="numeralApprox"/>
  <category name="numeralBoth"/>
  <category name="numeralDigit"/>
  <category name="numeralLetter"/>
  <category name="numeralMForm"/>
  <category name="numeralRoman"/>
  <category name="numValue"/>
  <category name="obliqueCase"/>
  <category name="openBracket"/>
  <category name="openCurlyBracket"/>
  <category name="openParenthesis"/>
  <category name="openPunctuation"/>
  <category name="operation"/>
  <category name="operator"/>
  <category name="order"/>
  <category name="ordinalAdjective"/>
  <category name="otherAnimacy"/>
  <category name="ownedNumber" values="plural singular"/>
  <category name="ownerGender" values="feminine masculine neuter"/>
  <category name="ownerNumber" values="dual plural singular singular plural singular plural"/>
  <category name="ownerPerson" values="firstPerson secondPerson thirdPerson"/>
  <category name="paradigmType"/>
  <category name="participle"/>
  <category name="participleAdjective"/>
  <category name="particle"/>
  <category name="particleAdverb"/>
  <category name="partitiveArticle"/>
  <category name="partitiveCase"/>
  <category name="partOfSpeech" values="adjective adposition adverb affirmativeParticle affixedPersonalPronoun
    allusivePronoun article auxiliary bullet circumposition closeParenthesis colon comma commonNoun
    comparativeParticle compoundPreposition conditionalParticle conditionalPronoun conjunction coordinatingConjunction
    coordinationParticle copula definiteArticle demonstrativeDeterminer demonstrativePronoun determiner diminutiveNoun
    distinctiveParticle emphaticPronoun exclamativeDeterminer exclamativePoint exclamativePronoun fusedPreposition
    futureParticle generalAdverb impersonalPronoun indefiniteArticle indefiniteDeterminer indefinitePronoun
    infinitiveParticle interjection interrogativeDeterminer interrogativeParticle interrogativePoint
    interrogativePronoun invertedComma mainVerb modal modalParticle negativeParticle negativePronoun noun
    openParenthesis ordinalAdjective participleAdjective particle particleAdverb partitiveArticle
    pastParticipleAdjective personalPronoun point possessiveDeterminer possessiveParticle possessivePronoun
    postposition preposition presentParticipleAdjective pronoun properNoun punctuation qualifierAdjective
    reciprocalPronoun reflexiveDeterminer reflexivePronoun relationNoun relativeDeterminer relativeParticle
    relativePronoun semiColon simplePreposition slash strongPersonalPronoun subordinatingConjunction
    superlativeParticle suspensionPoints unclassifiedParticle verb voiceNoun weakPersonalPronoun"/>
  <category name="passiveVoice"/>
  <category name="past"/>
  <category name="pastParticipleAdjective"/>
  <category name="pastPerfect"/>
  <category name="paucal"/>
  <category name="perfect"/>
  <category name="perfective"/>
  <category name="person" values="firstPerson secondPerson thirdPerson"/>
  <category name="personal"/>
  <category name="personalPronoun"/>
  <category name="phoneticForm"/>
  <category name="pinyin"/>
  <category name="pluperfect"/>
  <category name="plural"/>
  <category name="pluralType"/>
  <category name="point"/>
  <category name="positive"/>
  <category name="possessive"/>
  <category name="possessiveDeterminer"/>
  <category name="possessiveParticle"/>
  <category name="possessivePronoun"/>
  <category name="postModifier"/>
  <category name="postposition"/>
  <category name="predicativeAdjective"/>
  <category name="prefix"/>
  <category name="preModifier"/>
  <category name="preposition"/>
  <category name="present"/>
  <category name="presentParticipleAdjective"/>
  <category name="prolativeCase"/>
  <category name="pronominal"/>
  <category name="pronoun"/>
  <category name="properNoun"/>
  <category name="punctuation"/>
  <category name="quadrial"/>
  <category name="qualifierAdjective"/>
  <category name="quotative"/>
  <category name="quote"/>
  <category name="reciprocalPronoun"/>
  <category name="referentType"/>
  <category name="reflexiveDeterminer"/>
  <category name="reflexivePronoun"/>
  <category name="relationNoun"/>
  <category name="relativeCase"/>
  <category name="relativeDeterminer"/>
  <category name="relativeParticle"/>
  <category name="relativePronoun"/>
  <category name="residual"/>
  <category name="romanization"/>
  <category name="script"/>
  <category name="secondaryPunctuation"/>
  <category name="secondPerson"/>
  <category name="semiColon"/>
  <category name="shortArticle"/>
  <category name="simplePreposition"/>
  <category name="singular"/>
  <category name="slash"/>
  <category name="sociativeCase"/>
  <category name="space"/>
  <category name="strongPersonalPronoun"/>
  <category name="subject"/>
  <category name="subjunctive"/>
  <category name="sublativeCase"/>
  <category name="subordinatingConjunction"/>
  <category name="substantiveAdjective"/>
  <category name="substitute"/>
  <category name="suffix"/>
  <category name="superessiveCase"/>
  <category name="superlative"/>
  <category name="superlativeParticle"/>
  <category name="supine"/>
  <category name="supressiveCase"/>
  <category name="suspensionPoints"/>
  <category name="symbol"/>
  <category name="syntacticCategory"/>
  <category name="syntacticConstituent"/>
  <category name="syntacticFunction" values="directObject indirectObject subject"/>
  <category name="syntacticType" values="adjective adverb noun"/>
  <category name="terminativeCase"/>
  <category name="thirdPerson"/>
  <category name="transcription"/>
  <category name="transgressive"/>
  <category name="transitive"/>
  <category name="translativeCase"/>
  <category name="transliteration"/>
  <category name="trial"/>
  <category name="unaccomplished"/>
  <category name="unclassifiedParticle"/>
  <category name="unclassifiedPunctuation"/>
  <category name="unclassifiedResidual"/>
  <category name="unspecified"/>
  <category name="valency"/>
  <category name="verb"/>
  <category name="verbFormMood" values="conditional gerundive imperative indicative infinitive subjunctive
    participle"/>
  <category name="verbFrame" values="ditransitive impersonal intransitive pronominal transitive"/>
  <category name="vocativeCase"/>
  <category name="voice" values="activeVoice middleVoice passiveVoice"/>
  <category name="voiceNoun"/>
  <category name="weakPersonalPronoun"/>
  <category name="writtenForm"/>
  <category name="yes"/>
  <category name="zuInclusion" values="no yes"/>
</categories>
