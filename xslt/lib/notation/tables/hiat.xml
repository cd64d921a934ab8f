<?xml version="1.0" encoding="UTF-8"?>
<!-- HIAT. docs/reference/conventions.md explains the table, and docs/reference/conventions/hiat.md the symbols. -->
<convention xmlns="urn:tei-spoken" ident="HIAT" version="2004" declared-as="hiat"
  unit="utterance" unended="not_classified" end-signs="pc">
  <letters>\p{L}\p{M}\p{N}'’´`\-</letters>

  <symbol name="long-pause" role="pause" type="long" text="• • •" pattern="[•·] ?[•·] ?[•·]" in-word="middle"/>
  <symbol name="medium-pause" role="pause" type="medium" text="• •" pattern="[•·] ?[•·]" in-word="middle"/>
  <symbol name="short-pause" role="pause" type="short" near="micro" text="•" pattern="[•·]" in-word="middle"/>
  <symbol name="timed-pause" role="pause" text="(({}s))" decimal="," pattern="\(\(([0-9]+(?:[,.][0-9]+)?) ?s\)\)"
    in-word="middle"/>

  <symbol name="gap" role="gap" type="incomprehensible" text="((unverständlich))"
    pattern="\(\((?:unverständlich|unv\.|unintelligible|unint\.|incomprehensible|onverstaanbaar|X+|x+)\)\)|\( +\)"/>
  <symbol name="event" role="event" text="(({}))" pattern="\(\(([^()]+(?:\([^()]*\)[^()]*)*)\)\)"/>
  <symbol name="unclear-part" role="part" element="unclear" text="({})"/>
  <symbol name="unclear-start" role="open" element="unclear" text="("/>
  <symbol name="unclear-end" role="close" element="unclear" text=")"/>

  <symbol name="repair" role="suffix" type="repair" near="repetition truncated fragment" text="/"/>
  <symbol name="number" role="word" before-words="yes" pattern="[0-9]+(?:[.,:][0-9]+)+"/>
  <symbol name="dash" role="pc" whole-word="yes" pattern="['’´`\-]+"/>
  <symbol name="dots" role="pc" pattern="\.{2,}"/>

  <symbol name="declarative" role="end" type="declarative" text="."
    near="falling low-falling mid-falling final break quotation-precedes quotation-follows"/>
  <symbol name="interrogative" role="end" type="interrogative" near="high-rising rising appeal" text="?"/>
  <symbol name="exclamative" role="end" type="exclamative" near="animated" text="!"/>
  <symbol name="interrupted" role="end" type="interrupted" near="truncated trailing-off self-interrupted" text="…"/>
  <symbol name="modeless" role="end" type="modeless" text="˙"/>

  <symbol name="quote" role="pc" quote="yes" pattern="[&quot;„“”«»]"/>
  <symbol name="punctuation" role="pc" pattern="[,:;¿¡—–‿_/]"/>
  <!-- Only written: where another convention's unit goes on, HIAT has a comma and no end. -->
  <symbol name="continuing" role="end" near="continuing mid-rising half-rising level" text=","/>
</convention>
