<?xml version="1.0" encoding="UTF-8"?>
<!-- cGAT, as it differs from GAT 2. See docs/reference/conventions/cgat.md. -->
<convention xmlns="urn:tei-spoken" extends="gat" ident="cGAT" version="2014" declared-as="cgat">
  <symbol name="syllables" role="gap" type="incomprehensible" text="{}" syllable="+++" pattern="((?:\+\+\+)+)"/>
  <symbol name="timed-pause" role="pause" text="({})" fraction="2" pattern="\(([0-9]+(?:[.,][0-9]+)?)\)" in-word="middle"/>
  <symbol name="unspecified-pause" role="pause" text="(*)"/>
  <symbol name="other-boundary" role="end" type="other" text="*"/>
  <!-- The timeline shows overlap, so a bracket is a mistake. -->
  <symbol name="overlap-start" role="none"/>
  <symbol name="overlap-end" role="none"/>
</convention>
