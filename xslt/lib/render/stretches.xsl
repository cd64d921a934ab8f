<?xml version="1.0" encoding="UTF-8"?>
<!--
  Stretches in a convention that they were not parsed from. It may have brackets that hold any label, a paired sign for
  this label, or a code that follows the words. Both ends must come to the same choice, so it is made for the span.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="notation:stretch-sign" as="map(*)">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:param name="span" as="element(tei:span)?"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="is-start" as="xs:boolean" select="$span/@from = '#' || $anchor/@xml:id"/>
    <xsl:variable name="what" as="xs:string" select="'the ' || $anchor/@type || ' ' || lib:quoted($span)"/>
    <xsl:variable name="brackets" as="map(*)?" select="$span[normalize-space()] ! notation:stretch(., $rendering)"/>
    <xsl:choose>
      <xsl:when test="exists($brackets) and $is-start">
        <xsl:sequence select="map {'before': $brackets?open, 'lost': $brackets?nearest
          ! notation:lost($anchor, 'is written with the nearest sign', $what, $rendering)}"/>
      </xsl:when>
      <xsl:when test="exists($brackets)">
        <xsl:sequence select="map {'before': $brackets?close}"/>
      </xsl:when>
      <!-- A stretch without a label is the scope of a code. -->
      <xsl:when test="$is-start and normalize-space($span)">
        <xsl:sequence select="notation:left-out($anchor, $what, $rendering?nothing, $rendering)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map {'before': $rendering?nothing}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The signs that "open" and "close" a stretch. "nearest" is there if they say something a little different. -->
  <xsl:function name="notation:stretch" as="map(*)?">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="start" as="element()?" select="$span/id(lib:target(@from))[1]/self::tei:anchor"/>
    <xsl:variable name="end" as="element()?" select="$span/id(lib:target(@to))[1]/self::tei:anchor"/>
    <xsl:variable name="stretch" as="map(*)"
      select="map {'start': $start, 'end': $end, 'type': string($span/../@type), 'label': lib:description($span)}"/>
    <xsl:choose>
      <xsl:when test="not($start &lt;&lt; $end)"/>
      <xsl:when test="notation:is-neutral($rendering?to)">
        <xsl:sequence select="notation:in-neutral-brackets($stretch)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="head((notation:in-paired-signs($stretch, $rendering),
          notation:in-brackets($stretch, $rendering), notation:in-scope($stretch, $rendering),
          notation:as-long-event($stretch, $rendering)))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The label for signs that do not show the type of a stretch. -->
  <xsl:function name="notation:typed-label" as="xs:string">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:sequence select="$stretch ! (if (?type = ('manner', 'noise')) then ?label else ?type || '=' || ?label)"/>
  </xsl:function>

  <!-- As Transcriber shows them: [x-] and [-x], or one sign that goes with the word before or after it. -->
  <xsl:function name="notation:in-neutral-brackets" as="map(*)">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:variable name="label" as="xs:string" select="notation:typed-label($stretch)"/>
    <xsl:variable name="rends" as="xs:string*" select="$stretch?(('start', 'end'))/@rend"/>
    <xsl:choose>
      <xsl:when test="$rends = 'previous'">
        <xsl:sequence select="map {'close': notation:text('+[' || $label || ']', 'close', ())}"/>
      </xsl:when>
      <xsl:when test="$rends = 'next'">
        <xsl:sequence select="map {'open': notation:text('[' || $label || ']+', 'open', ())}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map {
          'open': notation:text('[' || $label || '-]', 'open', ()),
          'close': notation:text('[-' || $label || ']', 'close', ())}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="notation:in-paired-signs" as="map(*)?">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*"
      select="$rendering?to?by-role?mark[@paired][@type = $stretch?type]"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?"
      select="($symbols[@desc = $stretch?label], $symbols[tokenize(@near) = lower-case($stretch?label)])[1]"/>
    <xsl:if test="$symbol and notation:line-of($stretch?start) is notation:line-of($stretch?end)">
      <xsl:sequence select="map {
        'open': notation:text($symbol/@text, 'open', 'right'),
        'close': notation:text(notation:closing-text($symbol), 'close', 'left'),
        'nearest': $symbol[@desc ne $stretch?label]}"/>
    </xsl:if>
  </xsl:function>

  <!-- Paired signs are paired within one of these. -->
  <xsl:function name="notation:line-of" as="element()?">
    <xsl:param name="anchor" as="element()"/>
    <xsl:sequence select="
      (if ($lib:marks-notation) then notation:unit-of($anchor) else (), $anchor/ancestor::tei:u)[1]"/>
  </xsl:function>

  <!-- DT has its labels in capitals. -->
  <xsl:function name="notation:in-brackets" as="map(*)?">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="open" as="element(ts:symbol)?"
      select="notation:nearest($rendering?to?by-role?open, $stretch?type)"/>
    <xsl:variable name="close" as="element(ts:symbol)?" select="$rendering?to?by-role?close[@type = $open/@type][1]"/>
    <xsl:variable name="label" as="xs:string?" select="($stretch?label, upper-case($stretch?label))
      [$open and notation:read(notation:spelling($open, .), 'to', $rendering) is $open][1]"/>
    <xsl:if test="$close and $label and not($stretch?(('start', 'end'))[notation:is-within-letters(.)])">
      <xsl:variable name="pad" as="xs:string" select="if ($close/@padded) then ' ' else ''"/>
      <xsl:sequence select="map {
        'open': notation:text(notation:spelling($open, $label) || ' ', 'open', 'right'),
        'close': notation:text($pad || notation:spelling($close, $label), 'close', 'left'),
        'nearest': $open[@type ne $stretch?type or $label ne $stretch?label]}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="notation:is-within-letters" as="xs:boolean">
    <xsl:param name="anchor" as="element()"/>
    <xsl:variable name="letters" as="text()*" select="$anchor/ancestor::tei:w[1] ! notation:speech(.)"/>
    <xsl:sequence select="$letters[. &lt;&lt; $anchor] and $letters[. >> $anchor]"/>
  </xsl:function>

  <!-- A scope cannot cross an element or another stretch, and needs words in it. -->
  <xsl:function name="notation:in-scope" as="map(*)?">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?"
      select="$rendering?to?by-role?mark[@scope = 'before'][tokenize(@near) = $stretch?type][1]"/>
    <xsl:if test="$symbol and $stretch?start/.. is $stretch?end/.. and not($stretch?start/ancestor::tei:w)">
      <xsl:variable name="inside" as="node()*"
        select="$stretch?start/following-sibling::node()[. &lt;&lt; $stretch?end]"/>
      <xsl:variable name="edges" as="attribute()*" select="$inside/self::tei:anchor[not(@type = 'overlap')]/@subtype"/>
      <xsl:variable name="label" as="xs:string" select="translate(notation:typed-label($stretch), '[]', '()')"/>
      <xsl:variable name="scope" as="map(*)" select="notation:scope(true(), $rendering)"/>
      <xsl:if test="count($edges[. = 'start']) eq count($edges[. = 'end']) and not($edges[. ne 'point'][1] = 'end')
        and exists($inside ! notation:speech(.)) and not($inside[lib:is-unit(.)])">
        <xsl:sequence select="map {
          'open': ($rendering?space, $scope?before),
          'close': ($scope?after, notation:code(notation:spelling($symbol, $label)), $rendering?space),
          'nearest': $symbol}"/>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <!-- CHAT's long event may reach over any number of lines. -->
  <xsl:function name="notation:as-long-event" as="map(*)?">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?" select="$rendering?to?by-role?mark[@type = 'long-event'][1]"/>
    <xsl:variable name="label" as="xs:string" select="
      (if ($stretch?type eq 'manner') then 'l=' else 'n=') || replace($stretch?label, '[^\p{L}\p{M}\p{N}]+', '_')"/>
    <xsl:if test="$symbol and $stretch?type = ('manner', 'noise') and not($stretch?(('start', 'end'))/ancestor::tei:w)">
      <xsl:variable name="signs" as="text()+"
        select="('{', '}') ! notation:text(notation:spelling($symbol, . || $label), 'mark', ())"/>
      <xsl:sequence select="map {
        'open': notation:apart($signs[1], $stretch?start, $rendering),
        'close': notation:apart($signs[2], $stretch?end, $rendering),
        'nearest': $symbol}"/>
    </xsl:if>
  </xsl:function>

  <!-- TEI that was stored from FOLKER's files has each end of a stretch as a note. -->
  <xsl:template match="tei:note[@type = 'manner'][@subtype = ('start', 'end')]" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="role" as="xs:string" select="if (@subtype eq 'start') then 'open' else 'close'"/>
    <xsl:variable name="text" as="xs:string?" select="
      if ($rendering?to?name = ('gat', 'cgat'))
      then notation:spelling(notation:marker($role, 'manner', (), $rendering?to), lib:description(.)) else ()"/>
    <xsl:sequence select="
      if ($text) then map {'before': notation:text($text, $role, ()), 'content': (), 'expressed': (@type, @subtype)}
      else notation:left-out(., 'such a stretch', $rendering?nothing, $rendering)"/>
  </xsl:template>

</xsl:stylesheet>
