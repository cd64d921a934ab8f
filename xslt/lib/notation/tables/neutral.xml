<?xml version="1.0" encoding="UTF-8"?>
<!--
  How markup is written where no convention is known. Nothing is parsed by this table. See
  docs/reference/conventions.md.
-->
<convention xmlns="urn:tei-spoken" ident="generic" end-signs="pc">
  <symbol name="short-pause" role="pause" type="short" near="micro" text="(.)"/>
  <symbol name="medium-pause" role="pause" type="medium" text="(..)"/>
  <symbol name="long-pause" role="pause" type="long" text="(...)"/>
  <symbol name="timed-pause" role="pause" text="({})" pattern="\(([0-9]+(?:\.[0-9]+)?)\)"/>
  <symbol name="event" role="event" text="(({}))" pattern="\(\((.+)\)\)"/>
  <!-- Transcriber's spellings, which are written only where @rend has them. -->
  <symbol name="unintelligible" role="gap" type="incomprehensible" pattern="\[(?:pronounce=)?pi\]"/>
  <symbol name="inaudible" role="gap" type="inaudible" pattern="\[(?:pronounce=)?pif\]"/>

  <symbol name="unclear-part" role="part" element="unclear" text="({})"/>
  <symbol name="unclear-start" role="open" element="unclear" text="("/>
  <symbol name="unclear-end" role="close" element="unclear" text=")"/>
  <symbol name="alternative" role="alternative" text="/"/>
  <symbol name="repair" role="suffix" type="repair" near="repetition" text="/"/>
  <symbol name="truncation" role="suffix" type="truncated" near="fragment" text="-"/>
  <symbol name="lengthening" role="lengthening" text=":"/>

  <symbol name="comma" role="pc" text=","/>
  <symbol name="declarative" role="end" type="declarative" text="."
    near="modeless final falling low-falling mid-falling break quotation-precedes"/>
  <symbol name="interrogative" role="end" type="interrogative" near="appeal high-rising" text="?"/>
  <symbol name="exclamative" role="end" type="exclamative" near="animated" text="!"/>
  <symbol name="interrupted" role="end" type="interrupted" near="truncated trailing-off self-interrupted" text="…"/>
  <symbol name="continuing" role="end" near="continuing rising mid-rising half-rising level quotation-follows" text=","/>
  <symbol name="punctuation" role="pc" pattern="[^_‿&amp;=~]+"/>
</convention>
