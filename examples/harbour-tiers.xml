<?xml version="1.0" encoding="UTF-8"?>
<!-- A tier map for harbour.eaf: tei-spoken convert harbour.eaf, with this file as the "tiers" option. -->
<tiers>
  <tier name="Lea" speaker="LEA"/>
  <tier name="Tom" speaker="TOM"/>
  <tier match="Lea: .*" speaker="LEA"/>
  <tier match="Tom: .*" speaker="TOM"/>
  <tier match=".*: (English)" type="translation-$1"/>
  <tier name="noises" role="incident"/>
</tiers>
