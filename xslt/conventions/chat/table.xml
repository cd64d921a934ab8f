<?xml version="1.0" encoding="UTF-8"?>
<!-- The main tier of CHAT. docs/conventions.md explains the table, and docs/conventions/chat.md the symbols. -->
<convention xmlns="urn:tei-spoken" ident="CHAT" version="2000" declared-as="chat" unit="utterance">
  <letters>\p{L}\p{M}\p{N}'’ˈˌː_\-</letters>

  <symbol name="short-pause" role="pause" type="short" near="micro" text="(.)"/>
  <symbol name="medium-pause" role="pause" type="medium" text="(..)"/>
  <symbol name="long-pause" role="pause" type="long" text="(...)"/>
  <symbol name="timed-pause" role="pause" text="({})" fraction="yes" pattern="\(([0-9]+\.[0-9]*)\)"/>
  <symbol name="pause-in-minutes" role="mark" type="pause" text="({})" pattern="\(([0-9]+:[0-9]+\.[0-9]*)\)"/>
  <symbol name="pause-in-word" role="mark" type="inner-pause" desc="pause" text="^" in-word="start middle"/>

  <symbol name="gap" role="gap" type="incomprehensible" text="xxx" pattern="xxx?" whole-word="yes"/>
  <symbol name="phonetic-gap" role="gap" type="phonetic" text="yyy" whole-word="yes"/>
  <symbol name="omission" role="gap" type="untranscribed" text="www" whole-word="yes"/>
  <symbol name="event" role="event" text="&amp;={}" pattern="&amp;=([^\s&lt;>\[\]]+)"/>
  <symbol name="interjection" role="event" element="vocal" text="&amp;*{}" pattern="&amp;\*([^\s&lt;>\[\]]+)"/>
  <symbol name="note" role="event" element="incident" text="[^ {}]" pattern="\[\^ ([^\]]+)\]"/>
  <symbol name="long-event" role="mark" type="long-event" text="&amp;{}" pattern="&amp;([\{\}][ln]=[^\s&lt;>\[\]]+)"/>

  <symbol name="filler" role="prefix" type="filler" text="&amp;-"/>
  <symbol name="fragment" role="prefix" type="truncated" text="&amp;+"/>
  <symbol name="nonword" role="prefix" type="nonword" text="&amp;~"/>
  <symbol name="old-fragment" role="prefix" type="fragment" text="&amp;"/>
  <symbol name="compound" role="joiner" text="+"/>
  <symbol name="clitic" role="joiner" text="~"/>
  <symbol name="lengthening" role="lengthening" text=":"/>
  <symbol name="left-out" role="part" element="seg" type="omitted" text="({})" alone="yes"/>
  <symbol name="special-form" role="mark" type="form" text="@{}" pattern="@([a-z]+(?::[\p{L}0-9+&amp;]+)*)" in-word="end"/>
  <symbol name="part-of-speech" role="mark" type="pos" text="${}" pattern="\$([a-z:]+)" in-word="end"/>

  <!-- A code applies to the word or scope before it. -->
  <symbol name="scope-start" role="open" type="scope" text="&lt;"/>
  <symbol name="scope-end" role="close" type="scope" text=">"/>
  <symbol name="retracing" role="mark" type="retracing" text="[{}]" pattern="\[(/[/\-?]?|///)\]"/>
  <symbol name="replacement" role="mark" type="replacement" text="[: {}]" pattern="\[: ([^\]]+)\]"/>
  <symbol name="error" role="mark" type="error" text="[{}]" pattern="\[(\*[^\]]*)\]"/>
  <symbol name="explanation" role="mark" type="explanation" text="[= {}]" pattern="\[= ([^\]]+)\]"/>
  <symbol name="paralinguistics" role="mark" type="manner" text="[=! {}]" pattern="\[=! ([^\]]+)\]"/>
  <symbol name="other-reading" role="mark" type="alternative" text="[=? {}]" pattern="\[=\? ([^\]]+)\]"/>
  <symbol name="comment" role="mark" type="comment" text="[% {}]" pattern="\[% ([^\]]+)\]"/>
  <symbol name="postcode" role="mark" type="postcode" text="[+ {}]" pattern="\[\+ ([^\]]+)\]" trailing="yes"/>
  <symbol name="language" role="mark" type="language" text="[- {}]" pattern="\[- ([^\]]+)\]"/>
  <symbol name="overlapping" role="mark" type="overlapping" text="[{}]" pattern="\[([&lt;>][0-9]*)\]"/>
  <symbol name="code" role="mark" type="code" text="[{}]" pattern="\[([^\[\]]+)\]"/>

  <symbol name="overlap-start" role="overlap" type="start" text="⌈" pattern="[⌈⌊][2-9]?" in-word="middle"/>
  <symbol name="overlap-end" role="overlap" type="end" text="⌉" pattern="[⌉⌋][2-9]?" in-word="middle" trailing="yes"/>
  <symbol name="voice" role="mark" type="voice" text="{}" pattern="([°∆∇◉☺∬⁇▁▔∮§⁎Ϋ♋↫↑↓≠∾⁑∙Ἡ↻⤇⤆])" in-word="start middle end"/>

  <symbol name="trailing-off" role="end" type="trailing-off" text="+..." pattern="\+\.\.[.?]" padded="yes"/>
  <symbol name="self-interrupted" role="end" type="self-interrupted" near="truncated" text="+//." pattern="\+//[.?]" padded="yes"/>
  <symbol name="interrupted" role="end" type="interrupted" text="+/." pattern="\+/[.?]" padded="yes"/>
  <symbol name="quotation-follows" role="end" type="quotation-follows" text='+"/.' padded="yes"/>
  <symbol name="quotation-precedes" role="end" type="quotation-precedes" text='+".' padded="yes"/>
  <symbol name="break" role="end" type="break" text="+." padded="yes"/>
  <symbol name="declarative" role="end" type="declarative" near="final low-falling mid-falling modeless" text="." padded="yes"/>
  <symbol name="interrogative" role="end" type="interrogative" near="appeal high-rising" text="?" pattern="(?:\+!)?\?" padded="yes"/>
  <symbol name="exclamative" role="end" type="exclamative" text="!" padded="yes"/>

  <symbol name="linker" role="pc" type="linker" text="++" pattern='\+["\^,+&lt;≈≋]'/>
  <symbol name="pitch" role="pc" type="pitch" text="→" pattern="[⇗↗→↘⇘∞≡≈≋]"/>
  <symbol name="separator" role="pc" text="," pattern="[,;:„‡“”‹›〔〕~]"/>
</convention>
