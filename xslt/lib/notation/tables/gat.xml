<?xml version="1.0" encoding="UTF-8"?>
<!-- GAT 2. docs/reference/conventions.md explains the table, and docs/reference/conventions/gat.md the symbols. -->
<convention xmlns="urn:tei-spoken" ident="GAT" version="2" declared-as="gat"
  unit="intonation-phrase" undivided="contribution" capitals="accent">
  <!-- Not all of \p{L}: the signs for pitch contours are modifier letters. -->
  <letters>\p{Ll}\p{Lu}\p{Lt}\p{Lo}\p{M}\p{N}'’ʼ</letters>

  <symbol name="micro-pause" role="pause" type="micro" text="(.)" in-word="middle"/>
  <symbol name="short-pause" role="pause" type="short" text="(-)" in-word="middle"/>
  <symbol name="medium-pause" role="pause" type="medium" text="(--)" in-word="middle"/>
  <symbol name="long-pause" role="pause" type="long" text="(---)" in-word="middle"/>
  <symbol name="timed-pause" role="pause" text="({})" fraction="yes" pattern="\(([0-9]+(?:[.,][0-9]+)?)\)"
    in-word="middle"/>

  <symbol name="long-breath-in" role="event" element="vocal" desc="long breathe in" text="°hhh" pattern="°hhh+"/>
  <symbol name="medium-breath-in" role="event" element="vocal" desc="medium breathe in" near="breathe_in" text="°hh"/>
  <symbol name="short-breath-in" role="event" element="vocal" desc="short breathe in" text="°h"/>
  <symbol name="long-breath-out" role="event" element="vocal" desc="long breathe out" text="hhh°" pattern="hhh+°"
    before-words="yes"/>
  <symbol name="medium-breath-out" role="event" element="vocal" desc="medium breathe out" near="breathe_out"
    text="hh°" before-words="yes"/>
  <symbol name="short-breath-out" role="event" element="vocal" desc="short breathe out" text="h°" before-words="yes"/>

  <symbol name="omission" role="gap" type="omitted" near="untranscribed" text="((...))" pattern="\(\((?:\.\.\.|…)\)\)"/>
  <symbol name="syllables" role="gap" type="incomprehensible" text="({})" syllable="xxx" between=" "
    pattern="\(((?:xxx|XXX)(?: ?(?:xxx|XXX))*)\)" before-words="yes"/>
  <symbol name="gap" role="gap" type="incomprehensible" text="(   )" pattern="\( +\)|\(\(unverständlich\)\)"/>
  <symbol name="event" role="event" text="(({}))" pattern="\(\(([^()]+(?:\([^()]*\)[^()]*)*)\)\)"/>
  <symbol name="unclear-part" role="part" element="unclear" text="({})"/>
  <symbol name="unclear-start" role="open" element="unclear" text="("/>
  <symbol name="unclear-end" role="close" element="unclear" text=")"/>
  <symbol name="alternative" role="alternative" text="/"/>

  <symbol name="manner-start" role="open" type="manner" near="noise" text="&lt;&lt;{}>" pattern="&lt;&lt;([^&lt;>]+)>"/>
  <symbol name="manner-end" role="close" type="manner" text=">"/>
  <symbol name="overlap-start" role="overlap" type="start" text="[" in-word="middle"/>
  <symbol name="overlap-end" role="overlap" type="end" text="]" in-word="middle" trailing="yes"/>

  <symbol name="joiner" role="joiner" text="-"/>
  <symbol name="assimilation" role="prefix" type="assimilated" text="_"/>
  <symbol name="link" role="pc" type="assimilation" text="_"/>
  <symbol name="latching" role="pc" type="latching" text="=" trailing="yes"/>
  <symbol name="lengthening" role="lengthening" text=":"/>
  <symbol name="strong-accent" role="part" element="seg" type="accentuated" subtype="strong" text="!{}!" alone="yes"/>

  <symbol name="step-up" role="mark" type="prosody" desc="step up" text="↑" in-word="start middle"/>
  <symbol name="step-down" role="mark" type="prosody" desc="step down" text="↓" in-word="start middle"/>
  <symbol name="rise" role="mark" type="prosody" desc="rising" text="ˊ" pattern="[ˊ´]" in-word="start middle"/>
  <symbol name="fall" role="mark" type="prosody" desc="falling" text="ˋ" pattern="[ˋ`]" in-word="start middle"/>
  <symbol name="flat" role="mark" type="prosody" desc="level" text="ˉ" pattern="[ˉ¯]" in-word="start middle"/>
  <symbol name="rise-fall" role="mark" type="prosody" desc="rising-falling" text="ˆ" pattern="[ˆ^]" in-word="start middle"/>
  <symbol name="fall-rise" role="mark" type="prosody" desc="falling-rising" text="ˇ" in-word="start middle"/>

  <symbol name="high-rising" role="end" type="high-rising" near="rising interrogative appeal" text="?"/>
  <symbol name="mid-rising" role="end" type="mid-rising" near="continuing half-rising quotation-follows" text=","/>
  <symbol name="level" role="end" type="level" near="interrupted truncated trailing-off self-interrupted"
    text="-" pattern="[\-–]"/>
  <symbol name="mid-falling" role="end" type="mid-falling" near="modeless" text=";"/>
  <symbol name="low-falling" role="end" type="low-falling" text="."
    near="falling declarative exclamative final animated break quotation-precedes"/>
  <symbol name="boundary" role="end" text="|"/>
</convention>
