<?xml version="1.0" encoding="UTF-8"?>
<!--
  Units and their end signs (6.6). A unit's @subtype says how it ends. HIAT and EXMARaLDA also keep the sign as a last
  pc, which is called the closing sign here. It is written once, by the pc or by the unit.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="notation:unit-types" as="xs:string+"
    select="'utterance', 'intonation-phrase', 'intonation-unit', 'contribution'"/>

  <!-- Of units within units, the inner ones count. Segments without a type are units if they have all the speech. -->
  <xsl:function name="lib:is-unit" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:choose>
      <xsl:when test="not($node/(self::tei:seg | self::tei:s)) or $node/(parent::tei:choice | ancestor::tei:w)">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <xsl:when test="$node/(tei:s | tei:seg[@type = $notation:unit-types])">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <xsl:when test="$node/self::tei:s or $node/@type = $notation:unit-types">
        <xsl:sequence select="true()"/>
      </xsl:when>
      <xsl:when test="$node/@type">
        <xsl:sequence select="$node/@type = notation:rendering($node)?from?(('unit', 'undivided'))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="exists($node/parent::tei:u[notation:is-divided(.)])"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="notation:is-divided" as="xs:boolean" cache="yes">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="empty($u/node()[not(self::tei:seg)] ! notation:speech(.))"/>
  </xsl:function>

  <xsl:function name="notation:unit-of" as="element()?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/ancestor::*[self::tei:seg or self::tei:s][lib:is-unit(.)][1]"/>
  </xsl:function>

  <xsl:template match="tei:seg[lib:is-unit(.)] | tei:s[lib:is-unit(.)]" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="end" as="map(*)" select="notation:unit-end(., $rendering)"/>
    <xsl:variable name="is-placed" as="xs:boolean" select="$end?closing or notation:end-anchor(., $rendering)"/>
    <xsl:sequence select="map {
      'after': (if ($is-placed) then () else $end?signs, if ($rendering?same) then () else $notation:space),
      'expressed': (@type[. = ($notation:unit-types, $rendering?from?(('unit', 'undivided')))], @subtype, $end?rend),
      'lost': $end?lost}"/>
  </xsl:template>

  <!-- EXMARaLDA wraps the units of an utterance in one more seg, which says no more than the u. -->
  <xsl:template match="tei:seg[@type = 'contribution'][not(lib:is-unit(.))]" mode="notation:sign" as="map(*)">
    <xsl:sequence select="map {'expressed': @type}"/>
  </xsl:template>

  <!-- A bracket may follow the end sign, except where that has to be last. -->
  <xsl:function name="notation:end-anchor" as="element(tei:anchor)?">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:if test="$rendering?exact or not($rendering?to?single)">
      <xsl:sequence select="$unit/tei:anchor[@type = 'unit-end'][1]"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="tei:anchor[@type = 'unit-end']" mode="notation:sign" as="map(*)" priority="1">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="end" as="map(*)?"
      select="..[lib:is-unit(.)][notation:end-anchor(., $rendering) is current()] ! notation:unit-end(., $rendering)"/>
    <xsl:sequence select="map {'before': $end[not(?closing)]?signs, 'expressed': @type}"/>
  </xsl:template>

  <!--
    How a unit ends: the "signs" to write, the "closing" pc if that is to write them, the "rend" that was understood,
    and what is "lost".
  -->
  <xsl:function name="notation:unit-end" as="map(*)">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="spelled" as="element(ts:symbol)?"
      select="$unit/@rend ! notation:read(., 'from', $rendering)[@role = 'end']"/>
    <xsl:variable name="closing" as="node()?" select="notation:closing-sign($unit, $rendering)"/>
    <xsl:variable name="closing-type" as="xs:string?" select="$closing ! notation:end-type(., $rendering)"/>
    <xsl:variable name="subtype" as="attribute()?"
      select="$unit/@subtype[not(. = ('not_classified', $rendering?from?unended))]"/>
    <xsl:variable name="end" as="map(*)">
      <xsl:choose>
        <xsl:when test="$closing and ($rendering?same or $closing/self::text())">
          <xsl:variable name="contradicted" as="attribute()?" select="$subtype[not(. = $closing-type)]"/>
          <xsl:sequence select="map {'lost': $contradicted
            ! lib:leftover(., 'lost-markup', 'is left out, as the text has an end sign of its own')}"/>
        </xsl:when>
        <xsl:when test="$rendering?same and $spelled and string($spelled/@type) eq string($subtype)">
          <xsl:sequence select="map {'signs': notation:text($unit/@rend, 'end', 'left')}"/>
        </xsl:when>
        <xsl:when test="$subtype or $closing-type">
          <xsl:sequence select="
            notation:end(($subtype, $closing)[1], ($subtype, $closing-type)[1], $rendering)
            => map:put('closing', if ($rendering?to?end-signs = 'pc') then $closing else ())"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="notation:open-end($unit, exists($spelled), $rendering)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="map {'signs': $end?signs, 'closing': $end?closing, 'lost': $end?lost,
      'rend': if ($spelled) then $unit/@rend else ()}"/>
  </xsl:function>

  <!-- The last pc of a unit, or the last text of one without tokens, if that is the unit's end sign. -->
  <xsl:function name="notation:closing-sign" as="node()?">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="$rendering?exact and $rendering?from?end-signs = 'pc'">
        <xsl:sequence select="reverse($unit//tei:pc)[exists(notation:end-type(., $rendering))][1]"/>
      </xsl:when>
      <!-- The parser has taken the end sign out, so that a pc is a further one. -->
      <xsl:when test="$unit/@rend ! notation:read(., 'from', $rendering)/@role = 'end'"/>
      <xsl:otherwise>
        <xsl:variable name="last" as="text()?"
          select="notation:speech($unit)[not(parent::tei:pc and matches(., '^[&quot;\p{Pi}\p{Pf}=]$'))][last()]"/>
        <xsl:variable name="candidate" as="node()?" select="($last/parent::tei:pc, $last[not(ancestor::tei:w)])[1]"/>
        <xsl:sequence select="$candidate[exists(notation:end-type(., $rendering))]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The type of end that a pc, or the last character of a text, stands for. It is empty for a bare boundary. -->
  <xsl:function name="notation:end-type" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($node)"/>
    <xsl:variable name="sign" as="xs:string"
      select="if ($node/self::text()) then substring($text, string-length($text)) else $text"/>
    <xsl:sequence select="notation:read($sign, 'from', $rendering)[@role = 'end'] ! string(@type)"/>
  </xsl:function>

  <!-- The "signs" for an end of that type, and what is "lost" of the $node that gives the type. -->
  <xsl:function name="notation:end" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*" select="$rendering?to?by-role?end"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?"
      select="(notation:nearest($symbols, $type), notation:line-end($rendering))[1]"/>
    <!-- A line of CHAT needs a terminator after a sign for pitch. -->
    <xsl:variable name="terminator" as="element(ts:symbol)?" select="
      if ($lib:marks-notation and not(matches($symbol/@text, '[.?!]')))
      then $symbols[tokenize(@near) = $symbol/@type][1]
      else ()"/>
    <xsl:map>
      <xsl:map-entry key="'signs'" select="
        if ($terminator) then (notation:end-text($symbol, 'pc'), notation:end-text($terminator, 'end'))
        else ($symbol ! notation:end-text(., 'end'), $rendering?space)"/>
      <xsl:if test="not($symbol/@type = $type)">
        <xsl:map-entry key="'lost'" select="notation:approximated(
          $node, $symbol/@text, 'the end of a unit that is ' || lib:quoted($type), $rendering)"/>
      </xsl:if>
    </xsl:map>
  </xsl:function>

  <!-- Where each unit gets a line, one that has no other sign ends in a full stop. -->
  <xsl:function name="notation:line-end" as="element(ts:symbol)?">
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="
      if ($lib:marks-notation) then notation:nearest($rendering?to?by-role?end, 'declarative') else ()"/>
  </xsl:function>

  <xsl:function name="notation:end-text" as="text()">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:sequence select="notation:text((if ($symbol/@padded) then ' ' else '') || $symbol/@text, $role, 'left')"/>
  </xsl:function>

  <!-- A unit that does not say how it ends needs a sign only to part it from the next. -->
  <xsl:function name="notation:open-end" as="map(*)">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="had-sign" as="xs:boolean"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="boundary" as="element(ts:symbol)?"
      select="($rendering?to?by-role?end[not(@type or @near)], notation:line-end($rendering))[1]"/>
    <xsl:variable name="next" as="element()?"
      select="$unit[node()]/following-sibling::*[node()][lib:is-unit(.)][1]"/>
    <xsl:choose>
      <xsl:when test="not($next or $had-sign)">
        <xsl:sequence select="map {}"/>
      </xsl:when>
      <xsl:when test="$boundary">
        <xsl:sequence select="map {'signs': (notation:end-text($boundary, 'end'), $rendering?space)}"/>
      </xsl:when>
      <xsl:when test="$rendering?to?lines = 'units'">
        <xsl:sequence select="map {'signs': if ($next and not($rendering?exact)) then lib:text('&#10;') else ()}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map {'lost': notation:as-text($unit, 'the bare end of a unit', $rendering)?lost}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
