<?xml version="1.0" encoding="UTF-8"?>
<!-- A project's additions to HIAT, for own-symbols.TextGrid. -->
<convention xmlns="urn:tei-spoken">
  <letters>$</letters>
  <events element="vocal">schnalz*</events>
  <symbol name="short-pause" role="pause" type="short" text="*"/>
  <symbol name="click" role="event" element="vocal" desc="tongue click" text="§§" pattern="§§+"/>
  <symbol name="modeless" role="none"/>
</convention>
