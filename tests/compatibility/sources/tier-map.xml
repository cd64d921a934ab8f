<?xml version="1.0" encoding="UTF-8"?>
<!-- For mapped.TextGrid, whose tier names say nothing. -->
<tiers>
  <tier match="(.*)_A" role="speech" speaker="$1" language="deu"/>
  <tier match="(.*)_B" role="annotation" speaker="$1" parent="$1_A" type="act"/>
  <tier name="C" role="incident" speaker=""/>
  <tier name="D" role="kinesic"/>
  <tier name="E" role="vocal"/>
  <tier match="[C-E]" role="speech" speaker="ben"/>
</tiers>
