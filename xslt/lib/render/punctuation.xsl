<?xml version="1.0" encoding="UTF-8"?>
<!-- Punctuation (6.4). A sign must not come to mean what it did not, as a comma would in GAT. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tei:pc" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="was" as="element(ts:symbol)?" select="notation:read(normalize-space(), 'from', $rendering)"/>
    <xsl:variable name="unit" as="element()?" select="if ($was/@role = 'end') then notation:unit-of(.) else ()"/>
    <xsl:variable name="of-type" as="element(ts:symbol)?"
      select="notation:nearest($rendering?to?by-role?pc, (@type, $was[@role = 'pc']/@type)[1])"/>
    <xsl:variable name="as-typed" as="map(*)"
      select="map {'expressed': @type[. = ($was/@type, 'boundary', 'false-start')]}"/>
    <xsl:choose>
      <xsl:when test="$rendering?same and string()">
        <xsl:sequence select="$as-typed"/>
      </xsl:when>
      <xsl:when test="$unit and . is notation:closing-sign($unit, $rendering)">
        <xsl:variable name="signs" as="text()*" select="notation:unit-end($unit, $rendering)[?closing]?signs"/>
        <xsl:sequence select="notation:in-place-of(., ($signs, $notation:nothing), ())
          => map:put('expressed', ($as-typed?expressed, @type[. = $unit/@subtype]))"/>
      </xsl:when>
      <xsl:when test="$of-type">
        <xsl:sequence select="notation:in-place-of(., notation:link($of-type), ())"/>
      </xsl:when>
      <xsl:when test="$was[@role = 'pc']/@type or not(string())">
        <xsl:sequence select="notation:left-out(., lib:quoted((@type, .)[1]), $rendering?space, $rendering)"/>
      </xsl:when>
      <xsl:when test="not($rendering?adapts) or $lib:marks-notation and not($unit)">
        <xsl:sequence select="$as-typed"/>
      </xsl:when>
      <xsl:when test="$was/@role = 'end'">
        <xsl:sequence select="notation:inner-end(., $was, $unit, $rendering)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:ordinary-sign(., $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="notation:in-place-of" as="map(*)">
    <xsl:param name="pc" as="element(tei:pc)"/>
    <xsl:param name="signs" as="text()*"/>
    <xsl:param name="lost" as="map(*)?"/>
    <xsl:sequence select="map {'before': $signs, 'content': (), 'expressed': $pc/@type, 'lost': $lost}"/>
  </xsl:function>

  <!-- A sign that is left out may have been all that parted two words. -->
  <xsl:function name="notation:trace" as="text()">
    <xsl:param name="pc" as="element(tei:pc)"/>
    <xsl:sequence select="
      if (notation:next($pc)/self::tei:pc) then $notation:nothing else $notation:space"/>
  </xsl:function>

  <!-- A sign that may trail an end sign keeps the spaces that it had. Any other stands apart. -->
  <xsl:function name="notation:link" as="text()+">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:variable name="text" as="text()" select="notation:text($symbol/@text, 'pc', ())"/>
    <xsl:sequence select="if ($symbol/@trailing) then $text else ($notation:space, $text, $notation:space)"/>
  </xsl:function>

  <!-- An end sign that closes no unit. Within one, it is written only where it would not end that. -->
  <xsl:function name="notation:inner-end" as="map(*)">
    <xsl:param name="pc" as="element(tei:pc)"/>
    <xsl:param name="was" as="element(ts:symbol)"/>
    <xsl:param name="unit" as="element()?"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="is-boundary" as="xs:boolean" select="$pc/@type = 'boundary' and not($rendering?to?single)"/>
    <xsl:variable name="stays-a-token" as="xs:boolean"
      select="$rendering?from?end-signs = 'pc' and $rendering?to?end-signs = 'pc'"/>
    <xsl:choose>
      <xsl:when test="$was/@type and (not($unit) or $is-boundary or $stays-a-token)">
        <xsl:variable name="end" as="map(*)" select="notation:end($pc, $was/@type, $rendering)"/>
        <xsl:variable name="signs" as="text()*" select="$end?signs[not(. is $notation:space)]"/>
        <xsl:sequence select="notation:in-place-of($pc, if ($signs) then $signs else $notation:space, $end?lost)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          notation:left-out($pc, lib:quoted($pc) || ' within a unit', notation:trace($pc), $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="notation:ordinary-sign" as="map(*)">
    <xsl:param name="pc" as="element(tei:pc)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="typed" as="xs:string" select="lib:rendered-text($pc//text())"/>
    <!-- CHAT's signs before a tag and after a vocative are commas in writing. -->
    <xsl:variable name="text" as="xs:string"
      select="if ($rendering?from?name eq 'chat') then translate($typed, '„‡', ',,') else $typed"/>
    <xsl:choose>
      <xsl:when test="not(notation:read($text, 'to', $rendering)[@role = 'pc'][not(@type)])">
        <xsl:sequence select="notation:left-out($pc, lib:quoted($pc), notation:trace($pc), $rendering)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="clings" as="xs:string?" select="if ($text = (',', ';', ':')) then 'left' else ()"/>
        <xsl:sequence select="map {
          'before': notation:text($text, 'typed', $clings),
          'content': (),
          'lost': if ($text ne $typed) then notation:approximated($pc, $text, lib:quoted($pc), $rendering) else ()}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
