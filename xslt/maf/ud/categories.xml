<?xml version="1.0" encoding="UTF-8"?>
<!--
  Parts of speech and features of Universal Dependencies, and their categories in Annex C of ISO 24611.
  The correspondences are model-labelled. @rel is as on dcs: "subs" where UD's meaning is narrower, "gen" where it
  is wider, else equal. What is not listed becomes a local category.
-->
<categories>
  <feature name="pos" category="partOfSpeech">
    <value name="ADJ" category="adjective"/>
    <value name="ADP" category="adposition"/>
    <value name="ADV" category="adverb"/>
    <value name="AUX" category="auxiliary"/>
    <value name="CCONJ" category="coordinatingConjunction"/>
    <value name="DET" category="determiner"/>
    <value name="INTJ" category="interjection"/>
    <value name="NOUN" category="commonNoun"/>
    <value name="NUM" category="numeral"/>
    <value name="PART" category="particle"/>
    <value name="PRON" category="pronoun"/>
    <value name="PROPN" category="properNoun"/>
    <value name="PUNCT" category="punctuation"/>
    <value name="SCONJ" category="subordinatingConjunction"/>
    <value name="SYM" category="symbol"/>
    <value name="VERB" category="mainVerb"/>
    <value name="X" category="residual"/>
  </feature>
  <feature name="Abbr" category="abbreviation"/>
  <feature name="Animacy" category="animacy">
    <value name="Anim" category="animate"/>
    <value name="Inan" category="inanimate"/>
    <value name="Hum" category="animate" rel="subs"/>
    <value name="Nhum" category="animate" rel="subs"/>
  </feature>
  <feature name="Aspect" category="aspect">
    <value name="Imp" category="imperfective"/>
    <value name="Perf" category="perfective"/>
    <value name="Prog" category="imperfective" rel="subs"/>
    <value name="Hab" category="imperfective" rel="subs"/>
  </feature>
  <feature name="Case" category="case">
    <value name="Abe" category="abessiveCase"/>
    <value name="Abl" category="ablativeCase"/>
    <value name="Abs" category="absolutiveCase"/>
    <value name="Acc" category="accusativeCase"/>
    <value name="Add" category="additiveCase"/>
    <value name="Ade" category="adessiveCase"/>
    <value name="All" category="allativeCase"/>
    <value name="Ben" category="benefactiveCase"/>
    <value name="Cau" category="causativeCase"/>
    <value name="Com" category="comitativeCase"/>
    <value name="Dat" category="dativeCase"/>
    <value name="Ela" category="elativeCase"/>
    <value name="Equ" category="equativeCase"/>
    <value name="Erg" category="ergativeCase"/>
    <value name="Ess" category="essiveCase"/>
    <value name="Gen" category="genitiveCase"/>
    <value name="Ill" category="illativeCase"/>
    <value name="Ine" category="inessiveCase"/>
    <value name="Ins" category="instrumentalCase"/>
    <value name="Lat" category="lativeCase"/>
    <value name="Loc" category="locativeCase"/>
    <value name="Nom" category="nominativeCase"/>
    <value name="Par" category="partitiveCase"/>
    <value name="Sbl" category="sublativeCase"/>
    <value name="Ter" category="terminativeCase"/>
    <value name="Tra" category="translativeCase"/>
    <value name="Voc" category="vocativeCase"/>
  </feature>
  <feature name="Definite" category="definiteness">
    <value name="Def" category="definite"/>
  </feature>
  <feature name="Degree" category="degree">
    <value name="Pos" category="positive"/>
    <value name="Cmp" category="comparative"/>
    <value name="Sup" category="superlative"/>
    <value name="Abs" category="superlative" rel="subs"/>
  </feature>
  <feature name="Foreign" category="foreignText"/>
  <feature name="Gender" category="grammaticalGender">
    <value name="Masc" category="masculine"/>
    <value name="Fem" category="feminine"/>
    <value name="Neut" category="neuter"/>
    <value name="Com" category="commonGender"/>
  </feature>
  <feature name="Gender[psor]" category="ownerGender"/>
  <feature name="Mood" category="verbFormMood" rel="subs">
    <value name="Ind" category="indicative"/>
    <value name="Imp" category="imperative"/>
    <value name="Cnd" category="conditional"/>
    <value name="Sub" category="subjunctive"/>
    <value name="Qot" category="quotative"/>
  </feature>
  <feature name="Number" category="grammaticalNumber">
    <value name="Sing" category="singular"/>
    <value name="Plur" category="plural"/>
    <value name="Dual" category="dual"/>
    <value name="Tri" category="trial"/>
    <value name="Pauc" category="paucal"/>
    <value name="Coll" category="collective"/>
  </feature>
  <feature name="Number[psor]" category="ownerNumber"/>
  <feature name="NumForm">
    <value name="Digit" category="numeralDigit"/>
    <value name="Roman" category="numeralRoman"/>
    <value name="Word" category="numeralLetter"/>
  </feature>
  <feature name="Person" category="person">
    <value name="1" category="firstPerson"/>
    <value name="2" category="secondPerson"/>
    <value name="3" category="thirdPerson"/>
  </feature>
  <feature name="Person[psor]" category="ownerPerson"/>
  <feature name="Poss" category="possessive"/>
  <feature name="PronType">
    <value name="Prs" category="personalPronoun"/>
    <value name="Dem" category="demonstrativePronoun" rel="gen"/>
    <value name="Ind" category="indefinitePronoun" rel="gen"/>
    <value name="Int" category="interrogativePronoun" rel="gen"/>
    <value name="Rel" category="relativePronoun" rel="gen"/>
    <value name="Neg" category="negativePronoun" rel="gen"/>
    <value name="Rcp" category="reciprocalPronoun"/>
    <value name="Emp" category="emphaticPronoun" rel="gen"/>
    <value name="Exc" category="exclamativePronoun" rel="gen"/>
  </feature>
  <feature name="Reflex" category="reflexivePronoun" rel="gen"/>
  <feature name="Subcat" category="valency">
    <value name="Intr" category="intransitive"/>
    <value name="Tran" category="transitive"/>
  </feature>
  <feature name="Tense" category="grammaticalTense">
    <value name="Past" category="past"/>
    <value name="Pres" category="present"/>
    <value name="Fut" category="future"/>
    <value name="Imp" category="imperfect"/>
    <value name="Pqp" category="pluperfect"/>
  </feature>
  <feature name="VerbForm" category="verbFormMood" rel="subs">
    <value name="Fin" category="finite"/>
    <value name="Inf" category="infinitive"/>
    <value name="Part" category="participle"/>
    <value name="Sup" category="supine"/>
    <value name="Conv" category="transgressive"/>
    <value name="Gdv" category="gerundive"/>
    <value name="Vnoun" category="masdar"/>
  </feature>
  <feature name="Voice" category="voice">
    <value name="Act" category="activeVoice"/>
    <value name="Pass" category="passiveVoice"/>
    <value name="Mid" category="middleVoice"/>
  </feature>
</categories>
