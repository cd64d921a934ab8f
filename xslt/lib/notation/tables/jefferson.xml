<?xml version="1.0" encoding="UTF-8"?>
<!--
  Jefferson's notation. docs/reference/conventions.md explains the table, and docs/reference/conventions/jefferson.md
  the symbols.
-->
<convention xmlns="urn:tei-spoken" ident="Jefferson" version="2004" declared-as="jefferson(ian)?"
  unit="intonation-phrase" undivided="contribution" capitals="loud">
  <letters>\p{L}\p{M}\p{N}'’</letters>

  <symbol name="micro-pause" role="pause" type="micro" near="short medium long" text="(.)" in-word="middle"/>
  <symbol name="timed-pause" role="pause" text="({})" fraction="yes" pattern="\(([0-9]*[.,][0-9]+)\)" in-word="middle"/>

  <symbol name="long-breath-in" role="event" element="vocal" desc="long breathe in" text=".hhh" pattern="[.·]hhh+"/>
  <symbol name="medium-breath-in" role="event" element="vocal" desc="medium breathe in" near="breathe_in" text=".hh"
    pattern="[.·]hh"/>
  <symbol name="short-breath-in" role="event" element="vocal" desc="short breathe in" text=".h" pattern="[.·]h"/>
  <symbol name="long-breath-out" role="event" element="vocal" desc="long breathe out" text="hhh" pattern="hhh+"
    whole-word="yes"/>
  <symbol name="medium-breath-out" role="event" element="vocal" desc="medium breathe out" text="hh"
    near="breathe_out short_breathe_out" whole-word="yes"/>
  <symbol name="laughter" role="event" element="vocal" desc="laughter" text="(h)" pattern="\(h+\)"
    in-word="start middle end"/>

  <symbol name="syllables" role="gap" type="incomprehensible" text="{}" syllable="x" pattern="(x+)" whole-word="yes"/>
  <symbol name="gap" role="gap" type="incomprehensible" text="(   )" pattern="\( *\)"/>
  <symbol name="event" role="event" text="(({}))" pattern="\(\(([^()]+(?:\([^()]*\)[^()]*)*)\)\)"/>
  <symbol name="unclear-part" role="part" element="unclear" text="({})"/>
  <symbol name="unclear-start" role="open" element="unclear" text="("/>
  <symbol name="unclear-end" role="close" element="unclear" text=")"/>
  <symbol name="alternative" role="alternative" text="/"/>

  <symbol name="overlap-start" role="overlap" type="start" text="[" in-word="middle"/>
  <symbol name="overlap-end" role="overlap" type="end" text="]" in-word="middle" trailing="yes"/>
  <symbol name="latching" role="pc" type="latching" text="=" trailing="yes"/>

  <symbol name="joiner" role="joiner" text="-"/>
  <symbol name="cut-off" role="suffix" type="cut-off" near="fragment" text="-" pattern="[\-~]"/>
  <symbol name="lengthening" role="lengthening" text=":"/>

  <symbol name="soft" role="mark" type="manner" desc="soft" near="p pp piano leise wh whispered" paired="yes" text="°"
    in-word="middle" trailing="yes"/>
  <symbol name="fast" role="mark" type="manner" desc="fast" near="a all allegro schnell" paired="&lt;" text=">"
    in-word="middle" trailing="yes"/>
  <symbol name="slow" role="mark" type="manner" desc="slow" near="l len lento langsam" paired=">" text="&lt;"
    in-word="middle" trailing="yes"/>
  <symbol name="smiling" role="mark" type="manner" desc="smiling" near=":-) lächelnd" paired="yes" text="£"
    in-word="middle" trailing="yes"/>
  <symbol name="creaky" role="mark" type="manner" desc="creaky" near="%" paired="yes" text="#"
    in-word="middle" trailing="yes"/>
  <symbol name="step-up" role="mark" type="prosody" desc="step up" text="↑" in-word="start middle"/>
  <symbol name="step-down" role="mark" type="prosody" desc="step down" text="↓" in-word="start middle"/>

  <symbol name="falling" role="end" type="low-falling" text="."
    near="falling mid-falling declarative modeless final break quotation-precedes"/>
  <symbol name="slightly-rising" role="end" type="mid-rising" text=","
    near="continuing level interrupted truncated trailing-off self-interrupted quotation-follows"/>
  <symbol name="rising" role="end" type="high-rising" near="rising interrogative appeal" text="?"/>
  <symbol name="half-rising" role="end" type="half-rising" text="¿"/>
  <symbol name="animated" role="end" type="animated" near="exclamative" text="!"/>
  <symbol name="punctuation" role="pc" pattern="[;&quot;„“”«»]"/>
</convention>
