<?xml version="1.0" encoding="UTF-8"?>
<!--
  The main tier of CHAT. docs/reference/conventions.md explains the table, and docs/reference/conventions/chat.md the
  symbols.
-->
<convention xmlns="urn:tei-spoken" ident="CHAT" version="2000" declared-as="chat" unit="utterance" single="yes">
  <letters>\p{L}\p{M}\p{N}'’_\-&#x2B0;-&#x2FF;&#x5F3;&#x5F4;&#x200C;&#x200D;</letters>

  <symbol name="long-pause" role="pause" type="long" text="(...)" pattern="\(\.\.\.\)|###"/>
  <symbol name="medium-pause" role="pause" type="medium" text="(..)" pattern="\(\.\.\)|##"/>
  <symbol name="short-pause" role="pause" type="short" near="micro" text="(.)" pattern="\(\.\)|#"/>
  <symbol name="timed-pause" role="pause" text="({})" fraction="yes" pattern="\(((?:[0-9]+:)?[0-9]+\.[0-9]*)\)"/>
  <symbol name="pause-in-word" role="pause" type="syllable" text="^" in-word="start middle"/>

  <symbol name="gap" role="gap" type="incomprehensible" text="xxx" pattern="xxx?" whole-word="yes"/>
  <symbol name="phonetic-gap" role="gap" type="incomprehensible" text="yyy" whole-word="yes"/>
  <symbol name="omission" role="gap" type="untranscribed" near="omitted" text="www" whole-word="yes"/>
  <symbol name="event" role="event" text="&amp;={}" between="_" pattern="&amp;=([^\s&lt;>\[\]]+)"/>
  <symbol name="interjection" role="event" element="vocal" speaker=":" text="&amp;*{}" between="_"
    pattern="&amp;\*([^\s&lt;>\[\]]+)"/>
  <symbol name="no-speech" role="event" element="incident" desc="no speech" text="0" whole-word="yes"/>
  <symbol name="omitted-word" role="mark" type="omitted" text="0{}" pattern="0(\p{L}[\p{L}\p{M}'’:_\-]*)" whole-word="yes"/>
  <symbol name="note" role="event" element="incident" text="[^ {}]" pattern="\[\^ ([^\]]+)\]"/>
  <symbol name="long-event" role="mark" type="long-event" text="&amp;{}" pattern="&amp;([\{\}][ln]=[^\s&lt;>\[\]]+)"/>

  <symbol name="filler" role="prefix" type="filler" text="&amp;-"/>
  <symbol name="fragment" role="prefix" type="truncated" text="&amp;+"/>
  <symbol name="nonword" role="prefix" type="nonword" text="&amp;~"/>
  <symbol name="old-fragment" role="prefix" type="fragment" text="&amp;"/>
  <symbol name="compound" role="joiner" text="+"/>
  <symbol name="joiner" role="joiner" pattern="[·・‿‐‑´]"/>
  <symbol name="clitic" role="joiner" text="~"/>
  <symbol name="lengthening" role="lengthening" text=":"/>
  <symbol name="left-out" role="part" element="seg" type="omitted" text="({})" alone="yes"/>
  <symbol name="special-form" role="suffix" type="special" text="@{}"
    pattern="@((?:[a-rt-z]|s[a-z])[a-z]*(?::[\p{L}0-9]+)*)"/>
  <symbol name="proclitic" role="suffix" type="proclitic" text="#"/>
  <symbol name="word-language" role="suffix" type="language" attribute="xml:lang" text="@s:{}"
    pattern="@s(?::([a-z]+(?:[+&amp;][a-z]+)*))?"/>
  <symbol name="part-of-speech" role="mark" type="pos" text="${}" pattern="\$([a-z:]+)" in-word="end"/>

  <!-- A code applies to the word or scope before it. -->
  <symbol name="scope-start" role="open" type="scope" text="&lt;"/>
  <symbol name="scope-end" role="close" type="scope" text=">"/>
  <symbol name="repetition" role="mark" scope="before" type="retracing" words="repetition" text="[{}]" pattern="\[(/)\]"/>
  <symbol name="repair" role="mark" scope="before" type="retracing" words="repair" text="[{}]" pattern="\[(/[/\-?]|///)\]"/>
  <symbol name="replacement" role="mark" scope="before" type="replacement" attribute="norm" text="[: {}]"
    pattern="\[: ([^\]]+)\]"/>
  <symbol name="best-guess" role="mark" scope="before" type="unclear" element="unclear" text="[?]"/>
  <symbol name="other-reading" role="mark" scope="before" type="alternative" element="unclear" text="[=? {}]"
    pattern="\[=\? ([^\]]+)\]"/>
  <symbol name="stress" role="mark" scope="before" type="stress" text="[{}]" pattern="\[(!!?)\]"/>
  <symbol name="error" role="mark" scope="before" type="error" text="[{}]" pattern="\[(\*[^\]]*)\]"/>
  <symbol name="explanation" role="mark" scope="before" type="explanation" text="[= {}]" pattern="\[= ([^\]]+)\]"/>
  <symbol name="paralinguistics" role="mark" scope="before" type="paralinguistics" near="manner noise" text="[=! {}]"
    pattern="\[=! ([^\]]+)\]"/>
  <symbol name="comment" role="mark" scope="before" type="comment" near="language pronounce lexical entities"
    text="[% {}]" pattern="\[% ([^\]]+)\]"/>
  <symbol name="times" role="mark" scope="before" type="times" text="[x {}]" pattern="\[x ([0-9]+)\]"/>
  <symbol name="exclusion" role="mark" scope="before" type="exclusion" text="[{}]" pattern="\[(e)\]"/>
  <symbol name="overlapping" role="mark" scope="before" type="overlapping" text="[{}]" pattern="\[([&lt;>][0-9]*)\]"/>
  <symbol name="postcode" role="mark" scope="unit" type="postcode" text="[+ {}]" pattern="\[\+ ([^\]]+)\]"/>
  <symbol name="language" role="mark" scope="unit" type="language" attribute="xml:lang" text="[- {}]"
    pattern="\[- ([^\]]+)\]"/>
  <!-- The usual spellings of codes above, for markup that was not parsed from CHAT. -->
  <symbol name="usual-repetition" role="mark" scope="before" type="retracing" words="repetition" desc="/" text="[/]"/>
  <symbol name="usual-repair" role="mark" scope="before" type="retracing" words="repair" desc="//" text="[//]"/>
  <symbol name="usual-stress" role="mark" scope="before" type="stress" near="accentuated" desc="!" text="[!]"/>
  <symbol name="code" role="mark" scope="before" type="code" text="[{}]" pattern="\[([^\[\]]+)\]"/>

  <symbol name="overlap-start" role="overlap" type="start" text="⌈" pattern="[⌈⌊][2-9]?" in-word="middle"/>
  <symbol name="overlap-end" role="overlap" type="end" text="⌉" pattern="[⌉⌋][2-9]?" in-word="middle" trailing="yes"/>
  <symbol name="voice" role="mark" type="prosody" text="{}" pattern="([↑↓≠∾⁑∙Ἡ↻⤇⤆])" in-word="start middle end"/>
  <symbol name="old-stress" role="mark" type="old-stress" text="{}" pattern="(/{1,3})" in-word="start middle"/>

  <symbol name="soft" role="mark" type="manner" desc="soft" near="p pp piano leise"
    paired="yes" text="°" in-word="start middle end"/>
  <symbol name="fast" role="mark" type="manner" desc="fast" near="a all allegro schnell"
    paired="yes" text="∆" in-word="start middle end"/>
  <symbol name="slow" role="mark" type="manner" desc="slow" near="l len lento langsam"
    paired="yes" text="∇" in-word="start middle end"/>
  <symbol name="loud" role="mark" type="manner" desc="loud" near="f ff forte laut"
    paired="yes" text="◉" in-word="start middle end"/>
  <symbol name="smiling" role="mark" type="manner" desc="smiling" near=":-) lächelnd"
    paired="yes" text="☺" in-word="start middle end"/>
  <symbol name="whispered" role="mark" type="manner" desc="whispered" near="wh flüsternd"
    paired="yes" text="∬" in-word="start middle end"/>
  <symbol name="doubtful" role="mark" type="manner" desc="doubtful" paired="yes" text="⁇" in-word="start middle end"/>
  <symbol name="low" role="mark" type="manner" desc="low" paired="yes" text="▁" in-word="start middle end"/>
  <symbol name="high" role="mark" type="manner" desc="high" paired="yes" text="▔" in-word="start middle end"/>
  <symbol name="singing" role="mark" type="manner" desc="singing" paired="yes" text="∮" in-word="start middle end"/>
  <symbol name="precise" role="mark" type="manner" desc="precise" paired="yes" text="§" in-word="start middle end"/>
  <symbol name="creaky" role="mark" type="manner" desc="creaky" paired="yes" text="⁎" in-word="start middle end"/>
  <symbol name="yawning" role="mark" type="manner" desc="yawning" paired="yes" text="Ϋ" in-word="start middle end"/>
  <symbol name="breathy" role="mark" type="manner" desc="breathy" paired="yes" text="♋" in-word="start middle end"/>
  <symbol name="repeated" role="mark" type="manner" desc="repeated" paired="yes" text="↫" in-word="start middle end"/>

  <symbol name="trailing-off" role="end" type="trailing-off" text="+..." pattern="\+\.\.[.?]" padded="yes"/>
  <symbol name="self-interrupted" role="end" type="self-interrupted" near="truncated" text="+//." pattern="\+//[.?]" padded="yes"/>
  <symbol name="interrupted" role="end" type="interrupted" text="+/." pattern="\+/[.?]" padded="yes"/>
  <symbol name="quotation-follows" role="end" type="quotation-follows" text='+"/.' padded="yes"/>
  <symbol name="quotation-precedes" role="end" type="quotation-precedes" text='+".' padded="yes"/>
  <symbol name="break" role="end" type="break" text="+." padded="yes"/>
  <symbol name="declarative" role="end" type="declarative" text="."
    near="final modeless continuing other mid-rising level mid-falling low-falling" padded="yes"/>
  <symbol name="interrogative" role="end" type="interrogative" near="appeal high-rising" text="?"
    pattern="(?:\+!)?\?" padded="yes"/>
  <symbol name="exclamative" role="end" type="exclamative" near="animated" text="!" padded="yes"/>
  <symbol name="high-rising" role="end" type="high-rising" text="⇗" padded="yes"/>
  <symbol name="mid-rising" role="end" type="mid-rising" near="rising half-rising" text="↗" padded="yes"/>
  <symbol name="level" role="end" type="level" text="→" padded="yes"/>
  <symbol name="mid-falling" role="end" type="mid-falling" text="↘" padded="yes"/>
  <symbol name="low-falling" role="end" type="low-falling" near="falling" text="⇘" padded="yes"/>

  <symbol name="linker" role="pc" type="linker" text="++" pattern='\+["\^,+&lt;≈≋]'/>
  <symbol name="ending" role="pc" type="ending" text="≈" pattern="[∞≡≈≋]" trailing="yes"/>
  <symbol name="separator" role="pc" text="," pattern="[,;:„‡“”‹›〔〕~，、。،؛؟¿¡]"/>
</convention>
