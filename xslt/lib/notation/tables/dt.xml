<?xml version="1.0" encoding="UTF-8"?>
<!--
  Discourse Transcription, 1992/93. docs/reference/conventions.md explains the table, and
  docs/reference/conventions/dt.md the symbols.
-->
<convention xmlns="urn:tei-spoken" ident="DT" version="1993" declared-as="dt1?|discourse.transcription"
  unit="intonation-phrase" lines="units">
  <letters>\p{L}\p{M}'’</letters>

  <symbol name="timed-pause" role="pause" text="...({})" fraction="yes" pattern="\.\.\. ?\(([0-9]*\.?[0-9]+)\)"
    in-word="middle"/>
  <symbol name="medium-pause" role="pause" type="medium" near="long" text="..." in-word="middle"/>
  <symbol name="short-pause" role="pause" type="short" near="micro" text=".." in-word="middle"/>
  <symbol name="latching" role="pc" type="latching" text="(0)"/>

  <symbol name="unclear-start" role="open" element="unclear" text="&lt;X" padded="yes"/>
  <symbol name="unclear-end" role="close" element="unclear" text="X>" padded="yes" before-words="yes"/>
  <symbol name="noise-start" role="open" type="noise" text="&lt;&lt;{}" pattern="&lt;&lt;([A-Z][A-Z_\-]*)" padded="yes"/>
  <symbol name="noise-end" role="close" type="noise" text="{}>>" pattern="([A-Z][A-Z_\-]*)>>" padded="yes" before-words="yes"/>
  <symbol name="language-start" role="open" type="language" text="&lt;{}" pattern="&lt;(L[0-9])" padded="yes"/>
  <symbol name="language-end" role="close" type="language" text="{}>" pattern="(L[0-9])>" padded="yes" before-words="yes"/>
  <symbol name="manner-start" role="open" type="manner" text="&lt;{}" pattern="&lt;([@%]|[A-Z]+)" padded="yes"/>
  <symbol name="manner-end" role="close" type="manner" text="{}>" pattern="([@%]|[A-Z]+)>" padded="yes" before-words="yes"/>
  <symbol name="overlap-start" role="overlap" type="start" text="[" pattern="\[(?:[0-9]|\[\[?)?" in-word="middle"/>
  <symbol name="overlap-end" role="overlap" type="end" text="]" pattern="[0-9]\]|\]{1,3}" in-word="middle" trailing="yes"/>

  <symbol name="breath-in" role="event" element="vocal" desc="breathe in" text="(H)" pattern="\(H\)=*"
    near="short_breathe_in medium_breathe_in long_breathe_in"/>
  <symbol name="breath-out" role="event" element="vocal" desc="breathe out" text="(Hx)" pattern="\(H[xX]\)=*"
    near="short_breathe_out medium_breathe_out long_breathe_out"/>
  <symbol name="laughter" role="event" element="vocal" desc="laughter" text="@" pattern="@+" in-word="start middle"/>
  <symbol name="glottal-stop" role="event" element="vocal" desc="glottal stop" text="%" in-word="start middle end"/>
  <symbol name="noise" role="event" element="vocal" text="({})" pattern="\(([A-Z][A-Z_ \-]*)\)"/>
  <symbol name="event" role="event" text="(({}))" pattern="\(\(([^()]+)\)\)"/>
  <symbol name="syllables" role="gap" type="incomprehensible" text="{}" syllable="X" pattern="(X+)" whole-word="yes"/>

  <symbol name="joiner" role="joiner" text="-"/>
  <symbol name="truncation" role="suffix" type="truncated" near="fragment" text="-"/>
  <symbol name="pseudonym" role="prefix" type="pseudonym" text="~"/>
  <symbol name="masked-name" role="prefix" type="pseudonym" text="#"/>
  <symbol name="lengthening" role="lengthening" text="="/>
  <symbol name="accent" role="accent" text="^" in-word="start middle"/>
  <symbol name="secondary-accent" role="accent" subtype="secondary" text="'" pattern="['`]" in-word="start"/>
  <symbol name="booster" role="mark" type="prosody" desc="booster" text="!" in-word="start"/>
  <symbol name="fall" role="mark" type="prosody" desc="falling" text="\" trailing="yes"/>
  <symbol name="rise" role="mark" type="prosody" desc="rising" text="/" trailing="yes"/>
  <symbol name="flat" role="mark" type="prosody" desc="level" text="_" trailing="yes"/>

  <symbol name="final" role="end" type="final" text="."
    near="declarative exclamative modeless falling low-falling mid-falling animated break quotation-precedes"/>
  <symbol name="continuing" role="end" type="continuing" near="mid-rising half-rising level quotation-follows" text=","/>
  <symbol name="appeal" role="end" type="appeal" near="interrogative rising high-rising" text="?"/>
  <symbol name="truncated" role="end" type="truncated" near="interrupted trailing-off self-interrupted"
    text="--" padded="yes"/>
  <symbol name="continuation" role="pc" text="&amp;"/>
</convention>
