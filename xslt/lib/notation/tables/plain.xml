<?xml version="1.0" encoding="UTF-8"?>
<!-- The words alone, with ordinary punctuation. Nothing is parsed by this table. -->
<convention xmlns="urn:tei-spoken" extends="neutral" ident="plain">
  <symbol name="short-pause" role="none"/>
  <symbol name="medium-pause" role="none"/>
  <symbol name="long-pause" role="none"/>
  <symbol name="timed-pause" role="none"/>
  <symbol name="event" role="none"/>
  <symbol name="unintelligible" role="none"/>
  <symbol name="inaudible" role="none"/>
  <symbol name="unclear-part" role="none"/>
  <symbol name="unclear-start" role="none"/>
  <symbol name="unclear-end" role="none"/>
  <symbol name="alternative" role="none"/>
  <symbol name="repair" role="none"/>
  <symbol name="truncation" role="none"/>
  <symbol name="lengthening" role="none"/>
</convention>
