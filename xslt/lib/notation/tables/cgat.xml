<?xml version="1.0" encoding="UTF-8"?>
<!-- cGAT, as it differs from GAT 2. See docs/conventions/cgat.md. -->
<convention xmlns="urn:tei-spoken" extends="gat" ident="cGAT" version="2014" declared-as="cgat">
  <symbol name="syllables" role="gap" type="incomprehensible" text="{}" syllable="+++" pattern="((?:\+\+\+)+)"/>
  <symbol name="timed-pause" role="pause" text="({})" fraction="yes" pattern="\(([0-9]{1,3}\.[0-9]{1,2})\)"/>
  <symbol name="other-boundary" role="end" type="other" text="*"/>
  <!-- The timeline shows overlap, so a bracket is a mistake. -->
  <symbol name="overlap-start" role="none"/>
  <symbol name="overlap-end" role="none"/>
</convention>
