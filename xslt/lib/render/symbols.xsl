<?xml version="1.0" encoding="UTF-8"?>
<!-- The notation for what stands between words: pauses, events, gaps, punctuation and end signs. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="notation:lost" as="empty-sequence()">
    <xsl:param name="what" as="xs:string"/>
    <xsl:param name="place" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="ts:loss('lost-notation', $rendering?to?ident || ' has no equivalent for ' || $what || '.',
      lib:quoted(($place/@rend[not(string($place))], string($place))[1]) || ' in '
        || $place/ancestor-or-self::*[self::tei:u or @start][@xml:id][1]/@xml:id)"/>
  </xsl:function>

  <!-- The symbol with that role and type, or else the nearest. -->
  <xsl:function name="notation:typed" as="element(ts:symbol)?">
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="type" as="xs:string?"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="symbols" as="element()*" select="$rendering?to?symbols[@role = $role][@text]"/>
    <xsl:sequence select="($symbols[string(@type) eq string($type)], $symbols[tokenize(@near) = $type])[1]"/>
  </xsl:function>

  <xsl:template match="tei:pause | tei:gap | tei:vocal | tei:kinesic | tei:incident" mode="notation:sign">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="original" as="xs:string" select="string(lib:original-spelling(.))"/>
    <xsl:variable name="text" as="xs:string" select="if (@source) then normalize-space($original) else $original"/>
    <xsl:variable name="meant" as="element()?"
      select="notation:symbol($text, $rendering?to)[@role = ('pause', 'gap', 'event')]
      ! notation:element(., $text, $rendering?to)"/>
    <xsl:variable name="spelling" as="xs:string?">
      <xsl:choose>
        <xsl:when test="$meant and notation:meaning($meant) eq notation:meaning(.)
          or $meant/self::tei:pause and self::tei:pause[not(@dur or @type)]">{$text}</xsl:when>
        <xsl:otherwise><xsl:apply-templates select="." mode="notation:spelling"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="exists($spelling)">{$spelling}</xsl:when>
      <xsl:when test="$rendering?same"><xsl:sequence select="$notation:no-sign"/></xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:lost('the element ' || local-name(), ., $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="notation:meaning" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element ! string-join(
      (local-name()[. = ('pause', 'gap')], self::tei:pause/@type, @dur, @reason, @quantity, @who[not(../@source)],
        tei:desc),
      '|')"/>
  </xsl:function>

  <!-- The usual spelling, for what was edited or comes from another convention. -->
  <xsl:mode name="notation:spelling" on-no-match="fail"/>

  <xsl:template match="tei:pause[@dur castable as xs:dayTimeDuration]" mode="notation:spelling" as="xs:string?">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="seconds" as="xs:string"
      select="string(xs:dayTimeDuration(@dur) div xs:dayTimeDuration('PT1S'))"/>
    <xsl:sequence select="
      $rendering?to?symbols[@role = 'pause'][contains(@text, '{}')][1] ! notation:spelling(.,
        translate($seconds, '.', (@decimal, '.')[1])
          || (if (@fraction and not(contains($seconds, '.'))) then '.0' else ''))"/>
  </xsl:template>

  <xsl:template match="tei:pause" mode="notation:spelling" as="xs:string?">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="symbol" as="element()?" select="notation:typed('pause', (@type, 'short')[1], $rendering)"/>
    <xsl:sequence select="
      $symbol/@text,
      if ($symbol/@type != @type) then notation:lost('a ' || @type || ' pause; the nearest is written', ., $rendering)
      else ()"/>
  </xsl:template>

  <xsl:template match="tei:gap" mode="notation:spelling" as="xs:string?">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="count" as="xs:integer?"
      select="@quantity[. castable as xs:unsignedShort][../@unit = 'syllable'] ! xs:integer(.)"/>
    <xsl:variable name="symbols" as="element()*"
      select="$rendering?to?symbols[@role = 'gap'][@type = (current()/@reason, 'incomprehensible')[1]]"/>
    <xsl:variable name="symbol" as="element()?" select="($symbols[exists(@syllable) eq exists($count)], $symbols)[1]"/>
    <xsl:sequence select="
      $symbol ! notation:spelling(., string-join((1 to ($count, 1)[1]) ! $symbol/@syllable, string(@between))),
      if ($symbol and exists($symbol/@syllable) ne exists($count))
      then notation:lost('a gap ' || (if (empty($count)) then 'without' else 'with')
        || ' a count of syllables; the nearest is written', ., $rendering)
      else ()"/>
  </xsl:template>

  <!-- The first symbol that reads back as this event; failing that, the most general. -->
  <xsl:template match="tei:vocal | tei:kinesic | tei:incident" mode="notation:spelling" as="xs:string?">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="who" as="xs:string?" select="@who[not(../@source)]/id(lib:target(.))/@n"/>
    <xsl:variable name="desc" as="xs:string"
      select="$who ! (. || ':') || string-join(tei:desc ! lib:rendered-text(.//text()), '; ')"/>
    <xsl:variable name="symbols" as="element()*" select="$rendering?to?symbols[@role = 'event']"/>
    <xsl:variable name="open" as="element()*" select="$symbols[contains(@text, '{}')][$who or not(@speaker)]"/>
    <xsl:variable name="fitting" as="element()*"
      select="$open[notation:symbol(notation:spelling(., $desc), $rendering?to) is .]"/>
    <xsl:sequence select="($symbols[@desc = $desc], $fitting[@element = local-name(current())], $fitting[not(@element)],
      $open[last()])[1] ! notation:spelling(., $desc)"/>
  </xsl:template>

  <xsl:template match="tei:pc" mode="notation:sign">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="was" as="element()?" select="notation:symbol(., $rendering?from)"/>
    <xsl:variable name="is" as="element()?" select="notation:symbol(., $rendering?to)"/>
    <xsl:choose>
      <xsl:when test="$rendering?same">{lib:rendered-text(.//text())}</xsl:when>
      <xsl:when test="$was/@role = 'end'">{notation:end($was/@type, ., $rendering)}</xsl:when>
      <xsl:when test="@type and notation:typed('pc', @type, $rendering)">
        <xsl:value-of select="notation:typed('pc', @type, $rendering)/@text"/>
      </xsl:when>
      <xsl:when test="$is/@role = 'pc' and not(@type | $is/@type)">{lib:rendered-text(.//text())}</xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          notation:lost('the sign ' || lib:quoted(.), ., $rendering),
          lib:text(' ')
            [current()/following-sibling::node()[1]/self::* and current()/preceding-sibling::node()[1]/self::*]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tei:seg" mode="notation:sign">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:apply-templates mode="ts:render"/>
    <xsl:sequence select="if (tei:anchor/@type = 'unit-end') then () else notation:unit-end(., $rendering)"/>
  </xsl:template>

  <xsl:template match="tei:seg/tei:anchor[@type = 'unit-end']" mode="notation:sign">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="notation:unit-end(.., $rendering)"/>
  </xsl:template>

  <xsl:function name="notation:unit-end" as="text()?">
    <xsl:param name="seg" as="element(tei:seg)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:if test="
      not($rendering?from?end-signs = 'pc') and $seg/@type = $rendering?from?(('unit', 'undivided'))
      and $seg/(@subtype or @rend)">
      <xsl:variable name="was" as="element()?"
        select="$seg/@rend ! notation:symbol(., $rendering?from)[@role = 'end']"/>
      <xsl:text>{if ($rendering?same and $was and string($was/@type) eq string($seg/@subtype)) then $seg/@rend
        else notation:end($seg/@subtype, $seg, $rendering)}</xsl:text>
    </xsl:if>
  </xsl:function>

  <xsl:function name="notation:end" as="xs:string">
    <xsl:param name="type" as="xs:string?"/>
    <xsl:param name="place" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="symbol" as="element()?" select="notation:typed('end', $type, $rendering)"/>
    <xsl:sequence select="
      ' '[$symbol/@padded] || $symbol/@text,
      if ($symbol and string($symbol/@type) eq string($type)) then ()
      else notation:lost(
        'the end of a unit that is ' || ($type, 'unqualified')[1] || '; the nearest sign is written'[$symbol], $place,
        $rendering)"/>
  </xsl:function>

</xsl:stylesheet>
